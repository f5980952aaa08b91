"""Lifelike content for samples, and small helpers to lay it out."""

import random
import struct

import numpy as np

SECTOR = 0x800


def u16(*values):
    return struct.pack(f"<{len(values)}H", *values)


def u32(*values):
    return struct.pack(f"<{len(values)}I", *values)


def s32(*values):
    return struct.pack(f"<{len(values)}i", *values)


def u16be(*values):
    return struct.pack(f">{len(values)}H", *values)


def u32be(*values):
    return struct.pack(f">{len(values)}I", *values)


def padded(data, unit, fill=b"\0"):
    return data + fill * (-len(data) % unit)


def noise(size, seed=0):
    return random.Random(seed).randbytes(size)


def prose(size, seed=0):
    """Compresses well, with matches near and far, runs, and some bytes of every value."""
    chance = random.Random(seed)
    words = [chance.randbytes(chance.randrange(2, 12)) for _ in range(30)] + [
        b"the ",
        b"sector ",
        bytes(40),
        b"ab" * 12,
    ]
    text = b""
    while len(text) < size:
        text += chance.choice(words) if chance.random() < 0.9 else chance.randbytes(3)
    return text[:size]


def payloads(count=4, seed=0, unit=1):
    """Members of uneven size that are no known format. Each size is a multiple of `unit`."""
    chance = random.Random(seed)
    sizes = [chance.randrange(*span) for span in [(300, 900), (2100, 5000), (20, 90), (900, 2000)] * count][:count]
    return [
        (b"\xa5member " + noise(size + unit, seed * 1000 + at))[: size + -size % unit] for at, size in enumerate(sizes)
    ]


def numbered(members):
    """Nameless members, by the paths that they get."""
    return {f"{index:04d}": member for index, member in enumerate(members)}


def scene(width, height, seed=0):
    """A smooth RGB picture that differs in every direction and channel."""
    y, x = np.mgrid[:height, :width]
    waves = [
        np.sin(x / (9 + 4 * channel) + seed + channel) + np.cos(y / (13 - 3 * channel) - seed) for channel in range(3)
    ]
    return (128 + 45 * np.stack(waves, axis=2)).astype(np.uint8)


def tone(length, pitch=0.05, level=9000):
    time = np.arange(length)
    return (level * (np.sin(time * pitch) + 0.3 * np.sin(time * pitch * 3.1))).astype(np.int16)


def crc16(data):
    crc = 0
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0xA001 * (crc & 1)
    return crc
