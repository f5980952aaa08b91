"""When each frame appears. Little stores that: it follows from where the frame lies on the turning disc."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from psxcodecs.core import Integers
from psxformats.options import Options
from psxformats.readers.clips import Clip
from psxformats.sources.sectors import SECTORS_PER_SECOND

_USUAL_RATES = tuple(map(Fraction, ("15", "30", "10", "12", "20", "25", "24", "12.5", "7.5")))
# Sound sectors push a frame's first sector this far from its time.
_JITTER = 2


def disc_speed(clips: Sequence[Clip], options: Options) -> int:
    """In sectors a second. Sound comes just as fast as it plays, which tells single speed from double."""
    if options.speed:
        return SECTORS_PER_SECOND * options.speed
    longest = max(clips, key=lambda clip: len(clip.numbers), default=None)
    needed = longest.sectors_per_second if longest else None
    return SECTORS_PER_SECOND * (1 if needed and abs(needed / SECTORS_PER_SECOND - 1) < 0.2 else 2)


def nearest_usual_rate(rate: Fraction) -> Fraction:
    return min(_USUAL_RATES, key=lambda usual: abs(usual - rate))


def frame_times(starts: Integers, last_length: int, speed: int) -> tuple[Fraction, list[float]]:
    """The frame rate, and each frame's time after the first. `starts` rise, and `speed` of them pass each second."""
    positions = starts - starts[0]
    if not positions[-1] > 0:
        return even_times(Fraction(speed, max(1, last_length)), len(starts))
    mean = Fraction(speed * (len(starts) - 1), int(positions[-1]))
    whole = Fraction(speed, max(1, round(speed / mean)))
    for fps, jitter in ((nearest_usual_rate(mean), 1), (whole, _JITTER), (nearest_usual_rate(mean), _JITTER)):
        step = speed / float(fps)
        if np.abs(positions - np.arange(len(starts)) * step).max() <= min(jitter + 0.01, step / 2):
            return even_times(fps, len(starts))
    return mean, (positions / speed).tolist()


def even_times(fps: Fraction, count: int) -> tuple[Fraction, list[float]]:
    return fps, (np.arange(count, dtype=float) * fps.denominator / fps.numerator).tolist()
