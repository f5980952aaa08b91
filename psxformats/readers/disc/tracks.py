"""Lays a disc's tracks and gaps end to end."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.assets.disc import Track
from psxformats.assets.origin import Origin
from psxformats.errors import Error, problem_from
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import holds, key, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.schema.document import Node
from psxformats.sources.sectors import DATA_SIZE, RAW_SIZE, GapSectors, JoinedSectors, Sectors, StoredSectors
from psxformats.sources.source import Source

MODES = ("audio", "mode1", "mode2")
_LONGEST_GAP = 100 * 60 * 75


@dataclass
class TrackRule:
    each: Expression[Any] = key(keys.EACH, "The list of tracks.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Which entries are tracks.")
    number: Expression[int] | None = key(keys.INTEGER, "By default, one more than the track before.")
    mode: Expression[int] = key(keys.INTEGER, "0 for audio, or the data mode: 1 or 2.", required=True)
    file: Expression[Source] | None = key(keys.VIEW, "What holds its sectors. By default, this file.")
    offset: Expression[int] | None = key(keys.INTEGER, "The byte at which its stored sectors start. By default, 0.")
    sector_size: Expression[int] | None = key(keys.INTEGER, "The bytes that each takes. By default, 2352.")
    sectors: Expression[int] | None = key(keys.INTEGER, "How many are stored. By default, up to the file's end.")
    pregap: Expression[int] | None = key(keys.INTEGER, "How many of those come before index 1.")
    gap: Expression[int] | None = key(keys.INTEGER, "The sectors before those, which are not stored.")
    postgap: Expression[int] | None = key(keys.INTEGER, "The sectors after those, which are not stored.")


@dataclass
class Section:
    sector_size: Expression[int] | None = key(keys.INTEGER, "For one bare track: the bytes that each sector takes.")
    data: Expression[Source] | None = key(keys.VIEW, "For one bare track: its sectors. By default, the whole file.")
    tracks: TrackRule | None = key(keys.section(lambda: TrackRule), "For an image or sheet with a list of tracks.")

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if bool(self.sector_size) == bool(self.tracks):
            raise node.error("a disc has either 'sector-size' or 'tracks'")


@dataclass(frozen=True)
class Toc:
    tracks: list[Track]
    # From index 1 of the first track, which is sector 0.
    sectors: Sectors


def read_toc(section: Section, origin: Origin) -> Toc:
    scope = origin.scope
    if section.tracks is None:
        data = value_of(section.data, scope, origin.file.source)
        sectors = _stored(data, value_of(section.sector_size, scope, RAW_SIZE), 0, origin)
        is_mode_1 = sectors.count and sectors.read_raw(0, 1)[0, 15] == 1
        return Toc([Track(1, MODES[1 if is_mode_1 else 2], 0, sectors.count)], sectors)
    disc = _Assembly(section.tracks, origin)
    for entry in scope.each(section.tracks.each(scope)):
        try:
            if holds(section.tracks.if_, entry):
                disc.add(entry)
        except Error as error:
            if not disc.tracks:
                raise
            # Nothing says how long a missing track is, so the place of those after it is unknown.
            origin.subject.problems.append(problem_from(error, "missing_track"))
            break
    if not disc.tracks:
        raise origin.error("lists no tracks")
    return Toc(disc.tracks, JoinedSectors(disc.parts))


def _stored(data: Source, sector_size: int, address: int, origin: Origin) -> Sectors:
    if not DATA_SIZE <= sector_size <= RAW_SIZE + 96:
        raise origin.error(f"sectors cannot have {sector_size} bytes")
    if data.size % sector_size:
        cause = f"is cut off: its last sector has {data.size % sector_size} of {sector_size} bytes"
        origin.subject.report("cut_off", cause)
    return StoredSectors(data, sector_size, address)


class _Assembly:
    def __init__(self, rule: TrackRule, origin: Origin) -> None:
        self._rule, self._origin = rule, origin
        self.tracks: list[Track] = []
        self.parts: list[Sectors] = []
        self._end = 0

    def _append(self, sectors: Sectors) -> None:
        self.parts.append(sectors)
        self._end += sectors.count

    def add(self, scope: Scope) -> None:
        rule, origin = self._rule, self._origin
        number = value_of(rule.number, scope, self.tracks[-1].number + 1 if self.tracks else 1)
        mode, size = rule.mode(scope), value_of(rule.sector_size, scope, RAW_SIZE)
        pregap, gap, postgap = (value_of(length, scope, 0) for length in (rule.pregap, rule.gap, rule.postgap))
        if mode not in (0, 1, 2) or not all(0 <= length <= _LONGEST_GAP for length in (pregap, gap, postgap)):
            raise origin.error(f"track {number} has an impossible mode or gap")
        count = value_of(rule.sectors, scope, None)
        file = value_of(rule.file, scope, origin.file.source)
        data = file.slice(value_of(rule.offset, scope, 0), None if count is None else count * size)
        if not self.tracks:
            data, count, pregap, gap = data.slice(pregap * size), count and count - pregap, 0, 0
        stored = _stored(data, size, self._end + gap, origin)
        if stored.count < max(count or 0, pregap + 1):
            origin.subject.report("cut_off", f"track {number} is cut off: {stored.count} of its sectors are there")
        self._append(GapSectors(self._end, gap, mode))
        self.tracks.append(Track(number, MODES[mode], self._end + pregap, max(0, stored.count - pregap), gap + pregap))
        self._append(stored)
        self._append(GapSectors(self._end, postgap, mode))
