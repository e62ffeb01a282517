#!/usr/bin/env python3
"""Scores the search for lossy sources, on truly lossless recordings and on fakes made from them.

    fakes.py JAR DIR RECORDING...     builds the files in DIR unless they are there, and checks them

Each fake is encoded with no low-pass, decoded, trimmed at the start and turned down. Needs ffmpeg.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ENCODINGS = {
    "mp3-128": ("mp3", "-b:a 128k -cutoff 22050"),
    "mp3-320": ("mp3", "-b:a 320k -cutoff 22050"),
    "mp3-v0": ("mp3", "-q:a 0 -cutoff 22050"),
    "aac-256": ("m4a", "-b:a 256k -cutoff 22050"),
}
LONGEST_SECONDS = 40


def ffmpeg(source: Path, options: str, out: Path) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", "-y", "-i", source, "-vn", *options.split(), out], check=True)


def build(root: Path, number: int, recording: str) -> None:
    true = root / "true" / f"{number:03}.flac"
    ffmpeg(Path(recording), f"-t {LONGEST_SECONDS} -af aformat=s16:44100|48000:mono|stereo", true)
    rng = random.Random(number)
    with tempfile.TemporaryDirectory() as work:
        for name, (extension, options) in ENCODINGS.items():
            lossy = Path(work, f"{name}.{extension}")
            ffmpeg(true, options, lossy)
            change = f"atrim=start_sample={rng.randrange(100, 3000)},volume=-{rng.uniform(1, 6):.2f}dB"
            ffmpeg(lossy, f"-af {change} -sample_fmt s16", root / name / true.name)


def score(jar: str, root: Path) -> None:
    with tempfile.TemporaryDirectory() as work:
        check = ["java", "-jar", jar, "check", root, "--db", f"{work}/db", "--format", "json"]
        files = json.loads(subprocess.run(check, stdout=subprocess.PIPE, check=True).stdout)["files"]
    called = [Path(f["path"]) for f in files if any(p["kind"] == "lossy-source" for p in f["problems"])]
    found = Counter(path.parent.name for path in called)
    for name, count in sorted(Counter(Path(f["path"]).parent.name for f in files).items()):
        print(f"{name:8} {found[name]:4} of {count} called lossy-source")
    print(*(f"accused: {path}" for path in called if path.parent.name == "true"), sep="\n")


if __name__ == "__main__":
    folder = Path(sys.argv[2]).resolve()
    if not folder.exists():
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda job: build(folder, *job), enumerate(sys.argv[3:])))
    score(sys.argv[1], folder)
