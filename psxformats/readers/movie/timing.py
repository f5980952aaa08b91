"""When each frame appears. Nothing stores that: it follows from where the frame lies on the turning disc."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from psxformats.readers.clips import Clip
from psxformats.sources.sectors import SECTORS_PER_SECOND

_USUAL_RATES = tuple(map(Fraction, ("15", "30", "10", "12", "20", "25", "24", "12.5", "7.5")))


def sectors_per_second(clips: Sequence[Clip]) -> int:
    """Sound comes just as fast as it plays, which tells single speed from double."""
    for clip in clips:
        if len(clip.numbers) > 1:
            speed = np.median(np.diff(clip.numbers)) * clip.rate / clip.frames_per_sector
            return SECTORS_PER_SECOND * (1 if abs(speed - SECTORS_PER_SECOND) < 10 else 2)
    return SECTORS_PER_SECOND * 2


def frame_times(starts: Sequence[int], first_length: int, speed: int) -> tuple[Fraction, list[Fraction]]:
    """The frame rate, and each frame's time. They are even unless that would put a frame half a frame out."""
    positions = np.array(starts) - starts[0]
    if not positions[-1] > 0:
        return Fraction(speed, first_length), [Fraction(index * first_length, speed) for index in range(len(starts))]
    mean = Fraction(speed * (len(starts) - 1), int(positions[-1]))
    whole = Fraction(speed, max(1, round(speed / mean)))
    for fps in (*sorted({whole, *_USUAL_RATES}, key=lambda rate: abs(rate - mean))[:1], mean):
        step = speed / float(fps)
        if np.abs(positions - np.arange(len(starts)) * step).max() <= step / 2:
            return fps, [index / fps for index in range(len(starts))]
    return mean, [Fraction(int(position), speed) for position in positions]
