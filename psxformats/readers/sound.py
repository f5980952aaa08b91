"""The `sound` section: one sound, in a codec of fixed blocks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from psxcodecs.core import Bytes, Samples
from psxcodecs.registry import SoundCodec, sound_codec, sound_codec_names
from psxformats.assets.origin import Origin
from psxformats.assets.sound import Sound, Wave
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, value_of, word
from psxformats.schema.cards.scope import Scope
from psxformats.sources.source import CHUNK_SIZE, Source

_HIGHEST_RATE = 384_000
_MOST_CHANNELS = 16


@dataclass
class Section:
    rate: Expression[int] = key(keys.INTEGER, "Samples a second.", required=True)
    codec: str = key(word(sound_codec_names), "How samples are coded.", "spu_adpcm")
    data: Expression[Source] | None = key(keys.VIEW, "The coded samples. By default, the whole file or member.")
    channels: Expression[int] | None = key(keys.INTEGER, "By default, 1.")
    interleave: Expression[int] | None = key(keys.INTEGER, "The bytes of one channel in a row. By default, a block.")
    size: Expression[int] | None = key(keys.INTEGER, "The bytes of each channel, where `data` is padded.")


SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "sound"


def read(section: Section, origin: Origin, scope: Scope | None = None) -> Sound:
    scope = scope or origin.scope
    codec = sound_codec(section.codec)
    assert codec
    rate, channels = section.rate(scope), value_of(section.channels, scope, 1)
    interleave = value_of(section.interleave, scope, codec.BLOCK_SIZE)
    if not (0 < rate <= _HIGHEST_RATE and 0 < channels <= _MOST_CHANNELS):
        raise origin.error(f"{channels} channels at {rate} Hz are no sound")
    if interleave <= 0 or interleave % codec.BLOCK_SIZE:
        raise origin.error(f"an interleave of {interleave} bytes is not whole blocks of {codec.BLOCK_SIZE}")
    data = _Interleaved(value_of(section.data, scope, origin.file.source), channels, interleave, codec)
    blocks = min(data.blocks, max(0, value_of(section.size, scope, data.source.size)) // codec.BLOCK_SIZE)
    loop = None
    if find_end := getattr(codec, "find_end", None):
        blocks, loop = find_end(np.concatenate([np.empty(0, np.uint8), *(rows[0] for rows in data.rows(blocks))]))

    def chunks() -> Iterator[Samples]:
        history = np.zeros((channels, 2), np.int64)
        for rows in data.rows(blocks):
            yield np.stack([codec.decode(row, state) for row, state in zip(rows, history, strict=True)], axis=1)

    step = codec.SAMPLES_PER_BLOCK
    return Sound(origin, Wave(rate, channels, blocks * step, chunks, loop and (loop[0] * step, loop[1] * step)))


@dataclass(frozen=True)
class _Interleaved:
    source: Source
    channels: int
    interleave: int
    codec: SoundCodec

    @property
    def blocks(self) -> int:
        """In each channel."""
        return self.source.size // (self.channels * self.codec.BLOCK_SIZE)

    def rows(self, blocks: int) -> Iterator[Bytes]:
        """Channels x bytes, for the first `blocks` blocks of each."""
        turn = self.channels * self.interleave
        left = blocks * self.codec.BLOCK_SIZE
        for chunk in self.source.chunks(max(1, CHUNK_SIZE // turn) * turn):
            if left <= 0:
                return
            data = np.frombuffer(chunk, np.uint8)
            whole = len(data) // turn * turn
            rows = data[:whole].reshape(-1, self.channels, self.interleave).swapaxes(0, 1).reshape(self.channels, -1)
            # The channels share a short last turn equally.
            last = (len(data) - whole) // (self.channels * self.codec.BLOCK_SIZE) * self.codec.BLOCK_SIZE
            rows = np.hstack([rows, data[whole : whole + last * self.channels].reshape(self.channels, last)])
            yield rows[:, :left]
            left -= rows.shape[1]
