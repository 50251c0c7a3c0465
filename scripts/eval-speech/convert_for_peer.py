"""Gives faster-whisper the very weights that Reelwright runs. Its own converter would need PyTorch."""

import json
import shutil
from pathlib import Path

import numpy as np
from ctranslate2.specs import WhisperSpec
from huggingface_hub import hf_hub_download
from safetensors.numpy import load_file


def convert(repository, folder):
    names = ("config", "generation_config", "tokenizer")
    files = [Path(hf_hub_download(repository, f"{name}.json")) for name in names]
    config, generation, tokenizer = (json.loads(file.read_bytes()) for file in files)
    weights = load_file(hf_hub_download(repository, "model.safetensors"))
    sizes = (config[f"{side}_{size}"] for side in ("encoder", "decoder") for size in ("layers", "attention_heads"))
    spec = WhisperSpec(*sizes)

    def linear(target, *parts):
        matrices = [weights[f"{part}.weight"] for part in parts]
        biases = [weights.get(f"{part}.bias", np.zeros(len(matrices[0]), "float32")) for part in parts]
        target.weight, target.bias = np.concatenate(matrices), np.concatenate(biases)

    def norm(target, name):
        target.gamma, target.beta = weights[f"{name}.weight"], weights[f"{name}.bias"]

    def attention(target, name, groups):
        norm(target.layer_norm, f"{name}_layer_norm")
        for projection, group in zip(target.linear, groups):
            linear(projection, *(f"{name}.{part}_proj" for part in group.split()))

    for side, name in ((spec.encoder, "model.encoder"), (spec.decoder, "model.decoder")):
        side.position_encodings.encodings = weights[f"{name}.embed_positions.weight"]
        norm(side.layer_norm, f"{name}.layer_norm")
        for index, layer in enumerate(side.layer):
            at = f"{name}.layers.{index}"
            attention(layer.self_attention, f"{at}.self_attn", ("q k v", "out"))
            if side is spec.decoder:
                attention(layer.attention, f"{at}.encoder_attn", ("q", "k v", "out"))
            norm(layer.ffn.layer_norm, f"{at}.final_layer_norm")
            linear(layer.ffn.linear_0, f"{at}.fc1")
            linear(layer.ffn.linear_1, f"{at}.fc2")
    linear(spec.encoder.conv1, "model.encoder.conv1")
    linear(spec.encoder.conv2, "model.encoder.conv2")
    spec.decoder.embeddings.weight = spec.decoder.projection.weight = weights["model.decoder.embed_tokens.weight"]

    ids = tokenizer["model"]["vocab"] | {token["content"]: token["id"] for token in tokenizer["added_tokens"]}
    spec.register_vocabulary(sorted(ids, key=ids.get))
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.validate()
    spec.optimize(quantization="int8")
    folder.mkdir(parents=True)
    spec.save(str(folder))
    shutil.copy(files[2], folder)
