"""The Huffman coding of PackIt and StuffIt. The tree comes first: 1 and a byte for a leaf, or 0 and two branches."""

import numpy as np

from psxcodecs.archivers._huffman import INVALID, MOST_SYMBOLS, next_leaf
from psxcodecs.bits import high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import BAD_TABLE, CUT_OFF, DONE, FULL, Outcome, expand, put

_SLOTS = 2 * MOST_SYMBOLS
# The slot that points to the root, past those of the nodes.
_ROOT = _SLOTS


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    tree, waiting = np.zeros((2, _SLOTS + 1), np.int64)
    return expand(_unpack, data, size, limit, tree, waiting)


@tight_kernel
def _unpack(data: Bytes, end: int, out: Bytes, room: int, size: int, tree: Integers, waiting: Integers) -> Outcome:
    at = nodes = 0
    waiting[0], depth = _ROOT, 1
    while depth:
        code, depth = high_first(data, at, 9), depth - 1
        if at >= 8 * end or (code < 0x100 and nodes == MOST_SYMBOLS):
            return BAD_TABLE, 0, whole_bytes(at + 1)
        if code >= 0x100:
            tree[waiting[depth]], at = ~(code & 0xFF), at + 9
        else:
            tree[waiting[depth]] = nodes
            waiting[depth], waiting[depth + 1] = 2 * nodes + 1, 2 * nodes
            at, nodes, depth = at + 1, nodes + 1, depth + 2
    for written in range(min(size, room)):
        symbol, at = next_leaf(data, at, end, tree, tree[_ROOT], False)
        if symbol == INVALID:
            return CUT_OFF, written, whole_bytes(at)
        put(out, written, symbol)
    return DONE if size <= room else FULL, min(size, room), whole_bytes(at)
