"""Pieces that the construct layouts of pictures share."""

from construct import Int16ul, Int32ul, Struct, this

from psxschemas.parts import UpTo

BLOCK = Struct(
    "len_block" / Int32ul * "Should be 12 more than the data. Many games get it wrong, so it is not used.",
    "x" / Int16ul * "The place in video memory, in 16-bit units.",
    "y" / Int16ul,
    "width" / Int16ul * "In 16-bit units.",
    "height" / Int16ul,
    "data" / UpTo(this.width * this.height * 2),
)
