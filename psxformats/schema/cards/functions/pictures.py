"""Card functions that picture formats need."""

from psxcodecs.core import Decoded
from psxcodecs.registry import byte_codec
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import read_whole
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source


@card_function("picked", internal=True)
def picked(subject: Subject, table: bytes, size: int, indexes: list[int]) -> bytes:
    """Some entries of a table whose entries have `size` bytes each."""
    subject.budget.spend(len(indexes) * (1 + len(table) // 256))
    return b"".join(table[index * size : (index + 1) * size] for index in indexes)


@card_function("container", internal=True)
def container(subject: Subject) -> str:
    """The id of the format that this file came out of, or empty text."""
    return subject.file.parent or ""


@card_function("packed_size", internal=True)
def packed_size(subject: Subject, codec: str, data: Source, size: int) -> int:
    """The bytes of `data` that a codec uses to give `size` bytes."""
    return _decoded(subject, codec, data, size).consumed


@card_function("unpacked_size", internal=True)
def unpacked_size(subject: Subject, codec: str, data: Source) -> int:
    """The bytes that a codec makes of all of `data`."""
    return len(_decoded(subject, codec, data, None).data)


def _decoded(subject: Subject, codec: str, data: Source, size: int | None) -> Decoded:
    decode, limit = byte_codec(codec), subject.options.limits.unpacked_bytes
    if decode is None:
        raise ValueError(f"there is no codec '{codec}'")
    if size is not None and not 0 <= size <= limit:
        raise ValueError(f"{size} bytes are beyond the limit of {limit}")
    return decode(read_whole(subject, data), size, limit)
