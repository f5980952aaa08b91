"""The sound chip's ADPCM as Electronic Arts' movies store it: each block lacks its flag byte."""

import numpy as np

from psxcodecs.audio import spu_adpcm
from psxcodecs.core import Bytes, Integers, Samples

BLOCK_SIZE = spu_adpcm.BLOCK_SIZE - 1
SAMPLES_PER_BLOCK = spu_adpcm.SAMPLES_PER_BLOCK


def decode(data: Bytes, history: Integers) -> Samples:
    blocks = data[: len(data) // BLOCK_SIZE * BLOCK_SIZE].reshape(-1, BLOCK_SIZE)
    return spu_adpcm.decode(np.insert(blocks, 1, 0, axis=1).reshape(-1), history)
