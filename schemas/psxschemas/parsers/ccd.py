"""CloneCD descriptors."""

import re

from psxschemas.parsers._sheets import LEAD_IN
from psxschemas.records import Record, TextError

_NUMBER = re.compile(r"-?[0-9]{1,9}|0[xX][0-9a-fA-F]{1,8}")
_LISTS = {"session": "sessions", "entry": "entries", "track": "tracks"}
_TEXTS = ("catalog", "isrc", "flags")
_DATA, _FIRST_TRACK, _LEAD_OUT, _XA = 4, 0xA0, 0xA2, 0x20


def parse(text: str) -> Record:
    fields = Record(clonecd=Record(), disc=Record(), cdtext=Record(), sessions=[], entries=[], tracks=[])
    section = None
    for number, line in enumerate(text.split("\n"), 1):
        line = line.partition(";")[0].strip()
        name, equals, value = (part.strip().strip('"') for part in line.partition("="))
        name = "_".join(name.lower().split())
        if heading := re.fullmatch(r"\[_?([a-z]+)_?([0-9]{1,3})?_?\]", name):
            section = fields[heading[1]] if heading[1] in ("clonecd", "disc", "cdtext") else Record(_line=number)
            if heading[1] in _LISTS:
                section["number"] = int(heading[2] or 0)
                fields[_LISTS[heading[1]]].append(section)
        elif equals and section is not None:
            is_number = name not in _TEXTS and _NUMBER.fullmatch(value)
            name = re.sub(r"^index_0+(?=\d)", "index_", name)
            section[name] = int(value, 16 if "x" in value.lower() else 10) if is_number else value
        elif line and not name.startswith(("rem", "//", "#")):
            raise TextError("expected a [section] or a name=value inside one", number)
    fields["pieces"] = _pieces(fields)
    return fields


def _number(section: Record, name: str, default: int | None = None) -> int:
    value = section.get(name, default)
    if not isinstance(value, int):
        raise TextError(f"this section needs a number for {name.replace('_', ' ')}", section.get("_line"))
    return value


def _address(entry: Record) -> int:
    if "plba" in entry:
        return _number(entry, "plba")
    return (_number(entry, "pmin") * 60 + _number(entry, "psec")) * 75 + _number(entry, "pframe") - LEAD_IN


def _pieces(fields: Record) -> list[Record]:
    """The image holds each session from its first track to its lead-out."""
    points = {(_number(entry, "session", 1), _number(entry, "point")): entry for entry in fields.entries}
    details = {track.number: track for track in fields.tracks}
    pieces: list[Record] = []
    for (session, point), entry in sorted(points.items(), key=lambda item: item[0]):
        if not 0 < point < 100:
            continue
        track, control = details.get(point, Record()), _number(entry, "control", 0)
        is_xa = points.get((session, _FIRST_TRACK), Record()).get("psec") == _XA
        mode = _number(track, "mode", (2 if is_xa else 1) if control & _DATA else 0)
        start, index_1 = _address(entry), _number(track, "index_1", _address(entry))
        opens_session = not pieces or pieces[-1].session != session
        pregap = index_1 - _number(track, "index_0", index_1) if not opens_session else 0 if pieces else start
        if pregap < 0 or (not opens_session and start - pregap < pieces[-1]["_first"]):
            raise TextError(f"track {point} starts before the track before it", entry["_line"])
        if not opens_session:
            pieces[-1]["num_sectors"] = start - pregap - pieces[-1]["_first"]
        lead_out = points.get((session, _LEAD_OUT))
        later = [_number(track, f"index_{index}") - index_1 for index in range(2, 100) if f"index_{index}" in track]
        piece = Record(number=point, session=session, mode=mode, address=start, pregap=pregap, _first=start - pregap)
        piece.update(indexes=later, control=control, isrc=track.get("isrc"))
        piece["num_sectors"] = _address(lead_out) - start + pregap if lead_out else None
        pieces.append(piece)
    if not pieces:
        raise TextError("there is no [Entry] for a track")
    return pieces
