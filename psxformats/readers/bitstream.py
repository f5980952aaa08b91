"""The `bitstream` section: one MDEC picture, as the frames of a movie hold it."""

from __future__ import annotations

from dataclasses import dataclass

from psxcodecs.core import Bytes
from psxcodecs.video import bitstream, mdec
from psxformats.assets.asset import Asset
from psxformats.assets.origin import Origin
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key
from psxformats.sources.source import Source


@dataclass
class Section:
    data: Expression[Source] = key(keys.VIEW, "The Huffman codes.", required=True)
    version: Expression[int] = key(keys.INTEGER, "1, 2 or 3.", required=True)
    scale: Expression[int] = key(keys.INTEGER, "The quantisation scale.", required=True)


SECTION = keys.section(lambda: Section)


def depth(section: Section) -> str:
    return "fields"


def read(section: Section, origin: Origin) -> Asset:
    return Asset(origin)


def draw(origin: Origin, picture: Bytes) -> bool:
    """Draws on an `mdec.blank_picture`, and says whether all of it was there."""
    section, scope = origin.schema.card.meaning, origin.scope
    macroblocks = picture.size // (16 * 16 * 3)
    codes = bitstream.expand(section.data(scope).read(), section.version(scope), section.scale(scope), macroblocks)
    return mdec.draw(codes, picture) == macroblocks
