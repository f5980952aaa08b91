"""Card functions that find what no directory lists: blocks by their mark, and names by their hash."""

import re
import weakref
from collections.abc import Callable

import numpy as np

from psxformats.schema.cards.functions import card_function
from psxformats.schema.cards.functions.data import BYTES_PER_STEP, read_whole
from psxformats.schema.cards.scope import Subject
from psxformats.sources.sectors import DATA_SIZE
from psxformats.sources.source import CHUNK_SIZE, Source

_IDENTIFIER = re.compile(rb"[a-z0-9_]{3,32}(?=\0)")
_NAMES_IN: weakref.WeakKeyDictionary[Source, dict[str, dict[int, str]]] = weakref.WeakKeyDictionary()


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


@card_function("sectors_starting")
def sectors_starting(subject: Subject, data: Source, mark: bytes) -> list[int]:
    """The multiples of 800h at which `data` holds `mark`."""
    subject.budget.spend(data.size // BYTES_PER_STEP)
    wanted = np.frombuffer(mark, np.uint8)
    found: list[int] = []
    for number, chunk in enumerate(data.chunks()):
        starts = np.arange(0, len(chunk) - len(mark) + 1, DATA_SIZE)
        heads = np.frombuffer(chunk, np.uint8)[starts[:, None] + np.arange(min(len(mark), DATA_SIZE))]
        found += (starts[(heads == wanted).all(axis=1)] + number * CHUNK_SIZE).tolist()
    return found


@card_function("name_hash", internal=True)
def name_hash(subject: Subject, method: str, name: str) -> int:
    """The hash of a name. The one method is `rotate5_add16`."""
    subject.budget.spend(len(name))
    return _hash_method(method)(name.encode())


@card_function("name_with_hash", internal=True)
def name_with_hash(subject: Subject, method: str, value: int, data: Source) -> str:
    """The lower-case identifier with this hash among the C strings in `data`, or else an empty text."""
    known = _NAMES_IN.setdefault(data, {})
    if method not in known:
        hashed = _hash_method(method)
        strings = _IDENTIFIER.finditer(read_whole(subject, data))
        # Compilers start a string on a word; anything else is the end of a longer one, or code.
        known[method] = {hashed(each[0]): each[0].decode() for each in strings if each.start() % 4 == 0}
    return known[method].get(value, "")
