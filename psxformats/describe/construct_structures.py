"""A construct layout as tables."""

from __future__ import annotations

import contextlib
import re
from types import ModuleType
from typing import Any

import construct

from psxformats.describe.structures import Enumeration, Row, Structure, Tables, offset_text, signature_text, size_text

_NUMBERS = dict(zip("BHLQbhlqefd", ("u1", "u2", "u4", "u8", "s1", "s2", "s4", "s8", "f2", "f4", "f8"), strict=True))
_BYTES = {"Bytes": "bytes", "GreedyBytes": "bytes", "UpTo": "bytes", "FixedText": "strz", "StringEncoded": "str"}


def construct_tables(name: str, module: ModuleType) -> Tables:
    """A structure is called after the constant that holds it, or else after its first field."""
    constants = {id(value): key.strip("_").lower() for key, value in vars(module).items() if key != "LAYOUT"}
    tables = _Tables(constants)
    tables.type_of(module.LAYOUT, name, False, [])
    return list(tables.structures.values()), tables.enums


def _expression(value: Any) -> str:
    """A `this` expression can be shown; a function cannot."""
    if callable(value) and not isinstance(value, construct.expr.ExprMixin):
        return ""
    text = re.sub(r"this|\['(\w+)'\]", lambda match: f".{match[1]}" if match[1] else "", repr(value))
    return re.sub(r"(?<![\w\]])\.", "", text).replace("_.", "_parent.")


class _Tables:
    def __init__(self, constants: dict[int, str]) -> None:
        self._constants = constants
        self.structures: dict[int, Structure] = {}
        self.enums: list[Enumeration] = []

    def _structure(self, layout: Any, name: str, in_bits: bool) -> str:
        if id(layout) not in self.structures:
            name = self._constants.get(id(layout), name)
            taken = sum(each.name.rstrip("_0123456789") == name for each in self.structures.values())
            structure = self.structures[id(layout)] = Structure(f"{name}_{taken + 1}" if taken else name)
            offset: int | None = 0
            for part in layout.subcons:
                bits = None
                with contextlib.suppress(construct.ConstructError, KeyError, AttributeError, TypeError):
                    bits = part.sizeof() * (1 if in_bits else 8)
                notes = [" ".join(part.docs.split())]
                kind = self.type_of(part, part.name or "part", in_bits, notes)
                place = (
                    ("", "") if bits == 0 else (offset_text(offset, in_bits), size_text(bits, in_bits) if bits else "")
                )
                if part.name or bits != 0:
                    structure.rows.append(Row(*place, kind, part.name or "", " ".join(filter(None, notes))))
                offset = None if offset is None or bits is None else offset + bits
        return self.structures[id(layout)].name

    def type_of(self, part: Any, name: str, in_bits: bool, notes: list[str]) -> str:
        def inner(of: Any, bits: bool = in_bits) -> str:
            return self.type_of(of, name, bits, notes)

        if isinstance(part, construct.Struct | construct.Sequence):
            return self._structure(part, name, in_bits)
        if isinstance(part, construct.FormatField):
            return _NUMBERS[part.fmtstr[1]] + ("" if part.length == 1 else "be" if part.fmtstr[0] == ">" else "le")
        if isinstance(part, construct.BitsInteger | construct.BytesInteger):
            return f"{'b' if isinstance(part, construct.BitsInteger) else 'u'}{part.length}"
        if isinstance(part, construct.Computed):
            return f"= {_expression(part.func)}" if _expression(part.func) else "worked out"
        if isinstance(part, construct.IfThenElse):
            notes.append(
                f"Only if {_expression(part.condfunc)}." if _expression(part.condfunc) else "Not always there."
            )
            return " or ".join(inner(each) for each in (part.thensubcon, part.elsesubcon) if each is not construct.Pass)
        if isinstance(part, construct.Switch):
            cases = (self.type_of(each, f"{name}_{case}", in_bits, notes) for case, each in part.cases.items())
            return f"by {_expression(part.keyfunc) or 'case'}: {', '.join(dict.fromkeys(cases))}"
        if isinstance(part, construct.Array | construct.GreedyRange | construct.RepeatUntil):
            return f"{inner(part.subcon)}[{_expression(part.count) if hasattr(part, 'count') else ''}]"
        if isinstance(part, construct.Enum | construct.FlagsEnum):
            values = part.flags if isinstance(part, construct.FlagsEnum) else part.encmapping
            self.enums.append(Enumeration(name, [(f"{value:#x}", str(label), "") for label, value in values.items()]))
            return f"{inner(part.subcon)} ({name})"
        if isinstance(part, construct.Const):
            notes.append(f"Always {signature_text(part.value) if isinstance(part.value, bytes) else part.value}.")
        if type(part).__name__ in _BYTES:
            length = getattr(part, "size", getattr(part, "length", 0))
            notes += [f"Its size is {_expression(length)}."] if callable(length) and _expression(length) else []
            return _BYTES[type(part).__name__]
        if hasattr(part, "subcon"):
            return inner(part.subcon, in_bits or isinstance(part, construct.Transformed | construct.Restreamed))
        return "b1" if part is construct.Flag and in_bits else type(part).__name__.lower()
