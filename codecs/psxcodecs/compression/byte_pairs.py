"""Byte-pair coding: a table makes some bytes stand for two others, which may stand for pairs in turn.

`packed-sizes`: blocks to the end of the input, each a table, a big-endian 16-bit size, and that many bytes.
`unpacked-sizes`: blocks on 4-byte boundaries, each the 32-bit size of its output, a table and bytes; a size of 0 ends.
`escaped`: an escape byte, a counted table of triples, and bytes. After the escape comes a literal, or 0 for the end.
"""

from typing import Literal

import numpy as np

from psxcodecs.core import Bytes, Decoded, Integers, tight_kernel
from psxcodecs.expanding import BAD_TABLE, CUT_OFF, DONE, FULL, Outcome, expand, put, u8, u16be, u32le

_LITERAL = -1
# No chain of pairs is longer unless it is a loop.
_DEEPEST = 256


def decode(
    data: bytes,
    size: int | None,
    limit: int,
    *,
    blocks: Literal["packed-sizes", "unpacked-sizes", "escaped"] = "packed-sizes",
) -> Decoded:
    pairs, stack = np.empty(256, np.int64), np.empty(_DEEPEST + 2, np.int64)
    if blocks == "escaped":
        return expand(_unpack_escaped, data, size, limit, pairs, stack)
    return expand(_unpack_blocks, data, size, limit, pairs, stack, blocks == "unpacked-sizes")


@tight_kernel
def _write(out: Bytes, room: int, written: int, byte: int, pairs: Integers, stack: Integers) -> tuple[int, int]:
    """All that one byte stands for. Gives a status and the new size of the output."""
    height, depth = 0, 0
    while True:
        pair = pairs[byte]
        if pair != _LITERAL:
            depth += 1
            if depth > _DEEPEST:
                return BAD_TABLE, written
            stack[height] = depth << 8 | pair & 0xFF
            byte, height = pair >> 8, height + 1
            continue
        if written == room:
            return FULL, written
        put(out, written, byte)
        written += 1
        if height == 0:
            return DONE, written
        height -= 1
        byte, depth = stack[height] & 0xFF, stack[height] >> 8


@tight_kernel
def _read_table(data: Bytes, end: int, at: int, pairs: Integers) -> tuple[int, int]:
    """A status, and the position after the table."""
    pairs[:] = _LITERAL
    byte = 0
    while byte < 256:
        count, at = u8(data, at) + 1, at + 1
        if count > 0x80:
            byte += count - 0x80
            count = 0 if byte == 256 else 1
        if byte + count > 256:
            return BAD_TABLE, at
        for _ in range(count):
            if at >= end:
                return CUT_OFF, at
            if u8(data, at) != byte:
                pairs[byte] = u16be(data, at)
                at += 1
            byte, at = byte + 1, at + 1
    return DONE if at <= end else CUT_OFF, at


@tight_kernel
def _unpack_blocks(
    data: Bytes, end: int, out: Bytes, room: int, size: int, pairs: Integers, stack: Integers, counts_output: bool
) -> Outcome:
    at, written = 0, 0
    while counts_output or at < end:
        block_end = written + u32le(data, at)
        if counts_output:
            at += 4
            if at > end:
                return CUT_OFF, written, at
            if block_end == written:
                break
        status, at = _read_table(data, end, at, pairs)
        if not counts_output:
            block_end, at = at + 2 + u16be(data, at), at + 2
        while status == DONE and (written if counts_output else at) < block_end:
            if at >= end:
                return CUT_OFF, written, at
            status, written = _write(out, room, written, u8(data, at), pairs, stack)
            at += 1
        if status != DONE or at > end:
            return CUT_OFF if status == DONE else status, written, at
        at += -at & 3 if counts_output else 0
    return DONE, written, at


@tight_kernel
def _unpack_escaped(
    data: Bytes, end: int, out: Bytes, room: int, size: int, pairs: Integers, stack: Integers
) -> Outcome:
    escape, at, written = u8(data, 0), 2 + 3 * u8(data, 1), 0
    pairs[:] = _LITERAL
    for entry in range(2, min(at, end), 3):
        pairs[u8(data, entry)] = _LITERAL if u8(data, entry + 1) == u8(data, entry) else u16be(data, entry + 1)
    while at < end:
        byte, at = u8(data, at), at + 1
        if byte != escape or pairs[byte] != _LITERAL:
            status, written = _write(out, room, written, byte, pairs, stack)
            if status != DONE:
                return status, written, at
        elif at < end:
            if u8(data, at) == 0:
                return DONE, written, at + 1
            if written == room:
                return FULL, written, at
            put(out, written, u8(data, at))
            at, written = at + 1, written + 1
    return CUT_OFF, written, end
