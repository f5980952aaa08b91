"""Writes plain structures by their `.ksy` layout, so that code which makes files need not repeat it."""

from collections.abc import Mapping
from typing import Any

from psxformats.schema.kaitai.model import Field, Number, Raw, TypeSpec, Use, constant, is_bit_field


def pack(spec: TypeSpec, values: Mapping[str, Any]) -> bytes:
    """A field that is left out is zero, or absent if it has an `if`. No expression is worked out."""
    unknown = set(values) - {entry.id for entry in spec.seq}
    if unknown:
        raise KeyError(f"'{spec.name}' has no field {unknown}")
    packed, bits, bit_count = b"", 0, 0
    for entry in spec.seq:
        if entry.condition and entry.id not in values:
            continue
        if is_bit_field(entry) and isinstance(entry.reading, Number):
            value, is_big = int(values.get(entry.id, 0)), entry.reading.endian == "be"
            bits = bits << entry.reading.bits | value if is_big else bits | value << bit_count
            bit_count += entry.reading.bits
            if bit_count % 8 == 0:
                packed += bits.to_bytes(bit_count // 8, "big" if is_big else "little")
                bits = bit_count = 0
        elif entry.repeat:
            items = values.get(entry.id, [None] * (constant(entry.repeat_code) or 0))
            packed += b"".join(_item(spec, entry, item) for item in items)
        else:
            packed += _item(spec, entry, values.get(entry.id))
    return packed


def _item(spec: TypeSpec, entry: Field, value: Any) -> bytes:
    reading = entry.reading
    if entry.contents is not None:
        return entry.contents
    if isinstance(reading, Number):
        order = "big" if reading.endian == "be" else "little"
        return int(value or 0).to_bytes(reading.bits // 8, order, signed=reading.letter == "s")  # type: ignore[arg-type]
    if isinstance(reading, Use) and not isinstance(value, bytes):
        value = pack(spec.find_type(reading.path, reading.node), value or {})
    elif isinstance(reading, Raw) and isinstance(value, str):
        value = value.encode(reading.encoding or "ascii")
    return bytes(value or b"").ljust(constant(entry.size) or 0, bytes([entry.pad_right or 0]))
