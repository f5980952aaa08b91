"""The two CRCs of discs, eight bytes at a step: a sector's EDC, and the CRC-16 of subchannels and CHD hunks."""

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Words, as_array, kernel, signed


def _edc_tables() -> NDArray[np.uint32]:
    """Row n holds what a byte adds when n more bytes follow it."""
    value, rows = np.arange(256), []
    for _ in range(64):
        value = (value >> 1) ^ (value & 1) * 0xD8018001
        rows.append(value)
    return np.array(rows[7::8], np.uint32)


def _crc16_tables() -> NDArray[np.int32]:
    value, rows = np.arange(256) << 8, []
    for _ in range(64):
        value = (value << 1) ^ (value >> 15) * 0x11021
        rows.append(value)
    return np.array(rows[7::8], np.int32)


_EDC, _CRC16 = _edc_tables(), _crc16_tables()


@kernel
def edc(data: Bytes, crc: int) -> int:
    """Continues from `crc`, which is 0 at first."""
    for step in range(len(data) // 8):
        at = step * 8
        later = _EDC[3, data[at + 4]] ^ _EDC[2, data[at + 5]] ^ _EDC[1, data[at + 6]] ^ _EDC[0, data[at + 7]]
        low = _EDC[7, (crc ^ data[at]) & 0xFF] ^ _EDC[6, (crc >> 8 ^ data[at + 1]) & 0xFF]
        high = _EDC[5, (crc >> 16 ^ data[at + 2]) & 0xFF] ^ _EDC[4, (crc >> 24 ^ data[at + 3]) & 0xFF]
        crc = signed(later ^ low ^ high)
    for at in range(len(data) // 8 * 8, len(data)):
        crc = crc >> 8 ^ _EDC[0, (crc ^ data[at]) & 0xFF]
    return crc


def crc16_of_rows(rows: Bytes, start: int) -> Words:
    """The CCITT CRC of each row."""
    return _crc16_of_rows(as_array(rows).reshape(rows.shape), start)


@kernel
def _crc16_of_rows(rows: Bytes, start: int) -> Words:
    results = np.empty(len(rows), np.uint16)
    for row in range(len(rows)):
        data, crc = rows[row], start
        for step in range(len(data) // 8):
            at = step * 8
            later = _CRC16[5, data[at + 2]] ^ _CRC16[4, data[at + 3]] ^ _CRC16[3, data[at + 4]]
            later ^= _CRC16[2, data[at + 5]] ^ _CRC16[1, data[at + 6]] ^ _CRC16[0, data[at + 7]]
            crc = later ^ _CRC16[7, (crc >> 8 ^ data[at]) & 0xFF] ^ _CRC16[6, (crc ^ data[at + 1]) & 0xFF]
        for at in range(len(data) // 8 * 8, len(data)):
            crc = crc << 8 & 0xFFFF ^ _CRC16[0, (crc >> 8 ^ data[at]) & 0xFF]
        results[row] = crc
    return results
