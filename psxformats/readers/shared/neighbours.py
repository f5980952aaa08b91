"""The files near a model or sprite that it may draw on: those beside it, and then the rest of its archive."""

from __future__ import annotations

import contextlib
import itertools
import operator
import threading
import weakref
from collections.abc import Iterator
from dataclasses import replace

from psxformats.assets.asset import Asset
from psxformats.assets.origin import Engine, Origin
from psxformats.errors import Error
from psxformats.sources.files import File, Folder, fold

# No larger file fits in the console's memory.
_LARGEST = 1 << 22
_MOST_NESTED = 4096

_opened: weakref.WeakKeyDictionary[Folder, dict[tuple[tuple[str, ...], bool], list[Asset]]] = (
    weakref.WeakKeyDictionary()
)
_opening = threading.RLock()


def neighbours(origin: Origin, *formats: str) -> Iterator[list[Asset]]:
    """Ever wider circles of assets that start like one of these formats, the likeliest first in each."""
    file, engine = origin.file, origin.engine
    if file.folder is None:
        return

    def ranked(folders: list[Folder], is_nested: bool = False) -> list[Asset]:
        found = [asset for folder in folders for asset in _in_folder(folder, formats, is_nested, engine)]
        return sorted(found, key=lambda asset: _distance(file, asset._origin.file))

    yield ranked([file.folder])
    yield ranked(file.folder.nearby(formats[0]))
    if file.parent:
        yield ranked([file.folder], is_nested=True)


def _distance(file: File, other: File) -> tuple[bool, int, int]:
    if file.name.isdecimal() and other.name.isdecimal():
        return False, 0, abs(int(file.name) - int(other.name))
    one, two = fold(file.stem), fold(other.stem)
    return one != two, -sum(1 for _ in itertools.takewhile(bool, map(operator.eq, one, two))), 0


def _in_folder(folder: Folder, formats: tuple[str, ...], is_nested: bool, engine: Engine) -> list[Asset]:
    with _opening:
        known = _opened.setdefault(folder, {})
        if (formats, is_nested) not in known:
            known[formats, is_nested] = list(_open_all(folder, formats, is_nested, engine))
        return known[formats, is_nested]


def _open_all(folder: Folder, formats: tuple[str, ...], is_nested: bool, engine: Engine) -> Iterator[Asset]:
    magics = [engine.schema(format).card.detect.magic for format in formats]
    starts = tuple(spelling for magic in magics if magic for spelling in magic.spellings)
    for name in folder.names():
        # A damaged neighbour is reported when it is opened for its own sake.
        with contextlib.suppress(Error):
            file = folder.file(name)
            if file.source.size <= _LARGEST and file.source.read(0, 16).startswith(starts) != is_nested:
                # Without its folder, it neither looks for neighbours in turn nor keeps the folder alive.
                asset = engine.open(replace(file, folder=None))
                if asset.kind in ("archive", "image") or not is_nested:
                    yield from itertools.islice(asset.walk(), _MOST_NESTED)
