"""Readers turn fields into assets. Each module here is a card section of the same name, with:

    SECTION   the `Kind` that loads the section
    depth(section)                  how far such a format is read
    read(section, origin) -> Asset
    fit(section, origin) -> Fit     optional: how well the data suits the format
    unwrap(section, origin) -> File | None    optional: the file inside a mere framing
    IS_INTERNAL               optional: it serves one format, and only the catalogue can use it

`shared` and modules that start with `_` are no sections.
"""

import functools
import importlib
import pkgutil
from collections.abc import Iterator
from types import ModuleType
from typing import Any

from psxformats.schema.cards.card import Sections
from psxformats.schema.cards.keys import Kind


def reader(name: str) -> ModuleType:
    return importlib.import_module(f"{__name__}.{name}")


class _Sections(Sections):
    """Imports a reader only when a card uses it."""

    @functools.cached_property
    def _names(self) -> list[str]:
        names = (module.name for module in pkgutil.iter_modules(__path__))
        return [name for name in names if name != "shared" and not name.startswith("_")]

    def depth(self, name: str, section: Any) -> str:
        return str(reader(name).depth(section))

    def is_internal(self, name: str) -> bool:
        return hasattr(reader(name), "IS_INTERNAL")

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __getitem__(self, name: str) -> Kind:
        if name not in self:
            raise KeyError(name)
        return reader(name).SECTION  # type: ignore[no-any-return]

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


SECTIONS = _Sections()
