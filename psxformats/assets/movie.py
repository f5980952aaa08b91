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


@dataclass(frozen=True)
class Film:
    width: int
    height: int
    # The mean, where frames come unevenly.
    fps: Fraction
    # The second at which each frame appears.
    times: Sequence[Fraction]
    frames: Callable[[], Iterator[Bytes]]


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

    def frames(self) -> Iterator[Bytes]:
        """Height x width x RGB, decoded one at a time."""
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
