"""LZSS with a Huffman code that adapts after every symbol: LHA's lh1, and StuffIt's method 5.

The tree's nodes are kept in order of weight, with siblings side by side and the root last.
"""

import numpy as np

from psxcodecs.archivers._huffman import empty_tables, fill_table, next_symbol
from psxcodecs.archivers._window import SPACE, write_code
from psxcodecs.bits import high_first, whole_bytes
from psxcodecs.core import Bytes, Decoded, Integers, kernel, tight_kernel
from psxcodecs.expanding import CUT_OFF, DONE, FULL, Outcome, expand

_SYMBOLS = 256 + 58
_NODES = 2 * _SYMBOLS - 1
_ROOT = _NODES - 1
_HEAVIEST = 0x8000
_SHORTEST_COPY = 3
# The fixed code of a distance's top 6 bits.
_DISTANCE_LENGTHS = np.repeat(np.arange(3, 9, dtype=np.int64), [1, 3, 8, 12, 24, 16])


def decode(data: bytes, size: int | None, limit: int) -> Decoded:
    (distances,) = empty_tables(1)
    fill_table(distances, _DISTANCE_LENGTHS, len(_DISTANCE_LENGTHS))
    weights, children, parents = np.zeros((3, _NODES + _SYMBOLS), np.int64)
    return expand(_unpack, data, size, limit, distances, weights, children, parents)


@tight_kernel
def _adopt(node: int, children: Integers, parents: Integers) -> None:
    """A node's child is the first of two siblings, or `_NODES` plus a symbol."""
    parents[children[node]] = node
    if children[node] < _NODES:
        parents[children[node] + 1] = node


@kernel
def _grow_tree(weights: Integers, children: Integers, parents: Integers) -> None:
    """From the leaves, which lie first."""
    for node in range(_SYMBOLS, _NODES):
        first = 2 * (node - _SYMBOLS)
        weight, place = weights[first] + weights[first + 1], node
        while weight < weights[place - 1]:
            weights[place], children[place] = weights[place - 1], children[place - 1]
            place -= 1
        weights[place], children[place] = weight, first
    for node in range(_NODES):
        _adopt(node, children, parents)


@tight_kernel
def _count(symbol: int, weights: Integers, children: Integers, parents: Integers) -> None:
    if weights[_ROOT] == _HEAVIEST:
        leaves = 0
        for node in range(_NODES):
            if children[node] >= _NODES:
                weights[leaves], children[leaves] = (weights[node] + 1) >> 1, children[node]
                leaves += 1
        _grow_tree(weights, children, parents)
    node = parents[_NODES + symbol]
    while node != _ROOT:
        last = node
        while weights[last + 1] == weights[node]:
            last += 1
        if last != node:
            children[node], children[last] = children[last], children[node]
            _adopt(node, children, parents)
            _adopt(last, children, parents)
        weights[last] += 1
        node = parents[last]
    weights[_ROOT] += 1


@tight_kernel
def _unpack(
    data: Bytes,
    end: int,
    out: Bytes,
    room: int,
    size: int,
    distances: Integers,
    weights: Integers,
    children: Integers,
    parents: Integers,
) -> Outcome:
    for symbol in range(_SYMBOLS):
        weights[symbol], children[symbol] = 1, _NODES + symbol
    _grow_tree(weights, children, parents)
    at = written = 0
    while written < size:
        # Weights below 2 ** 16 keep the tree under 24 deep.
        node = children[_ROOT]
        while node < _NODES:
            node, at = children[node + high_first(data, at, 1)], at + 1
        symbol, length, distance = node - _NODES, 1, 0
        _count(symbol, weights, children, parents)
        if symbol >= 0x100:
            top, at = next_symbol(data, at, distances)
            length, distance, at = symbol - 0x100 + _SHORTEST_COPY, (top << 6 | high_first(data, at, 6)) + 1, at + 6
        if at > 8 * end:
            return CUT_OFF, written, whole_bytes(at)
        if written + length > room:
            return FULL, written, whole_bytes(at)
        written = write_code(out, written, symbol, distance, length, SPACE)
    return DONE, min(written, size), whole_bytes(at)
