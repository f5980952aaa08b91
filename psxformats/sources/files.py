"""A source with a name and neighbours, and how it finds its companions among them."""

from __future__ import annotations

import fnmatch
import functools
import os
import re
import unicodedata
import weakref
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

from psxformats.errors import Error, UsageError
from psxformats.sources.source import FileSource, MemorySource, Source


def fold(name: str) -> str:
    """The form in which names are compared: whatever their letter case or Unicode form."""
    return unicodedata.normalize("NFC", name).casefold()


def _stem(name: str) -> str:
    return name.rpartition(".")[0] or name


@functools.cache
def name_pattern(patterns: tuple[str, ...]) -> re.Pattern[str]:
    """Matches a folded name against any of some shell-style patterns."""
    return re.compile("|".join(fnmatch.translate(fold(pattern)) for pattern in patterns) or "(?!)")


@dataclass(frozen=True)
class File:
    source: Source
    name: str = ""
    # How messages name it, through all its containers.
    path: str = "<data>"
    folder: Folder | None = None
    # The id of the format that it came out of.
    parent: str | None = None
    depth: int = 0

    @classmethod
    def of_bytes(cls, data: bytes | bytearray | memoryview, name: str | None = None) -> File:
        try:
            source = MemorySource(data)
        except TypeError:
            raise UsageError(f"expected bytes, not {type(data).__name__}; `open` takes a path") from None
        return cls(source, re.split(r"[/\\]", str(name or ""))[-1], str(name or "<data>"))

    @property
    def stem(self) -> str:
        return _stem(self.name)

    def companion(self, pattern: str) -> File | None:
        """A file beside this one. `*` stands for this file's stem; `?` for any one character."""
        if self.folder is None:
            return None
        wanted = pattern.replace("*", self.stem)
        if "?" in pattern:
            matching = name_pattern((wanted,)).match
            wanted = next((name for name in self.folder.index if matching(name)), wanted)
        return None if fold(wanted) == fold(self.name) else self.folder.find(wanted)

    def namesakes(self) -> list[File]:
        """The files beside this one that differ from it only in their extension."""
        if self.folder is None:
            return []
        return [self.folder.file(name) for name in self.folder.by_stem.get(fold(self.stem), ()) if name != self.name]

    def missing(self, pattern: str) -> Error:
        wanted = pattern.replace("*", self.stem or "*")
        return Error(f"needs the file {wanted} beside it, which was not found", self.path)


class Folder(ABC):
    """Somewhere that files lie side by side: on disk, on a disc or in an archive."""

    # For a folder in a container, the folder that the container lies in.
    outer: Folder | None = None

    @abstractmethod
    def names(self) -> list[str]: ...

    @abstractmethod
    def file(self, name: str) -> File:
        """The file with exactly this name, one of `names()`."""

    @functools.cached_property
    def index(self) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for name in self.names():
            index.setdefault(fold(name), []).append(name)
        return index

    @functools.cached_property
    def by_stem(self) -> dict[str, list[str]]:
        by_stem: dict[str, list[str]] = {}
        for folded, names in self.index.items():
            by_stem.setdefault(_stem(folded), []).append(names[0])
        return by_stem

    def matching(self, patterns: tuple[str, ...]) -> list[str]:
        if patterns not in self._matches:
            matches = name_pattern(patterns).match
            self._matches[patterns] = [names[0] for folded, names in self.index.items() if matches(folded)]
        return self._matches[patterns]

    @functools.cached_property
    def _matches(self) -> dict[tuple[str, ...], list[str]]:
        return {}

    def find(self, name: str) -> File | None:
        spellings = self.index.get(fold(name))
        return self.file(name if name in spellings else spellings[0]) if spellings else None

    def subfolder(self, name: str) -> Folder | None:
        """The folder of this name inside it, whatever its letter case."""
        return None

    def nearby(self, name: str) -> list[Folder]:
        """Other folders that may hold files of one kind, such as `TIM`."""
        return []

    def encloses(self, file: File, sheet: File) -> bool:
        """Whether a file that a sheet in this folder names is truly in its tree, and no link to somewhere else."""
        return True

    def close(self) -> None:  # noqa: B027 - only folders on disk hold anything open.
        """Releases the files that were opened through this folder."""


def _is_file(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_file()
    except OSError:  # A link to itself must not hide its neighbours.
        return False


class DiskFolder(Folder):
    def __init__(self, path: Path) -> None:
        self._path = path
        self._opened: weakref.WeakSet[FileSource] = weakref.WeakSet()
        self._others: dict[Path, DiskFolder] = {}

    def names(self) -> list[str]:
        try:
            with os.scandir(self._path) as entries:
                return sorted(entry.name for entry in entries if _is_file(entry))
        except OSError:  # A folder that cannot be listed offers no companions.
            return []

    def file(self, name: str) -> File:
        source = FileSource(self._path / name)
        self._opened.add(source)
        return File(source, name, str(self._path / name), self)

    def _folders_in(self, path: Path, name: str) -> list[Folder]:
        try:
            found = [entry for entry in path.iterdir() if fold(entry.name) == fold(name) and entry.is_dir()]
        except OSError:
            return []
        found.sort(key=lambda entry: (entry.name != name, entry.name))
        return [self._others.setdefault(entry, DiskFolder(entry)) for entry in found]

    def subfolder(self, name: str) -> Folder | None:
        return next(iter(self._folders_in(self._path, name)), None)

    def nearby(self, name: str) -> list[Folder]:
        return self._folders_in(self._path, name) + self._folders_in(self._path.resolve().parent, name)

    def encloses(self, file: File, sheet: File) -> bool:
        # A sheet that is itself a link belongs to both places.
        roots = (self._path.resolve(), (self._path / sheet.name).resolve().parent)
        return any(map(Path(file.path).resolve().is_relative_to, roots))

    def close(self) -> None:
        for source in self._opened:
            source.close()
        for folder in self._others.values():
            folder.close()
