"""Makes one asset of the movies and clips that a stream holds."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import NamedTuple

from psxcodecs.core import Integers
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound
from psxformats.readers.clips import Clip
from psxformats.sources.files import File
from psxformats.sources.sectors import DataView, PickedSectors, Sectors


class Part(NamedTuple):
    # Its sectors, rising.
    numbers: Integers
    make: Callable[[Origin], Asset]


def clip_part(clip: Clip) -> Part:
    return Part(clip.numbers, lambda origin: Sound(origin, clip.wave()))


def assemble(parts: Sequence[Part], sectors: Sectors, origin: Origin) -> Asset:
    """The part itself where there is one, and otherwise members in the order in which they start."""
    if len(parts) < 2:
        return parts[0].make(origin) if parts else Asset(origin)
    entries = []
    for index, part in enumerate(sorted(parts, key=lambda part: int(part.numbers[0]))):
        own, make = DataView(PickedSectors(sectors, part.numbers)), functools.partial(_member, part, origin)
        entries.append(Entry(index_name(index), own, own.size, make=make, nameless=True))
    return Archive(origin, entries)


def _member(part: Part, origin: Origin, file: File) -> Asset:
    return part.make(origin.for_part(file))
