"""SYSTEM.CNF."""

import re

from psxschemas.records import Record, TextError

_SERIAL = re.compile(r"([A-Z]{4})[_-]?(\d{3})\.?(\d{2})(;\d*)?$", re.IGNORECASE)


def parse(text: str) -> Record:
    fields = Record(boot=None, argument=None, serial=None, tcb=None, event=None, stack=None)
    for number, line in enumerate(text.partition("\0")[0].split("\n"), 1):
        name, equals, value = (part.strip() for part in line.partition("="))
        if not equals:
            continue
        if name.upper() == "BOOT" and value:
            fields["boot"], fields["argument"] = (*value.split(None, 1), None)[:2]
        elif name.upper() in ("TCB", "EVENT", "STACK"):
            digits = re.match(r"(?:0[xX])?([0-9a-fA-F]{1,8})", value)
            if not digits:
                raise TextError(f"{name} needs a hexadecimal number", number)
            fields[name.lower()] = int(digits[1], 16)
    if not (fields.boot or "").lower().startswith("cdrom"):
        raise TextError("there is no line 'BOOT = cdrom:...'")
    if serial := _SERIAL.search(fields.boot):
        fields["serial"] = f"{serial[1].upper()}-{serial[2]}{serial[3]}"
    return fields
