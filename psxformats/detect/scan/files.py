"""Confirms that a file starts at some offset, and finds where it ends."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from psxformats.assets.origin import Engine, Origin
from psxformats.detect.candidate import attempt
from psxformats.detect.index import Lead
from psxformats.detect.listing import Listing
from psxformats.detect.scan.extent import Extent
from psxformats.errors import Error
from psxformats.readers.members.entries import stored_data
from psxformats.readers.members.placing import place
from psxformats.readers.members.unpacking import codecs_of, unpack
from psxformats.schema.cards.direct import Head
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.located import STRONG_SIGNATURE, signature_strength
from psxformats.sources.files import File
from psxformats.sources.source import Source

# Some layouts and all codecs read whatever they are given, so they are given little at first.
_WINDOWS = (1 << 15, 1 << 18, 1 << 21, 1 << 24)
_CONSOLE_MEMORY = 1 << 21
_SLACK = 4096
# What a false candidate costs beyond the bytes that it reads, in bytes.
_COST_OF_A_TRY = 1024


class _Window(Source):
    """Some data, then zeros. A format that merely reaches to the end of its file thereby ends too late."""

    def __init__(self, data: Source) -> None:
        self._data = data
        self.size = data.size + _SLACK
        self.bytes_read = self.reach = 0

    def _read(self, offset: int, size: int) -> bytes:
        self.bytes_read += size
        self.reach = max(self.reach, offset + size)
        return self._data.read(offset, size).ljust(size, b"\0")


class FileFinder:
    def __init__(self, engine: Engine, file: File) -> None:
        self._engine, self._file = engine, file
        # Data full of near misses must not take for ever, so each format may waste only so much.
        self._wasted: Counter[str] = Counter()
        self._allowance = (1 << 28) + 16 * file.source.size

    def confirm(self, offset: int, listing: Listing, is_hint: bool) -> Extent | None:
        if offset < 0 or self._wasted[listing.id] > self._allowance:
            return None
        rest = self._file.source.slice(offset)
        head = Head(rest)
        signature = next((data for at, data in listing.signatures if head.read(at, len(data)) == data), None)
        if not any(head.passing([(True, listing.probes)])):
            return None
        is_signed = is_hint or signature_strength(signature or b"") >= STRONG_SIGNATURE
        # False candidates of a weak signature are many, and a true one fits in the console's memory.
        size = self._size(rest if is_signed else rest.slice(0, _CONSOLE_MEMORY), listing, is_hint)
        if size and self._holds_up(rest.slice(0, size), Lead(listing, signature, is_hint)):
            return Extent(offset, size, listing.id)
        self._wasted[listing.id] += size or 0
        return None

    def _size(self, rest: Source, listing: Listing, is_hint: bool) -> int | None:
        schema = self._engine.schema(listing.id)
        is_lazy = schema.layout.language == "kaitai" and listing.depth != "bytes"
        for reach in (rest.size,) if is_lazy else _WINDOWS:
            window = _Window(rest.slice(0, reach))
            try:
                size = _length(Origin.parse(self._engine, schema, replace(self._file, source=window)), is_hint)
            except Error:
                size = None
            if size is not None and size <= window.size - _SLACK:
                return size
            self._wasted[listing.id] += window.bytes_read + _COST_OF_A_TRY
            if reach >= rest.size or size == 0 or (size is None and window.reach <= reach // 2):
                break
        return None

    def _holds_up(self, source: Source, lead: Lead) -> bool:
        file = replace(self._file, source=source)
        candidate = attempt(self._engine, self._engine.schema(lead.listing.id), file, lead)
        try:
            is_read = candidate and candidate.is_accepted and not (candidate.fit and candidate.fit.damaged)
            return bool(candidate and is_read and all(problem.harmless for problem in candidate.asset().problems))
        except Error:
            return False


def _length(origin: Origin, is_hint: bool) -> int | None:
    """Zero if it is not this format, however much more data there is."""
    card, scope = origin.schema.card, origin.scope
    if origin.fault:
        return None
    if not holds(card.detect.require, scope):
        return None if origin.consumed > origin.file.source.size - _SLACK else 0
    if value_of(card.detect.weak, scope, False) and not is_hint:
        return None if origin.consumed > origin.file.source.size - _SLACK else 0
    if card.length or card.reader != "members":
        return value_of(card.length, scope, 0)
    members = place(card.meaning, origin)
    if len(members) == 1 and members[0].rule.is_single and codecs_of(members[0]):
        faults: list[str] = []
        unpacked = unpack(members[0], stored_data(members[0]), origin, faults)
        return None if faults or not unpacked.content.size else members[0].offset + unpacked.consumed
    own = [piece.end for each in members for piece in (each, *each.pieces) if piece.within is origin.file.source]
    return max(origin.consumed, *own) if own else 0
