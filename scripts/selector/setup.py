"""The arguments, examples and reader that both trainers start from."""

import argparse
import json
import random

import torch
from model import Encoder, Ngrams
from tokenizers import Tokenizer


def read_setup():
    parser = argparse.ArgumentParser()
    parser.add_argument("examples")
    parser.add_argument("out")
    parser.add_argument("--encoder", help="a folder with model.safetensors and tokenizer.json; without it, n-grams")
    parser.add_argument("--first-adapted", type=int, default=0, help="the encoder's layers before this stay as they are")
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
    return args, examples, Encoder(f"{args.encoder}/model.safetensors", args.first_adapted), tokenizer
