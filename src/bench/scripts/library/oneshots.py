#!/usr/bin/env python3
"""Scores the search for copies of short sounds, among real drum kits and samples.

    oneshots.py JAR DIR FOLDER... [--seed N]     builds the files in DIR unless they are there, and scans them

Each sound of 0.1 to 12 s in the folders gets one copy, in an encoding that the seed picks. Needs ffmpeg.
"""

import argparse
import json
import os
import random
import shutil
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ENCODINGS = {
    "mp3-128": ".mp3 -b:a 128k",
    "mp3-v2": ".mp3 -q:a 2",
    "vorbis": ".ogg -q:a 4",
    "aac": ".m4a -b:a 160k",
    "48k": ".wav -ar 48000",
    "32k": ".flac -ar 32000 -sample_fmt s16",
}


def add(root: Path, number: int, sound: Path, kind: str) -> None:
    extension, *options = ENCODINGS[kind].split()
    folder = root / f"s{number:04}"
    folder.mkdir(parents=True)
    copy = ["ffmpeg", "-nostdin", "-v", "quiet", "-i", sound, "-vn", *options, folder / f"{kind}{extension}"]
    if subprocess.run(copy).returncode:
        shutil.rmtree(folder)
    else:
        shutil.copy(sound, folder / f"original {sound.parent.name} {sound.name}")


def score(jar: str, root: Path) -> None:
    with tempfile.TemporaryDirectory() as work:
        scan = ["java", "-jar", jar, "scan", root, "--db", f"{work}/db", "--format", "json"]
        report = json.loads(subprocess.run(scan, stdout=subprocess.PIPE, check=True).stdout)
    (root / "report.json").write_text(json.dumps(report, indent=1))
    found, marked = Counter(), Counter()
    for group in report["groups"]:
        files = {Path(f["path"]): f for f in group["files"]}
        originals = {path.parent: path for path in files if path.name.startswith("original")}
        for path, file in files.items():
            if path.parent in originals and path != originals[path.parent]:
                found[path.stem] += 1
                marked[path.stem] += not file["protected"] and file["path"] != group["keep"]
        for path in originals.values():
            if Path(group["keep"]).stem in ENCODINGS and not files[path]["protected"]:
                print("original marked:", path.relative_to(root), "for", Path(group["keep"]).name)
        if len({path.parent for path in files}) > 1:
            print("several sounds:", *sorted(path.relative_to(root) for path in files), sep="\n  ")
    made = Counter(path.stem for path in root.glob("s*/*") if path.stem in ENCODINGS)
    for kind in [*ENCODINGS, "all"]:
        total = [sum(count.values()) if kind == "all" else count[kind] for count in (found, made, marked)]
        print(f"{kind:8} found {total[0]} of {total[1]}, marked {total[2]}")


def seconds(path: Path) -> float:
    probe = ["ffprobe", "-v", "quiet", "-show_entries", "format=duration", "-of", "csv=p=0", path]
    return float(subprocess.run(probe, capture_output=True, text=True).stdout.replace("N/A", "0") or 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("jar")
    parser.add_argument("dir", type=Path)
    parser.add_argument("folders", type=Path, nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    target = options.dir.resolve()
    if not target.exists():
        rng = random.Random(options.seed)
        sounds = sorted(p for f in options.folders for p in f.rglob("*") if p.suffix in {".wav", ".flac", ".ogg", ".aiff"})
        jobs = [(number, sound, rng.choice(list(ENCODINGS))) for number, sound in enumerate(sounds)]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda job: 0.1 <= seconds(job[1]) <= 12 and add(target, *job), jobs))
    score(options.jar, target)
