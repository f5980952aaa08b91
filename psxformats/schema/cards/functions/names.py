"""Card functions that find the names that a directory leaves out: by their hash, or in a C header."""

import re
import weakref
from collections.abc import Callable

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import read_whole
from psxformats.schema.cards.scope import Subject
from psxformats.sources.source import Source
from psxformats.sources.text import decode_text

_IDENTIFIER = re.compile(rb"[a-z0-9_]{3,32}(?=\0)")
_HASHED_IN: weakref.WeakKeyDictionary[Source, dict[str, dict[int, str]]] = weakref.WeakKeyDictionary()
_DEFINITION = re.compile(r"^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+([0-9]{1,9})\b", re.MULTILINE)
_DEFINED_IN: weakref.WeakKeyDictionary[Source, dict[int, str]] = weakref.WeakKeyDictionary()


def _rotate5_add16(name: bytes) -> int:
    total = 0
    for character in name:
        total = total * 0x20 + character
        total = (total + (total >> 16)) & 0xFFFF
    return total


_HASHES: dict[str, Callable[[bytes], int]] = {"rotate5_add16": _rotate5_add16}


def _hash_method(method: str) -> Callable[[bytes], int]:
    if method not in _HASHES:
        raise ValueError(f"there is no hash '{method}', only {', '.join(_HASHES)}")
    return _HASHES[method]


@card_function("name_hash", internal=True)
def name_hash(subject: Subject, method: str, name: str) -> int:
    """The hash of a name. The one method is `rotate5_add16`."""
    subject.budget.spend(len(name))
    return _hash_method(method)(name.encode())


@card_function("name_with_hash", internal=True)
def name_with_hash(subject: Subject, method: str, value: int, data: Source) -> str:
    """The lower-case identifier with this hash among the C strings in `data`, or else an empty text."""
    known = _HASHED_IN.setdefault(data, {})
    if method not in known:
        hashed = _hash_method(method)
        strings = _IDENTIFIER.finditer(read_whole(subject, data))
        # Compilers start a string on a word; anything else is the end of a longer one, or code.
        known[method] = {hashed(each[0]): each[0].decode() for each in strings if each.start() % 4 == 0}
    return known[method].get(value, "")


@card_function("defined_name", internal=True)
def defined_name(subject: Subject, header: Source, value: int) -> str:
    """The first name that a C header gives to this decimal number with `#define`, or else an empty text."""
    if header not in _DEFINED_IN:
        found = _DEFINITION.findall(decode_text(read_whole(subject, header)))
        _DEFINED_IN[header] = {int(number): name for name, number in reversed(found)}
    return _DEFINED_IN[header].get(value, "")
