"""LZW's dictionary. Every string has been written before, so it is kept as a place in the output."""

import numpy as np

from psxcodecs.core import Bytes, Integers, tight_kernel
from psxcodecs.expanding import copy_back, put

START, LENGTH = range(2)


def empty_dictionary(codes: int) -> Integers:
    """A start and a length for each code. A length of 0 marks an unused code; with 1, the start is the byte itself."""
    return np.zeros((2, codes), np.int64)


@tight_kernel
def write_string(out: Bytes, at: int, start: int, length: int) -> None:
    if length == 1:
        put(out, at, start)
    else:
        copy_back(out, at, at - start, length)
