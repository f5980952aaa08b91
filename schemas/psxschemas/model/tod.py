from construct import (
    Array,
    Bytes,
    Check,
    Computed,
    Const,
    FixedSized,
    GreedyBytes,
    If,
    Int8ul,
    Int16sl,
    Int16ul,
    Int32sl,
    Int32ul,
    Struct,
    Switch,
    this,
)

from psxschemas.scattered import AsMany, WithGaps

_FLAGS = this._.flags
_IS_RELATIVE = "is_relative" / Computed(_FLAGS & 1 != 0)
_REST = "rest" / GreedyBytes

ATTRIBUTE = Struct(
    "mask" / Int32ul * "The bits that stay as they are.",
    "value" / Int32ul * "Bit 31 hides the object, and bit 30 makes it translucent. The low bits concern its lighting.",
    _REST,
)
COORDINATE = Struct(
    _IS_RELATIVE,
    "rotation" / If(_FLAGS & 2, Int32sl[3]) * "4096 is one degree.",
    "scale" / If(_FLAGS & 4, Int16sl[3]) * "4096 is 1.",
    "padding" / If(_FLAGS & 4, Int16ul),
    "translation" / If(_FLAGS & 8, Int32sl[3]),
    _REST,
)
REFERENCE = Struct("id" / Int16ul, _REST)
MATRIX = Struct("rows" / Int16sl[3][3] * "4096 is 1.", "padding" / Int16ul, "translation" / Int32sl[3], _REST)
LIGHT = Struct(_IS_RELATIVE, "direction" / If(_FLAGS & 2, Int32sl[3]), "color" / If(_FLAGS & 4, Int8ul[3]), _REST)
CAMERA = Struct(
    "is_relative" / Computed(_FLAGS & 2 != 0),
    "position" / If(_FLAGS & 5 == 4, Int32sl[3]),
    "target" / If(_FLAGS & 5 == 4, Int32sl[3]),
    "twist" / If(_FLAGS & 9 == 8, Int32sl),
    "rotation" / If(_FLAGS & 5 == 5, Int32sl[3]),
    "translation" / If(_FLAGS & 9 == 9, Int32sl[3]),
    _REST,
)
_BODIES = {0: ATTRIBUTE, 1: COORDINATE, 2: REFERENCE, 3: REFERENCE, 4: MATRIX, 6: LIGHT, 7: CAMERA}

PACKET = Struct(
    "object" / Int16ul,
    "kind" / Int8ul,
    "type"
    / Computed(this.kind & 15)
    * "0: attribute. 1: coordinate. 2: model. 3: parent. 4: matrix. 6: light. 7: camera. 8: create or kill.",
    "flags" / Computed(this.kind >> 4) * "Which fields the body has. For type 8, 0 creates and 1 kills.",
    "num_words" / Int8ul * "With this header.",
    "body" / FixedSized(this.num_words * 4 - 4, Switch(this.type, _BODIES, Struct(_REST))),
)

FRAME = Struct(
    "num_words" / Int16ul * "With this header.",
    "num_packets" / Int16ul,
    "number" / Int32ul * "Its time. Frames in which nothing changes may be left out.",
    Check(this.num_packets + 2 <= this.num_words),
    "packets" / Array(this.num_packets, PACKET),
    "padding" / Bytes(lambda it: 4 * (it.num_words - 2 - sum(packet.num_words for packet in it.packets))),
)

LAYOUT = WithGaps(
    Struct(
        "signature" / Const(b"\x50"),
        "version" / Int8ul,
        "resolution" / Int16ul * "Sixtieths of a second for each frame. Sony's own files have 0, which counts as 1.",
        "num_frames" / Int32ul,
        "frames" / AsMany(this.num_frames, FRAME),
    )
)
