"""Cue sheets."""

import itertools
import re

from psxschemas.parsers._sheets import number, sectors
from psxschemas.records import Record, TextError

# For each track type, its mode (0 is audio) and the bytes that a sector takes in the file.
_TYPES = {
    "AUDIO": (0, 2352),
    "CDG": (0, 2448),
    "MODE1/2048": (1, 2048),
    "MODE1/2352": (1, 2352),
    "MODE1/2448": (1, 2448),
    "MODE2/2048": (2, 2048),
    "MODE2/2324": (2, 2324),
    "MODE2/2336": (2, 2336),
    "MODE2/2352": (2, 2352),
    "MODE2/2448": (2, 2448),
    "CDI/2336": (2, 2336),
    "CDI/2352": (2, 2352),
}
_KINDS = "BINARY|MOTOROLA|WAVE|AIFF|MP3|FLAC|AUDIO"
_FILE = re.compile(rf"""(?:"(.*)"|'(.*)'|(.*?\S))(?:\s+"?({_KINDS})"?)?""", re.IGNORECASE)
_NOTES = ("CATALOG", "CDTEXTFILE", "FLAGS", "ISRC", "PERFORMER", "SONGWRITER", "TITLE", "ARRANGER", "COMPOSER")
_CONTROL = {"PRE": 1, "DCP": 2, "4CH": 8, "SCMS": 16}
_LONGEST_LINE = 4096


def parse(text: str) -> Record:
    sheet = _Sheet()
    for line_number, line in enumerate(text.split("\n"), 1):
        keyword, rest = (*line.split(None, 1), "", "")[:2]
        try:
            sheet.read(keyword.upper(), rest.strip()[:_LONGEST_LINE], line_number)
        except ValueError as fault:
            raise TextError(str(fault), line_number) from None
    if not sheet.fields.tracks:
        raise TextError("there is no TRACK")
    sheet.fields["pieces"] = _pieces(sheet.fields.tracks, sheet.fields.files)
    return sheet.fields


class _Sheet:
    def __init__(self) -> None:
        self.fields = Record(files=[], tracks=[])

    def read(self, keyword: str, rest: str, line: int) -> None:
        files, tracks = self.fields.files, self.fields.tracks
        words = re.split(";|//", rest)[0].replace('"', " ").split()
        if keyword == "FILE":
            match = _FILE.fullmatch(rest)
            if not (match and any(match.groups()[:3])):
                raise ValueError("expected a file's name")
            file = Record(name=match[1] or match[2] or match[3], type=(match[4] or "BINARY").upper())
            files += [] if files[-1:] == [file] else [file]  # Some sheets repeat it for each track.
        elif keyword == "TRACK":
            self._track(words, line)
        elif keyword in ("INDEX", "PREGAP", "POSTGAP"):
            if not tracks or len(words) != (2 if keyword == "INDEX" else 1):
                raise ValueError(f"expected {keyword} with a time, inside a TRACK")
            if keyword == "INDEX":
                index = Record(number=number(words[0]), sector=sectors(words[1]), file=len(files) - 1)
                tracks[-1].indexes.append(index)
            else:
                tracks[-1][keyword.lower()] = sectors(words[0])
        elif keyword in _NOTES:
            (tracks[-1] if tracks else self.fields)[keyword.lower()] = rest.strip('"')
        elif keyword and not keyword.startswith(("REM", ";", "//", "#")):
            raise ValueError(f"'{keyword[:20]}' is not a keyword of a cue sheet")

    def _track(self, words: list[str], line: int) -> None:
        tracks = self.fields.tracks
        if not self.fields.files:
            raise ValueError("a TRACK comes before any FILE")
        if len(words) != 2 or words[1].upper() not in _TYPES:
            raise ValueError(f"expected a track's number and one of {', '.join(_TYPES)}")
        if tracks and number(words[0]) <= tracks[-1].number:
            raise ValueError(f"track {words[0]} follows track {tracks[-1].number}")
        mode, size = _TYPES[words[1].upper()]
        tracks.append(Record(number=number(words[0]), type=words[1].upper(), mode=mode, sector_size=size))
        tracks[-1].update(indexes=[], pregap=0, postgap=0, _line=line)


def _pieces(tracks: list[Record], files: list[Record]) -> list[Record]:
    """The part of each track that lies in each file, in order."""
    pieces: list[Record] = []
    for track in tracks:
        start = next((index for index in track.indexes if index.number == 1), None)
        if start is None:
            raise TextError(f"track {track.number} has no INDEX 01", track["_line"])
        opening = len(pieces)
        for file, indexes in itertools.groupby(track.indexes, lambda index: index.file):
            first = min(index.sector for index in indexes)
            if not pieces:  # What comes before the first index is part of the gap.
                first = 0
            elif first and pieces[-1]["_file"] != file:  # What is being played runs on into this file.
                is_own = len(pieces) > opening
                pieces.append(_piece(track if is_own else pieces[-1]["_track"], files, file, 0))
                opening += not is_own
            elif pieces[-1]["_file"] == file and first < pieces[-1]["_first"]:
                raise TextError(f"track {track.number} starts before the track before it", track["_line"])
            pieces.append(_piece(track, files, file, first))
            pieces[-1]["pregap"] = start.sector - first if file == start.file else None
        later = [each.sector - start.sector for each in track.indexes if each.number > 1 and each.file == start.file]
        control = sum(_CONTROL.get(flag, 0) for flag in set(track.get("flags", "").upper().split()))
        pieces[opening].update(gap=track.pregap, indexes=later, control=control, isrc=track.get("isrc"))
    for piece, after in zip(pieces, [*pieces[1:], None], strict=True):
        piece["num_sectors"] = after["_first"] - piece["_first"] if after and after["_file"] == piece["_file"] else None
        piece["postgap"] = 0 if after and after.number == piece.number else piece["_track"].postgap
    return pieces


def _piece(track: Record, files: list[Record], file: int, first: int) -> Record:
    piece = Record(number=track.number, mode=track.mode, sector_size=track.sector_size, file=files[file].name)
    piece.update(big_endian=files[file].type == "MOTOROLA", _track=track, _file=file, _first=first)
    piece["offset"] = None if first else 0
    return piece
