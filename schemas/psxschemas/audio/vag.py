from typing import Any

from construct import Bytes, Computed, IfThenElse, Int32ub, Int32ul, Peek, Pointer, Struct, this

from psxschemas.parts import FixedText, UpTo

_NUMBER = IfThenElse(this.version == 0x40000000, Int32ul, Int32ub)
_HEVAG_VERSIONS = (0x20001, 0x30000)
_TURNS = (0x1000, 0x6000)


def _channels(vag: Any) -> int:
    is_stated = vag.version in (3, *_HEVAG_VERSIONS) and vag.settings[8:] == b"\0\0\2\0"
    return 2 if is_stated else 1


def _second_header(vag: Any) -> int | None:
    found = zip(_TURNS, (vag.get("_at_1000"), vag.get("_at_6000")), strict=True)
    return next((turn for turn, mark in found if mark == b"VAGp" and vag.len_data > turn), None)


LAYOUT = Struct(
    "signature" / Bytes(4) * "`VAGp`, or zeros in some games.",
    "version" / Int32ub * "With 40000000h, the next two numbers are little-endian.",
    "reserved" / Bytes(4),
    "len_data" / _NUMBER * "For one channel. Some tools count the header, and some leave out the first block.",
    "sample_rate" / _NUMBER,
    "settings" / Bytes(12) * "Zero; or in version 2 the chip's volumes, pitch and envelope; or a channel count at 1Eh.",
    "name" / FixedText(16),
    "is_hevag" / Computed(lambda vag: vag.version in _HEVAG_VERSIONS) * "The coding of later consoles.",
    "num_channels" / Computed(_channels),
    "_at_1000" / Peek(Pointer(_TURNS[0], Bytes(4))),
    "_at_6000" / Peek(Pointer(_TURNS[1], Bytes(4))),
    "ofs_second_header" / Computed(_second_header) * "Where a right channel starts, and so the interleave.",
    "data" / UpTo(2 * (this.len_data + _TURNS[1])) * "SPU ADPCM, as far as two padded channels could reach.",
    "is_labelled_stereo" / Computed(lambda vag: vag.data[:6].upper() == b"STEREO") * "The word takes the first block.",
)
