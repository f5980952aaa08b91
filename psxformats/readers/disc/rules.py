"""The keys of `disc`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, several
from psxformats.schema.document import Node
from psxformats.sources.source import Source


@dataclass
class TrackRule:
    each: Expression[Any] = key(keys.EACH, "The list of tracks.", required=True)
    in_each: Expression[Any] | None = key(keys.EACH, "A list of sessions, which each have such a list.", first=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Which entries are tracks.")
    number: Expression[int] | None = key(
        keys.INTEGER, "By default, the next. An entry with the number of the one before is more of that track."
    )
    mode: Expression[int] = key(keys.INTEGER, "0 for audio, or the data mode: 1 or 2.", required=True)
    file: Expression[str] | None = key(
        keys.STRING, "The path of the file that holds its sectors, where `*` is this file's stem. By default, `data`."
    )
    offset: Expression[int] | None = key(
        keys.INTEGER, "The byte at which its stored sectors start. By default, after those before it in that file."
    )
    sector_size: Expression[int] | None = key(keys.INTEGER, "The bytes that each takes. By default, 2352.")
    subchannel: Expression[int] | None = key(
        keys.INTEGER, "How many of those are subchannel data: 0, 16 or 96. By default, any beyond 2352."
    )
    padding: Expression[int] | None = key(keys.INTEGER, "How many of those come last, and hold nothing.")
    big_endian: Expression[bool] | None = key(keys.CONDITION, "Whether audio has the high byte of a sample first.")
    sectors: Expression[int] | None = key(
        keys.INTEGER, "How many are stored. By default, up to the next track's offset or the file's end."
    )
    spare: Expression[int] | None = key(keys.INTEGER, "How many more are stored after them, only as padding.")
    pregap: Expression[int] | None = key(keys.INTEGER, "How many of the stored ones come before index 1.")
    gap: Expression[int] | None = key(keys.INTEGER, "The sectors before those, which are not stored.")
    postgap: Expression[int] | None = key(keys.INTEGER, "The sectors after those, which are not stored.")
    address: Expression[int] | None = key(
        keys.INTEGER, "The disc's sector at index 1. Any that are lacking before it are a gap."
    )
    pause: Expression[int] | None = key(
        keys.INTEGER, "The length of index 0, where its sectors are stored with the track before."
    )
    indexes: Expression[Any] | None = key(keys.LIST, "Where index 2 and later ones start, counted from index 1.")
    control: Expression[int] | None = key(keys.INTEGER, "The four control bits of subchannel Q, and 16 for SCMS.")
    isrc: Expression[str] | None = key(keys.STRING, "Its recording code.")


@dataclass
class Sheet:
    text: Expression[Source] = key(keys.VIEW, "The sheet.", required=True)
    format: Expression[str] = key(keys.STRING, "The id of its format.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "Whether there is one.")


@dataclass
class Unreadable:
    because: Expression[str] = key(keys.MESSAGE, "Why, such as encryption.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")


@dataclass
class Section:
    sector_size: Expression[int] | None = key(
        keys.INTEGER, "Where no tracks are listed: the bytes that each sector takes. By default, what the data shows."
    )
    data: Expression[Source] | None = key(keys.VIEW, "What holds the sectors. By default, the whole file.")
    tracks: tuple[TrackRule, ...] = key(several(section(lambda: TrackRule)), "The image's list of tracks.", ())
    sheet: Sheet | None = key(section(lambda: Sheet), "A sheet inside the image, which lists the tracks of `data`.")
    lead_in: Expression[int] | None = key(keys.INTEGER, "How many stored sectors of the first track come before 0.")
    catalog: Expression[str] | None = key(keys.STRING, "The disc's barcode.")
    unreadable: tuple[Unreadable, ...] = key(several(section(lambda: Unreadable)), "Why it cannot be read.", ())

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if not (self.sector_size or self.tracks or self.data):
            raise node.error("a disc needs 'sector-size', 'data' or 'tracks'")

    @property
    def is_bare(self) -> bool:
        """Whether the format is sectors and nothing else."""
        return bool(self.sector_size) and not (self.tracks or self.sheet)
