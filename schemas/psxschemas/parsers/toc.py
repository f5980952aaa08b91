"""cdrdao's TOC files."""

import re
from collections.abc import Iterator

from psxschemas.parsers._sheets import number, sectors
from psxschemas.records import Record, TextError

# For each track type, its mode (0 is audio) and the bytes that a sector takes in the file.
_TYPES = {
    "AUDIO": (0, 2352),
    "MODE1": (1, 2048),
    "MODE1_RAW": (1, 2352),
    "MODE2": (2, 2336),
    "MODE2_FORM1": (2, 2048),
    "MODE2_FORM2": (2, 2324),
    "MODE2_FORM_MIX": (2, 2336),
    "MODE2_RAW": (2, 2352),
}
_DISC_TYPES = ("CD_DA", "CD_ROM", "CD_ROM_XA", "CD_I")
_SUBCHANNELS = ("RW", "RW_RAW")
_CONTROL = {"PRE_EMPHASIS": 1, "COPY": 2, "FOUR_CHANNEL_AUDIO": 8, "TWO_CHANNEL_AUDIO": 0}
_KEYWORDS = (*_TYPES, *_DISC_TYPES, *_SUBCHANNELS, *_CONTROL, "TRACK", "START", "INDEX", "SWAP", "ZERO", "FILE")
_TOKEN = re.compile(r'"(?:[^"\\]|\\"(?=[^"]*")|\\)*"|//.*|[{}]|[^\s{}"]+')
_POSITION = re.compile(r"#?[0-9:]+")
_BYTES_PER_SAMPLE = 4


def parse(text: str) -> Record:
    sheet = _Sheet(text)
    try:
        while sheet.tokens:
            sheet.read(sheet.take().upper())
    except ValueError as fault:
        raise TextError(str(fault), sheet.line) from None
    if not sheet.fields.tracks:
        raise TextError("there is no TRACK")
    sheet.fields["pieces"] = [piece for track in sheet.fields.tracks for piece in _pieces(track)]
    return sheet.fields


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    for line_number, line in enumerate(text.split("\n"), 1):
        if not line.lstrip().upper().startswith("REM"):
            yield from ((line_number, token) for token in _TOKEN.findall(line[:4096]) if not token.startswith("//"))


def _unquoted(token: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", token[1:-1]) if token.startswith('"') else token


class _Sheet:
    def __init__(self, text: str) -> None:
        self.tokens = list(_tokens(text))[::-1]
        self.fields = Record(type="CD_DA", tracks=[])
        self.line = 1

    def take(self) -> str:
        if not self.tokens:
            raise ValueError("the file ends in the middle of a statement")
        self.line, token = self.tokens.pop()
        return _unquoted(token)

    def _next(self) -> str:
        return _unquoted(self.tokens[-1][1]).upper() if self.tokens else ""

    def _take_if(self, *words: str) -> str | None:
        return self.take().upper() if self._next() in words else None

    def read(self, keyword: str) -> None:
        tracks = self.fields.tracks
        if keyword in _DISC_TYPES:
            self.fields["type"] = keyword
        elif keyword in ("CATALOG", "ISRC"):
            (tracks[-1] if tracks else self.fields)[keyword.lower()] = self.take()
        elif keyword == "CD_TEXT":
            (tracks[-1] if tracks else self.fields).update(self._cd_text())
        elif keyword == "TRACK":
            type = self._take_if(*_TYPES)
            if type is None:
                raise ValueError(f"expected one of {', '.join(_TYPES)}")
            (mode, size), subchannel = _TYPES[type], 96 if self._take_if(*_SUBCHANNELS) else 0
            tracks.append(Record(number=len(tracks) + 1, type=type, mode=mode, sector_size=size + subchannel))
            tracks[-1].update(subchannel=subchannel, control=0, indexes=[], _parts=[], _start=(0, 0), _line=self.line)
        elif not (tracks and self._read_in_track(keyword, tracks[-1])):
            raise ValueError(f"'{keyword[:20]}' is not a keyword of a TOC file{'' if tracks else ' before a TRACK'}")

    def _read_in_track(self, keyword: str, track: Record) -> bool:
        parts = track["_parts"]
        if keyword in _CONTROL:
            track["control"] |= _CONTROL[keyword]
        elif keyword == "NO":
            return bool(self._take_if(*_CONTROL))
        elif keyword in ("SILENCE", "ZERO", "PREGAP"):
            self._take_if(*_TYPES)
            self._take_if(*_SUBCHANNELS)
            parts.append(Record(num_sectors=0, postgap=self._length(track, _BYTES_PER_SAMPLE)))
            track["_start"] = (len(parts), 0) if keyword == "PREGAP" else track["_start"]
        elif keyword in ("FILE", "AUDIOFILE", "DATAFILE"):
            parts.append(self._file(track, keyword == "DATAFILE"))
        elif keyword == "START":
            track["_start"] = (0, sectors(self.take())) if ":" in self._next() else (len(parts), 0)
        elif keyword == "INDEX":
            track.indexes.append(sectors(self.take()))
        else:
            return False
        return True

    def _length(self, track: Record, unit: int) -> int:
        """In sectors. It is written as a time, or as a count of `unit` bytes."""
        word = self.take()
        return sectors(word) if ":" in word else -(-number(word, 10) * unit // int(track.sector_size))

    def _file(self, track: Record, is_data: bool) -> Record:
        is_quoted, name, line = bool(self.tokens) and self.tokens[-1][1].startswith('"'), self.take(), self.line
        while not is_quoted and self.tokens and self.tokens[-1][0] == line:
            if re.search(r"\.\w+$", name) and (_POSITION.fullmatch(self._next()) or self._next() in _KEYWORDS):
                break
            name += " " + self.take()
        part = Record(file=name, big_endian=not self._take_if("SWAP"), offset=None)
        if self._next().startswith("#"):
            part["offset"] = number(self.take()[1:], 12)
        if not is_data:
            word = self.take()
            skipped = sectors(word) * track.sector_size if ":" in word else number(word, 10) * _BYTES_PER_SAMPLE
            part["offset"] = (part.offset or 0) + skipped
        has_length = self._next()[:1].isdecimal()
        part["num_sectors"] = self._length(track, 1 if is_data else _BYTES_PER_SAMPLE) or None if has_length else None
        return part

    def _cd_text(self) -> dict[str, str]:
        """The texts of its first language."""
        texts: dict[str, str] = {}
        if self.take() != "{":
            raise ValueError("expected { after CD_TEXT")
        depth, before = 1, ""
        while depth:
            is_text, token = bool(self.tokens) and self.tokens[-1][1].startswith('"'), self.take()
            if is_text and token and before.upper() in ("TITLE", "PERFORMER", "SONGWRITER", "COMPOSER", "ARRANGER"):
                texts.setdefault(before.lower(), token)
            depth, before = depth + (0 if is_text else (token == "{") - (token == "}")), token
        return texts


def _pieces(track: Record) -> list[Record]:
    parts, (at, pregap) = track["_parts"], track["_start"]
    if at >= len(parts):
        raise TextError(f"track {track.number} has no data", track["_line"])
    parts[at]["pregap"] = pregap
    shared = {name: track.get(name) for name in ("number", "mode", "sector_size", "control", "indexes", "isrc")}
    return [Record(shared | part, subchannel=track.subchannel or None) for part in parts]
