"""The seekable view that every other stage reads through."""

from __future__ import annotations

import bisect
import itertools
import os
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from psxformats.errors import Error

if TYPE_CHECKING:
    from psxformats.sources.sectors import Sectors

CHUNK_SIZE = 1 << 20
# Reads of these sizes gain nothing from a buffer, and need not wait for those of other threads.
_READ_SIDE_BY_SIDE = range(1 << 16, 1 << 30) if hasattr(os, "pread") else range(0)


class Source(ABC):
    """Bytes that are read only when asked for. Safe to share between threads."""

    size: int

    @abstractmethod
    def _read(self, offset: int, size: int) -> bytes:
        """Exactly this range, which is not empty and lies inside the source."""

    def read(self, offset: int = 0, size: int | None = None) -> bytes:
        """The part of the range that exists."""
        available = self.size - offset
        size = available if size is None or size > available else size
        return self._read(offset, size) if size > 0 and offset >= 0 else b""

    def chunks(self, size: int = CHUNK_SIZE) -> Iterator[bytes]:
        return (self.read(offset, size) for offset in range(0, self.size, size))

    def slice(self, offset: int, size: int | None = None) -> Source:
        """A view of the part of the range that exists."""
        offset = offset if 0 <= offset <= self.size else self.size
        available = self.size - offset
        return Slice(self, offset, available if size is None else max(0, min(size, available)))

    def offset_in(self, outer: Source) -> int | None:
        """Where this view starts in another view of the same bytes."""
        (base, start), (outer_base, outer_start) = self._anchor(), outer._anchor()
        return start - outer_start if base is outer_base else None

    def _anchor(self) -> tuple[Source, int]:
        return self, 0

    @property
    def sectors(self) -> Sectors | None:
        """The CD sectors that hold these bytes, if they start on a sector."""
        return self._sectors_at(0, self.size)

    def _sectors_at(self, offset: int, size: int) -> Sectors | None:
        return None

    def is_padding(self) -> bool:
        """Whether it is one byte value throughout."""
        fill = self.read(0, 1)
        return all(chunk.count(fill) == len(chunk) for chunk in self.chunks(1 << 16))


class Slice(Source):
    def __init__(self, outer: Source, offset: int, size: int) -> None:
        self._base, start = outer._anchor()
        self._start = start + offset
        self.size = size

    def _read(self, offset: int, size: int) -> bytes:
        return self._base._read(self._start + offset, size)

    def _anchor(self) -> tuple[Source, int]:
        return self._base, self._start

    def _sectors_at(self, offset: int, size: int) -> Sectors | None:
        return self._base._sectors_at(self._start + offset, size)


class MemorySource(Source):
    def __init__(self, data: bytes | bytearray | memoryview) -> None:
        view = memoryview(data)
        self._data = data if isinstance(data, bytes) else view.cast("B") if view.c_contiguous else bytes(view)
        self.size = view.nbytes

    def _read(self, offset: int, size: int) -> bytes:
        return bytes(self._data[offset : offset + size])


class JoinedSource(Source):
    """Several sources, end to end."""

    def __init__(self, parts: Sequence[Source]) -> None:
        self._parts = parts
        self._starts = [0, *itertools.accumulate(part.size for part in parts)]
        self.size = self._starts[-1]

    def _read(self, offset: int, size: int) -> bytes:
        pieces = split_range(self._starts, offset, size)
        return b"".join(self._parts[part].read(start, length) for part, start, length in pieces)


def split_range(starts: Sequence[int], first: int, count: int) -> Iterator[tuple[int, int, int]]:
    """Cuts a range at the boundaries in `starts`: each piece's part, start within it, and length."""
    part = bisect.bisect_right(starts, first) - 1
    end = first + count
    while first < end:
        length = min(end, starts[part + 1]) - first
        if length:
            yield part, first - starts[part], length
        first += length
        part += 1


class FileSource(Source):
    """A file on disk, opened on first use.

    It is read rather than mapped: mapped pages count as the process's memory, and a mapped file
    that shrinks kills the process.
    """

    def __init__(self, path: Path) -> None:
        self._file: BinaryIO | None = None
        self._path = path
        self._lock = threading.Lock()
        try:
            self.size = path.stat().st_size
        except OSError as error:
            raise self._unreadable(error) from None

    def _read(self, offset: int, size: int) -> bytes:
        try:
            with self._lock:
                file = self._file = self._file or self._path.open("rb")
            if size in _READ_SIDE_BY_SIDE:
                data = os.pread(file.fileno(), size, offset)
            else:
                with self._lock:
                    file.seek(offset)
                    data = file.read(size)
        except OSError as error:
            raise self._unreadable(error) from None
        if len(data) < size:
            raise Error("the file became shorter while it was being read", str(self._path))
        return data

    def _unreadable(self, error: OSError) -> Error:
        return Error(f"cannot be read ({error.strerror})", str(self._path))

    def close(self) -> None:
        if self._file:
            self._file.close()
            self._file = None

    __del__ = close
