from construct import Bytes, Int32ub, Struct, Tell

from psxschemas.audio.shared.score import IS_ENDED, TIMING, Events
from psxschemas.padding import TrailingFill

LAYOUT = Struct(
    "signature" / Bytes(4) * "`pQES`, or `SEQp` from the Macintosh tools.",
    "version" / Int32ub * "Always 1.",
    *TIMING,
    "events" / Events(),
    IS_ENDED,
    "ofs_end" / Tell,
    "padding" / TrailingFill(),
)
