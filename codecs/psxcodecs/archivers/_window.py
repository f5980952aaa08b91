"""Output through a sliding window that starts out full."""

from psxcodecs.core import Bytes, tight_kernel
from psxcodecs.expanding import copy_back, put, u8

SPACE = 0x20


@tight_kernel
def write_code(out: Bytes, at: int, literal: int, distance: int, length: int, blank: int) -> int:
    """A copy, or with a `distance` of 0 the literal. Whatever lies before the output is `blank`. Returns its end."""
    if distance == 0:
        put(out, at, literal)
    elif distance <= at:
        copy_back(out, at, distance, length)
    else:
        for position in range(at, at + length):
            put(out, position, u8(out, position - distance) if position >= distance else blank)
    return at + length
