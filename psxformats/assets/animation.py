"""Pictures that follow each other."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from psxcodecs.core import Bytes
from psxformats.assets.image import Image, Picture
from psxformats.assets.origin import Origin


class Animation(Image):
    """As an `Image`, it is its first step."""

    def __init__(
        self, origin: Origin, width: int, height: int, seconds: Sequence[float], draw: Callable[[int], Bytes]
    ) -> None:
        super().__init__(origin, width, height, lambda: Picture(draw(0)))
        if width * height * len(seconds) > origin.engine.options.limits.pixels:
            raise origin.error(f"{len(seconds)} steps of {width} x {height} pixels are beyond the limit")
        # How long each step lasts, and its RGBA.
        self._seconds, self._draw = seconds, draw

    def _facts(self) -> dict[str, Any]:
        return super()._facts() | {"frames": len(self._seconds), "seconds": round(sum(self._seconds), 3)}
