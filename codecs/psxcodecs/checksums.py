"""The checksums that cards name."""

import binascii
import zlib
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Words, as_array, kernel


def reflected_crc_table(polynomial: int) -> NDArray[np.uint32]:
    table = np.arange(256, dtype=np.uint32)
    for _ in range(8):
        table = (table >> 1) ^ ((table & 1) * np.uint32(polynomial))
    return table.astype(np.uint32)


def _sliced(table: NDArray[np.uint32]) -> Words:
    """Row `n` gives what a byte adds to the CRC when `7 - n` more follow it."""
    rows = [table]
    for _ in range(7):
        rows.append(rows[-1] >> 8 ^ table[rows[-1] & 0xFF])
    return np.array(rows[::-1], np.uint16)


_CRC16_PERIOD = 32767
_CRC16_ROWS = _sliced(reflected_crc_table(0xA001))


@kernel
def _crc16(data: Bytes, rows: Words) -> int:
    crc, whole = 0, len(data) & -8
    for start in range(0, whole, 8):
        later = 0
        for place in range(2, 8):
            later ^= rows[place, data[np.uint64(start + place)]]
        first, second = np.uint8(crc ^ data[np.uint64(start)]), np.uint8(crc >> 8 ^ data[np.uint64(start + 1)])
        crc = later ^ rows[0, first] ^ rows[1, second]
    for position in range(whole, len(data)):
        crc = crc >> 8 ^ rows[7, (crc ^ data[position]) & 0xFF]
    return crc


def _folded(data: bytes) -> Bytes:
    """The CRC-16 polynomial has a period, so bytes that far apart can be XORed first."""
    array, start = as_array(data), len(data) % _CRC16_PERIOD
    if len(array) < 2 * _CRC16_PERIOD:
        return array
    folded = np.bitwise_xor.reduce(array[start:].reshape(-1, _CRC16_PERIOD))
    folded[_CRC16_PERIOD - start :] ^= array[:start]
    return as_array(folded)


def _byte_sum(data: bytes, bits: int, kind: type[np.integer] = np.uint8) -> int:
    return int(np.frombuffer(data, kind).sum(dtype=np.int64)) & ((1 << bits) - 1)


@kernel
def _rotating_sum(data: Bytes) -> int:
    total = 0
    for position in range(len(data)):
        total = (total + data[position]) & 0xFFFF
        total = ((total << 1) | (total >> 15)) & 0xFFFF
    return total


CHECKSUMS: dict[str, Callable[[bytes], int]] = {
    "adler32": zlib.adler32,
    "crc16": lambda data: int(_crc16(_folded(data), _CRC16_ROWS)),
    "crc16_xmodem": lambda data: binascii.crc_hqx(data, 0),
    "crc32": zlib.crc32,
    "rotating_sum16": lambda data: int(_rotating_sum(as_array(data))),
    "sum8": lambda data: _byte_sum(data, 8),
    "sum16": lambda data: _byte_sum(data, 16),
    "sum32": lambda data: _byte_sum(data, 32),
    "signed_sum32": lambda data: _byte_sum(data, 32, np.int8),
}
