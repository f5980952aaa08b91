"""LibCrypt, which hides a 16-bit key in subchannel Q: a bit is set where a pair of sectors has wrong checksums."""

from collections.abc import Callable, Collection

from psxcodecs.core import Bytes
from psxformats.sources.sectors import LEAD_IN
from psxformats.sources.subchannel import Q, q_is_intact

# The first sector of each pair, from the highest bit down.
_FIRSTS = (
    *(14105, 14231, 14485, 14579, 14649, 14899, 15056, 15130),
    *(15242, 15312, 15378, 15628, 15919, 16031, 16101, 16167),
)
PAIRS = [(first - LEAD_IN, first - LEAD_IN + 5) for first in _FIRSTS]


def key_of(spoilt: Collection[int]) -> int:
    return sum(1 << bit for bit, pair in enumerate(reversed(PAIRS)) if all(sector in spoilt for sector in pair))


def key_in(read_subchannel: Callable[[int, int], Bytes | None]) -> int:
    """0 if there is none. Where the sector between a pair is wrong too, the rip has no checksums to go by."""
    spoilt: list[int] = []
    for first, second in PAIRS:
        channels = read_subchannel(first, second + 1 - first)
        if channels is not None and any(map(q_is_intact, channels[1:-1, Q])):
            spoilt += (sector for sector in (first, second) if not q_is_intact(channels[sector - first, Q]))
    return key_of(spoilt)
