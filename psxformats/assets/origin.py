"""Where an asset came from, and what it may ask of the engine that made it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from psxformats.errors import Error
from psxformats.options import Options
from psxformats.schema.cards.scope import Scope, Subject
from psxformats.schema.schema import Schema
from psxformats.sources.files import File

if TYPE_CHECKING:
    from psxformats.assets.asset import Asset

_Result = TypeVar("_Result")


class Engine(Protocol):
    options: Options

    def with_options(self, options: Options) -> Engine: ...

    def schema(self, format: str) -> Schema: ...

    def open(self, file: File, format: str | Schema | None = None) -> Asset: ...

    def volumes(self, file: File) -> list[Asset]:
        """The file systems in a disc's data."""

    def export(self, asset: Asset, path: Path, options: Options) -> None: ...

    def mime_bundle(self, asset: Asset) -> dict[str, str]: ...


@dataclass(eq=False)
class Origin:
    """One schema applied to one file."""

    engine: Engine
    schema: Schema
    subject: Subject
    # How far the layout's `seq` read, and why it stopped early if it did.
    consumed: int = 0
    fault: Error | None = None
    # Whether a signature vouches for the format, so that its reader need not.
    is_signed: bool = False
    # Whether its name or container suggests the format.
    is_hinted: bool = False
    # Whether the file is a part that only its container's schema can read.
    is_bare: bool = False
    _remembered: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def parse(cls, engine: Engine, schema: Schema, file: File, sector: int = 0) -> Origin:
        """The fields of a stream are those of one `sector`."""
        subject = Subject(file, engine.options, schema.card.companions or {})
        if schema.card.detect.view == "sectors":
            subject.look_at_sector(sector)
        parse = schema.layout.parse(subject.stream, subject.companion)
        subject.fields = parse.fields
        return cls(engine, schema, subject, parse.consumed, parse.fault)

    @property
    def file(self) -> File:
        return self.subject.file

    @property
    def scope(self) -> Scope:
        return Scope(self.subject)

    def for_part(self, file: File, fields: Any = None) -> Origin:
        """The origin of a member that has no format of its own."""
        subject = Subject(file, self.engine.options, {}, self.subject.fields if fields is None else fields)
        return Origin(self.engine, self.schema, subject, is_bare=self.schema.card.detect.view != "sectors")

    def error(self, cause: str, place: str | None = None) -> Error:
        return Error(cause, self.file.path, place)

    def once(self, name: str, work: Callable[[], _Result]) -> _Result:
        """Shares work between detection and reading."""
        if name not in self._remembered:
            self._remembered[name] = work()
        return self._remembered[name]  # type: ignore[no-any-return]

    def take(self, name: str) -> Any:
        """Hands over what `once` remembered, if anything, and forgets it."""
        return self._remembered.pop(name, None)
