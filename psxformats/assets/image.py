"""Still pictures."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from psxcodecs.core import Bytes, Words
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.errors import UsageError


@dataclass(frozen=True)
class Picture:
    # Height x width indexes if there are palettes, and otherwise height x width x RGBA.
    pixels: Bytes
    # Palettes x colours x RGBA. Each has a colour for every index.
    palettes: Bytes | None = None


@dataclass(frozen=True)
class Block:
    """A rectangle of 16-bit words, as the console loads it into video memory."""

    words: Words
    # Its left and top there, if the file says.
    position: tuple[int, int] | None

    @classmethod
    def of(cls, data: bytes, width: int, position: tuple[int, int] | None) -> Block | None:
        """The whole rows of `data`, if there are any."""
        rows = len(data) // 2 // width if width > 0 else 0
        return cls(np.frombuffer(data, "<u2", rows * width).reshape(rows, width), position) if rows else None


@dataclass(frozen=True)
class Stored:
    """A picture as the console has it."""

    # None where the file does not say.
    bits: int | None
    pixels: Block | None
    palette: Block | None


class Image(Asset):
    kind = "image"

    def __init__(self, origin: Origin, width: int, height: int, decode: Callable[[], Picture]) -> None:
        super().__init__(origin)
        if width * height > origin.engine.options.limits.pixels:
            raise origin.error(f"a picture of {width} x {height} pixels is beyond the limit")
        self.width, self.height = width, height
        self._decode = decode
        self._stored: Callable[[], Stored] = lambda: Stored(None, None, None)

    @functools.cached_property
    def _picture(self) -> Picture:
        return self._decode()

    @property
    def palette_count(self) -> int:
        return 0 if self._picture.palettes is None else len(self._picture.palettes)

    def _palette(self, number: int) -> Bytes | None:
        if not 0 <= number < max(1, self.palette_count):
            raise UsageError(f"there is no palette {number}; the picture has {self.palette_count}", self.path)
        return None if self._picture.palettes is None else np.asarray(self._picture.palettes[number])

    def _chosen_palette(self, option: int | None) -> int:
        """What `--palette` means here. It leaves alone the pictures that offer no choice."""
        return (option or 0) if self.palette_count > 1 else 0

    def to_rgba(self, palette: int = 0) -> Bytes:
        """Height x width x 4."""
        colours = self._palette(palette)
        return self._picture.pixels.copy() if colours is None else colours[self._picture.pixels]

    def _facts(self) -> dict[str, Any]:
        return {"width": self.width, "height": self.height, "palettes": self.palette_count}
