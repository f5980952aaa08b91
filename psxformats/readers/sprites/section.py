"""The keys of `sprites`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, several
from psxformats.schema.document import Node
from psxformats.sources.source import Source


@dataclass
class SpriteKeys:
    each: Expression[Any] = key(keys.EACH, "Their list.", required=True)
    u: Expression[int] = key(keys.INTEGER, "Its left in its texture page.", required=True)
    v: Expression[int] = key(keys.INTEGER, "Its top there.", required=True)
    page: Expression[int] = key(keys.INTEGER, "The GPU's word for that page and its depth.", required=True)
    clut: Expression[int] = key(keys.INTEGER, "The GPU's word for the place of its palette.", required=True)
    width: Expression[int] | None = key(keys.INTEGER, "In pixels. A cell has that of its map.")
    height: Expression[int] | None = key(keys.INTEGER, "In pixels.")
    left: Expression[int] | None = key(keys.INTEGER, "Where it is drawn, from the frame's hot spot.")
    top: Expression[int] | None = key(keys.INTEGER, "Likewise.")
    angle: Expression[int] | None = key(keys.INTEGER, "Clockwise about its top left. 4096 is a whole turn.")
    scale_x: Expression[int] | None = key(keys.INTEGER, "4096 is its own width.")
    scale_y: Expression[int] | None = key(keys.INTEGER, "4096 is its own height.")
    flip_x: Expression[bool] | None = key(keys.CONDITION, "Whether left and right are swapped.")
    flip_y: Expression[bool] | None = key(keys.CONDITION, "Whether it is upside down.")
    translucent: Expression[bool] | None = key(keys.CONDITION, "Whether the STP bit makes its pixels so.")


@dataclass
class MapKeys:
    cells: Expression[Source] = key(keys.VIEW, "16-bit cell numbers, row by row. FFFFh is none.", required=True)
    columns: Expression[int] = key(keys.INTEGER, "In cells.", required=True)
    rows: Expression[int] = key(keys.INTEGER, "In cells.", required=True)
    cell_width: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    cell_height: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)


@dataclass
class FrameKeys:
    each: Expression[Any] = key(keys.EACH, "Their list.", required=True)
    sprites: SpriteKeys = key(section(lambda: SpriteKeys), "Those of one frame, from back to front.", required=True)


@dataclass
class StepKeys:
    each: Expression[Any] = key(keys.EACH, "Their list.", required=True)
    frame: Expression[int] = key(keys.INTEGER, "The number of the frame that it shows.", required=True)
    ticks: Expression[int] = key(keys.INTEGER, "For how many sixtieths of a second; at least 1.", required=True)
    left: Expression[int] | None = key(keys.INTEGER, "Where the frame's hot spot is.")
    top: Expression[int] | None = key(keys.INTEGER, "Likewise.")


@dataclass
class PaletteKeys:
    each: Expression[Any] = key(keys.EACH, "Their list.", required=True)
    colors: Expression[Source] = key(keys.VIEW, "16-bit colours.", required=True)
    width: Expression[int] = key(keys.INTEGER, "The colours in each row.", required=True)
    left: Expression[int] = key(keys.INTEGER, "Their place in video memory.", required=True)
    top: Expression[int] = key(keys.INTEGER, "Likewise.", required=True)


@dataclass
class Section:
    cells: SpriteKeys | None = key(section(lambda: SpriteKeys), "A table of cells, for the maps near it.")
    map: MapKeys | None = key(section(lambda: MapKeys), "A background that is made of cells.")
    frames: FrameKeys | None = key(section(lambda: FrameKeys), "Pictures that are made of sprites.")
    steps: StepKeys | None = key(section(lambda: StepKeys), "A sequence of those frames.")
    palettes: PaletteKeys | None = key(section(lambda: PaletteKeys), "Palettes that the file itself loads.")
    from_: tuple[str, ...] = key(
        several(FORMAT_ID), "The formats of the file near it that has the `cells` or `frames` that it lacks.", ()
    )

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if not (self.cells or self.frames or (self.from_ and (self.map or self.steps))):
            raise node.error("sprites need 'cells' or 'frames', or else 'from' with 'map' or 'steps'")


SECTION = section(lambda: Section)
