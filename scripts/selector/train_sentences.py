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
STRETCH, STRETCHES_A_STEP = 20, 3
HEAD_SHARE, HEAD_EPOCHS = 0.12, 3

args, episodes, reader, tokenizer = read_setup()
for episode in episodes:
    episode["features"], episode["targets"] = torch.tensor(episode["features"]), torch.tensor(episode["targets"]).float()
head = SentenceHead(3 * reader.width if tokenizer else 16, episodes[0]["features"].shape[1], len(OUTPUTS))


def encode(stretches):
    """The sentences' vectors, for each stretch. A dash says that a new speaker starts a sentence."""
    opening, closing = tokenizer.encode("").ids
    windows, places = [], []
    for stretch in stretches:
        windows.append([opening])
        for text, feature in zip(stretch["texts"], stretch["features"]):
            ids = tokenizer.encode((" - " if feature[NEW_SPEAKER] else " ") + text, add_special_tokens=False).ids
            ids = ids[:HEAD_TOKENS] + ids[HEAD_TOKENS:][-TAIL_TOKENS:]
            if len(windows[-1]) + len(ids) >= WINDOW_TOKENS:
                windows.append([opening])
            places.append((len(windows) - 1, slice(len(windows[-1]), len(windows[-1]) + len(ids))))
            windows[-1] += ids
    states = [each for at in range(0, len(windows), 16) for each in reader([[*ids, closing] for ids in windows[at:at + 16]])]
    vectors = torch.stack([pool(states[window][span]) for window, span in places])
    return vectors.split([len(stretch["texts"]) for stretch in stretches])


def read(stretches):
    if tokenizer:
        return [stretch["vectors"] for stretch in stretches] if "vectors" in stretches[0] else encode(stretches)
    return [reader(stretch["ngrams"]) * (not stretch.get("is_unknown_language")) for stretch in stretches]


def varied(episode, span):
    """While training, a stretch may lose its speakers or its punctuation, as transcripts do, or all its n-grams."""
    stretch = {key: episode[key][span] for key in ("texts", "ngrams", "features", "targets")}
    features = stretch["features"] = stretch["features"].clone()
    if random.random() < 0.35:
        features[:, SPEAKER_FEATURES] = 0
    if tokenizer and random.random() < 0.06:
        stretch["texts"] = ["".join(letter for letter in text if letter not in ".,?!:;。、，？") or text for text in stretch["texts"]]
        features[:, PUNCTUATION_FEATURES] = torch.tensor([0.0, 0.0, 1.0])
    return {**stretch, "is_unknown_language": random.random() < 0.15}


def draw(epochs):
    """Stretches in a random order. Each pass cuts the episodes at other places, and sees each as often as its weight says."""
    drawn = []
    while len(drawn) < (wanted := int(epochs * sum(sizes.values()) / STRETCH)):
        one = [varied(episode, slice(max(0, start), start + STRETCH)) for episode, weight in zip(training, weights)
               for start in range(-random.randrange(STRETCH - 1), len(episode["texts"]), STRETCH) if random.random() < weight]
        drawn += random.sample(one, len(one))
    return drawn[:wanted]


def train(stretches, rate):
    steps, losses = len(stretches) // STRETCHES_A_STEP, []
    step = optimise(reader, head, steps, rate, head_rate=7e-4 if tokenizer else 2e-3)
    reader.train()
    head.train()
    for done in range(steps):
        batch = stretches[done * STRETCHES_A_STEP:][:STRETCHES_A_STEP]
        guesses = torch.cat([head(vectors, stretch["features"]) for vectors, stretch in zip(read(batch), batch)])
        loss = F.binary_cross_entropy_with_logits(guesses, torch.cat([stretch["targets"] for stretch in batch]))
        step(loss)
        losses.append(loss.item())
        if done % 100 == 99:
            print(f"{done + 1} of {steps}: loss {sum(losses[-100:]) / 100:.4f}", flush=True)
            save(args.out, reader, head)
    save(args.out, reader, head)


@torch.no_grad()
def report():
    """Prints the area under the ROC curve, and the average precision, of each output on each show left out."""
    reader.eval()
    head.eval()
    for show in args.validate:
        own = [episode for episode in episodes if episode["show"] == show]
        guesses = torch.cat([head(read([episode])[0], episode["features"]) for episode in own]).T
        truths = (torch.cat([episode["targets"] for episode in own]) > 0.5).T
        print(show, *(f"{name} {roc_auc_score(truth, guess):.3f}/{average_precision_score(truth, guess):.2f}"
                      for name, truth, guess in zip(OUTPUTS, truths, guesses)), flush=True)


training = [episode for episode in episodes if episode["show"] not in args.validate
            and (args.other_languages or episode["language"] == "en")]
sizes = Counter()
for episode in training:
    sizes[episode["show"]] += len(episode["texts"])
# A large show counts for less than its size, so that talk about software does not drown the rest.
weights = [sizes[episode["show"]] ** -0.25 * (1 if episode["language"] == "en" else args.other_languages) for episode in training]
weights = [weight / max(weights) for weight in weights]

if tokenizer:
    # The head learns from the encoder as it is first. Beside an untrained head, the adapter learns to say nothing.
    sample = draw(HEAD_SHARE)
    with torch.no_grad():
        for each in sample:
            each["vectors"] = encode([each])[0]
    head.words.fit(torch.cat([each["vectors"] for each in sample]))
    train([each for _ in range(HEAD_EPOCHS) for each in random.sample(sample, len(sample))], 0)
train(draw(args.epochs), args.rate)
report()
