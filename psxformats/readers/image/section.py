"""The keys of `image`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, several, word
from psxformats.schema.document import Node
from psxformats.sources.source import Source

if TYPE_CHECKING:
    from psxformats.readers.members.codec_keys import Codec


def _codec_keys() -> type:
    # `members` imports this module for its bare pictures.
    from psxformats.readers.members.codec_keys import Codec

    return Codec


@dataclass
class Decoder:
    use: str = key(word(("bmp", "gif", "jpeg", "png", "tga")), "The file format.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")
    opaque: Expression[bool] | None = key(keys.CONDITION, "Whether its alpha channel is to be ignored.")


@dataclass
class PaletteFile:
    name: tuple[str, ...] = key(several(keys.TEXT), "Its name. `*` is this file's stem.", required=True)
    format: str | None = key(FORMAT_ID, "Among members with no names: the format of a neighbour that serves.")


@dataclass
class Section:
    width: Expression[int] | None = key(keys.INTEGER, "In pixels. By default, as many as `stride` holds.")
    height: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    bits: Expression[int] | None = key(
        keys.INTEGER, "For each pixel: 1, 2, 4 or 8 (indexed), 16 or 24. By default, the palette's size decides."
    )
    pixels: Expression[Source] | None = key(keys.VIEW, "The rows. By default, the whole file or member.")
    stride: Expression[int] | None = key(keys.INTEGER, "The bytes from one row to the next, if rows are padded.")
    planes: Expression[int] | None = key(
        keys.INTEGER, "Rows of `stride` bytes that make up one row: the bits of an index, or red, green, blue, alpha."
    )
    high_first: bool = key(keys.FLAG, "Whether the left pixel is in the high bits of a byte.", False)
    flip: Expression[bool] | None = key(keys.CONDITION, "Whether it is stored upside down.")
    roll: int = key(keys.NUMBER, "The pixels at the end of each row that belong at its start.", 0)
    codec: tuple[Codec, ...] = key(several(section(_codec_keys)), "How `pixels` is unpacked.", ())
    decoder: Decoder | None = key(section(lambda: Decoder), "Where `pixels` is a whole file that Pillow decodes.")
    palette: Expression[Source] | None = key(keys.VIEW, "One palette or several. Without any, it is shown in grey.")
    palette_format: str = key(
        word(("console", "rgb", "rgb6", "bgrx", "grey")),
        "How a colour is stored: in 16 bits, in three bytes of 8 or 6 bits, in four bytes from blue, or in one.",
        "console",
    )
    colors: Expression[int] | None = key(keys.INTEGER, "The colours in each row of palettes. By default, all.")
    palette_file: PaletteFile | None = key(section(lambda: PaletteFile), "A file beside it that has the palette.")
    tiles: Expression[int] | None = key(keys.INTEGER, "Where it is n x n tiles, each with the next palette: n.")
    position: Expression[Any] | None = key(keys.LIST, "Its x and y in video memory, for models and sprites to find.")
    palette_position: Expression[Any] | None = key(keys.LIST, "The same for its palette.")
    if_: Expression[bool] | None = key(keys.CONDITION, "With `each`: which entries are in use.")
    name: Expression[str] | None = key(keys.STRING, "With `each`: its name. Without one, it gets its index.")
    each: Expression[Any] | None = key(
        keys.EACH, "For a file that can hold several pictures: their list. Two or more become members.", first=True
    )

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if not (self.width or self.stride):
            raise node.error("a picture needs a 'width' or a 'stride'")
        if self.each and not self.pixels:
            raise node.error("with 'each', a picture needs 'pixels'")


SECTION = section(lambda: Section)
