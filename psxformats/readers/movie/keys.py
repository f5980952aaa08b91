"""The keys of `movie`."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from types import CodeType

from psxformats.assets.origin import Engine
from psxformats.errors import Error
from psxformats.readers.shared.streams import COLUMN
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler
from psxformats.schema.cards.keys import key, several
from psxformats.schema.document import Node
from psxformats.schema.schema import Schema
from psxformats.sources.sectors import SUBHEADER_SIZE, XA_SIZE


@dataclass
class Section:
    like: str | None = key(FORMAT_ID, "A movie format whose keys apply wherever this card gives none.")
    if_: CodeType | None = key(COLUMN, "Which sectors are video. By default, those that `detect.require` picks.")
    filler: CodeType | None = key(COLUMN, "Which sectors are padding, whatever `if` says.")
    frames: tuple[str, ...] = key(several(FORMAT_ID), "The formats that a frame may have, if any is known.", ())
    offset: int | None = key(keys.NUMBER, "Where the frame's data starts in each sector.")
    size: int | None = key(keys.NUMBER, "The bytes of it in each sector.")
    chunk: CodeType | None = key(COLUMN, "The sector's place in its frame, from 0.")
    chunks: CodeType | None = key(COLUMN, "The number of sectors in the frame.")
    frame: CodeType | None = key(COLUMN, "A number that rises with each frame, and falls where a new movie starts.")
    skip: CodeType | None = key(COLUMN, "The bytes before the picture, as the frame's first sector gives them.")
    width: CodeType | None = key(COLUMN, "In pixels, or 0 in a sector that does not say.")
    height: CodeType | None = key(COLUMN, "In pixels, or 0 in a sector that does not say.")
    stream: CodeType | None = key(COLUMN, "What tells interleaved movies apart.")
    channel: CodeType | None = key(COLUMN, "The `stream` of its sound, where a file has several movies.")
    audio: tuple[str, ...] = key(several(FORMAT_ID), "The formats of its sound sectors.", ())

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.frames and not self.like and None in (self.chunk, self.offset, self.size):
            raise node.error("frames need a 'chunk', an 'offset' and a 'size'")
        offset, size = self.offset or 0, 1 if self.size is None else self.size
        if offset < 0 or size <= 0 or offset + size > XA_SIZE - SUBHEADER_SIZE:
            raise node.error("'offset' and 'size' must lie inside the sector")


def full_section(engine: Engine, schema: Schema) -> Section:
    """With the keys that `like` lends it."""
    section: Section = schema.card.meaning
    if section.like is None:
        return section
    base = engine.schema(section.like).card.meaning
    if not isinstance(base, Section) or base.like or not base.frames:
        raise Error(f"'like' must name a movie format that gives all its keys, not '{section.like}'", str(schema.path))
    own = {name: value for name, value in vars(section).items() if value not in (None, ())}
    return dataclasses.replace(base, **own)
