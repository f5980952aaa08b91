"""The card's reference and its JSON Schema, both made from the declarations of its keys."""

from __future__ import annotations

import dataclasses
import inspect
from dataclasses import dataclass
from typing import Any

from psxformats.readers import SECTIONS, reader
from psxformats.schema.cards.card import Card
from psxformats.schema.cards.compiler import CARD_METHODS
from psxformats.schema.cards.functions import FUNCTIONS, load_functions
from psxformats.schema.cards.keys import Kind, keys_of
from psxformats.schema.schema import CARD_KEY
from psxformats.templating import render

_SCALAR = ["string", "number", "boolean"]


@dataclass(frozen=True)
class Key:
    name: str
    kind: Kind
    doc: str
    is_required: bool = False
    default: Any = None


def _declared(section: type) -> list[Key]:
    keys = [_key(name, field) for name, field in keys_of(section).items()]
    keys.sort(key=lambda key: not keys_of(section)[key.name].metadata["first"])
    if section is Card:
        keys += [Key(name, SECTIONS[name], _summary(name)) for name in SECTIONS if not SECTIONS.is_internal(name)]
    return keys


def _key(name: str, field: dataclasses.Field[Any]) -> Key:
    default = field.default if isinstance(field.default, str | int) else None
    return Key(name, field.metadata["kind"], field.metadata["doc"], field.metadata["required"], default or None)


def _summary(section: str) -> str:
    text = (reader(section).__doc__ or "").partition("\n")[0].partition(": ")[2]
    return text[:1].upper() + text[1:]


def _section_paths() -> dict[type, str]:
    """Each set of keys, under the shortest path that leads to it."""
    paths: dict[type, str] = {Card: CARD_KEY}
    waiting: list[type] = [Card]
    for section in waiting:
        for key in _declared(section):
            if key.kind.section and (inner := key.kind.section()) not in paths:
                paths[inner] = key.name if section is Card else f"{paths[section]}.{key.name}"
                waiting.append(inner)
    return paths


def reference_markdown() -> str:
    load_functions()
    paths = _section_paths()
    sections = {path: _declared(section) for section, path in sorted(paths.items(), key=lambda each: each[1])}
    functions = {}
    for name, function in sorted(item for item in FUNCTIONS.items() if not item[1].is_internal):
        parameters = ", ".join(list(inspect.signature(function.call).parameters)[1:])
        functions[f"{name}({parameters})"] = " ".join((function.call.__doc__ or "").split())
    methods = {
        kind: [
            name + (f"({', '.join(map(str, forms[-1][0]))})" if forms[-1][0] else "") for name, forms in known.items()
        ]
        for kind, known in CARD_METHODS.items()
    }
    return render("card.md", sections=sections, paths=paths, functions=functions, methods=methods)


def json_schema() -> dict[str, Any]:
    """Describes a whole schema file, and leaves all but its card free."""
    paths = _section_paths()

    def value(kind: Kind) -> dict[str, Any]:
        if kind.item:
            return {"anyOf": [value(kind.item), {"type": "array", "items": value(kind.item)}]}
        if kind.choices:
            return {"enum": list(kind.choices())}
        if kind.section is None:
            return {"type": [*_SCALAR, "array", "object"] if "expression" not in kind.name else [*_SCALAR, "array"]}
        keys = {"anyOf": [{"$ref": f"#/$defs/{paths[kind.section()]}"}, value(_declared(kind.section())[0].kind)]}
        return {"type": "object", "additionalProperties": keys} if kind.name.startswith("a mapping") else keys

    def definition(section: type) -> dict[str, Any]:
        keys = _declared(section)
        return {
            "type": "object",
            "properties": {key.name: {"description": key.doc, **value(key.kind)} for key in keys},
            "required": [key.name for key in keys if key.is_required],
            "patternProperties": {"^-": {}},
            "additionalProperties": False,
        }

    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A psxformats schema",
        "properties": {CARD_KEY: {"$ref": f"#/$defs/{CARD_KEY}"}},
        "$defs": {path: definition(section) for section, path in paths.items()},
    }
