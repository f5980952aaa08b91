"""Card functions that unpack disc images. What they give is unpacked only where it is read."""

import numpy as np

from psxcodecs.core import CodecError, Integers
from psxcodecs.registry import byte_codec
from psxformats.errors import Error
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.schema.kaitai.runtime import Stream
from psxformats.sources.source import Source

_LARGEST_BLOCK = 1 << 24
_MOST_HUNKS = 1 << 21
# An image is never held in memory, and may be a DVD's.
_TIMES_THE_LIMIT = 8


def _require_blocks(subject: Subject, size: int, count: int) -> None:
    limit = _TIMES_THE_LIMIT * subject.options.limits.unpacked_bytes
    if not 0 < size <= _LARGEST_BLOCK or count > _MOST_HUNKS or size * count > limit:
        raise Error(f"claims {count} blocks of {size} bytes, which is beyond the limit for an image", subject.file.path)


@card_function("packed_blocks", internal=True)
def packed_blocks(subject: Subject, codec: str, unit: int, offsets: list[int], sizes: list[int]) -> Stream:
    """The content of blocks of this file that each unpack to `unit` bytes, but for the last."""
    from psxformats.sources.blocks import PackedBlocks

    _require_blocks(subject, unit, len(sizes))
    decode = byte_codec(codec)
    if decode is None:
        raise ValueError(f"there is no codec '{codec}'")
    places = list(zip(offsets, sizes, strict=True))
    return subject.open(PackedBlocks(subject.file.source, places, unit, decode, subject.file.path))


@card_function("ecm_records", internal=True)
def ecm_records(subject: Subject, records: Source) -> Stream:
    """The content of an ECM file's records."""
    from psxformats.sources.ecm import EcmSource

    source = EcmSource(records, subject.file.path)
    if not source.is_complete:
        subject.report("cut_off", f"is cut off or damaged after {source.size} bytes of its content")
    return subject.open(source)


@card_function("chd_coded_map", internal=True)
def chd_coded_map(
    subject: Subject, coded: bytes, count: int, start: int, hunk_size: int, units: int, widths: list[int], crc: int
) -> bytes:
    """The entries of a compressed CHD map, for `chd_hunks`. `widths` are the bits of a size and of both references."""
    import binascii

    from psxcodecs.disc.chd_huffman import decode_map

    _require_blocks(subject, hunk_size, count)
    try:
        entries = decode_map(coded, count, start, hunk_size, units, widths)
    except CodecError as fault:
        raise Error(str(fault), subject.file.path) from None
    columns = entries.astype(">i8").view(np.uint8).reshape(count, 4, 8)
    checked = np.hstack([columns[:, column, -size:] for column, size in enumerate((1, 3, 6, 2))])
    if binascii.crc_hqx(checked.tobytes(), 0xFFFF) != crc:
        raise Error("the map of hunks does not match its CRC", subject.file.path)
    return entries.tobytes()


@card_function("chd_listed_map", internal=True)
def chd_listed_map(subject: Subject, kinds: list[int], sizes: list[int], offsets: list[int], crcs: list[int]) -> bytes:
    """Entries for `chd_hunks`. The kinds are 0 to 3 for a codec, 4 stored, 5 a copy, 6 in the parent, 7 a pattern."""
    entries: Integers = np.array([kinds, sizes, offsets, crcs], np.int64).T
    return entries.tobytes()


@card_function("chd_hunks", internal=True)
def chd_hunks(
    subject: Subject, entries: bytes, codecs: list[str], hunk_size: int, size: int, crc_bits: int, sha1: bytes
) -> Stream:
    """The `size` bytes that a CHD's hunks hold."""
    from psxformats.sources.chd import ChdSource, HunkMap

    hunks = HunkMap(hunk_size, codecs, np.frombuffer(entries, np.int64).reshape(-1, 4), crc_bits)
    _require_blocks(subject, hunk_size, len(hunks.entries))
    if not 0 <= size <= len(hunks.entries) * hunk_size:
        raise Error(f"its {len(hunks.entries)} hunks cannot hold {size} bytes", subject.file.path)
    return subject.open(ChdSource(subject.file.source, hunks, size, sha1, subject.file.path))
