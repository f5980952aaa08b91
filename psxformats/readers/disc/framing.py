"""Tells from the data how its sectors are stored, whatever a name or a sheet says."""

import numpy as np

from psxformats.sources.sectors import (
    DATA_SIZE,
    RAW_SIZE,
    SUBHEADER_SIZE,
    SYNC,
    XA_SIZE,
    Sectors,
    has_sync,
)
from psxformats.sources.source import Source
from psxformats.sources.subchannel import Q_ONLY_SIZE, SUBCHANNEL_SIZE

_DESCRIPTOR = 16
_SAMPLED = 24


def sector_size_of(data: Source) -> int | None:
    """None if it does not start like a data track."""
    for size in (RAW_SIZE, RAW_SIZE + SUBCHANNEL_SIZE, RAW_SIZE + Q_ONLY_SIZE):
        if any(data.read(size * sector, len(SYNC)) == SYNC for sector in (1, 2, _DESCRIPTOR)):
            return size
    for size, header in ((DATA_SIZE, 0), (XA_SIZE, SUBHEADER_SIZE)):
        if data.read(_DESCRIPTOR * size + header + 1, 5) == b"CD001":
            return size
    return RAW_SIZE if data.read(0, len(SYNC)) == SYNC else None


def mode_in_headers(sectors: Sectors) -> int | None:
    """The mode that most of the first raw sectors state."""
    raw = sectors.read_raw(0, min(sectors.count, _SAMPLED))
    counts = np.bincount(raw[has_sync(raw), 15], minlength=3)[1:3]
    return int(counts.argmax()) + 1 if counts.max() * 2 > len(raw) else None


def mode_of_cooked(data: Source) -> int:
    """2048-byte sectors do not say, but the file system of a Mode 2 disc has a signature."""
    return 2 if data.read(_DESCRIPTOR * DATA_SIZE + 0x400, 8) == b"CD-XA001" else 1
