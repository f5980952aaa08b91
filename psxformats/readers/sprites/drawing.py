"""Cuts sprites from video memory, and draws them."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.scene import Reals
from psxformats.readers.shared.video_memory import PAGE_SIZE, Box, Texture, VideoMemory
from psxformats.readers.sprites.section import SpriteKeys
from psxformats.schema.cards.keys import value_of
from psxformats.schema.cards.scope import Scope

_ONE = 4096


@dataclass(frozen=True)
class Sprite:
    texture: Texture
    box: Box
    is_translucent: bool
    # -1 along a side that is mirrored.
    steps: tuple[int, int]
    place: tuple[int, int]
    angle: int
    scale: tuple[int, int]

    @functools.cached_property
    def matrix(self) -> Reals:
        """From its own pixels to those of the frame."""
        cos, sin = (round(turn(self.angle * math.tau / _ONE), 12) for turn in (math.cos, math.sin))
        return np.asarray(np.array([[cos, -sin], [sin, cos]]) * self.scale / _ONE)

    @functools.cached_property
    def corners(self) -> Reals:
        return np.asarray(np.array([[0, 0], [1, 0], [0, 1], [1, 1]]) * self.box[2:] @ self.matrix.T + self.place)

    @property
    def is_empty(self) -> bool:
        return not (all(self.box[2:]) and all(self.scale))

    def cut(self, memory: VideoMemory, any_depth: bool = False) -> Bytes:
        """With no texture at hand it is a shade of grey, so that the arrangement can still be seen."""
        rgba = memory.cut(self.texture, self.box, self.is_translucent, any_depth)
        if rgba is None:
            shade = 64 + (self.box.left * 5 + self.box.top * 3) % 160
            rgba = np.full((self.box.height, self.box.width, 4), (shade, shade, shade, 255), np.uint8)
        return rgba[:: self.steps[1], :: self.steps[0]]


def sprites_of(keys: SpriteKeys, outer: Scope) -> list[Sprite]:
    return [
        Sprite(
            Texture.of(keys.page(scope), keys.clut(scope)),
            Box(keys.u(scope), keys.v(scope), *(_side(value_of(each, scope, 0)) for each in (keys.width, keys.height))),
            value_of(keys.translucent, scope, False),
            (-1 if value_of(keys.flip_x, scope, False) else 1, -1 if value_of(keys.flip_y, scope, False) else 1),
            (value_of(keys.left, scope, 0), value_of(keys.top, scope, 0)),
            value_of(keys.angle, scope, 0),
            (value_of(keys.scale_x, scope, _ONE), value_of(keys.scale_y, scope, _ONE)),
        )
        for scope in outer.each(keys.each(outer) or ())
    ]


def _side(pixels: int) -> int:
    return max(0, min(pixels, PAGE_SIZE))


def bounds(corners: Iterable[Reals]) -> Box:
    """The whole pixels that hold all these points."""
    lists = list(corners)
    points = np.concatenate(lists) if lists else np.zeros((1, 2))
    low, high = np.floor(points.min(axis=0)).astype(int), np.ceil(points.max(axis=0)).astype(int)
    return Box(*low.tolist(), *np.maximum(high - low, 1).tolist())


def draw(sprites: Iterable[Sprite], view: Box, memory: VideoMemory) -> Bytes:
    """The part of a frame that `view` shows, which must hold all of it."""
    import PIL.Image

    canvas = PIL.Image.new("RGBA", view[2:])
    for sprite in sprites:
        area, inverse = bounds([sprite.corners]), np.linalg.inv(sprite.matrix)
        mapping = np.column_stack([inverse, inverse @ np.subtract(area[:2], sprite.place)])
        picture = PIL.Image.fromarray(np.ascontiguousarray(sprite.cut(memory)))
        moved = picture.transform(area[2:], PIL.Image.Transform.AFFINE, mapping.reshape(-1).tolist())
        canvas.alpha_composite(moved, (area.left - view.left, area.top - view.top))
    memory.report_missing()
    return np.array(canvas)
