"""Leads from a data file to the index or sheet beside it that describes it."""

import itertools
import operator
from collections.abc import Iterator, Sequence

from psxformats.detect.index import is_named
from psxformats.detect.listing import Listing
from psxformats.sources.files import File, fold

_SHEETS_TRIED = 4


def possible_owners(listings: Sequence[Listing], file: File) -> Iterator[tuple[Listing, File]]:
    if file.folder is None:
        return
    name = fold(file.name)
    for listing in listings:
        if is_named(name, listing.describes):
            # A sheet may have any name, but most often starts like its data.
            sheets = sorted(file.folder.matching(listing.names), key=lambda sheet: _likeness(name, sheet))
            yield from ((listing, file.folder.file(sheet)) for sheet in sheets[:_SHEETS_TRIED] if fold(sheet) != name)
        elif is_named(name, listing.companions):
            patterns = listing.names or tuple(f"*.{extension}" for extension in listing.extensions)
            indexes = map(file.companion, patterns) if patterns else file.namesakes()
            yield from ((listing, index) for index in indexes if index)


def _likeness(name: str, sheet: str) -> tuple[int, int]:
    return -sum(1 for _ in itertools.takewhile(bool, map(operator.eq, name, fold(sheet)))), len(sheet)
