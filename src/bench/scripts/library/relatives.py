#!/usr/bin/env python3
"""Scores the relations that are hardest to get right. Needs ffmpeg and numpy.

    relatives.py JAR DIR strangers PIECE...          clips of 20 s at six pitches; none of different pieces may be related
    relatives.py JAR DIR speeds PIECE...             each piece beside an MP3 that plays up to 16 % faster or slower
    relatives.py JAR DIR voices SPEECH_DIR PIECE...  each piece beside itself under unbroken speech, 0 to 12 dB louder

The files are built in DIR unless they are there.
"""

import json
import random
import subprocess
import sys
import tempfile
import wave
from collections import Counter
from pathlib import Path

import numpy as np

RATE, CLIP_SECONDS, SHORTEST_SECONDS = 11025, 20, 60
SEMITONES = (-9, -6, -3, 0, 3, 6)


def decode(path: object, rate: int = RATE) -> np.ndarray:
    command = ["ffmpeg", "-nostdin", "-v", "error", "-i", str(path), "-vn", "-ac", "1", "-ar", str(rate), "-f", "f32le", "-"]
    return np.frombuffer(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout, "<f4")


def write(path: Path, samples: np.ndarray, rate: int) -> None:
    with wave.open(str(path), "wb") as out:
        out.setparams((1, 2, rate, 0, "NONE", ""))
        out.writeframes((np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes())


def as_mp3(wav: Path) -> None:
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", "-i", wav, "-ar", "22050", "-b:a", "64k", wav.with_suffix(".mp3")], check=True)
    wav.unlink()


def build(root: Path, kind: str, pieces: list[str]) -> None:
    rng = random.Random(1)
    if kind == "voices":
        spoken = sorted(Path(pieces.pop(0)).rglob("*.wav"), key=lambda path: -path.stat().st_size)[:24]
        speech = np.concatenate([decode(path, 2 * RATE) for path in spoken])
    for number, piece in enumerate(pieces):
        folder = root / f"{number:03} {Path(piece).stem}"
        folder.mkdir(parents=True)
        if kind == "strangers":
            sound = decode(piece)
            for semitones in SEMITONES:
                rate = round(RATE * 2 ** (semitones / 12))
                for start in range(0, len(sound) - CLIP_SECONDS * rate, CLIP_SECONDS * rate):
                    write(folder / f"{semitones} {start}.wav", sound[start:start + CLIP_SECONDS * rate], rate)
            continue
        sound = decode(piece, 2 * RATE)[:(SHORTEST_SECONDS + 2 * number) * 2 * RATE] / 2
        write(folder / "original.wav", sound, 2 * RATE)
        if kind == "speeds":
            percent = rng.choice((-1, 1)) * rng.uniform(0.5, 16)
            copy = folder / f"{'up to 5' if abs(percent) <= 5 else 'over 5'} %.wav"
            write(copy, sound, round(2 * RATE * (1 + percent / 100)))
        else:
            decibels = (0, 6, 12)[number % 3]
            voice = np.resize(np.roll(speech, rng.randrange(len(speech))), len(sound))
            mix = sound + voice * sound.std() / voice.std() * 10 ** (decibels / 20)
            copy = folder / f"voice at {decibels:+} dB.wav"
            write(copy, mix / max(1, np.abs(mix).max()), 2 * RATE)
        as_mp3(copy)


def score(jar: str, root: Path) -> None:
    with tempfile.TemporaryDirectory() as work:
        scan = ["java", "-jar", jar, "scan", root, "--db", f"{work}/db", "--format", "json"]
        report = json.loads(subprocess.run(scan, stdout=subprocess.PIPE, check=True).stdout)
    pairs = [(r["kind"], Path(r["a"]), Path(r["b"])) for r in report["related"]]
    pairs += [("duplicate", Path(g["keep"]), Path(f["path"])) for g in report["groups"] for f in g["files"][1:]]
    kinds = {a.parent: kind for kind, a, b in pairs if a.parent == b.parent}
    outcomes = Counter((copy.stem, kinds.get(copy.parent, "missed")) for copy in root.glob("*/*.mp3"))
    for (case, kind), count in sorted(outcomes.items()):
        print(f"{case:16} {kind:10} {count}")
    # The files with a voice share its speech.
    strangers = [(kind, a, b) for kind, a, b in pairs if a.parent != b.parent and "voice" not in a.name + b.name]
    print(f"{report['stats']['files']} files; related across pieces:", dict(Counter(
        (kind, *sorted((a.parent.name, b.parent.name))) for kind, a, b in strangers)))


if __name__ == "__main__":
    target = Path(sys.argv[2]).resolve()
    if not target.exists():
        build(target, sys.argv[3], sys.argv[4:])
    score(sys.argv[1], target)
