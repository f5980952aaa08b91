"""The 96 bytes that accompany each sector, however an image stores them."""

from __future__ import annotations

import binascii
import functools

import numpy as np

from psxcodecs.core import Bytes
from psxformats.sources.source import Source

SUBCHANNEL_SIZE = 96
Q_ONLY_SIZE = 16
# Subchannel Q, among the eight channels of 12 bytes each.
Q = slice(12, 24)

_SAMPLED = 32


def q_is_intact(q: Bytes) -> bool:
    return binascii.crc_hqx(q[:10].tobytes(), 0) ^ 0xFFFF == int.from_bytes(q[10:12].tobytes(), "big")


def _deinterleaved(rows: Bytes) -> Bytes:
    bits = np.unpackbits(rows, axis=1).reshape(len(rows), SUBCHANNEL_SIZE, 8)
    return np.packbits(bits.transpose(0, 2, 1), axis=2).reshape(len(rows), SUBCHANNEL_SIZE)


class Subchannel:
    """`size` bytes at `offset` in each `stride` of a source."""

    def __init__(self, source: Source, stride: int, offset: int = 0, size: int = SUBCHANNEL_SIZE) -> None:
        self._source, self._stride, self._columns = source, stride, slice(offset, offset + size)
        self._is_q_only = size == Q_ONLY_SIZE
        self.count = source.size // stride

    def _stored(self, first: int, count: int) -> Bytes:
        data = self._source.read(first * self._stride, count * self._stride).ljust(count * self._stride, b"\0")
        return np.frombuffer(data, np.uint8).reshape(count, self._stride)[:, self._columns]

    @functools.cached_property
    def _is_interleaved(self) -> bool:
        """Several formats leave this unsaid. Q has a checksum, which fits only one reading."""
        rows = self._stored(0, min(self.count, _SAMPLED))
        lead = sum(map(q_is_intact, _deinterleaved(rows)[:, Q])) - sum(map(q_is_intact, rows[:, Q]))
        return lead > 0 if lead else self._stride > SUBCHANNEL_SIZE

    def read(self, first: int, count: int) -> Bytes:
        """Sectors x 96: the channels P to W, one after another. Past the end they are zero."""
        rows = self._stored(first, count)
        if not self._is_q_only:
            return _deinterleaved(rows) if self._is_interleaved else rows
        channels = np.zeros((count, SUBCHANNEL_SIZE), np.uint8)
        channels[:, : Q.start] = (rows[:, 15:] >> 7) * 0xFF
        channels[:, Q] = rows[:, :12]
        return channels
