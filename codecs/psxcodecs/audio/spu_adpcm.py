"""The sound chip's ADPCM: blocks of a parameter byte, a flag byte and 28 nibbles."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from psxcodecs.audio import _decoder
from psxcodecs.audio._prediction import SAMPLES_PER_UNIT
from psxcodecs.core import Bytes, Integers, Samples, as_array

BLOCK_SIZE = 16
SAMPLES_PER_BLOCK = SAMPLES_PER_UNIT

END, REPEAT, LOOP_START = 1, 2, 4
_FILLER = 8

_PLACES = np.array([[0, *range(16, 128, 4)]], np.int64)
_BLOCK = _decoder.Packing(BLOCK_SIZE, 4, 15, _PLACES)
_PAIR = _decoder.Packing(2 * BLOCK_SIZE, 4, 15, np.vstack([_PLACES, _PLACES + 8 * BLOCK_SIZE]))


def decode(data: Bytes, history: Integers) -> Samples:
    return _decoder.decode(data, _BLOCK, history[None])[:, 0]


def decode_pair(left: Bytes, right: Bytes, history: Integers) -> Samples:
    """Frames x 2, which saves weaving the two channels together afterwards."""
    size = min(len(left), len(right)) // BLOCK_SIZE * BLOCK_SIZE
    pairs = np.stack([as_array(side[:size]).view(f"V{BLOCK_SIZE}") for side in (left, right)], axis=1)
    return _decoder.decode(pairs.view(np.uint8), _PAIR, history)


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
