"""The static types of expressions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from psxformats.schema.kaitai.model import EnumSpec, TypeSpec


@dataclass(frozen=True)
class Type:
    kind: str
    item: Type | None = None
    # None for a structure of unknown type.
    spec: TypeSpec | None = None
    enum: EnumSpec | None = None

    def __str__(self) -> str:
        if self.item:
            return f"list of {self.item}"
        named = self.spec or self.enum
        return f"{self.kind} '{named.name}'" if named else self.kind

    def fits(self, wanted: Type) -> bool:
        if wanted == ANY or DYNAMIC in (self, wanted) or (self, wanted) == (INT, FLOAT):
            return True
        if self.item and wanted.item:
            return self.item.fits(wanted.item)
        return self == wanted or (wanted == STRUCT and self.kind == STRUCT.kind)


INT = Type("integer")
FLOAT = Type("float")
BOOL = Type("boolean")
STR = Type("string")
BYTES = Type("bytes")
STREAM = Type("stream")
STRUCT = Type("structure")
# One of several types, which must be cast before use.
ANY = Type("value of any type")
# Known only when the data is read: the fields of construct and text layouts.
DYNAMIC = Type("value")


def list_of(item: Type) -> Type:
    return Type("list", item=item)


def struct_of(spec: TypeSpec) -> Type:
    return Type(STRUCT.kind, spec=spec)


def enum_of(enum: EnumSpec) -> Type:
    return Type("enum", enum=enum)


def common_type(types: Iterable[Type]) -> Type:
    distinct = set(types)
    if len(distinct) == 1:
        return distinct.pop()
    if DYNAMIC in distinct:
        return DYNAMIC
    if distinct == {INT, FLOAT}:
        return FLOAT
    kinds = {each.kind for each in distinct}
    if kinds == {"list"}:
        return list_of(common_type(each.item for each in distinct if each.item))
    return STRUCT if kinds == {STRUCT.kind} else ANY


@dataclass(frozen=True)
class Typed:
    """Python source for a value, with its type."""

    code: str
    type: Type
    # For compilers that read fields straight from the data: where this value lies.
    place: Any = None
