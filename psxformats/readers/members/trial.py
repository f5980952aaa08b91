"""Tells a compressed file with no signature by unpacking it."""

from __future__ import annotations

from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.members.entries import stored_data
from psxformats.readers.members.placing import Placed
from psxformats.readers.members.unpacking import codecs_of, unpack

_LARGEST_TRIAL = 1 << 24


def judge_compressed(member: Placed, origin: Origin) -> Fit:
    if not member.is_inside:
        return Fit(Confidence.GUESS, "its data is cut off", damaged=True)
    if origin.is_signed or (member.size or 0) > _LARGEST_TRIAL:
        return Fit(Confidence.GUESS, "it was not unpacked")
    faults: list[str] = []
    try:
        unpacked = unpack(member, stored_data(member), origin, faults)
    except Error:
        return Fit(Confidence.NONE, "it does not unpack", damaged=True)
    origin.once("unpacked", lambda: (unpacked, faults))
    length = member.offset + unpacked.consumed
    if faults or not unpacked.content.size:
        return Fit(Confidence.NONE, "it does not unpack as stated", damaged=True)
    rest = origin.file.source.slice(length)
    is_exact = codecs_of(member)[-1].size is not None and (rest.size < 4 or rest.is_padding())
    confidence = Confidence.LIKELY if is_exact and unpacked.content.size > length >= 32 else Confidence.GUESS
    return Fit(confidence, f"it unpacks to {unpacked.content.size} bytes", 0.5, length=length)
