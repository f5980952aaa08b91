from construct import Bytes, Computed, Const, Int32ul, Struct, this

from psxschemas.padding import TrailingFill
from psxschemas.parts import FixedText, UpTo

_REGIONS = ("Japan", "Europe", "North America")

LAYOUT = Struct(
    "signature" / Const(b"PS-X EXE"),
    "unused" / Bytes(8),
    "pc" / Int32ul * "Where execution starts.",
    "gp" / Int32ul * "The first value of register 28.",
    "load_address" / Int32ul,
    "len_code" / Int32ul * "A multiple of 800h, without this header.",
    "data_address" / Int32ul,
    "len_data" / Int32ul,
    "bss_address" / Int32ul * "The start of memory to fill with zeros.",
    "len_bss" / Int32ul,
    "stack_base" / Int32ul * "Zero keeps the caller's stack.",
    "stack_offset" / Int32ul * "Added to the base.",
    "saved_registers" / Bytes(20) * "Zero in the file; the BIOS keeps the caller's registers here.",
    "marker" / FixedText(0x800 - 0x4C) * "Names the region. The BIOS does not check it.",
    "region" / Computed(lambda exe: next((region for region in _REGIONS if region in exe.marker), None)),
    "code" / UpTo(this.len_code),
    "padding" / TrailingFill(),
)
