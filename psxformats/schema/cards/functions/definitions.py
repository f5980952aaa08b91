"""Card functions that take names from a text file beside an archive."""

import re
import weakref

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import read_whole
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source
from psxformats.sources.text import decode_text

_DEFINITION = re.compile(r"^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+([0-9]{1,9})\b", re.MULTILINE)
_NAMES_IN: weakref.WeakKeyDictionary[Source, dict[int, str]] = weakref.WeakKeyDictionary()


@card_function("defined_name", internal=True)
def defined_name(subject: Subject, header: Source, value: int) -> str:
    """The first name that a C header gives to this decimal number with `#define`, or else an empty text."""
    if header not in _NAMES_IN:
        found = _DEFINITION.findall(decode_text(read_whole(subject, header)))
        _NAMES_IN[header] = {int(number): name for name, number in reversed(found)}
    return _NAMES_IN[header].get(value, "")
