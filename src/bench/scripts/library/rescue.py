#!/usr/bin/env python3
"""Checks the files that RescueTrial wrote against their originals, as mutagen reads the two.

    cp -r ORIGINALS COPY && src/bench/scripts/bench RescueTrial COPY | rescue.py ORIGINALS COPY

Exits 0 if every rescued file has each of its old tags, and every other file its old bytes.
"""

import sys
from collections import Counter
from pathlib import Path

import mutagen
import mutagen.apev2


def tags(path: Path) -> dict[str, str] | None:
    try:
        file = mutagen.File(path)
    except (mutagen.MutagenError, IndexError):
        return None
    if file is None:
        return None
    found = {f"picture {n}": repr(picture.data) for n, picture in enumerate(getattr(file, "pictures", []))}
    found |= {f"chapter {n}": f"{c.start} {c.title}" for n, c in enumerate(getattr(file, "chapters", None) or [])}
    for key in file.tags.keys() if file.tags else []:
        value = file.tags[key]
        # The encoding in which a text is stored is no part of it.
        found[key] = repr([str(text) for text in value.text] if hasattr(value, "text") else value)
    try:
        found |= {f"APE {key}": repr(value) for key, value in mutagen.apev2.APEv2(path).items()}
    except mutagen.MutagenError:
        pass
    return found


def outcome(state: str, before: Path, after: Path) -> str:
    if state != "rescued":
        return state if before.read_bytes() == after.read_bytes() else "HARMED: its bytes changed"
    old, new = tags(before), tags(after)
    if old is None:
        return "rescued, but mutagen cannot read the original"
    if new is None:
        return "HARMED: mutagen cannot read it"
    lost = [key for key in old if new.get(key) != old[key]]
    return f"HARMED: {lost}" if lost else "rescued" if len(new) > len(old) else "rescued into a tag that mutagen does not read"


if __name__ == "__main__":
    counts: Counter[str] = Counter()
    for line in sys.stdin:
        name, state, *cause = line.rstrip("\n").split("\t")
        result = outcome(state, Path(sys.argv[1], name), Path(sys.argv[2], name))
        counts[result.split(":")[0]] += 1
        if result not in ("rescued", "unreadable"):
            print(name, result, *cause, sep="\t")
    print(dict(counts))
    sys.exit(1 if counts["HARMED"] else 0)
