"""Card functions on compressed streams."""

from psxcodecs.core import CodecError, Decoded
from psxcodecs.registry import byte_codec
from psxcodecs.streams import stream_codec
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import BYTES_PER_STEP, read_whole
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source

_CONVINCING = 1 << 18


class _ConvincedError(Exception):
    """Stops a codec that has given enough."""


@card_function("unpacks", internal=True)
def unpacks(subject: Subject, codec: str, data: Source) -> bool:
    """Whether a library codec, such as `zlib`, reaches the end of a stream or gives 256 KiB without a fault."""
    stream, given = stream_codec(codec), 0
    if stream is None:
        raise ValueError(f"'{codec}' is not a codec that works a piece at a time")

    def read(offset: int, size: int) -> bytes:
        subject.budget.spend(size // BYTES_PER_STEP)
        return data.read(offset, size)

    def count(piece: bytes) -> None:
        nonlocal given
        given += len(piece)
        if given >= _CONVINCING:
            raise _ConvincedError

    try:
        stream(read, count)
    except (CodecError, _ConvincedError):
        return given >= _CONVINCING
    return True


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
