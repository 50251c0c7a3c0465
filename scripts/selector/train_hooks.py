"""Trains a hook model. Usage: train_hooks.py EXAMPLES.jsonl OUT.safetensors [--encoder FOLDER]"""

import random

import torch
import torch.nn.functional as F
from model import TextHead, optimise, pool, save
from setup import read_setup

CONTEXT_TOKENS, LINES_A_STEP, HOOK_WIDTH = 5, 32, 60
HEAD_LINES, HEAD_EPOCHS = 2500, 3
# Where all of a clip's lines were graded, nine in ten are junk that the n-grams already turn away, so an epoch of the
# encoder sees only a share of those. Of a shortlist's junk it sees more.
JUNK_SHARES, SHORTLIST = {"all": 0.1, "shortlist": 0.55}, 8

args, clips, reader, tokenizer = read_setup()
head = TextHead(3 * reader.width if tokenizer else 16, len(clips[0]["lines"][0]["features"]), 2)


def read(lines):
    if not tokenizer:
        return reader([line["ngrams"] for line in lines])
    if "vector" in lines[0]:
        return torch.stack([line["vector"] for line in lines])
    opening, closing = tokenizer.encode("").ids
    tokens = [[tokenizer.encode(line[part] and f" {line[part]}", add_special_tokens=False).ids
               for part in ("text", "before", "after")] for line in lines]
    states = reader([[opening, *text, closing, *after[:CONTEXT_TOKENS], closing, *before[-CONTEXT_TOKENS:]]
                     for text, before, after in tokens])
    return torch.stack([pool(own[:len(text) + 1]) for own, (text, _, _) in zip(states, tokens)])


def predict(lines):
    return head(read(lines), torch.tensor([line["features"] for line in lines]))


def in_steps(lines):
    return [lines[at:at + LINES_A_STEP] for at in range(0, len(lines), LINES_A_STEP)]


def draw(epochs):
    drawn = []
    while len(drawn) < (wanted := int(epochs * sum(weight for _, weight in training))):
        one = [line for line, weight in training if random.random() < weight]
        drawn += random.sample(one, len(one))
    return drawn[:wanted]


def train(batches, rate):
    step, losses = optimise(reader, head, len(batches), rate, head_rate=1e-3 if tokenizer else 2e-3), []
    for lines in batches:
        grades = torch.tensor([line["grade"] for line in lines])[:, None]
        weights = torch.tensor([line["share"] ** -0.5 for line in lines])[:, None]
        loss = F.binary_cross_entropy_with_logits(predict(lines), (grades > torch.arange(2)).float(), weights)
        step(loss)
        losses.append(loss.item())
        if len(losses) % 200 == 0:
            print(f"{len(losses)} of {len(batches)}: loss {sum(losses[-200:]) / 200:.4f}", flush=True)
    save(args.out, reader, head)


@torch.no_grad()
def report():
    """Prints what a judge made of each left-out clip's best line, for the clips whose best lines are surest."""
    reader.eval()
    head.eval()
    for is_english in (True, False):
        best = []
        for clip in clips:
            if clip["show"] in args.validate and (clip["language"] == "en") == is_english and len(clip["lines"]) <= SHORTLIST:
                lines = [line for line in clip["lines"] if len(line["text"]) <= HOOK_WIDTH] or clip["lines"]
                merits = predict(lines).sigmoid().sum(1)
                best.append((merits.max().item(), lines[merits.argmax()]["grade"]))
        best.sort(reverse=True)
        for share in (0.1, 0.25, 0.5, 1) if best else ():
            top = best[:int(share * len(best))]
            kept, worse = (sum(grade == wanted for _, grade in top) / len(top) for wanted in (2, 0))
            print(f"hooks on {share:.0%} of {len(best)} clips, merit from {top[-1][0]:.2f}: {kept:.0%} kept, {worse:.0%} worse than none")


for clip in clips:
    for line in clip["lines"]:
        is_thinned = tokenizer and not line["grade"]
        line["share"] = JUNK_SHARES["shortlist" if len(clip["lines"]) <= SHORTLIST else "all"] if is_thinned else 1
training = [(line, line["share"] * (1 if clip["language"] == "en" else args.other_languages))
            for clip in clips if clip["show"] not in args.validate for line in clip["lines"]]

if tokenizer:
    # The head learns from the encoder as it is first. Beside an untrained head, the adapter learns to say nothing.
    with torch.no_grad():
        sample = [{**line, "vector": vector} for lines in in_steps(draw(1)[:HEAD_LINES]) for line, vector in zip(lines, read(lines))]
    head.words.fit(read(sample))
    train(in_steps([line for _ in range(HEAD_EPOCHS) for line in random.sample(sample, len(sample))]), 0)
train(in_steps(draw(args.epochs)), args.rate)
report()
