#!/usr/bin/env python3
"""Takes a library that a real program made through a clean-up, an upgrade and an undo, and asks that program what it has.

    players.py JAR DIR PROGRAM...     beets, mpd, rhythmbox, strawberry, mixxx, or cues for Mixxx's cue points by format

Needs Debian's ffmpeg and python3-numpy, and the programs; MPD also mpc. Those with a window need xvfb, xdotool, dbus-x11,
libglib2.0-bin and GStreamer's plugins, and run in a network namespace of their own, which takes root. Exits 0 if all holds.
"""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote

import numpy as np

RATE = 44100
COPY, HEIR = "Loose/b.mp3", "Loose/a.flac"
OLD, NEW = (f"Album/02 Café & Co; [it's] #+1, 100% (^=@!?~).{extension}" for extension in ("mp3", "flac"))
BETTER, OTHER = "Downloads/better.flac", "Album/01.mp3"
STARS, PLAYS, LIST = {COPY: 4, OLD: 3}, {COPY: 2, HEIR: 1, OLD: 1}, [COPY, OTHER, OLD, HEIR]


@dataclass
class Shown:
    stars: dict[str, float]
    plays: dict[str, int]
    playlist: list[str]
    missing: list[str]


def song(seed: int) -> bytes:
    """A second of silence, and then plucked notes over a drum."""
    random, sound = np.random.default_rng(seed), np.zeros((22 * RATE, 2))
    times = np.arange(RATE)[:, None] / RATE
    for start in range(RATE, 20 * RATE, RATE // 4):
        pitch = 110 * 2 ** (random.integers(0, 36) / 12)
        note = sum(np.sin(2 * np.pi * pitch * k * times) / k for k in range(1, 12)) * np.exp(-5 * times) * random.uniform(0.3, 1, 2)
        sound[start : start + RATE] += 0.15 * note + 0.05 * random.normal(size=(RATE, 2)) * np.exp(-30 * times)
    return (sound * 32767).astype("<i2").tobytes()


def until(holds: Callable[[], object], seconds: float = 90) -> None:
    end = time.monotonic() + seconds
    while not holds():
        if time.monotonic() > end:
            raise TimeoutError("the program did not get there")
        time.sleep(0.3)


class Home:
    """A user with one program."""

    listed = True

    def __init__(self, jar: str, home: Path) -> None:
        shutil.rmtree(home, ignore_errors=True)
        self.jar, self.home, self.music = jar, home, home / "Music"
        self.env = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")} | {"HOME": str(home), "LC_ALL": "C.UTF-8"}
        self.write(".asoundrc", "pcm.!default { type null }\n")

    def write(self, name: str, text: str) -> None:
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_text(text)

    def run(self, *words: object, check: bool = True) -> str:
        done = subprocess.run([*map(str, words)], env=self.env, capture_output=True, text=True, timeout=300)
        if check and done.returncode:
            raise RuntimeError(f"{words}: {done.stdout}{done.stderr}")
        return done.stdout

    def reprise(self, *words: object, check: bool = True) -> str:
        return self.run("java", f"-Duser.home={self.home}", "-jar", self.jar, *words, check=check)

    def encode(self, seed: int, name: str, *options: str) -> None:
        (self.music / name).parent.mkdir(parents=True, exist_ok=True)
        subprocess.run(["ffmpeg", "-v", "error", "-f", "s16le", "-ar", str(RATE), "-ac", "2", "-i", "-", *options,
                        "-metadata", f"title=Song {seed}", "-metadata", "artist=Band", self.music / name], input=song(seed), check=True)

    def name(self, location: str) -> str:
        return (unquote(location[7:]) if location.startswith("file://") else location).removeprefix(f"{self.music}/")

    def sql(self, file: str, query: str, *values: object) -> list[tuple]:
        with closing(sqlite3.connect(self.home / file, timeout=30)) as database, database:
            return database.execute(query, values).fetchall()

    @contextmanager
    def process(self, *words: object) -> Iterator[subprocess.Popen]:
        with open(self.home / "programs.log", "a") as log:
            process = subprocess.Popen([*map(str, words)], env=self.env, stdout=log, stderr=log)
        try:
            yield process
        finally:
            process.terminate()
            process.wait(30)

    @contextmanager
    def window(self, *words: object) -> Iterator[subprocess.Popen]:
        display, bus = self.home / "display", self.home / "bus"
        display.unlink(missing_ok=True)
        with self.process("sh", "-c", 'exec Xvfb -displayfd 3 -screen 0 1280x800x24 3>"$0"', display):
            until(lambda: display.exists() and display.read_text())
            self.env |= {"DISPLAY": f":{display.read_text().strip()}", "DBUS_SESSION_BUS_ADDRESS": f"unix:path={bus}", "NO_AT_BRIDGE": "1"}
            with self.process("unshare", "--net", "dbus-daemon", "--session", f"--address=unix:path={bus}"):
                until(bus.exists)
                with self.process("unshare", "--net", *words) as program:
                    yield program

    def call(self, service: str, path: str, method: str, *arguments: str, check: bool = True) -> str:
        return self.run("gdbus", "call", "--session", "-d", service, "-o", path, "-m", method, *arguments, check=check)

    def running(self) -> AbstractContextManager[None]:
        raise NotImplementedError

    def make(self) -> None:
        raise NotImplementedError

    def show(self) -> Shown:
        raise NotImplementedError

    def trial(self) -> dict[str, bool]:
        self.encode(1, HEIR)
        self.encode(1, COPY)
        for number, name in enumerate((OTHER, OLD, "Album/03.mp3"), 1):
            self.encode(number + 1, name, "-metadata", "album=Album", "-metadata", f"track={number}")
        self.make()
        before = self.show()
        self.encode(3, BETTER)
        with self.running():
            self.reprise("scan", self.music)
            refusal = self.reprise("clean", "--upgrade", "--yes", check=False)
        stayed = (self.music / COPY).exists() and (self.music / OLD).exists()
        self.reprise("scan", self.music)
        done = self.reprise("clean", "--upgrade", "--yes")
        gone = not (self.music / COPY).exists() and not (self.music / OLD).exists()
        after = self.show()
        self.reprise("undo", re.findall(r"undo (\d+)", done)[-1])
        (self.music / BETTER).unlink()
        undone = self.show()
        print(before, after, undone, sep="\n")
        return {
            "it made the library": before == Shown(STARS, PLAYS, LIST * self.listed, []),
            "while it runs, the copies stay and Reprise says to close it": stayed and "Close " in refusal,
            "once it is closed, they go": gone,
            "it has every rating, play and place, and misses nothing":
                after == Shown({HEIR: 4, NEW: 3}, {HEIR: 3, NEW: 1}, [HEIR, OTHER, NEW, HEIR] * self.listed, []),
            "after undo it shows the old state": undone == before,
        }


class Beets(Home):
    listed = False

    def make(self) -> None:
        self.write(".config/beets/config.yaml", f"directory: {self.music}\nplugins: []\nimport:\n  duplicate_action: keep\n")
        self.run("beet", "import", "-A", "-C", "-W", "-q", self.music)
        for field, values in ("rating", STARS), ("play_count", PLAYS):
            for name, value in values.items():
                self.run("beet", "modify", "-y", "-W", "-M", f"path:{self.music / name}", f"{field}={value}")

    @contextmanager
    def running(self) -> Iterator[None]:
        with subprocess.Popen(["beet", "remove", "Song"], env=self.env | {"PYTHONUNBUFFERED": "1"}, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as asking:
            asking.stdout.readline()
            yield
            asking.communicate(b"n\n")

    def show(self) -> Shown:
        rows = [line.split("|") for line in self.run("beet", "ls", "-f", "$path|$rating|$play_count").splitlines()]
        numbers = lambda column: {self.name(row[0]): int(row[column]) for row in rows if row[column].isdigit()}
        return Shown(numbers(1), numbers(2), [], re.findall("deleted", self.run("beet", "update", "--pretend", "-M")))


class Mpd(Home):
    @contextmanager
    def running(self) -> Iterator[None]:
        self.env["MPD_HOST"] = f"{self.home}/socket"
        with self.process("mpd", "--no-daemon", self.home / ".config/mpd/mpd.conf"):
            until(lambda: self.run("mpc", "status", check=False))
            self.run("mpc", "update", "--wait")
            yield

    def make(self) -> None:
        data = self.home / ".config/mpd"
        self.write(".config/mpd/mpd.conf", f'music_directory "{self.music}"\nplaylist_directory "{data}"\ndb_file "{data}/database"\n'
                   f'sticker_file "{data}/sticker.sql"\nbind_to_address "{self.home}/socket"\nzeroconf_enabled "no"\n'
                   'audio_output {\n type "null"\n name "none"\n}\n')
        with self.running():
            for sticker, values in ("rating", STARS), ("playCount", PLAYS):
                for name, value in values.items():
                    self.run("mpc", "sticker", name, "set", sticker, value)
            for name in LIST:
                self.run("mpc", "add", name)
            self.run("mpc", "save", "Night")

    def show(self) -> Shown:
        with self.running():
            found = lambda sticker: {name: int(value) for name, value in re.findall(r"(.*): \w+=(\d+)", self.run("mpc", "sticker", "", "find", sticker))}
            self.run("mpc", "load", "Night")
            saved, playable = (self.run("mpc", "-f", "%file%", "playlist", *name).splitlines() for name in (["Night"], []))
            return Shown(found("rating"), found("playCount"), playable, [name for name in saved if name not in playable])


class Rhythmbox(Home):
    def ask(self, part: str, method: str, *arguments: str, check: bool = True) -> str:
        return self.call("org.gnome.Rhythmbox3", f"/org/gnome/Rhythmbox3/{part}", f"org.gnome.Rhythmbox3.{part}.{method}", *arguments, check=check)

    def uri(self, name: str) -> str:
        return '"file://' + quote(str(self.music / name), safe="/!$&'()*+,=:@") + '"'

    @contextmanager
    def running(self, *files: Path) -> Iterator[None]:
        with self.window("rhythmbox", *files) as program:
            until(lambda: "org.gnome.Rhythmbox3" in self.call("org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames"))
            until(lambda: self.ask("RhythmDB", "GetEntryProperties", self.uri(OTHER), check=False))
            time.sleep(4)
            yield
            self.run("rhythmbox-client", "--no-start", "--quit")
            program.wait(60)

    def make(self) -> None:
        self.env["GSETTINGS_BACKEND"] = "keyfile"
        self.write(".config/glib-2.0/settings/keyfile", "[org/gnome/rhythmbox/rhythmdb]\nmonitor-library=false\n")
        with self.running(*self.music.rglob("*.*")):
            for name, stars in STARS.items():
                self.ask("RhythmDB", "SetEntryProperties", self.uri(name), f"{{'rating': <{stars}.0>}}")
            for name, plays in PLAYS.items():
                for count in range(1, plays + 1):
                    self.run("rhythmbox-client", "--play-uri", self.uri(name).strip('"'))
                    time.sleep(1)
                    self.run("rhythmbox-client", "--seek", 19)
                    until(lambda: re.search(f"'play-count': <\\w+ {count}>", self.ask("RhythmDB", "GetEntryProperties", self.uri(name))))
                    self.run("rhythmbox-client", "--stop")
            # A song can be in one of its playlists only once.
            for playlist, names in ("Night", LIST[:3]), ("Rest", LIST[3:]):
                self.ask("PlaylistManager", "CreatePlaylist", playlist)
                for name in names:
                    self.ask("PlaylistManager", "AddToPlaylist", playlist, self.uri(name))

    def show(self) -> Shown:
        with self.running():
            entries = {name: self.ask("RhythmDB", "GetEntryProperties", self.uri(name), check=False) for name in (COPY, HEIR, OLD, NEW)}
            places = []
            for playlist in "Night", "Rest":
                self.ask("PlaylistManager", "ExportPlaylist", playlist, f"'file://{self.home}/out.m3u'", "true")
                places += [self.name(line).removeprefix("Music/") for line in (self.home / "out.m3u").read_text().splitlines() if line[0] != "#"]
        numbers = lambda key: {name: float(n) for name, text in entries.items() for n in re.findall(f"'{key}': <(?:uint\\d+ )?([\\d.]+)>", text) if float(n)}
        return Shown(numbers("rating"), numbers("play-count"), places, [name for name, text in entries.items() if "'hidden': <true>" in text])


class Strawberry(Home):
    FILE = ".local/share/strawberry/strawberry/strawberry.db"

    def ask(self, method: str, *arguments: str, check: bool = True) -> str:
        return self.call("org.mpris.MediaPlayer2.strawberry", "/org/mpris/MediaPlayer2", method, *arguments, check=check)

    def property(self, name: str) -> str:
        return self.ask("org.freedesktop.DBus.Properties.Get", "org.mpris.MediaPlayer2.Player", name, check=False)

    @contextmanager
    def running(self) -> Iterator[None]:
        with self.window("strawberry") as program:
            until(lambda: self.property("PlaybackStatus"))
            time.sleep(6)
            yield
            self.ask("org.mpris.MediaPlayer2.Quit", check=False)
            program.wait(60)

    def make(self) -> None:
        self.write(".config/strawberry/strawberry.conf", "[Backend]\noutput=fakesink\n[Collection]\nsong_tracking=false\nmark_songs_unavailable=true\n")
        with self.running():
            pass
        self.sql(self.FILE, "INSERT INTO directories VALUES (?, 1)", str(self.music))
        with self.running():
            until(lambda: len(self.sql(self.FILE, "SELECT 1 FROM songs")) == 5)
            self.run("strawberry", "--create", "Night", *(self.music / name for name in LIST))
            until(lambda: len(self.sql(self.FILE, "SELECT 1 FROM playlist_items")) == len(LIST))
        # It takes neither from the command line.
        for rowid, url in self.sql(self.FILE, "SELECT rowid, CAST(url AS TEXT) FROM songs"):
            name = self.name(url)
            self.sql(self.FILE, "UPDATE songs SET rating = ?, playcount = ? WHERE rowid = ?", STARS.get(name, -5) / 5, PLAYS.get(name, 0), rowid)

    def show(self) -> Shown:
        """As it has left its library after its own scan at the start."""
        with self.running():
            pass
        songs = self.sql(self.FILE, "SELECT CAST(url AS TEXT), round(rating * 5), playcount, unavailable FROM songs WHERE url NOT LIKE '%better%'")
        places = self.sql(self.FILE, "SELECT CAST(ifnull(songs.url, place.url) AS TEXT) FROM playlist_items AS place LEFT JOIN songs ON songs.rowid = collection_id ORDER BY place.rowid")
        numbers = lambda column: {self.name(row[0]): row[column] for row in songs if row[column] > 0}
        return Shown(numbers(1), numbers(2), [self.name(url) for url, in places], [row[0] for row in songs if row[3]])


class Mixxx(Home):
    FILE = ".mixxx/mixxxdb.sqlite"
    TRACKS = "FROM library AS track JOIN track_locations AS file ON file.id = track.location"

    @contextmanager
    def running(self) -> Iterator[None]:
        log = self.home / ".mixxx/mixxx.log"
        log.unlink(missing_ok=True)
        # Without its last geometry, the window lies where the clicks go.
        self.write(".mixxx/mixxx.cfg", "[Config]\nVersion 2.3.3\n\n[Library]\nRescanOnStartup 1\n")
        with self.window("mixxx", "--logFlushLevel", "debug") as program:
            until(lambda: log.exists() and "Scan took" in log.read_text(errors="replace"))
            time.sleep(4)
            yield
            self.run("xdotool", *"mousemove 20 10 click 1 sleep 1 key Up Return".split())
            program.wait(60)

    def analyse(self) -> None:
        with self.window("mixxx"):
            until(lambda: (self.home / self.FILE).exists() and self.sql(self.FILE, "SELECT 1 FROM sqlite_master WHERE name = 'directories'"))
            time.sleep(3)
        self.sql(self.FILE, "INSERT INTO directories VALUES (?)", str(self.music))
        with self.running():
            self.run("xdotool", *"mousemove 70 598 click 1 sleep 2 mousemove 366 443 click 1 sleep 1 mousemove 453 443 click 1".split())
            until(lambda: not self.sql(self.FILE, "SELECT 1 FROM library WHERE id NOT IN (SELECT track_id FROM cues)"), 240)

    def ids(self) -> dict[str, int]:
        return {self.name(location): track for location, track in self.sql(self.FILE, f"SELECT file.location, track.id {self.TRACKS}")}

    def make(self) -> None:
        self.analyse()
        # It takes none of these from the command line.
        ids = self.ids()
        for name, track in ids.items():
            self.sql(self.FILE, "UPDATE library SET rating = ?, timesplayed = ? WHERE id = ?", STARS.get(name, 0), PLAYS.get(name, 0), track)
        self.sql(self.FILE, "INSERT INTO Playlists (id, name, position) VALUES (100, 'Night', 100)")
        for position, name in enumerate(LIST, 1):
            self.sql(self.FILE, "INSERT INTO PlaylistTracks (playlist_id, track_id, position) VALUES (100, ?, ?)", ids[name], position)

    def show(self) -> Shown:
        """As it has left its library after its own scan at the start."""
        with self.running():
            pass
        tracks = self.sql(self.FILE, f"SELECT file.location, rating, timesplayed, fs_deleted {self.TRACKS} WHERE file.location NOT LIKE '%better%'")
        places = self.sql(self.FILE, f"SELECT file.location {self.TRACKS} JOIN PlaylistTracks ON track_id = track.id WHERE playlist_id = 100 ORDER BY position")
        numbers = lambda column: {self.name(row[0]): row[column] for row in tracks if row[column]}
        return Shown(numbers(1), numbers(2), [self.name(location) for location, in places], [row[0] for row in tracks if row[3]])


class Cues(Mixxx):
    """Mixxx notes the first sample above -60 dB. Against FFmpeg's, that shows where its own decoding of each file starts."""

    PAIRS = [("mp3", "flac"), ("-write_xing 0 mp3", "flac"), ("-write_xing 0 -id3v2_version 0 -b:a 320k mp3", "flac"), ("-q:a 2 mp3", "wav"),
             ("-ar 48000 -b:a 192k mp3", "flac"), ("-ar 22050 -write_xing 0 mp3", "aiff"), ("mp3", "-af adelay=370:all=1 flac"),
             ("mp3", "-ar 96000 flac"), ("-write_xing 0 mp3", "-b:a 320k mp3"), ("mp3", "-write_xing 0 -b:a 320k mp3"),
             ("-q:a 5 ogg", "wv"), ("opus", "flac"), ("mp3", "-c:a alac m4a"), ("m4a", "flac")]

    def decoded(self, name: str, *options: str) -> np.ndarray:
        samples = subprocess.run(["ffmpeg", "-v", "error", "-i", self.music / name, *options, "-f", "f32le", "-"], capture_output=True, check=True)
        return np.frombuffer(samples.stdout, "f4").reshape(-1, 2)

    def lead(self, name: str) -> tuple[float, int]:
        (rate, position), = self.sql(self.FILE, "SELECT samplerate, position FROM library JOIN cues ON track_id = library.id WHERE type = 8 AND track_id = ?", self.ids()[name])
        return (position / 2 - np.argmax(abs(self.decoded(name)).max(axis=1) >= 0.001)) / rate, rate

    def offset(self, copy: str, heir: str) -> float:
        one, other = (np.fft.rfft(self.decoded(name, "-ar", str(RATE))[:, 0], 1 << 21) for name in (copy, heir))
        return ((np.argmax(np.fft.irfft(other * one.conj())) + (1 << 20)) % (1 << 21) - (1 << 20)) / RATE

    def trial(self) -> dict[str, bool]:
        pairs = [[f"{seed}/{role}.{kind.split()[-1]}" for role, kind in zip("ba", pair)] for seed, pair in enumerate(self.PAIRS)]
        for seed, names in enumerate(pairs):
            for name, kind in zip(names, self.PAIRS[seed]):
                self.encode(seed, name, *kind.split()[:-1])
        self.analyse()
        expected = []
        for copy, heir in pairs:
            (before, rate), (after, heirs_rate) = self.lead(copy), self.lead(heir)
            self.sql(self.FILE, "INSERT INTO cues (track_id, type, position, length, hotcue) VALUES (?, 4, ?, ?, 0)", self.ids()[copy], 2 * 15 * rate, 2 * 2 * rate)
            expected.append((15 - before + self.offset(copy, heir) + after, heirs_rate))
        self.reprise("scan", self.music)
        self.reprise("clean", "--also", "sound", "--yes")
        self.show()
        held = {}
        for kinds, (copy, heir), (seconds, rate) in zip(self.PAIRS, pairs, expected):
            if (self.music / copy).exists():
                held[f"{kinds}: the copy stays"] = kinds[0] == "m4a"
                continue
            (start, length), = self.sql(self.FILE, "SELECT position, length FROM cues WHERE type = 4 AND track_id = ?", self.ids()[heir])
            error = abs(start / 2 / rate - seconds) + abs(length / 2 / rate - 2)
            held[f"{kinds}: the loop moves by {1000 * (seconds - 15):.1f} ms, and is off by {1000 * error:.3f} ms"] = error < 0.002
        return held


def main(jar: str, folder: str, *programs: str) -> int:
    kinds = {kind.__name__.lower(): kind for kind in (Beets, Mpd, Rhythmbox, Strawberry, Mixxx, Cues)}
    failures = 0
    for program in programs:
        for claim, holds in kinds[program](os.path.abspath(jar), Path(folder, program).resolve()).trial().items():
            print("ok  " if holds else "FAIL", f"{program}: {claim}", flush=True)
            failures += not holds
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
