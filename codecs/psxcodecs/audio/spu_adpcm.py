"""The sound chip's ADPCM: blocks of a parameter byte, a flag byte and 28 nibbles."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from psxcodecs.audio._prediction import FILTERS, SAMPLES_PER_UNIT, next_sample, signed_nibble, unit_shift
from psxcodecs.core import Bytes, Integers, Samples, as_array, kernel

BLOCK_SIZE = 16
SAMPLES_PER_BLOCK = SAMPLES_PER_UNIT

END, REPEAT, LOOP_START = 1, 2, 4
_FILLER = 8


def decode(data: Bytes, history: Integers) -> Samples:
    samples = np.empty(len(data) // BLOCK_SIZE * SAMPLES_PER_BLOCK, np.int16)
    _decode(as_array(data), FILTERS, history, samples)
    return samples


def are_valid(blocks: Bytes) -> NDArray[np.bool_]:
    """Which of blocks x 16 have a filter, a shift and flags that an encoder would write."""
    return (blocks[:, 0] < 0x50) & (blocks[:, 0] & 15 <= 12) & (blocks[:, 1] < 8)


def find_end(pieces: Iterable[Bytes], may_stream: bool = True) -> tuple[int, tuple[int, int] | None]:
    """How many of one channel's blocks are sound, and the range of blocks that loops."""
    marks = _marks(pieces)
    is_end, is_filler = marks & END != 0, marks & _FILLER != 0
    if not is_end.any():
        return len(marks), None
    end = int(is_end.argmax())
    if may_stream and np.count_nonzero(~is_filler[end + 1 :]) > 1:
        # Streams flag the end of each buffer and play on.
        return len(marks) - int(is_filler[::-1].argmin()), None
    if marks[end] & LOOP_START and is_filler[end]:
        return end, None  # A closing block: the voice idles on it, since it cannot stop.
    if not marks[end] & REPEAT:
        return end + 1, None
    starts = np.flatnonzero(marks[: end + 1] & LOOP_START)
    return end + 1, (int(starts[-1]) if len(starts) else 0, end + 1)


def find_starts(pieces: Iterable[Bytes]) -> Integers:
    """The block at which each sample starts, where several lie end to end."""
    marks = _marks(pieces)
    ends, sound = np.flatnonzero(marks & END), np.flatnonzero(marks & _FILLER == 0)
    # The last end flag between each block of sound and the next.
    last = np.concatenate([[-1], ends])[np.searchsorted(ends, sound[1:])]
    last = last[last >= sound[:-1]]
    # A stream repeats its buffer and plays straight on, where the next sample would start with a silent block.
    is_buffer = (marks[last] & (REPEAT | _FILLER) == REPEAT) & (marks[last + 1] & _FILLER == 0)
    return np.concatenate([[0], last[~is_buffer] + 1])


def _marks(pieces: Iterable[Bytes]) -> Bytes:
    """Each block's flags, with `_FILLER` where it is all zeros or all sevens, as encoders fill a closing block."""
    marks: list[Any] = [np.empty(0, np.uint8)]
    for piece in pieces:
        words = as_array(piece[: len(piece) // BLOCK_SIZE * BLOCK_SIZE]).view("<u8")
        flags, tails = words.view(np.uint8)[1::BLOCK_SIZE] & 7, words[1::2]
        maybe = np.flatnonzero((tails == 0) | (tails == 0x7777_7777_7777_7777))
        flags[maybe[words[2 * maybe] >> 16 == tails[maybe] >> 16]] |= _FILLER
        marks.append(flags)
    return np.concatenate(marks)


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
