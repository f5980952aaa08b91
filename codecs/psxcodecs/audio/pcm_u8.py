"""Uncompressed 8-bit samples, with silence at 80h."""

import numpy as np

from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = 1
SAMPLES_PER_BLOCK = 1


def decode(data: Bytes, history: Integers) -> Samples:
    return (data.astype(np.int16) - 128) * np.int16(256)
