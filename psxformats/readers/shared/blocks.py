"""Sound in a codec of fixed blocks, however its channels are arranged."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from psxcodecs.audio import spu_adpcm
from psxcodecs.core import Bytes, Integers, Samples
from psxcodecs.registry import SoundCodec
from psxformats.assets.sound import Wave
from psxformats.sources.source import Source

# Long enough for the lanes of the ADPCM decoder, and short enough for the processor's cache.
_PIECE = 1 << 19


def split_samples(data: Source) -> list[Source]:
    """The samples of SPU ADPCM that lie end to end in `data`, as their flags part them."""
    starts = spu_adpcm.find_starts(np.frombuffer(chunk, np.uint8) for chunk in data.chunks())
    borders = [*(int(start) * spu_adpcm.BLOCK_SIZE for start in starts), data.size]
    return [data.slice(start, end - start) for start, end in itertools.pairwise(borders)]


def decode_rows(codec: SoundCodec, rows: Bytes, history: Integers) -> Samples:
    """Frames x channels, from channels x bytes."""
    if len(rows) == 1:
        return codec.decode(rows[0], history[0])[:, None]
    if len(rows) == 2 and (decode_pair := getattr(codec, "decode_pair", None)):
        return decode_pair(rows[0], rows[1], history)  # type: ignore[no-any-return]
    return np.stack([codec.decode(row, state) for row, state in zip(rows, history, strict=True)], axis=1)


@dataclass(frozen=True)
class Blocks:
    """Channels that take turns in `source`, each for `interleave` bytes."""

    source: Source
    codec: SoundCodec
    channels: int = 1
    interleave: int = 0
    # The bytes at the start of each channel that are not sound.
    skip: int = 0

    def wave(self, rate: int, size: int | None = None, may_stream: bool = True) -> Wave:
        """Up to `size` bytes of each channel, or to the end that its flags mark. A stream plays past those."""
        stored = self.source.size // self.channels - self.skip
        blocks = max(0, stored if size is None else min(stored, size)) // self.codec.BLOCK_SIZE
        loop = None
        if find_end := getattr(self.codec, "find_end", None):
            blocks, loop = find_end((rows[0] for rows in self._rows(blocks)), may_stream)

        def chunks() -> Iterator[Samples]:
            history = np.zeros((self.channels, 2), np.int64)
            return (decode_rows(self.codec, rows, history) for rows in self._rows(blocks))

        step = self.codec.SAMPLES_PER_BLOCK
        return Wave(rate, self.channels, blocks * step, chunks, loop and (loop[0] * step, loop[1] * step))

    def _rows(self, blocks: int) -> Iterator[Bytes]:
        """Channels x bytes, for the first `blocks` blocks of each."""
        block, channels = self.codec.BLOCK_SIZE, self.channels
        interleave = self.interleave if self.interleave and channels > 1 else block
        turn, skip, left = channels * interleave, self.skip, blocks * block
        for chunk in self.source.chunks(max(1, _PIECE // turn) * turn):
            if left <= 0:
                return
            data = np.frombuffer(chunk, np.uint8)
            whole = len(data) // turn * turn
            rows = data[:whole].reshape(-1, channels, interleave).swapaxes(0, 1).reshape(channels, -1)
            # The channels share a short last turn equally.
            if last := (len(data) - whole) // (channels * block) * block:
                rows = np.hstack([rows, data[whole : whole + last * channels].reshape(channels, last)])
            rows, skip = rows[:, skip : skip + left], max(0, skip - rows.shape[1])
            left -= rows.shape[1]
            yield rows
