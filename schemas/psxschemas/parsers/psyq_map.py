"""The map that the PsyQ linker writes."""

import re

from psxschemas.records import Record, TextError

_NUMBER = r"([0-9A-Fa-f]{8})"
_SECTION = re.compile(r"\s+".join([_NUMBER] * 4) + r"\s+(?:(\S+)\s+)?(\S+)")
_SYMBOL = re.compile(_NUMBER + r"\s+(\S+)")
_ENTRY = re.compile(r"Program entry point\s*:\s*" + _NUMBER, re.IGNORECASE)
_HEADING = re.compile(r"Start\s+Stop\s+Length\s.*|Address\s+Names\s.*", re.IGNORECASE)


def parse(text: str) -> Record:
    fields, symbols, has_heading = Record(sections=[], entry=None, symbols=[], bad_lines=[]), set(), False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if match := _SYMBOL.fullmatch(line):
            symbols.add((int(match[1], 16), match[2]))
        elif match := _SECTION.fullmatch(line):
            start, stop, size, address = (int(digits, 16) for digits in match.groups()[:4])
            section = Record(start=start, stop=stop, size=size, object_address=address, group=match[5], name=match[6])
            fields.sections.append(section)
        elif match := _ENTRY.fullmatch(line):
            fields["entry"] = int(match[1], 16)
        elif _HEADING.fullmatch(line):
            has_heading = True
        elif line:
            fields.bad_lines.append(number)
    if not has_heading or len(fields.bad_lines) > len(symbols) + len(fields.sections):
        raise TextError("is not a table of sections and symbols", next(iter(fields.bad_lines), None))
    fields["symbols"] = [Record(name=name, address=address) for address, name in sorted(symbols)]
    return fields
