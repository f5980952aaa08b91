from construct import Struct

from psxschemas.audio.shared.bank_header import FIELDS
from psxschemas.padding import TrailingFill

LAYOUT = Struct(*FIELDS, "padding" / TrailingFill())
