"""The `packets` section: a movie whose layout lists its frames and its sound, with no header in each sector."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from psxcodecs.core import Samples, as_array
from psxcodecs.registry import sound_codec, sound_codec_names
from psxformats.assets.asset import Asset
from psxformats.assets.movie import Film, Movie
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound, Wave
from psxformats.errors import Error, at_byte
from psxformats.readers.movie import soundtrack, timing
from psxformats.readers.movie.decoding import Footage, Shot
from psxformats.readers.movie.parts import assemble, clip_part
from psxformats.readers.shared.blocks import decode_rows
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import holds, key, section, several, value_of, word
from psxformats.schema.cards.scope import Scope
from psxformats.schema.document import Node
from psxformats.sources.sectors import sectors_of
from psxformats.sources.source import CHUNK_SIZE, Source

_USUAL_FPS = 15
_LONGEST_PACKET = 1 << 22
# Damage that loses more seconds than this is not bridged.
_LONGEST_GAP = 10


@dataclass
class _Packets:
    within: Expression[Any] | None = key(keys.EACH, "The blocks that each have a list of packets, if any.", first=True)
    each: Expression[Any] = key(keys.EACH, "The list of packets.", required=True, first=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Which of them are of this kind.")
    data: Expression[Source] = key(keys.VIEW, "The packet's content.", required=True)
    position: Expression[int] | None = key(keys.INTEGER, "The frames or samples before it. This shows what is lost.")


@dataclass
class Pictures(_Packets):
    frames: tuple[str, ...] = key(several(FORMAT_ID), "The formats that a frame may have.", required=True)
    width: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    height: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    time: Expression[int] | None = key(keys.INTEGER, "When it appears. By default, frames share the sound's length.")
    prefix: Expression[Source] | None = key(keys.VIEW, "Bytes that go before every frame, such as a code table.")


@dataclass
class Sounds(_Packets):
    rate: int = key(keys.NUMBER, "Samples a second.", required=True)
    channels: int = key(keys.NUMBER, "1, or 2 for a left half and a right half.", 1)
    codec: str = key(word(sound_codec_names), "How samples are coded.", "spu_adpcm")

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.channels not in (1, 2) or not 1000 <= self.rate <= 96000:
            raise node.error("sound needs 1 or 2 channels, and a rate from 1000 to 96000")


@dataclass
class Section:
    pictures: Pictures | None = key(section(lambda: Pictures), "Its frames, if anybody has decoded them.")
    ticks: Expression[int] | None = key(keys.INTEGER, "The units of `time` in a second. By default, it counts sectors.")
    sound: Sounds | None = key(section(lambda: Sounds), "Its sound, where that is in packets too.")
    audio: tuple[str, ...] = key(several(FORMAT_ID), "The formats of its sound sectors, where it has those.", ())
    resume: tuple[bytes, ...] = key(several(keys.LITERAL), "What packets start with, to read on after damage.", ())


SECTION = section(lambda: Section)


class _Packet(NamedTuple):
    data: Source | None
    position: int | None = None
    time: int = 0


def depth(section: Section) -> str:
    return "movie" if section.pictures else "fields"


def read(section: Section, origin: Origin) -> Asset:
    sectors = sectors_of(origin.file.source)
    clips = soundtrack.clips_in(origin, section.audio, sectors)
    rule = section.pictures
    if rule is None:
        asset = assemble([clip_part(clip) for clip in clips], sectors, origin)
        asset._is_whole = False
        return asset
    runs = list(_runs(section, origin))
    first = next((scope for run in runs for scope in _scopes(rule, run)), None)
    if first is None:
        raise origin.error("has no frames")
    size = rule.width(first), rule.height(first)
    if min(size) <= 0:
        raise origin.error(f"{size[0]} x {size[1]} pixels are no picture")
    frames = _frames(rule, runs, origin)
    waves = soundtrack.tracks(clips, 0, timing.disc_speed(clips, replace(origin.engine.options, speed=None)))
    waves += _waves(section.sound, runs) if section.sound else []
    if rule.time:
        ticks = value_of(section.ticks, origin.scope, timing.disc_speed(clips, origin.engine.options))
        fps, times = _stated_times(frames, ticks, origin)
    else:
        fps, times = timing.even_times(_rate_of(len(frames), waves, origin), len(frames))
    prefix = rule.prefix(first).read(0, _LONGEST_PACKET) if rule.prefix else b""
    footage = Footage(origin, rule.frames, functools.partial(_shots, frames, prefix, origin))
    film = Film(*size, fps, times, functools.partial(footage.frames, *size))
    movie = Movie(origin, film, [Sound(origin, wave) for wave in waves])
    if section.audio and not clips and soundtrack.was_lost_in_ripping(sectors, np.arange(0), (0, sectors.count)):
        soundtrack.report_lost_in_ripping(origin)
    return movie


def _runs(section: Section, origin: Origin) -> Iterator[Origin]:
    """The parse of the file, and after each fault another from the next packet that can be found."""
    run, start = origin, 0
    yield run
    while section.resume and (run.fault or run.consumed < run.file.source.size):
        # The last packet that was read may have swallowed the start of the next, if sectors are missing.
        rules = [rule for rule in (section.pictures, section.sound) if rule]
        last = [rule.data(scope).offset_in(run.file.source) for rule in rules for scope in _scopes(rule, run)]
        found = _find(origin.file.source, section.resume, start + max(filter(None, last), default=0) + 1)
        if found is None:
            return
        if not run.fault:
            origin.subject.report("unreadable", "a packet has no header", at_byte(start + run.consumed))
        start = found
        run = Origin.parse(origin.engine, origin.schema, replace(origin.file, source=origin.file.source.slice(start)))
        if run.fault and any(True for rule in rules for _ in _scopes(rule, run)):
            origin.subject.report("unreadable", run.fault.cause, at_byte(start + run.consumed))
        yield run


def _find(source: Source, marks: Sequence[bytes], start: int) -> int | None:
    step, pattern = CHUNK_SIZE // 16, re.compile(b"|".join(map(re.escape, marks)))
    for offset in range(start, source.size, step):
        if found := pattern.search(source.read(offset, step + max(map(len, marks)))):
            return offset + found.start()
    return None


def _scopes(rule: _Packets, run: Origin) -> Iterator[Scope]:
    """Those before a fault."""
    try:
        for block in run.scope.each(rule.within(run.scope)) if rule.within else [run.scope]:
            yield from (scope for scope in block.each(rule.each(block)) if holds(rule.if_, scope))
    except Error:
        if not run.fault:
            raise


def _frames(rule: Pictures, runs: Sequence[Origin], origin: Origin) -> list[_Packet]:
    frames: list[_Packet] = []
    for run in runs:
        packets = [
            _Packet(rule.data(scope), value_of(rule.position, scope, None), value_of(rule.time, scope, 0))
            for scope in _scopes(rule, run)
        ]
        before, after = frames[-1].position if frames else None, packets[0].position if packets else None
        if before is not None and after is not None and after - before <= _LONGEST_GAP * _USUAL_FPS:
            for number in range(before + 1, after):
                origin.subject.report("cut_off", f"frame {number} is lost")
                frames.append(_Packet(None, number, frames[-1].time))
        frames += packets
    return frames


def _shots(frames: Sequence[_Packet], prefix: bytes, origin: Origin) -> Iterator[Shot]:
    for index, (data, number, _) in enumerate(frames):
        offset = data.offset_in(origin.file.source) if data else None
        content = prefix + data.read(0, _LONGEST_PACKET) if data else b""
        yield Shot(index if number is None else number, at_byte(offset) if offset else None, content, data is None)


def _waves(rule: Sounds, runs: Sequence[Origin]) -> list[Wave]:
    codec = sound_codec(rule.codec)
    assert codec
    unit = codec.BLOCK_SIZE * rule.channels

    def chunks(packets: list[Source]) -> Iterator[Samples]:
        history = np.zeros((rule.channels, 2), np.int64)
        for packet in packets:
            data = as_array(packet.read(0, packet.size // unit * unit))
            yield decode_rows(codec, data.reshape(rule.channels, -1), history)

    scopes = [scope for run in runs for scope in _scopes(rule, run)]
    packets = [rule.data(scope).slice(0, _LONGEST_PACKET) for scope in scopes]
    ends = np.cumsum([0, *(packet.size // unit * codec.SAMPLES_PER_BLOCK for packet in packets)])
    if not ends[-1]:
        return []
    stated = np.array([value_of(rule.position, scope, 0) for scope in scopes])
    lost, slack = np.diff(stated - ends[:-1]), rule.rate // 50
    # The stated positions are believed where they mostly agree with the lengths, and a jump is not taken back.
    is_gap = (lost > slack) & (lost <= _LONGEST_GAP * rule.rate) & (np.append(lost[1:], 0) > -slack)
    is_gap &= np.insert(lost[:-1], 0, 0)[: len(lost)] > -slack
    is_gap &= np.count_nonzero(np.abs(lost) <= slack) * 2 >= len(lost)
    starts = ends[:-1] + np.concatenate([[0], np.cumsum(lost * is_gap)])
    placed = []
    for first, end in itertools.pairwise([0, *np.flatnonzero(is_gap) + 1, len(packets)]):
        length, read = int(ends[end] - ends[first]), functools.partial(chunks, packets[first:end])
        placed.append((int(starts[first]), Wave(rule.rate, rule.channels, length, read)))
    return [soundtrack.joined(placed)]


def _stated_times(frames: Sequence[_Packet], ticks: int, origin: Origin) -> tuple[Fraction, list[float]]:
    if not 0 < ticks <= 1 << 20:
        raise origin.error(f"a clock of {ticks} ticks a second cannot time its frames")
    starts = [frames[0].time]
    for before, frame in itertools.pairwise(frames):
        # One damaged time must not stall the movie, nor turn it back.
        step = frame.time - starts[-1] if frame.time - before.time < _LONGEST_GAP * ticks else 0
        starts.append(starts[-1] + min(max(step, 1), _LONGEST_GAP * ticks))
    return timing.frame_times(np.array(starts), ticks // _USUAL_FPS, ticks)


def _rate_of(count: int, waves: Sequence[Wave], origin: Origin) -> Fraction:
    """Sound comes in packets of several frames, so it may end that much sooner or later than the pictures."""
    speed = origin.engine.options.speed
    if speed or not waves:
        return Fraction(_USUAL_FPS * (speed or 2), 2)
    seconds = Fraction(waves[0].length, waves[0].sample_rate)
    for fps in (Fraction(_USUAL_FPS), timing.nearest_usual_rate(count / seconds)):
        if abs(count / fps - seconds) <= min(1.0, max(float(seconds) / 10, 0.3)):
            return fps
    # A rate that no movie has means that the sound covers only a part.
    return count / seconds if 5 <= count / seconds <= 60 else Fraction(_USUAL_FPS)
