#!/usr/bin/env python3
"""Build the library that scans are timed on: 5 hours of MP3, FLAC and AAC with few duplicates.

    mixed.py DIR

Needs Debian's ffmpeg and `apt-get update`; the recordings are Debian packages.
"""

import sys
from pathlib import Path

from make import CD, LEFT_OUT, duration, ffmpeg, unpack

PACKAGES = ["wesnoth-1.16-music", "singularity-music", "drascula-music", "warzone2100-music"]
SECONDS = 5 * 3600
SHORTEST_TRACK = 60
TRACKS_PER_DUPLICATE = 25
# Usual bitrates, with the encoders' quickest searches.
ENCODINGS = [
    ("mp3", "-b:a 256k -compression_level 7"),
    ("flac", "-sample_fmt s16"),
    ("m4a", "-b:a 192k -aac_coder fast"),
]


def build(root: Path) -> None:
    root.mkdir(parents=True)
    sources = (path for package in PACKAGES for path in unpack(package)
               if path.name not in LEFT_OUT and "_enhanced" not in path.name)
    total, tracks = 0.0, 0
    for source in sources:
        seconds = duration(source)
        if seconds < SHORTEST_TRACK:
            continue
        tracks += 1
        for copy in range(2 if tracks % TRACKS_PER_DUPLICATE == 0 else 1):
            extension, options = ENCODINGS[(tracks + copy) % len(ENCODINGS)]
            tags = f"-metadata title=Track{tracks} -metadata artist=Debian"
            ffmpeg([source], f"-vn {options} {tags}", CD, root / f"{tracks:03}.{extension}")
        total += seconds
        if total >= SECONDS:
            break
    print(f"{tracks} recordings, {total / 3600:.2f} hours in {root}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    build(Path(sys.argv[1]).resolve())
