"""Finds runs of movie and sound sectors: on a disc, or stored with any sector size inside a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.assets.origin import Engine
from psxformats.detect.listing import Listing
from psxformats.detect.scan.extent import Extent
from psxformats.detect.streams import claimed_sectors
from psxformats.errors import Error
from psxformats.schema.cards.direct import Columns, Mask
from psxformats.sources.files import File
from psxformats.sources.sectors import (
    DATA_SIZE,
    HEADER_SIZE,
    RAW_SIZE,
    SUBHEADER_SIZE,
    SYNC,
    XA_SIZE,
    Sectors,
    StoredSectors,
)

# For each stride, the bytes that come before a sector's payload.
_HEADERS = {RAW_SIZE: HEADER_SIZE + SUBHEADER_SIZE, XA_SIZE: SUBHEADER_SIZE, DATA_SIZE: 0}
_BATCH = 64
# Fillers keep the pace of a stream, but a longer gap ends it.
_LONGEST_GAP = 32
_MOST_FAILURES = 2000


class RunFinder:
    def __init__(self, engine: Engine, listings: Sequence[Listing], file: File) -> None:
        self._engine, self._listings, self._file = engine, listings, file
        sectors = file.source.sectors
        self._own = sectors if sectors and sectors.has_subheaders else None
        self._failures = 0

    def _claimed(self, sectors: Bytes) -> Mask:
        return claimed_sectors(self._engine, self._listings, Columns(sectors))

    def starts(self, chunk: int, data: memoryview, payloads: Integers) -> list[int]:
        """The offsets in a chunk at which a stream sector's payload starts. `payloads` are where patterns were."""
        found = []
        if self._own:
            first = -(-chunk // DATA_SIZE)
            part = self._own.part(first, -(-(chunk + len(data)) // DATA_SIZE) - first)
            sectors = np.flatnonzero(self._claimed(part.read_xa(0, part.count))) + first if part.count else payloads[:0]
            found += (sectors * DATA_SIZE).tolist()
        # Real sectors lie at least 2048 bytes apart, so a flood of patterns is something else.
        payloads = np.unique(payloads[payloads >= 0])[: 4 * len(data) // DATA_SIZE + 16]
        if len(payloads):
            rows = b"".join(self._around(offset, chunk, data) for offset in payloads.tolist())
            sectors_seen = np.frombuffer(rows, np.uint8).reshape(-1, XA_SIZE).copy()
            # What comes before a 2048-byte sector is no sub-header.
            is_doubled = (sectors_seen[:, :2] == sectors_seen[:, 4:6]).all(axis=1)
            sectors_seen[~is_doubled, :SUBHEADER_SIZE] = 0
            found += payloads[self._claimed(sectors_seen)].tolist()
        return found

    def _around(self, payload: int, chunk: int, data: memoryview) -> bytes:
        start = payload - SUBHEADER_SIZE
        if chunk <= start <= chunk + len(data) - XA_SIZE:
            return bytes(data[start - chunk : start - chunk + XA_SIZE])
        return (bytes(max(0, -start)) + self._file.source.read(max(0, start), XA_SIZE))[:XA_SIZE].ljust(XA_SIZE, b"\0")

    def confirm(self, payload: int, earliest: int) -> Extent | None:
        if self._failures > _MOST_FAILURES:
            return None
        source = self._file.source
        framings: list[tuple[int, int, Sectors]] = []
        if self._own and payload % DATA_SIZE == 0:
            framings.append((payload, DATA_SIZE, self._own.part(payload // DATA_SIZE, self._own.count)))
        for stride, header in _HEADERS.items():
            start = payload - header
            if start >= earliest and (stride != RAW_SIZE or source.read(start, len(SYNC)) == SYNC):
                whole = source.slice(start, (source.size - start) // stride * stride)
                framings.append((start, stride, StoredSectors(whole, stride)))
        for start, stride, sectors in framings:
            count = self._length(sectors)
            format = self._format(start, count * stride) if count else None
            if format:
                return Extent(start, min(count * stride, source.size - start), format)
        self._failures += 1
        return None

    def _length(self, sectors: Sectors) -> int:
        """Up to the last sector of the stream, or zero if it has only one."""
        last = claims = 0
        for first in range(0, sectors.count, _BATCH):
            batch = sectors.read_xa(first, min(_BATCH, sectors.count - first))
            claimed = self._claimed(batch) & (batch[:, :2] == batch[:, 4:6]).all(axis=1)
            strangers = np.flatnonzero(~claimed & ~Columns(batch).blank())
            for number in (np.flatnonzero(claimed[: strangers[0] if len(strangers) else None]) + first).tolist():
                if number - last > _LONGEST_GAP:
                    return last + 1 if claims > 1 else 0
                last, claims = number, claims + 1
            if len(strangers) or first + len(batch) - last > _LONGEST_GAP:
                break
        return last + 1 if claims > 1 else 0

    def _format(self, start: int, size: int) -> str | None:
        try:
            asset = self._engine.open(replace(self._file, source=self._file.source.slice(start, size)))
        except Error:
            return None
        return asset.format.id if asset._origin.schema.card.detect.view == "sectors" else None
