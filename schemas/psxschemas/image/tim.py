from construct import Computed, Const, If, Int32ul, Struct, this

from psxschemas.graphics import BLOCK

LAYOUT = Struct(
    "signature" / Const(b"\x10\0\0\0"),
    "flags" / Int32ul * "The upper 28 bits should be zero, but hold junk in some files.",
    "type" / Computed(this.flags & 7) * "0 to 3: 4, 8, 16 or 24 bits. 4: mixed, shown as 16. 5: 8 bits (NFL Blitz).",
    "has_clut" / Computed(this.flags & 8 != 0),
    "clut" / If(this.has_clut, BLOCK) * "The palettes.",
    "pixels" / BLOCK,
)
