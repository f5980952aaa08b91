"""The `flac` section: a FLAC file, whose frames PyAV decodes."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from psxcodecs.core import Samples
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound, Wave
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key
from psxformats.schema.kaitai.runtime import as_file
from psxformats.sources.source import Source


@dataclass
class Section:
    rate: Expression[int] = key(keys.INTEGER, "Samples a second.", required=True)
    channels: Expression[int] = key(keys.INTEGER, "How many channels there are.", required=True)
    bits: Expression[int] = key(keys.INTEGER, "The bits of a sample. The top 16 are kept.", required=True)
    length: Expression[int] = key(keys.INTEGER, "The samples of each channel, or 0 if unknown.", required=True)
    md5: Expression[Source] = key(keys.VIEW, "The hash of 16-bit samples, or zeros if unknown.", required=True)


SECTION = keys.section(lambda: Section)
IS_INTERNAL = True


def depth(section: Section) -> str:
    return "sound"


def read(section: Section, origin: Origin) -> Sound:
    scope = origin.scope
    rate, channels, bits = section.rate(scope), section.channels(scope), section.bits(scope)
    if not rate:
        raise origin.error("its sample rate is 0")
    length = section.length(scope) or sum(map(len, _frames(origin, channels)))
    stored_hash = section.md5(scope).read()

    def chunks() -> Iterator[Samples]:
        left, found_hash = length, hashlib.md5(usedforsecurity=False)
        for frame in _frames(origin, channels):
            samples = frame[:left]
            left -= len(samples)
            found_hash.update(samples.astype("<i2").tobytes())
            yield samples
        if left:
            origin.subject.report("damaged_sound", f"{left} of its {length} samples are missing")
        elif bits == 16 and any(stored_hash) and found_hash.digest() != stored_hash:
            origin.subject.report("damaged_sound", "its samples do not match their MD5")

    sound = Sound(origin, Wave(rate, channels, length, chunks))
    sound._is_whole = bits <= 16
    return sound


def _frames(origin: Origin, channels: int) -> Iterator[Samples]:
    import av

    try:
        with av.open(as_file(origin.file.source), "r", format="flac", metadata_errors="replace") as container:
            for frame in container.decode(audio=0):
                samples: NDArray[Any] = frame.to_ndarray()
                if samples.size != frame.samples * channels:
                    raise origin.error(f"a frame does not have its {channels} channels")
                samples = samples.T if frame.format.is_planar else samples.reshape(-1, channels)
                yield (samples >> (8 * samples.itemsize - 16)).astype(np.int16)
    except (av.FFmpegError, IndexError) as fault:
        origin.subject.report("damaged_sound", f"a frame cannot be decoded ({getattr(fault, 'strerror', fault)})")
