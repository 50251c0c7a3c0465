"""Transcribes with faster-whisper, and prints the words and the time taken as JSON.

Usage: peer.py REPOSITORY MEDIA. Needs faster-whisper and safetensors.
"""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

from faster_whisper import WhisperModel

from convert_for_peer import convert

repository, media = sys.argv[1:]
folder = Path(tempfile.gettempdir(), "faster-whisper", repository)
if not folder.exists():
    convert(repository, folder)

began, cpu = time.perf_counter(), time.process_time()
threads = int(os.environ.get("REELWRIGHT_SPEECH_THREADS") or os.cpu_count())
model = WhisperModel(str(folder), device="cpu", compute_type="int8", cpu_threads=threads)
segments, info = model.transcribe(media, beam_size=1, word_timestamps=True, vad_filter=True)
words = [
    {"text": word.word, "startMs": word.start * 1000, "endMs": word.end * 1000}
    for segment in segments
    for word in segment.words
]
times = {"seconds": time.perf_counter() - began, "cpuSeconds": time.process_time() - cpu}
json.dump({"words": words, "language": info.language, **times}, sys.stdout)
