"""Data that is stored in separately packed blocks, and unpacked only where it is read."""

from __future__ import annotations

import bisect
import threading
from abc import abstractmethod
from collections import OrderedDict
from collections.abc import Callable, Sequence
from typing import Protocol

from psxcodecs.core import CodecError, Decoded
from psxformats.errors import Error, at_byte
from psxformats.sources.source import CHUNK_SIZE, Source

_CACHED_BYTES = 1 << 23
_LONGEST_CACHED_READ = 1 << 19
_MOST_WAITING = 1 << 26


class Digest(Protocol):
    def update(self, data: bytes | memoryview, /) -> None: ...

    def digest(self) -> bytes: ...


class RunningChecksum:
    """The checksum of a whole content, gathered from the reads that happen anyway, in whatever order they end."""

    def __init__(self, name: str, digest: Digest, wanted: bytes) -> None:
        self.name, self._digest, self._wanted = name, digest, wanted
        self.position = 0
        self._waiting: dict[int, bytes] = {}
        self._lock = threading.Lock()

    def add(self, offset: int, data: bytes) -> None:
        with self._lock:
            if offset <= self.position or sum(map(len, self._waiting.values())) < _MOST_WAITING:
                self._waiting[offset] = data
            while self._waiting and (start := min(self._waiting)) <= self.position:
                new = memoryview(self._waiting.pop(start))[self.position - start :]
                self._digest.update(new)
                self.position += len(new)

    @property
    def is_right(self) -> bool:
        return self._digest.digest() == self._wanted


class BlockSource(Source):
    """`starts` holds the offset of each block in the content, and may end past it."""

    # Whether each block has a checksum of its own, so that damage cannot be read unnoticed.
    checks_blocks = True

    def __init__(self, starts: Sequence[int], size: int, path: str) -> None:
        self._starts, self.size, self.path = starts, size, path
        self._cache: OrderedDict[int, bytes] = OrderedDict()
        self._cached_bytes = 0
        self._lock = threading.Lock()
        self._running: RunningChecksum | None = None

    @abstractmethod
    def _unpack(self, first: int, end: int) -> bytes:
        """These blocks, end to end."""

    def _checksum(self) -> RunningChecksum | None:
        return None

    def start_check(self) -> None:
        self._running = self._checksum()

    def finish_check(self) -> str | None:
        """Reads what has not been read since `start_check`. Returns what is wrong, if anything."""
        running = self._running
        while running and running.position < self.size:
            self.read(running.position, CHUNK_SIZE)
        self._running = None
        return f"its content does not match its own {running.name}" if running and not running.is_right else None

    def _read(self, offset: int, size: int) -> bytes:
        first, end = bisect.bisect_right(self._starts, offset) - 1, bisect.bisect_left(self._starts, offset + size)
        data = self._unpack(first, end) if size > _LONGEST_CACHED_READ else self._through_cache(first, end)
        start = self._starts[first]
        if running := self._running:
            running.add(start, data[: self.size - start])
        return data[offset - start : offset - start + size]

    def _through_cache(self, first: int, end: int) -> bytes:
        blocks = []
        for block in range(first, end):
            data = self._cache.get(block) or self._unpack(block, block + 1)
            blocks.append(data)
            with self._lock:
                self._cached_bytes += len(data) - len(self._cache.pop(block, b""))
                self._cache[block] = data
                while self._cached_bytes > _CACHED_BYTES:
                    self._cached_bytes -= len(self._cache.popitem(last=False)[1])
        return b"".join(blocks)


class PackedBlocks(BlockSource):
    """Blocks that each unpack to `unit` bytes, but for the last. `places` holds their offsets and sizes in `stored`."""

    def __init__(
        self,
        stored: Source,
        places: Sequence[tuple[int, int]],
        unit: int,
        decode: Callable[[bytes, int | None, int], Decoded],
        path: str,
    ) -> None:
        self._stored, self._places, self._unit, self._decode = stored, places, unit, decode
        super().__init__(range(0, (len(places) + 1) * unit, unit), len(places) * unit, path)
        try:
            self.size -= unit - len(self._block(len(places) - 1)) if places else 0
        except Error:  # Reading that block will say so.
            return

    def _block(self, number: int) -> bytes:
        offset, size = self._places[number]
        data = self._stored.read(offset, min(size, 2 * self._unit))
        try:
            data = self._decode(data, None, self._unit).data
        except CodecError as fault:
            if len(data) != self._unit:  # One that would not shrink is stored as it is.
                raise Error(f"block {number} is damaged: {fault}", self.path, at_byte(offset)) from None
        if len(data) != self._unit and (number < len(self._places) - 1 or not data):
            raise Error(f"block {number} is damaged: it unpacks to {len(data)} bytes", self.path, at_byte(offset))
        return data

    def _unpack(self, first: int, end: int) -> bytes:
        return b"".join(map(self._block, range(first, end)))
