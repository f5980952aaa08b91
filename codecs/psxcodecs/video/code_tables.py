"""The variable-length codes of BS bitstreams, as look-up tables for the kernel.

An MDEC code is 16 bits: a run of zero coefficients in the top 6, then a signed 10-bit level.
"""

import functools
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers, Words
from psxcodecs.video.spectra import END_OF_BLOCK, STEP

# Not MDEC codes. After the first come 16 plain bits; after the second, a run and a level of 8 or 16 bits.
ESCAPE, SHORT_ESCAPE = 0x10000, 0x10001

# An entry for one code is `length << LENGTH_SHIFT | value`; 0 marks bits that are no code.
LENGTH_SHIFT = 20
# Codes of up to 11 bits have a one among their first 7. Longer ones follow, indexed by bits 7 to 16.
SHORT_BITS, LONG_BITS, LONG_ZEROS = 11, 17, 7
# The quick tables take up to two codes and the end of a block at once. Their entries for bits that start with 7
# zeros come first, and go by all 17 bits. The others go by 12.
SPARE_BITS = 5
QUICK_START = (1 << LONG_BITS - LONG_ZEROS) - (1 << LONG_BITS - LONG_ZEROS - SPARE_BITS)
ENDS_BLOCK, HAS_NO_LEVEL = 0x40, 0x80

# A prefix, then enough bits to choose one of its MDEC codes, then a sign bit.
_STANDARD_GROUPS = {
    "11": "0001",
    "011": "0401",
    "010": "0002 0801",
    "0011": "1001 0C01",
    "00101": "0003",
    "00100": "3401 0006 3001 2C01 0C02 0403 0005 2801",
    "0001": "1C01 1801 0402 1401",
    "00001": "0802 2401 0004 2001",
    "0000001": "4001 1402 0007 0803 0404 3C01 3801 1002",
    "00000001": "000B 2002 1003 000A 0804 1C02 5401 5001 0009 4C01 4801 0405 0C03 0008 1802 4401",
    "000000001": "2802 2402 1403 0C04 0805 0407 0406 000F 000E 000D 000C 6801 6401 6001 5C01 5801",
    "0000000001": "001F 001E 001D 001C 001B 001A 0019 0018 0017 0016 0015 0014 0013 0012 0011 0010",
    "00000000001": "0028 0027 0026 0025 0024 0023 0022 0021 0020 040E 040D 040C 040B 040A 0409 0408",
    "000000000001": "0412 0411 0410 040F 1803 4002 3C02 3802 3402 3002 2C02 7C01 7801 7401 7001 6C01",
}

_VERSION_0_GROUPS = {
    "11": "0001",
    "011": "0002",
    "010": "0401 0003",
    "0011": "0801 0005",
    "00101": "0004",
    "00100": "000A 000B 0403 1801 000C 000D 1C01 000E",
    "0001": "0006 0C01 0402 0007",
    "00001": "0008 1001 0009 1401",
    "0000001": "000F 0802 2001 0404 0010 0011 2401 0012",
    "00000001": "0013 0405 0014 2801 0015 0C02 3001 0017 0016 2C01 0018 001C 0019 0406 0803 001B",
    "000000001": "001A 3401 001D 0407 1002 001F 001E 3801 0020 0021 0408 0023 0022 1402 0024 0025",
    "0000000001": "0804 0409 0418 0026 3C01 0027 0C03 1C03 0028 0029 002A 002B 040A 002C 1802 002D",
    "00000000001": "002F 002E 4001 0805 0030 040B 0031 0033 0032 1C02 0034 1003 0035 4401 040C 0037",
    "000000000001": "0036 0038 0039 5401 003A 0C04 040D 5C01 2002 003B 0806 4C01 003C 2402 6001 4801",
}

# Where a stored table lists each code's value. The code that ends in 1 has the place after the one given.
_STORED_PLACES = {
    "11": "01",
    "011": "03",
    "010": "05 07",
    "0011": "0D 0B",
    "00101": "09",
    "00100": "2E 22 2C 2A 26 24 20 28",
    "0001": "15 13 0F 11",
    "00001": "1A 1E 18 1C",
    "0000001": "3E 38 30 34 32 3C 3A 36",
    "00000001": "46 54 4E 44 4A 52 5E 5C 42 5A 58 48 4C 40 50 56",
    "000000001": "74 72 70 6E 6C 6A 68 66 64 62 60 7E 7C 7A 78 76",
    "0000000001": "9E 9C 9A 98 96 94 92 90 8E 8C 8A 88 86 84 82 80",
    "00000000001": "B0 AE AC AA A8 A6 A4 A2 A0 BE BC BA B8 B6 B4 B2",
    "000000000001": "C6 C4 C2 C0 C8 D4 D2 D0 CE CC CA DE DC DA D8 D6",
}
_STORED_SIZE, _STORED_ESCAPE = 0xE0 * 2, 0x7C1F

# Version 3 codes the number of bits in a DC difference, from 0 to 8.
_CHROMA_DC_SIZES = "00 01 10 110 1110 11110 111110 1111110 11111110"
_LUMA_DC_SIZES = "100 00 01 101 110 1110 11110 111110 1111110"
DC_BITS = 8


class CodeTable(NamedTuple):
    single: Integers
    # The bits that an entry takes, with its flags. 0 sends the reader to `single`.
    lengths: Bytes
    # For each entry, twice: how far on a level goes in `Spectra.levels`, and that level.
    pairs: Words


def _listed(groups: Mapping[str, str]) -> Iterator[tuple[str, int]]:
    """Each number in the groups, with the bits that choose it."""
    for prefix, listed in groups.items():
        values = [int(value, 16) for value in listed.split()]
        width = len(values).bit_length() - 1
        for choice, value in enumerate(values):
            yield prefix + (f"{choice:0{width}b}" if width else ""), value


def _signed_codes(groups: Mapping[str, str], escape: int) -> dict[str, int]:
    codes = {"10": END_OF_BLOCK, "000001": escape}
    for bits, value in _listed(groups):
        codes |= {bits + "0": value, bits + "1": value & 0xFC00 | -value & 0x3FF}
    return codes


def _spread(codes: Mapping[str, int], width: int) -> Integers:
    """The entry for each number of `width` bits. Longer codes are left out."""
    table = np.zeros(1 << width, np.int64)
    for bits, value in codes.items():
        if (spare := width - len(bits)) >= 0:
            first = int(bits, 2) << spare
            table[first : first + (1 << spare)] = len(bits) << LENGTH_SHIFT | value
    return table


def _table(codes: Mapping[str, int]) -> CodeTable:
    long = _spread(codes, LONG_BITS)[: 1 << LONG_BITS - LONG_ZEROS]
    single = _spread({bits: value for bits, value in codes.items() if value < ESCAPE}, LONG_BITS)
    bits = np.concatenate([np.arange(len(long)), np.arange(len(long), len(single), 1 << SPARE_BITS)])
    known = np.where(bits < len(long), LONG_BITS, LONG_BITS - SPARE_BITS)
    used, reach, level = np.zeros((3, len(bits)), np.int64)
    is_open, ends = np.ones(len(bits), bool), np.zeros(len(bits), bool)
    pairs = []
    for turn in range(3):
        length, value = np.divmod(single[(bits << used) % len(single)], 1 << LENGTH_SHIFT)
        is_last, further = value == END_OF_BLOCK, reach + (value >> 10) + 1
        is_open &= (length > 0) & (used + length <= known) & (is_last | (further < 64) & (turn < 2))
        used, ends = used + is_open * length, ends | is_open & is_last
        is_open &= ~is_last
        reach, level = np.where(is_open, further, reach), np.where(is_open, value & 0x3FF, level)
        pairs += [np.maximum(reach, 1) * STEP, level]
    lengths = used | ends * ENDS_BLOCK | (reach == 0) * (used > 0) * HAS_NO_LEVEL
    return CodeTable(
        np.concatenate([_spread(codes, SHORT_BITS), long]),
        lengths.astype(np.uint8),
        np.stack(pairs[:4], axis=1).astype(np.uint16).reshape(-1),
    )


@functools.cache
def standard_table() -> CodeTable:
    return _table(STANDARD_CODES)


@functools.cache
def version_0_table() -> CodeTable:
    return _table(_signed_codes(_VERSION_0_GROUPS, SHORT_ESCAPE))


@functools.lru_cache(maxsize=4)
def stored_table(stored: bytes) -> CodeTable:
    """The usual codes with values of a movie's own, as Electronic Arts stores them."""
    if len(stored) != _STORED_SIZE:
        raise CodecError(f"its code table has {len(stored)} bytes, not {_STORED_SIZE}")
    values = [ESCAPE if value == _STORED_ESCAPE else value for value in np.frombuffer(stored, "<u2").tolist()]
    places = {bits + str(last): place + last for bits, place in _listed(_STORED_PLACES) for last in (0, 1)}
    return _table({bits: values[place] for bits, place in (places | {"10": 0, "000001": 0x17}).items()})


STANDARD_CODES = _signed_codes(_STANDARD_GROUPS, ESCAPE)
DC_SIZES = np.stack(
    [
        _spread({bits: size for size, bits in enumerate(sizes.split())}, DC_BITS)
        for sizes in (_CHROMA_DC_SIZES, _LUMA_DC_SIZES)
    ]
)
