"""Voices conversation.txt with Piper, and times each word from the model's own phoneme durations.

Usage: voice.py CONVERSATION FOLDER. Writes FOLDER/speech.wav and FOLDER/words.json.
"""

import json
import sys
import wave
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download
from piper import PiperVoice, SynthesisConfig

RATE = 22050
# Role: the speaker's label, the voice, and its pace (below 1 is faster).
CAST = {"Host": ("A", "ljspeech", 0.96), "Guest": ("B", "john", 0.96)}
PAUSE_SECONDS = {"sentence": 0.22, "turn": 0.32, "topic": 1.0}
SPEECH_RMS = 0.075
# Sound this far below the speech is a pause.
SILENCE_RMS = SPEECH_RMS / 16
STEP = RATE // 200
LONGEST_STOP = int(0.2 * RATE)
LONGEST_PAUSE = int(0.35 * RATE)
# A sound begins this long before the model's count for it does, by comparison with a forced aligner.
LEAD = int(0.035 * RATE)
UNSPOKEN = set(" ,.!?;:ˈˌ")


def load_voice(name):
    model = f"en/en_US/{name}/medium/en_US-{name}-medium.onnx"
    files = [hf_hub_download("rhasspy/piper-voices", file) for file in (model, f"{model}.json")]
    return PiperVoice.load(*files, include_alignments=True)


def split_sentences(text):
    sentence = []
    for word in text.split():
        sentence.append(word)
        if word[-1] in ".!?":
            yield sentence
            sentence = []


def word_of_each_phoneme(voice, words, phonemes):
    """Maps a phoneme's place to its word's.

    Spaces cannot be counted, since "in the" is spoken as one word. So the sentence's phonemes are
    matched with those of its words said one by one.
    """
    spoken = [(p, place) for place, p in enumerate(phonemes) if p not in UNSPOKEN]
    alone = [(p, n) for n, word in enumerate(words) for p in voice.phonemize(word)[0] if p not in UNSPOKEN]

    # Edit distance. Each cell holds its cost and the pairs on the cheapest way to it.
    row = [(j, {}) for j in range(len(alone) + 1)]
    for phoneme, place in spoken:
        above, row = row, [(row[0][0] + 1, {**row[0][1], place: 0})]
        for j, (other, n) in enumerate(alone):
            paired = (above[j][0] + (phoneme != other), {**above[j][1], place: n})
            added = (above[j + 1][0] + 1, {**above[j + 1][1], place: n})
            dropped = (row[j][0] + 1, row[j][1])
            row.append(min(paired, added, dropped, key=lambda cell: cell[0]))
    return row[-1][1]


def without_silence(audio, start, end):
    """The model counts part of a pause as the phoneme beside it."""
    loud = [at for at in range(start, end, STEP) if np.std(audio[at : at + STEP]) > SILENCE_RMS]
    if not loud:
        return start, end
    # A breath or a click can stand apart from the word.
    bursts = np.split(loud, np.flatnonzero(np.diff(loud) > LONGEST_STOP) + 1)
    word = max(bursts, key=lambda burst: np.sum(audio[burst[0] : burst[-1] + STEP] ** 2))
    return int(word[0]), min(end, int(word[-1]) + STEP)


def shorten_pauses(audio, spans):
    """A voice now and then stalls for a second, at a comma or before a sentence."""
    kept, moved, done, cut = [], [], 0, 0
    for start, end in spans:
        excess = max(0, start - done - LONGEST_PAUSE)
        middle = (done + start - excess) // 2
        kept += [audio[done:middle], audio[middle + excess : end]]
        done, cut = end, cut + excess
        moved.append((start - cut, end - cut))
    return np.concatenate(kept + [audio[done : done + LONGEST_PAUSE]]), moved


def speak(voice, words, pace):
    """Returns a sentence's samples, and the first and last sample of each word."""
    [chunk] = voice.synthesize(" ".join(words), SynthesisConfig(length_scale=pace), include_alignments=True)
    audio = chunk.audio_float_array * SPEECH_RMS / np.std(chunk.audio_float_array)
    # After the opening mark come pairs of a blank and a phoneme. A word starts with its first blank.
    edges = np.cumsum(chunk.phoneme_id_samples)
    owners = word_of_each_phoneme(voice, words, chunk.phonemes)
    starts = []
    for n in range(len(words)):
        places = [place for place, owner in owners.items() if owner == n]
        first = places[0] - (places[0] > 0 and chunk.phonemes[places[0] - 1] in "ˈˌ")
        starts.append(max(0, int(edges[2 * first]) - LEAD))
    spans = [without_silence(audio, *span) for span in zip(starts, starts[1:] + [len(audio)])]
    return shorten_pauses(audio, spans)


def main(conversation, folder):
    onnxruntime.set_seed(1)
    voices = {role: load_voice(name) for role, (_, name, _) in CAST.items()}
    parts, captions = [], []
    for topic in conversation.read_text().strip().split("\n\n"):
        pause = "topic"
        for line in topic.splitlines():
            role, text = line.split(": ", 1)
            speaker, _, pace = CAST[role]
            for words in split_sentences(text):
                audio, spans = speak(voices[role], words, pace)
                parts.append(np.zeros(int(PAUSE_SECONDS[pause] * RATE)))
                offset = sum(map(len, parts))
                for word, span in zip(words, spans):
                    start, end = (round((offset + at) * 1000 / RATE) for at in span)
                    times = {"startMs": start, "endMs": end, "timestampMs": (start + end) // 2}
                    captions.append({"text": f" {word}", **times, "confidence": None, "speaker": speaker})
                parts.append(audio)
                pause = "sentence"
            pause = "turn"
    parts.append(np.zeros(RATE))

    with wave.open(str(folder / "speech.wav"), "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        file.writeframes((np.clip(np.concatenate(parts), -1, 1) * 32767).astype("<i2").tobytes())
    lines = ",\n".join(f"  {json.dumps(caption)}" for caption in captions)
    (folder / "words.json").write_text(f"[\n{lines}\n]\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
