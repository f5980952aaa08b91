"""Loads one entry of `seq`, `instances` or `params`."""

import re

from psxformats.schema.document import Node
from psxformats.schema.kaitai.model import Field, Number, Raw, Reading, Switch, TypeSpec, Use
from psxformats.schema.kaitai.syntax import Code, parse_call, parse_expression, parse_text, parse_type_name

NUMBER_TYPE = re.compile(r"([us])([1248])(le|be)?|(f)([48])(le|be)?|(b)([1-9]\d?)(le|be)?")

_VALUE_KEYS = {"value", "if", "enum", "doc", "doc-ref"}
_READ_KEYS = {"type", "if", "doc", "doc-ref", "enum", "valid", "repeat", "contents", "encoding", "parent"}
_READ_KEYS |= {"size", "size-eos", "terminator", "consume", "include", "eos-error", "pad-right", "process"}
_EXPRESSION_KEYS = {"value": "value", "if": "condition", "pos": "pos", "io": "io", "size": "size", "parent": "parent"}
_FLAG_KEYS = ("size-eos", "consume", "include", "eos-error")


def valid_id(node: Node, what: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", node.text()):
        raise node.error(f"'{node.text()}' is not a valid {what} id: use a-z, then a-z, 0-9 and _")
    return node.text()


def load_parameter(node: Node) -> Field:
    keys = node.mapping({"id", "type", "enum", "doc", "doc-ref"})
    parameter = Field(valid_id(node.required("id"), "parameter"), node, enum=keys.get("enum"))
    parameter.declared = parse_type_name(keys.get("type") or Node("bytes", node.file, node.line))
    parameter.doc = keys["doc"].text().strip() if "doc" in keys else ""
    return parameter


def load_field(name: str, node: Node, owner: TypeSpec, is_instance: bool = False) -> Field:
    keys = node.mapping(_allowed_keys(node, is_instance))
    entry = Field(name, node, keys["doc"].text().strip() if "doc" in keys else "", enum=keys.get("enum"))
    for key, attribute in _EXPRESSION_KEYS.items():
        if key in keys:
            setattr(entry, attribute, parse_expression(keys[key]))
    if entry.value:
        return entry
    for key in _FLAG_KEYS:
        if key in keys:
            setattr(entry, key.replace("-", "_"), keys[key].flag())
    if "terminator" in keys:
        entry.terminator = bytes(byte.integer(0, 255) for byte in keys["terminator"].one_or_more())
    if "pad-right" in keys:
        entry.pad_right = keys["pad-right"].integer(0, 255)
    if "contents" in keys:
        entry.contents = literal_bytes(keys["contents"])
    if "process" in keys:
        path, arguments = parse_call(keys["process"], ".")
        entry.process = ".".join(path), arguments
    if "repeat" in keys:
        entry.repeat = keys["repeat"].text()
        if entry.repeat != "eos":
            entry.repeat_code = parse_expression(node.required(f"repeat-{entry.repeat}"))
    if "valid" in keys:
        entry.valid = _load_valid(keys["valid"], entry)
    if "type" in keys:
        entry.reading = _load_type(keys, owner)
    _check_extent(entry)
    return entry


def _allowed_keys(node: Node, is_instance: bool) -> set[str]:
    keys = node.mapping()
    if is_instance and "value" in keys:
        return _VALUE_KEYS
    allowed = _READ_KEYS | ({"pos", "io"} if is_instance else {"id"})
    repeat = keys["repeat"].word(("eos", "expr", "until")) if "repeat" in keys else None
    for kind in ("expr", "until"):
        if f"repeat-{kind}" in keys and repeat != kind:
            raise keys[f"repeat-{kind}"].error(f"'repeat-{kind}' needs 'repeat: {kind}'")
    return allowed | {"repeat-expr", "repeat-until"}


def _check_extent(entry: Field) -> None:
    if entry.size and entry.size_eos:
        raise entry.node.error("a field has 'size' or 'size-eos', not both")
    if isinstance(entry.reading, Number) and (entry.size or entry.size_eos):
        raise entry.node.error("a number has its own size; remove 'size'")
    for reading in entry.readings:
        if isinstance(reading, Raw) and not (entry.is_delimited or reading.zero_ended or entry.contents is not None):
            raise entry.node.error(f"'{entry.id}' needs a 'type', 'size', 'size-eos' or 'terminator'")
    if isinstance(entry.reading, Raw) and entry.reading.zero_ended and entry.terminator is None:
        entry.terminator = zero_character(entry.reading)
    if entry.process and not entry.is_delimited:
        raise entry.node.error("'process' needs a 'size', 'size-eos' or 'terminator'")


def zero_character(text: Raw) -> bytes:
    return bytes({"UTF-16": 2, "UTF-32": 4}.get((text.encoding or "").upper()[:6], 1))


def literal_bytes(node: Node) -> bytes:
    """As `contents` is written: a string, or a list of strings and byte values."""
    if isinstance(node.value, str):
        return node.value.encode()
    return b"".join(
        item.text().encode() if item.quoted or item.number() is None else bytes([item.integer(-128, 255) & 255])
        for item in node.items()
    )


def switch_cases(node: Node) -> tuple[Code, list[tuple[Code | None, Node]]]:
    node.mapping({"switch-on", "cases"})
    on = parse_expression(node.required("switch-on"))
    written = sorted(node.required("cases").mapping().items(), key=lambda case: case[0] == "_")
    return on, [(None if key == "_" else parse_text(key, item), item) for key, item in written]


def _load_type(keys: dict[str, Node], owner: TypeSpec) -> Reading | Switch:
    encoding = keys["encoding"].text() if "encoding" in keys else owner.encoding
    if not isinstance(keys["type"].value, dict):
        return _load_reading(keys["type"], encoding, owner)
    on, cases = switch_cases(keys["type"])
    return Switch(on, tuple((case, _load_reading(item, encoding, owner)) for case, item in cases))


def _load_reading(node: Node, encoding: str | None, owner: TypeSpec) -> Reading:
    if node.text() in ("str", "strz"):
        if encoding is None:
            raise node.error("a string needs an 'encoding', here or under 'meta'")
        return Raw(encoding, zero_ended=node.text() == "strz")
    match = NUMBER_TYPE.fullmatch(node.text())
    if not match:
        return Use(*parse_call(node, "::"), node)
    letter, width, *order = (group for group in match.groups() if group)
    if letter == "b":
        return Number(letter, int(width), order[0] if order else owner.bit_endian)
    endian = None if width == "1" else order[0] if order else owner.endian
    if endian is None and width != "1" and not owner.data_decides_endian:
        raise node.error(f"'{node.text()}' needs a byte order: set 'endian' under 'meta', or write {node.text()}le")
    return Number(letter, int(width) * 8, endian)


def _load_valid(node: Node, entry: Field) -> tuple[tuple[str, tuple[Code, ...]], ...]:
    if not isinstance(node.value, dict):
        return (("eq", (_valid_operand(node),)),)
    rules: list[tuple[str, tuple[Code, ...]]] = []
    for key, item in node.mapping({"eq", "min", "max", "any-of", "in-enum", "expr"}).items():
        if key == "in-enum":
            if not item.flag() or entry.enum is None:
                raise item.error("'in-enum' can only be true, on a field with an 'enum'")
            rules.append((key, ()))
        elif not key.startswith("-"):
            rules.append((key, tuple(map(_valid_operand, item.items() if key == "any-of" else [item]))))
    return tuple(rules)


def _valid_operand(node: Node) -> Code:
    if isinstance(node.value, list):
        return parse_text("[" + ", ".join(item.text() for item in node.value) + "]", node)
    return parse_expression(node)
