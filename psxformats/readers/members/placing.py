"""Applies the rules: which members there are, what they are called and where they lie."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from psxformats.assets.member import index_name
from psxformats.assets.origin import Origin
from psxformats.errors import Error, problem_from
from psxformats.readers.members.codec_keys import Codec
from psxformats.readers.members.rules import Rule
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.scope import MissingCompanionError, Scope
from psxformats.sources.sectors import DATA_SIZE, DataView, PickedSectors, sectors_of
from psxformats.sources.source import Source

_DEEPEST_FOLDER = 64
_WIDEST_INTERLEAVE = 1 << 16


@dataclass(eq=False, slots=True)
class Placed:
    rule: Rule
    scope: Scope
    path: str
    # As stored; None if it has none.
    name: str | None
    within: Source
    offset: int
    # None until the members after it are known.
    size: int | None
    # The later pieces of a member that is stored in several.
    pieces: list[Placed] = field(default_factory=list)

    @property
    def end(self) -> int:
        return self.offset + (self.size or 0)

    @property
    def is_inside(self) -> bool:
        return self.size == 0 or 0 <= self.offset <= self.end <= self.within.size


def place(rules: tuple[Rule, ...], origin: Origin) -> list[Placed]:
    placer = _Placer(origin)
    placer.apply(rules, origin.scope, "", 0)
    if placer.faults and not placer.placed:
        raise placer.faults[0]
    origin.subject.problems += map(problem_from, placer.faults[:20])
    _imply_sizes(placer.placed)
    return _join_pieces(placer.placed)


def clean_path(path: str) -> str:
    return "/".join(part for part in path.replace("\\", "/").split("/") if part not in ("", "."))


class _Placer:
    def __init__(self, origin: Origin) -> None:
        self._origin = origin
        self.placed: list[Placed] = []
        self.faults: list[Error] = []
        # Where the last member ended in each stream.
        self._ends: dict[Source, int] = {}
        self._started: set[int] = set()
        self._contents: dict[tuple[Source, int, int], Source] = {}
        self._listed_by: dict[tuple[Source, int, int | None], Rule] = {}
        self._folders_seen: set[tuple[int, int]] = set()

    def apply(self, rules: Iterable[Rule], scope: Scope, folder: str, depth: int) -> None:
        """Nameless members are numbered on from one rule to the next."""
        first = 0
        for rule in rules:
            scopes = list(scope.each(rule.each(scope) or ())) if rule.each else [scope]
            self._entries(rule, scopes, folder, first, depth)
            first += len(scopes)

    def _entries(self, rule: Rule, scopes: list[Scope], folder: str, first: int, depth: int) -> None:
        if depth > _DEEPEST_FOLDER:
            raise self._origin.error("its folders are nested without end")
        for number, scope in enumerate(scopes, first):
            try:
                if holds(rule.if_, scope):
                    self._entry(rule, scope, folder, number, depth)
            except MissingCompanionError:
                raise
            except Error as fault:
                self.faults.append(fault)
                if scope.subject.budget.left < 0 or len(self.faults) > 1000:
                    raise self.faults[0] from None
            if len(self.placed) > (limit := scope.subject.options.limits.members):
                raise self._origin.error(f"has more than the limit of {limit} members")

    def _entry(self, rule: Rule, scope: Scope, folder: str, number: int, depth: int) -> None:
        name = clean_path(value_of(rule.name, scope, "")) or None
        folder = clean_path(f"{folder}/{value_of(rule.folder, scope, '')}") if rule.folder else folder
        path = f"{folder}/{name or index_name(number)}".lstrip("/")
        inner = path if rule.name or not rule.folder else folder
        is_folder = rule.children is not None and holds(rule.children.if_, scope)
        if rule.members and not (is_folder and rule.children and rule.children.if_):
            self.apply(rule.members, scope, inner, depth + 1)
        if rule.children and is_folder:
            children = rule.children.each(scope) or ()
            self._enter_once(children, inner)
            self._entries(rule, list(scope.each(children)), inner, 0, depth + 1)
        elif not rule.members:
            extent = self._extent(rule, scope)
            if self._listed_by.setdefault(extent, rule) is rule or not rule.unless_listed:
                self.placed.append(Placed(rule, scope, path, name, *extent))

    def _enter_once(self, children: object, path: str) -> None:
        """A folder that holds one of its ancestors would never end."""
        first = children[0] if isinstance(children, list) and children else None
        stream = getattr(first, "_io", None)
        if stream is not None:
            base, start = stream.source._anchor()
            where = id(base), start + getattr(first, "_offset", 0)
            if where in self._folders_seen:
                raise self._origin.error(f"the folder '{path}' repeats another, and is left out")
            self._folders_seen.add(where)

    def _unpacked(self, codec: Codec, scope: Scope, packed: Source) -> Source:
        # Imported late: a codec may be a format, whose members are placed in turn.
        from psxformats.readers.members.unpacking import run_codec

        key = *packed._anchor(), packed.size
        if key not in self._contents:
            # If it fails, that is reported once, and its members are then missing.
            self._contents[key] = packed.slice(0, 0)
            faults: list[str] = []
            self._contents[key] = run_codec(codec, scope, packed, self._origin, faults).content
            self.faults += (self._origin.error(f"its data {fault}") for fault in faults)
        return self._contents[key]

    def _extent(self, rule: Rule, scope: Scope) -> tuple[Source, int, int | None]:
        own = self._origin.file.source
        if rule.body:
            body = rule.body(scope)
            if body is None:
                raise self._origin.error(f"'{rule.body.text}' is absent for a member")
            offset = body.offset_in(own)
            return (body, 0, body.size) if offset is None or offset < 0 else (own, offset, body.size)
        within = value_of(rule.in_, scope, own)
        if rule.in_codec and holds(rule.in_codec.if_, scope):
            within = self._unpacked(rule.in_codec, scope, within)
        offset, size = value_of(rule.offset, scope, None), value_of(rule.size, scope, None)
        if offset is None:
            offset = self._ends.get(within, self._origin.consumed if within is own and size is not None else 0)
            # In a nested rule, `start` applies anew to each folder.
            if rule.start and (scope.index == 0 or id(rule) not in self._started):
                offset = rule.start(scope)
            self._started.add(id(rule))
            offset += -offset % max(1, value_of(rule.align, scope, 1))
        self._ends[within] = offset + (size or 0)
        if rule.interleave and size:
            every, run = rule.interleave.every(scope), value_of(rule.interleave.run, scope, 1)
            if not 0 < run <= every < _WIDEST_INTERLEAVE:
                raise self._origin.error(f"{run} sectors in every {every} are no interleave")
            if run < every:
                return _own_sectors(within.slice(offset), size, every, run), 0, size
        return within, offset, size


def _own_sectors(shared: Source, size: int, every: int, run: int) -> Source:
    sectors = sectors_of(shared)
    turns, places = np.divmod(np.arange(min(-(-size // DATA_SIZE), sectors.count)), run)
    numbers = turns * every + places
    return DataView(PickedSectors(sectors, numbers[numbers < sectors.count]))


def _imply_sizes(placed: list[Placed]) -> None:
    streams: dict[Source, list[Placed]] = {}
    for member in placed if any(member.size is None for member in placed) else ():
        streams.setdefault(member.within, []).append(member)
    for within, members in streams.items():
        offsets = sorted({member.offset for member in members})
        empty = _empty_members(members)
        for member in members:
            if member.size is None:
                after = bisect.bisect_right(offsets, member.offset)
                end = value_of(member.rule.end, member.scope, None)
                if after < len(offsets) and (end is None or not member.offset <= end < offsets[after]):
                    end = offsets[after]
                end = member.offset if member in empty else within.size if end is None else end
                # One that starts past the end is cut off, not empty.
                member.size = end - member.offset if end >= member.offset else 1


def _empty_members(members: list[Placed]) -> set[Placed]:
    """In a rising table, one that shares its offset with the next is empty. In any other, they share their data."""
    tables: dict[int, list[Placed]] = {}
    for member in members:
        tables.setdefault(id(member.rule), []).append(member)
    return {
        one
        for table in (members, *tables.values())
        if all(one.offset <= other.offset for one, other in itertools.pairwise(table))
        for one, other in itertools.pairwise(table)
        if one.offset == other.offset
    }


def _join_pieces(placed: list[Placed]) -> list[Placed]:
    whole: list[Placed] = []
    continues = False
    for member in placed:
        (whole[-1].pieces if continues else whole).append(member)
        continues = value_of(member.rule.continued, member.scope, False)
    return whole
