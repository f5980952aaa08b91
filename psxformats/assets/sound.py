"""Sampled sound."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from psxcodecs.core import Samples
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin


@dataclass(frozen=True)
class Wave:
    """Sound that is decoded a piece at a time."""

    sample_rate: int
    channels: int
    length: int
    # Each call starts again, and yields frames x channels.
    chunks: Callable[[], Iterator[Samples]]
    loop: tuple[int, int] | None = None
    # In a movie: the second at which it starts.
    start: float = 0.0


class Sound(Asset):
    kind = "sound"

    def __init__(self, origin: Origin, wave: Wave) -> None:
        super().__init__(origin)
        self._wave = wave
        self.sample_rate = wave.sample_rate
        self.channels = wave.channels
        # The first frame of the loop, and the one after its last.
        self.loop = wave.loop
        self.duration = wave.length / wave.sample_rate

    def to_pcm(self) -> Samples:
        """Frames x channels."""
        return np.concatenate([np.empty((0, self.channels), np.int16), *self._wave.chunks()])

    def _facts(self) -> dict[str, Any]:
        facts = {"sample_rate": self.sample_rate, "channels": self.channels, "duration": round(self.duration, 3)}
        return facts | ({"loop": self.loop} if self.loop else {})
