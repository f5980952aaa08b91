"""Reads the header of each frame, by the schema of its format."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import replace

from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers import bitstream, framing
from psxformats.readers.bitstream import NUMBERS, Recipe
from psxformats.schema.cards.direct import Head, compile_located
from psxformats.schema.cards.keys import holds
from psxformats.schema.cards.located import LocatedCompiler, NotLocatedError, field_offsets
from psxformats.schema.kaitai.model import Raw
from psxformats.schema.kaitai.runtime import FAULTS, NAMES
from psxformats.schema.kaitai.types import BOOL, INT
from psxformats.schema.schema import Schema
from psxformats.sources.files import File
from psxformats.sources.source import MemorySource

# Gives None for a frame that is not of its format.
FrameReader = Callable[[bytes], Recipe | None]


class _Frame(Head):
    """A frame's bytes for located code, with none of the setting up that a file needs."""

    def __init__(self, data: bytes) -> None:
        self.data, self.size = data, len(data)

    def read(self, offset: int, size: int) -> bytes:
        return self.data[offset : offset + size] if offset >= 0 else b""

    def number(self, offset: int, size: int, big: bool, signed: bool) -> int:
        if not 0 <= offset <= self.size - size:
            raise IndexError
        return int.from_bytes(self.data[offset : offset + size], "big" if big else "little", signed=signed)


def frame_reader(origin: Origin, format: str) -> FrameReader:
    schema = origin.engine.schema(format)
    return _direct_reader(schema) or (
        lambda data: _parsed(origin, schema, replace(origin.file, source=MemorySource(data)))
    )


def _parsed(movie: Origin, schema: Schema, file: File) -> Recipe | None:
    section = schema.card.meaning
    if not isinstance(section, framing.Section | bitstream.Section):
        raise movie.error(f"its frames cannot be '{schema.id}', which has no 'bitstream'")
    frame = Origin.parse(movie.engine, schema, file)
    try:
        if frame.fault or not holds(schema.card.detect.require, frame.scope):
            return None
        if isinstance(section, bitstream.Section):
            return bitstream.recipe_of(section, frame)
        inner = framing.inner_file(section, frame)
    except Error:
        return None
    return _parsed(movie, movie.engine.schema(section.format), inner)


@functools.cache
def _direct_reader(schema: Schema) -> FrameReader | None:
    """A parse takes half as long as the picture does. A fixed header before the codes needs none."""
    section, seq, require = schema.card.meaning, schema.layout.spec.seq, schema.card.detect.require
    if not isinstance(section, bitstream.Section) or section.table or section.first_codes or section.plain:
        return None
    offsets = {entry: bits // 8 for entry, bits in field_offsets(schema.layout.spec).items()}
    if not seq or seq[-1] not in offsets or any(entry.valid or entry.condition for entry in seq):
        return None
    codes = seq[-1]
    if codes.id != section.data.text or codes.reading != Raw() or not codes.size_eos or codes.is_altered:
        return None
    compiler = LocatedCompiler(schema.layout)
    try:
        tests = [f"d.read({offsets[each]}, {len(each.contents)}) == {each.contents!r}" for each in seq if each.contents]
        tests += [compiler.compile(require.code, BOOL).code] if require else []
        expressions = (getattr(section, name) for name in NUMBERS)
        numbers = ", ".join(compiler.compile(each.code, INT).code if each else "None" for each in expressions)
    except NotLocatedError:
        return None
    code, names = compile_located(" and ".join([*tests, f"({numbers})"])), dict(NAMES)

    def read(data: bytes) -> Recipe | None:
        try:
            values = eval(code, names, {"d": _Frame(data)})
        except FAULTS:
            return None
        return Recipe._make((*values, data[offsets[codes] :], None, None, False)) if values else None

    return read
