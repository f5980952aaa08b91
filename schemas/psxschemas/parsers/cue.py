"""Cue sheets."""

import itertools
import re

from psxschemas.records import Record, TextError

# For each track type, its mode (0 is audio) and the bytes that a sector takes in the file.
_TYPES = {
    "AUDIO": (0, 2352),
    "CDG": (0, 2448),
    "MODE1/2048": (1, 2048),
    "MODE1/2352": (1, 2352),
    "MODE2/2048": (2, 2048),
    "MODE2/2336": (2, 2336),
    "MODE2/2352": (2, 2352),
    "CDI/2336": (2, 2336),
    "CDI/2352": (2, 2352),
}
_FILE = re.compile(r'(?:"(.*)"|(.+?))(?:\s+"?(BINARY|MOTOROLA|WAVE|AIFF|MP3|FLAC)"?)?', re.IGNORECASE)
_TIME = re.compile(r"(\d{1,3}):([0-5]?\d):([0-6]?\d|7[0-4])", re.ASCII)
_NOTES = ("CATALOG", "CDTEXTFILE", "FLAGS", "ISRC", "PERFORMER", "SONGWRITER", "TITLE")


def parse(text: str) -> Record:
    sheet = _Sheet()
    for number, line in enumerate(text.split("\n"), 1):
        keyword, rest = (*line.split(None, 1), "", "")[:2]
        try:
            sheet.read(keyword.upper(), rest.strip(), number)
        except ValueError as fault:
            raise TextError(str(fault), number) from None
    if not sheet.fields.tracks:
        raise TextError("there is no TRACK")
    _place(sheet.fields.tracks, sheet.fields.files)
    return sheet.fields


class _Sheet:
    def __init__(self) -> None:
        self.fields = Record(files=[], tracks=[])

    def read(self, keyword: str, rest: str, line: int) -> None:
        files, tracks = self.fields.files, self.fields.tracks
        words = rest.replace('"', " ").split()
        if keyword == "FILE" and (match := _FILE.fullmatch(rest)):
            files.append(Record(name=match[1] or match[2] or "", type=(match[3] or "BINARY").upper()))
        elif keyword == "TRACK":
            if not files:
                raise ValueError("a TRACK comes before any FILE")
            if len(words) != 2 or words[1].upper() not in _TYPES:
                raise ValueError(f"expected a track's number and one of {', '.join(_TYPES)}")
            mode, size = _TYPES[words[1].upper()]
            tracks.append(Record(number=_number(words[0]), type=words[1].upper(), mode=mode, sector_size=size))
            tracks[-1].update(indexes=[], pregap=0, postgap=0, _line=line)
        elif keyword in ("INDEX", "PREGAP", "POSTGAP"):
            if not tracks or len(words) != (2 if keyword == "INDEX" else 1):
                raise ValueError(f"expected {keyword} with a time, inside a TRACK")
            if keyword == "INDEX":
                tracks[-1].indexes.append(
                    Record(number=_number(words[0]), sector=_sectors(words[1]), file=len(files) - 1)
                )
            else:
                tracks[-1][keyword.lower()] = _sectors(words[0])
        elif keyword in _NOTES:
            (tracks[-1] if tracks else self.fields)[keyword.lower()] = rest.strip('"')
        elif keyword and not keyword.startswith(("REM", ";", "//")):
            raise ValueError(f"'{keyword[:20]}' is not a keyword of a cue sheet")


def _number(word: str) -> int:
    if not re.fullmatch(r"[0-9]{1,3}", word):
        raise ValueError(f"'{word}' is not a number")
    return int(word)


def _sectors(time: str) -> int:
    match = _TIME.fullmatch(time)
    if not match:
        raise ValueError(f"'{time}' is not a time such as 00:02:00")
    return (int(match[1]) * 60 + int(match[2])) * 75 + int(match[3])


def _place(tracks: list[Record], files: list[Record]) -> None:
    """Works out which bytes of its file each track takes."""
    starts = []
    for track in tracks:
        start = next((index for index in track.indexes if index.number == 1), None)
        if start is None:
            raise TextError(f"track {track.number} has no INDEX 01", track["_line"])
        # A gap that ends the file before stays with the track before.
        first = min(index.sector for index in track.indexes if index.file == start.file)
        track.update(stored_pregap=start.sector - first, offset=first * track.sector_size, num_sectors=None)
        track["file"] = re.split(r"[/\\]", files[start.file].name)[-1]
        starts.append((start.file, first))
    for (before, track), ((file, first), (next_file, next_first)) in zip(
        itertools.pairwise(tracks), itertools.pairwise(starts), strict=True
    ):
        if file == next_file:
            if next_first < first:
                raise TextError(f"track {track.number} starts before the track before it", track["_line"])
            before["num_sectors"] = next_first - first
            track["offset"] = before.offset + before.num_sectors * before.sector_size
