from construct import Bytes, GreedyBytes, Int32ub, Struct

from psxschemas.parts import FixedText

LAYOUT = Struct(
    "signature" / Bytes(4) * "`VAGp`, or zeros in some games.",
    "version" / Int32ub,
    "reserved" / Bytes(4),
    "len_data" / Int32ub * "Some tools count the header or the first block, and some leave them out.",
    "sample_rate" / Int32ub,
    "settings" / Bytes(12) * "Zero, or in version 2 the volume, pitch and envelope for the sound chip.",
    "name" / FixedText(16),
    "data" / GreedyBytes * "SPU ADPCM. The first block is usually silent.",
)
