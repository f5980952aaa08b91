"""Runs a decompressor's kernel with room for its output, and the pieces that such kernels share.

A kernel takes `(data, end, out, room, size, ...)` and returns an `Outcome`. Both arrays go on for `SLACK` bytes past
`end` and `room`. So a kernel may read one whole code before it compares its position with `end`, and copy in words.
"""

from collections.abc import Callable

import numpy as np

from psxcodecs.core import Bytes, CodecError, Decoded, tight_kernel

# A status, the number of bytes written, and the position in the input.
Outcome = tuple[int, int, int]
DONE, FULL, CUT_OFF, BAD_COPY, BAD_CODE, BAD_TABLE = range(6)
SLACK = 64
# The `size` of a stream that does not state one.
UNBOUNDED = 1 << 62

_CAUSES = {
    CUT_OFF: "the compressed data is cut off",
    BAD_COPY: "the compressed data copies from outside what it has unpacked",
    BAD_CODE: "the compressed data has an invalid code",
    BAD_TABLE: "the compressed data has an invalid code table",
}
# How far output may pass its stated size, so that the report can say by how much.
_OVERRUN = 1 << 16
# For a pattern of 1 to 7 bytes: the factor that repeats it through a word, and the bytes of whole repeats in one.
_REPEATERS = np.array([0, *(sum(1 << 8 * at for at in range(0, 8, size)) for size in range(1, 8))], np.int64)
_WHOLE_PATTERNS = np.array([0, *(8 // size * size for size in range(1, 8))], np.int64)


class DamagedStreamError(CodecError):
    """`salvaged` is what was unpacked before the fault."""

    def __init__(self, cause: str, offset: int, salvaged: bytes) -> None:
        super().__init__(cause, offset)
        self.salvaged = salvaged


def expand(run: Callable[..., Outcome], data: bytes, size: int | None, limit: int, *options: object) -> Decoded:
    """Room grows with what the stream really gives, since a stated size may be false."""
    padded = np.zeros(len(data) + SLACK, np.uint8)
    padded[: len(data)] = np.frombuffer(data, np.uint8)
    ceiling = limit if size is None else min(limit, size + _OVERRUN)
    room = min(ceiling, 16 * len(data) + (1 << 16))
    while True:
        out = np.empty(room + SLACK, np.uint8)
        status, written, at = run(padded, len(data), out, room, UNBOUNDED if size is None else size, *options)
        if status != FULL:
            break
        if room == ceiling:
            bound = f"the limit of {limit}" if ceiling == limit else f"its stated size of {size}"
            raise CodecError(f"the data expands beyond {bound} bytes")
        room = min(ceiling, room * 8)
    if status != DONE:
        cause = _CAUSES[CUT_OFF if at > len(data) else status]
        raise DamagedStreamError(cause, min(at, len(data)), out[:written].tobytes())
    return Decoded(out[:written].tobytes(), min(at, len(data)))


def within(name: str, value: int, lowest: int, highest: int) -> int:
    """An option that may come from a header, and that a kernel relies on."""
    if not (isinstance(value, int) and lowest <= value <= highest):
        raise CodecError(f"the codec's '{name}' is {value}, and must be from {lowest} to {highest}")
    return int(value)


@tight_kernel
def u8(data: Bytes, at: int) -> int:
    """An unsigned index spares numba's test for a negative one; a signed result keeps sums from turning to floats."""
    return int(np.int64(data[np.uint64(at)]))


@tight_kernel
def u16le(data: Bytes, at: int) -> int:
    return u8(data, at) | u8(data, at + 1) << 8


@tight_kernel
def u16be(data: Bytes, at: int) -> int:
    return u8(data, at) << 8 | u8(data, at + 1)


@tight_kernel
def u32le(data: Bytes, at: int) -> int:
    return u16le(data, at) | u16le(data, at + 2) << 16


@tight_kernel
def put(out: Bytes, at: int, value: int) -> None:
    out[np.uint64(at)] = value & 0xFF


@tight_kernel
def fill(out: Bytes, at: int, value: int, length: int) -> None:
    for offset in range(length):
        put(out, at + offset, value)


@tight_kernel
def _word(source: Bytes, at: int) -> int:
    return u32le(source, at) | u32le(source, at + 4) << 32


@tight_kernel
def _put_word(out: Bytes, at: int, word: int) -> None:
    for offset in range(8):
        put(out, at + offset, word >> 8 * offset)


@tight_kernel
def copy_word(out: Bytes, at: int, source: Bytes, start: int) -> None:
    """Eight bytes. With the loads before the stores, LLVM makes one of each."""
    _put_word(out, at, _word(source, start))


@tight_kernel
def copy_literals(out: Bytes, at: int, data: Bytes, start: int, length: int) -> None:
    copy_word(out, at, data, start)
    done = 8
    while done < length:
        copy_word(out, at + done, data, start + done)
        done += 8


@tight_kernel
def _copy_near(out: Bytes, at: int, distance: int, length: int) -> None:
    """Repeats the pattern from a register, since reading back what was just written stalls the processor."""
    word = (_word(out, at - distance) & ((1 << 8 * distance) - 1)) * _REPEATERS[np.uint64(distance)]
    step = _WHOLE_PATTERNS[np.uint64(distance)]
    _put_word(out, at, word)
    _put_word(out, at + step, word)
    done = 2 * step
    while done < length:
        _put_word(out, at + done, word)
        done += step


@tight_kernel
def copy_back(out: Bytes, at: int, distance: int, length: int) -> None:
    """Repeats earlier output, which may overlap what is being written. Needs `1 <= distance <= at`."""
    if distance < 8:
        _copy_near(out, at, distance, length)
    else:
        copy_word(out, at, out, at - distance)
        copy_word(out, at + 8, out, at + 8 - distance)
        done = 16
        while done < length:
            copy_word(out, at + done, out, at + done - distance)
            done += 8
