"""Mends one sector. Nothing is changed unless the sector's own EDC then confirms it."""

from collections.abc import Iterator

import numpy as np

from psxcodecs.core import Bytes
from psxcodecs.disc.correction import corrections
from psxcodecs.disc.sector_codes import WRONG_EDC, check_codes, fill_codes
from psxformats.sources.sectors import HEADER_SIZE, blank_sectors, has_sync
from psxformats.validation.sectors import FIRST_ERROR, FORM_2, judge

_SUBHEADER, _COPY = slice(16, 20), slice(20, 24)
# In a sector of zeros. More may be data whose codes were never written.
_MOST_STRAY_BYTES = 16


def mended(sector: Bytes, number: int, mode: int) -> Bytes | None:
    """The sector as it was, or None if that cannot be known."""
    if not (sector[HEADER_SIZE:].any() or has_sync(sector[None])[0]):
        return None  # Wiped. A header would make it a valid sector of zeros.
    headed = _with_header(sector, number, mode)
    if judge(headed[None], mode, number)[0] < FIRST_ERROR:
        return headed
    for candidate in _candidates(headed, mode):
        # Zeros have valid codes, and parity that was never written leads straight to them.
        is_erased = mode == 2 and not candidate[HEADER_SIZE:0x818].any() and _has_content(sector)
        if not (is_erased or check_codes(candidate[None])[0] & WRONG_EDC):
            fill_codes(candidate[None])
            return candidate
    return None


def _has_content(sector: Bytes) -> bool:
    return bool(sector[18] & sector[22] or np.count_nonzero(sector[HEADER_SIZE:]) > _MOST_STRAY_BYTES)


def _candidates(sector: Bytes, mode: int) -> Iterator[Bytes]:
    yield sector.copy()
    for source, target in ((_SUBHEADER, _COPY), (_COPY, _SUBHEADER)) if mode == 2 else ():
        candidate = sector.copy()
        candidate[target] = sector[source]
        yield candidate
    yield from corrections(sector, mode)


def _with_header(sector: Bytes, number: int, mode: int) -> Bytes:
    headed: Bytes = blank_sectors(number, 1, mode)[0]
    headed[HEADER_SIZE:] = sector[HEADER_SIZE:]
    return headed


def rebuilt(sector: Bytes, number: int, mode: int) -> Bytes | None:
    """The sector with fresh codes for whatever it now holds, unless it is no sector at all."""
    if not has_sync(sector[None])[0] or (mode == 2 and (sector[18] ^ sector[22]) & FORM_2):
        return mended(sector, number, mode)
    headed = _with_header(sector, number, mode)
    fill_codes(headed[None])
    return headed
