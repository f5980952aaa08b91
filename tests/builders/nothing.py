"""Data that is no file format, in the shapes that most often pass for one."""

import numpy as np

_WORDS = ("the", "of", "disc", "level", "player", "sound", "menu", "1997", "FILE.TIM", "0", "#define", "=", ";", "/*")
# The opcode, and how often compiled code has it.
_OPCODES = {0x00: 30, 0x02: 2, 0x03: 7, 0x04: 5, 0x05: 4, 0x09: 16, 0x0C: 3, 0x0F: 6, 0x21: 3, 0x23: 14, 0x2B: 10}


def noise(chance, size):
    return chance.bytes(size)


def zeros(chance, size):
    """Blank, or with a few small numbers in it."""
    data = np.zeros(size, np.uint8)
    data[chance.integers(0, size, chance.choice([0, 0, 1, 3]))] = chance.integers(1, 9)
    return data.tobytes()


def text(chance, size):
    words = chance.choice(_WORDS, size // 3 + 1)
    ends = chance.choice([" ", "\r\n", ", ", "\t"], len(words), p=[0.8, 0.1, 0.05, 0.05])
    page = "".join(np.char.add(words, ends).tolist())
    return (page.upper() if chance.random() < 0.3 else page).encode()[:size]


def mips_code(chance, size):
    count = size // 4 + 1
    weights = np.array(list(_OPCODES.values()))
    opcodes = chance.choice(list(_OPCODES), count, p=weights / weights.sum())
    source, target, result = chance.choice([0, 2, 3, 4, 5, 16, 17, 29, 31], (3, count))
    immediate = chance.integers(-8, 40, count) * 4 & 0xFFFF
    function = result << 11 | chance.choice([0x00, 0x08, 0x21, 0x23, 0x25, 0x2A], count)
    words = opcodes << 26 | source << 21 | target << 16 | np.where(opcodes == 0, function, immediate)
    return np.where(chance.random(count) < 0.12, 0, words).astype("<u4").tobytes()[:size]


def pixels(chance, size):
    """A smooth picture of 4, 8 or 16 bits, at times on a blank ground."""
    y, x = np.divmod(np.arange(size * 2), chance.choice([16, 64, 256, 320]))
    level = (np.sin(x / chance.uniform(3, 60) + chance.uniform(0, 7)) + np.cos(y / chance.uniform(3, 60)) + 2) / 4.01
    level = np.where(level < chance.choice([0, 0.5]), 0, level)
    bits = chance.choice([4, 8, 16])
    if bits == 16:
        shades = (level * 32).astype(int)
        return (shades | shades // 2 << 5 | shades // 3 << 10).astype("<u2").tobytes()[:size]
    values = (level * (1 << bits)).astype(np.uint8)
    return (values if bits == 8 else values[::2] | values[1::2] << 4).tobytes()[:size]


def adpcm(chance, size):
    blocks = chance.integers(0, 256, (size // 16 + 1, 16), np.uint8)
    blocks[:, 0] = chance.integers(0, 5, len(blocks)) << 4 | chance.integers(0, 13, len(blocks))
    blocks[:, 1] = chance.choice([0, 2])
    blocks[0] *= chance.random() < 0.5
    return blocks.tobytes()[:size]


def rising_table(chance, size):
    """Rising numbers, at times after their count. They fill the data, or else lead past its end."""
    width, unit = chance.choice([2, 4]), chance.choice([1, 2, 4, 16, 0x800])
    fills = chance.random() < 0.5
    count = size // width + 1 if fills else int(chance.integers(3, 60))
    is_counted = chance.random() < 0.5
    first = chance.choice([0, unit, (count + is_counted) * width, 0x800, chance.integers(1, 64) * unit])
    steps = chance.integers(1, chance.choice([2, 8, 300]), count) * unit
    numbers = first + np.cumsum(steps) - steps[0]
    if not fills:
        width = 4 if 3 * size > 0xFFFF or numbers[-1] > 0x4000 else width
        numbers[count // 2 :] += -(-2 * size // unit) * unit
    table = np.concatenate([[count] * is_counted, numbers]).astype(np.int64).astype(f"<u{width}").tobytes()
    return (table + chance.bytes(size))[:size]


KINDS = (noise, zeros, text, mips_code, pixels, adpcm, rising_table)


def nothing(kind, seed):
    chance = np.random.default_rng([KINDS.index(kind), seed])
    size = int(2 ** chance.uniform(6, 15))
    return kind(chance, size + -size % chance.choice([1, 4, 16, 0x800]))
