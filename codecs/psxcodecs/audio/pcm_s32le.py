"""Uncompressed 32-bit samples, low byte first. Their upper 16 bits are kept."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = 4
SAMPLES_PER_BLOCK = 1


def decode(data: Bytes, history: Integers) -> Samples:
    return np.ascontiguousarray(data).view("<i2")[1::2].astype(np.int16)
