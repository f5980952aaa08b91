"""A `.ksy` file after loading: its types, fields and enums."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from psxformats.schema.document import Node, suggestion
from psxformats.schema.kaitai.syntax import Code, Literal, TypeName


@dataclass(frozen=True)
class Number:
    """`u2`, `s4be`, `f8`, or the bit field `b12`."""

    letter: str
    bits: int
    # "le" or "be"; None for one byte, or where the data decides.
    endian: str | None


@dataclass(frozen=True)
class Raw:
    """Bytes, or with an encoding text."""

    encoding: str | None = None
    zero_ended: bool = False


@dataclass(frozen=True)
class Use:
    """A structure, by the name of its type."""

    path: tuple[str, ...]
    arguments: tuple[Code, ...]
    node: Node


Reading = Number | Raw | Use


@dataclass(frozen=True)
class Switch:
    on: Code
    # The default case has no expression, and comes last.
    cases: tuple[tuple[Code | None, Reading], ...]


@dataclass(eq=False)
class Field:
    """An entry of `seq`, `instances` or `params`."""

    id: str
    node: Node
    doc: str = ""
    reading: Reading | Switch = Raw()
    declared: TypeName | None = None
    value: Code | None = None
    condition: Code | None = None
    pos: Code | None = None
    io: Code | None = None
    size: Code | None = None
    size_eos: bool = False
    terminator: bytes | None = None
    consume: bool = True
    include: bool = False
    eos_error: bool = True
    pad_right: int | None = None
    contents: bytes | None = None
    enum: Node | None = None
    process: tuple[str, tuple[Code, ...]] | None = None
    parent: Code | None = None
    repeat: str | None = None
    # The count for `repeat: expr`, the condition for `repeat: until`.
    repeat_code: Code | None = None
    # Each rule is a key of `valid` with its expressions.
    valid: tuple[tuple[str, tuple[Code, ...]], ...] = ()

    @property
    def readings(self) -> list[Reading]:
        return [case for _, case in self.reading.cases] if isinstance(self.reading, Switch) else [self.reading]

    @property
    def is_delimited(self) -> bool:
        return self.size is not None or self.size_eos or self.terminator is not None

    @property
    def is_altered(self) -> bool:
        """Whether its value is anything but the very bytes that it occupies."""
        return self.terminator is not None or self.pad_right is not None or self.process is not None


@dataclass(eq=False)
class EnumSpec:
    name: str
    names: dict[int, str]
    docs: dict[int, str]


@dataclass(eq=False)
class TypeSpec:
    name: str
    node: Node
    # The type that it is declared in.
    outer: TypeSpec | None
    doc: str = ""
    endian: str | None = None
    endian_switch: tuple[Code, tuple[tuple[Code | None, str], ...]] | None = None
    bit_endian: str = "be"
    encoding: str | None = None
    to_string: Code | None = None
    params: list[Field] = field(default_factory=list)
    seq: list[Field] = field(default_factory=list)
    instances: list[Field] = field(default_factory=list)
    types: dict[str, TypeSpec] = field(default_factory=dict)
    enums: dict[str, EnumSpec] = field(default_factory=dict)
    imports: dict[str, TypeSpec] = field(default_factory=dict)

    @property
    def root(self) -> TypeSpec:
        return self.outer.root if self.outer else self

    @property
    def fields(self) -> list[Field]:
        return [*self.params, *self.seq, *self.instances]

    def field_named(self, name: str) -> Field | None:
        return next((candidate for candidate in self.fields if candidate.id == name), None)

    def with_nested(self) -> Iterator[TypeSpec]:
        yield self
        for nested in self.types.values():
            yield from nested.with_nested()

    def _scopes(self) -> Iterator[TypeSpec]:
        yield self
        if self.outer:
            yield from self.outer._scopes()

    def find_type(self, path: tuple[str, ...], node: Node) -> TypeSpec:
        found = self
        for name in path:
            visible = found._visible_types
            if name not in visible:
                raise node.error(f"there is no type '{name}'{suggestion(name, visible)}")
            found = visible[name]
        return found

    @property
    def _visible_types(self) -> dict[str, TypeSpec]:
        return (self.outer._visible_types if self.outer else self.imports) | {self.name: self} | self.types

    def find_enum(self, path: tuple[str, ...], node: Node) -> EnumSpec:
        scopes = [self.find_type(path[:-1], node)] if len(path) > 1 else list(self._scopes())
        visible = {name: enum for scope in reversed(scopes) for name, enum in scope.enums.items()}
        if path[-1] not in visible:
            raise node.error(f"there is no enum '{path[-1]}'{suggestion(path[-1], visible)}")
        return visible[path[-1]]

    @property
    def data_decides_endian(self) -> bool:
        return self.endian is None and any(scope.endian_switch for scope in self._scopes())

    def fixed_bits(self, _within: tuple[TypeSpec, ...] = ()) -> int | None:
        """The size of `seq`, if it is the same for all data."""
        if self in _within:
            return None
        total = 0
        for entry in self.seq:
            bits = self.field_bits(entry, (*_within, self))
            if bits is None:
                return None
            total += bits if is_bit_field(entry) else -total % 8 + bits
        return total

    def field_bits(self, entry: Field, _within: tuple[TypeSpec, ...] = ()) -> int | None:
        bits = self.item_bits(entry, _within)
        count = 1 if entry.repeat is None else constant(entry.repeat_code) if entry.repeat == "expr" else None
        return None if bits is None or count is None or entry.condition else bits * count

    def item_bits(self, entry: Field, _within: tuple[TypeSpec, ...] = ()) -> int | None:
        """The size of one item of a field, if it is the same for all data."""
        if isinstance(entry.reading, Number):
            return entry.reading.bits
        if entry.contents is not None:
            return len(entry.contents) * 8
        if entry.is_delimited:
            size = constant(entry.size)
            return None if size is None else size * 8
        if isinstance(entry.reading, Use):
            return self.find_type(entry.reading.path, entry.reading.node).fixed_bits(_within)
        return None


def is_bit_field(entry: Field) -> bool:
    return isinstance(entry.reading, Number) and entry.reading.letter == "b"


def constant(code: Code | None) -> int | None:
    return code.term.value if code and isinstance(code.term, Literal) and type(code.term.value) is int else None


def all_types(root: TypeSpec) -> list[TypeSpec]:
    """Every type of a schema and of all that it imports."""
    roots = [root]
    for known in roots:
        roots += [imported for imported in known.imports.values() if imported not in roots]
    return [spec for known in roots for spec in known.with_nested()]
