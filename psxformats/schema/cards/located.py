"""Compiles expressions to read their fields straight from the data, with no parse.

Detection uses this to rule a format out before its schema is loaded, and to test thousands of sectors
at once. It works where a field's offset follows from the schema alone or from other such fields.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

from psxformats.schema.cards.compiler import CardCompiler
from psxformats.schema.cards.scope import subheader_layout
from psxformats.schema.document import SchemaError
from psxformats.schema.kaitai.model import Field, Number, Raw, TypeSpec, Use, constant, is_bit_field
from psxformats.schema.kaitai.syntax import Access, Cast, Code, Term, conjuncts
from psxformats.schema.kaitai.types import BOOL, BYTES, INT, STR, STREAM, Type, Typed, struct_of
from psxformats.schema.layouts import KaitaiLayout, Layout
from psxformats.sources.sectors import SUBHEADER_SIZE

STRONG_SIGNATURE = 3
_ITEMS_PROBED = 3
_PLAIN_FUNCTIONS = {"align": "(-(-{0} // {1}) * {1})", "printable": "printable({0})"}


class NotLocatedError(SchemaError):
    """Only a parse can find this value."""


@dataclass(frozen=True)
class Place:
    # Python source for the byte offset of a structure or list, and of the stream that it lies in.
    offset: str
    stream: str = "0"
    parent: Typed | None = None
    # For a list: its field, and the structure that holds it.
    entry: Field | None = None


def field_offsets(spec: TypeSpec) -> dict[Field, int]:
    """The offset in bits of each field of `seq` that has a fixed one."""
    offsets, position = {}, 0
    for entry in spec.seq:
        position += 0 if is_bit_field(entry) else -position % 8
        offsets[entry] = position
        bits = spec.field_bits(entry)
        if bits is None:
            break
        position += bits
    return offsets


class LocatedCompiler(CardCompiler):
    """The code that it writes reads through `d`, a `Head` or `Columns`."""

    def __init__(self, layout: Layout) -> None:
        super().__init__(layout)
        self.this = Typed("", struct_of(layout.spec), Place("0"))
        self.variables = {}

    def refuse(self, what: str) -> NotLocatedError:
        return NotLocatedError(f"{what} cannot be read without a parse", self.node.file, f"line {self.node.line}")

    def name(self, name: str) -> Typed:
        if not isinstance(self.layout, KaitaiLayout):
            raise self.refuse(f"'{name}'")
        if name in self.variables:
            return self.variables[name]
        return self.member(self.this, name)

    def member(self, owner: Typed, name: str) -> Typed:
        place, spec = owner.place, owner.type.spec
        if place and spec and (name == "_sizeof" or spec.field_named(name)):
            return super().member(owner, name)
        if place and name == "_parent" and place.parent:
            return place.parent  # type: ignore[no-any-return]
        if place and name == "_root" and spec and spec.root is self.layout.spec:
            return Typed("", struct_of(spec.root), Place("0"))
        if place and name == "_io" and place.stream == "0":
            return Typed("", STREAM, place)
        raise self.refuse(f"'{name}'")

    def _within(self, owner: Typed, code: Code) -> Typed:
        outside = self.this, self.scope, self.variables
        self.this, self.scope, self.variables = owner, owner.type.spec or self.scope, {}
        try:
            return self.term(code.term)
        finally:
            self.this, self.scope, self.variables = outside

    def field(self, owner: Typed, spec: TypeSpec, entry: Field) -> Typed:
        if entry.condition or entry.io or entry.process or entry.declared:
            raise self.refuse(f"'{entry.id}'")
        wanted = self.program.field_type(spec, entry)
        if entry.value:
            return replace(self._within(owner, entry.value), type=wanted)
        bit = 0
        if entry.pos:
            offset = f"{owner.place.stream} + {self._within(owner, entry.pos).code}"
        elif entry in (offsets := field_offsets(spec)):
            offset, bit = f"{owner.place.offset} + {offsets[entry] // 8}", offsets[entry] % 8
        else:
            raise self.refuse(f"'{entry.id}'")
        place = Place(offset, owner.place.stream, owner, entry)
        return Typed("", wanted, place) if entry.repeat else self._item(place, wanted, bit)

    def _item(self, place: Place, wanted: Type, bit: int = 0) -> Typed:
        entry = place.entry
        assert entry
        reading = entry.reading
        if isinstance(reading, Use) and not entry.is_altered:
            # Nothing is known of a substream's size, so it must not pass for the whole file.
            return Typed("", wanted, Place(place.offset, place.offset if entry.size else place.stream, place.parent))
        if isinstance(reading, Number) and reading.letter == "b":
            code = f"d.bits({place.offset}, {bit}, {reading.bits}, {reading.endian == 'be'})"
            return Typed(f"({code} != 0)" if wanted == BOOL else code, wanted)
        if isinstance(reading, Number) and reading.letter != "f" and (reading.endian or reading.bits == 8):
            signed = reading.letter == "s"
            return Typed(f"d[{place.offset}, {reading.bits // 8}, {reading.endian == 'be'}, {signed}]", wanted)
        size = len(entry.contents) if entry.contents else constant(entry.size)
        if isinstance(reading, Raw) and size:
            code = f"d.bytes({place.offset}, {size})"
            if entry.is_altered:
                code = f"trimmed({code}, {entry.terminator!r}, {entry.include}, {entry.pad_right})"
            return Typed(f"decode({code}, {reading.encoding!r})" if reading.encoding else code, wanted)
        raise self.refuse(f"'{entry.id}'")

    def subscript(self, owner: Typed, index: Typed) -> Typed:
        if owner.place is None:
            return super().subscript(owner, index)
        place, entry = owner.place, owner.place.entry
        bits = place.parent.type.spec.item_bits(entry) if index.code != "(0)" else 0
        if bits is None or is_bit_field(entry) or owner.type.item is None:
            raise self.refuse(f"'{entry.id}'")
        return self._item(replace(place, offset=f"{place.offset} + {index.code} * {-(-bits // 8)}"), owner.type.item)

    def _count(self, items: Typed) -> str:
        entry = items.place.entry
        if entry.repeat != "expr":
            raise self.refuse(f"the size of '{entry.id}'")
        return self._within(items.place.parent, entry.repeat_code).code

    def method(self, owner: Typed, name: str, arguments: tuple[Term, ...]) -> Typed:
        if owner.place is None and not (owner.type == BYTES and name in ("all", "any", "count", "sum", "map", "where")):
            if owner.type.item:
                raise self.refuse(f"'{name}'")
            return super().method(owner, name, arguments)
        if owner.place and owner.type == STREAM and name == "size":
            return Typed("d.size", INT)
        if owner.place and owner.type.item and name in ("size", "first", "last"):
            if name == "size":
                return Typed(self._count(owner), INT)
            return self.subscript(owner, Typed("(0)" if name == "first" else f"({self._count(owner)} - 1)", INT))
        raise self.refuse(f"'{name}'")

    def access(self, term: Access) -> Typed:
        if term.owner is not None:
            return super().access(term)
        if term.name not in _PLAIN_FUNCTIONS:
            raise self.refuse(f"'{term.name}'")
        codes = [self.term(argument).code for argument in term.arguments]
        return Typed(_PLAIN_FUNCTIONS[term.name].format(*codes), BOOL if term.name == "printable" else INT)

    def cast(self, term: Cast) -> Typed:
        raise self.refuse("a cast")

    def choice(self, condition: Typed, chosen: Typed, other: Typed) -> Typed:
        if chosen.place or other.place:
            raise self.refuse("a choice between structures")
        return super().choice(condition, chosen, other)

    def necessary(self, term: Term) -> list[str]:
        """Tests that hold wherever `term` does: itself, or its first few items, or none."""
        try:
            if isinstance(term, Access) and term.owner and term.name in ("all", "is_sorted"):
                return self._first_items(self.term(term.owner), term)
            return [self.term(term).code]
        except NotLocatedError:
            return []

    def _first_items(self, items: Typed, term: Access) -> list[str]:
        if items.place is None:
            return []
        count = self._count(items)
        first = [self.subscript(items, Typed(f"({index})", INT)) for index in range(_ITEMS_PROBED)]
        if term.name == "is_sorted":
            pairs = enumerate(itertools.pairwise(first), 1)
            return [f"({count} <= {index} or {one.code} <= {other.code})" for index, (one, other) in pairs]
        tests = []
        for (index, item), part in itertools.product(enumerate(first), conjuncts(term.arguments[0])):
            try:
                tests.append(f"({count} <= {index} or {self.with_item(item, f'({index})', part, BOOL).code})")
            except NotLocatedError:
                continue
        return tests


def probe_source(layout: Layout, require: Code | None) -> str:
    """Python that is false for most data that is not this format, and true for all that is."""
    compiler = LocatedCompiler(layout)
    tests = [test for term in conjuncts(require.term) for test in compiler.necessary(term)] if require else []
    return " and ".join(filter(None, tests)) or "True"


class ColumnCompiler(LocatedCompiler):
    """Gives one value for each sector, as a NumPy array."""

    def name(self, name: str) -> Typed:
        if name == "_subheader":
            return Typed("", struct_of(subheader_layout().spec), Place(str(-SUBHEADER_SIZE)))
        return super().name(name)

    def refuse(self, what: str) -> NotLocatedError:
        cause = f"{what} cannot be read from all sectors at once: use numbers and bytes at fixed offsets"
        return NotLocatedError(cause, self.node.file, f"line {self.node.line}")

    def _item(self, place: Place, wanted: Type, bit: int = 0) -> Typed:
        if wanted == STR or (wanted == BYTES and place.entry and place.entry.is_altered):
            raise self.refuse("text")
        return super()._item(place, wanted, bit)

    def subscript(self, owner: Typed, index: Typed) -> Typed:
        if owner.type == BYTES:
            return Typed(f"d.byte_of({owner.code}, {index.code})", INT)
        return super().subscript(owner, index)

    def method(self, owner: Typed, name: str, arguments: tuple[Term, ...]) -> Typed:
        if name == "to_i" and owner.type != STR:
            return Typed(f"({owner.code} * 1)", INT)
        if owner.place and owner.type.item and name in ("all", "any"):
            count = constant(owner.place.entry.repeat_code)
            if count and count <= 64:
                items = [self.subscript(owner, Typed(f"({index})", INT)) for index in range(count)]
                tests = [self.with_item(item, f"({at})", arguments[0], BOOL).code for at, item in enumerate(items)]
                return Typed("(" + (" & " if name == "all" else " | ").join(tests) + ")", BOOL)
        if owner.place is None:
            raise self.refuse(f"'{name}'")
        return super().method(owner, name, arguments)

    def choice(self, condition: Typed, chosen: Typed, other: Typed) -> Typed:
        return Typed(
            f"d.where({condition.code}, {chosen.code}, {other.code})", super().choice(condition, chosen, other).type
        )

    def logic(self, operator: str, codes: list[str]) -> Typed:
        if operator == "not":
            return Typed(f"({codes[0]} == 0)", BOOL)
        return Typed(f"({codes[0]} {'&' if operator == 'and' else '|'} {codes[1]})", BOOL)

    def comparison(self, operator: str, left: Typed, right: Typed) -> Typed:
        compared = super().comparison(operator, left, right)
        if left.type != BYTES:
            return compared
        return Typed(f"(d.same({left.code}, {right.code}) {operator} (1 == 1))", BOOL)


def column_sources(layout: Layout, require: Code | None) -> list[str]:
    """Python for each condition that a sector must meet."""
    compiler = ColumnCompiler(layout)
    return (
        [compiler.compile(Code(term, require.node), BOOL).code for term in conjuncts(require.term)] if require else []
    )


def fixed_signature(layout: Layout) -> tuple[int, bytes] | None:
    """The longest run of `contents` at a fixed offset."""
    runs: list[tuple[int, bytes]] = []

    def collect(spec: TypeSpec, start: int, depth: int) -> None:
        for entry, bits in field_offsets(spec).items():
            offset = start + bits // 8
            if entry.condition or entry.repeat or entry.is_altered:
                continue
            if entry.contents and runs and runs[-1][0] + len(runs[-1][1]) == offset:
                runs[-1] = runs[-1][0], runs[-1][1] + entry.contents
            elif entry.contents:
                runs.append((offset, entry.contents))
            elif isinstance(entry.reading, Use) and depth < 4:
                collect(spec.find_type(entry.reading.path, entry.reading.node), offset, depth + 1)

    collect(layout.spec, 0, 0)
    return max(runs, key=lambda run: (signature_strength(run[1]), -run[0]), default=None)


def signature_strength(signature: bytes) -> int:
    """Zeros and FFs are everywhere, and say little."""
    return len(signature.translate(None, b"\0\xff"))
