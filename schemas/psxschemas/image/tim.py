from construct import Computed, Const, If, Int16ul, Int32ul, Struct, this

from psxschemas.parts import UpTo

BLOCK = Struct(
    "len_block" / Int32ul * "Should be 12 more than the data. Many games get it wrong, so it is not used.",
    "x" / Int16ul * "The place in video memory, in 16-bit units.",
    "y" / Int16ul,
    "width" / Int16ul * "In 16-bit units.",
    "height" / Int16ul,
    "data" / UpTo(this.width * this.height * 2),
)

LAYOUT = Struct(
    "signature" / Const(b"\x10\0\0\0"),
    "flags" / Int32ul * "The upper 28 bits should be zero, but hold junk in some files.",
    "type" / Computed(this.flags & 7) * "0 to 3: 4, 8, 16 or 24 bits. 4: mixed, shown as 16. 5: 8 bits (NFL Blitz).",
    "has_clut" / Computed(this.flags & 8 != 0),
    "clut" / If(this.has_clut, BLOCK) * "The palettes.",
    "pixels" / BLOCK,
)
