"""One format: its layout and its card, loaded from a schema file."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import psxschemas
from psxformats.schema.cards.card import Card, Sections, load_card
from psxformats.schema.document import Node, read_document
from psxformats.schema.kaitai.loader import load_ksy
from psxformats.schema.kaitai.model import TypeSpec
from psxformats.schema.layouts import ConstructLayout, KaitaiLayout, Layout, TextLayout

CARD_KEY = "-psx"


@dataclass(frozen=True, eq=False)
class Schema:
    id: str
    title: str
    # Without the dot, and most usual first.
    extensions: tuple[str, ...]
    path: Path
    layout: Layout
    card: Card
    # The file as it was written, for its documentation.
    document: Node


def read_schema(path: Path, folders: Sequence[Path], sections: Sections) -> Schema:
    document = read_document(path)
    spec = load_ksy(document, [*folders, psxschemas.FOLDER])
    meta = document.required("meta").mapping()
    card = document.mapping().get(CARD_KEY)
    layout = _layout(path, spec, card)
    extensions = meta["file-extension"].one_or_more() if "file-extension" in meta else []
    return Schema(
        id=spec.name,
        title=meta["title"].text() if "title" in meta else spec.name,
        extensions=tuple(extension.text() for extension in extensions),
        path=path,
        layout=layout,
        card=load_card(card or Node({}, document.file, 1), layout, sections),
        document=document,
    )


def _layout(path: Path, spec: TypeSpec, card: Node | None) -> Layout:
    if card and "parser" in card.mapping():
        return TextLayout(spec, card.required("parser"))
    # Only the package's own schemas bring Python with them.
    path = path.resolve()
    if path.suffix == ".yaml" and path.is_relative_to(psxschemas.FOLDER) and path.with_suffix(".py").is_file():
        module = path.relative_to(psxschemas.FOLDER.parent).with_suffix("").parts
        return ConstructLayout(spec, ".".join(module))
    return KaitaiLayout(spec)
