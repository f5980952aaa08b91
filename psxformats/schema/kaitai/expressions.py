"""Type-checks an expression and translates it to Python.

Only checked ids and `repr` of literals reach the output, and an attribute is only taken from a value
whose type declares it, so a schema cannot name anything of Python's.
"""

from __future__ import annotations

import keyword
import math
from typing import TYPE_CHECKING

from psxformats.schema.document import Node, SchemaError, suggestion
from psxformats.schema.kaitai import syntax
from psxformats.schema.kaitai.fields import NUMBER_TYPE
from psxformats.schema.kaitai.model import Field, TypeSpec
from psxformats.schema.kaitai.syntax import Access, Cast, Code, EnumMember, Literal, Name, Operation, SizeOf, Term
from psxformats.schema.kaitai.types import (
    ANY,
    BOOL,
    BYTES,
    DYNAMIC,
    FLOAT,
    INT,
    STR,
    STREAM,
    STRUCT,
    Type,
    Typed,
    common_type,
    enum_of,
    list_of,
    struct_of,
)

if TYPE_CHECKING:
    from psxformats.schema.kaitai.inference import Program

# For each kind of value and method: argument types, result (None for the item type), Python.
Method = tuple[tuple[Type, ...], Type | None, str]
_SEQUENCE_METHODS: dict[str, list[Method]] = {
    "size": [((), INT, "len({0})")],
    "first": [((), None, "{0}[0]")],
    "last": [((), None, "{0}[-1]")],
    "min": [((), None, "min({0})")],
    "max": [((), None, "max({0})")],
}
METHODS: dict[str, dict[str, list[Method]]] = {
    INT.kind: {"to_s": [((), STR, "str(int({0}))")]},
    FLOAT.kind: {"to_i": [((), INT, "int({0})")]},
    BOOL.kind: {"to_i": [((), INT, "int({0})")]},
    "enum": {"to_i": [((), INT, "int({0})")]},
    STR.kind: {
        "length": [((), INT, "len({0})")],
        "reverse": [((), STR, "{0}[::-1]")],
        "to_i": [((), INT, "int({0})"), ((INT,), INT, "int({0}, {1})")],
        "substring": [((INT, INT), STR, "{0}[{1}:{2}]")],
    },
    BYTES.kind: _SEQUENCE_METHODS | {"length": [((), INT, "len({0})")], "to_s": [((STR,), STR, "decode({0}, {1})")]},
    "list": _SEQUENCE_METHODS,
    STREAM.kind: {
        "size": [((), INT, "{0}.size()")],
        "pos": [((), INT, "{0}.pos()")],
        "eof": [((), BOOL, "{0}.is_eof()")],
    },
}
_LITERAL_TYPES = {bool: BOOL, int: INT, float: FLOAT, str: STR}


def attribute(owner: str, name: str) -> str:
    return f"getattr({owner}, {name!r})" if keyword.iskeyword(name) else f"{owner}.{name}"


class ExpressionCompiler:
    """Compiles expressions as the type `scope` sees them. `variables` are further names, such as `_index`."""

    def __init__(self, program: Program, scope: TypeSpec, variables: dict[str, Typed] | None = None) -> None:
        self.program, self.scope = program, scope
        self.variables = variables or {}
        self.this = Typed("self", struct_of(scope))
        self.node: Node = scope.node

    def compile(self, code: Code, *wanted: Type) -> Typed:
        self.node = code.node
        try:
            return self.expect(code.term, *wanted) if wanted else self.term(code.term)
        except RecursionError:
            raise code.node.error("the expression is nested too deeply") from None

    def infer(self, code: Code) -> Type:
        """The type alone. A cast settles it at once, which lets a value refer to itself."""
        if isinstance(code.term, Cast):
            return self.program.named_type(code.term.to, self.scope, code.node)
        return self.compile(code).type

    def error(self, cause: str) -> SchemaError:
        return self.node.error(cause)

    def expect(self, term: Term, *wanted: Type) -> Typed:
        return self.checked(self.term(term), *wanted)

    def checked(self, value: Typed, *wanted: Type) -> Typed:
        if not any(value.type.fits(each) for each in wanted):
            raise self.error(f"expected {' or '.join(map(str, wanted))}, found {value.type}")
        return value

    def term(self, term: Term) -> Typed:
        match term:
            case Literal(value):
                if isinstance(value, float) and math.isinf(value):
                    raise self.error("the number is too large")
                return Typed(f"({value!r})", _LITERAL_TYPES[type(value)])
            case Name(name):
                return self.name(name)
            case Access():
                return self.access(term)
            case EnumMember(path):
                return self._enum_member(path)
            case Cast():
                return self.cast(term)
            case SizeOf(name, in_bits):
                return self._size(self._type_bits(name), in_bits)
            case Operation():
                return self.operation(term)

    def name(self, name: str) -> Typed:
        return self.variables.get(name) or self.member(self.this, name)

    def access(self, term: Access) -> Typed:
        if term.owner is None:
            raise self.error(f"there is no function '{term.name}'; only cards have functions")
        if term.name == "_sizeof" and (bits := self._field_bits(term.owner)):
            return self._size(bits[0])
        owner = self.term(term.owner)
        if owner.type.kind == STRUCT.kind and not term.arguments:
            return self.member(owner, term.name)
        return self.method(owner, term.name, term.arguments)

    def member(self, owner: Typed, name: str) -> Typed:
        spec = owner.type.spec
        if name == "_io":
            return Typed(f"{owner.code}._io", STREAM)
        if name == "_parent":
            return Typed(f"{owner.code}._parent", self.program.parent_type(spec) if spec else STRUCT)
        if spec is None:
            raise self.error(f"'{name}' is asked of a structure whose type is not known; cast it with .as<type>")
        if name == "_root":
            return Typed(f"{owner.code}._root", struct_of(spec.root))
        if name == "_sizeof":
            return self._size(spec.fixed_bits())
        entry = spec.field_named(name)
        if entry is None:
            choices = [*(each.id for each in spec.fields), *self.variables]
            raise self.error(f"'{spec.name}' has no field '{name}'{suggestion(name, choices)}")
        return self.field(owner, spec, entry)

    def field(self, owner: Typed, spec: TypeSpec, entry: Field) -> Typed:
        return Typed(attribute(owner.code, entry.id), self.program.field_type(spec, entry))

    def methods(self, kind: str) -> dict[str, list[Method]]:
        return METHODS.get(kind, {})

    def method(self, owner: Typed, name: str, arguments: tuple[Term, ...]) -> Typed:
        known = self.methods(owner.type.kind)
        if name not in known:
            raise self.error(f"{owner.type} has no '{name}'{suggestion(name, known)}")
        if (owner.type, name) == (BYTES, "to_s") and not all(isinstance(each, Literal) for each in arguments):
            raise self.error("the encoding of 'to_s' must be written out as a string")
        for parameters, result, template in known[name]:
            if len(parameters) == len(arguments):
                codes = [self.expect(*pair).code for pair in zip(arguments, parameters, strict=True)]
                return Typed(template.format(owner.code, *codes), result or owner.type.item or INT)
        raise self.error(f"'{name}' takes ({', '.join(map(str, known[name][-1][0]))})")

    def _enum_member(self, path: tuple[str, ...]) -> Typed:
        enum = self.scope.find_enum(path[:-1], self.node)
        values = {name: value for value, name in enum.names.items()}
        if path[-1] not in values:
            raise self.error(f"the enum '{enum.name}' has no '{path[-1]}'{suggestion(path[-1], values)}")
        return Typed(f"({values[path[-1]]})", enum_of(enum))

    def cast(self, term: Cast) -> Typed:
        wanted = self.program.named_type(term.to, self.scope, self.node)
        if isinstance(term.value, Operation) and term.value.operator == "list" and (wanted.item or wanted == BYTES):
            items = ", ".join(self.expect(item, wanted.item or INT).code for item in term.value.operands)
            return Typed(f"[{items}]" if wanted.item else f"bytes([{items}])", wanted)
        value = self.term(term.value)
        if value.type != DYNAMIC and value.type.fits(wanted):
            return Typed(value.code, wanted, value.place)
        # Checked when the data is read: an unchecked cast would reach the attributes of any Python object.
        item = wanted.item or wanted
        kind = self.program.class_name(item.spec) if item.spec else f"PYTHON_TYPES[{item.kind!r}]"
        return Typed(f"{'cast_items' if wanted.item else 'cast'}({value.code}, {kind})", wanted)

    def _type_bits(self, name: syntax.TypeName) -> int | None:
        word = name.path[0]
        if NUMBER_TYPE.fullmatch(word):
            return int(word[1:].rstrip("lbe")) * (1 if word[0] == "b" else 8)
        return self.scope.find_type(name.path, self.node).fixed_bits()

    def _field_bits(self, term: Term) -> tuple[int | None] | None:
        """If `term` names a field that is read, its size where that is fixed."""
        if isinstance(term, Name):
            spec, name = self.this.type.spec, term.id
        elif isinstance(term, Access) and term.owner:
            spec, name = self.term(term.owner).type.spec, term.name
        else:
            return None
        entry = spec.field_named(name) if spec else None
        return (spec.field_bits(entry),) if spec and entry and not entry.value else None

    def _size(self, bits: int | None, in_bits: bool = False) -> Typed:
        if bits is None:
            raise self.error("this has no fixed size")
        return Typed(f"({bits if in_bits else -(-bits // 8)})", INT)

    def operation(self, term: Operation) -> Typed:
        operator = term.operator
        if operator == "list" and term.operands and all(map(_is_byte, term.operands)):
            return Typed(repr(bytes(each.value for each in term.operands)), BYTES)  # type: ignore[union-attr, misc]
        values = [self.term(operand) for operand in term.operands]
        if operator == "list":
            item = common_type(value.type for value in values) if values else ANY
            return Typed(f"[{', '.join(value.code for value in values)}]", list_of(item))
        if operator == "format":
            parts = [f"str({self.checked(value, STR, FLOAT).code})" for value in values]
            return Typed(f"''.join([{', '.join(parts)}])", STR)
        if operator == "[]":
            return self.subscript(values[0], self.checked(values[1], INT))
        if operator == "?:":
            return self.choice(self.checked(values[0], BOOL), values[1], values[2])
        if operator in ("and", "or", "not"):
            return self.logic(operator, [self.checked(value, BOOL).code for value in values])
        if operator in syntax.COMPARISONS:
            return self.comparison(operator, *values)
        return self.arithmetic(operator, values)

    def subscript(self, owner: Typed, index: Typed) -> Typed:
        self.checked(owner, list_of(ANY), BYTES)
        return Typed(f"{owner.code}[{index.code}]", owner.type.item or (INT if owner.type == BYTES else DYNAMIC))

    def choice(self, condition: Typed, chosen: Typed, other: Typed) -> Typed:
        return Typed(f"({chosen.code} if {condition.code} else {other.code})", common_type([chosen.type, other.type]))

    def logic(self, operator: str, codes: list[str]) -> Typed:
        return Typed(f"(not {codes[0]})" if operator == "not" else f"({codes[0]} {operator} {codes[1]})", BOOL)

    def comparison(self, operator: str, left: Typed, right: Typed) -> Typed:
        common = common_type([left.type, right.type])
        ordered = common in (INT, FLOAT, STR, BYTES, DYNAMIC)
        if not (ordered or common == BOOL or common.enum):
            raise self.error(f"cannot compare {left.type} with {right.type}")
        if not ordered and operator not in ("==", "!="):
            raise self.error(f"{common} can only be compared by == and !=")
        return Typed(f"({left.code} {operator} {right.code})", BOOL)

    def arithmetic(self, operator: str, values: list[Typed]) -> Typed:
        if operator == "+" and all(value.type == STR for value in values):
            return Typed(f"({values[0].code} + {values[1].code})", STR)
        operand = FLOAT if operator in "+-*/" else INT
        result = common_type(self.checked(value, operand).type for value in values)
        codes = [value.code for value in values]
        if len(codes) == 1:
            return Typed(f"({operator}{codes[0]})", result)
        if operator == "<<" and not (len(codes[1]) <= 4 and codes[1].strip("()").isdigit()):
            return Typed(f"shift_left({codes[0]}, {codes[1]})", INT)
        return Typed(f"({codes[0]} {'//' if (operator, result) == ('/', INT) else operator} {codes[1]})", result)


def _is_byte(term: Term) -> bool:
    return isinstance(term, Literal) and type(term.value) is int and term.value < 256
