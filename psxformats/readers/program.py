"""The `program` section: code that is loaded in pieces, and can become a PS-X EXE."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.assets.origin import Origin
from psxformats.assets.program import Program, Segment
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, value_of
from psxformats.sources.source import Source


@dataclass
class Segments:
    address: Expression[int] = key(keys.INTEGER, "Where it is loaded.", required=True)
    data: Expression[Source] = key(keys.VIEW, "What is loaded.", required=True)
    each: Expression[Any] = key(
        keys.EACH, "The pieces. A later one may overwrite an earlier.", required=True, first=True
    )


@dataclass
class Section:
    segments: Segments = key(keys.section(lambda: Segments), "What it loads.", required=True)
    entry: Expression[Any] | None = key(keys.LIST, "The values that it gives the program counter. The last counts.")


SECTION = keys.section(lambda: Section)
IS_INTERNAL = True


def depth(section: Section) -> str:
    return "fields"


def read(section: Section, origin: Origin) -> Program:
    rule = section.segments
    segments = [Segment(rule.address(scope), rule.data(scope)) for scope in origin.scope.each(rule.each(origin.scope))]
    entries = value_of(section.entry, origin.scope, ())
    return Program(origin, [segment for segment in segments if segment.data.size], entries[-1] if entries else None)
