"""A whole disc, whatever image format held it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from psxformats.assets.archive import Archive
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.sources.sectors import Sectors


@dataclass(frozen=True)
class Track:
    number: int
    # "audio", "mode1" or "mode2".
    mode: str
    # The sector of index 1, and the number of sectors from there to the next track's gap.
    start: int
    sectors: int
    pregap: int = 0


class Disc(Archive):
    """Its members are the files of its file system, and its audio tracks."""

    kind = "disc"

    def __init__(self, origin: Origin, entries: Sequence[Entry], tracks: Sequence[Track], sectors: Sectors) -> None:
        super().__init__(origin, entries)
        self.tracks = tuple(tracks)
        self._sectors = sectors

    def _facts(self) -> dict[str, Any]:
        return super()._facts() | {"sectors": self._sectors.count, "tracks": [asdict(track) for track in self.tracks]}
