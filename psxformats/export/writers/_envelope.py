"""Fits the sound chip's envelope to that of a sampler, which has one decay, and falls evenly in decibels."""

import math
from typing import NamedTuple

from psxformats.assets.sound import CHIP_RATE

_FULL = 0x8000
# Curves of different shape are made to meet at this level, 20 dB down. A sampler's times are those for 100 dB.
_MET, _MEETINGS_IN_A_FALL = 0.1, 5
_NEVER = 0x7F


class Envelope(NamedTuple):
    attack: float
    decay: float
    sustain: float
    release: float


def envelope_of(registers: int) -> Envelope:
    """Times are in seconds, and the sustain level is from 0 to 1."""

    def bits(first: int, count: int) -> int:
        return registers >> first & (1 << count) - 1

    # An exponential attack takes its last quarter at a quarter of the speed.
    attack = _sweep(bits(8, 7), falling=False) * (1.75 if bits(15, 1) else 1)
    release = _fall(bits(16, 5) << 2, bits(21, 1), 1, _MET) * _MEETINGS_IN_A_FALL
    level, rate, is_falling = (bits(0, 4) + 1) / 16, bits(22, 7), bits(30, 1)
    decay = _fall(bits(4, 4) << 2, True, 1, _MET)
    if rate != _NEVER and is_falling and level > _MET:
        both = _fall(bits(4, 4) << 2, True, 1, level) + _fall(rate, bits(31, 1), level, _MET)
        # A fall that outlasts any note is better left out than allowed to hide the decay before it.
        if both < 20 or level == 1:
            return Envelope(attack, both * _MEETINGS_IN_A_FALL, 0, release)
    elif rate != _NEVER and not is_falling and _sweep(rate, falling=False) < 1:
        level = 1
    elif rate != _NEVER and is_falling and _sweep(rate, falling=True) < 1:
        level = 0
    return Envelope(attack, decay * _MEETINGS_IN_A_FALL, level, release)


def _sweep(rate: int, falling: bool) -> float:
    """The seconds that a straight line takes over the whole range. A rate is a shift and a step."""
    step = 7 + falling - (rate & 3)
    return _FULL / step * 2.0 ** (min(rate >> 2, 26) - 11) / CHIP_RATE


def _fall(rate: int, is_exponential: int, start: float, end: float) -> float:
    return _sweep(rate, falling=True) * (math.log(start / end) if is_exponential else start - end)
