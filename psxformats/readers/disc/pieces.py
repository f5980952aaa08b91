"""What a card says of each run of stored sectors."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields

from psxformats.assets.origin import Origin
from psxformats.readers.disc.rules import TrackRule
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.sectors import RAW_SIZE, SECTORS_PER_SECOND

LONGEST_DISC = 200 * 60 * SECTORS_PER_SECOND
_MOST_PIECES = 1000


@dataclass
class Piece:
    """The fields are the keys of `TrackRule`."""

    number: int = 1
    mode: int = 2
    file: str | None = None
    offset: int | None = None
    sector_size: int = RAW_SIZE
    subchannel: int | None = None
    padding: int = 0
    big_endian: bool = False
    sectors: int | None = None
    spare: int = 0
    pregap: int | None = None
    gap: int = 0
    postgap: int = 0
    address: int | None = None
    pause: int = 0
    indexes: tuple[int, ...] = ()
    control: int = 0
    isrc: str | None = None


def listed_pieces(rules: tuple[TrackRule, ...], origin: Origin) -> list[Piece]:
    pieces: list[Piece] = []
    for rule in rules:
        for scope in _entries(rule, origin.scope):
            defaults = Piece(pieces[-1].number + 1 if pieces else 1)
            names = (field.name for field in fields(Piece))
            piece = Piece(*(value_of(getattr(rule, name), scope, getattr(defaults, name)) for name in names))
            lengths = (piece.sectors, piece.spare, piece.pregap, piece.gap, piece.postgap, piece.pause, *piece.indexes)
            if piece.mode not in (0, 1, 2) or not all(0 <= (length or 0) <= LONGEST_DISC for length in lengths):
                raise origin.error(f"track {piece.number} has an impossible mode, length or gap")
            if not 0 < piece.number < 100 or len(pieces) == _MOST_PIECES:
                raise origin.error(f"a disc has the tracks 1 to 99, once each; this lists a track {piece.number}")
            pieces.append(piece)
    return pieces


def _entries(rule: TrackRule, scope: Scope) -> Iterator[Scope]:
    for session in scope.each(rule.in_each(scope) or ()) if rule.in_each else [scope]:
        yield from (entry for entry in session.each(rule.each(session) or ()) if holds(rule.if_, entry))
