from construct import Const, GreedyRange, If, Int8ul, Int16ul, Int24ul, Int32ul, OneOf, Struct, Switch, Tell, this

from psxschemas.padding import TrailingFill
from psxschemas.parts import UpTo

_VALUES = {3: Int32ul, 4: Int16ul, 5: Int8ul, 6: Int24ul}

CHUNK = Struct(
    "id" / OneOf(Int8ul, range(1, 9)) * "1 loads data, 2 gives a run address, 3 to 6 set a register, 7 and 8 select.",
    "address" / If(this.id <= 2, Int32ul),
    "len_data" / If(this.id == 1, Int32ul),
    "data" / If(this.id == 1, UpTo(this.len_data)),
    "register" / If(lambda chunk: chunk.id in _VALUES, Int16ul) * "90h is the program counter.",
    "value" / Switch(this.id, _VALUES),
    "workspace" / If(this.id == 7, Int32ul),
    "unit" / If(this.id == 8, Int8ul),
)

LAYOUT = Struct(
    "signature" / Const(b"CPE\1"),
    "chunks" / GreedyRange(CHUNK),
    "end" / UpTo(1) * "The chunk id 0.",
    "ofs_end" / Tell,
    "padding" / TrailingFill(),
)
