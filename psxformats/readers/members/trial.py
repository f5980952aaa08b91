"""Tells a compressed file with no signature by unpacking it."""

from __future__ import annotations

from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.members.entries import stored_data
from psxformats.readers.members.placing import Placed
from psxformats.readers.members.unpacking import codecs_of, unpack
from psxformats.schema.cards.keys import value_of
from psxformats.sources.files import File
from psxformats.sources.source import Source

_LARGEST_TRIAL = 1 << 24
# A shorter stream may well come to its stated size by chance.
_SHORTEST_EVIDENCE = 32
_LONGEST_SLACK = 7
_HEAD_SIZE = 0x200
_TEXT = bytes(range(0x20, 0x7F)) + b"\t\r\n"


def judge_compressed(member: Placed, origin: Origin) -> Fit:
    if origin.is_signed:
        return Fit(Confidence.GUESS, "it was not unpacked", damaged=not member.is_inside)
    if not member.is_inside:
        return Fit(Confidence.GUESS, "its data is cut off", damaged=True)
    stored, size = stored_data(member), value_of(codecs_of(member)[-1].size, member.scope, None)
    if not (origin.is_hinted or _is_worth_trying(member, stored, size, origin)):
        return Fit(Confidence.NONE, "it does not look compressed")
    if stored.size > _LARGEST_TRIAL:
        return Fit(Confidence.GUESS, "it is too large to try")
    faults: list[str] = []
    try:
        unpacked = unpack(member, stored, origin, faults)
    except Error:
        return Fit(Confidence.NONE, "it does not unpack", damaged=True)
    if faults or not unpacked.content.size:
        return Fit(Confidence.NONE, "it does not unpack as stated", damaged=True)
    origin.once("unpacked", lambda: (unpacked, faults))

    length = value_of(origin.schema.card.length, origin.scope, member.offset + unpacked.consumed)
    is_whole = origin.file.source.slice(length + _LONGEST_SLACK).is_padding()
    reason = f"it unpacks to {unpacked.content.size} bytes"
    if format := _format_of(unpacked.content, origin):
        return Fit(Confidence.LIKELY, f"{reason} of '{format}'", 1.0, length=length)
    if size is None and not is_whole:
        return Fit(Confidence.NONE, "its stream ends before the file does")
    has_magic = origin.schema.card.detect.magic is not None
    is_evidence = size is not None and is_whole and (has_magic or size > length >= _SHORTEST_EVIDENCE)
    return Fit(Confidence.LIKELY if is_evidence else Confidence.GUESS, reason, 0.5, length=length)


def _is_worth_trying(member: Placed, stored: Source, size: int | None, origin: Origin) -> bool:
    """Unpacking imports numba, which takes far longer than all the rest of detection."""
    detect = origin.schema.card.detect
    if value_of(detect.weak, origin.scope, False):
        return False
    if detect.magic:
        return True
    if stored.size < _SHORTEST_EVIDENCE or not member.within.slice(member.end + _LONGEST_SLACK).is_padding():
        return False
    # At worst, a compressor adds a flag to each byte.
    if size is not None and not stored.slice(size + size // 8 + _HEAD_SIZE).is_padding():
        return False
    head = stored.read(0, _HEAD_SIZE).rstrip(b"\0")
    # A compressor would have packed these. Flags and codes that are zero make shorter runs.
    is_sparse = bytes(8) in head[:32] or bytes(16) in head or head.count(0) > 0.55 * len(head)
    return not is_sparse and bool(head.translate(None, _TEXT))


def _format_of(content: Source, origin: Origin) -> str | None:
    """What the output is by its bytes alone, if it is a sound file of any format."""
    if origin.file.depth >= origin.engine.options.limits.depth:
        return None
    try:
        asset = origin.engine.open(File(content, path=origin.file.path, depth=origin.file.depth + 1))
    except Error:
        return None
    return asset.format.id if all(problem.harmless for problem in asset.problems) else None
