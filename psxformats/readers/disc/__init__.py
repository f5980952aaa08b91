"""The `disc` section: images of a disc, and sheets that describe them."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass, replace

from psxformats.assets.asset import Asset
from psxformats.assets.disc import Disc, Track, span_of
from psxformats.assets.member import Entry
from psxformats.assets.origin import Origin
from psxformats.errors import Error, problem_from
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.disc.framing import mode_in_headers, mode_of_cooked, sector_size_of
from psxformats.readers.disc.inference import audio_after_data, pause_in_subchannel, sibling_tracks
from psxformats.readers.disc.pieces import Piece, listed_pieces
from psxformats.readers.disc.rules import Section
from psxformats.readers.disc.tracks import assemble, move_gaps
from psxformats.schema.cards import keys
from psxformats.schema.cards.keys import holds, value_of
from psxformats.sources.files import File
from psxformats.sources.sectors import DATA_SIZE, RAW_SIZE, DataView, RawView, Sectors, StoredSectors
from psxformats.sources.source import Source
from psxformats.sources.subchannel import SUBCHANNEL_SIZE, Subchannel

SECTION = keys.section(lambda: Section)


@dataclass
class _Reading:
    """A list of pieces, laid out, with the file systems that they hold."""

    pieces: list[Piece]
    data: Source
    origin: Origin
    lead_in: int = 0

    def __post_init__(self) -> None:
        self.toc = assemble(self.pieces, self.data, self.origin, self.lead_in)
        self.sectors = self.toc.joined()
        self.file = replace(self.origin.file, source=DataView(self.sectors))
        self.volumes: list[Asset] = []
        try:
            if self.toc.tracks[0].mode != "audio":
                self.volumes = sorted(self.origin.engine.volumes(self.file), key=lambda each: -len(each.members))
        except Error as error:
            self.origin.subject.problems.append(problem_from(error, "bad_file_system"))


def depth(section: Section) -> str:
    return "disc"


def _reading(section: Section, origin: Origin) -> _Reading:
    return origin.once("disc", lambda: _read_as_listed(section, origin))


def _read_as_listed(section: Section, origin: Origin) -> _Reading:
    scope = origin.scope
    for each in section.unreadable:
        if holds(each.if_, scope):
            raise origin.error(each.because(scope))
    data = value_of(section.data, scope, origin.file.source)
    pieces = listed_pieces(section.tracks, origin) or _pieces_of_inner_sheet(section, origin)
    if not pieces and section.tracks and not (section.sector_size or section.data):
        raise origin.error("lists no tracks")
    pieces = pieces or [_bare_piece(data, value_of(section.sector_size, scope, None), origin)]
    return _Reading(pieces, data, origin, value_of(section.lead_in, scope, 0))


def _pieces_of_inner_sheet(section: Section, origin: Origin) -> list[Piece]:
    scope, sheet = origin.scope, section.sheet
    if not (sheet and holds(sheet.if_, scope)):
        return []
    schema = origin.engine.schema(sheet.format(scope))
    inner = Origin.parse(origin.engine, schema, replace(origin.file, source=sheet.text(scope)))
    if inner.fault or not isinstance(schema.card.meaning, Section):
        raise inner.fault or origin.error(f"'{schema.id}' is not a kind of sheet")
    pieces = listed_pieces(schema.card.meaning.tracks, inner)
    if len({piece.file for piece in pieces} - {None}) > 1:
        raise origin.error("its sheet names several files, but it holds one")
    size = value_of(section.sector_size, scope, None)
    return [replace(piece, file=None, sector_size=size or piece.sector_size) for piece in pieces]


def _bare_piece(data: Source, size: int | None, origin: Origin) -> Piece:
    size = size or sector_size_of(data) or (DATA_SIZE if data.size % RAW_SIZE else RAW_SIZE)
    if not DATA_SIZE <= size <= RAW_SIZE + SUBCHANNEL_SIZE:
        raise origin.error(f"sectors cannot have {size} bytes")
    if size == DATA_SIZE:
        return Piece(mode=mode_of_cooked(data), sector_size=size)
    return Piece(mode=mode_in_headers(StoredSectors(data, size)) or 2, sector_size=size)


def fit(section: Section, origin: Origin) -> Fit:
    if not section.is_bare:
        return Fit(Confidence.CERTAIN if section.tracks else Confidence.LIKELY, "it lists tracks", 1)
    if _reading(section, origin).volumes:
        return Fit(Confidence.CERTAIN, "its sectors hold a file system", 1)
    return Fit(Confidence.LIKELY, "it is made of sectors")


def unwrap(section: Section, origin: Origin) -> File | None:
    """Sectors with no file system are a loose file that was copied raw."""
    reading = _reading(section, origin) if section.is_bare else None
    return reading.file if reading and reading.sectors.has_subheaders else None


def read(section: Section, origin: Origin) -> Disc:
    reading = _with_unlisted_tracks(_reading(section, origin), section)
    toc = reading.toc
    catalog = value_of(section.catalog, origin.scope, "")
    toc.catalog = catalog if re.fullmatch(r"[0-9]{13}", catalog) else None
    toc.subchannel = _subchannel_beside(origin, reading)
    move_gaps(toc, functools.partial(pause_in_subchannel, toc))
    return Disc(origin, _entries(reading), toc, reading.sectors, reading.volumes)


def _with_unlisted_tracks(reading: _Reading, section: Section) -> _Reading:
    origin, (first, *others) = reading.origin, reading.pieces
    if others or not reading.volumes or reading.toc.extents[0].kept != RAW_SIZE:
        return reading
    siblings = sibling_tracks(origin.file, first) if section.is_bare else []
    try:
        pieces = [first, *siblings] if siblings else audio_after_data(first, reading.sectors, reading.volumes)
    except Error:  # Its end cannot be read, which reading it will say.
        return reading
    if not pieces:
        return reading
    cause = (
        f"{'no sheet lists' if section.is_bare else 'does not list'} its {len(pieces)} tracks, which were worked out"
    )
    code = "no_sheet" if section.is_bare else "unlisted_tracks"
    origin.subject.report(code, f"{cause} from the data", harmless=True)
    return _Reading(pieces, reading.data, origin, reading.lead_in)


def _subchannel_beside(origin: Origin, reading: _Reading) -> Subchannel | None:
    file = origin.file.companion("*.sub") if reading.volumes or reading.pieces[0].file else None
    folder = origin.file.folder
    if not (file and folder and file.source.size and folder.encloses(file, origin.file)):
        return None
    origin.subject.use(file)
    if file.source.size != reading.sectors.count * SUBCHANNEL_SIZE:
        cause = f"{file.name} covers {file.source.size // SUBCHANNEL_SIZE} of its {reading.sectors.count} sectors"
        origin.subject.report("odd_subchannel", cause, harmless=True)
    return Subchannel(file.source, SUBCHANNEL_SIZE)


def _entries(reading: _Reading) -> list[Entry]:
    entries: list[Entry] = []
    for volume in reading.volumes:
        # Two ways of finding files may find the same ones.
        listed = {span_of(entry).start for entry in entries}
        entries += [member._entry for member in volume.members if span_of(member._entry).start not in listed]
        problems = (problem for problem in volume.problems if problem.code not in ("damaged_member", "trailing_data"))
        reading.origin.subject.problems += (
            each if each.harmless else replace(each, code="bad_file_system") for each in problems
        )
    starts = [span_of(entry).start for entry in entries] if len(reading.toc.tracks) > 1 else []
    for index, track in enumerate(reading.toc.tracks):
        span = reading.toc.span(index)
        has_files = reading.volumes and (index == 0 or any(start in span for start in starts))
        if track.mode == "audio" or not has_files:
            entries.append(_track_entry(track, reading.sectors))
    return entries


def _track_entry(track: Track, disc: Sectors) -> Entry:
    sectors = disc.part(track.start, track.sectors)
    if track.mode == "audio":
        return Entry(f"Track {track.number:02d}.cdda", RawView(sectors), RawView(sectors).size, format="cdda")
    return Entry(f"Track {track.number:02d}.bin", DataView(sectors), DataView(sectors).size)
