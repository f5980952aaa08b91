"""The one decoder of plain pixels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.colours import rgba_of
from psxformats.readers.image.palettes import opaque

DEPTHS = (1, 2, 4, 8, 16, 24)


@dataclass(frozen=True)
class Raster:
    width: int
    height: int
    bits: int
    stride: int
    planes: int = 1
    high_first: bool = False

    @property
    def row_size(self) -> int:
        return self.stride * self.planes

    @property
    def size(self) -> int:
        return self.row_size * self.height

    @property
    def is_indexed(self) -> bool:
        return self.bits * self.planes <= 8

    @property
    def is_valid(self) -> bool:
        has_channels = self.planes in (3, 4) and self.bits <= 8
        is_known = self.bits in DEPTHS and self.planes > 0 and (self.planes == 1 or self.is_indexed or has_channels)
        return is_known and self.width >= 0 and self.height >= 0

    def decode(self, data: bytes, transparency: str) -> Bytes:
        """Indexes or RGBA. What `data` lacks is zero."""
        rows = np.frombuffer(data.ljust(self.size, b"\0"), np.uint8).reshape(self.height, self.planes, self.stride)
        if self.bits == 16:
            return rgba_of(np.ascontiguousarray(rows[:, 0, : self.width * 2]).view("<u2"), transparency)
        if self.bits == 24:
            return opaque(rows[:, 0, : self.width * 3].reshape(self.height, self.width, 3))
        values = self._values(rows)
        if self.is_indexed:
            shifts = np.arange(self.planes, dtype=np.uint8)[:, None] * np.uint8(self.bits)
            return np.asarray(np.bitwise_or.reduce(values << shifts, axis=1))
        channels = values.transpose(0, 2, 1) * np.uint8(255 // ((1 << self.bits) - 1))
        return opaque(channels) if self.planes == 3 else channels

    def _values(self, rows: Bytes) -> Bytes:
        shifts = range(0, 8, self.bits)[:: -1 if self.high_first else 1]
        values = np.stack([rows >> shift & (1 << self.bits) - 1 for shift in shifts], axis=3)
        return values.reshape(self.height, self.planes, self.stride * len(shifts))[..., : self.width]
