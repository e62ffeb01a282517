#!/usr/bin/env python3
"""Build a test library of real music in which every relation between files is known.

    make.py DIR             writes DIR/music/ (the folder to scan) and DIR/truth.json
    make.py DIR --set 2     the same cases from other recordings, with another seed; also 3 to 7
    make.py DIR --hard      subtler edits and rougher copies

Needs Debian's ffmpeg and `apt-get update`; the recordings are Debian packages.
"""

import argparse
import json
import os
import random
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

# set: (packages of music, package of songs in stems)
SETS = {
    1: (["wesnoth-1.16-music", "drascula-music", "asc-music"], "fretsonfire-songs-muldjord"),
    2: (["warzone2100-music", "singularity-music"], "fretsonfire-songs-sectoid"),
    3: (["hedgewars-data", "hyperrogue-music"], "fretsonfire-songs-sectoid"),
    4: (["ufoai-music"], "fretsonfire-songs-sectoid"),
    5: (["planetblupi-music-ogg", "nexuiz-music"], "fretsonfire-songs-sectoid"),
    6: (["freedroidrpg-data", "xmoto-data"], "fretsonfire-songs-sectoid"),
    7: (["supertux-data"], "fretsonfire-songs-sectoid"),
}
SPEECH = "asterisk-core-sounds-en-wav"
# track30 shares passages with track1, so the two would not be strangers.
LEFT_OUT = {"track30.ogg", "silence.ogg"}
LONGEST_MASTER = 200

CD = "aformat=sample_fmts=fltp:sample_rates=44100:channel_layouts=stereo"
FLAC = ("flac", "-sample_fmt s16")
MP3 = ("mp3", "-b:a 128k")
VORBIS = ("ogg", "-q:a 3")

Encoding = tuple[str, str]

# case: (expected verdict, extension, encoder options, audio filter)
VARIANTS = {
    "wav": ("same-audio", "wav", "", ""),
    "alac": ("same-audio", "m4a", "-c:a alac", ""),
    "wavpack": ("same-audio", "wv", "", ""),
    "mp3 vbr": ("same-recording", "mp3", "-q:a 5", ""),
    "mp3 48k mono": ("same-recording", "mp3", "-b:a 48k -ac 1 -ar 22050", ""),
    "aac 96k": ("same-recording", "m4a", "-b:a 96k -aac_coder fast", ""),
    "opus 48k": ("same-recording", "opus", "-b:a 48k", ""),
    "vorbis q0": ("same-recording", "ogg", "-q:a 0", ""),
    "wma 128k": ("same-recording", "wma", "-b:a 128k", ""),
    "quieter": ("same-recording", *MP3, "volume=-12dB"),
    "half-frame offset": ("same-recording", *MP3, "adelay=62:all=1"),
    "silence before": ("same-recording", *VORBIS, "adelay=17300:all=1"),
    "silence after": ("same-recording", *MP3, "apad=pad_dur=45"),
    "trimmed ends": ("same-recording", *VORBIS, "atrim=start=0.8:end={end}"),
    "remaster": ("either", *MP3, "bass=g=5,treble=g=4,acompressor=ratio=4:makeup=2,alimiter"),
    "1% slow": ("either", *MP3, "asetrate=43659,aresample=44100"),
    "2% fast": ("either", *VORBIS, "asetrate=44982,aresample=44100"),
    "30 s excerpt": ("related", *MP3, "atrim=start=21.3:duration=30"),
    "cut-off download": ("related", *MP3, "atrim=end={fifth[4]}"),
    "radio edit": ("related", *VORBIS, "aselect='not(between(t,{fifth[2]},{fifth[3]}))',asetpts=N/SR/TB"),
}


def spliced(effect: str, start: float, seconds: float) -> str:
    """A filter graph that passes one stretch through an effect."""
    end = start + seconds
    return (f"asplit=3[a][b][c];[a]atrim=end={start}[x];"
            f"[b]atrim={start}:{end},asetpts=N/SR/TB,{effect}[y];"
            f"[c]atrim=start={end},asetpts=N/SR/TB[z];[x][y][z]concat=n=3:v=0:a=1")


HARD_VARIANTS = {
    "swapped channels": ("same-recording", *MP3, "pan=stereo|c0=c1|c1=c0"),
    "flipped polarity": ("same-recording", *VORBIS, "pan=stereo|c0=-1*c0|c1=-1*c1"),
    "mono mix": ("same-recording", *FLAC, "pan=mono|c0=0.5*c0+0.5*c1"),
    "mp3 64k": ("same-recording", "mp3", "-b:a 64k", ""),
    "opus 32k": ("same-recording", "opus", "-b:a 32k", ""),
    "aac 64k": ("same-recording", "m4a", "-b:a 64k -aac_coder fast", ""),
    "wma 64k": ("same-recording", "wma", "-b:a 64k", ""),
    "mp2": ("same-recording", "mp2", "-b:a 160k", ""),
    "ac-3": ("same-recording", "ac3", "-b:a 192k", ""),
    "30 dB quieter": ("same-recording", *FLAC, "volume=-30dB"),
    "reversed word": ("related", *MP3, spliced("areverse", 33.1, 0.4)),
    "ducked word": ("related", *MP3, spliced("volume=-10dB", 27.3, 0.4)),
    "filtered word": ("related", *MP3, spliced("equalizer=f=900:t=o:w=2:g=-15", 44.2, 0.4)),
    "0.1 s dropout": ("related", *MP3, spliced("volume=0", 38.4, 0.1)),
    "0.03 s dropout": ("related", *MP3, spliced("volume=0", 51.3, 0.03)),
    "0.05 s skip": ("related", *VORBIS, spliced("atrim=start=0.05", 47.7, 1)),
    "6 s off the start": ("related", *MP3, "atrim=start=6,asetpts=N/SR/TB"),
    "15 s excerpt": ("related", *MP3, "atrim=start=40.06:duration=15"),
    "0.2% fast": ("related", *MP3, "asetrate=44188,aresample=44100"),
    "2.5% slow": ("related", *MP3, "asetrate=42998,aresample=44100"),
    "3.4% fast": ("related", *VORBIS, "asetrate=45600,aresample=44100"),
    "PAL": ("related", *MP3, "asetrate=45983,aresample=44100"),
    "5% slow": ("related", *MP3, "asetrate=41895,aresample=44100"),
}


def ffmpeg(inputs: Iterable[Path], options: str, graph: str, out: Path) -> None:
    command = ["ffmpeg", "-nostdin", "-v", "error", "-y"]
    for path in inputs:
        command += ["-i", str(path)]
    if graph:
        command += ["-filter_complex", graph]
    subprocess.run([*command, "-map_metadata", "-1", *options.split(), str(out)], check=True)


def duration(path: Path) -> float:
    probe = ["ffprobe", "-v", "quiet", "-show_entries", "format=duration", "-of", "csv=p=0"]
    return float(subprocess.run([*probe, path], capture_output=True, text=True).stdout or 0)


def unpack(package: str) -> list[Path]:
    """Return the audio files of a Debian package, downloading it on first use."""
    root = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "reprise-recordings" / package
    if not (root / "done").exists():
        root.mkdir(parents=True, exist_ok=True)
        subprocess.run(["apt-get", "-qq", "download", package], cwd=root, check=True)
        subprocess.run(["dpkg-deb", "-x", next(root.glob("*.deb")), root], check=True)
        for archive in list(root.rglob("*.pk3")):
            shutil.unpack_archive(archive, root / "pk3", "zip")
        (root / "done").touch()
    audio = {".ogg", ".mp3", ".opus", ".wav"}
    return sorted(p for p in root.rglob("*") if p.suffix in audio and not p.is_symlink())


@dataclass
class File:
    path: Path
    case: str
    family: str  # files of one family can stand in for each other
    sources: set[str]  # recordings that can be heard in the file
    seconds: float = 0
    best: bool = False


@dataclass
class Library:
    root: Path
    rng: random.Random
    files: list[File] = field(default_factory=list)
    checks: list[tuple[str, str, File, File]] = field(default_factory=list)
    jobs: list[Callable[[], object]] = field(default_factory=list)

    def new(self, case: str, extension: str, sources: set[str], like: File | None = None) -> File:
        name = f"{self.rng.getrandbits(40):010x}"
        path = self.root / "music" / name[0] / f"{name}.{extension}"
        path.parent.mkdir(parents=True, exist_ok=True)
        self.files.append(File(path, case, like.family if like else name, sources))
        return self.files[-1]

    def render(self, case: str, inputs: list[File], graph: str, encoding: Encoding,
               like: File | None = None) -> File:
        file = self.new(case, encoding[0], set().union(*(i.sources for i in inputs)), like)
        self.jobs.append(lambda: ffmpeg([i.path for i in inputs], encoding[1], graph, file.path))
        return file

    def expect(self, verdict: str, original: File, other: File) -> None:
        self.checks.append((other.case, verdict, original, other))

    def flush(self) -> None:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda job: job(), self.jobs))
        self.jobs.clear()

    def write_truth(self) -> None:
        self.flush()
        files = {
            f.path.name: {"case": f.case, "family": f.family, "sources": sorted(f.sources),
                          "best": f.best}
            for f in self.files
        }
        checks = [
            {"case": case, "expect": verdict, "a": a.path.name, "b": b.path.name}
            for case, verdict, a, b in self.checks
        ]
        (self.root / "truth.json").write_text(json.dumps({"files": files, "checks": checks}, indent=1))


def source(path: Path) -> File:
    # An "_enhanced" track reworks its namesake, so the two are no strangers.
    piece = path.stem.removesuffix("_enhanced")
    name = piece if piece.startswith(("track", "menu")) and "warzone" in str(path) else f"{path.parent.name}/{path.name}"
    return File(path, "source", "", {name}, duration(path))


def add_masters(library: Library, paths: Iterable[Path]) -> list[File]:
    masters = []
    # Thousands of sound effects are not worth a probe each.
    for original in map(source, (path for path in paths if path.stat().st_size > 300_000)):
        if original.seconds >= 70:
            master = library.render("master", [original], f"{CD},atrim=end={LONGEST_MASTER}", FLAC)
            master.seconds, master.best = min(original.seconds, LONGEST_MASTER), True
            masters.append(master)
    library.flush()
    library.rng.shuffle(masters)
    return masters


def add_variant(library: Library, master: File, case: str, variant: tuple[str, ...]) -> None:
    verdict, extension, options, graph = variant
    graph = graph.format(end=master.seconds - 1, fifth=[master.seconds * n / 5 for n in range(5)])
    like = None if verdict == "related" else master
    file = library.render(case, [master], graph, (extension, options), like)
    file.best = verdict == "same-audio"
    library.expect(verdict, master, file)


def add_exact_copies(library: Library, masters: list[File], variants: dict, repeats: int) -> None:
    """Each takes masters out of the list, so that nothing weaker joins their groups."""
    for _ in range(repeats):
        master = masters.pop()
        copy = library.new("file copy", "flac", master.sources, master)
        shutil.copy(master.path, copy.path)
        copy.best = True
        library.expect("identical", master, copy)

        master = masters.pop()
        copy = library.render("other tags", [master], "", ("flac", "-c copy -metadata title=B"), master)
        copy.best = True
        library.expect("same-audio", master, copy)

        for case, variant in variants.items():
            if variant[0] == "same-audio":
                add_variant(library, masters.pop(), case, variant)


def add_fake_lossless(library: Library, master: File) -> None:
    """A low-bitrate MP3 converted to a 24-bit FLAC: the biggest file, and the worst."""
    file = library.new("fake lossless", "flac", master.sources, master)
    step = library.root / f"{file.path.stem}.mp3"

    def job() -> None:
        ffmpeg([master.path], "-b:a 96k", "", step)
        ffmpeg([step], "-sample_fmt s32 -ar 48000", "", file.path)
        step.unlink()

    library.jobs.append(job)
    library.expect("same-recording", master, file)


def add_voice_over(library: Library, master: File, voice: File) -> None:
    """Speech over 20 s of an otherwise unchanged track, at the music's own level."""
    gain = level(master.path, 35, 20) - level(voice.path, 0, 20)
    graph = (f"[1]{CD},atrim=end=20,volume={gain}dB,adelay=35000:all=1[v];"
             "[0][v]amix=duration=first:normalize=0")
    library.expect("related", master, library.render("voice-over", [master, voice], graph, MP3))


def add_censored(library: Library, master: File) -> None:
    """Three 0.6 s stretches muted, as in a clean edit."""
    spots = "+".join(f"between(t,{t},{t + 0.6})" for t in (22, 41.5, 58))
    graph = f"asetnsamples=256,volume=0:enable='{spots}'"
    library.expect("related", master, library.render("censored", [master], graph, MP3))


def add_mix(library: Library, parts: list[File]) -> None:
    graph = "[0][1]acrossfade=d=6[a];[a][2]acrossfade=d=6"
    mix = library.render("inside a mix", parts, graph, VORBIS)
    for part in parts:
        library.expect("related", part, mix)


def add_stems(library: Library, paths: list[Path]) -> None:
    """A song with and without its lead guitar."""
    for path in (p for p in paths if p.name == "song.ogg"):
        backing, lead = source(path), source(path.with_name("guitar.ogg"))
        backing.sources = lead.sources = {"stems"}
        full = library.render("full mix", [backing, lead], f"amix=normalize=0,volume=0.6,{CD}", MP3)
        library.expect("related", full, library.render("lead removed", [backing], CD, MP3))


def add_lookalikes(library: Library, masters: list[File], voices: list[File]) -> None:
    """Different audio that tempts a matcher: one jingle, one set of tags, silence, one voice."""
    jingle, *bodies = masters
    tags = ("mp3", "-b:a 128k -metadata title=Intro -metadata artist=Unknown")
    recipes = [
        ("shared intro", [[jingle, b] for b in bodies], MP3,
         "[0]atrim=end=20[j];[1]atrim=start=10:end=60,asetpts=N/SR/TB[b];[j][b]concat=v=0:a=1"),
        ("shared silence", [[b] for b in bodies], FLAC,
         "atrim=start=30:end=42,asetpts=N/SR/TB,adelay=40000:all=1,apad=pad_dur=60"),
        ("shared tags", [[b] for b in bodies], tags, "atrim=start=25:end=65,asetpts=N/SR/TB"),
        ("shared voice", [[v] for v in voices], MP3, "atrim=end=15"),
    ]
    for case, inputs, encoding, graph in recipes:
        files = [library.render(case, i, graph, encoding) for i in inputs]
        for a, b in zip(files, files[1:]):
            library.expect("apart", a, b)


def add_short_sounds(library: Library, words: list[File]) -> None:
    """Sounds too short for a fingerprint: all different, half of them also stored as FLAC."""
    files = [library.render("short sounds", [w], "", ("wav", "")) for w in words]
    for a, b in zip(files, files[1:]):
        library.expect("apart", a, b)
    for word, file in list(zip(words, files))[::2]:
        copy = library.render("short sound as flac", [word], "", FLAC, file)
        library.expect("same-audio", file, copy)


def level(path: Path, start: float, seconds: float) -> float:
    command = ["ffmpeg", "-nostdin", "-ss", str(start), "-t", str(seconds), "-i", str(path),
               "-af", "volumedetect", "-f", "null", "-"]
    log = subprocess.run(command, capture_output=True, text=True).stderr
    return float(log.split("mean_volume:")[1].split()[0])


def build(root: Path, seed: int, music: list[str], stems: str, variants: dict, repeats: int,
          left_out: set[str]) -> None:
    if (root / "music").exists():
        sys.exit(f"{root / 'music'} exists already: remove it or name another folder")
    library = Library(root, random.Random(seed))
    paths = [p for package in music for p in unpack(package) if p.name not in left_out]
    masters = add_masters(library, paths)
    speech = unpack(SPEECH)
    voices = [source(p) for p in sorted(speech, key=lambda p: -p.stat().st_size)[:6]]

    add_exact_copies(library, masters, variants, min(2, repeats))
    add_lookalikes(library, library.rng.sample(masters, 6), voices)
    add_short_sounds(library, [source(p) for p in speech if p.parent.name == "digits"][:12])
    add_stems(library, unpack(stems))
    for case, variant in variants.items():
        if variant[0] != "same-audio":
            for master in library.rng.sample(masters, repeats):
                add_variant(library, master, case, variant)
    for add in (add_fake_lossless, add_censored):
        for master in library.rng.sample(masters, repeats):
            add(library, master)
    for master, voice in zip(library.rng.sample(masters, repeats), voices):
        add_voice_over(library, master, voice)
    for _ in range(2):
        add_mix(library, library.rng.sample(masters, 3))
    library.write_truth()
    print(f"{len(library.files)} files, {len(library.checks)} checks in {root}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("dir", type=Path)
    parser.add_argument("--set", type=int, choices=SETS, default=1)
    parser.add_argument("--hard", action="store_true")
    parser.add_argument("--seed", type=int)
    parser.add_argument("--short", action="store_true", help="each case once, on 75 s of a few recordings")
    options = parser.parse_args()
    music, stems = SETS[options.set]
    if options.short:
        music, LONGEST_MASTER = ["drascula-music"], 75
    build(options.dir.resolve(), options.seed or options.set, music, stems,
          HARD_VARIANTS if options.hard else VARIANTS, 1 if options.short else 6, LEFT_OUT if options.set == 1 else set())
