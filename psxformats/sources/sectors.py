"""CD sectors, however an image stores them, and the two byte views of them."""

from __future__ import annotations

import itertools
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.sources.source import Source, split_range

RAW_SIZE = 2352
XA_SIZE = 2336  # What follows a Mode 2 sector's sync and header.
DATA_SIZE = 2048
HEADER_SIZE = RAW_SIZE - XA_SIZE
SUBHEADER_SIZE = 8
SECTORS_PER_SECOND = 75
LEAD_IN = 2 * SECTORS_PER_SECOND
SYNC = b"\x00" + b"\xff" * 10 + b"\x00"
BATCH = 512

_MODE = 15
_SUBMODE = 2
_DATA, _FORM_2 = 0x08, 0x20


def blank_sectors(first: int, count: int, mode: int) -> Bytes:
    """Raw sectors with sync, address and mode, and nothing else. Mode 0 gives digital silence."""
    sectors = np.zeros((count, RAW_SIZE), np.uint8)
    if mode:
        time = np.arange(first, first + count) + LEAD_IN
        seconds = time // SECTORS_PER_SECOND
        address = np.stack([seconds // 60 % 100, seconds % 60, time % SECTORS_PER_SECOND], axis=1)
        sectors[:, : len(SYNC)] = np.frombuffer(SYNC, np.uint8)
        sectors[:, len(SYNC) : _MODE] = address // 10 * 16 + address % 10
        sectors[:, _MODE] = mode
    return sectors


class Sectors(ABC):
    """A run of sectors. Callers ask only for ranges inside it."""

    count: int
    # False where the image kept only 2048 bytes of each sector.
    has_subheaders = True

    @abstractmethod
    def read_raw(self, first: int, count: int) -> Bytes:
        """Sectors x 2352."""

    def read_xa(self, first: int, count: int) -> Bytes:
        """Sectors x 2336: sub-header, then payload. Mode 1 sectors are given a plain data sub-header."""
        raw = self.read_raw(first, count)
        xa = raw[:, HEADER_SIZE:]
        mode_1 = raw[:, _MODE] == 1
        if mode_1.any():
            xa = xa.copy()
            xa[mode_1] = _with_data_subheader(xa[mode_1, :DATA_SIZE])
        return xa

    def read_data(self, first: int, count: int) -> Bytes:
        """Sectors x 2048."""
        return self.read_xa(first, count)[:, SUBHEADER_SIZE : SUBHEADER_SIZE + DATA_SIZE]

    def batches(self) -> Iterator[tuple[int, int]]:
        return ((first, min(BATCH, self.count - first)) for first in range(0, self.count, BATCH))

    def part(self, first: int, count: int) -> Sectors:
        return SectorRange(self, first, max(0, min(count, self.count - first)))

    @property
    def position(self) -> tuple[Sectors, int]:
        """The disc or file that this run was cut from, and its first sector there."""
        return self, 0

    def holds_form_2(self) -> bool:
        """Whether the 2048-byte view would lose anything."""
        return self.has_subheaders and any(
            (self.read_xa(*batch)[:, _SUBMODE] & _FORM_2).any() for batch in self.batches()
        )


def _with_data_subheader(data: Bytes) -> Bytes:
    xa = np.zeros((len(data), XA_SIZE), np.uint8)
    xa[:, _SUBMODE] = xa[:, _SUBMODE + 4] = _DATA
    xa[:, SUBHEADER_SIZE : SUBHEADER_SIZE + DATA_SIZE] = data
    return xa


class StoredSectors(Sectors):
    """Sectors that lie one after another in a source, each taking `stride` bytes.

    `address` is the first one's number on its disc, for the headers that shorter strides leave out.
    """

    def __init__(self, source: Source, stride: int, address: int = 0) -> None:
        self._source, self._stride, self._address = source, stride, address
        self.has_subheaders = stride >= XA_SIZE
        # An ordinary file ends in the middle of its last sector; a raw one that does so was cut.
        self.count = source.size // stride if self.has_subheaders else -(-source.size // stride)

    def _stored(self, first: int, count: int) -> Bytes:
        data = self._source.read(first * self._stride, count * self._stride)
        return np.frombuffer(data.ljust(count * self._stride, b"\0"), np.uint8).reshape(count, self._stride)

    def read_raw(self, first: int, count: int) -> Bytes:
        if self._stride >= RAW_SIZE:
            return self._stored(first, count)[:, :RAW_SIZE]
        raw = blank_sectors(self._address + first, count, mode=2)
        raw[:, HEADER_SIZE:] = self.read_xa(first, count)
        return raw

    def read_xa(self, first: int, count: int) -> Bytes:
        if self._stride >= RAW_SIZE:
            return super().read_xa(first, count)
        stored = self._stored(first, count)
        return stored[:, :XA_SIZE] if self.has_subheaders else _with_data_subheader(stored[:, :DATA_SIZE])


class GapSectors(Sectors):
    """Sectors that the disc has and the image leaves out."""

    def __init__(self, address: int, count: int, mode: int) -> None:
        self._address, self.count, self._mode = address, count, mode

    def read_raw(self, first: int, count: int) -> Bytes:
        return blank_sectors(self._address + first, count, self._mode)


class SectorRange(Sectors):
    def __init__(self, outer: Sectors, first: int, count: int) -> None:
        self._base, start = outer.position
        self._first = start + first
        self.count = count
        self.has_subheaders = outer.has_subheaders

    def read_raw(self, first: int, count: int) -> Bytes:
        return self._base.read_raw(self._first + first, count)

    def read_xa(self, first: int, count: int) -> Bytes:
        return self._base.read_xa(self._first + first, count)

    @property
    def position(self) -> tuple[Sectors, int]:
        return self._base, self._first


class JoinedSectors(Sectors):
    """The tracks and gaps of a disc, end to end."""

    def __init__(self, parts: Sequence[Sectors]) -> None:
        self._parts = parts
        self._starts = [0, *itertools.accumulate(part.count for part in parts)]
        self.count = self._starts[-1]
        self.has_subheaders = all(part.has_subheaders for part in parts)

    def read_raw(self, first: int, count: int) -> Bytes:
        pieces = split_range(self._starts, first, count)
        return _stacked([self._parts[part].read_raw(start, length) for part, start, length in pieces])


class PickedSectors(Sectors):
    """Some sectors of a run, by rising number: one channel of an interleaved stream."""

    def __init__(self, outer: Sectors, numbers: Integers) -> None:
        self._outer, self._numbers = outer, numbers
        self.count = len(numbers)
        self.has_subheaders = outer.has_subheaders

    def read_raw(self, first: int, count: int) -> Bytes:
        numbers = self._numbers[first : first + count]
        groups = np.split(numbers, np.flatnonzero(np.diff(numbers // BATCH)) + 1) if count else []
        return _stacked(
            [self._outer.read_raw(int(near[0]), int(near[-1] - near[0]) + 1)[near - near[0]] for near in groups]
        )


def _stacked(pieces: list[Bytes]) -> Bytes:
    return pieces[0] if len(pieces) == 1 else np.concatenate([np.empty((0, RAW_SIZE), np.uint8), *pieces])


class _SectorView(Source):
    _UNIT: int

    def __init__(self, sectors: Sectors) -> None:
        self._sectors = sectors
        self.size = sectors.count * self._UNIT

    @abstractmethod
    def _rows(self, first: int, count: int) -> Bytes: ...

    def _read(self, offset: int, size: int) -> bytes:
        first, skip = divmod(offset, self._UNIT)
        return self._rows(first, -(-(skip + size) // self._UNIT)).tobytes()[skip : skip + size]


class DataView(_SectorView):
    """The 2048 data bytes of each sector. Slices that start on a sector keep their raw sectors."""

    _UNIT = DATA_SIZE

    def _rows(self, first: int, count: int) -> Bytes:
        return self._sectors.read_data(first, count)

    def _sectors_at(self, offset: int, size: int) -> Sectors | None:
        return None if offset % DATA_SIZE else self._sectors.part(offset // DATA_SIZE, -(-size // DATA_SIZE))


class RawView(_SectorView):
    """All 2352 bytes of each sector: CD audio, or a stream as a loose file."""

    _UNIT = RAW_SIZE

    def _rows(self, first: int, count: int) -> Bytes:
        return self._sectors.read_raw(first, count)


def sectors_of(source: Source) -> Sectors:
    """The source's own sectors, or else its bytes cut into 2048-byte ones."""
    return source.sectors or StoredSectors(source, DATA_SIZE)


def whole_content(source: Source) -> Source:
    """What to save so that nothing is lost: raw sectors if any is Form 2, otherwise the bytes."""
    sectors = source.sectors
    return RawView(sectors) if sectors and sectors.holds_form_2() else source
