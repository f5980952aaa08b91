"""Sony's banks and sequences."""

import numpy as np

from tests.builders.adpcm import spu
from tests.builders.content import u16, u16be, u32, u32be

SILENT_BLOCK = bytes(16)
CLOSING_BLOCK = b"\0\7" + b"\x77" * 14
END_OF_TRACK = b"\0\xff\x2f\0"


def voice(blocks, seed=0, loop=None):
    """A sample as Sony's encoder leaves it, and what it plays. `loop` is a block, not counting the silent one."""
    flags = {blocks - 1: 1} if loop is None else dict.fromkeys(range(blocks), 2) | {loop: 6, blocks - 1: 3}
    data, pcm = spu(blocks, seed, flags)
    return SILENT_BLOCK + data + CLOSING_BLOCK * (loop is None), np.pad(pcm, (28, 0))


def voices():
    """The data of three samples, and what each plays."""
    return zip(voice(40, 1), voice(23, 2, loop=4), voice(9, 3), strict=True)


def tone(sample, low=0, high=127, center=60, shift=0, volume=127, pan=64, bend=2, adsr=(0x80FF, 0x1FC0)):
    return bytes([0, 0, volume, pan, center, shift, low, high, 0, 0, 0, 0, bend, bend, 0xB1, 0xB2]) + u16(*adsr), sample


def vh(programs, samples, version=7):
    """`programs` maps a number to its tones."""
    table = b"".join(
        bytes([len(programs.get(number, ())), 127, 0, 0, 64, 0]) + u16(0) + b"\xff" * 8 for number in range(128)
    )
    for number, tones in sorted(programs.items()):
        table += b"".join(head + u16(number, sample) + bytes(8) for head, sample in tones).ljust(0x200, b"\0")
    table += u16(0, *(len(sample) // 8 for sample in samples)).ljust(0x200, b"\0")
    counts = u16(0xEEEE, len(programs), sum(map(len, programs.values())), len(samples))
    total = 0x20 + len(table) + sum(map(len, samples))
    return b"pBAV" + u32(version, 0, total) + counts + bytes([127, 64, 0, 0]) + b"\xff" * 4 + table


def vab(programs, samples, version=7):
    return vh(programs, samples, version) + b"".join(samples)


def _timing(resolution, tempo):
    return u16be(resolution) + tempo.to_bytes(3, "big") + b"\4\2"


def seq(score, resolution=480, tempo=500_000, signature=b"pQES"):
    return signature + u32be(1) + _timing(resolution, tempo) + score


def sep(scores, resolution=480, tempo=500_000, signature=b"pQES"):
    songs = [u16be(at) + _timing(resolution, tempo) + u32be(len(score)) + score for at, score in enumerate(scores)]
    return signature + u16be(0) + b"".join(songs)


# At 480 ticks a beat: a beat of 0.5 s, then a loop of two beats of 0.25 s.
SCORE = (
    bytes.fromhex(
        "00 c0 05   00 90 3c 64   00 40 50   8360 3c 00   00 40 00"
        "00 ff 51 0f4240   00 51 03d090   00 b0 63 14   00 06 7f"
        "00 99 24 7f   8740 89 24 40   00 e0 00 50   00 b0 63 1e"
    )
    + END_OF_TRACK
)
