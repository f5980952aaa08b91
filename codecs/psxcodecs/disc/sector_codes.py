"""Computes and checks the checksum (EDC) and Reed-Solomon parity (ECC) of raw CD sectors."""

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Bytes, Words, as_array, inline_kernel, kernel, signed
from psxcodecs.disc.crc import edc

SECTOR_SIZE = 2352
P_START, Q_START = 0x81C, 0x8C8
# What `check_codes` finds. A blank code is a wrong one that is all zero.
WRONG_EDC, WRONG_PARITY, BLANK_EDC, BLANK_PARITY = 1, 2, 4, 8

# Arithmetic in GF(256) modulo x^8 + x^4 + x^3 + x^2 + 1.
TIMES_2 = np.array([(value << 1) ^ (0x11D if value & 0x80 else 0) for value in range(256)], np.int16)
OVER_3 = np.argsort(TIMES_2 ^ np.arange(256)).astype(np.uint8)

# The byte offsets of each code word's data. P runs down columns, Q along diagonals that include P.
P_WORDS = 12 + np.arange(86)[:, None] + 86 * np.arange(24)
Q_WORDS = 12 + (np.arange(52)[:, None] // 2 * 86 + np.arange(52)[:, None] % 2 + 88 * np.arange(43)) % 2236


def _in_lanes(words: NDArray[np.int64]) -> Words:
    """Groups x places x 4 pairs of bytes: eight code words are worked out at once, in one 64-bit number."""
    pairs = np.pad(words[::2] // 2, ((0, -len(words) // 2 % 4), (0, 0)))
    return np.ascontiguousarray(pairs.reshape(-1, 4, words.shape[1]).transpose(0, 2, 1), np.uint16)


_P_LANES, _Q_LANES = _in_lanes(P_WORDS), _in_lanes(Q_WORDS)
_LOW_BITS, _SEVEN_BITS = 0x0101010101010101, 0x7F7F7F7F7F7F7F7F


def _require_sectors(sectors: Bytes) -> None:
    if sectors.ndim != 2 or sectors.shape[1] < SECTOR_SIZE or not sectors.flags.c_contiguous:
        raise ValueError("raw sectors are adjacent rows of at least 2352 bytes")


def fill_codes(sectors: Bytes) -> None:
    """Writes EDC and ECC into sectors x 2352, as each one's mode and form ask."""
    _require_sectors(sectors)
    _fill(sectors)


def fill_parity(sectors: Bytes, chosen: NDArray[np.bool_]) -> None:
    """Writes ECC alone into the chosen sectors, whatever their form."""
    _require_sectors(sectors)
    _fill_parity(sectors, chosen)


def check_codes(sectors: Bytes) -> Bytes:
    """For each of sectors x 2352, the sum of what is wrong. Those of no data mode give 0."""
    sectors = as_array(sectors).reshape(sectors.shape)
    _require_sectors(sectors)
    return _check(sectors)


@kernel
def _fill(sectors: Bytes) -> None:
    work = np.empty(SECTOR_SIZE, np.uint8)
    for index in range(len(sectors)):
        sector = sectors[index]
        if sector[15] == 1 or sector[15] == 2:
            write_codes(sector, work, signed(sector[15]), sector[15] == 2 and sector[18] & 0x20 != 0)


@kernel
def _fill_parity(sectors: Bytes, chosen: NDArray[np.bool_]) -> None:
    work = np.empty(SECTOR_SIZE, np.uint8)
    for index in range(min(len(sectors), len(chosen))):
        if chosen[index]:
            sector = sectors[index]
            copy(work, sector, P_START)
            _work_out_parity(work, sector[15] == 2)
            copy(sector[P_START:], work[P_START:], SECTOR_SIZE - P_START)


@kernel
def _check(sectors: Bytes) -> Bytes:
    results = np.zeros(len(sectors), np.uint8)
    work = np.empty(SECTOR_SIZE, np.uint8)
    for index in range(len(sectors)):
        sector = sectors[index]
        mode = sector[15]
        if mode != 1 and mode != 2:
            continue
        form_2 = mode == 2 and sector[18] & 0x20 != 0
        copy(work, sector, SECTOR_SIZE)
        start, end = _edc_range(mode, form_2)
        stored = sector[end] | sector[end + 1] << 8 | sector[end + 2] << 16 | sector[end + 3] << 24
        if edc(work[start:end], signed(0)) != stored:
            results[index] = WRONG_EDC if stored else WRONG_EDC | BLANK_EDC
        if not form_2:
            _work_out_parity(work, mode == 2)
            differing = set_bits = 0
            for at in range(P_START, SECTOR_SIZE):
                differing |= work[at] ^ sector[at]
                set_bits |= sector[at]
            if differing:
                results[index] |= WRONG_PARITY if set_bits else WRONG_PARITY | BLANK_PARITY
    return results


@inline_kernel
def copy(target: Bytes, source: Bytes, count: int) -> None:
    """Assigning to a slice takes seconds to compile."""
    for at in range(count):
        target[at] = source[at]


@inline_kernel
def _edc_range(mode: int, form_2: bool) -> tuple[int, int]:
    return 0 if mode == 1 else 16, 0x810 if mode == 1 else 0x92C if form_2 else 0x818


@kernel
def write_codes(sector: Bytes, work: Bytes, mode: int, form_2: bool) -> None:
    """For other kernels. Both arrays hold a whole sector."""
    start, end = _edc_range(mode, form_2)
    checksum = edc(sector[start:end], signed(0))
    for byte in range(4):
        sector[end + byte] = checksum >> byte * 8 & 0xFF
    if not form_2:
        copy(work, sector, P_START)
        _work_out_parity(work, mode == 2)
        copy(sector[P_START:], work[P_START:], SECTOR_SIZE - P_START)


@kernel
def _work_out_parity(work: Bytes, is_mode_2: bool) -> None:
    if is_mode_2:  # It leaves the address out of the parity, so that a sector can be moved.
        for at in range(12, 16):
            work[at] = 0
    _write_parity(work, _P_LANES, signed(P_START), len(P_WORDS))
    _write_parity(work, _Q_LANES, signed(Q_START), len(Q_WORDS))


@kernel
def _write_parity(work: Bytes, lanes: Words, start: int, count: int) -> None:
    pairs = work.view(np.uint16)
    for group in range(lanes.shape[0]):
        plain = weighted = signed(0)
        for place in range(lanes.shape[1]):
            value = signed(pairs[lanes[group, place, 0]]) | signed(pairs[lanes[group, place, 1]]) << 16
            value |= signed(pairs[lanes[group, place, 2]]) << 32 | signed(pairs[lanes[group, place, 3]]) << 48
            plain ^= value
            weighted ^= value
            weighted = (weighted & _SEVEN_BITS) << 1 ^ (weighted >> 7 & _LOW_BITS) * 0x1D
        for lane in range(min(8, count - group * 8)):
            total = plain >> lane * 8 & 0xFF
            parity = OVER_3[TIMES_2[weighted >> lane * 8 & 0xFF] ^ total]
            work[start + group * 8 + lane] = parity
            work[start + count + group * 8 + lane] = parity ^ total
