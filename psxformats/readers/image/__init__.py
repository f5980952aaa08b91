"""The `image` section: pixels, direct or through palettes."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.image import Block, Image, Picture, Stored
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.errors import Error, problem_from
from psxformats.readers.image import palettes, pillow
from psxformats.readers.image.palettes import Palettes
from psxformats.readers.image.pixels import Raster
from psxformats.readers.image.section import SECTION, Decoder, Section
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import holds, value_of
from psxformats.schema.cards.scope import Scope
from psxformats.sources.files import File
from psxformats.sources.source import Source

__all__ = ["SECTION", "Section", "depth", "read"]


def depth(section: Section) -> str:
    return "image"


def read(section: Section, origin: Origin, scope: Scope | None = None) -> Asset:
    scope = scope or origin.scope
    if section.each is None:
        return _image(section, origin, scope)
    entries, scopes = [], list(scope.each(section.each(scope) or ()))
    for each in scopes:
        try:
            if holds(section.if_, each):
                entries.append((_entry(section, origin, each), each))
        except Error as error:
            origin.subject.problems.append(problem_from(error))
    if len(entries) == 1:
        return _image(section, origin, entries[0][1])
    return Archive(origin, [entry for entry, _ in entries])


def _entry(section: Section, origin: Origin, scope: Scope) -> Entry:
    def make(file: File) -> Image:
        return _image(section, origin.for_part(file, scope.item), scope)

    name = value_of(section.name, scope, "").replace("/", "_").replace("\\", "_").strip(". ")
    stored = value_of(section.pixels, scope, origin.file.source.slice(0, 0))
    return Entry(name or index_name(scope.index), stored, stored.size, make=make, nameless=not name)


def _image(section: Section, origin: Origin, scope: Scope) -> Image:
    if section.decoder and holds(section.decoder.if_, scope):
        return _through_decoder(section, section.decoder, origin, scope)
    return _Plain(section, origin, scope).image()


def _through_decoder(section: Section, decoder: Decoder, origin: Origin, scope: Scope) -> Image:
    size = value_of(section.width, scope, 0), section.height(scope)
    if min(size) <= 0:
        raise origin.error(f"{size[0]} x {size[1]} pixels are no picture")

    def decode() -> Picture:
        data = value_of(section.pixels, scope, origin.file.source).read()
        picture, has_more = pillow.decode(data, decoder.use, size, value_of(decoder.opaque, scope, False), origin)
        image._is_whole &= not has_more
        return Picture(picture.pixels[::-1], picture.palettes) if value_of(section.flip, scope, False) else picture

    image = Image(origin, *size, decode)
    return image


class _Plain:
    """One picture whose pixels and palettes the card describes."""

    def __init__(self, section: Section, origin: Origin, scope: Scope) -> None:
        self._section, self._origin, self._scope = section, origin, scope
        self._report = origin.subject.report
        data = value_of(section.palette, scope, origin.file.source.slice(0, 0))
        own = Palettes(data, max(0, value_of(section.colors, scope, 0)), section.palette_format)
        self._own = own if own.count else None
        self._bits = value_of(section.bits, scope, None)
        needs_palette = self._own is None and (self._bits or 0) * value_of(section.planes, scope, 1) <= 8
        self._palettes = palettes.borrowed(section.palette_file, origin) if needs_palette else self._own
        self._raster = self._measure()

    def _measure(self) -> Raster:
        section, scope, bits = self._section, self._scope, self._bits
        if bits is None:
            bits = 16 if self._palettes is None else 4 if self._palettes.width <= 16 else 8
            self._report("assumed_depth", f"does not store its depth; {bits} bits are assumed", harmless=True)
        stride, height = value_of(section.stride, scope, 0), section.height(scope)
        width = value_of(section.width, scope, stride * 8 // max(bits, 1))
        stride = max(stride, -(-width * bits // 8))
        raster = Raster(width, height, bits, stride, value_of(section.planes, scope, 1), section.high_first)
        if not raster.is_valid:
            raise self._origin.error(f"{width} x {height} pixels of {bits * raster.planes} bits are no picture")
        if raster.size > 4 * self._origin.engine.options.limits.pixels:
            raise self._origin.error(f"{height} rows of {raster.row_size} bytes are beyond the limit")
        return raster

    def image(self) -> Image:
        raster = self._raster
        if self._own and not raster.width * raster.height:
            self._report("no_pixels", "has a palette and no pixels; the palette is shown", harmless=True)
            swatches = palettes.in_rows(self._own.rgba(self._origin.engine.options.transparency), self._own.width)
            image = Image(self._origin, swatches.shape[1], len(swatches), lambda: Picture(swatches))
        else:
            if not self._codecs():
                self._check_size(self._data)
            if raster.is_indexed and self._palettes is None:
                self._report("no_palette", "has no palette, and is shown in grey; --clut gives one", harmless=True)
            image = Image(self._origin, raster.width, raster.height, self._decode)
        image._stored = self._stored
        return image

    def _codecs(self) -> bool:
        return any(holds(codec.if_, self._scope) for codec in self._section.codec)

    @functools.cached_property
    def _data(self) -> Source:
        from psxformats.readers.members.placing import Placed
        from psxformats.readers.members.rules import Rule
        from psxformats.readers.members.unpacking import unpack

        data = value_of(self._section.pixels, self._scope, self._origin.file.source)
        if not self._codecs():
            return data
        faults: list[str] = []
        member = Placed(Rule(codec=self._section.codec), self._scope, "", None, data, 0, data.size)
        data = unpack(member, data, self._origin, faults).content
        for fault in faults:
            self._report("damaged_pixels", fault)
        self._check_size(data)
        return data

    def _check_size(self, data: Source) -> None:
        raster = self._raster
        if data.size < raster.size:
            rows = data.size // raster.row_size
            self._report("cut_off", f"is cut off: {rows} of its {raster.height} rows are there")

    def _decode(self) -> Picture:
        raster, section = self._raster, self._section
        pixels = raster.decode(self._data.read(0, raster.size), self._origin.engine.options.transparency)
        pixels = np.roll(pixels, section.roll, axis=1) if section.roll else pixels
        pixels = np.ascontiguousarray(pixels[::-1] if value_of(section.flip, self._scope, False) else pixels)
        if not raster.is_indexed:
            return Picture(pixels)
        colours = palettes.for_indexes(self._palettes, pixels, 1 << raster.bits * raster.planes, self._origin)
        tiles = value_of(section.tiles, self._scope, 1)
        if tiles < 2 or len(colours) < tiles * tiles:
            return Picture(pixels, colours)
        rows, columns = (np.arange(side) * tiles // side for side in pixels.shape)
        return Picture(colours[rows[:, None] * tiles + columns, pixels])

    def _stored(self) -> Stored:
        section, raster, own = self._section, self._raster, self._own
        pixels = self._block(self._data.slice(0, raster.size), raster.stride // 2, section.position)
        is_console = own and own.format == "console"
        palette = self._block(own.data, own.width, section.palette_position) if own and is_console else None
        return Stored(self._bits, pixels, palette)

    def _block(self, data: Source, width: int, position: Expression[Any] | None) -> Block | None:
        place: list[Any] = list(value_of(position, self._scope, ()))
        is_placed = len(place) == 2 and None not in place
        return Block.of(data.read(), width, (int(place[0]), int(place[1])) if is_placed else None)
