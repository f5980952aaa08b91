"""Unpacks and verifies a large member a piece at a time, and only once: a sheet's tracks are asked for often."""

from __future__ import annotations

import functools
import zlib
from typing import NamedTuple

from psxcodecs.core import CodecError
from psxcodecs.streams import Stream, limited, stream_codec
from psxformats.assets.origin import Origin
from psxformats.readers.members.codec_keys import Codec
from psxformats.readers.members.placing import Placed
from psxformats.schema.cards.keys import holds, value_of
from psxformats.sources.source import Source
from psxformats.sources.spool import Spool

_LARGE = 1 << 20


class _Result(NamedTuple):
    content: Source
    consumed: int
    faults: list[str]


def unpack_large(
    member: Placed, codecs: list[Codec], stored: Source, origin: Origin, faults: list[str]
) -> tuple[Source, int] | None:
    """The content and the stored bytes used, or None if the member is small or its codecs need it whole."""
    size = value_of(codecs[-1].size, member.scope, None) if codecs else None
    if max(stored.size, size or 0) < _LARGE or (size or 0) > origin.engine.options.limits.unpacked_bytes:
        return None
    checksums = [checksum for checksum in member.rule.checksum if holds(checksum.if_, member.scope)]
    stream = stream_codec(codecs[0].use) if len(codecs) == 1 else None
    if (codecs and not stream) or any((each.use, each.of) != ("crc32", "unpacked") for each in checksums):
        return None

    def work() -> _Result:
        result = _spooled(stream, stored, origin) if stream else _Result(stored, stored.size, [])
        if size not in (None, result.content.size) and not result.faults:
            result.faults.append(f"unpacks to {result.content.size} bytes, where {size} are stated")
        for checksum in () if result.faults else checksums:
            wanted, found = checksum.equals(member.scope), crc32_of(result.content)
            if wanted not in (None, found):
                result.faults.append(f"its crc32 is {found:#x}, but the archive says {wanted:#x}")
        return result

    result = origin.once(f"large member {id(member)}", work)
    faults += result.faults
    return result.content, result.consumed


def crc32_of(source: Source) -> int:
    return functools.reduce(lambda crc, chunk: zlib.crc32(chunk, crc), source.chunks(), 0)


def _spooled(stream: Stream, stored: Source, origin: Origin) -> _Result:
    """What comes before any damage is kept."""
    spool = origin.once("spool", Spool)
    with spool.filling:
        start = spool.size
        try:
            consumed = stream(stored.read, limited(spool.append, origin.engine.options.limits.unpacked_bytes))
        except CodecError as fault:
            if not 0 < spool.size - start < origin.engine.options.limits.unpacked_bytes - _LARGE:
                raise origin.error(str(fault)) from None
            return _Result(spool.slice(start), stored.size, [str(fault)])
        return _Result(spool.slice(start), consumed, [])
