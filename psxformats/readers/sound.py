"""The `sound` section: one sound in a codec of fixed blocks, or several that lie end to end."""

from __future__ import annotations

import dataclasses
import functools
from dataclasses import dataclass

from psxcodecs.audio import pcm_s16le, spu_adpcm
from psxcodecs.registry import SoundCodec, sound_codec, sound_codec_names
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sound import ASSUMED_RATE, HIGHEST_RATE, Sound, report_assumed_rate
from psxformats.readers.shared.blocks import Blocks, split_samples
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import holds, key, several, value_of, word
from psxformats.schema.cards.scope import Scope
from psxformats.schema.document import Node
from psxformats.sources.files import File
from psxformats.sources.source import JoinedSource, Source

_MOST_CHANNELS = 16


@dataclass
class Coding:
    use: str = key(word(sound_codec_names), "The codec.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")


@dataclass
class Loop:
    start: Expression[int] = key(keys.INTEGER, "Its first frame.", required=True)
    end: Expression[int] = key(keys.INTEGER, "The frame after its last.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Whether there is one.")


@dataclass
class Right:
    data: Expression[Source] = key(keys.VIEW, "Its coded samples.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Whether there is one.")


@dataclass
class Section:
    rate: Expression[int] | None = key(keys.INTEGER, "Samples a second. Left out or 0, it is assumed.")
    codec: tuple[Coding, ...] = key(
        several(keys.section(lambda: Coding)),
        "How samples are coded: the first that applies. By default, `spu_adpcm`.",
        (Coding("spu_adpcm"),),
    )
    data: Expression[Source] | None = key(keys.VIEW, "The coded samples. By default, the whole file or member.")
    right: Right | None = key(keys.section(lambda: Right), "A right channel that lies apart; `data` is then the left.")
    channels: Expression[int] | None = key(keys.INTEGER, "By default, 1.")
    interleave: Expression[int] | None = key(keys.INTEGER, "The bytes of one channel in a row. By default, a block.")
    skip: Expression[int] | None = key(keys.INTEGER, "The bytes at the start of each channel that are not sound.")
    size: Expression[int] | None = key(keys.INTEGER, "The bytes of each channel, where `data` is padded.")
    loop: Loop | None = key(keys.section(lambda: Loop), "A stored loop. By default, the codec's flags give it.")
    split: bool = key(keys.FLAG, "Whether it may be several samples of SPU ADPCM, which their end flags part.", False)

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.split and (self.channels or self.right or [each.use for each in self.codec] != ["spu_adpcm"]):
            raise node.error("'split' is for one channel of SPU ADPCM")


SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "sound"


def read(section: Section, origin: Origin, scope: Scope | None = None) -> Asset:
    scope = scope or origin.scope
    codec = next((sound_codec(each.use) for each in section.codec if holds(each.if_, scope)), None)
    if codec is None:
        origin.subject.report("unsupported", "its samples have a coding that cannot be decoded", harmless=True)
        return Asset(origin)
    blocks, rate = _blocks(section, codec, origin, scope), _rate(section, origin, scope)
    if not 0 < rate <= HIGHEST_RATE:
        raise origin.error(f"{rate} Hz is no sample rate")
    if section.split and len(entries := _samples(blocks.source, rate, origin)) > 1:
        return Archive(origin, entries)
    wave = blocks.wave(rate, value_of(section.size, scope, None))
    if section.loop and holds(section.loop.if_, scope):
        start, end = section.loop.start(scope), min(section.loop.end(scope), wave.length)
        wave = dataclasses.replace(wave, loop=(start, end) if 0 <= start < end else None)
    if codec is pcm_s16le and blocks.interleave == codec.BLOCK_SIZE and not blocks.skip:
        wave = dataclasses.replace(wave, stored=blocks.source.slice(0, wave.length * wave.channels * codec.BLOCK_SIZE))
    return Sound(origin, wave)


def _rate(section: Section, origin: Origin, scope: Scope) -> int:
    rate = value_of(section.rate, scope, 0)
    if rate or origin.engine.options.rate:
        return rate or origin.engine.options.rate or 0
    report_assumed_rate(origin, ASSUMED_RATE)
    return ASSUMED_RATE


def _blocks(section: Section, codec: SoundCodec, origin: Origin, scope: Scope) -> Blocks:
    data, skip = value_of(section.data, scope, origin.file.source), value_of(section.skip, scope, 0)
    channels, interleave = value_of(section.channels, scope, 1), value_of(section.interleave, scope, codec.BLOCK_SIZE)
    if section.right and holds(section.right.if_, scope):
        right = section.right.data(scope)
        size = min(data.size, right.size) // codec.BLOCK_SIZE * codec.BLOCK_SIZE
        data, channels, interleave = JoinedSource([data.slice(0, size), right.slice(0, size)]), 2, size or interleave
    if not 0 < channels <= _MOST_CHANNELS:
        raise origin.error(f"{channels} channels are no sound")
    if interleave <= 0 or interleave % codec.BLOCK_SIZE:
        raise origin.error(f"an interleave of {interleave} bytes is not whole blocks of {codec.BLOCK_SIZE}")
    if skip < 0 or skip % codec.BLOCK_SIZE:
        raise origin.error(f"a header of {skip} bytes in each channel is not whole blocks of {codec.BLOCK_SIZE}")
    return Blocks(data, codec, channels, interleave, skip)


def _samples(data: Source, rate: int, origin: Origin) -> list[Entry]:
    parts = split_samples(data)
    if len(parts) > (limit := origin.engine.options.limits.members):
        raise origin.error(f"has more than the limit of {limit} members")
    make = functools.partial(_sample, rate, origin)
    return [Entry(index_name(index), part, part.size, make=make, nameless=True) for index, part in enumerate(parts)]


def _sample(rate: int, origin: Origin, file: File) -> Sound:
    return Sound(origin.for_part(file), Blocks(file.source, spu_adpcm).wave(rate))
