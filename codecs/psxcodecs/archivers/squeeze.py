"""ARC's method 4, from CP/M's Squeeze: a Huffman tree as a table of nodes, then codes, low bit first."""

import numpy as np

from psxcodecs.archivers._huffman import INVALID, next_leaf
from psxcodecs.bits import whole_bytes
from psxcodecs.core import Bytes, CodecError, Decoded, Integers, tight_kernel
from psxcodecs.expanding import BAD_CODE, DONE, FULL, Outcome, expand, put

_END = 0x100


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    nodes = int.from_bytes(data[:2], "little")
    if nodes > 0x100 or len(data) < 2 + 4 * nodes:
        raise CodecError("the compressed data has an invalid code table", 0)
    if not nodes:
        return Decoded(b"", 2)
    return expand(_unpack, data, size, limit, np.frombuffer(data, "<i2", 2 * nodes, 2).astype(np.int64))


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, tree: Integers) -> Outcome:
    at, written = 16 + 16 * len(tree), 0
    while True:
        symbol, at = next_leaf(data, at, end, tree, 0, True)
        if symbol == INVALID or symbol >= _END:
            return DONE if symbol == _END else BAD_CODE, written, whole_bytes(at)
        if written == room:
            return FULL, written, whole_bytes(at)
        put(out, written, symbol)
        written += 1
