"""The networks behind the offline selector. src/highlights/learned/ runs the same sums in TypeScript."""

import torch
import torch.nn.functional as F
from safetensors.torch import load_file, save_file
from torch import nn

HEADS = 12
RANK = 16
NGRAM_ROWS = 32768
NGRAM_WIDTH = 16
ADAPTED = ("attention.self.query", "attention.self.key", "attention.self.value",
           "attention.output.dense", "intermediate.dense", "output.dense")


class Encoder(nn.Module):
    """A frozen BERT with a low-rank adapter (LoRA) on each matrix of its layers from `first_adapted` on."""

    def __init__(self, file, first_adapted=0):
        super().__init__()
        self.base = {name: tensor.float() for name, tensor in load_file(file).items()}
        self.layers = sum(name.endswith("intermediate.dense.bias") for name in self.base)
        self.down, self.up = nn.ParameterDict(), nn.ParameterDict()
        for layer in range(first_adapted, self.layers):
            for part in ADAPTED:
                name = f"encoder.layer.{layer}.{part}"
                outputs, inputs = self.base[f"{name}.weight"].shape
                self.down[name.replace(".", "/")] = torch.randn(RANK, inputs) / inputs**0.5
                self.up[name.replace(".", "/")] = torch.zeros(outputs, RANK)
        self.halves = {name: tensor.bfloat16() for name, tensor in self.base.items() if name.startswith("encoder")}

    def linear(self, x, name):
        x = x.bfloat16()
        y = F.linear(x, self.halves[f"{name}.weight"], self.halves[f"{name}.bias"])
        key = name.replace(".", "/")
        if key in self.down:
            y = y + F.linear(F.linear(x, self.down[key].bfloat16()), self.up[key].bfloat16())
        return y

    def norm(self, x, name):
        return F.layer_norm(x, x.shape[-1:], self.base[f"{name}.weight"], self.base[f"{name}.bias"], 1e-12)

    def forward(self, windows):
        """Token states, [window, position, width], of lists of token ids."""
        ids = nn.utils.rnn.pad_sequence([torch.tensor(window) for window in windows], True)
        # PyTorch compiles a 16-bit kernel for each shape, so there should be few.
        ids = F.pad(ids, (0, -ids.shape[1] % 8))
        count, length = ids.shape
        is_padding = torch.arange(length) >= torch.tensor([len(window) for window in windows])[:, None]
        mask = -1e4 * is_padding[:, None, None].bfloat16()
        x = (self.base["embeddings.word_embeddings.weight"][ids]
             + self.base["embeddings.position_embeddings.weight"][:length]
             + self.base["embeddings.token_type_embeddings.weight"][0])
        x = self.norm(x, "embeddings.LayerNorm")
        for layer in range(self.layers):
            at = f"encoder.layer.{layer}"
            q, k, v = (self.linear(x, f"{at}.attention.self.{part}").view(count, length, HEADS, -1).transpose(1, 2)
                       for part in ("query", "key", "value"))
            attention = ((q * q.shape[-1] ** -0.5) @ k.transpose(2, 3)).add_(mask).softmax(-1)
            mixed = (attention @ v).transpose(1, 2).flatten(2)
            x = self.norm(x + self.linear(mixed, f"{at}.attention.output.dense"), f"{at}.attention.output.LayerNorm")
            hidden = F.gelu(self.linear(x, f"{at}.intermediate.dense"))
            x = self.norm(x + self.linear(hidden, f"{at}.output.dense"), f"{at}.output.LayerNorm")
        return x


def pool(states, window, start, end):
    """A text's vector: the state of the marker before it, and the mean state of the marker and its tokens."""
    return torch.cat([states[window, start], states[window, start:end].mean(0)])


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
        self.words, self.features = nn.Linear(width, 2 * hidden), nn.Linear(features, 2 * hidden)
        self.gru = nn.GRU(2 * hidden, hidden, bidirectional=True)
        self.mix, self.out = nn.Linear(4 * hidden, 2 * hidden), nn.Linear(2 * hidden, outputs)
        self.drop = nn.Dropout(0.15)

    def forward(self, vectors, features):
        own = torch.tanh(self.words(self.drop(vectors)) + self.features(features))
        context, _ = self.gru(self.drop(own))
        return self.out(torch.relu(self.mix(self.drop(torch.cat([own, context], -1)))))


class LineHead(nn.Module):
    """Marks a line from its vector and its features."""

    def __init__(self, width, features, outputs, hidden=64):
        super().__init__()
        self.words, self.features = nn.Linear(width, hidden), nn.Linear(features, hidden)
        self.out, self.drop = nn.Linear(hidden, outputs), nn.Dropout(0.15)

    def forward(self, vectors, features):
        return self.out(self.drop(torch.tanh(self.words(self.drop(vectors)) + self.features(features))))


def save(file, reader, head):
    tensors = {**reader.state_dict(), **head.state_dict()}
    save_file({name.replace("/", "."): tensor.half().contiguous() for name, tensor in tensors.items()}, file)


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
