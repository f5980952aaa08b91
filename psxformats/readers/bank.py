"""The `bank` section: samples of SPU ADPCM that lie end to end, and the programs that play them."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math
from dataclasses import dataclass
from typing import Any

from psxcodecs.audio import spu_adpcm
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.bank import Bank, Tone
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sound import ASSUMED_RATE, CHIP_RATE, MIDDLE_C, Sound, report_assumed_rate
from psxformats.readers.shared.blocks import Blocks, split_samples
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.functions.adpcm import count_blocks
from psxformats.schema.cards.keys import key, section, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.files import File
from psxformats.sources.sectors import DATA_SIZE
from psxformats.sources.source import Source

_LOUDEST, _MIDDLE, _HIGHEST_KEY = 127, 64, 127
# Outside these, a tone's key is not the one that its sample was recorded for.
_LIKELY_RATES = (4000, 48000)


@dataclass
class Tones:
    each: Expression[Any] = key(keys.EACH, "The program's tones.", required=True)
    sample: Expression[int] = key(keys.INTEGER, "Its sample's place in `sizes`.", required=True)
    lowest: Expression[int] = key(keys.INTEGER, "The first MIDI key that plays it.", required=True)
    highest: Expression[int] = key(keys.INTEGER, "The last.", required=True)
    center: Expression[int] = key(keys.INTEGER, "The key that plays the sample at 44100 Hz.", required=True)
    envelope: Expression[int] = key(keys.INTEGER, "The sound chip's two ADSR registers, as one number.", required=True)
    fine: Expression[int] | None = key(keys.INTEGER, "Raises its pitch, in 128ths of a semitone.")
    volume: Expression[int] | None = key(keys.INTEGER, "Up to 127.")
    pan: Expression[int] | None = key(keys.INTEGER, "Up to 127; 64 is the middle.")
    bend: Expression[int] | None = key(keys.INTEGER, "The reach of the pitch wheel, in semitones. By default, 2.")
    reverb: Expression[bool] | None = key(keys.CONDITION, "Whether it reverberates.")


@dataclass
class Programs:
    each: Expression[Any] = key(keys.EACH, "The list of programs.", required=True)
    number: Expression[int] = key(keys.INTEGER, "What a MIDI program change calls it.", required=True)
    tones: Tones = key(section(lambda: Tones), "What it plays.", required=True)
    volume: Expression[int] | None = key(keys.INTEGER, "Up to 127.")
    pan: Expression[int] | None = key(keys.INTEGER, "Up to 127; 64 is the middle.")


@dataclass
class Section:
    data: Expression[Source] = key(keys.VIEW, "The samples: a field or a companion.", required=True)
    sizes: Expression[Any] = key(keys.LIST, "The bytes of each sample. One of 0 is left out.", required=True)
    programs: Programs | None = key(section(lambda: Programs), "Where they are known, it also becomes a SoundFont.")
    volume: Expression[int] | None = key(keys.INTEGER, "Up to 127.")
    pan: Expression[int] | None = key(keys.INTEGER, "Up to 127; 64 is the middle.")


SECTION = section(lambda: Section)


def depth(section: Section) -> str:
    return "sound"


def read(section: Section, origin: Origin) -> Asset:
    sizes = {slot: size for slot, size in enumerate(section.sizes(origin.scope)) if size > 0}
    data = value_of(section.data, origin.scope, None) or _neighbour(origin, sum(sizes.values()))
    if data is None:
        origin.subject.report("no_samples", "its samples are in another file, which is not beside it", harmless=True)
        return Asset(origin)
    samples = _samples(sizes, data, origin)
    programs = _programs(section, origin.scope, set(samples))
    firsts = {tone.sample: tone for tones in reversed(programs.values()) for tone in reversed(tones)}
    if not origin.engine.options.rate and programs:
        cause = "does not store sample rates; each is assumed from a key that plays it, and --rate sets another"
        origin.subject.report("assumed_rate", cause, harmless=True)
    elif not origin.engine.options.rate:
        report_assumed_rate(origin, ASSUMED_RATE)
    entries = [
        Entry(path, sample, sample.size, make=functools.partial(_sound, firsts.get(path), origin), nameless=True)
        for path, sample in samples.items()
    ]
    return Bank(origin, entries, programs) if programs else Archive(origin, entries)


def _neighbour(origin: Origin, size: int) -> Source | None:
    """In an archive with no names, the samples are the member after the header or before it, if that fits."""
    number = origin.file.name
    for step in (1, -1) if origin.file.parent and number.isdecimal() and len(number) < 10 else ():
        file = origin.file.companion(index_name(int(number) + step))
        if (
            file
            and size <= file.source.size < size + DATA_SIZE
            and count_blocks(origin.subject, file.source.slice(0, size))
        ):
            return file.source
    return None


def _samples(sizes: dict[int, int], data: Source, origin: Origin) -> dict[str, Source]:
    """Where the sizes disagree with the data, the end flags in the data have the last word."""
    paths, total = [index_name(slot) for slot in sizes], sum(sizes.values())
    starts = itertools.accumulate(sizes.values(), initial=0)
    parts = [data.slice(start, size) for start, size in zip(starts, sizes.values(), strict=False)]
    if data.size == total or (data.size > total and not count_blocks(origin.subject, data.slice(total))):
        return dict(zip(paths, parts, strict=True))
    cause = f"its sizes add up to {total} bytes of samples, but there are {data.size}"
    flagged = split_samples(data)
    if len(flagged) >= len(parts):
        cause += "; their end flags part them instead"
        first, extra = max(sizes, default=0) + 1, min(len(flagged) - len(parts), origin.engine.options.limits.members)
        paths += map(index_name, range(first, first + extra))
        parts = flagged
    elif data.size < total:
        short = sum(part.size < size for part, size in zip(parts, sizes.values(), strict=True))
        cause += f"; {short} of its {len(parts)} samples are cut off or missing"
    origin.subject.report("cut_off" if data.size < total else "wrong_size", cause)
    return {path: part for path, part in zip(paths, parts, strict=False) if part.size >= spu_adpcm.BLOCK_SIZE}


def _programs(section: Section, scope: Scope, samples: set[str]) -> dict[int, list[Tone]]:
    """Those that can make a sound."""
    found, rule = {}, section.programs
    for program in scope.each(rule.each(scope)) if rule else ():
        assert rule
        tones = [_tone(section, rule, each) for each in program.each(rule.tones.each(program))]
        tones = [tone for tone in tones if tone.sample in samples and 0 <= tone.lowest <= tone.highest]
        if tones and 0 <= rule.number(program) <= _HIGHEST_KEY:
            found[rule.number(program)] = tones
    return found


def _tone(section: Section, programs: Programs, scope: Scope) -> Tone:
    assert scope.outer
    rule, volume, pan = programs.tones, 1.0, 0
    for level, where in ((rule, scope), (programs, scope.outer), (section, scope.outer)):
        volume *= min(max(value_of(level.volume, where, _LOUDEST) / _LOUDEST, 0), 1)
        pan += value_of(level.pan, where, _MIDDLE) - _MIDDLE
    return Tone(
        sample=index_name(rule.sample(scope)),
        lowest=rule.lowest(scope),
        highest=min(rule.highest(scope), _HIGHEST_KEY),
        center=min(max(rule.center(scope), 0), 0xFF),
        fine=min(max(value_of(rule.fine, scope, 0), -0xFF), 0xFF) / 128,
        volume=volume,
        pan=min(max(pan / (_MIDDLE - 1), -1), 1),
        bend=min(max(value_of(rule.bend, scope, 2), 0), _HIGHEST_KEY),
        envelope=rule.envelope(scope),
        reverb=value_of(rule.reverb, scope, False),
    )


def _sound(tone: Tone | None, origin: Origin, file: File) -> Sound:
    rate, played = origin.engine.options.rate, MIDDLE_C
    if tone and not rate:
        played = min(max(MIDDLE_C, tone.lowest), tone.highest)
        if not _LIKELY_RATES[0] <= _rate_at(played, tone) <= _LIKELY_RATES[1]:
            played = min(tone.center, _HIGHEST_KEY)
        rate = _rate_at(played, tone)
    wave = Blocks(file.source, spu_adpcm).wave(rate or ASSUMED_RATE, may_stream=False)
    return Sound(origin.for_part(file), dataclasses.replace(wave, key=played))


def _rate_at(played: int, tone: Tone) -> int:
    return round(CHIP_RATE * math.exp2((played - tone.center + tone.fine) / 12))
