"""Turns a `.ksy` document into the model, refusing what the language does not allow."""

import re
from collections.abc import Sequence
from pathlib import Path

from psxformats.schema.document import Node, read_document
from psxformats.schema.kaitai.fields import load_field, load_parameter, switch_cases, valid_id
from psxformats.schema.kaitai.model import EnumSpec, TypeSpec
from psxformats.schema.kaitai.syntax import parse_expression

_TYPE_KEYS = {"meta", "doc", "doc-ref", "to-string", "params", "seq", "types", "instances", "enums"}
_META_KEYS = {"id", "title", "application", "file-extension", "xref", "license", "tags", "imports"}
_META_KEYS |= {"encoding", "endian", "bit-endian", "ks-version", "ks-debug", "ks-opaque-types"}
_OLDEST_VERSION, _NEWEST_VERSION = (0, 6), (0, 11, 0)


def load_ksy(document: Node, folders: Sequence[Path]) -> TypeSpec:
    """`folders` are where `/absolute` imports are looked for. No import may leave them."""
    return _Importer([folder.resolve() for folder in folders]).load(document)


class _Importer:
    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders
        self._loaded: dict[Path, TypeSpec] = {}

    def load(self, document: Node) -> TypeSpec:
        meta = document.required("meta")
        spec = _load_type(valid_id(meta.required("id"), "format"), document, None)
        self._loaded[Path(document.file).resolve()] = spec
        for name in meta.mapping()["imports"].items() if "imports" in meta.mapping() else ():
            path = self._locate(name)
            imported = self._loaded.get(path) or self.load(read_document(path))
            spec.imports[imported.name] = imported
        return spec

    def _locate(self, name: Node) -> Path:
        if not re.fullmatch(r"[\w./-]+", name.text()):
            raise name.error(f"'{name.text()}' is not a path that can be imported")
        bases = self._folders if name.text().startswith("/") else [Path(name.file).parent]
        for base in bases:
            path = (base / f"{name.text().lstrip('/')}.ksy").resolve()
            if not any(path.is_relative_to(folder) for folder in self._folders):
                raise name.error(f"the import '{name.text()}' lies outside the schema folders")
            if path.is_file():
                return path
        raise name.error(f"the import '{name.text()}' was not found")


def _load_type(name: str, node: Node, outer: TypeSpec | None) -> TypeSpec:
    keys = node.mapping(_TYPE_KEYS)
    spec = TypeSpec(name, node, outer, keys["doc"].text().strip() if "doc" in keys else "")
    if outer:
        spec.endian, spec.bit_endian, spec.encoding = outer.endian, outer.bit_endian, outer.encoding
    if "meta" in keys:
        _load_meta(spec, keys["meta"].mapping(_META_KEYS))
    if "to-string" in keys:
        spec.to_string = parse_expression(keys["to-string"])
    for item in keys["params"].items() if "params" in keys else ():
        spec.params.append(load_parameter(item))
    for position, item in enumerate(keys["seq"].items() if "seq" in keys else ()):
        named = item.mapping().get("id")
        spec.seq.append(load_field(valid_id(named, "field") if named else f"_unnamed{position}", item, spec))
    for key, item in _named(keys.get("instances"), "instance"):
        spec.instances.append(load_field(key, item, spec, is_instance=True))
    spec.types = {key: _load_type(key, item, spec) for key, item in _named(keys.get("types"), "type")}
    spec.enums = {key: _load_enum(key, item) for key, item in _named(keys.get("enums"), "enum")}
    first_lines: dict[str, int] = {}
    for entry in spec.fields:
        if entry.id in first_lines:
            raise entry.node.error(f"the id '{entry.id}' is already used on line {first_lines[entry.id]}")
        first_lines[entry.id] = entry.node.line
    return spec


def _named(node: Node | None, what: str) -> list[tuple[str, Node]]:
    entries = node.mapping().items() if node else ()
    return [(valid_id(Node(key, item.file, item.line), what), item) for key, item in entries]


def _load_meta(spec: TypeSpec, meta: dict[str, Node]) -> None:
    if "ks-version" in meta:
        _check_version(meta["ks-version"])
    if "encoding" in meta:
        spec.encoding = meta["encoding"].text()
    if "bit-endian" in meta:
        spec.bit_endian = meta["bit-endian"].word(("le", "be"))
    if "endian" in meta and isinstance(meta["endian"].value, dict):
        on, cases = switch_cases(meta["endian"])
        spec.endian = None
        spec.endian_switch = on, tuple((case, order.word(("le", "be"))) for case, order in cases)
    elif "endian" in meta:
        spec.endian = meta["endian"].word(("le", "be"))


def _check_version(node: Node) -> None:
    if not re.fullmatch(r"(0|[1-9]\d{0,3})(\.(0|[1-9]\d{0,3})){1,2}", node.text()):
        raise node.error(f"'{node.text()}' is not a version such as 0.11")
    if not _OLDEST_VERSION <= tuple(map(int, node.text().split("."))) <= _NEWEST_VERSION:
        raise node.error(f"Kaitai Struct {node.text()} is not supported; versions 0.6 to 0.11 are")


def _load_enum(name: str, node: Node) -> EnumSpec:
    enum = EnumSpec(name, {}, {})
    for key, item in node.mapping().items():
        value = Node(key, item.file, item.line).integer()
        details = item.mapping({"id", "doc", "doc-ref"}) if isinstance(item.value, dict) else None
        member = valid_id(item if details is None else item.required("id"), "enum member")
        if member in enum.names.values():
            raise item.error(f"the enum member '{member}' appears twice")
        enum.names[value] = member
        if details and "doc" in details:
            enum.docs[value] = details["doc"].text().strip()
    return enum
