"""The networks that read the encoder's states, or n-grams. src/highlights/learned/ runs the same sums in TypeScript."""

import torch
import torch.nn.functional as F
from safetensors.torch import save_file
from torch import nn

NGRAM_ROWS = 32768
NGRAM_WIDTH = 16


def pool(states):
    """A text's vector: the states of its first and last tokens, and the mean of them all."""
    return torch.cat([states[0], states[-1], states.mean(0)])


class Standardised(nn.Linear):
    """A linear layer that learns on standardised inputs, since a few of an encoder's values are far larger than the rest."""

    mean, spread = 0, 1

    def fit(self, vectors):
        self.mean, self.spread = vectors.mean(0), 3 * vectors.std(0)

    def forward(self, vectors):
        return super().forward(F.dropout((vectors - self.mean) / self.spread, 0.15, self.training))

    def plain(self):
        weight = (self.weight / self.spread).half().float()
        return {"words.weight": weight, "words.bias": self.bias - (weight * self.mean).sum(1)}


class Ngrams(nn.Module):
    """A text's vector with no encoder: the sum of its n-grams' rows, over the root of their number."""

    def __init__(self):
        super().__init__()
        self.table = nn.Parameter(torch.zeros(NGRAM_ROWS, NGRAM_WIDTH).normal_(0, 0.01))

    def forward(self, texts):
        ids = torch.tensor([row for text in texts for row in text])
        lengths = torch.tensor([len(text) for text in texts])
        kept = (torch.rand(len(ids)) > 0.3) / 0.7 if self.training else torch.ones(len(ids))
        sums = F.embedding_bag(ids, self.table, lengths.cumsum(0) - lengths, mode="sum", per_sample_weights=kept)
        return sums / lengths[:, None].sqrt()


class SentenceHead(nn.Module):
    """Marks each sentence from its vector, its features, and a two-way GRU over its neighbours."""

    def __init__(self, width, features, outputs, hidden=64):
        super().__init__()
        self.words, self.features = Standardised(width, 2 * hidden), nn.Linear(features, 2 * hidden)
        self.gru = nn.GRU(2 * hidden, hidden, bidirectional=True)
        self.mix, self.out = nn.Linear(4 * hidden, 2 * hidden), nn.Linear(2 * hidden, outputs)
        self.drop = nn.Dropout(0.15)

    def forward(self, vectors, features):
        own = torch.tanh(self.words(vectors) + self.features(features))
        context, _ = self.gru(self.drop(own))
        return self.out(torch.relu(self.mix(self.drop(torch.cat([own, context], -1)))))


class TextHead(nn.Module):
    """Marks a line or a passage from its vector and its features."""

    def __init__(self, width, features, outputs, hidden=64):
        super().__init__()
        self.words, self.features = Standardised(width, hidden), nn.Linear(features, hidden)
        self.out, self.drop = nn.Linear(hidden, outputs), nn.Dropout(0.15)

    def forward(self, vectors, features):
        return self.out(self.drop(torch.tanh(self.words(vectors) + self.features(features))))


def save(file, reader, head):
    tensors = {**reader.state_dict(), **head.state_dict(), **head.words.plain()}
    store(file, {name.replace("/", "."): tensor for name, tensor in tensors.items()})


def store(file, tensors):
    """An adapter's matrices are stored in 8 bits, each with the size of its step, and the rest in 16."""
    stored = {}
    for name, tensor in tensors.items():
        stored[name] = tensor.half().contiguous()
        if name.startswith(("up.", "down.")):
            step = stored[f"step.{name}"] = tensor.float().abs().max()[None] / 127 + 1e-12
            stored[name] = (tensor / step).round().char()
    save_file(stored, file)


def optimise(reader, head, steps, rate, head_rate=2e-3):
    """AdamW with a short warm-up and a linear decay. Returns the function that takes one step on a loss."""
    groups = [{"params": list(reader.parameters()), "lr": rate}, {"params": list(head.parameters()), "lr": head_rate}]
    optimiser = torch.optim.AdamW([group for group in groups if group["params"]], weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda step: min((step + 1) / 40, 1 - step / steps))

    def step(loss):
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_([*reader.parameters(), *head.parameters()], 1)
        optimiser.step()
        schedule.step()

    return step
