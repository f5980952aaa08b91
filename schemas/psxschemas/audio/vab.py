from construct import Struct

from psxschemas.audio.shared.bank_header import FIELDS
from psxschemas.padding import TrailingFill
from psxschemas.parts import UpTo

LAYOUT = Struct(
    *FIELDS,
    "data" / UpTo(lambda bank: max(bank.len_samples, min(bank.len_file - bank.len_header, 1 << 23))) * "SPU ADPCM.",
    "padding" / TrailingFill(),
)
