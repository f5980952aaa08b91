"""The `sprites` section: backgrounds and animations, which are drawn from video memory."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.animation import Animation
from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.colours import words_in
from psxformats.assets.image import Block, Image, Picture, Stored
from psxformats.assets.member import Entry, index_name
from psxformats.assets.origin import Origin
from psxformats.readers.shared.neighbours import neighbours
from psxformats.readers.shared.video_memory import Box, VideoMemory
from psxformats.readers.sprites.drawing import Sprite, bounds, draw, sprites_of
from psxformats.readers.sprites.section import SECTION, MapKeys, Section, StepKeys
from psxformats.schema.cards.keys import value_of
from psxformats.sources.files import File

IS_INTERNAL = True

__all__ = ["SECTION", "depth", "read"]

_NO_CELL = 0xFFFF
_TICKS_A_SECOND = 60


class _Step(NamedTuple):
    sprites: list[Sprite]
    place: tuple[int, int]
    seconds: float


def depth(section: Section) -> str:
    return "image" if section.map or section.frames or section.steps else "fields"


def read(section: Section, origin: Origin) -> Asset:
    asset: Asset | None = None
    if section.frames:
        asset = _frames_and_sequence(section, origin)
    elif section.map and (table := origin if section.cells else _supplier(section, origin, "cells")):
        asset = _background(section.map, origin, table)
    elif section.steps and (frames := _supplier(section, origin, "frames")):
        steps = _steps(section.steps, origin, _frames(frames))
        asset = _sequence(steps, origin, _memory(origin, frames)) if steps else None
    asset = asset or Asset(origin)
    # Pictures lose the attributes, and the arrangement in pieces.
    asset._is_whole = False
    return asset


def _supplier(section: Section, origin: Origin, key: str) -> Origin | None:
    for circle in neighbours(origin, *section.from_):
        for asset in circle:
            if asset.format.id in section.from_ and getattr(asset._origin.schema.card.meaning, key, None):
                return asset._origin
    cause = f"is not drawn, since no {section.from_[0].upper()} file near it has its {key}"
    origin.subject.report("no_companion", cause, harmless=True)
    return None


def _memory(origin: Origin, loader: Origin, blamed: Origin | None = None) -> VideoMemory:
    """Filled from the TIMs near `origin`, and with the palettes that `loader` has."""
    keys, own = loader.schema.card.meaning.palettes, []
    for scope in loader.scope.each(keys.each(loader.scope) or ()) if keys else ():
        place = keys.left(scope), keys.top(scope)
        own.append(Stored(None, None, Block.of(keys.colors(scope).read(), keys.width(scope), place)))
    return VideoMemory(origin, own, blamed)


def _background(keys: MapKeys, origin: Origin, table: Origin) -> Image:
    scope = origin.scope
    rows, columns, height, width = (
        max(0, each(scope)) for each in (keys.rows, keys.columns, keys.cell_height, keys.cell_width)
    )

    def decode() -> Picture:
        cells: list[Sprite] = table.once("cells", lambda: sprites_of(table.schema.card.meaning.cells, table.scope))
        numbers = words_in(keys.cells(scope).read(0, rows * columns * 2).ljust(rows * columns * 2, b"\xff"))
        used, places = np.unique(numbers, return_inverse=True)
        tiles, memory = np.zeros((len(used), height, width, 4), np.uint8), _memory(origin, origin)
        for tile, number in zip(tiles, used[used < len(cells)] if tiles.size else (), strict=False):
            cell = replace(cells[number], box=cells[number].box._replace(width=width, height=height))
            # The console takes a background's depth from the program, so that of its cells may be wrong.
            tile[:] = cell.cut(memory, any_depth=True)
        memory.report_missing()
        if len(beyond := used[(used >= len(cells)) & (used != _NO_CELL)]):
            cause = f"uses cell {beyond[-1]}, but {table.file.name} has {len(cells)}; such cells are left transparent"
            origin.subject.report("beyond_cells", cause)
        grid = tiles[places.reshape(rows, columns)]
        return Picture(grid.transpose(0, 2, 1, 3, 4).reshape(rows * height, columns * width, 4))

    return Image(origin, columns * width, rows * height, decode)


def _frames(origin: Origin) -> list[list[Sprite]]:
    def collect() -> list[list[Sprite]]:
        keys = origin.schema.card.meaning.frames
        scopes = origin.scope.each(keys.each(origin.scope) or ())
        return [[sprite for sprite in sprites_of(keys.sprites, scope) if not sprite.is_empty] for scope in scopes]

    return origin.once("frames", collect)


def _steps(keys: StepKeys, origin: Origin, frames: list[list[Sprite]]) -> list[_Step]:
    steps = []
    for scope in origin.scope.each(keys.each(origin.scope) or ()):
        number, place = keys.frame(scope), (value_of(keys.left, scope, 0), value_of(keys.top, scope, 0))
        is_there = 0 <= number < len(frames)
        if not is_there:
            origin.subject.report("beyond_frames", f"shows frame {number} of {len(frames)}; that step is left empty")
        steps.append(_Step(frames[number] if is_there else [], place, max(1, keys.ticks(scope)) / _TICKS_A_SECOND))
    return steps


def _frames_and_sequence(section: Section, origin: Origin) -> Archive:
    frames = _frames(origin)
    # All have one size, so that they line up.
    view = bounds(sprite.corners for frame in frames for sprite in frame)
    steps = _steps(section.steps, origin, frames) if section.steps else []

    def memory_for(part: Origin) -> VideoMemory:
        """A member has the neighbours of its file, and its own problems."""
        return _memory(origin, origin, part)

    def still(frame: list[Sprite], file: File) -> Image:
        part = origin.for_part(file)
        return Image(part, view.width, view.height, lambda: Picture(draw(frame, view, memory_for(part))))

    def moving(file: File) -> Image:
        part = origin.for_part(file)
        return _sequence(steps, part, memory_for(part))

    nothing = origin.file.source.slice(0, 0)
    entries = [
        Entry(f"frame_{index_name(number)}", nothing, 0, make=functools.partial(still, frame))
        for number, frame in enumerate(frames)
    ]
    if steps:
        entries.append(Entry("sequence", nothing, 0, make=moving))
    return Archive(origin, entries)


def _sequence(steps: list[_Step], origin: Origin, memory: VideoMemory) -> Animation:
    extents = {id(step.sprites): step.sprites for step in steps if step.sprites}
    corners = {key: np.concatenate([sprite.corners for sprite in sprites]) for key, sprites in extents.items()}
    view = bounds(corners[id(step.sprites)] + step.place for step in steps if step.sprites)

    def picture(number: int) -> Bytes:
        x, y = steps[number].place
        return draw(steps[number].sprites, Box(view.left - x, view.top - y, view.width, view.height), memory)

    return Animation(origin, view.width, view.height, [step.seconds for step in steps], picture)
