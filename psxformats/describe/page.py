"""All that the documentation says of one format."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from psxformats.describe.structures import Enumeration, Structure, kaitai_tables, signature_text
from psxformats.detect.listing import Listing
from psxformats.schema.document import Node
from psxformats.schema.layouts import ConstructLayout
from psxformats.schema.schema import CARD_KEY, Schema

EVIDENCE = {
    "real": "Checked against files from games or Sony's tools.",
    "tool": "Checked against an independent encoder or decoder.",
    "spec": "Written from its description, and not checked against any real file.",
}
_VIEWS = {"sectors": "It is tested on each sector of a stream.", "volume": "It is tested on the data of a whole disc."}


@dataclass(frozen=True)
class Page:
    listing: Listing
    description: list[str]
    references: list[str]
    signatures: list[str]
    detection: list[str]
    codecs: list[str]
    # The card's section, as lines of YAML.
    meaning: list[str]
    structures: list[Structure]
    enums: list[Enumeration]

    @property
    def evidence(self) -> str:
        return EVIDENCE[self.listing.evidence]


def page_of(listing: Listing, schema: Schema) -> Page:
    written = schema.document.mapping()
    card = written[CARD_KEY].mapping() if CARD_KEY in written else {}
    if isinstance(schema.layout, ConstructLayout):
        from psxformats.describe.construct_structures import construct_tables

        structures, enums = construct_tables(schema.id, schema.layout.module)
    else:
        structures, enums = kaitai_tables(schema.layout.program.specs)
    section = Node({name: node for name, node in card.items() if name == schema.card.reader}, "", 0)
    processes = [entry.process[0] for spec in schema.layout.program.specs for entry in spec.fields if entry.process]
    signatures = [signature_text(data) + (f" at {at:#x}" if at else "") for at, data in listing.signatures]
    return Page(
        listing=listing,
        description=[" ".join(part.split()) for part in schema.layout.spec.doc.split("\n\n") if part.strip()],
        references=[node.text() for node in written["doc-ref"].one_or_more()] if "doc-ref" in written else [],
        signatures=signatures,
        detection=list(_detection(listing, schema, signatures)),
        codecs=sorted({*_codecs(section), *processes, *_default_codecs(schema)}),
        meaning=list(_yaml_lines(section)),
        structures=structures,
        enums=enums,
    )


def _detection(listing: Listing, schema: Schema, signatures: list[str]) -> Iterator[str]:
    detect = schema.card.detect
    statements = {
        "Its signature is": " or ".join(signatures),
        "Its text holds": " or ".join(detect.words),
        "It requires": detect.require and detect.require.text,
        "A match is only a guess where": detect.weak and detect.weak.text,
        "It is proved by": detect.proof and detect.proof.text,
        "A guess is accepted for the names": ", ".join(listing.names),
        "A guess is accepted inside": ", ".join(listing.parents),
        "It is preferred to": ", ".join(listing.refines),
        "It needs beside it": ", ".join(listing.companions),
    }
    yield from (f"{start} {rest}" for start, rest in statements.items() if rest)
    if detect.view in _VIEWS:
        yield _VIEWS[detect.view]
    if not listing.is_detectable:
        yield "Nothing in the data marks it. It is opened on such a hint, by its container's card, or with --format."


def _default_codecs(schema: Schema) -> list[str]:
    codec = getattr(schema.card.meaning, "codec", None)
    return [codec] if isinstance(codec, str) else []


def _codecs(node: Node, key: str = "") -> Iterator[str]:
    if isinstance(node.value, dict):
        for name, child in node.value.items():
            yield from _codecs(child, key if name == "use" else name)
    elif isinstance(node.value, list):
        for child in node.value:
            yield from _codecs(child, key)
    elif node.value and key in ("codec", "checksum", "frames"):
        yield node.value


def _yaml_lines(node: Node) -> Iterator[str]:
    named = node.value.items() if isinstance(node.value, dict) else (("", item) for item in node.one_or_more())
    for name, child in named:
        label = f"{name}:" if name else "-"
        if isinstance(child.value, dict | list):
            yield label
            yield from (f"  {line}" for line in _yaml_lines(child))
        else:
            yield f"{label} {' '.join((child.value or '').split())}"
