"""A card function that tells LArc's LZSS from other data. Any bytes unpack as such, so unpacking proves nothing."""

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source

_RING_SIZE = 0x1000
_RING_START = 0xFEE
# Once the ring is full, every index is valid.
_OUTPUT_TESTED = 0x600
_LONGEST_COPY = 18
# Compressors also copy the filling just before the start.
_FILLING_USED = 0x100


@card_function("ring_codes", internal=True)
def count_codes(subject: Subject, data: Source) -> int:
    """How many places the first codes of LArc's LZSS copy from. 0 if one is unwritten, or none is at the start."""
    subject.budget.spend(_LONGEST_COPY)
    head = data.read(0, 2 * _OUTPUT_TESTED)
    places: set[int] = set()
    at, written, flags = 0, 0, 1
    while written < _OUTPUT_TESTED and at + 2 <= len(head):
        if flags == 1:
            at, flags = at + 1, head[at] | 0x100
            continue
        if flags & 1:
            at, written = at + 1, written + 1
        else:
            index = head[at] | head[at + 1] >> 4 << 8
            place = (index - _RING_START + _FILLING_USED) % _RING_SIZE - _FILLING_USED
            if place >= written:
                return 0
            places.add(place)
            at, written = at + 2, written + 3 + (head[at + 1] & 15)
        flags >>= 1
    # Bytes that are all small pass for codes of low indexes, but never name the start, which is at the top.
    return len(places) if places and min(places) < _RING_SIZE - _RING_START else 0
