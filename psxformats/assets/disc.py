"""A whole disc, whatever image format held it."""

from __future__ import annotations

import contextlib
import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.errors import Error, UsageError
from psxformats.sources.sectors import BATCH, DATA_SIZE, RAW_SIZE, XA_SIZE, JoinedSectors, RawView, Sectors
from psxformats.sources.subchannel import SUBCHANNEL_SIZE, Subchannel

if TYPE_CHECKING:
    from psxformats.sources.blocks import BlockSource

MODES = ("audio", "mode1", "mode2")

_LICENCE_SECTOR = 4
_LICENCE = re.compile(rb"Licensed\s+by\s+Sony Computer Entertainment\s*(Amer\s*ica|Euro\s*pe|Inc\.)")
_REGIONS_BY_COMPANY = {"America": "NTSC-U", "Europe": "PAL", "Inc.": "NTSC-J"}
_REGIONS_BY_SERIAL = {"NTSC-U": "S[CL]U[SD]|LSP", "PAL": "S[CL]E[SD]", "NTSC-J": "S[CLI]P[SM]|P[ABC]PX|ESPM|S[CL]KA"}


@dataclass(frozen=True)
class Track:
    number: int
    # "audio", "mode1" or "mode2".
    mode: str
    # The sector of index 1, and the number of sectors from there to the next track's gap.
    start: int
    sectors: int
    # The sectors of index 0, which come before `start`.
    pregap: int = 0
    # Where index 2 and those after it start, counted from `start`.
    indexes: tuple[int, ...] = ()
    # As a cue sheet has them: "DCP", "4CH", "PRE" and "SCMS".
    flags: tuple[str, ...] = ()
    isrc: str | None = None


@dataclass(frozen=True)
class Extent:
    """Sectors that are stored alike, from the disc's sector `first` on."""

    first: int
    sectors: Sectors
    # 0 for audio, or the data mode.
    mode: int
    # The bytes that the image keeps of each: 0 for a gap that it leaves out.
    kept: int
    subchannel: Subchannel | None = None

    @property
    def end(self) -> int:
        return self.first + self.sectors.count

    def read(self, first: int, count: int) -> Bytes:
        """By the disc's numbers, and with the EDC and ECC that the image leaves out."""
        sectors = self.sectors.read_raw(first - self.first, count)
        if self.mode and self.kept < XA_SIZE:
            from psxcodecs.disc.sector_codes import fill_codes

            fill_codes(sectors)
        return sectors


@dataclass
class Toc:
    """A disc's tracks, and where their sectors come from."""

    tracks: list[Track] = field(default_factory=list)
    extents: list[Extent] = field(default_factory=list)
    catalog: str | None = None
    # The compressed files that the sectors lie in.
    containers: list[BlockSource] = field(default_factory=list)
    # One that covers the whole disc, from a file of its own.
    subchannel: Subchannel | None = None

    @property
    def end(self) -> int:
        return self.extents[-1].end if self.extents else 0

    def joined(self) -> Sectors:
        return JoinedSectors([extent.sectors for extent in self.extents])

    def span(self, index: int) -> range:
        """A track with its gap, as Redump stores it."""
        firsts = [track.start - track.pregap for track in self.tracks[index : index + 2]]
        return range(firsts[0], firsts[1] if firsts[1:] else self.end)

    def batches(self, span: range) -> Iterator[tuple[Extent, int, int]]:
        """Cuts a span into pieces that can be held in memory: the extent, first sector and count of each."""
        for extent in self.extents:
            end = min(span.stop, extent.end)
            for first in range(max(span.start, extent.first), end, BATCH):
                yield extent, first, min(BATCH, end - first)

    def read_subchannel(self, first: int, count: int) -> Bytes | None:
        if self.subchannel:
            return self.subchannel.read(first, count)
        if not any(extent.subchannel for extent in self.extents):
            return None
        channels = np.zeros((count, SUBCHANNEL_SIZE), np.uint8)
        for extent, start, length in self.batches(range(first, first + count)):
            if extent.subchannel:
                channels[start - first :][:length] = extent.subchannel.read(start - extent.first, length)
        return channels


class Disc(Archive):
    """Its members are the files of its file system, and the tracks that hold no files. Sector 0 is at 00:02:00."""

    kind = "disc"

    def __init__(
        self, origin: Origin, entries: Sequence[Entry], toc: Toc, sectors: Sectors, volumes: Sequence[Asset]
    ) -> None:
        super().__init__(origin, entries)
        self.tracks = tuple(toc.tracks)
        self.sector_count = sectors.count
        self._toc, self._sectors, self._volumes = toc, sectors, volumes

    def read_sectors(self, first: int, count: int = 1) -> Bytes:
        """Sectors x 2352. The headers, codes and gaps that the image leaves out are filled in."""
        batches = self._toc.batches(self._span(first, count))
        return np.concatenate([np.empty((0, RAW_SIZE), np.uint8), *(each.read(*place) for each, *place in batches)])

    def read_subchannel(self, first: int, count: int = 1) -> Bytes | None:
        """Sectors x 96, as the channels P to W of 12 bytes each, or None if the image has none."""
        return self._toc.read_subchannel(first, len(self._span(first, count)))

    def _span(self, first: int, count: int) -> range:
        if not 0 <= first <= first + count <= self.sector_count:
            raise UsageError(f"has the sectors 0 to {self.sector_count - 1}, not {count} from {first}", self.path)
        return range(first, first + count)

    @functools.cached_property
    def serial(self) -> str | None:
        """The game's code, such as SLUS-00594, where SYSTEM.CNF names the boot file after it."""
        with contextlib.suppress(Error):
            return self.member("SYSTEM.CNF").open("system_cnf").fields.serial  # type: ignore[no-any-return]
        return None

    @functools.cached_property
    def licence(self) -> str | None:
        """The text that the console shows as it starts."""
        with contextlib.suppress(Error):
            data = self._sectors.part(_LICENCE_SECTOR, 1)
            if data.count and (match := _LICENCE.search(data.read_data(0, 1).tobytes(), 0, DATA_SIZE)):
                return f"Licensed by Sony Computer Entertainment {b''.join(match[1].split()).decode()}"
        return None

    @property
    def region(self) -> str | None:
        """One of NTSC-U, PAL and NTSC-J: by the serial, or else by the licence text."""
        return self._serial_region or self._licence_region

    @property
    def _serial_region(self) -> str | None:
        return next((name for name, start in _REGIONS_BY_SERIAL.items() if re.match(start, self.serial or "")), None)

    @property
    def _licence_region(self) -> str | None:
        return _REGIONS_BY_COMPANY[self.licence.split()[-1]] if self.licence else None

    @functools.cached_property
    def _files(self) -> list[tuple[Entry, range]]:
        """Each file of the file system, with the sectors that it has in the image."""
        listed = {member._entry for volume in self._volumes for member in volume.members}
        return [(member._entry, span_of(member._entry)) for member in self.members if member._entry in listed]

    def _facts(self) -> dict[str, Any]:
        known = {name: value for name, value in (("serial", self.serial), ("region", self.region)) if value}
        tracks = [
            {name: value for name, value in asdict(track).items() if value or value == 0} for track in self.tracks
        ]
        return super()._facts() | known | {"sectors": self.sector_count, "tracks": tracks}


def span_of(entry: Entry) -> range:
    """The sectors of its disc that a file takes, as far as they are there."""
    sectors = entry.stored.whole if isinstance(entry.stored, RawView) else entry.stored.sectors
    return range(sectors.position[1], sectors.position[1] + sectors.count) if sectors and sectors.count else range(0)
