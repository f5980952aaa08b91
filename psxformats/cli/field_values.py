"""An asset's fields as plain values, for printing."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from psxformats.errors import Error
from psxformats.schema.kaitai.runtime import EnumValue, Stream, Struct, view_name
from psxformats.sources.source import MemorySource, Source

_BYTES_SHOWN = 16
_DEEPEST = 12


class FieldValues:
    """`most_items` shortens lists. Instances can lead anywhere, so the whole is bounded too."""

    def __init__(self, most_items: int | None) -> None:
        self._most_items = most_items
        self._left = 2_000_000 if most_items is None else 2000
        self._seen: set[int] = set()

    def of(self, value: Any, depth: int = 0) -> Any:
        self._left -= 1
        if isinstance(value, Struct | dict | list | tuple) and (depth > _DEEPEST or self._left < 0):
            return "..."
        if isinstance(value, Struct):
            if id(value) in self._seen:
                return f"(the {value._spec.name} above)"
            self._seen.add(id(value))
            return {name: self.of(field, depth + 1) for name, field in _fields(value)}
        if isinstance(value, dict):
            return {name: self.of(item, depth + 1) for name, item in value.items() if not str(name).startswith("_")}
        if isinstance(value, list | tuple):
            shown = [self.of(item, depth + 1) for item in value[: self._most_items]]
            return shown + ([f"... {len(value) - len(shown)} more"] if len(value) > len(shown) else [])
        return _scalar(value)


def _fields(struct: Struct) -> Iterator[tuple[str, Any]]:
    for entry in [*struct._spec.seq, *struct._spec.instances]:
        try:
            view = view_name(entry.id)
            yield entry.id, getattr(struct, view) if hasattr(struct, view) else getattr(struct, entry.id)
        except AttributeError:  # The parse stopped before it.
            continue
        except Error as error:
            yield entry.id, f"({error.cause})"


def _scalar(value: Any) -> Any:
    if isinstance(value, bytes | Source | Stream):
        data = MemorySource(value) if isinstance(value, bytes) else value.source if isinstance(value, Stream) else value
        return data.read(0, _BYTES_SHOWN).hex(" ") + (f" ... ({data.size} bytes)" if data.size > _BYTES_SHOWN else "")
    if isinstance(value, EnumValue):
        return value.name
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value if value is None or isinstance(value, bool | int | float) else str(value)


def outline(value: Any, indent: str = "") -> Iterator[str]:
    """Plain values as indented lines."""
    for name, item in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(item, dict | list) and any(
            isinstance(each, dict | list) or isinstance(item, dict) for each in item
        ):
            yield f"{indent}{name}:"
            yield from outline(item, indent + "  ")
        elif item is not None:
            yield f"{indent}{name}: {_shown(item)}"


def _shown(value: Any) -> str:
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(str, value)) + "]"
    return f"{value} ({value:#x})" if type(value) is int and value > 255 else str(value)
