"""Narrows the catalogue to the formats that a file could have, without loading a schema."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from types import CodeType

from psxformats.detect.listing import Listing
from psxformats.schema.cards.direct import Head
from psxformats.sources.files import File, fold, name_pattern
from psxformats.sources.text import head_as_text


@dataclass(frozen=True)
class Lead:
    """A format worth trying, with the evidence so far."""

    listing: Listing
    signature: bytes | None = None
    is_hinted: bool = False


def is_hinted(listing: Listing, file: File) -> bool:
    if file.parent in listing.parents:
        return True
    return bool(file.name) and is_named(fold(file.name), listing.names)


def is_named(folded: str, patterns: tuple[str, ...]) -> bool:
    """Compiling every format's patterns would slow each start, and nearly all are ruled out by their last letter."""
    is_possible = any(pattern[-1] in "*?]" or pattern[-1].casefold() == folded[-1:] for pattern in patterns)
    return is_possible and bool(name_pattern(patterns).match(folded))


class Index:
    def __init__(self, listings: Iterable[Listing]) -> None:
        # By offset and size, then by the bytes there.
        self._signed: dict[tuple[int, int], dict[bytes, list[Listing]]] = {}
        self._textual: list[Listing] = []
        self._unsigned: list[tuple[str, tuple[CodeType, ...]]] = []
        self._by_id = {listing.id: listing for listing in listings}
        for listing in self._by_id.values():
            for offset, signature in listing.signatures:
                self._signed.setdefault((offset, len(signature)), {}).setdefault(signature, []).append(listing)
            if listing.words and not listing.signatures:
                self._textual.append(listing)
            elif not listing.signatures:
                self._unsigned.append((listing.id, listing.probes))

    def leads(self, file: File) -> list[Lead]:
        head = Head(file.source)
        marked = (((listing.id, signature), listing.probes) for listing, signature in self._by_head(head))
        passed: dict[str, bytes | None] = dict.fromkeys(head.passing(self._unsigned))
        passed.update(head.passing(marked))
        leads = [Lead(self._by_id[id], signature, is_hinted(self._by_id[id], file)) for id, signature in passed.items()]
        return [lead for lead in leads if lead.listing.is_detectable or lead.is_hinted]

    def _by_head(self, head: Head) -> Iterator[tuple[Listing, bytes | None]]:
        for (offset, size), by_bytes in self._signed.items():
            found = head.read(offset, size)
            for listing in by_bytes.get(found, ()):
                yield listing, found
        text = (head_as_text(head.data) or "").casefold() if self._textual else ""
        for listing in self._textual if text else ():
            if any(word in text for word in listing.words):
                yield listing, None
