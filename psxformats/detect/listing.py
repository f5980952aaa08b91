"""What is known of a format without loading its schema."""

from __future__ import annotations

from types import CodeType
from typing import NamedTuple

from psxformats.schema.cards.direct import compile_located
from psxformats.schema.cards.located import (
    STRONG_SIGNATURE,
    column_sources,
    fixed_signature,
    probe_source,
    signature_strength,
)
from psxformats.schema.schema import Schema

# So many formats use these that they hint at none.
_COMMON_EXTENSIONS = {"bin", "dat", "img"}


class Listing(NamedTuple):
    """Plain values only, since it is cached with `marshal`."""

    id: str
    path: str
    title: str
    family: str
    depth: str
    evidence: str
    games: tuple[str, ...]
    covers: tuple[str, ...]
    extensions: tuple[str, ...]
    reader: str | None
    view: str
    # False where nothing would tell it from other data: it is then tried only on a hint.
    is_detectable: bool
    # Offsets and bytes, any one of which must be there.
    signatures: tuple[tuple[int, bytes], ...]
    # Tests on the head of a file or, for a stream, on its sectors.
    probes: tuple[CodeType, ...]
    # For `scan`: offset, bytes, mask, and whether it is a hint.
    patterns: tuple[tuple[int, bytes, bytes, bool], ...]
    words: tuple[str, ...]
    names: tuple[str, ...]
    parents: tuple[str, ...]
    refines: tuple[str, ...]
    describes: tuple[str, ...]
    companions: tuple[str, ...]


def listing_of(schema: Schema) -> Listing:
    card, detect = schema.card, schema.card.detect
    require = detect.require.code if detect.require else None
    if detect.view == "sectors":
        signatures, sources = [], column_sources(schema.layout, require)
    else:
        fixed = fixed_signature(schema.layout)
        signatures = (
            [(detect.magic.at, each) for each in detect.magic.spellings] if detect.magic else [fixed] if fixed else []
        )
        sources = [probe_source(schema.layout, require)]
    extensions = [extension for extension in schema.extensions if extension.lower() not in _COMMON_EXTENSIONS]
    return Listing(
        id=schema.id,
        path=str(schema.path),
        title=schema.title,
        family=card.family,
        depth=card.depth,
        evidence=card.evidence,
        games=card.games,
        covers=card.covers,
        extensions=schema.extensions,
        reader=card.reader,
        view=detect.view,
        is_detectable=bool(signatures or require or detect.words),
        signatures=tuple(signatures),
        probes=tuple(compile_located(source) for source in sources if source != "True"),
        patterns=tuple(_patterns(schema, signatures)),
        words=tuple(word.casefold() for word in detect.words),
        names=detect.names or tuple(f"*.{extension}" for extension in extensions),
        parents=detect.parents,
        refines=detect.refines,
        describes=detect.describes,
        companions=tuple(name for companion in (card.companions or {}).values() for name in companion.name),
    )


def _patterns(schema: Schema, signatures: list[tuple[int, bytes]]) -> list[tuple[int, bytes, bytes, bool]]:
    card = schema.card
    if card.detect.scan:
        return [(pattern.at, *pattern.is_, pattern.hint) for pattern in card.detect.scan]
    has_known_end = card.length is not None or card.reader == "members"
    if card.detect.view != "file" or card.companions or not has_known_end:
        return []
    strong = [(at, data) for at, data in signatures if signature_strength(data) >= STRONG_SIGNATURE]
    return [(at, data, b"\xff" * len(data), False) for at, data in strong]
