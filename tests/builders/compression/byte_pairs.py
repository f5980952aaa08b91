"""Byte-pair coding in blocks."""

import collections
import itertools

from tests.builders.compression.matching import pieces
from tests.builders.content import padded, u16be, u32, u32be


def paired(data, free):
    """The pair that each of some `free` bytes now stands for, and the data with them in place."""
    pairs = {}
    for byte in free:
        for pair, count in collections.Counter(itertools.pairwise(data[:3000])).most_common(1):
            if count >= 3:
                pairs[byte], data = bytes(pair), data.replace(bytes(pair), bytes([byte]))
    return pairs, data


def _block(data):
    """Its table and its bytes."""
    pairs, coded = paired(data, sorted(set(range(256)) - set(data))[-24:])
    table, byte = b"", 0
    while byte < 256:
        skipped = len(list(itertools.takewhile(lambda each: each not in pairs, range(byte, min(byte + 128, 256)))))
        count = len(list(itertools.takewhile(pairs.__contains__, range(byte, min(byte + 128, 256)))))
        entries = range(byte + skipped, min(256, byte + skipped + max(count, 1)))
        table += bytes([0x7F + skipped if skipped else count - 1])
        table += b"".join(pairs.get(each, bytes([each])) for each in entries)
        byte += skipped + len(entries)
    return table, coded


def bust_a_groove_bpe(data):
    body = b"".join(table + u16be(len(coded)) + coded for table, coded in map(_block, pieces(data, 0x800)))
    return b"BPE_" + u32be(8 + len(body)) + body


def legend_of_dragoon_bpe(data):
    blocks = [padded(u32(len(part)) + b"".join(_block(part)), 4) for part in pieces(data, 0x800)]
    return u32(len(data)) + b"BPE\x1a" + b"".join(blocks) + u32(0)
