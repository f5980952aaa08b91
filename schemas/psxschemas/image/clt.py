from construct import Int32ul, Struct

from psxschemas.graphics import BLOCK

LAYOUT = Struct(
    "id" / Int32ul * "12h by Sony's manual, 11h in games, and 10h in Secret of Mana.",
    "flags" / Int32ul * "2, for 16-bit colours. Some files have a TIM's flags, 8 or 9.",
    "clut" / BLOCK,
)
