"""Moving pictures with their sound."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from psxcodecs.core import Bytes
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound

# The console's screen widths, each of which fills a 4:3 television.
_SCREEN_WIDTHS = (320, 384, 512, 640)


@dataclass(frozen=True)
class Film:
    width: int
    height: int
    # The mean, where frames come unevenly.
    fps: Fraction
    # The second at which each frame appears.
    times: Sequence[float]
    frames: Callable[[], Iterator[Bytes]]

    @property
    def pixel_aspect(self) -> Fraction:
        """Width to height, on the smallest screen that the frames suit. Nothing stores it."""
        screen = next((width for width in _SCREEN_WIDTHS if width >= self.width), None)
        if screen is None or 288 < self.height < 400:
            return Fraction(1)
        if self.width == 256 and self.height >= 224:
            screen = 256
        return Fraction(320 if self.height <= 288 else 640, screen)


class Movie(Asset):
    kind = "movie"

    def __init__(self, origin: Origin, film: Film, audio: Sequence[Sound]) -> None:
        super().__init__(origin)
        if film.width * film.height > origin.engine.options.limits.pixels:
            raise origin.error(f"frames of {film.width} x {film.height} pixels are beyond the limit")
        self._film = film
        self.width, self.height = film.width, film.height
        self.fps = float(film.fps)
        self.frame_count = len(film.times)
        self.duration = float(film.times[-1] + 1 / film.fps)
        self.audio = list(audio)

    @property
    def frame_times(self) -> list[float]:
        """The second at which each frame appears. They need not be even."""
        return list(self._film.times)

    def frames(self) -> Iterator[Bytes]:
        """Height x width x RGB, decoded only a little ahead."""
        return self._film.frames()

    def _facts(self) -> dict[str, Any]:
        return {
            "width": self.width,
            "height": self.height,
            "frames": self.frame_count,
            "fps": round(self.fps, 3),
            "duration": round(self.duration, 3),
            "audio": [sound._facts() for sound in self.audio],
        }
