"""The two-tap predictor that the SPU and the CD drive share."""

import numpy as np

from psxcodecs.core import inline_kernel

SAMPLES_PER_UNIT = 28

# Weights of the last two samples, in 64ths. XA has the first four; the rest of the 16 predict nothing.
FILTERS = np.zeros((16, 2), np.int64)
FILTERS[:5] = [(0, 0), (60, 0), (115, -52), (98, -55), (122, -60)]


@inline_kernel
def unit_shift(parameter: int) -> int:
    """The hardware treats the three reserved shifts as 9."""
    shift = parameter & 15
    return shift if shift <= 12 else 9


@inline_kernel
def next_sample(residual: int, last: int, before: int, weight_last: int, weight_before: int) -> int:
    sample = residual + ((last * weight_last + before * weight_before + 32) >> 6)
    return max(-32768, min(32767, sample))
