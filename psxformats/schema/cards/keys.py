"""Declares a card's keys once, for loading, checking and documenting them.

A section is a dataclass whose fields are made by `key`. In YAML, `if_` is `if` and `bit_depth` is `bit-depth`.
"""

from __future__ import annotations

import copy
import dataclasses
from collections.abc import Callable, Collection
from typing import Any, TypeVar

from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.scope import Scope
from psxformats.schema.document import Node
from psxformats.schema.kaitai import types
from psxformats.schema.kaitai.fields import literal_bytes
from psxformats.schema.kaitai.syntax import parse_expression, parse_text

_Section = TypeVar("_Section")
_Value = TypeVar("_Value")
_Default = TypeVar("_Default")


@dataclasses.dataclass(frozen=True)
class Kind:
    """What a key's value is, and how it is loaded."""

    name: str
    load: Callable[[Node, CardCompiler], Any]
    # For a key that holds further keys. Called late, since a section may hold itself.
    section: Callable[[], type] | None = None
    choices: Callable[[], Collection[str]] | None = None
    # For a key that takes a list as well: the kind of its items.
    item: Kind | None = None


def key(kind: Kind, doc: str, default: Any = None, required: bool = False, first: bool = False) -> Any:
    """`first` loads a key before those declared above it."""
    return dataclasses.field(default=default, metadata={"kind": kind, "doc": doc, "required": required, "first": first})


def yaml_name(field: dataclasses.Field[Any]) -> str:
    return field.name.rstrip("_").replace("_", "-")


def keys_of(section: type) -> dict[str, dataclasses.Field[Any]]:
    return {yaml_name(field): field for field in dataclasses.fields(section) if "kind" in field.metadata}


def load_section(section: type[_Section], node: Node, compiler: CardCompiler) -> _Section:
    """Keys load in the order of their declaration. A lone value is short for the first key."""
    declared = keys_of(section)
    if not isinstance(node.value, dict):
        node = Node({next(iter(declared)): node}, node.file, node.line)
    written = node.mapping(declared)
    compiler = copy.copy(compiler)
    values = {
        field.name: field.metadata["kind"].load(node.required(name), compiler)
        for name, field in sorted(declared.items(), key=lambda item: not item[1].metadata["first"])
        if name in written or field.metadata["required"]
    }
    loaded = section(**values)
    # A section may check its keys against each other, and finish loading them.
    if hasattr(loaded, "check"):
        loaded.check(node, compiler)
    return loaded


def value_of(expression: Expression[_Value] | None, scope: Scope, default: _Default) -> _Value | _Default:
    value = expression(scope) if expression else None
    return default if value is None else value


def holds(condition: Expression[bool] | None, scope: Scope) -> bool:
    return condition is None or bool(condition(scope))


def expression(name: str, *wanted: types.Type) -> Kind:
    return Kind(name, lambda node, compiler: compiler.expression(parse_expression(node), *wanted))


def word(choices: Collection[str] | Callable[[], Collection[str]]) -> Kind:
    name = "a name" if callable(choices) else " or ".join(f"`{choice}`" for choice in choices)
    get = choices if callable(choices) else lambda: choices
    return Kind(name, lambda node, _: node.word(get()), choices=get)


def section(get: Callable[[], type]) -> Kind:
    return Kind("keys", lambda node, compiler: load_section(get(), node, compiler), get)


def several(kind: Kind) -> Kind:
    return Kind(
        f"{kind.name}, or a list of them",
        lambda node, compiler: tuple(kind.load(item, compiler) for item in node.one_or_more()),
        kind.section,
        item=kind,
    )


def _load_each(node: Node, compiler: CardCompiler) -> Expression[Any]:
    items = LIST.load(node, compiler)
    compiler.enter(items.type.item or types.DYNAMIC)
    return items  # type: ignore[no-any-return]


def _load_message(node: Node, compiler: CardCompiler) -> Expression[str]:
    text = " ".join(node.text().split()).replace("\\", "\\\\").replace('"', '\\"')
    return compiler.expression(parse_text(f'f"{text}"', node), types.STR)


def _load_list(node: Node, compiler: CardCompiler) -> Expression[Any]:
    if isinstance(node.value, list):  # YAML has taken the brackets of `[a, b]` for its own.
        node = Node("[" + ", ".join(item.text() for item in node.value) + "]", node.file, node.line)
    return compiler.expression(parse_expression(node), types.list_of(types.ANY), types.BYTES)


TEXT = Kind("text", lambda node, _: node.text())
FLAG = Kind("`true` or `false`", lambda node, _: node.flag())
NUMBER = Kind("a number", lambda node, _: node.integer())
LITERAL = Kind("bytes, written as for `contents`", lambda node, _: literal_bytes(node))
NODE = Kind("a mapping", lambda node, _: node)
INTEGER = expression("integer expression", types.INT)
CONDITION = expression("boolean expression", types.BOOL)
STRING = expression("string expression", types.STR)
LIST = Kind("list expression", _load_list)
EACH = Kind("list expression; later keys see its entry as `_`", _load_each)
VIEW = Kind("bytes or stream expression", lambda node, compiler: compiler.view(parse_expression(node)))
MESSAGE = Kind("text, with expressions in braces", _load_message)
