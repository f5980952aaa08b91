"""The sound chip's ADPCM: blocks of a parameter byte, a flag byte and 28 nibbles."""

import numpy as np

from psxcodecs.audio._prediction import FILTERS, SAMPLES_PER_UNIT, next_sample, signed_nibble, unit_shift
from psxcodecs.core import Bytes, Integers, Samples, as_array, kernel

BLOCK_SIZE = 16
SAMPLES_PER_BLOCK = SAMPLES_PER_UNIT

END, REPEAT, LOOP_START = 1, 2, 4


def decode(data: Bytes, history: Integers) -> Samples:
    samples = np.empty(len(data) // BLOCK_SIZE * SAMPLES_PER_BLOCK, np.int16)
    _decode(as_array(data), FILTERS, history, samples)
    return samples


def find_end(data: Bytes) -> tuple[int, tuple[int, int] | None]:
    """How many of one channel's blocks are sound, and the range of blocks that loops."""
    blocks = data[: len(data) // BLOCK_SIZE * BLOCK_SIZE].reshape(-1, BLOCK_SIZE)
    flags = blocks[:, 1]
    ends = np.flatnonzero(flags & END)
    if not len(ends):
        return len(blocks), None
    end = int(ends[0])
    if np.count_nonzero(~_is_filler(blocks[end + 1 :])) > 1:
        # Streams flag the end of each buffer and play on.
        return int(np.flatnonzero(~_is_filler(blocks))[-1]) + 1, None
    if flags[end] & LOOP_START and _is_filler(blocks[end : end + 1])[0]:
        return end, None  # A closing block: the voice idles on it, since it cannot stop.
    if not flags[end] & REPEAT:
        return end + 1, None
    starts = np.flatnonzero(flags[: end + 1] & LOOP_START)
    return end + 1, (int(starts[-1]) if len(starts) else 0, end + 1)


def _is_filler(blocks: Bytes) -> np.ndarray:
    """Encoders fill a closing block with zeros or with sevens."""
    nibbles = blocks[:, 2:]
    return np.asarray((nibbles == 0).all(axis=1) | (nibbles == 0x77).all(axis=1))


@kernel
def _decode(data: Bytes, filters: Integers, history: Integers, samples: Samples) -> None:
    last, before = history[0], history[1]
    for block in range(min(len(data) // BLOCK_SIZE, len(samples) // SAMPLES_PER_BLOCK)):
        parameter = np.int64(data[block * BLOCK_SIZE])
        scale = 12 - unit_shift(int(parameter))
        weight_last, weight_before = filters[parameter >> 4, 0], filters[parameter >> 4, 1]
        for index in range(SAMPLES_PER_BLOCK):
            pair = np.int64(data[block * BLOCK_SIZE + 2 + (index >> 1)])
            residual = signed_nibble(int(pair >> (index & 1) * 4)) << scale
            last, before = next_sample(residual, last, before, weight_last, weight_before), last
            samples[block * SAMPLES_PER_BLOCK + index] = last
    history[0], history[1] = last, before
