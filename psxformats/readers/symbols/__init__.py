"""The `symbols` section: the names of addresses in a program."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.assets.origin import Origin
from psxformats.assets.program import Label, Symbols
from psxformats.readers.symbols.debug import describe
from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, section, several


@dataclass
class Labels:
    each: Expression[Any] = key(keys.EACH, "The list of entries.", required=True)
    name: Expression[str] = key(keys.STRING, "Its name.", required=True)
    address: Expression[int] = key(keys.INTEGER, "Its address or value.", required=True)


@dataclass
class Sections(Labels):
    size: Expression[int] = key(keys.INTEGER, "In bytes.", required=True)


@dataclass
class Section:
    labels: tuple[Labels, ...] = key(several(section(lambda: Labels)), "Names, of which repeats count once.", ())
    sections: Sections | None = key(section(lambda: Sections), "The parts of the program.")
    debug: Expression[Any] | None = key(keys.LIST, "Chunks as in `sym`, which give lines, functions and types.")


SECTION = section(lambda: Section)
IS_INTERNAL = True


def depth(section: Section) -> str:
    return "fields"


def read(section: Section, origin: Origin) -> Symbols:
    root = origin.scope
    labels = {Label(rule.address(at), rule.name(at)) for rule in section.labels for at in root.each(rule.each(root))}

    def details() -> dict[str, Any]:
        found: dict[str, Any] = {}
        if rule := section.sections:
            rows = ((rule.name(at), rule.address(at), rule.size(at)) for at in root.each(rule.each(root)))
            found["sections"] = [{"name": name, "address": address, "size": size} for name, address, size in rows]
        try:
            return found | (describe(section.debug(root)) if section.debug else {})
        except AttributeError as error:
            raise origin.error(f"the entries of 'debug' lack the field '{error.name}'") from None

    return Symbols(origin, sorted(label for label in labels if label.name.strip()), details)
