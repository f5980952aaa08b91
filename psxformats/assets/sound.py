"""Sampled sound."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from psxcodecs.core import Samples
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.sources.source import Source

HIGHEST_RATE = 384_000
MIDDLE_C = 60
# The sound chip plays at this rate when its pitch is 1000h.
CHIP_RATE = 44100
# Where a file stores no rate, and `--rate` gives none.
ASSUMED_RATE = 22050
_UNIT_PITCH = 0x1000
_USUAL_RATES = (8000, 16000, 18900, 24000, 32000, 37800, 48000)


def rate_of_pitch(pitch: int) -> int:
    """A pitch is coarser than a rate, so one that lies next to a usual rate stands for it."""
    rate = round(pitch * CHIP_RATE / _UNIT_PITCH)
    return next((usual for usual in _USUAL_RATES if abs(usual - rate) < CHIP_RATE / _UNIT_PITCH), rate)


def report_assumed_rate(origin: Origin, rate: int) -> None:
    cause = f"does not store its sample rate; {rate} Hz is assumed, and --rate sets another"
    origin.subject.report("assumed_rate", cause, harmless=True)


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
    # The MIDI key that plays it at `sample_rate`.
    key: int = MIDDLE_C
    # The frames themselves, where the file holds them as 16-bit little-endian PCM.
    stored: Source | None = None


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
        pcm, done = np.empty((self._wave.length, self.channels), np.int16), 0
        for chunk in self._wave.chunks():
            pcm[done : done + len(chunk)] = chunk
            done += len(chunk)
        return pcm[:done]

    def _facts(self) -> dict[str, Any]:
        facts = {"sample_rate": self.sample_rate, "channels": self.channels, "duration": round(self.duration, 3)}
        return facts | ({"loop": self.loop} if self.loop else {})
