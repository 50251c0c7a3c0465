"""Trains a hook model. Usage: train_hooks.py EXAMPLES.jsonl OUT.safetensors [--encoder FOLDER]"""

import random

import torch
import torch.nn.functional as F
from model import LineHead, optimise, pool, save
from setup import read_setup

CONTEXT_TOKENS, LINES_A_STEP, HEAD_STEPS, HOOK_WIDTH = 7, 48, 120, 60
# Where all of a clip's lines were graded, nine in ten are junk. An epoch sees this share of those, weighted up.
JUNK_SHARE, SHORTLIST = 0.25, 8

args, clips, reader, tokenizer = read_setup()
head = LineHead(768 if tokenizer else 16, len(clips[0]["lines"][0]["features"]), 2)


def predict(lines):
    features = torch.tensor([line["features"] for line in lines])
    if not tokenizer:
        return head(reader([line["ngrams"] for line in lines]), features)
    opening, closing = tokenizer.encode("").ids
    tokens = [[tokenizer.encode(line[part], add_special_tokens=False).ids for part in ("text", "before", "after")]
              for line in lines]
    states = reader([[opening, *text, closing, *before[-CONTEXT_TOKENS:], closing, *after[:CONTEXT_TOKENS]]
                     for text, before, after in tokens])
    return head(torch.stack([pool(states, at, 0, len(text) + 1) for at, (text, _, _) in enumerate(tokens)]), features)


for clip in clips:
    for line in clip["lines"]:
        line["share"] = 1 if line["grade"] or len(clip["lines"]) <= SHORTLIST else JUNK_SHARE
training = [(line, line["share"] * (1 if clip["language"] == "en" else args.other_languages))
            for clip in clips if clip["show"] not in args.validate for line in clip["lines"]]
steps = int(args.epochs * sum(weight for _, weight in training) / LINES_A_STEP)
# The head learns from the encoder as it is first. Beside an untrained head, the adapter learns to say nothing.
head_steps = HEAD_STEPS if tokenizer else 0
queue = []
for done in range(head_steps + steps):
    if done in (0, head_steps):
        reader.requires_grad_(done == head_steps)
        step = optimise(reader, head, steps, args.rate, head_rate=1e-3 if tokenizer and done else 2e-3)
    if not queue:
        # Lines of like length go together, which spares the encoder their padding.
        drawn = [line for line, weight in training for _ in range(int(weight + random.random()))]
        drawn.sort(key=lambda line: len(line["text"] + line["before"][-30:] + line["after"][:30]) + random.gauss(0, 8))
        queue = [drawn[at:at + LINES_A_STEP] for at in range(0, len(drawn), LINES_A_STEP)]
        random.shuffle(queue)
    lines = queue.pop()
    grades = torch.tensor([line["grade"] for line in lines])[:, None]
    weights = torch.tensor([line["share"] ** -0.5 for line in lines])[:, None]
    step(F.binary_cross_entropy_with_logits(predict(lines), (grades > torch.arange(2)).float(), weights))
save(args.out, reader, head)

reader.eval()
head.eval()
best = []
with torch.no_grad():
    for clip in (clip for clip in clips if clip["show"] in args.validate):
        lines = [line for line in clip["lines"] if len(line["text"]) <= HOOK_WIDTH] or clip["lines"]
        merits = predict(lines).sigmoid().sum(1)
        best.append((merits.max().item(), lines[merits.argmax()]["grade"]))
best.sort(reverse=True)
for share in (0.25, 0.5, 0.75, 1) if best else ():
    top = best[:int(share * len(best))]
    kept, worse = (sum(grade == wanted for _, grade in top) / len(top) for wanted in (2, 0))
    print(f"hooks on {share:.0%} of {len(best)} clips, merit from {top[-1][0]:.2f}: {kept:.0%} kept, {worse:.0%} worse than none")
