"""CRC32, MD5 and SHA-1 at once."""

from __future__ import annotations

import hashlib
import zlib
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor

from psxcodecs.core import Bytes
from psxformats.assets.disc import Track
from psxformats.validation.report import TrackHashes

_MOST_WAITING = 12


class Hashes:
    """Each runs on a thread of its own, beside those that read and check."""

    def __init__(self, is_threaded: bool) -> None:
        self._size = self._crc = 0
        self._md5, self._sha1 = hashlib.md5(usedforsecurity=False), hashlib.sha1(usedforsecurity=False)
        self._threads = [ThreadPoolExecutor(1) for _ in range(3)] if is_threaded else []
        self._waiting: deque[Future[None]] = deque()

    def __enter__(self) -> Hashes:
        return self

    def __exit__(self, *_: object) -> None:
        for thread in self._threads:
            thread.shutdown(cancel_futures=True)

    def _update_crc(self, data: memoryview) -> None:
        self._crc = zlib.crc32(data, self._crc)

    def add(self, sectors: Bytes) -> None:
        self._size += sectors.size
        for index, update in enumerate((self._md5.update, self._sha1.update, self._update_crc)):
            if self._threads:
                self._waiting.append(self._threads[index].submit(update, sectors.data))
            else:
                update(sectors.data)
        self._wait(_MOST_WAITING)

    def _wait(self, until: int) -> None:
        while len(self._waiting) > until:
            self._waiting.popleft().result()

    def of(self, track: Track) -> TrackHashes:
        self._wait(0)
        digests = f"{self._crc:08x}", self._md5.hexdigest(), self._sha1.hexdigest()
        return TrackHashes(track.number, track.mode, self._size, *digests)
