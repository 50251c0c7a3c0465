"""A frozen BERT or RoBERTa with low-rank adapters (LoRA). src/models/text-encoder/ runs the same sums."""

import torch
import torch.nn.functional as F
from safetensors.torch import load_file
from torch import nn

HEADS = 12
# PyTorch compiles a 16-bit kernel for each shape, so tokens are padded to few of them.
TOKEN_STEP, LENGTH_STEP = 64, 8


class Frozen(torch.autograd.Function):
    """A product with a matrix that is not trained, laid out for speed in each direction."""

    @staticmethod
    def forward(context, x, matrix):
        context.matrix = matrix
        return torch.ops.mkldnn._linear_pointwise(x, matrix["forward"], matrix["bias"], "none", [], "")

    @staticmethod
    def backward(context, gradient):
        return torch.ops.mkldnn._linear_pointwise(gradient, context.matrix["backward"], None, "none", [], ""), None


class Encoder(nn.Module):
    """The first `layers` layers, with an adapter on each matrix from `first_adapted` on."""

    def __init__(self, file, layers, first_adapted, rank):
        super().__init__()
        stored = load_file(file)
        is_roberta = any(name.startswith("roberta.") for name in stored)
        self.first_position, self.epsilon = (2, 1e-5) if is_roberta else (0, 1e-12)
        self.base = base = {name.removeprefix("roberta."): tensor for name, tensor in stored.items()}
        self.layers, self.width = layers, len(base["embeddings.LayerNorm.bias"])
        self.down, self.up, self.matrices = nn.ParameterDict(), nn.ParameterDict(), {}
        for layer in range(layers):
            at = f"encoder.layer.{layer}"
            for kind in ("weight", "bias"):
                base[f"{at}.attention.self.{kind}"] = torch.cat(
                    [base[f"{at}.attention.self.{part}.{kind}"] for part in ("query", "key", "value")])
            for part in ("attention.self", "attention.output.dense", "intermediate.dense", "output.dense"):
                name = f"{at}.{part}"
                weight = base[f"{name}.weight"].bfloat16()
                self.matrices[name] = {"forward": torch.ops.mkldnn._reorder_linear_weight(weight, 512),
                                       "backward": torch.ops.mkldnn._reorder_linear_weight(weight.T.contiguous(), 512),
                                       "bias": base[f"{name}.bias"].bfloat16()}
                if layer >= first_adapted:
                    outputs, inputs = weight.shape
                    self.down[name.replace(".", "/")] = torch.randn(rank, inputs) / inputs**0.5
                    self.up[name.replace(".", "/")] = torch.zeros(outputs, rank)

    def linear(self, x, name):
        y = Frozen.apply(x, self.matrices[name])
        key = name.replace(".", "/")
        return y.addmm_(F.linear(x, self.down[key].bfloat16()), self.up[key].bfloat16().T) if key in self.down else y

    def norm(self, x, name):
        return F.layer_norm(x, x.shape[-1:], self.base[f"{name}.weight"], self.base[f"{name}.bias"], self.epsilon)

    def forward(self, windows):
        """The states, [position, width], of each list of token ids. Only attention sees the windows' padding."""
        lengths = [len(window) for window in windows]
        count, total = len(windows), sum(lengths)
        length, spare = max(lengths) + -max(lengths) % LENGTH_STEP, -total % TOKEN_STEP
        is_token = torch.arange(length) < torch.tensor(lengths)[:, None]
        packed = F.pad(is_token.flatten().nonzero()[:, 0], (0, spare))
        padded = is_token.flatten().cumsum(0) - 1
        mask = -1e4 * (~is_token)[:, None, None].bfloat16()
        ids = torch.tensor([token for window in windows for token in window] + [0] * spare)
        x = (self.base["embeddings.word_embeddings.weight"][ids]
             + self.base["embeddings.position_embeddings.weight"][packed % length + self.first_position]
             + self.base["embeddings.token_type_embeddings.weight"][0])
        x = self.norm(x, "embeddings.LayerNorm")
        for layer in range(self.layers):
            at = f"encoder.layer.{layer}"
            projected = self.linear(x.bfloat16(), f"{at}.attention.self").index_select(0, padded)
            q, k, v = projected.view(count, length, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
            attention = ((q * q.shape[-1] ** -0.5) @ k.transpose(2, 3)).add_(mask).softmax(-1)
            mixed = (attention @ v).transpose(1, 2).reshape(count * length, -1).index_select(0, packed)
            x = self.norm(x + self.linear(mixed, f"{at}.attention.output.dense"), f"{at}.attention.output.LayerNorm")
            hidden = F.gelu(self.linear(x.bfloat16(), f"{at}.intermediate.dense"))
            x = self.norm(x + self.linear(hidden, f"{at}.output.dense"), f"{at}.output.LayerNorm")
        return x[:total].split(lengths)
