#!/usr/bin/env python3
"""What the search for names costs: times scans of a library alone, and beside 100,000 other files and 20 GB of video.

    others.py JAR MUSIC DIR     makes the other files in DIR unless they are there. Needs ffmpeg, and Linux for the bytes read.
"""

import gzip
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FILES, VIDEOS = 100_000, 10
# A share of the files, and their usual size in bytes.
KINDS = {"jpg": (35, 8000), "txt": (15, 3000), "html": (10, 10_000), "xml": (10, 5000), "json": (10, 3000),
         "log": (5, 6000), "dat": (10, 10_000), "gz": (5, 10_000)}


def build(root: Path) -> None:
    rng = random.Random(1)
    words = ["".join(rng.choices("abcdefghijklmnopqrstuvwxyz", k=rng.randint(2, 9))) for _ in range(5000)]
    text = "".join(word + rng.choice(["  ", " ", " ", ". ", ",\n", "/"]) for word in rng.choices(words, k=400_000)).encode()
    for n, kind in enumerate(rng.choices(list(KINDS), [share for share, _ in KINDS.values()], k=FILES)):
        size, start = int(KINDS[kind][1] * rng.lognormvariate(0, 0.8)), rng.randrange(1_000_000)
        data = rng.randbytes(size) if kind in ("jpg", "dat") else text[start:start + size]
        file = root / f"{n // 2000}" / f"{n // 50}" / f"{n}.{kind}"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(gzip.compress(data, 1) if kind == "gz" else data)
    for n in range(VIDEOS):
        video = root / f"film {n}.mkv"
        subprocess.run(["ffmpeg", "-nostdin", "-v", "error", "-f", "lavfi", "-i", "testsrc=d=2", video], check=True)
        os.truncate(video, 2_000_000_000 + n)


def bytes_read() -> int:
    return int(Path("/proc/self/io").read_text().split()[1])


def scan(label: str, jar: str, database: str, *folders: object) -> None:
    start, before = time.monotonic(), bytes_read()
    subprocess.run(["java", "-jar", jar, "scan", *map(str, folders), "--db", database], capture_output=True, check=True)
    print(f"{label:36}{time.monotonic() - start:6.1f} s {(bytes_read() - before) / 1e6:7.0f} MB read", flush=True)


def main(jar: str, music: Path, others: Path) -> None:
    if not others.exists():
        build(others)
    for file in [*music.rglob("*"), *others.rglob("*")]:
        if file.is_file() and file.suffix != ".mkv":
            file.read_bytes()
    with tempfile.TemporaryDirectory() as work:
        for label, folders in {"alone": [music], "with the others": [music, others]}.items():
            scan(f"first scan, {label}", jar, f"{work}/{label}", *folders)
            # A rescan in which nothing has changed would not search at all.
            Path(work, "new").mkdir(exist_ok=True)
            scan(f"rescan, {label}", jar, f"{work}/{label}", *folders, Path(work, "new"))


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
