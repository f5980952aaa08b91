"""Gathers a flat run of debugger's chunks into source files, functions, variables and types."""

from collections.abc import Iterable
from typing import Any

_Row = dict[str, Any]

_NEXT_LINE, _FEW_LINES, _MANY_LINES, _SET_LINE, _FILE_END = 0x80, 0x82, 0x84, 0x86, 0x8A
_FUNCTION_END, _BLOCK, _BLOCK_END, _SET_OVERLAY = 0x8E, 0x90, 0x92, 0x9A
_DEEPEST_BLOCK = 100

_BASIC_TYPES = (
    *("void", "void", "char", "short", "int", "long", "float", "double"),
    *("struct", "union", "enum", "int", "unsigned char", "unsigned short", "unsigned int", "unsigned long"),
)
_POINTER, _FUNCTION = 1, 2

# Storage classes, with what a chunk's value is for each.
_TAGS = {0x0A: "struct", 0x0C: "union", 0x0F: "enum"}
_MEMBERS = {0x08: "offset", 0x0B: "offset", 0x10: "value", 0x12: "bit_offset"}
_PARAMETERS = {0x09: "stack_offset", 0x11: "register"}
_VARIABLES = {0x01: "stack_offset", 0x02: "address", 0x03: "address", 0x04: "register", 0x06: "address"}
_GLOBAL, _LABEL, _ALIAS, _ENUM_VALUE, _BIT_FIELD, _MEMBERS_END = 0x02, 0x06, 0x0D, 0x10, 0x12, 0x66


def describe(chunks: Iterable[Any]) -> dict[str, list[_Row]]:
    reading = _Reading()
    for chunk in chunks:
        reading.add(chunk)
    return reading.finish()


def declared_type(code: int, tag: str, dimensions: list[int]) -> str:
    """As C writes it in a cast."""
    base, steps, outer, sizes = _BASIC_TYPES[code & 15], code >> 4, "", iter(dimensions)
    while steps:
        if steps & 3 == _POINTER:
            outer = "*" + outer
        elif steps & 3:
            outer = f"({outer})" if outer.startswith("*") else outer
            outer += "()" if steps & 3 == _FUNCTION else f"[{next(sizes, '')}]"
        steps >>= 2
    return " ".join(filter(None, (base, tag if base in _TAGS.values() else "", outer)))


class _Reading:
    def __init__(self) -> None:
        self._tables: dict[str, list[_Row]] = {
            name: [] for name in ("functions", "variables", "types", "files", "overlays")
        }
        self._line = 0
        # What is open: a source file's lines, a type's members, a function and the blocks in it.
        self._lines: list[tuple[int, int]] = []
        self._members: list[_Row] = []
        self._scopes: list[_Row] = []
        self._overlay: _Row = {}
        self._returns: dict[tuple[int, str], str] = {}

    def finish(self) -> dict[str, list[_Row]]:
        for function in self._tables["functions"]:
            function["returns"] = self._returns.get((function["address"], function["name"]))
        # Every source file repeats the types of the headers that it includes.
        self._tables["types"] = list({repr(each): each for each in self._tables["types"]}.values())
        return self._tables

    def add(self, chunk: Any) -> None:
        if chunk.definition:
            self._define(chunk.value, chunk.definition)
        elif chunk.source:
            self._line, self._lines = chunk.source.line, [(chunk.value, chunk.source.line)]
            self._tables["files"].append({"name": chunk.source.file.text, "lines": self._lines, **self._overlay})
        elif chunk.id in (_NEXT_LINE, _FEW_LINES, _MANY_LINES, _SET_LINE):
            step = 1 if chunk.id == _NEXT_LINE else chunk.few_lines or chunk.many_lines or 0
            self._line = chunk.line if chunk.id == _SET_LINE else self._line + step
            self._lines.append((chunk.value, self._line))
        elif chunk.id == _FILE_END and self._tables["files"]:
            self._tables["files"][-1].setdefault("end", chunk.value)
        elif chunk.function:
            self._start_function(chunk.value, chunk.function)
        elif chunk.id in (_FUNCTION_END, _BLOCK, _BLOCK_END) and self._scopes:
            self._nest(chunk)
        elif chunk.overlay:
            overlay = {"number": chunk.overlay.number, "address": chunk.value, "size": chunk.overlay.len_overlay}
            self._tables["overlays"].append(overlay | {"symbols": []})
        elif chunk.id == _SET_OVERLAY:
            self._overlay = {"overlay": chunk.value} if chunk.value else {}
        elif chunk.name and self._overlay:
            owners = (each for each in self._tables["overlays"] if each["number"] == self._overlay["overlay"])
            next(owners, {"symbols": []})["symbols"].append(chunk.name.text)

    def _start_function(self, address: int, function: Any) -> None:
        row = {"name": function.name.text, "address": address, "file": function.file.text, "line": function.line}
        row |= {"frame_size": function.len_frame, "frame_register": function.frame_register, **self._overlay}
        self._scopes = [row | {"parameters": [], "variables": [], "blocks": []}]
        self._tables["functions"].append(self._scopes[0])

    def _nest(self, chunk: Any) -> None:
        line = self._scopes[0]["line"] + chunk.line - 1
        if chunk.id == _FUNCTION_END:
            self._scopes[0] |= {"end": chunk.value, "end_line": chunk.line}
            self._scopes = []
        elif chunk.id == _BLOCK:
            block = {"address": chunk.value, "line": line, "variables": [], "blocks": []}
            self._scopes[min(len(self._scopes), _DEEPEST_BLOCK) - 1]["blocks"].append(block)
            self._scopes.append(block)
        elif len(self._scopes) > 1:
            self._scopes.pop().update(end=chunk.value, end_line=line)

    def _define(self, value: int, definition: Any) -> None:
        storage, code, name = definition.storage, definition.type_code, definition.name.text
        tag, dimensions = definition.tag.text if definition.tag else "", definition.dimensions or []
        row: _Row = {"name": name, "type": declared_type(code, tag, dimensions)}
        signed = value - (value >> 31 << 32)
        if storage in _TAGS:
            self._members = []
            self._tables["types"].append(
                {"name": name, "kind": _TAGS[storage], "size": definition.len_value, "members": self._members}
            )
        elif storage in _MEMBERS:
            row = {"name": name} if storage == _ENUM_VALUE else row
            width = {"bits": definition.len_value} if storage == _BIT_FIELD else {}
            self._members.append(row | {_MEMBERS[storage]: signed} | width)
        elif storage == _MEMBERS_END:
            self._members = []
        elif storage == _ALIAS:
            self._tables["types"].append(row | {"kind": "typedef"})
        elif storage in _PARAMETERS and self._scopes:
            self._scopes[0]["parameters"].append(row | {_PARAMETERS[storage]: signed})
        elif storage in _VARIABLES and code >> 4 & 3 == _FUNCTION:
            self._returns[value, name] = declared_type(code >> 6 << 4 | code & 15, tag, dimensions)
        elif storage in _VARIABLES:
            row |= {_VARIABLES[storage]: value if _VARIABLES[storage] == "address" else signed}
            row |= {"type": "label"} if storage == _LABEL else {}
            is_local = self._scopes and storage != _GLOBAL
            (self._scopes[-1] if is_local else self._tables)["variables"].append(
                row | ({} if is_local else self._overlay)
            )
