"""The checksums that cards name."""

import binascii
import zlib
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, as_array, kernel


def reflected_crc_table(polynomial: int) -> NDArray[np.uint32]:
    table = np.arange(256, dtype=np.uint32)
    for _ in range(8):
        table = (table >> 1) ^ ((table & 1) * np.uint32(polynomial))
    return table.astype(np.uint32)


_CRC16_TABLE = reflected_crc_table(0xA001)
_ROW = 128


@kernel
def _crc16(data: Bytes, table: NDArray[np.uint32]) -> int:
    """The polynomial is x^16 + x^15 + x^2 + 1, and its 1024th power has the same terms, in rows of 128 bytes.

    So a row can be XORed into those 1, 14 and 16 further on and then dropped, until only the last 16 are left.
    """
    carried, rows = np.zeros(16 * _ROW, np.uint8), max(0, len(data) // _ROW - 16)
    for row in range(rows):
        own, near, far = (row & 15) * _ROW, (row + 1 & 15) * _ROW, (row + 14 & 15) * _ROW
        for at in range(_ROW):
            value = carried[np.uint64(own + at)] ^ data[np.uint64(row * _ROW + at)]
            carried[np.uint64(own + at)] = value
            carried[np.uint64(near + at)] ^= value
            carried[np.uint64(far + at)] ^= value
    crc = 0
    for at in range(rows * _ROW, len(data)):
        value = data[at] ^ carried[at % len(carried)] * (at < (rows + 16) * _ROW)
        crc = crc >> 8 ^ table[(crc ^ value) & 0xFF]
    return crc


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
    "crc16": lambda data: int(_crc16(as_array(data), _CRC16_TABLE)),
    "crc16_xmodem": lambda data: binascii.crc_hqx(data, 0),
    "crc32": zlib.crc32,
    "rotating_sum16": lambda data: int(_rotating_sum(as_array(data))),
    "sum8": lambda data: _byte_sum(data, 8),
    "sum16": lambda data: _byte_sum(data, 16),
    "sum32": lambda data: _byte_sum(data, 32),
    "signed_sum32": lambda data: _byte_sum(data, 32, np.int8),
}
