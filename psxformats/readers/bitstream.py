"""The `bitstream` section: one MDEC picture, alone or as the frames of a movie hold it."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes, CodecError, Integers, Words
from psxcodecs.video import bitstream, code_tables, mdec
from psxcodecs.video.frames import Frame
from psxcodecs.video.spectra import Spectra, from_codes
from psxformats.assets.image import Image, Picture
from psxformats.assets.origin import Origin
from psxformats.readers._fit import Confidence, Fit
from psxformats.readers.framing import Packed
from psxformats.readers.shared.picture_size import infer_size, report_inferred
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, value_of
from psxformats.schema.document import Node
from psxformats.sources.source import Source

# Eight times what video memory holds, and more bytes than any picture of that size takes.
_MOST_MACROBLOCKS = 1 << 14
_LONGEST = 1 << 22
_PACKED = section(lambda: Packed)
NUMBERS = ("version", "scale", "chroma_scale", "factor", "num_codes")


@dataclass
class Section:
    data: Expression[Source] = key(keys.VIEW, "The Huffman codes.", required=True)
    version: Expression[int] | None = key(keys.INTEGER, "0 to 3. Without it, 2 and 3 are both tried.")
    scale: Expression[int] | None = key(keys.INTEGER, "The quantisation scale. By default, 1.")
    chroma_scale: Expression[int] | None = key(keys.INTEGER, "The scale of the colour blocks, where it differs.")
    factor: Expression[int] | None = key(keys.INTEGER, "What the quantiser's table is multiplied by, in 512ths.")
    width: Expression[int] | None = key(keys.INTEGER, "In pixels. Without it, the size is inferred.")
    height: Expression[int] | None = key(keys.INTEGER, "In pixels.")
    num_codes: Expression[int] | None = key(keys.INTEGER, "The number of MDEC codes, where no end code follows them.")
    table: Expression[Source] | None = key(keys.VIEW, "224 MDEC codes that replace those of the usual Huffman table.")
    first_codes: Packed | None = key(_PACKED, "Each block's scale and DC value: all high bytes, then all low ones.")
    mask: Packed | None = key(_PACKED, "The opacity of each pixel in 2 bits, from the top of each byte.")
    plain: bool = key(keys.FLAG, "Whether `data` is MDEC codes already.", False)
    trial: bool = key(keys.FLAG, "Whether detection must decode it to be sure.", False)

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if (self.width is None) != (self.height is None):
            raise node.error("give both 'width' and 'height', or neither")


SECTION = section(lambda: Section)


class Coded(NamedTuple):
    """A picture as the MDEC chip takes it."""

    spectra: Spectra
    quantiser: Integers

    @property
    def macroblocks(self) -> int:
        return self.spectra.blocks // 6

    @property
    def is_ended(self) -> bool:
        return self.spectra.is_ended

    def draw(self, width: int, height: int) -> Bytes:
        """Rounded up to whole macroblocks. What the codes do not reach is black."""
        is_covered = not (width % 16 or height % 16) and self.macroblocks * 256 >= width * height
        picture = np.empty((height, width, 3), np.uint8) if is_covered else mdec.blank_picture(width, height)
        mdec.draw(self.spectra, picture, self.quantiser)
        return picture

    def inferred_size(self) -> tuple[int, int]:
        return infer_size(self.draw(16, self.macroblocks * 16), self.is_ended)


class Recipe(NamedTuple):
    """What a picture's header says, with its codes. The first fields are those of `NUMBERS`."""

    version: int | None
    scale: int | None
    chroma_scale: int | None
    factor: int | None
    num_codes: int | None
    data: bytes
    table: code_tables.CodeTable | None = None
    first_codes: Words | None = None
    is_plain: bool = False

    def usual_frame(self) -> Frame | None:
        """None if it needs more than a version and a scale."""
        has_own_tables = self.table is not None or self.first_codes is not None or self.factor is not None
        if not self.version or self.scale is None or self.chroma_scale is not None or has_own_tables or self.is_plain:
            return None
        return Frame(self.version, self.scale, self.data)

    def expand(self, macroblocks: int | None) -> Coded:
        """Up to `macroblocks`, or as many as there are."""
        wanted = macroblocks or _MOST_MACROBLOCKS
        quantiser = mdec.STANDARD_QUANTISER if self.factor is None else mdec.scaled_quantiser(self.factor & 0xFFFF)
        if self.is_plain:
            return Coded(from_codes(np.frombuffer(self.data, "<u2", len(self.data) // 2), wanted), quantiser)
        scale = 1 if self.scale is None else self.scale
        rest = scale, wanted, self.chroma_scale, self.table, self.first_codes, None if macroblocks else self.num_codes
        if self.version is not None:
            return Coded(bitstream.expand(self.data, self.version, *rest), quantiser)
        tried = (bitstream.expand(self.data, version, *rest) for version in (2, 3))
        return Coded(max(tried, key=lambda each: (each.is_ended, each.blocks)), quantiser)


def macroblocks_in(size: tuple[int, int]) -> int:
    return -(-size[0] // 16) * -(-size[1] // 16)


def depth(section: Section) -> str:
    return "image"


def stored_size(section: Section, origin: Origin) -> tuple[int, int] | None:
    return (section.width(origin.scope), section.height(origin.scope)) if section.width and section.height else None


def recipe_of(section: Section, origin: Origin) -> Recipe:
    scope = origin.scope
    try:
        table = code_tables.stored_table(section.table(scope).read(0, _LONGEST)) if section.table else None
    except CodecError as fault:
        raise origin.error(str(fault)) from None
    return Recipe(
        **{name: value_of(getattr(section, name), scope, None) for name in NUMBERS},
        data=section.data(scope).read(0, _LONGEST),
        table=table,
        first_codes=_first_codes(section.first_codes.unpack(origin)) if section.first_codes else None,
        is_plain=section.plain,
    )


def _first_codes(listed: Source) -> Words:
    high, low = np.frombuffer(listed.read(0, listed.size & ~1), np.uint8).reshape(2, -1).astype(np.uint16)
    return np.asarray(high << 8 | low)


def _whole(section: Section, origin: Origin) -> Coded:
    size = stored_size(section, origin)
    return origin.once("codes", lambda: recipe_of(section, origin).expand(size and macroblocks_in(size)))


def fit(section: Section, origin: Origin) -> Fit | None:
    if not section.trial:
        return None
    coded = _whole(section, origin)
    is_sound = coded.is_ended and coded.macroblocks > 0
    return Fit(Confidence.CERTAIN if is_sound else Confidence.NONE, "it decodes to whole macroblocks")


def read(section: Section, origin: Origin) -> Image:
    size = stored_size(section, origin)
    if size is None:
        size = _chosen_size(_whole(section, origin), origin)
    if min(size) <= 0:
        raise origin.error(f"{size[0]} x {size[1]} pixels are no picture")
    image = Image(origin, *size, functools.partial(_picture, section, origin, size))
    coded = _whole(section, origin)
    if not coded.macroblocks:
        raise origin.error("holds no whole macroblock")
    if coded.macroblocks < macroblocks_in(size) and (coded.is_ended or section.width):
        cause = f"holds {coded.macroblocks} macroblocks, but {size[0]}x{size[1]} pixels need {macroblocks_in(size)}"
        origin.subject.report("cut_off", cause)
    elif not coded.is_ended and not section.width:
        origin.subject.report("cut_off", f"is damaged or cut off after {coded.macroblocks} macroblocks")
    elif coded.macroblocks > macroblocks_in(size):
        origin.subject.report("wrong_size", f"holds {coded.macroblocks} macroblocks, too many for {size[0]}x{size[1]}")
    # An end code, and a word of padding, may follow the codes.
    unused = max(0, section.data(origin.scope).size - coded.spectra.consumed - 8)
    image._is_whole = origin.file.source.slice(origin.file.source.size - unused).is_padding()
    return image


def _chosen_size(coded: Coded, origin: Origin) -> tuple[int, int]:
    if not coded.macroblocks:
        raise origin.error("holds no whole macroblock")
    if origin.engine.options.size:
        return origin.engine.options.size
    size = coded.inferred_size()
    report_inferred(origin, size)
    return size


def _picture(section: Section, origin: Origin, size: tuple[int, int]) -> Picture:
    width, height = size
    rgba = np.full((height, width, 4), 255, np.uint8)
    rgba[..., :3] = _whole(section, origin).draw(width, height)[:height, :width]
    if section.mask:
        packed = np.frombuffer(section.mask.unpack(origin).read(), np.uint8)
        if len(packed) * 4 < width * height:
            raise origin.error(f"its mask has {len(packed) * 4} pixels, too few for {width}x{height}")
        levels = packed[:, None] >> np.array([6, 4, 2, 0], np.uint8) & 3
        rgba[..., 3] = levels.reshape(-1)[: width * height].reshape(height, width) * 85
    return Picture(rgba)
