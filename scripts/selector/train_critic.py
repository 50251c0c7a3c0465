"""Trains the critic. Usage: train_critic.py EXAMPLES.jsonl OUT.safetensors --encoder FOLDER --start SENTENCE_MODEL"""

import random

import torch
import torch.nn.functional as F
from model import TextHead, optimise, save
from setup import read_setup
from sklearn.metrics import roc_auc_score

# As in src/highlights/learned/read-cold.ts.
HEAD_TOKENS, TAIL_TOKENS, NEXT_TOKENS, EDGE_TOKENS = 100, 70, 22, 14
OUTPUTS = ("post", "start", "end")
POSTED, PASSAGES_A_STEP, HEAD_PASSAGES, HEAD_EPOCHS = 60, 6, 360, 3

args, passages, reader, tokenizer = read_setup()
head = TextHead(3 * reader.width, len(passages[0]["features"]), len(OUTPUTS))


def read(batch):
    if "vector" in batch[0]:
        return torch.stack([passage["vector"] for passage in batch])
    opening, closing = tokenizer.encode("").ids
    tokens = [[tokenizer.encode(passage[part], add_special_tokens=False).ids for part in ("text", "next")] for passage in batch]
    owns = [[opening, *ids[:HEAD_TOKENS], *ids[HEAD_TOKENS:][-TAIL_TOKENS:]] for ids, _ in tokens]
    states = reader([[*own, closing, *after[:NEXT_TOKENS]] for own, (_, after) in zip(owns, tokens)])
    return torch.stack([torch.cat([each[:min(len(own), EDGE_TOKENS)].mean(0), each[:len(own)].mean(0),
                                   each[max(0, len(own) - EDGE_TOKENS):].mean(0)]) for each, own in zip(states, owns)])


def predict(batch):
    return head(read(batch), torch.tensor([passage["features"] for passage in batch]))


def targets(batch):
    """A grade just under the mark is nearly a yes, and says so to the model."""
    grades, starts, ends = torch.tensor([[passage[key] for passage in batch] for key in ("grade", "start", "end")]).float()
    return torch.stack([((grades + 2 - POSTED) / 8).sigmoid(), starts, ends], 1)


def in_steps(examples, epochs=1):
    drawn = [each for _ in range(int(epochs) + 1) for each in random.sample(examples, len(examples))][:int(epochs * len(examples))]
    return [drawn[at:at + PASSAGES_A_STEP] for at in range(0, len(drawn), PASSAGES_A_STEP)]


def train(batches, rate):
    step, losses = optimise(reader, head, len(batches), rate, head_rate=5e-4), []
    for batch in batches:
        loss = F.binary_cross_entropy_with_logits(predict(batch), targets(batch))
        step(loss)
        losses.append(loss.item())
        if len(losses) % 100 == 0:
            print(f"{len(losses)} of {len(batches)}: loss {sum(losses[-100:]) / 100:.4f}", flush=True)
    save(args.out, reader, head)


training = [passage for passage in passages if passage["show"] not in args.validate]
# The head learns from the encoder as it is first. Beside an untrained head, the adapter learns to say nothing.
with torch.no_grad():
    sample = [{**passage, "vector": vector} for batch in in_steps(random.sample(training, HEAD_PASSAGES))
              for passage, vector in zip(batch, read(batch))]
head.words.fit(read(sample))
train(in_steps(sample, HEAD_EPOCHS), 0)
train(in_steps(training, args.epochs), args.rate)

head.eval()
with torch.no_grad():
    for show in args.validate:
        batches = in_steps([passage for passage in passages if passage["show"] == show])
        guesses, truths = (torch.cat([each(batch) for batch in batches]).T for each in (predict, targets))
        print(show, *(f"{name} {roc_auc_score(truth > 0.5, guess):.3f}" for name, truth, guess in zip(OUTPUTS, truths, guesses)))
