from construct import Computed, Int32ul, Struct, this

from psxschemas.graphics import BLOCK

LAYOUT = Struct(
    "id" / Int32ul * "11h by Sony's manual, and 12h in games.",
    "flags" / Int32ul,
    "type" / Computed(this.flags & 7) * "As in a TIM.",
    "pixels" / BLOCK,
)
