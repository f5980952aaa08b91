"""The console's video memory of 1024 x 512 words, as the pictures near a file would fill it.

A game loads only some of them at a time, so pictures often claim the same place. Each texture is therefore cut from
those that suit it best: by their palette's place, their depth, and their name.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes, Integers, Words
from psxformats.assets.colours import rgba_of
from psxformats.assets.image import Block, Image, Stored
from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers.shared.neighbours import neighbours

PAGE_SIZE = 256
_FORMATS = ("tim", "pxl", "clt")


class Box(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    def meets(self, block: Block | None) -> bool:
        if block is None or block.position is None:
            return False
        (x, y), (height, width) = block.position, block.words.shape
        return (
            x < self.left + self.width
            and self.left < x + width
            and y < self.top + self.height
            and self.top < y + height
        )


@dataclass(frozen=True)
class Texture:
    """A page of 256 x 256 pixels, with its palette, by the GPU's words for them."""

    page: int
    clut: int
    # Masks and offsets that repeat a part of the page.
    window: int = 0

    @classmethod
    def of(cls, page: int, clut: int, window: int = 0) -> Texture:
        """Drops the bits that do not change the pixels."""
        return cls(page & 0x19F, 0 if page & 0x100 else clut & 0x7FFF, window & 0xFFFFF)

    @property
    def bits(self) -> int:
        return min(4 << (self.page >> 7), 16)

    @property
    def position(self) -> tuple[int, int]:
        return (self.page & 15) * 64, (self.page >> 4 & 1) * 256

    @property
    def palette(self) -> Box:
        return Box((self.clut & 63) * 16, self.clut >> 6, 1 << self.bits, 1)

    def __str__(self) -> str:
        palette = f" with the palette at {self.palette.left},{self.palette.top}" * (self.bits < 16)
        return f"{self.bits} bits at {self.position[0]},{self.position[1]}{palette}"


def windowed(start: int, count: int, window: int) -> Integers:
    """Coordinates along one side of a page. The low 5 bits of `window` are their mask, and bits 10-14 the offset."""
    mask, offset = (window & 31) << 3, (window >> 10 & 31) << 3
    return (np.arange(start, start + count) % PAGE_SIZE & ~mask | offset & mask).astype(np.int64)


class VideoMemory:
    def __init__(self, origin: Origin, own: Iterable[Stored] = (), blamed: Origin | None = None) -> None:
        """`own` is what the file itself loads. Missing textures are reported for `blamed`, if it is another."""
        self._origin, self._blamed = origin, blamed or origin
        self._pictures = list(own)
        self._circles = self._nearby()
        self.missing: dict[Texture, None] = {}

    def _nearby(self) -> Iterator[list[Stored]]:
        for circle in neighbours(self._origin, *_FORMATS):
            yield [stored for asset in circle if isinstance(asset, Image) and (stored := _stored(asset))]

    def cut(self, texture: Texture, box: Box, is_translucent: bool, any_depth: bool = False) -> Bytes | None:
        """The RGBA of a part of a page, or None if no picture supplies it or its palette."""
        choices = [texture, *(replace(texture, page=texture.page & 31 | depth << 7) for depth in range(2 * any_depth))]
        while (words := next((each for one in choices if (each := self._words(one, box)) is not None), None)) is None:
            wider = next(self._circles, None)
            if wider is None:
                self.missing[texture] = None
                return None
            self._pictures += wider
        return rgba_of(words, transparency_for(self._origin, is_translucent))

    def report_missing(self) -> None:
        if self.missing:
            more = f", and {len(self.missing) - 1} more" * (len(self.missing) > 1)
            cause = f"no TIM near it has its texture of {next(iter(self.missing))}{more}"
            self._blamed.subject.report("no_texture", cause, harmless=True)

    def _words(self, texture: Texture, box: Box) -> Words | None:
        u, v = windowed(box.left, box.width, texture.window), windowed(box.top, box.height, texture.window >> 5)
        bits, (left, top) = texture.bits, texture.position
        x, y = left + u * bits // 16, top + v
        area = Box(int(x.min()), int(y.min()), int(np.ptp(x)) + 1, int(np.ptp(y)) + 1)
        first_colour = texture.palette._replace(width=1)
        # A 16-bit picture that holds the palette too is a dump of memory, with any depth in it.
        sources = [
            each
            for each in self._pictures
            if area.meets(each.pixels)
            and (each.bits in (bits, None) or (first_colour.meets(each.pixels) and each.bits == 16))
        ]
        sources.sort(key=lambda each: (bits < 16 and not first_colour.meets(each.palette), each.bits != bits))
        if not sources:
            return None
        loaded = _loaded(area, [each.pixels for each in sources])[(y - area.top)[:, None], x - area.left]
        if bits == 16:
            return np.asarray(loaded.clip(0), np.uint16)
        blocks = [each.palette for each in (*sources, *self._pictures)]
        blocks += [each.pixels for each in (*sources, *self._pictures) if each.bits is None or each.bits == 16]
        block = next((block for block in blocks if first_colour.meets(block)), None)
        if block is None:
            return None
        palette = _loaded(texture.palette, [block])[0].clip(0)
        indexes = loaded >> u * bits % 16 & (1 << bits) - 1
        return np.where(loaded < 0, 0, palette[indexes]).astype(np.uint16)


def transparency_for(origin: Origin, is_translucent: bool) -> str:
    """The polygon or sprite decides whether the STP bit counts."""
    return "none" if origin.engine.options.transparency == "none" else "stp" if is_translucent else "black"


def _stored(image: Image) -> Stored | None:
    try:
        return image._stored()
    except Error:
        return None


def _loaded(area: Box, blocks: list[Block | None]) -> np.ndarray[tuple[int, int], np.dtype[np.int32]]:
    """The words in an area, or -1 where there are none. Earlier blocks cover later ones."""
    words = np.full((area.height, area.width), -1, np.int32)
    for block in reversed(blocks):
        assert block and block.position
        x, y = block.position[0] - area.left, block.position[1] - area.top
        part = block.words[max(0, -y) : area.height - y, max(0, -x) : area.width - x]
        words[max(0, y) :, max(0, x) :][: part.shape[0], : part.shape[1]] = part
    return words
