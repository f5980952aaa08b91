"""Card functions on where a file lies, and how its sectors are kept."""

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.schema.kaitai.runtime import Stream
from psxformats.sources.sectors import RAW_SIZE, SYNC, XA_SIZE, DataView, StoredSectors
from psxformats.sources.source import Source

_RIFF_HEADER_SIZE = 0x2C


@card_function("on_disc")
def on_disc(subject: Subject) -> bool:
    """Whether the file lies on a disc, so that `_disc` and `_sector` apply."""
    return subject.sector > 0


@card_function("sector_data", internal=True)
def sector_data(subject: Subject, data: Source) -> Stream:
    """The 2048-byte view of a stream file, also of one that was copied with its sector headers or as RIFF CDXA."""
    head = data.read(0, len(SYNC))
    if head == SYNC:
        return subject.open(DataView(StoredSectors(data, RAW_SIZE)))
    if head.startswith(b"RIFF") and head.endswith(b"CDXA"):
        return subject.open(DataView(StoredSectors(data.slice(_RIFF_HEADER_SIZE), RAW_SIZE)))
    if head[:4] == head[4:8] != bytes(4) and data.size >= XA_SIZE:
        second = data.read(XA_SIZE, 8)
        if second[:4] == second[4:] and head[2] and head[1] < 32:
            return subject.open(DataView(StoredSectors(data, XA_SIZE)))
    return subject.open(data)


@card_function("container", internal=True)
def container(subject: Subject) -> str:
    """The id of the format that this file came out of, or empty text."""
    return subject.file.parent or ""
