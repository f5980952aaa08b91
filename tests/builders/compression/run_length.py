"""Run-length coding of halfwords and of 4-bit pixels."""

import itertools

from tests.builders.compression.matching import pieces
from tests.builders.content import u16, u32


def _halfword_packets(data, longest, run, literals):
    """`run` and `literals` turn a count into the halfword that starts a packet."""
    assert len(data) % 2 == 0
    groups = [list(group) for _, group in itertools.groupby(pieces(data, 2))]
    out = []
    for is_run, same in itertools.groupby(groups, lambda group: len(group) > 1):
        for words in same if is_run else [[group[0] for group in same]]:
            for part in pieces(words, longest):
                out += [u16(run(len(part))), part[0]] if is_run else [u16(literals(len(part))), *part]
    return b"".join(out)


def rle_16(data):
    return b"_RLE_16_" + u32(len(data)) + _halfword_packets(data, 0x7FFF, lambda n: 0x8000 + n, lambda n: n) + u16(0)


def croc_rle16(data):
    return _halfword_packets(data, 0x8000, lambda n: n - 1, lambda n: 0x8000 + n - 1)


def croc_2_rle16(data):
    return _halfword_packets(data, 0x7FFF, lambda n: 0x10000 - n, lambda n: n)


def _pixels(data):
    return [nibble for byte in data for nibble in (byte % 16, byte // 16)]


def ape_escape_rle4(data):
    runs = (part for _, group in itertools.groupby(_pixels(data)) for part in pieces(list(group), 16))
    return bytes(run[0] * 16 + len(run) - 1 for run in runs)


def ape_escape_rle8(data):
    pixels, out, at = _pixels(data), bytearray(), 0
    while at < len(pixels):
        colour = pixels[at]
        count = len(list(itertools.takewhile(colour.__eq__, pixels[at : at + 0x101])))
        second = pixels[at + 1] if at + 1 < len(pixels) else colour ^ 1
        out += bytes([colour * 16 + second] + [count - 2] * (count > 1))
        at += max(count, 2)
    return bytes(out)
