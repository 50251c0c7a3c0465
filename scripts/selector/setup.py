"""The arguments, examples and reader that the networks' trainers start from."""

import argparse
import json
import random

import torch
from encoder import Encoder
from model import Ngrams
from safetensors.torch import load_file
from tokenizers import Tokenizer

# As in src/models/text-encoder/encoder-card.ts. Adapting the lowest layers costs time and gains little.
FIRST_ADAPTED, RANK = 2, 8


def read_setup():
    parser = argparse.ArgumentParser()
    parser.add_argument("examples")
    parser.add_argument("out")
    parser.add_argument("--encoder", help="a folder with model.safetensors and tokenizer.json; without it, n-grams")
    parser.add_argument("--layers", type=int, default=10, help="how many of the encoder's layers are used")
    parser.add_argument("--start", help="a model whose adapter this one starts from")
    parser.add_argument("--epochs", type=float, default=3)
    parser.add_argument("--rate", type=float, default=3e-4)
    parser.add_argument("--other-languages", type=float, default=1, help="the weight of shows that are not in English")
    parser.add_argument("--validate", nargs="*", default=[], help="shows to leave out and report on")
    args = parser.parse_args()
    random.seed(1)
    torch.manual_seed(1)

    with open(args.examples, encoding="utf8") as file:
        examples = [json.loads(line) for line in file]
    if not args.encoder:
        return args, examples, Ngrams(), None
    tokenizer = Tokenizer.from_file(f"{args.encoder}/tokenizer.json")
    tokenizer.no_padding()
    tokenizer.no_truncation()
    encoder = Encoder(f"{args.encoder}/model.safetensors", args.layers, FIRST_ADAPTED, RANK)
    if args.start:
        stored = load_file(args.start)
        encoder.load_state_dict({key: stored[name] * stored[f"step.{name}"]
                                 for key in encoder.state_dict() for name in [key.replace("/", ".")]})
    return args, examples, encoder, tokenizer
