"""Turns placed members into an archive's entries."""

from __future__ import annotations

import functools
from dataclasses import replace

from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry
from psxformats.assets.origin import Engine, Origin
from psxformats.errors import Error
from psxformats.readers import image, sound
from psxformats.readers.members.placing import Placed
from psxformats.readers.members.unpacking import codecs_of, unpack
from psxformats.schema.cards.keys import holds, value_of
from psxformats.sources.files import File
from psxformats.sources.sectors import RawView
from psxformats.sources.source import JoinedSource, Source

_LONGEST_SIDE = 1024


def entries_of(placed: list[Placed], origin: Origin) -> list[Entry]:
    return [_entry(member, origin) for member in placed]


def stored_data(member: Placed) -> Source:
    pieces = [piece.within.slice(piece.offset, piece.size) for piece in (member, *member.pieces)]
    return JoinedSource(pieces) if member.pieces else pieces[0]


def _entry(member: Placed, origin: Origin) -> Entry:
    rule, scope = member.rule, member.scope
    stored = stored_data(member)
    stated = sum(piece.size or 0 for piece in (member, *member.pieces))
    entry = Entry(member.path, stored, max(stated, 0), nameless=member.name is None)
    if stated < 0:
        entry.faults.append(f"has the negative size {stated}")
    elif stored.size < stated:
        entry.faults.append(f"is cut off: {stored.size} of its bytes are there" if stored.size else "lies past the end")
    if value_of(rule.whole_sectors, scope, False) and stored.sectors:
        entry.stored = RawView(stored.sectors)
        entry.size = entry.stored.size
    codecs = codecs_of(member)
    if codecs:
        entry.size = value_of(codecs[-1].size, scope, None)
    if codecs or rule.checksum:
        entry.unpack = functools.partial(_content, member, entry.stored, origin)
    entry.format = next((format.use for format in rule.format if holds(format.if_, scope)), None)
    entry.modified = value_of(rule.modified, scope, None) or None
    entry.is_special = value_of(rule.special, scope, False)
    refusal = next((each for each in rule.unreadable if holds(each.if_, scope)), None)
    if refusal:
        entry.unpack = functools.partial(_refuse, origin.error(refusal.because(scope)))
        entry.size = value_of(refusal.size, scope, stated if entry.size is None else entry.size)
    if rule.image or rule.sound:
        entry.make = functools.partial(_bare_asset, member, origin)
    elif rule.dimensions:
        size = rule.dimensions.width(scope), rule.dimensions.height(scope)
        entry.make = functools.partial(_picture_of_size, size, entry.format, origin.engine)
    return entry


def _picture_of_size(size: tuple[int, int], format: str | None, engine: Engine, file: File) -> Asset:
    """Opened as if the user had given its size."""
    if not all(0 < side <= _LONGEST_SIDE for side in size):
        raise Error(f"its archive gives it {size[0]} x {size[1]} pixels, which are no picture", file.path)
    return engine.with_options(replace(engine.options, size=size)).open(file, format)


def _refuse(error: Error, faults: list[str]) -> Source:
    raise error


def _content(member: Placed, stored: Source, origin: Origin, faults: list[str]) -> Source:
    # Detection may have unpacked it already, to see whether it unpacks.
    tried = origin.take("unpacked")
    if tried:
        faults += tried[1]
    return (tried[0] if tried else unpack(member, stored, origin, faults)).content


def _bare_asset(member: Placed, origin: Origin, file: File) -> Asset:
    part = origin.for_part(file, member.scope.item)
    if member.rule.image:
        return image.read(member.rule.image, part, member.scope)
    assert member.rule.sound
    return sound.read(member.rule.sound, part, member.scope)
