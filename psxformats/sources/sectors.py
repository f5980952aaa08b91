"""CD sectors, however an image stores them, and the byte views of them."""

from __future__ import annotations

import itertools
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Integers
from psxformats.sources.source import Source, split_range

RAW_SIZE = 2352
XA_SIZE = 2336  # What follows a Mode 2 sector's sync and header.
FORM_2_SIZE = 2324
DATA_SIZE = 2048
KEPT_SIZES = (DATA_SIZE, FORM_2_SIZE, XA_SIZE, RAW_SIZE)
HEADER_SIZE = RAW_SIZE - XA_SIZE
SUBHEADER_SIZE = 8
SECTORS_PER_SECOND = 75
LEAD_IN = 2 * SECTORS_PER_SECOND
SYNC = b"\x00" + b"\xff" * 10 + b"\x00"
BATCH = 512

_MODE = 15
_SUBMODE = 2
_DATA, _FORM_2 = 0x08, 0x20

# glibc hands freed memory back to the system, and faults it in again for the next batch, unless a larger block has
# once been freed. That took three quarters of the time of reading a disc. This block is never touched.
bytes(1 << 23)


def addresses(first: int, count: int) -> Integers:
    """Sectors x (minute, second, frame), in BCD."""
    time = np.arange(first, first + count) + LEAD_IN
    seconds = time // SECTORS_PER_SECOND
    address = np.stack([seconds // 60 % 100, seconds % 60, time % SECTORS_PER_SECOND], axis=1)
    return address // 10 * 16 + address % 10


def blank_sectors(first: int, count: int, mode: int) -> Bytes:
    """Raw sectors with sync, address and mode, and nothing else. Mode 0 gives digital silence."""
    sectors = np.zeros((count, RAW_SIZE), np.uint8)
    if mode:
        sectors[:, : len(SYNC)] = np.frombuffer(SYNC, np.uint8)
        sectors[:, len(SYNC) : _MODE] = addresses(first, count)
        sectors[:, _MODE] = mode
    return sectors


def has_sync(sectors: Bytes) -> NDArray[np.bool_]:
    return (sectors[:, : len(SYNC)] == np.frombuffer(SYNC, np.uint8)).all(axis=1)  # type: ignore[no-any-return]


def as_time(sectors: int) -> str:
    """Minutes, seconds and frames, as sheets write them."""
    seconds, frames = divmod(sectors, SECTORS_PER_SECOND)
    return f"{seconds // 60:02d}:{seconds % 60:02d}:{frames:02d}"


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
            xa[mode_1] = _with_subheader(xa[mode_1, :DATA_SIZE])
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


def _with_subheader(data: Bytes) -> Bytes:
    xa = np.zeros((len(data), XA_SIZE), np.uint8)
    xa[:, _SUBMODE] = xa[:, _SUBMODE + 4] = _DATA if data.shape[1] == DATA_SIZE else _FORM_2
    xa[:, SUBHEADER_SIZE : SUBHEADER_SIZE + data.shape[1]] = data
    return xa


class StoredSectors(Sectors):
    """Sectors that lie one after another in a source, each taking `stride` bytes.

    Of those, `kept` are the sector's own: 2352, 2336, or the 2324 or 2048 of its payload. `address` is the first
    one's number on its disc and `mode` its data mode, for the headers that the shorter forms leave out.
    """

    def __init__(self, source: Source, stride: int, address: int = 0, mode: int = 2, kept: int | None = None) -> None:
        self.source, self._stride, self._address, self._mode = source, stride, address, mode
        self.kept = kept or max(size for size in KEPT_SIZES if size <= stride)
        self.has_subheaders = self.kept > DATA_SIZE
        # An ordinary file ends in the middle of its last sector; a raw one that does so was cut.
        self.count = source.size // stride if self.has_subheaders else -(-source.size // stride)

    def _stored(self, first: int, count: int) -> Bytes:
        data = self.source.read(first * self._stride, count * self._stride).ljust(count * self._stride, b"\0")
        return np.frombuffer(data, np.uint8).reshape(count, self._stride)[:, : self.kept]

    def read_raw(self, first: int, count: int) -> Bytes:
        if self.kept == RAW_SIZE:
            return self._stored(first, count)
        raw = blank_sectors(self._address + first, count, self._mode)
        body = self._stored(first, count) if self._mode == 1 else self.read_xa(first, count)
        raw[:, HEADER_SIZE : HEADER_SIZE + body.shape[1]] = body
        return raw

    def read_xa(self, first: int, count: int) -> Bytes:
        if self.kept == RAW_SIZE:
            return super().read_xa(first, count)
        stored = self._stored(first, count)
        return stored if self.kept == XA_SIZE else _with_subheader(stored)

    def read_data(self, first: int, count: int) -> Bytes:
        return self._stored(first, count) if self.kept == DATA_SIZE else super().read_data(first, count)


class SwappedSectors(Sectors):
    """Audio that was stored with the high byte of each sample first."""

    def __init__(self, stored: Sectors) -> None:
        self._stored, self.count = stored, stored.count

    def read_raw(self, first: int, count: int) -> Bytes:
        return self._stored.read_raw(first, count).view(">u2").astype("<u2").view(np.uint8)


class GapSectors(Sectors):
    """Sectors that the disc has and the image leaves out."""

    def __init__(self, address: int, count: int, mode: int) -> None:
        self._address, self.count, self._mode = address, count, mode

    def read_raw(self, first: int, count: int) -> Bytes:
        sectors = blank_sectors(self._address + first, count, self._mode)
        if self._mode == 2:
            sectors[:, [HEADER_SIZE + _SUBMODE, HEADER_SIZE + _SUBMODE + 4]] = _FORM_2
        return sectors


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

    @property
    def whole(self) -> Sectors:
        return self._sectors

    def _rows(self, first: int, count: int) -> Bytes:
        return self._sectors.read_raw(first, count)


class Form2View(_SectorView):
    """The 2324 bytes that each Form 2 sector carries."""

    _UNIT = FORM_2_SIZE

    def _rows(self, first: int, count: int) -> Bytes:
        return self._sectors.read_xa(first, count)[:, SUBHEADER_SIZE : SUBHEADER_SIZE + FORM_2_SIZE]


def sectors_of(source: Source) -> Sectors:
    """The source's own sectors, or else its bytes cut into 2048-byte ones."""
    return source.sectors or StoredSectors(source, DATA_SIZE)


def whole_content(source: Source) -> Source:
    """What to save so that nothing is lost: raw sectors if any is Form 2, otherwise the bytes."""
    sectors = source.sectors
    return RawView(sectors) if sectors and sectors.holds_form_2() else source
