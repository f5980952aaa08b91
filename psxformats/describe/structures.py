"""A layout as tables, whichever language it is written in."""

from __future__ import annotations

from dataclasses import dataclass, field

from psxformats.schema.cards.located import field_offsets
from psxformats.schema.kaitai.model import Field, Number, Raw, Reading, Switch, TypeSpec, is_bit_field
from psxformats.schema.kaitai.syntax import Code


@dataclass(frozen=True)
class Row:
    offset: str
    size: str
    type: str
    name: str
    meaning: str


@dataclass
class Structure:
    name: str
    doc: str = ""
    rows: list[Row] = field(default_factory=list)


@dataclass
class Enumeration:
    name: str
    # Value, name and meaning.
    rows: list[tuple[str, str, str]]


Tables = tuple[list[Structure], list[Enumeration]]


def offset_text(bits: int | None, is_bits: bool = False) -> str:
    return "" if bits is None else f"{bits // 8:#x}" + (f".{bits % 8}" if is_bits else "")


def size_text(bits: int, is_bits: bool = False) -> str:
    return f"{bits} bit{'s' * (bits != 1)}" if is_bits else str(bits // 8)


def kaitai_tables(specs: list[TypeSpec]) -> Tables:
    structures = []
    for spec in specs:
        offsets = field_offsets(spec)
        rows = [_row(spec, entry, offsets.get(entry)) for entry in spec.fields]
        structures += [Structure(spec.name, spec.doc if spec is not specs[0] else "", rows)] if rows else []
    enums = [
        Enumeration(enum.name, [(f"{value:#x}", name, enum.docs.get(value, "")) for value, name in enum.names.items()])
        for spec in specs
        for enum in spec.enums.values()
    ]
    return structures, enums


def _written(code: Code) -> str:
    return " ".join(str(code.node.value).split())


def _row(spec: TypeSpec, entry: Field, offset: int | None) -> Row:
    notes = [" ".join(entry.doc.split())]
    if entry.contents is not None:
        notes.append(f"Always {signature_text(entry.contents)}.")
    if entry.condition:
        notes.append(f"Only if {_written(entry.condition)}.")
    if entry.repeat == "until" and entry.repeat_code:
        notes.append(f"Repeats until {_written(entry.repeat_code)}.")
    if entry.process:
        notes.append(f"Passes through {entry.process[0]}.")
    meaning = " ".join(filter(None, notes))
    if entry.value:
        return Row("", "", f"= {_written(entry.value)}", entry.id, meaning)
    if entry.declared:
        return Row("", "", "parameter", entry.id, meaning)
    bits = spec.field_bits(entry) or (None if entry.repeat else spec.item_bits(entry))
    stated = _written(entry.size) if entry.size and not entry.repeat else ""
    size = (
        size_text(bits, is_bit_field(entry))
        if bits
        else "the rest"
        if entry.size_eos or entry.repeat == "eos"
        else stated
    )
    where = _written(entry.pos) if entry.pos else offset_text(offset, is_bit_field(entry))
    return Row(where, size, _type(entry), entry.id, meaning)


def _type(entry: Field) -> str:
    if isinstance(entry.reading, Switch):
        cases = ", ".join(dict.fromkeys(_reading(case) for case in entry.readings))
        text = f"by {_written(entry.reading.on)}: {cases}"
    else:
        text = _reading(entry.reading) + (f" ({entry.enum.text()})" if entry.enum else "")
    count = _written(entry.repeat_code) if entry.repeat == "expr" and entry.repeat_code else ""
    return f"{text}[{count}]" if entry.repeat else text


def _reading(reading: Reading) -> str:
    if isinstance(reading, Number):
        return (
            f"b{reading.bits}"
            if reading.letter == "b"
            else f"{reading.letter}{reading.bits // 8}{reading.endian or ''}"
        )
    if isinstance(reading, Raw):
        return "bytes" if reading.encoding is None else "strz" if reading.zero_ended else "str"
    return "::".join(reading.path)


def signature_text(signature: bytes) -> str:
    text = signature.decode("latin-1")
    return f'"{text}"' if text.isascii() and text.isprintable() else signature.hex(" ").upper()
