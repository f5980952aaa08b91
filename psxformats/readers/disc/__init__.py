"""The `disc` section: images of a disc, and sheets that describe them."""

from __future__ import annotations

from dataclasses import replace

from psxformats.assets.asset import Asset
from psxformats.assets.disc import Disc, Track
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.disc.tracks import Section, Toc, read_toc
from psxformats.schema.cards import keys
from psxformats.sources.files import File
from psxformats.sources.sectors import DataView, RawView

SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "disc"


def _toc(section: Section, origin: Origin) -> Toc:
    return origin.once("toc", lambda: read_toc(section, origin))


def _data(section: Section, origin: Origin) -> File:
    return replace(origin.file, source=DataView(_toc(section, origin).sectors))


def _volumes(section: Section, origin: Origin) -> list[Asset]:
    return origin.once("volumes", lambda: origin.engine.volumes(_data(section, origin)))


def fit(section: Section, origin: Origin) -> Fit:
    if section.tracks:
        return Fit(Confidence.LIKELY, "it lists tracks", 1)
    if _volumes(section, origin):
        return Fit(Confidence.CERTAIN, "its sectors hold a file system", 1)
    return Fit(Confidence.LIKELY, "it is made of sectors")


def unwrap(section: Section, origin: Origin) -> File | None:
    """Sectors with no file system are a loose file that was copied raw."""
    return None if section.tracks or not _toc(section, origin).sectors.has_subheaders else _data(section, origin)


def read(section: Section, origin: Origin) -> Disc:
    toc = _toc(section, origin)
    entries = []
    for volume in _volumes(section, origin):
        entries += [member._entry for member in volume.members]
        origin.subject.problems += (problem for problem in volume.problems if problem.code != "damaged_member")
    has_files = bool(_volumes(section, origin))
    for track in toc.tracks:
        if track.mode == "audio" or not has_files:
            entries.append(_track_entry(track, toc))
    return Disc(origin, entries, toc.tracks, toc.sectors)


def _track_entry(track: Track, toc: Toc) -> Entry:
    sectors = toc.sectors.part(track.start, track.sectors)
    if track.mode == "audio":
        return Entry(f"Track {track.number:02d}.cdda", RawView(sectors), RawView(sectors).size, format="cdda")
    return Entry(f"Track {track.number:02d}.bin", DataView(sectors), DataView(sectors).size)
