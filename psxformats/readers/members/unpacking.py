"""Runs a member's codecs and verifies its checksums."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from psxcodecs.checksums import CHECKSUMS
from psxcodecs.core import CodecError
from psxcodecs.expanding import DamagedStreamError
from psxcodecs.registry import byte_codec
from psxformats.assets.origin import Origin
from psxformats.errors import at_byte
from psxformats.readers.members.codec_keys import Codec
from psxformats.readers.members.large import unpack_large
from psxformats.readers.members.placing import Placed, place
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.source import MemorySource, Source


class Unpacked(NamedTuple):
    content: Source
    # How much of the stored data the first codec used.
    consumed: int


def codecs_of(member: Placed) -> list[Codec]:
    return [codec for codec in member.rule.codec if holds(codec.if_, member.scope)]


def unpack(member: Placed, stored: Source, origin: Origin, faults: list[str], size: int | None = None) -> Unpacked:
    """`size` is that of the content, where the member's container knows it and the member's own rule may not."""
    codecs = codecs_of(member) if stored.size or member.rule.is_single else []
    if large := unpack_large(member, codecs, stored, origin, faults):
        return Unpacked(*large)
    content, consumed = stored, None
    for codec in codecs:
        content, used = run_codec(codec, member.scope, content, origin, faults, size if codec is codecs[-1] else None)
        consumed = used if consumed is None else consumed
    for checksum in member.rule.checksum:
        wanted = checksum.equals(member.scope) if holds(checksum.if_, member.scope) else None
        if wanted is not None:
            found = CHECKSUMS[checksum.use]((stored if checksum.of == "stored" else content).read())
            if found != wanted:
                faults.append(f"its {checksum.use} is {found:#x}, but the archive says {wanted:#x}")
    return Unpacked(content, stored.size if consumed is None else consumed)


def run_codec(
    codec: Codec, scope: Scope, data: Source, origin: Origin, faults: list[str], size: int | None = None
) -> Unpacked:
    """Where a damaged stream gave some output, that comes back, and its fault joins `faults`."""
    size, limit = value_of(codec.size, scope, size), origin.engine.options.limits.unpacked_bytes
    if size is not None and not 0 <= size <= limit:
        raise origin.error(f"claims to unpack to {size} bytes, which is beyond the limit of {limit}")
    known_faults = len(faults)
    decode = byte_codec(codec.use)
    if decode is None:
        result = _through_format(codec.use, data, origin, faults, size)
    else:
        given = {name: value if isinstance(value, str) else value(scope) for name, value in codec.options.items()}
        options = {name: value for name, value in given.items() if value is not None}
        try:
            decoded = decode(data.read(), size, limit, **options)
        except CodecError as fault:
            if not (isinstance(fault, DamagedStreamError) and fault.salvaged):
                raise origin.error(str(fault), None if fault.offset is None else at_byte(fault.offset)) from None
            faults.append(f"{fault}, after {fault.offset} bytes that unpack to {len(fault.salvaged)}")
            return Unpacked(MemorySource(fault.salvaged), data.size)
        result = Unpacked(MemorySource(decoded.data), decoded.consumed)
    if size is not None and result.content.size != size and len(faults) == known_faults:
        faults.append(f"unpacks to {result.content.size} bytes, where {size} are stated")
    return result


def _through_format(format: str, data: Source, origin: Origin, faults: list[str], size: int | None) -> Unpacked:
    """The caller vouches for the format, so its rule for detection does not apply."""
    if origin.file.depth > origin.engine.options.limits.depth:
        raise origin.error(f"'{format}' unpacks through itself without end")
    schema = origin.engine.schema(format)
    if schema.card.reader != "members":
        raise origin.error(f"'{format}' is not a compressed format")
    inner = Origin.parse(origin.engine, schema, replace(origin.file, source=data, depth=origin.file.depth + 1))
    if inner.fault:
        raise inner.fault
    members = place(schema.card.meaning, inner)
    if len(members) != 1:
        raise origin.error(f"holds {len(members)} '{format}' streams, where one is expected")
    member = members[0]
    for refusal in member.rule.unreadable:
        if holds(refusal.if_, member.scope):
            raise origin.error(refusal.because(member.scope))
    content, used = unpack(member, member.within.slice(member.offset, member.size), inner, faults, size)
    return Unpacked(content, value_of(schema.card.length, inner.scope, member.offset + used))
