"""PSIO track lists."""

import itertools
import re

from psxschemas.parsers._sheets import LEAD_IN, number, sectors
from psxschemas.records import Record, TextError

_LINE = re.compile(r"(ntracks|size|trk\s*end|data|track|pregap)\s*(?:([0-9]{1,2})\s+)?(\S+)", re.IGNORECASE)


def parse(text: str) -> Record:
    fields = Record(num_tracks=None, size=None, end=None, tracks=[])
    pregaps: dict[int, int] = {}
    for line_number, line in enumerate(text.split("\n"), 1):
        line = " ".join(line.partition(";")[0].split())
        try:
            if match := _LINE.fullmatch(line):
                _read(fields, pregaps, match[1].lower(), int(match[2] or 0), match[3])
            elif line and not line.upper().startswith(("REM", "//", "#")):
                raise ValueError("expected ntracks, size, data1, pregapNN, trackNN or trk end, and its value")
        except ValueError as fault:
            raise TextError(str(fault), line_number) from None
    tracks = fields.tracks
    if not tracks or fields.num_tracks not in (None, len(tracks)):
        raise TextError(f"it lists {len(tracks)} of its {fields.num_tracks or 1} tracks")
    for track in tracks:
        track["pregap"] = track.start - pregaps.get(track.number, track.start)
    for track, after in itertools.pairwise(tracks):
        track["num_sectors"] = after.start - after.pregap - track.start + track.pregap
    tracks[-1]["num_sectors"] = fields.size and fields.size - tracks[-1].start + tracks[-1].pregap
    return fields


def _read(fields: Record, pregaps: dict[int, int], name: str, track: int, value: str) -> None:
    if name == "ntracks":
        fields["num_tracks"] = number(value)
    elif name == "pregap":
        pregaps[track] = sectors(value) - LEAD_IN
    elif name in ("data", "track"):
        start = max(0, sectors(value) - LEAD_IN)
        fields.tracks.append(Record(number=len(fields.tracks) + 1, mode=0 if fields.tracks else 2, start=start))
    else:
        fields["size" if name == "size" else "end"] = sectors(value)
