"""ARC's methods 5 to 7: LZW with 12-bit codes, each of which is its string's slot in a hash table."""

import numpy as np

from psxcodecs.archivers._strings import LENGTH, START, empty_dictionary, write_string
from psxcodecs.bits import high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import BAD_CODE, DONE, FULL, Outcome, expand, u8

_WIDTH = 12
_CODES = 1 << _WIDTH
_NO_PREFIX = 0xFFFF
_PROBE_STEP = 101


def decode(data: bytes, size: int | None, limit: int, *, multiplies: bool = False) -> Decoded:
    """Method 7 `multiplies` to hash; the older two take the middle of a square."""
    return expand(_unpack, data, size, limit, bool(multiplies), empty_dictionary(_CODES), np.zeros(_CODES, np.int64))


@tight_kernel
def _add(key: int, start: int, length: int, multiplies: bool, dictionary: Integers, chains: Integers) -> None:
    """Needs a free slot."""
    key &= 0xFFFF
    slot = (key * 0x3AE1 if multiplies else (key | 0x800) * (key | 0x800) >> 6) % _CODES
    if dictionary[LENGTH, slot]:
        while chains[slot]:
            slot = chains[slot]
        last, slot = slot, (slot + _PROBE_STEP) % _CODES
        while dictionary[LENGTH, slot]:
            slot = (slot + 1) % _CODES
        chains[last] = slot
    dictionary[START, slot], dictionary[LENGTH, slot] = start, length


@tight_kernel
def _unpack(
    data: Bytes, end: int, out: Bytes, room: int, size: int, multiplies: bool, dictionary: Integers, chains: Integers
) -> Outcome:
    for slot in range(_CODES):
        dictionary[LENGTH, slot] = chains[slot] = 0
    for byte in range(0x100):
        _add(_NO_PREFIX + byte, byte, 1, multiplies, dictionary, chains)
    at = written = last_code = last_length = 0
    free = _CODES - 0x100
    while written < size and at + _WIDTH <= 8 * end:
        code, at = high_first(data, at, _WIDTH), at + _WIDTH
        start, length = dictionary[START, code], dictionary[LENGTH, code]
        if length == 0:  # The string that this very step adds.
            if last_length == 0:
                return BAD_CODE, written, whole_bytes(at)
            start, length = written - last_length, last_length + 1
        if written + length > room:
            return FULL, written, whole_bytes(at)
        write_string(out, written, start, length)
        if last_length and free:
            _add(last_code + u8(out, written), written - last_length, last_length + 1, multiplies, dictionary, chains)
            free -= 1
        written, last_code, last_length = written + length, code, length
    return DONE, written, whole_bytes(at)
