"""The parts of a disc that no file owns, where some games keep most of their data."""

from collections.abc import Iterator

import numpy as np

from psxformats.assets.disc import Disc
from psxformats.sources.sectors import DATA_SIZE


def unowned_ranges(disc: Disc) -> Iterator[tuple[int, int]]:
    """Offsets and sizes in the 2048-byte view of the disc."""
    base, start = disc._sectors.position
    is_free = np.zeros(disc._sectors.count + 2, np.int8)
    for track in disc.tracks:
        is_free[1:-1][track.start : track.start + track.sectors] = track.mode != "audio"
    for member in disc.members:
        sectors = member._entry.stored.sectors
        if sectors and sectors.position[0] is base:
            first = max(0, sectors.position[1] - start)
            is_free[1:-1][first : first + sectors.count] = 0
    for first, end in np.flatnonzero(np.diff(is_free)).reshape(-1, 2).tolist():
        yield first * DATA_SIZE, (end - first) * DATA_SIZE
