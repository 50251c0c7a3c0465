"""Trains a sentence model. Usage: train_sentences.py EXAMPLES.jsonl OUT.safetensors [--encoder FOLDER]"""

import random
from collections import Counter

import torch
import torch.nn.functional as F
from model import SentenceHead, optimise, pool, save
from setup import read_setup
from sklearn.metrics import average_precision_score, roc_auc_score

# In the order of MARKS in src/highlights/learned/mark-sentences.ts.
OUTPUTS = ("opens", "opensCleanly", "ends", "lands", "isContent", "interests", "quotable",
           "startsClip", "endsClip", "inClip", "inGoodClip")
WINDOW_TOKENS, HEAD_TOKENS, TAIL_TOKENS = 160, 44, 20
SPEAKER_FEATURES, PUNCTUATION_FEATURES, NEW_SPEAKER = slice(0, 6), slice(6, 9), 1
STRETCH, STRETCHES_A_STEP, HEAD_EPOCHS = 24, 4, 4

args, episodes, reader, tokenizer = read_setup()
for episode in episodes:
    episode["features"], episode["targets"] = torch.tensor(episode["features"]), torch.tensor(episode["targets"]).float()
head = SentenceHead(768 if tokenizer else 16, episodes[0]["features"].shape[1], len(OUTPUTS))


def encode(texts, features):
    new_voice, same_voice = tokenizer.encode("").ids
    windows, places = [[]], []
    for text, feature in zip(texts, features):
        ids = tokenizer.encode(text, add_special_tokens=False).ids
        ids = [new_voice if feature[NEW_SPEAKER] else same_voice, *ids[:HEAD_TOKENS], *ids[HEAD_TOKENS:][-TAIL_TOKENS:]]
        if len(windows[-1]) + len(ids) > WINDOW_TOKENS:
            windows.append([])
        places.append((len(windows) - 1, len(windows[-1]), len(windows[-1]) + len(ids)))
        windows[-1] += ids
    batches = [reader(windows[at:at + 8]) for at in range(0, len(windows), 8)]
    return torch.stack([pool(batches[window // 8], window % 8, start, end) for window, start, end in places])


def predict(episode, span, vary=False):
    """While training, a stretch may lose its speakers or its punctuation, as transcripts do, or all its words."""
    texts, features = episode["texts"][span], episode["features"][span].clone()
    if vary and random.random() < 0.35:
        features[:, SPEAKER_FEATURES] = 0
    if not tokenizer:
        is_unknown_language = vary and random.random() < 0.15
        return head(reader(episode["ngrams"][span]) * (not is_unknown_language), features)
    if "vectors" in episode:
        return head(episode["vectors"][span], features)
    if vary and random.random() < 0.06:
        texts = ["".join(letter for letter in text if letter not in ".,?!:;。、，？") for text in texts]
        features[:, PUNCTUATION_FEATURES] = torch.tensor([0.0, 0.0, 1.0])
    return head(encode(texts, features), features)


def train(epochs, rate):
    steps = int(epochs * sum(sizes.values()) / STRETCH / STRETCHES_A_STEP)
    step = optimise(reader, head, steps, rate, head_rate=7e-4 if tokenizer and rate else 2e-3)
    reader.train()
    head.train()
    for done in range(steps):
        loss = 0
        for episode in random.choices(training, weights, k=STRETCHES_A_STEP):
            start = max(0, random.randrange(-STRETCH // 2, len(episode["texts"]) - STRETCH // 2))
            span = slice(start, start + STRETCH)
            loss += F.binary_cross_entropy_with_logits(predict(episode, span, vary=True), episode["targets"][span])
        step(loss / STRETCHES_A_STEP)
        if done % 100 == 0:
            print(f"{done} of {steps}", flush=True)
    save(args.out, reader, head)


@torch.no_grad()
def report():
    """Prints the area under the ROC curve, and the average precision, of each output on each show left out."""
    reader.eval()
    head.eval()
    for show in args.validate:
        own = [episode for episode in episodes if episode["show"] == show]
        guesses = torch.cat([predict(episode, slice(None)) for episode in own]).T
        truths = (torch.cat([episode["targets"] for episode in own]) > 0.5).T
        print(show, *(f"{name} {roc_auc_score(truth, guess):.3f}/{average_precision_score(truth, guess):.2f}"
                      for name, truth, guess in zip(OUTPUTS, truths, guesses)), flush=True)


training = [episode for episode in episodes if episode["show"] not in args.validate
            and (args.other_languages or episode["language"] == "en")]
sizes = Counter()
for episode in training:
    sizes[episode["show"]] += len(episode["texts"])
# A large show counts for less than its size, so that talk about software does not drown the rest.
weights = [len(episode["texts"]) / sizes[episode["show"]] ** 0.35 * (1 if episode["language"] == "en" else args.other_languages)
           for episode in training]

if tokenizer:
    # The head learns from the encoder as it is first. Beside an untrained head, the adapter learns to say nothing.
    with torch.no_grad():
        for episode in training:
            episode["vectors"] = encode(episode["texts"], episode["features"])
    train(HEAD_EPOCHS, 0)
    report()
    for episode in training:
        del episode["vectors"]
if args.epochs:
    train(args.epochs, args.rate)
    report()
