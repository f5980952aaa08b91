"""Runs a member's codecs and verifies its checksums."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from psxcodecs.checksums import CHECKSUMS
from psxcodecs.core import CodecError
from psxcodecs.registry import byte_codec
from psxformats.assets.origin import Origin
from psxformats.errors import at_byte
from psxformats.readers.members.codec_keys import Codec
from psxformats.readers.members.placing import Placed
from psxformats.schema.cards.keys import holds, value_of
from psxformats.sources.source import MemorySource, Source


class Unpacked(NamedTuple):
    content: Source
    # How much of the stored data the first codec used.
    consumed: int


def codecs_of(member: Placed) -> list[Codec]:
    return [codec for codec in member.rule.codec if holds(codec.if_, member.scope)]


def unpack(member: Placed, stored: Source, origin: Origin, faults: list[str]) -> Unpacked:
    content, consumed = stored, None
    for codec in codecs_of(member) if stored.size or member.rule.is_single else ():
        content, used = _decode(codec, member, content, origin, faults)
        consumed = used if consumed is None else consumed
    for checksum in member.rule.checksum:
        wanted = checksum.equals(member.scope) if holds(checksum.if_, member.scope) else None
        if wanted is not None:
            found = CHECKSUMS[checksum.use]((stored if checksum.of == "stored" else content).read())
            if found != wanted:
                faults.append(f"its {checksum.use} is {found:#x}, but the archive says {wanted:#x}")
    return Unpacked(content, stored.size if consumed is None else consumed)


def _decode(codec: Codec, member: Placed, data: Source, origin: Origin, faults: list[str]) -> Unpacked:
    size, limit = value_of(codec.size, member.scope, None), origin.engine.options.limits.unpacked_bytes
    if size is not None and not 0 <= size <= limit:
        raise origin.error(f"claims to unpack to {size} bytes, which is beyond the limit of {limit}")
    decode = byte_codec(codec.use)
    result = _through_format(codec.use, data, origin, faults) if decode is None else None
    if decode:
        given = {
            name: value if isinstance(value, str) else value(member.scope) for name, value in codec.options.items()
        }
        try:
            decoded = decode(
                data.read(), size, limit, **{name: value for name, value in given.items() if value is not None}
            )
        except CodecError as fault:
            raise origin.error(str(fault), None if fault.offset is None else at_byte(fault.offset)) from None
        result = Unpacked(MemorySource(decoded.data), decoded.consumed)
    assert result
    if size is not None and result.content.size != size:
        faults.append(f"unpacks to {result.content.size} bytes, where {size} are stated")
    return result


def _through_format(format: str, data: Source, origin: Origin, faults: list[str]) -> Unpacked:
    if origin.file.depth > origin.engine.options.limits.depth:
        raise origin.error(f"'{format}' unpacks through itself without end")
    members = origin.engine.open(replace(origin.file, source=data, depth=origin.file.depth + 1), format).members
    if len(members) != 1:
        raise origin.error(f"'{format}' is not a compressed format")
    file, problems = members[0]._load()
    faults += (problem.cause for problem in problems)
    return Unpacked(file.source, data.size)
