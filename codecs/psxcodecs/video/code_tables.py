"""The variable-length codes of BS bitstreams, as look-up tables for the kernel.

An MDEC code is 16 bits: a run of zero coefficients in the top 6, then a signed 10-bit level.
"""

from collections.abc import Iterator, Mapping

import numpy as np

from psxcodecs.core import Integers

END_OF_BLOCK = 0xFE00
ESCAPE = 0x10000  # Not an MDEC code: 16 plain bits follow.

# A table entry is `length << LENGTH_SHIFT | value`; 0 marks bits that are no code.
LENGTH_SHIFT = 20
# Codes of up to 11 bits have a one among their first 7. Longer ones follow, indexed by bits 7 to 16.
SHORT_BITS, LONG_BITS, LONG_ZEROS = 11, 17, 7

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

# Version 3 codes the number of bits in a DC difference, from 0 to 8.
_CHROMA_DC_SIZES = "00 01 10 110 1110 11110 111110 1111110 11111110"
_LUMA_DC_SIZES = "100 00 01 101 110 1110 11110 111110 1111110"
DC_BITS = 8


def signed_codes(groups: Mapping[str, str]) -> Iterator[tuple[str, int]]:
    """Each code's bits with its value, from groups written like `_STANDARD_GROUPS`."""
    yield "10", END_OF_BLOCK
    yield "000001", ESCAPE
    for prefix, listed in groups.items():
        values = [int(value, 16) for value in listed.split()]
        width = len(values).bit_length() - 1
        for choice, value in enumerate(values):
            bits = prefix + (f"{choice:0{width}b}" if width else "")
            yield bits + "0", value
            yield bits + "1", value & 0xFC00 | -value & 0x3FF


def ac_table(codes: Mapping[str, int]) -> Integers:
    short = {bits: value for bits, value in codes.items() if len(bits) <= SHORT_BITS}
    long = {bits: value for bits, value in codes.items() if len(bits) > SHORT_BITS}
    return np.concatenate([_spread(short, SHORT_BITS), _spread(long, LONG_BITS)[: 1 << LONG_BITS - LONG_ZEROS]])


def _spread(codes: Mapping[str, int], width: int) -> Integers:
    table = np.zeros(1 << width, np.int64)
    for bits, value in codes.items():
        spare = width - len(bits)
        first = int(bits, 2) << spare
        table[first : first + (1 << spare)] = len(bits) << LENGTH_SHIFT | value
    return table


STANDARD_CODES = dict(signed_codes(_STANDARD_GROUPS))
STANDARD_AC = ac_table(STANDARD_CODES)
DC_SIZES = np.stack(
    [
        _spread({bits: size for size, bits in enumerate(sizes.split())}, DC_BITS)
        for sizes in (_CHROMA_DC_SIZES, _LUMA_DC_SIZES)
    ]
)
