"""Card functions on the data itself."""

from psxcodecs.checksums import CHECKSUMS
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.schema.kaitai.runtime import Stream
from psxformats.sources.source import Source
from psxformats.sources.text import decode_name

# Bulk work is far quicker than a step of a parser, but a schema must not repeat it without end.
BYTES_PER_STEP = 256


def read_whole(subject: Subject, data: Source) -> bytes:
    subject.budget.spend(data.size // BYTES_PER_STEP)
    return data.read()


@card_function("bytes")
def read_bytes(subject: Subject, offset: int, size: int) -> bytes:
    """The part of this range of the file that exists."""
    return read_whole(subject, subject.file.source.slice(offset, size))


@card_function("size_of")
def size_of(subject: Subject, data: Source) -> int:
    """The number of bytes in a field or stream, without reading it."""
    return data.size


@card_function("zero")
def is_zero(subject: Subject, data: Source) -> bool:
    """Whether all of a field or stream is zero."""
    subject.budget.spend(min(data.size, 1 << 16) // BYTES_PER_STEP)
    return not any(data.read(0, 1)) and data.is_padding()


@card_function("text")
def as_text(subject: Subject, data: bytes) -> str:
    """Bytes of unstated encoding as text, up to the first zero: UTF-8, Shift-JIS or Windows-1252."""
    return decode_name(data.partition(b"\0")[0])


@card_function("checksum")
def checksum(subject: Subject, method: str, data: Source) -> int:
    """A checksum of a field or stream, by any method that `members.checksum` can use."""
    return CHECKSUMS[method](read_whole(subject, data))


@card_function("beside")
def beside(subject: Subject, name: str) -> Stream:
    """A file beside this one whose name comes from the data. `*` stands for this file's stem."""
    stream = subject.beside(name)
    assert stream
    return stream
