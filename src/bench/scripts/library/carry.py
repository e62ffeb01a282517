#!/usr/bin/env python3
"""Checks with mutagen that each value of a copy arrives, is of a kind that is left behind, or keeps its copy.

    src/bench/scripts/bench CarryTrial FILES OUTPUT | carry.py

It shares no table with Reprise: a value has arrived if the written file has it under any name. Exits 0 if none is lost.
"""

import base64
import re
import sys
from collections import Counter
from collections.abc import Iterator

import mutagen
from mutagen import apev2, asf, flac, id3, mp3

Value = tuple[str, str | bytes]

# Loudness, gapless data, encoders, receipts and programs' private notes.
LEFT_BEHIND = re.compile(
    r"(?i).*(replaygain|mp3gain|r128|itun(norm|smpb|pgap|movi|es_cddb)|encod|fingerprint|wmfsdk|isvbr|deviceconformance|peakvalue"
    r"|averagelevel|mediaclass|mediafoundation|leakybucket|wmadrc|"
    r"waveformat|accuraterip|cdtoc).*|t(sse|enc|len|flt|siz|den|dtg|dly)|©too|pgap|rva[2d].*|mcdi|ufid:(?!http://musicbrainz).*"
    r"|priv:(wm/|www\.amazon).*|(ap|at|cn|cm|ge|pl|sf|ak)id|purd|wm/(wm.*id|uniquefileidentifier|provider.*|mcdi|tool.*|track)")
PLACEHOLDER = re.compile(r"(?i)|0+|false|track ?\d+|unknown( \w+)?|other|ripped by \S+|https?://[\w.]+|[0 ]+")


def of_frame(key: str, frame: id3.Frame) -> Iterator[Value]:
    if isinstance(frame, id3.POPM):
        yield "rating", str(frame.rating)
        yield key, str(getattr(frame, "count", 0))
    elif isinstance(frame, id3.TCON):
        yield from ((key, genre) for genre in frame.genres)
    elif isinstance(frame, id3.PairedTextFrame):
        yield from ((key, name) for _, name in frame.people)
    elif hasattr(frame, "text"):
        yield from ((key, str(text)) for text in (frame.text if isinstance(frame.text, list) else [frame.text]))
    else:
        yield key, next((getattr(frame, name) for name in ("data", "url") if hasattr(frame, name)), None) or str(getattr(frame, "count", frame))


def of_value(key: str, value: object) -> Iterator[Value]:
    if key.lower() == "metadata_block_picture":
        yield key, flac.Picture(base64.b64decode(str(value))).data
    elif isinstance(value, tuple):
        yield from ((key, str(number)) for number in value)
    elif isinstance(value, apev2.APETextValue):
        yield from ((key, text) for text in value)
    elif isinstance(value, apev2.APEBinaryValue):
        yield key, value.value.split(b"\0", 1)[-1]
    elif isinstance(value, asf.ASFBaseAttribute):
        yield key, value.value if isinstance(value.value, bytes) else str(int(value.value) if isinstance(value.value, bool) else value.value)
    else:
        yield key, bytes(value) if isinstance(value, bytes) else str(int(value) if isinstance(value, bool) else value)


def values(path: str) -> list[Value] | None:
    try:
        file = mutagen.File(path)
    except (mutagen.MutagenError, IndexError):
        return None
    if file is None:
        return None
    found: list[Value] = [("picture", picture.data) for picture in getattr(file, "pictures", [])]
    tags = [file.tags or {}]
    if isinstance(file, mp3.MP3) and file.tags and file.tags.version[0] == 2:
        # Of two dates the one in ID3v2 counts, but mutagen gives ID3v1's where the other is in an older frame.
        tags = [{**file.tags, **id3.ID3(path, load_v1=False)}]
    if not isinstance(file.tags, apev2.APEv2):
        try:
            tags.append(apev2.APEv2(path))
        except mutagen.MutagenError:
            pass
    for key, value in (item for tag in tags for item in tag.items()):
        for one in value if isinstance(value, list) else [value]:
            found += of_frame(key, one) if isinstance(one, id3.Frame) else of_value(key, one)
    return found


def text(value: str | bytes) -> str:
    return (value.decode(errors="replace") if isinstance(value, bytes) else value).strip(" \0")


def has_arrived(key: str, value: str | bytes, written: list[Value]) -> bool:
    texts = {text(other) for _, other in written}
    if "rating" in key.lower() or key == "rate":
        return any("rating" in name.lower() for name, _ in written)
    if isinstance(value, bytes) and any(isinstance(other, bytes) and len(other) > 16 and value.endswith(other) for _, other in written):
        return True
    if re.fullmatch(r"\d+(/\d+)?", text(value)):
        return {int(n) for n in text(value).split("/")} - {0} <= {int(n) for other in texts if re.fullmatch(r"\d+(/\d+)?", other) for n in other.split("/")}
    # A performer has the instrument after the name, and ID3 has a space where others have a T.
    return any(text(value) in (other, other.split(" (")[0], other.replace("T", " "), other.replace(" ", "T")) for other in texts)


if __name__ == "__main__":
    counts: Counter[str] = Counter()
    for line in sys.stdin:
        copy, state, rest = line.rstrip("\n").split("\t")
        own = values(copy) if state != "unreadable" else None
        counts[f"merges {state if own is not None else 'unreadable'}"] += 1
        written = values(rest) or [] if state == "written" else []
        for key, value in own or []:
            if state == "stays":
                fate = "keep their copy"
            elif has_arrived(key, value, written) and not LEFT_BEHIND.fullmatch(key):
                fate = "arrive"
            elif LEFT_BEHIND.fullmatch(key) or PLACEHOLDER.fullmatch(text(value)):
                fate = "are left behind"
            else:
                fate = "are lost"
                print(copy, rest, key, repr(value)[:80], sep="\t")
            counts[f"values {fate}"] += 1
    print(dict(sorted(counts.items())))
    sys.exit(1 if counts["values are lost"] else 0)
