"""One file inside a container."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from psxformats.errors import Error, Problem
from psxformats.sources.files import File
from psxformats.sources.sectors import whole_content
from psxformats.sources.source import Source

if TYPE_CHECKING:
    from psxformats.assets.archive import Archive
    from psxformats.assets.asset import Asset


@dataclass(eq=False)
class Entry:
    """How a reader describes a member."""

    path: str
    stored: Source
    # Its size once unpacked, where that is known without unpacking.
    size: int | None = None
    # Gives the content, and adds to the list the cause of each fault that it tolerated.
    unpack: Callable[[list[str]], Source] | None = None
    format: str | None = None
    # Builds the asset of a member that is no file by itself, such as one clip of many.
    make: Callable[[File], Asset] | None = None
    nameless: bool = False
    # A link or a device.
    is_special: bool = False
    # Seconds since 1970.
    modified: int | None = None
    # What is known to be wrong with it before it is read.
    faults: list[str] = field(default_factory=list)


def index_name(index: int) -> str:
    return f"{index:04d}"


def _is_same(one: Source, other: Source) -> bool:
    return one.size == other.size and all(map(operator.eq, one.chunks(), other.chunks()))


class Member:
    def __init__(self, entry: Entry, archive: Archive) -> None:
        self._entry, self._archive = entry, archive
        self.path = entry.path

    @property
    def size(self) -> int:
        """Its size once decompressed. Where the archive does not store that, asking decompresses it."""
        if self._entry.size is None:
            self._entry.size = self._load()[0].source.size
        return self._entry.size

    def read(self) -> bytes:
        """Its decompressed bytes. A file with Form 2 sectors comes as raw sectors of 2352 bytes."""
        file, problems = self._load()
        if problems:
            raise Error(problems[0].cause, file.path)
        return whole_content(file.source).read()

    def open(self, format: str | None = None) -> Asset:
        file, problems = self._load()
        asset = self._open(file, format)
        asset.problems[:0] = problems
        return asset

    def _open(self, file: File, format: str | None = None) -> Asset:
        limit = self._archive._origin.engine.options.limits.depth
        if file.depth > limit:
            raise Error(f"lies inside more than {limit} containers", file.path)
        containers = (*self._archive._containers, self._archive._origin.file.source)
        if self._entry.make and not format:
            return self._entry.make(file)
        if not self._entry.format and any(_is_same(file.source, outer) for outer in containers):
            raise Error("is the very container that it lies in, which thus holds itself", file.path)
        asset = self._archive._origin.engine.open(file, format or self._entry.format)
        asset._containers = containers
        return asset

    @property
    def _full_path(self) -> str:
        return f"{self._archive.path}/{self.path}"

    def _load(self) -> tuple[File, list[Problem]]:
        """The member as a file, and the faults that were tolerated to get it."""
        entry, origin = self._entry, self._archive._origin
        faults = list(entry.faults)
        try:
            source = entry.unpack(faults) if entry.unpack else entry.stored
        except Error as error:
            raise Error(faults[0] if faults else error.cause, self._full_path, error.place) from None
        folder, _, name = entry.path.rpartition("/")
        file = File(
            source, name, self._full_path, self._archive._folder(folder), origin.schema.id, origin.file.depth + 1
        )
        return file, [Problem("damaged_member", fault, file.path) for fault in faults]

    def __repr__(self) -> str:
        return f"<Member {self.path!r}" + ("" if self._entry.size is None else f", {self._entry.size} bytes") + ">"
