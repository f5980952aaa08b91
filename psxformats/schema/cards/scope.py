"""What a card's expressions can see while one file is read."""

from __future__ import annotations

import functools
import threading
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import psxschemas
from psxformats.errors import Error, Problem
from psxformats.options import Options
from psxformats.schema.document import read_document
from psxformats.schema.kaitai.loader import load_ksy
from psxformats.schema.kaitai.runtime import Budget, Stream
from psxformats.schema.layouts import KaitaiLayout
from psxformats.sources.files import File
from psxformats.sources.sectors import SUBHEADER_SIZE, DataView, sectors_of
from psxformats.sources.source import MemorySource, Source

if TYPE_CHECKING:
    from psxformats.schema.cards.card import Companion


class MissingCompanionError(Error):
    """A format needs a second file that is not there."""


@functools.cache
def subheader_layout() -> KaitaiLayout:
    path = psxschemas.FOLDER / "shared" / "xa_subheader.ksy"
    return KaitaiLayout(load_ksy(read_document(path), [psxschemas.FOLDER]))


@dataclass(eq=False)
class Subject:
    """The file that a card is applied to."""

    file: File
    options: Options
    companions: Mapping[str, Companion]
    fields: Any = None
    problems: list[Problem] = field(default_factory=list)
    # The other files that were drawn on, by path.
    used: dict[str, File] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.budget = Budget(self.file.source, self.file.path, self.options.limits.unpacked_bytes)
        self.stream = Stream(self.file.source, self.budget)
        self.lock = threading.RLock()
        self._sector_shown = 0
        self._streams: dict[str, Stream | None] = {}

    def report(self, code: str, cause: str, place: str | None = None, harmless: bool = False) -> None:
        problem = Problem(code, cause, self.file.path, place, harmless)
        if problem not in self.problems[-100:]:
            self.problems.append(problem)

    def use(self, file: File) -> Stream:
        if file.path not in self.used:
            self.used[file.path] = file
            self.budget.grow(file.source)
        return Stream(file.source, self.budget)

    def beside(self, *patterns: str, optional: bool = False) -> Stream | None:
        """The first of these files that lies beside the subject."""
        key = "\0".join(patterns)
        if key not in self._streams:
            found = next(filter(None, map(self.file.companion, patterns)), None)
            self._streams[key] = self.use(found) if found else None
        if self._streams[key] is None and not optional:
            raise MissingCompanionError(self.file.missing(patterns[0]).cause, self.file.path)
        return self._streams[key]

    def companion(self, name: str) -> Stream | None:
        if name not in self.companions:
            raise Error(f"the schema's parameter '{name}' has no value; import it from another schema", self.file.path)
        wanted = self.companions[name]
        beside_container = replace(self.file, folder=self.file.folder.outer if self.file.folder else None)
        for pattern in wanted.name:
            if pattern.startswith("../") and (found := beside_container.companion(pattern[3:])):
                return self.beside(*wanted.name, optional=True) or self._streams.setdefault(pattern, self.use(found))
        return self.beside(*wanted.name, optional=wanted.optional)

    @functools.cached_property
    def disc(self) -> Stream:
        """The 2048-byte view of the whole disc that the file lies on."""
        sectors = self.file.source.sectors
        if sectors is None:
            raise MissingCompanionError("refers to sectors of its disc; open it inside the disc image", self.file.path)
        view = DataView(sectors.position[0])
        self.budget.grow(view)
        return Stream(view, self.budget)

    @property
    def sector(self) -> int:
        sectors = self.file.source.sectors
        return sectors.position[1] if sectors else 0

    def _xa_sector(self) -> Source:
        sectors = sectors_of(self.file.source).part(self._sector_shown, 1)
        return MemorySource(sectors.read_xa(0, 1).tobytes() if sectors.count else bytes(SUBHEADER_SIZE))

    def look_at_sector(self, number: int) -> None:
        """Makes one sector's payload the stream that the layout reads."""
        self._sector_shown = number
        self.stream = self.open(self._xa_sector().slice(SUBHEADER_SIZE))

    @functools.cached_property
    def subheader(self) -> Any:
        return subheader_layout().parse(self.open(self._xa_sector()), self.companion).fields

    def open(self, source: Source) -> Stream:
        return Stream(source, self.budget)


@dataclass(slots=True)
class Scope:
    subject: Subject
    # The entry that `each` is at, its position, and the scope of the rule around this one.
    item: Any = None
    index: int = 0
    outer: Scope | None = None

    def each(self, items: Any) -> Iterator[Scope]:
        try:
            self.subject.budget.spend(len(items))
        except ValueError as fault:
            raise Error(str(fault), self.subject.file.path) from None
        return (Scope(self.subject, item, index, self) for index, item in enumerate(items))
