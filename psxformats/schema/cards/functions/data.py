"""Card functions on the data itself."""

import numpy as np

from psxcodecs.checksums import CHECKSUMS
from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.scope import Subject
from psxformats.schema.kaitai.runtime import Stream
from psxformats.sources.source import CHUNK_SIZE, Source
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


@card_function("offsets_of")
def offsets_of(subject: Subject, data: Source, mark: bytes, step: int = 1) -> list[int]:
    """Every multiple of `step` at which `data` holds `mark`."""
    if step < 1:
        raise ValueError(f"a step of {step} bytes does not advance")
    subject.budget.spend(data.size // BYTES_PER_STEP)
    found: list[int] = []
    for start in range(0, data.size if mark else 0, CHUNK_SIZE):
        chunk = np.frombuffer(data.read(start, CHUNK_SIZE + len(mark) - 1), np.uint8)
        first, end, stride = -start % step, max(0, len(chunk) - len(mark) + 1), min(step, CHUNK_SIZE)
        if first >= end:
            continue
        offsets = first + stride * np.flatnonzero(chunk[first:end:stride] == mark[0])
        for place in range(1, len(mark)):
            subject.budget.spend(len(offsets) // BYTES_PER_STEP)
            offsets = offsets[chunk[offsets + place] == mark[place]]
            if not len(offsets):
                break
        subject.budget.spend(len(offsets))
        found += (start + offsets).tolist()
    return found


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
