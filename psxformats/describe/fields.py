"""A file's fields as a tree, with where each one lies."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from psxformats.assets.asset import Asset
from psxformats.errors import Error
from psxformats.schema.kaitai.runtime import Budget, EnumValue, Stream, Struct, view_name
from psxformats.sources.source import MemorySource, Source

_BYTES_SHOWN = 16
_DEEPEST = 24

Extent = tuple[int, int]


@dataclass
class FieldNode:
    name: str | int
    extent: Extent | None = None
    value: Any = None
    children: list[FieldNode] | None = None
    is_list: bool = False
    # The items of a long list that are not among its children.
    left_out: int = 0

    def plain(self) -> Any:
        if self.children is None:
            return self.value.name if isinstance(self.value, EnumValue) else self.value
        if self.is_list:
            return [child.plain() for child in self.children]
        return {child.name: child.plain() for child in self.children}

    def located(self, path: str = "") -> Iterator[tuple[str, FieldNode]]:
        """Each field beneath this one whose place is known, by a path such as `files.0.name`."""
        for child in self.children or ():
            if child.extent:
                yield f"{path}{child.name}", child
            yield from child.located(f"{path}{child.name}.")


def field_tree(asset: Asset, most_items: int | None) -> FieldNode:
    """Parses again, since an ordinary parse does not spend time on recording offsets."""
    origin, fields = asset._origin, asset.fields
    if not (origin.is_bare or asset._is_borrowed):
        subject = origin.subject
        source = (fields._io if isinstance(fields, Struct) else subject.stream).source
        stream = Stream(source, Budget(source, asset.path, subject.budget.unpack_limit))
        fields = origin.schema.layout.traced.parse(stream, subject.companion).fields
    return _Walker(most_items).node("", fields, None, 0)


class _Walker:
    """Instances can lead anywhere, also in circles, so the walk is bounded."""

    def __init__(self, most_items: int | None) -> None:
        self._most_items = most_items
        self._left = 3_000_000 if most_items is None else 3000
        self._seen: set[int] = set()

    def node(self, name: str | int, value: Any, extent: Extent | None, depth: int, extents: Any = None) -> FieldNode:
        self._left -= 1
        node = FieldNode(name, extent)
        if isinstance(value, np.void) and value.dtype.names:
            value = {name: value[name] for name in value.dtype.names}
        elif isinstance(value, np.generic):
            value = value.item()
        if not isinstance(value, Struct | dict | list | tuple | np.ndarray):
            return replace(node, value=_scalar(value))
        if depth > _DEEPEST or self._left < 0 or (isinstance(value, Struct) and id(value) in self._seen):
            return replace(node, value="...")
        if isinstance(value, list | tuple | np.ndarray):
            items = enumerate(value[: self._most_items])
            children = [self.node(at, item, (extents or {}).get((name, at)), depth + 1) for at, item in items]
            return replace(node, children=children, is_list=True, left_out=len(value) - len(children))
        self._seen.add(id(value))
        fields = list(_fields(value))
        extents = (vars(value) if isinstance(value, Struct) else value).get("_extents", {})
        return replace(
            node, children=[self.node(key, item, extents.get(key), depth + 1, extents) for key, item in fields]
        )


def _fields(owner: Struct | dict[Any, Any]) -> Iterator[tuple[str, Any]]:
    if isinstance(owner, dict):
        yield from ((str(name), value) for name, value in owner.items() if not str(name).startswith("_"))
        return
    for entry in [*owner._spec.seq, *owner._spec.instances]:
        try:
            view = view_name(entry.id)
            yield entry.id, getattr(owner, view) if hasattr(owner, view) else getattr(owner, entry.id)
        except AttributeError:  # The parse stopped before it.
            continue
        except Error as error:
            yield entry.id, f"({error.cause})"


def _scalar(value: Any) -> Any:
    if isinstance(value, bytes | Source | Stream):
        data = MemorySource(value) if isinstance(value, bytes) else value.source if isinstance(value, Stream) else value
        return data.read(0, _BYTES_SHOWN).hex(" ") + (f" ... ({data.size} bytes)" if data.size > _BYTES_SHOWN else "")
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value if value is None or isinstance(value, bool | int | float) else str(value)


def rows(node: FieldNode, indent: str = "") -> Iterator[tuple[str, str, str]]:
    """Offset, size, and name with value, for everything beneath a node."""
    for child in node.children or ():
        offset, size = (f"{child.extent[0]:#x}", str(child.extent[1])) if child.extent else ("", "")
        label = indent + (f"[{child.name}]" if node.is_list else f"{child.name}:")
        if child.children is None:
            if child.value is not None:
                yield offset, size, f"{label} {_shown(child.value)}"
        elif child.is_list and all(item.children is None for item in child.children):
            items = [str(item.plain()) for item in child.children] + [f"... {child.left_out} more"] * bool(
                child.left_out
            )
            yield offset, size, f"{label} [{', '.join(items)}]"
        else:
            yield offset, size, label
            yield from rows(child, indent + "  ")
    if node.left_out:
        yield "", "", f"{indent}... {node.left_out} more"


def _shown(value: Any) -> str:
    if isinstance(value, EnumValue):
        return repr(value)
    return f"{value} ({value:#x})" if type(value) is int and value > 255 else str(value)
