"""Redump's lists of known good dumps."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath
from xml.etree import ElementTree

from psxformats.engine import Engine
from psxformats.errors import Error, UsageError
from psxformats.readers.disc.track_files import track_in_name
from psxformats.sources.files import File, fold
from psxformats.sources.text import decode_text
from psxformats.validation.report import Report, TrackHashes

_LARGEST = 1 << 27
_HASHES = {"sha1": "sha1", "md5": "md5", "crc": "crc32"}
_NOT_TRACKS = (".cue", ".gdi", ".sbi", ".sub", ".ccd")


@dataclass(frozen=True)
class _Rom:
    size: int | None
    # By the names that `TrackHashes` has for them.
    hashes: tuple[tuple[str, str], ...]

    def matches(self, track: TrackHashes) -> bool:
        agree = all(getattr(track, name) == value for name, value in self.hashes)
        return agree and bool(self.hashes) and self.size in (None, track.size)


@dataclass(frozen=True)
class _Game:
    name: str
    serial: str
    roms: tuple[_Rom, ...]


class Dat:
    def __init__(self, games: list[_Game]) -> None:
        self._games = games

    def compare(self, report: Report) -> None:
        """Names the game, or says which tracks differ from those of the game that it is most like."""
        tracks, stem = report.tracks, fold(PurePath(report.path).stem)

        def likeness(game: _Game) -> tuple[int, ...]:
            same = [rom.matches(track) for rom, track in zip(game.roms, tracks, strict=False)]
            has_sizes = [rom.size for rom in game.roms] == [track.size for track in tracks]
            is_named = fold(game.name) == stem or (report.serial or "?") in game.serial
            # Many games share a silent last track, so one that matches counts only with more to go on.
            is_known = same[0] or is_named or has_sizes or sum(same) > 1
            return is_known, all(same) and len(game.roms) == len(tracks), same[0], sum(same), is_named

        game = max(self._games, key=likeness)
        is_known, is_same, *_ = likeness(game)
        if is_same:
            report.game = game.name
        elif not is_known:
            report._add("not_in_dat", "matches no game in the DAT")
        else:
            for index, cause in _differences(game, tracks):
                report._add("dat_mismatch", cause, f"track {index + 1}")


def _differences(game: _Game, tracks: list[TrackHashes]) -> Iterator[tuple[int, str]]:
    for index, (rom, track) in enumerate(zip(game.roms, tracks, strict=False)):
        if not rom.matches(track):
            sizes = "" if rom.size in (None, track.size) else f": it has {track.size} bytes, not {rom.size}"
            yield index, f"differs from that of {game.name}{sizes}"
    if len(game.roms) != len(tracks):
        yield min(len(game.roms), len(tracks)), f"{game.name} has {len(game.roms)} tracks, and this has {len(tracks)}"


def load_dat(path: Path) -> Dat:
    """A DAT that cannot be used is a wrong call: no disc is to blame."""
    try:
        status = path.stat()
        return _load(path.resolve(), status.st_mtime_ns, status.st_size)
    except OSError as error:
        raise UsageError(f"cannot be read ({error.strerror})", str(path)) from None
    except Error as error:
        raise UsageError(error.cause, error.file, error.place) from None


@functools.lru_cache(maxsize=2)
def _load(path: Path, *version: int) -> Dat:
    engine = Engine()
    file = engine.locate(path)[0]
    files = [file]
    if file.source.read(0, 4) == b"PK\3\4":
        members = engine.open(file, "zip").members
        files = [member._load()[0] for member in members if fold(member.path).endswith((".dat", ".xml"))]
    games = [game for each in files for game in _games(each)]
    if not games:
        raise Error("lists no games; a DAT in Redump's XML form is needed", file.path)
    return Dat(games)


def _games(file: File) -> Iterator[_Game]:
    if file.source.size > _LARGEST:
        raise Error("is too large to be a DAT", file.path)
    # The declared encoding is often wrong after an editor has saved it.
    text = re.sub(r"^(\s*)<\?xml.*?\?>", r"\1", decode_text(file.source.read()))
    if "<!ENTITY" in text:
        raise Error("defines XML entities, which a DAT has no use for", file.path)
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as fault:
        cause = f"is not a DAT in Redump's XML form ({str(fault).partition(':')[0]})"
        raise Error(cause, file.path, f"line {fault.position[0]}") from None
    for game in (*root.iter("game"), *root.iter("machine")):
        listed = [rom for rom in game.iter("rom") if not fold(rom.get("name", "")).endswith(_NOT_TRACKS)]
        listed.sort(key=lambda rom: track_in_name(rom.get("name", "")) or 0)
        if listed:
            yield _Game(game.get("name", ""), game.findtext("serial", ""), tuple(map(_rom, listed)))


def _rom(element: ElementTree.Element) -> _Rom:
    size = element.get("size", "").strip()
    hashes = ((name, element.get(key, "").strip().lower()) for key, name in _HASHES.items())
    known = tuple((name, value.zfill(8)) for name, value in hashes if value)
    return _Rom(int(size) if re.fullmatch("[0-9]{1,15}", size) else None, known)
