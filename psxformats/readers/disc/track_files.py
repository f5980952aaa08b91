"""Finds the files that a sheet names, as people really have them: renamed, compressed, or on another machine's path."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence

from psxcodecs.core import Samples
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound
from psxformats.errors import Error
from psxformats.readers.disc.framing import sector_size_of
from psxformats.readers.disc.pieces import Piece
from psxformats.schema.cards.scope import MissingCompanionError
from psxformats.sources.files import File, Folder, fold
from psxformats.sources.sectors import RAW_SIZE
from psxformats.sources.source import JoinedSource, MemorySource, Source
from psxformats.sources.spool import Spool
from psxformats.sources.text import decode_text

_IMAGES = ("bin", "img", "iso", "mdf", "raw")
_SOUNDS = ("wav", "flac", "aif", "aiff", "ape", "mp3", "ogg", "wv")
_SHEETS = ("*.cue", "*.ccd", "*.toc", "*.mds", "*.cu2")
_LONGEST_SHEET = 1 << 16
_TRACK = re.compile(r"track[ _-]*0*(\d{1,2})(?!.*track)", re.IGNORECASE)
_OUTSIDE = "lies outside the sheet's own folder, and a sheet may not reach there"


class OutsideFolderError(Error):
    """A sheet names a file that is not in its folder or below it."""


def track_in_name(name: str) -> int | None:
    match = _TRACK.search(name)
    return int(match[1]) if match else None


def _split(name: str) -> tuple[str, str]:
    """The folded stem and extension, less any `.ecm`."""
    stem, dot, extension = fold(name).removesuffix(".ecm").rpartition(".")
    return (stem, extension) if dot else (extension, "")


def _parts(path: str) -> list[str]:
    return [part for part in re.split(r"[/\\]", re.sub(r"^[A-Za-z]:", "", path)) if part not in ("", ".")] or [path]


class TrackFiles:
    def __init__(self, origin: Origin, pieces: Sequence[Piece]) -> None:
        self._origin, self._sheet = origin, origin.file
        self._named = {fold(_parts(self._path(piece))[-1]) for piece in pieces if piece.file}
        self._found: dict[str, Source] = {}
        # Those that were decoded from a sound file, whose byte order is therefore known.
        self.sounds: set[Source] = set()

    def _path(self, piece: Piece) -> str:
        return (piece.file or "").replace("*", self._sheet.stem or "*")

    def source(self, piece: Piece) -> Source:
        path = self._path(piece)
        if path not in self._found:
            self._found[path] = self._content(self._find(path, piece))
        return self._found[path]

    def _find(self, path: str, piece: Piece) -> File:
        folder, parts = self._sheet.folder, _parts(path)
        inside: list[str] = []
        for part in parts:
            inside = inside[:-1] if part == ".." and inside[-1:] not in ([], [".."]) else [*inside, part]
        climbs = inside[:1] == [".."]
        is_outside = climbs or bool(re.match(r"[A-Za-z]:|[/\\]", path))
        # The end of a path from another machine may still be right.
        tails = (inside[start:] for start in range(len(inside)) if inside[start] != "..")
        found = next(filter(None, (_at(folder, tail) for tail in tails)), None) if folder else None
        if found and is_outside:
            self._note(f"names {path}, which lies outside its folder; {found.name} inside it is used")
        if folder and not found and not climbs and (found := self._renamed(folder, parts[-1], piece)):
            self._note(f"names {path}, which is not there; {found.name} fits, and is used")
        if folder and found and not folder.encloses(found, self._sheet):
            raise OutsideFolderError(f"{path} is a link to a file that {_OUTSIDE}", self._sheet.path)
        if not found and is_outside:
            raise OutsideFolderError(f"{path} {_OUTSIDE}; put {parts[-1]} beside it", self._sheet.path)
        if not found:
            raise MissingCompanionError(f"needs the file {path} beside it, which was not found", self._sheet.path)
        return found

    def _note(self, cause: str) -> None:
        self._origin.subject.report("renamed_file", cause, harmless=True)

    def _renamed(self, folder: Folder, name: str, piece: Piece) -> File | None:
        extensions = _IMAGES + (() if piece.mode else _SOUNDS)
        named_stems = {_split(each)[0] for each in self._named} - {_split(name)[0]}
        free = [each for each in folder.names() if _split(each)[1] in extensions and _split(each)[0] not in named_stems]
        # A lone sheet may have been renamed with its files, or they without it.
        numbers = (piece.number, None) if piece.number == 1 else (piece.number,)
        numbered = [each for each in free if track_in_name(each) in numbers]
        for names in (
            [each for each in free if _split(each)[0] == _split(name)[0]],
            [each for each in numbered if _split(each)[0].startswith(fold(self._sheet.stem))],
            numbered,
        ):
            names = names if _split(name)[0] in map(_stem, names) else self._unclaimed(folder, names)
            fitting = [file for file in map(folder.file, names) if _fits(file, piece)]
            if len(fitting) > 1:
                listed = ", ".join(file.name for file in fitting[:4])
                cause = f"needs the file {name}, which was not found; it could be any of {listed}"
                raise MissingCompanionError(cause, self._sheet.path)
            if fitting:
                return fitting[0]
        return None

    def _unclaimed(self, folder: Folder, names: list[str]) -> list[str]:
        """Leaves out what belongs to another disc's sheet."""
        for other in folder.matching(_SHEETS):
            if names and _stem(other) != fold(self._sheet.stem):
                text = fold(decode_text(folder.file(other).source.read(0, _LONGEST_SHEET)))
                names = [name for name in names if _stem(name) != _stem(other) and f"{_stem(name)}." not in text]
        return names

    def _content(self, file: File) -> Source:
        subject, engine = self._origin.subject, self._origin.engine
        subject.use(file)
        head = file.source.read(0, 12)
        if head.startswith(b"ECM\0"):
            packed = engine.open(file, "ecm")
            subject.problems += packed.problems
            file = packed.members[0]._load()[0]
            subject.use(file)
        elif head.startswith(b"fLaC") or head[8:] == b"WAVE" or _split(file.name)[1] in _SOUNDS:
            source = self._samples(file, "flac" if head.startswith(b"fLaC") else "wav" if head[8:] == b"WAVE" else None)
            self.sounds.add(source)
            return source
        return file.source

    def _samples(self, file: File, format: str | None) -> Source:
        sound = self._origin.engine.open(file, format) if format else None
        if not isinstance(sound, Sound):
            raise Error("is a kind of sound file that cannot be a track; convert it to WAV or FLAC", file.path)
        if (sound.sample_rate, sound.channels) != (44100, 2):
            raise Error(f"has {sound.channels} channels at {sound.sample_rate} Hz; a track has 2 at 44100", file.path)
        self._origin.subject.problems += (problem for problem in sound.problems if not problem.harmless)
        samples = sound._wave.stored or _Decoded(sound._wave.chunks(), sound._wave.length * 4, file.path)
        return JoinedSource([samples, MemorySource(bytes(-samples.size % RAW_SIZE))])


def _stem(name: str) -> str:
    return _split(name)[0]


def _at(folder: Folder | None, parts: list[str]) -> File | None:
    for name in parts[:-1]:
        folder = folder and folder.subfolder(name)
    return (folder.find(parts[-1]) or folder.find(f"{parts[-1]}.ecm")) if folder else None


def _fits(file: File, piece: Piece) -> bool:
    if fold(file.name).endswith(".ecm") or _split(file.name)[1] in _SOUNDS:
        return True
    size = sector_size_of(file.source)
    return bool(size) if piece.mode else not size and file.source.size % piece.sector_size == 0 < file.source.size


class _Decoded(Source):
    """A sound that decodes only from its start. What has been decoded is kept in a temporary file."""

    def __init__(self, chunks: Iterator[Samples], size: int, path: str) -> None:
        self._chunks, self.size, self._path = chunks, size, path
        self._spool: Spool | None = None
        self._lock = threading.Lock()

    def _read(self, offset: int, size: int) -> bytes:
        with self._lock:
            spool = self._spool = self._spool or Spool()
            while spool.size < offset + size:
                chunk = next(self._chunks, None)
                if chunk is None:
                    raise Error("holds fewer samples than it states", self._path)
                spool.append(chunk.astype("<i2", copy=False).tobytes())
        return spool.read(offset, size)
