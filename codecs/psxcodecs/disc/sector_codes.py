"""Computes the checksum (EDC) and Reed-Solomon parity (ECC) of raw CD sectors."""

import numpy as np
from numpy.typing import NDArray

from psxcodecs.checksums import reflected_crc, reflected_crc_table
from psxcodecs.core import Bytes, kernel

_EDC_TABLE = reflected_crc_table(0xD8018001)

# Arithmetic in GF(256) modulo x^8 + x^4 + x^3 + x^2 + 1.
_TIMES_2 = np.array([(value << 1) ^ (0x11D if value & 0x80 else 0) for value in range(256)], np.uint8)
_OVER_3 = np.argsort(_TIMES_2 ^ np.arange(256)).astype(np.uint8)

# The byte offsets of each code word's data. P runs down columns, Q along diagonals that include P.
_P_WORDS = 12 + np.arange(86)[:, None] + 86 * np.arange(24)
_Q_WORDS = 12 + (np.arange(52)[:, None] // 2 * 86 + np.arange(52)[:, None] % 2 + 88 * np.arange(43)) % 2236
_P_START, _Q_START = 0x81C, 0x8C8


def fill_codes(sectors: Bytes) -> None:
    """Writes EDC and ECC into sectors x 2352, as each one's mode and form ask."""
    if sectors.shape[1:] != (2352,):
        raise ValueError("raw sectors have 2352 bytes")
    _fill(sectors, _EDC_TABLE, _P_WORDS, _Q_WORDS, _TIMES_2, _OVER_3)


@kernel
def _fill(
    sectors: Bytes, edc_table: NDArray[np.uint32], p: np.ndarray, q: np.ndarray, times_2: Bytes, over_3: Bytes
) -> None:
    for index in range(len(sectors)):
        sector = sectors[index]
        mode = sector[15]
        if mode != 1 and mode != 2:
            continue
        form_2 = mode == 2 and sector[18] & 0x20 != 0
        start, end = (0, 0x810) if mode == 1 else (16, 0x92C if form_2 else 0x818)
        edc = reflected_crc(sector[start:end], edc_table)
        for byte in range(4):
            sector[end + byte] = edc >> byte * 8 & 0xFF
        if not form_2:
            # Mode 2 leaves the address out of the parity, so that a sector can be moved.
            first = 16 if mode == 2 else 0
            _write_parity(sector, first, p, _P_START, times_2, over_3)
            _write_parity(sector, first, q, _Q_START, times_2, over_3)


@kernel
def _write_parity(sector: Bytes, first: int, words: np.ndarray, start: int, times_2: Bytes, over_3: Bytes) -> None:
    for word in range(len(words)):
        plain = weighted = 0
        for place in range(words.shape[1]):
            value = sector[words[word, place]] if words[word, place] >= first else 0
            plain ^= value
            weighted = times_2[weighted ^ value]
        parity = over_3[times_2[weighted] ^ plain]
        sector[start + word] = parity
        sector[start + len(words) + word] = parity ^ plain
