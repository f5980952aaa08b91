"""Uncompressed 24-bit samples, low byte first. Their upper 16 bits are kept."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = 3
SAMPLES_PER_BLOCK = 1


def decode(data: Bytes, history: Integers) -> Samples:
    return np.ascontiguousarray(data.reshape(-1, BLOCK_SIZE)[:, 1:]).view("<i2")[:, 0].astype(np.int16)
