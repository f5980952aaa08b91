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


@kernel
def reflected_crc(data: Bytes, table: NDArray[np.uint32]) -> int:
    crc = 0
    for position in range(len(data)):
        crc = (crc >> 8) ^ table[(crc ^ data[position]) & 0xFF]
    return crc


_CRC16_TABLE = reflected_crc_table(0xA001)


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
    "crc16": lambda data: int(reflected_crc(as_array(data), _CRC16_TABLE)),
    "crc16_xmodem": lambda data: binascii.crc_hqx(data, 0),
    "crc32": zlib.crc32,
    "rotating_sum16": lambda data: int(_rotating_sum(as_array(data))),
    "sum8": lambda data: _byte_sum(data, 8),
    "sum16": lambda data: _byte_sum(data, 16),
    "sum32": lambda data: _byte_sum(data, 32),
    "signed_sum32": lambda data: _byte_sum(data, 32, np.int8),
}
