"""Card expressions: Kaitai's language, with list methods, functions and a few more names."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, Generic, TypeVar

import psxschemas
from psxformats.errors import Error
from psxformats.schema.cards.functions import FUNCTIONS, as_source, load_functions
from psxformats.schema.cards.scope import Scope, Subject, subheader_layout
from psxformats.schema.document import Node, suggestion
from psxformats.schema.kaitai import runtime
from psxformats.schema.kaitai.codegen import is_bulk
from psxformats.schema.kaitai.expressions import METHODS, ExpressionCompiler, Method
from psxformats.schema.kaitai.model import Field, TypeSpec
from psxformats.schema.kaitai.syntax import Access, Code, Operation, Term
from psxformats.schema.kaitai.types import (
    ANY,
    BOOL,
    BYTES,
    DYNAMIC,
    INT,
    STR,
    STREAM,
    STRUCT,
    Type,
    Typed,
    list_of,
    struct_of,
)
from psxformats.schema.layouts import KaitaiLayout, Layout

_Value = TypeVar("_Value")

# Methods that take an expression over `_`: what it must give, and the Python around it.
OVER_ITEMS: dict[str, tuple[Type, str]] = {
    "all": (BOOL, "all({body} {loop})"),
    "any": (BOOL, "any({body} {loop})"),
    "count": (BOOL, "sum(1 {loop} if {body})"),
    "sum": (INT, "sum({body} {loop})"),
    "map": (ANY, "[{body} {loop}]"),
    "where": (BOOL, "[{item} {loop} if {body}]"),
}
CARD_METHODS: dict[str, dict[str, list[Method]]] = {
    "list": {"is_sorted": [((), BOOL, "is_sorted({0})")], "join": [((STR,), STR, "{1}.join({0})")]},
    BYTES.kind: {"slice": [((INT, INT), BYTES, "{0}[{1}:{2}]")]},
    STR.kind: {
        "strip": [((), STR, "{0}.strip()")],
        "upper": [((), STR, "{0}.upper()")],
        "before": [((STR,), STR, "{0}.partition({1})[0]")],
        "without_suffix": [((STR,), STR, "{0}.removesuffix({1})")],
        "starts_with": [((STR,), BOOL, "{0}.startswith({1})")],
        "ends_with": [((STR,), BOOL, "{0}.endswith({1})")],
    },
    STREAM.kind: {
        "part": [((INT,), STREAM, "part({0}, {1})"), ((INT, INT), STREAM, "part({0}, {1}, {2})")],
    },
}
_UNTYPED_PROPERTIES: dict[str, Callable[[Any], Any]] = {
    "size": len,
    "length": len,
    "first": lambda items: items[0],
    "last": lambda items: items[-1],
    "min": min,
    "max": max,
    "to_i": int,
    "to_s": str,
    "upper": str.upper,
    "strip": str.strip,
    "is_sorted": lambda items: sorted(items) == list(items),
}


def _untyped_field(owner: Any, name: str) -> Any:
    if owner is None:
        return None
    return owner.get(name) if isinstance(owner, dict) else _UNTYPED_PROPERTIES[name](owner)


def _numbered(subject: Subject, items: Any) -> Iterator[tuple[int, Any]]:
    subject.budget.spend(len(items))
    return enumerate(items)


_NAMES: dict[str, Any] = {
    "all": all,
    "any": any,
    "sum": sum,
    "as_source": as_source,
    "numbered": _numbered,
    "untyped_field": _untyped_field,
    "is_sorted": _UNTYPED_PROPERTIES["is_sorted"],
    "part": lambda stream, *extent: stream.substream(stream.source.slice(*extent)),
    "FUNCTIONS": FUNCTIONS,
}


def require_built_in(name: str, node: Node) -> None:
    if not Path(node.file).resolve().is_relative_to(psxschemas.FOLDER):
        raise node.error(f"'{name}' is only for the built-in catalogue")


class Expression(Generic[_Value]):
    """A compiled card value. Where it gives None, as an absent field does, its key counts as left out."""

    def __init__(self, code: Code, typed: Typed, names: dict[str, Any]) -> None:
        self.code, self.type = code, typed.type
        self._python, self._names = typed.code, names

    @property
    def text(self) -> str:
        return " ".join(str(self.code.node.value).split())

    @functools.cached_property
    def _function(self) -> Callable[[Scope], _Value]:
        return eval(f"lambda s: {self._python}", self._names)  # type: ignore[no-any-return]

    def __call__(self, scope: Scope) -> _Value:
        try:
            # Fields are read lazily from one stream, which threads must not move under each other.
            with scope.subject.lock:
                return self._function(scope)
        except runtime.FAULTS as fault:
            raise Error(f"in '{self.text[:60]}': {runtime.describe(fault)}", scope.subject.file.path) from None


class CardCompiler(ExpressionCompiler):
    def __init__(self, layout: Layout, companions: Iterable[str] = ()) -> None:
        super().__init__(layout.program, layout.spec)
        load_functions()
        layout.program.names.update(_NAMES)
        self.layout = layout
        self.this = Typed("s.subject.fields", struct_of(layout.spec) if isinstance(layout, KaitaiLayout) else DYNAMIC)
        self.variables = {
            "_io": Typed("s.subject.stream", STREAM),
            "_name": Typed("s.subject.file.name", STR),
            "_stem": Typed("s.subject.file.stem", STR),
            "_disc": Typed("s.subject.disc", STREAM),
            "_sector": Typed("s.subject.sector", INT),
        } | {name: Typed(f"s.subject.companion({name!r})", STREAM) for name in companions}
        self._depth = 0
        self.references: list[Node] = []

    def expression(self, code: Code, *wanted: Type) -> Expression[Any]:
        return Expression(code, self.compile(code, *wanted), self.program.names)

    def view(self, code: Code) -> Expression[Any]:
        """Bytes, a sized structure or a stream, as a source: unread where the layout allows."""
        self.node = code.node
        return Expression(code, Typed(f"as_source({self._unread(code.term)})", STREAM), self.program.names)

    def _unread(self, term: Term) -> str:
        if isinstance(term, Operation) and term.operator == "?:":
            condition, chosen, other = term.operands
            return f"({self._unread(chosen)} if {self.expect(condition, BOOL).code} else {self._unread(other)})"
        value = self.expect(term, BYTES, STREAM, STRUCT)
        return str(value.place or value.code)

    def field(self, owner: Typed, spec: TypeSpec, entry: Field) -> Typed:
        value = super().field(owner, spec, entry)
        unread = f"{owner.code}.{runtime.view_name(entry.id)}" if is_bulk(entry) else None
        return Typed(value.code, value.type, unread)

    def name(self, name: str) -> Typed:
        if name == "_subheader":
            return Typed("s.subject.subheader", struct_of(subheader_layout().spec))
        if name in ("_", "_index", "_outer") and name not in self.variables:
            raise self.error(f"'{name}' means nothing here: it needs an 'each' or a list method around it")
        return super().name(name)

    def member(self, owner: Typed, name: str) -> Typed:
        if owner.type == DYNAMIC:
            return owner if name == "_root" else Typed(f"untyped_field({owner.code}, {name!r})", DYNAMIC)
        if name == "_offset":
            return Typed(f"{owner.code}._offset", INT)
        return super().member(owner, name)

    def access(self, term: Access) -> Typed:
        if term.owner is not None:
            return super().access(term)
        if term.name not in FUNCTIONS:
            raise self.error(f"there is no function '{term.name}'{suggestion(term.name, FUNCTIONS)}")
        function = FUNCTIONS[term.name]
        if function.is_internal:
            require_built_in(term.name, self.node)
        if not function.required <= len(term.arguments) <= len(function.parameters):
            raise self.error(f"'{term.name}' takes ({', '.join(map(str, function.parameters))})")
        codes = [
            f"as_source({self._unread(argument)})" if wanted == STREAM else self.expect(argument, wanted).code
            for argument, wanted in zip(term.arguments, function.parameters, strict=False)
        ]
        return Typed(f"FUNCTIONS[{term.name!r}].call({', '.join(['s.subject', *codes])})", function.result)

    def methods(self, kind: str) -> dict[str, list[Method]]:
        return METHODS.get(kind, {}) | CARD_METHODS.get(kind, {})

    def method(self, owner: Typed, name: str, arguments: tuple[Term, ...]) -> Typed:
        if owner.type == DYNAMIC:
            if not arguments:
                return self.member(owner, name)
            owner = Typed(owner.code, STR if name in self.methods(STR.kind) else list_of(DYNAMIC))
        if (owner.type.item or owner.type == BYTES) and name in OVER_ITEMS and len(arguments) == 1:
            return self.over_items(owner, name, arguments[0])
        if owner.type.item and name == "slice" and len(arguments) == 2:
            start, end = (self.expect(argument, INT).code for argument in arguments)
            return Typed(f"{owner.code}[{start}:{end}]", owner.type)
        return super().method(owner, name, arguments)

    def over_items(self, owner: Typed, name: str, term: Term) -> Typed:
        wanted, template = OVER_ITEMS[name]
        self._depth += 1
        item, index = f"item{self._depth}", f"index{self._depth}"
        body = self.with_item(Typed(item, owner.type.item or INT), index, term, wanted)
        loop = f"for {index}, {item} in numbered(s.subject, {owner.code})"
        results = {"count": INT, "map": list_of(body.type), "where": list_of(owner.type.item or INT)}
        return Typed(template.format(body=body.code, loop=loop, item=item), results.get(name, wanted))

    def with_item(self, item: Typed, index: str, term: Term, wanted: Type) -> Typed:
        outside = self.variables
        self.variables = outside | {"_": item, "_index": Typed(index, INT)}
        if "_" in outside:
            self.variables["_outer"] = outside["_"]
        try:
            return self.expect(term, wanted)
        finally:
            self.variables = outside

    def enter(self, item: Type) -> None:
        """From here on, `_` is an entry of the list that `each` gave."""
        entered = {"_": Typed("s.item", item), "_index": Typed("s.index", INT)}
        if "_" in self.variables:
            entered["_outer"] = Typed("s.outer.item", self.variables["_"].type)
        self.variables = self.variables | entered

    def arithmetic(self, operator: str, values: list[Typed]) -> Typed:
        is_text = any(value.type == STR for value in values)
        settled = [
            Typed(f"cast({value.code}, {'str' if is_text else 'int'})", STR if is_text else INT)
            if value.type == DYNAMIC
            else value
            for value in values
        ]
        return super().arithmetic(operator, settled)
