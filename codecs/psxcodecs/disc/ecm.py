"""ECM records: runs of plain bytes, or of sectors without the codes that can be worked out again.

A state is four numbers: the positions in the input and the output, and the kind and remaining count of the record
that is being read. Decoding can start at any state that a scan has passed through.
"""

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers, as_array, kernel, signed
from psxcodecs.disc.sector_codes import SECTOR_SIZE, copy, write_codes

INPUT, OUTPUT, KIND, LEFT = range(4)
# In place of a kind, once a scan has stopped.
ENDED, DAMAGED = -1, -2
BLOCK_SIZE = 1 << 15
LONGEST_UNIT = 0x918

_STORED = np.array([1, 0x803, 0x804, LONGEST_UNIT])
_WHOLE = np.array([1, 0x930, 0x920, 0x920])
_END = 0xFFFF_FFFF


def scan(data: bytes, state: Integers) -> Integers:
    """Moves `state` through the whole units of `data`, which starts at it. Returns a state for each new block."""
    states = np.empty((len(data) * 2 // BLOCK_SIZE + 2, 4), np.int64)
    return states[: _scan(as_array(data), state, states)]


def expand(data: bytes, state: Integers, size: int) -> bytes:
    output = np.empty(size, np.uint8)
    if not _expand(as_array(data), int(state[KIND]), int(state[LEFT]), output):
        raise CodecError("the records are damaged")
    return output.tobytes()


@kernel
def _record(data: Bytes, at: int) -> tuple[int, int, int]:
    """Its kind and count, and where its data starts. The count is 0 if `data` ends first."""
    number = 0
    for length in range(5):
        if at + length >= len(data):
            return 0, 0, at
        number |= (data[at + length] & 0x7F) << 7 * length
        if data[at + length] < 0x80:
            kind = ENDED if number >> 2 == _END else DAMAGED if number >> 2 > _END else number & 3
            return kind, (number >> 2) + 1, at + length + 1
    return DAMAGED, 1, at


@kernel
def _scan(data: Bytes, state: Integers, states: Integers) -> int:
    at, count = signed(0), 0
    written, kind, left = state[OUTPUT], state[KIND], state[LEFT]
    while count < len(states):
        if left == 0:
            kind, left, at = _record(data, at)
        if kind < 0:
            break
        block = written // BLOCK_SIZE
        to_next_block = -(-((block + 1) * BLOCK_SIZE - written) // _WHOLE[kind])
        units = min(left, to_next_block, (len(data) - at) // _STORED[kind])
        if units == 0:
            break
        at, written, left = at + units * _STORED[kind], written + units * _WHOLE[kind], left - units
        if written // BLOCK_SIZE > block:
            states[count, INPUT], states[count, OUTPUT] = state[INPUT] + at, written
            states[count, KIND], states[count, LEFT] = kind, left
            count += 1
    state[INPUT], state[OUTPUT], state[KIND], state[LEFT] = state[INPUT] + at, written, kind, left
    return count


@kernel
def _expand(data: Bytes, kind: int, left: int, output: Bytes) -> bool:
    sector, work = np.zeros(SECTOR_SIZE, np.uint8), np.empty(SECTOR_SIZE, np.uint8)
    for place in range(1, 11):
        sector[place] = 0xFF
    at, written = signed(0), 0
    while written < len(output):
        if left == 0:
            kind, left, at = _record(data, at)
        if kind < 0 or left == 0:
            return False
        units = 1 if kind else min(left, len(output) - written)
        if at + units * _STORED[kind] > len(data) or written + units * _WHOLE[kind] > len(output):
            return False
        if kind == 1:
            copy(sector[12:], data[at:], 3)
            sector[15] = 1
            copy(sector[16:], data[at + 3 :], 0x800)
            for place in range(0x814, 0x81C):
                sector[place] = 0
        elif kind:
            copy(sector[16:], data[at:], 4)
            copy(sector[20:], data[at:], _STORED[kind])
        if kind:
            write_codes(sector, work, min(kind, 2), kind == 3)
            copy(output[written:], sector[SECTOR_SIZE - _WHOLE[kind] :], _WHOLE[kind])
        else:
            copy(output[written:], data[at:], units)
        at, written, left = at + units * _STORED[kind], written + units * _WHOLE[kind], left - units
    return True
