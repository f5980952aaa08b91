"""The `sequence` section: songs of MIDI events, as Sony's sound library plays them."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sequence import Event, Score, Sequence
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.files import File
from psxformats.sources.source import Source

_CONTROL, _META, _TEMPO, _END = 0xB, 0xFF, b"\x51", b"\x2f"
# Controller 99, with the values 20 and 30.
_LOOP_START, _LOOP_END = b"\x63\x14", b"\x63\x1e"


@dataclass
class Section:
    events: Expression[Any] = key(keys.LIST, "Entries with a `delta`, a MIDI `status` and its `data`.", required=True)
    resolution: Expression[int] = key(keys.INTEGER, "Ticks in a quarter note.", required=True)
    tempo: Expression[int] = key(keys.INTEGER, "Microseconds in a quarter note, at the start.", required=True)
    beats: Expression[int] | None = key(keys.INTEGER, "In a bar. By default, 4.")
    beat_unit: Expression[int] | None = key(keys.INTEGER, "A power of two. By default 2, a quarter note.")
    body: Expression[Source] | None = key(keys.VIEW, "With `each`: the song's own bytes.")
    each: Expression[Any] | None = key(keys.EACH, "The list of songs, which become members.", first=True)


SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "sequence"


def read(section: Section, origin: Origin) -> Asset:
    if section.each is None:
        return _song(section, origin.scope, origin)
    entries = []
    for scope in origin.scope.each(section.each(origin.scope)):
        body, make = value_of(section.body, scope, origin.file.source), functools.partial(_part, section, scope, origin)
        entries.append(Entry(index_name(scope.index), body, body.size, make=make, nameless=True))
    return Archive(origin, entries)


def _part(section: Section, scope: Scope, origin: Origin, file: File) -> Sequence:
    return _song(section, scope, origin.for_part(file, scope.item))


def _song(section: Section, scope: Scope, origin: Origin) -> Sequence:
    resolution, tempos = section.resolution(scope), [(0, section.tempo(scope))]
    if not (0 < resolution < 0x8000 and 0 < tempos[0][1] < 1 << 24):
        raise origin.error(f"{resolution} ticks in {tempos[0][1]} microseconds are no tempo")
    events, loops, tick, loop_start, is_ended = [], [], 0, 0, False
    for delta, status, data in _checked(section.events(scope), origin):
        tick += delta
        if status != _META:
            events.append(Event(tick, bytes([status]) + data))
        elif data[:1] == _TEMPO and any(data[1:4]):
            tempos.append((tick, int.from_bytes(data[1:4], "big")))
        is_ended = status == _META and data[:1] == _END
        if status >> 4 == _CONTROL and data == _LOOP_START:
            loop_start = tick
        elif status >> 4 == _CONTROL and data == _LOOP_END and tick > loop_start:
            loops.append((loop_start, tick))
    if not is_ended:
        origin.subject.report("cut_off", f"its score breaks off after {len(events)} events, with no end of track")
    beats, unit = value_of(section.beats, scope, 4), value_of(section.beat_unit, scope, 2)
    metre = (beats, 1 << unit) if 0 < beats < 256 and 0 <= unit < 8 else (4, 4)
    return Sequence(origin, Score(resolution, metre, tempos, events, loops, tick))


def _checked(events: Any, origin: Origin) -> list[tuple[int, int, bytes]]:
    try:
        rows = [(int(event.delta), int(event.status), bytes(event.data[:])) for event in events]
    except (AttributeError, TypeError, ValueError):
        raise origin.error("each of 'events' needs a 'delta', a 'status' and bytes of 'data'") from None
    for number, (delta, status, data) in enumerate(rows):
        is_message = 0x80 <= status < 0xF0 and len(data) == (1 if 0xC0 <= status < 0xE0 else 2) and max(data) < 0x80
        if delta < 0 or not (is_message or status == _META):
            raise origin.error("is no MIDI event", f"event {number}")
    return rows
