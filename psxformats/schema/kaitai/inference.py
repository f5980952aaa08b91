"""Works out the type of every field, and gives generated code names for a schema's objects."""

from __future__ import annotations

from typing import Any

from psxformats.schema.document import Node
from psxformats.schema.kaitai import types
from psxformats.schema.kaitai.expressions import ExpressionCompiler
from psxformats.schema.kaitai.fields import NUMBER_TYPE
from psxformats.schema.kaitai.model import Field, Number, Raw, Reading, Switch, TypeSpec, Use, all_types
from psxformats.schema.kaitai.syntax import Literal, TypeName
from psxformats.schema.kaitai.types import Type

_BUILT_IN = {
    "bool": types.BOOL,
    "b1": types.BOOL,
    "str": types.STR,
    "bytes": types.BYTES,
    "struct": types.STRUCT,
    "io": types.STREAM,
    "any": types.ANY,
}


class Program:
    """A schema with all that it imports."""

    def __init__(self, root: TypeSpec) -> None:
        self.root = root
        self.specs = all_types(root)
        # The globals of all code generated for this schema.
        self.names: dict[str, Any] = {}
        self._field_types: dict[Field, Type | None] = {}
        self._parent_types: dict[TypeSpec, Type] = {}

    def class_name(self, spec: TypeSpec) -> str:
        return f"T{self.specs.index(spec)}_{spec.name}"

    def named_type(self, name: TypeName, scope: TypeSpec, node: Node) -> Type:
        word = "::".join(name.path)
        if word in _BUILT_IN:
            item = _BUILT_IN[word]
        elif NUMBER_TYPE.fullmatch(word):
            item = types.FLOAT if word[0] == "f" else types.INT
        else:
            item = types.struct_of(scope.find_type(name.path, node))
        return types.list_of(item) if name.is_array else item

    def field_type(self, owner: TypeSpec, entry: Field) -> Type:
        if entry not in self._field_types:
            self._field_types[entry] = None
            try:
                item = self.item_type(owner, entry)
            finally:
                del self._field_types[entry]
            self._field_types[entry] = types.list_of(item) if entry.repeat else item
        known = self._field_types[entry]
        if known is None:
            raise entry.node.error(f"'{entry.id}' is defined by itself; state its type with a cast such as .as<u4>")
        return known

    def item_type(self, owner: TypeSpec, entry: Field) -> Type:
        if entry.value:
            plain = ExpressionCompiler(self, owner).infer(entry.value)
        elif entry.declared:
            plain = self.named_type(entry.declared, owner, entry.node)
        else:
            cases = [_reading_type(reading, owner, entry) for reading in entry.readings]
            if isinstance(entry.reading, Switch) and entry.is_delimited and not has_default(entry.reading):
                cases.append(types.BYTES)
            plain = types.common_type(cases)
        if entry.enum is None:
            return plain
        if plain != types.INT:
            raise entry.enum.error(f"only an integer can have an enum; this is {plain}")
        return types.enum_of(owner.find_enum(tuple(entry.enum.text().split("::")), entry.enum))

    def parent_type(self, spec: TypeSpec) -> Type:
        """The type that uses `spec`, if only one does."""
        if spec not in self._parent_types:
            self._parent_types[spec] = types.STRUCT
            users = [
                ExpressionCompiler(self, user).infer(entry.parent) if entry.parent else types.struct_of(user)
                for user in spec.root.with_nested()
                for entry in user.fields
                for reading in entry.readings
                if isinstance(reading, Use) and user.find_type(reading.path, reading.node) is spec
                if not (entry.parent and entry.parent.term == Literal(False))
            ]
            self._parent_types[spec] = types.common_type(users) if users else types.STRUCT
        return self._parent_types[spec]


def has_default(switch: Switch) -> bool:
    return any(case is None for case, _ in switch.cases)


def _reading_type(reading: Reading, owner: TypeSpec, entry: Field) -> Type:
    if isinstance(reading, Number):
        if reading.bits == 1 and entry.enum is None:
            return types.BOOL
        return types.FLOAT if reading.letter == "f" else types.INT
    if isinstance(reading, Raw):
        return types.STR if reading.encoding else types.BYTES
    return types.struct_of(owner.find_type(reading.path, reading.node))
