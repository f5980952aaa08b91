"""How well data suits a format, as a reader judges it."""

from collections.abc import Hashable
from dataclasses import dataclass
from enum import IntEnum


class Confidence(IntEnum):
    NONE = 0
    GUESS = 1
    LIKELY = 2
    CERTAIN = 3


@dataclass(frozen=True)
class Fit:
    # What the structure alone justifies. A signature raises it.
    confidence: Confidence
    reason: str
    # From 0 to 1: ranks formats of equal confidence.
    quality: float = 0.0
    damaged: bool = False
    # Where the format's own data ends, if the reader knows.
    length: int | None = None
    # Two formats with an equal outcome are no ambiguity.
    outcome: Hashable = None
