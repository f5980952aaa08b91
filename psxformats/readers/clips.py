"""The `clips` section: sound that streams in sectors, often several clips at once."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType

import numpy as np

from psxcodecs.audio import xa_adpcm
from psxcodecs.core import Bytes, Integers, Samples
from psxcodecs.registry import SoundCodec, sound_codec, sound_codec_names
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.assets.sound import HIGHEST_RATE, Sound, Wave, rate_of_pitch, report_assumed_rate
from psxformats.readers.shared.blocks import decode_rows
from psxformats.readers.shared.streams import COLUMN, Table, groups, read_table
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler
from psxformats.schema.cards.keys import key, word
from psxformats.schema.document import Node
from psxformats.schema.schema import Schema
from psxformats.sources.files import File
from psxformats.sources.sectors import DATA_SIZE, SUBHEADER_SIZE, XA_SIZE, DataView, PickedSectors, Sectors, sectors_of
from psxformats.sources.source import Source

_XA = "xa_adpcm"
_CODING = ("stream", "rate", "pitch", "channels", "bits")
_TURNS_AT_ONCE = 256
# The sound alone, with its padding, and with its checksum too.
_BARE_XA_SECTORS = (2304, 2324, 2328)


@dataclass
class Section:
    size: CodeType = key(COLUMN, "The bytes of sound in the sector. One with none is passed over.", required=True)
    offset: int = key(keys.NUMBER, "Where they start.", 0)
    codec: str = key(word(lambda: [_XA, *sound_codec_names()]), "How samples are coded.", _XA)
    rate: CodeType | None = key(COLUMN, "Samples a second.")
    pitch: CodeType | None = key(COLUMN, "In place of `rate`: the sound chip's pitch, where 1000h is 44100 Hz.")
    assumed: bool = key(keys.FLAG, "Whether the rate is a guess, which `--rate` replaces.", False)
    channels: CodeType | None = key(COLUMN, "1 or 2. By default, 1.")
    side: CodeType | None = key(COLUMN, "Where each sector holds one channel: 0 for left, 1 for right.")
    interleave: int = key(keys.NUMBER, "Where a sector holds both: the bytes of one in a row. By default, half.", 0)
    bits: CodeType | None = key(COLUMN, "For each sample of XA ADPCM: 4 or 8. By default, 4.")
    stream: CodeType | None = key(COLUMN, "What tells interleaved clips apart.")
    last: CodeType | None = key(COLUMN, "Whether the sector ends its clip.")
    counter: CodeType | None = key(COLUMN, "A number, such as the frame's, that falls where a new clip starts.")
    lost: CodeType | None = key(COLUMN, "Whether the sector is XA that lacks its sub-header, and cannot be decoded.")

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if (self.rate is None) == (self.pitch is None):
            raise node.error("clips need either a 'rate' or a 'pitch'")
        if not 0 <= self.offset < XA_SIZE - SUBHEADER_SIZE:
            raise node.error("'offset' must lie inside the sector")
        if self.codec == _XA and (self.side or self.interleave):
            raise node.error("XA ADPCM arranges its own channels; leave out 'side' and 'interleave'")
        if self.interleave < 0 or self.interleave % (self.blocks.BLOCK_SIZE if self.blocks else 1):
            raise node.error("'interleave' must be whole blocks of the codec")

    @property
    def blocks(self) -> SoundCodec | None:
        """None for XA, whose groups hold both channels."""
        return sound_codec(self.codec)


SECTION = keys.section(lambda: Section)


@dataclass(frozen=True)
class Clip:
    sectors: Sectors
    # Which of them are its own. Any part of these is again a clip.
    numbers: Integers
    stream: int
    rate: int
    channels: int
    bits: int
    section: Section
    table: Table

    @property
    def frames_per_sector(self) -> float:
        return self._length / len(self.numbers)

    @property
    def sectors_per_second(self) -> float | None:
        """How fast the disc must turn to keep it playing, if it is long enough to tell."""
        starts = self.numbers[self._starts[:-1]]
        return float(np.median(np.diff(starts) / self._frames[:-1])) * self.rate if len(starts) > 1 else None

    def wave(self, start: float = 0.0) -> Wave:
        return Wave(self.rate, self.channels, self._length, self._chunks, start=start)

    @property
    def _is_empty(self) -> bool:
        own, start = PickedSectors(self.sectors, self.numbers), SUBHEADER_SIZE + self.section.offset
        sound = slice(start, start + int(self._sizes.max()))
        return not any(own.read_xa(*batch)[:, sound].any() for batch in ((0, 1), *own.batches()))

    def _column(self, name: str) -> Integers:
        return self.table[name][np.searchsorted(self.table.numbers, self.numbers)]

    @functools.cached_property
    def _starts(self) -> Integers:
        """Which of its sectors start a turn, the sectors that play together. The last entry is their count."""
        sides = self._column("side")
        return np.flatnonzero(np.concatenate([[True], sides[1:] <= sides[:-1], [True]]))

    @functools.cached_property
    def _sizes(self) -> Integers:
        """The bytes that each sector of a turn gives."""
        return np.maximum.reduceat(self._column("size"), self._starts[:-1])

    @functools.cached_property
    def _frames(self) -> Integers:
        codec = self.section.blocks
        if codec is None:
            return self._sizes // xa_adpcm.GROUP_SIZE * xa_adpcm.frames_per_group(self.bits, self.channels)
        return self._sizes // codec.BLOCK_SIZE * codec.SAMPLES_PER_BLOCK // (1 if self.section.side else self.channels)

    @property
    def _length(self) -> int:
        return int(self._frames.sum())

    def _chunks(self) -> Iterator[Samples]:
        own, codec, sides = PickedSectors(self.sectors, self.numbers), self.section.blocks, self._column("side")
        history = np.zeros((self.channels, 2), np.int64)
        for turn in range(0, len(self._sizes), _TURNS_AT_ONCE):
            starts, sizes = self._starts[turn : turn + _TURNS_AT_ONCE + 1], self._sizes[turn : turn + _TURNS_AT_ONCE]
            first, end = int(starts[0]), int(starts[-1])
            coded = own.read_xa(first, end - first)[:, SUBHEADER_SIZE + self.section.offset :]
            if self.section.side:
                # A channel that lacks its sector is silent there, and so stays in step with the other.
                turns = np.zeros((len(sizes), self.channels, coded.shape[1]), np.uint8)
                turns[np.repeat(np.arange(len(sizes)), np.diff(starts)), sides[first:end]] = coded
                coded = turns
            for one, after in itertools.pairwise([0, *np.flatnonzero(np.diff(sizes)) + 1, len(sizes)]):
                run = coded[one:after, ..., : sizes[one]]
                if codec:
                    yield decode_rows(codec, self._rows(run), history)
                else:
                    yield xa_adpcm.decode_groups(run, self.bits, history)

    def _rows(self, run: Bytes) -> Bytes:
        """Channels x bytes."""
        if not self.section.side:
            run = run.reshape(-1, self.channels, self.section.interleave or run.shape[1] // self.channels)
        return run.swapaxes(0, 1).reshape(self.channels, -1)


def depth(section: Section) -> str:
    return "sound"


def find_clips(schema: Schema, sectors: Sectors, rate: int | None = None) -> tuple[list[Clip], Table]:
    """In the order in which they start. `rate` replaces one that is assumed."""
    section: Section = schema.card.meaning
    names = (*_CODING, "size", "side", "last", "counter", "lost")
    found = read_table(schema, sectors, {name: getattr(section, name) for name in names})
    table = _playable(section, found)
    clips = []
    for rows in groups(*(table[name] for name in _CODING)):
        stream, stored, pitch, channels, bits = (int(table[name][rows[0]]) for name in _CODING)
        chosen = rate if rate and section.assumed else stored or rate_of_pitch(pitch)
        ends = (table["last"][rows[:-1]] != 0) | (np.diff(table["counter"][rows]) < 0)
        for part in np.split(rows, np.flatnonzero(ends) + 1):
            clips.append(Clip(sectors, table.numbers[part], stream, chosen, channels, bits, section, table))
    # Idle channels are filled with empty sectors, which may even flag an end each.
    clips = [clip for clip in clips if not clip._is_empty] or clips
    return sorted(clips, key=lambda clip: int(clip.numbers[0])), found


def _playable(section: Section, table: Table) -> Table:
    """The sectors that hold sound, with their sizes cut to whole blocks."""
    for name, default in (("channels", 1), ("bits", 4)):
        if getattr(section, name) is None:
            table[name][:] = default
    channels, size, codec = table["channels"], table["size"], section.blocks
    unit = section.interleave or codec.BLOCK_SIZE if codec else xa_adpcm.GROUP_SIZE
    np.minimum(size, XA_SIZE - SUBHEADER_SIZE - section.offset, out=size)
    size -= size % (unit * np.clip(channels, 1, 2) if codec and not section.side else unit)
    has_rate = np.maximum(table["rate"], table["pitch"])
    is_known = np.isin(table["bits"], (4, 8)) & np.isin(channels, (1, 2)) & (has_rate > 0) & (has_rate <= HIGHEST_RATE)
    return table.rows(is_known & (size > 0) & (table["lost"] == 0) & (table["side"] >= 0) & (table["side"] < channels))


def read(section: Section, origin: Origin) -> Asset:
    rate = origin.engine.options.rate
    clips, table = find_clips(origin.schema, sectors_of(origin.file.source), rate)
    if not clips:
        raise origin.error(_why_lost(origin.file.source) if table["lost"].any() else "has no sectors of sound")
    if lost := np.count_nonzero(table["lost"]):
        origin.subject.report("damaged_sector", f"{lost} sectors of XA sound are not marked as such, and are left out")
    if section.assumed and not rate:
        report_assumed_rate(origin, clips[0].rate)
    entries = [_entry(index, clip, origin) for index, clip in enumerate(clips)]
    asset = Sound(origin, clips[0].wave()) if len(clips) == 1 else Archive(origin, entries)
    asset._is_whole = not len(table.others)
    return asset


def _why_lost(source: Source) -> str:
    if sectors_of(source).has_subheaders:
        return "is XA sound in Form 1 sectors, which keep only 2048 of its 2304 bytes; the image was built that way"
    is_whole = source.size % DATA_SIZE and any(source.size % size == 0 for size in _BARE_XA_SECTORS)
    cause = "lost its sub-headers" if is_whole else "was cut to 2048 bytes a sector"
    return f"is XA sound that {cause}; rip the disc again raw, as BIN/CUE with 2352 bytes a sector, and open that image"


def _entry(index: int, clip: Clip, origin: Origin) -> Entry:
    own = DataView(PickedSectors(clip.sectors, clip.numbers))
    return Entry(index_name(index), own, own.size, make=functools.partial(_sound, clip, origin), nameless=True)


def _sound(clip: Clip, origin: Origin, file: File) -> Sound:
    return Sound(origin.for_part(file), clip.wave())
