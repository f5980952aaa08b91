"""A format as programs see it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from psxformats.assets.origin import Engine
from psxformats.schema.schema import Schema
from psxformats.sources.files import File

if TYPE_CHECKING:
    from psxformats.assets.asset import Asset


class Format:
    """Equal to its id, so that `asset.format == "tim"` holds."""

    def __init__(self, schema: Schema, engine: Engine) -> None:
        self._schema, self._engine = schema, engine
        self.id = schema.id
        self.title = schema.title
        self.family = schema.card.family
        self.evidence = schema.card.evidence
        self.games = schema.card.games

    def parse(self, data: bytes | bytearray | memoryview, name: str | None = None) -> Asset:
        return self._engine.open(File.of_bytes(data, name), self._schema)

    def __eq__(self, other: object) -> bool:
        return self.id == (other.id if isinstance(other, Format) else other)

    def __hash__(self) -> int:
        return hash(self.id)

    def __str__(self) -> str:
        return self.id

    def __repr__(self) -> str:
        return f"<Format {self.id}: {self.title}>"
