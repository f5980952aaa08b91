"""Joins each frame's sectors and draws it."""

from collections.abc import Iterator
from dataclasses import replace

from psxcodecs.core import Bytes
from psxcodecs.video import mdec
from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers import bitstream
from psxformats.readers.movie.demux import Frame, Reel, Section
from psxformats.schema.cards.keys import holds
from psxformats.sources.sectors import SUBHEADER_SIZE
from psxformats.sources.source import MemorySource


def decode_frames(reel: Reel, origin: Origin) -> Iterator[Bytes]:
    """What a damaged frame lacks stays as in the frame before, as on the console."""
    picture = mdec.blank_picture(reel.width, reel.height)
    for frame in reel.frames:
        if not _draw(_frame_data(reel, frame, origin.schema.card.meaning), picture, origin) and not frame.missing:
            origin.subject.report("damaged_frame", f"frame {frame.number} is damaged", f"sector {frame.sectors[0]}")
        yield picture[: reel.height, : reel.width].copy()


def _frame_data(reel: Reel, frame: Frame, section: Section) -> bytes:
    first = int(frame.sectors.min())
    start = SUBHEADER_SIZE + section.offset
    run = reel.sectors.read_xa(first, int(frame.sectors.max()) + 1 - first)
    return run[frame.sectors - first, start : start + section.size].tobytes()


def _draw(data: bytes, picture: Bytes, origin: Origin) -> bool:
    file = replace(origin.file, source=MemorySource(data))
    for format in origin.schema.card.meaning.frames:
        frame = Origin.parse(origin.engine, origin.engine.schema(format), file)
        try:
            if not frame.fault and holds(frame.schema.card.detect.require, frame.scope):
                return bitstream.draw(frame, picture)
        except Error:
            continue
    return False
