"""The keys that every card has. Readers declare the sections that say what the fields mean."""

from __future__ import annotations

import re
from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from psxformats.schema.cards import keys
from psxformats.schema.cards.compiler import CardCompiler, Expression, require_built_in
from psxformats.schema.cards.keys import Kind, key, load_section, section, several, word
from psxformats.schema.document import Node
from psxformats.schema.kaitai.fields import valid_id
from psxformats.schema.kaitai.syntax import TypeName
from psxformats.schema.layouts import Layout

FAMILIES = (
    *("archive", "audio", "compression", "disc", "exe", "foreign"),
    *("image", "model", "movie", "sprite", "vcd", "other"),
)
DEPTHS = ("identify", "fields", "entries", "bytes", "image", "sound", "sequence", "movie", "model", "disc")
CARD_VERSION = 1
EVIDENCE = ("spec", "tool", "real")


class Sections(Mapping[str, Kind]):
    """The readers' sections, by key."""

    @abstractmethod
    def depth(self, name: str, section: Any) -> str: ...

    @abstractmethod
    def is_internal(self, name: str) -> bool: ...


_TEXTS = several(keys.TEXT)


def _load_id(node: Node, compiler: CardCompiler) -> str:
    if not re.fullmatch(r"\w+", node.text()):
        raise node.error(f"'{node.text()}' is not a format id")
    compiler.references.append(node)
    return node.text()


FORMAT_ID = Kind("a format id", _load_id)


@dataclass
class Magic:
    is_: bytes | None = key(keys.LITERAL, "The signature.")
    any_of: tuple[bytes, ...] = key(several(keys.LITERAL), "Its spellings, where it has several.", ())
    at: int = key(keys.NUMBER, "Its offset.", 0)

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if not self.spellings or not all(self.spellings) or self.at < 0:
            raise node.error("a signature needs some bytes, at an offset of 0 or more")

    @property
    def spellings(self) -> tuple[bytes, ...]:
        return self.any_of if self.is_ is None else (self.is_, *self.any_of)


def _load_pattern(node: Node, compiler: CardCompiler) -> tuple[bytes, bytes]:
    digits = "".join(node.text().split())
    if not re.fullmatch(r"([0-9a-fA-F?]{2})+", digits):
        raise node.error("a pattern is pairs of hexadecimal digits, with ? for any digit")
    mask = bytes.fromhex(re.sub(r"[^?]", "f", digits).replace("?", "0"))
    if b"\xff\xff" not in mask:
        raise node.error("a pattern needs two whole bytes in a row")
    return bytes.fromhex(digits.replace("?", "0")), mask


@dataclass
class Pattern:
    is_: tuple[bytes, bytes] = key(Kind("text", _load_pattern), "Hexadecimal bytes; `?` is any digit.", required=True)
    at: int = key(keys.NUMBER, "Its offset. In a stream, it counts from the sector's payload.", 0)
    hint: bool = key(keys.FLAG, "Whether it is long enough for a guess to be accepted.", False)


@dataclass
class Detect:
    require: Expression[bool] | None = key(
        keys.CONDITION, "What is true of every such file. Conditions on fields at fixed offsets are tried first."
    )
    magic: Magic | None = key(section(lambda: Magic), "The signature. By default, the longest fixed `contents`.")
    weak: Expression[bool] | None = key(keys.CONDITION, "When a match is only a guess, and needs a hint.")
    proof: Expression[bool] | None = key(keys.CONDITION, "What proves it as a signature would, such as a checksum.")
    names: tuple[str, ...] = key(_TEXTS, "File names that are a hint, such as `*.WAD`. By default, its extensions.", ())
    parents: tuple[str, ...] = key(several(FORMAT_ID), "Formats whose members are a hint.", ())
    refines: tuple[str, ...] = key(
        several(FORMAT_ID), "More general formats, which lose to this one where both fit.", ()
    )
    words: tuple[str, ...] = key(_TEXTS, "For a text format: its start holds one of these, in any letter case.", ())
    describes: tuple[str, ...] = key(
        _TEXTS, "For a sheet: the names of data files. Opening one of them looks for its sheet.", ()
    )
    scan: tuple[Pattern, ...] = key(
        several(section(lambda: Pattern)),
        "What `scan` looks for inside other data, where the signature has under three telling bytes.",
        (),
    )
    view: str = key(
        word(("file", "sectors", "volume")),
        "What the layout describes: a file, the payload of each sector of a stream, or a whole disc's data.",
        "file",
    )


@dataclass
class Check:
    that: Expression[bool] = key(keys.CONDITION, "What is true of a sound file.", required=True)
    else_: Expression[str] = key(keys.MESSAGE, "The problem to report otherwise.", required=True)
    harmless: bool = key(keys.FLAG, "Whether nothing is lost by it.", False)


@dataclass
class Companion:
    name: tuple[str, ...] = key(
        _TEXTS,
        "Its name. `*` is this file's stem, `?` any character, and `../` leads out of this file's archive.",
        required=True,
    )
    optional: bool = key(keys.FLAG, "Whether the format can be read without it.", False)


def _load_companions(node: Node, compiler: CardCompiler) -> dict[str, Companion]:
    return {
        valid_id(Node(name, item.file, item.line), "companion"): load_section(Companion, item, compiler)
        for name, item in node.mapping().items()
    }


@dataclass
class Card:
    version: int = key(keys.NUMBER, "The version of the card language that it is written in.", CARD_VERSION)
    family: str = key(word(FAMILIES), "Where the catalogue lists it.", "other")
    games: tuple[str, ...] = key(_TEXTS, "Games known to use it.", ())
    evidence: str = key(
        word(EVIDENCE), "What it was checked against: its description, an independent tool, or real files.", "spec"
    )
    covers: tuple[str, ...] = key(several(FORMAT_ID), "Other format ids that this schema reads as they are.", ())
    depth: str = key(word(DEPTHS), "How far it is read. By default, this follows from its section.", "")
    parser: str | None = key(keys.TEXT, "For a text format: the built-in parser that gives its fields.")
    companions: Mapping[str, Companion] | None = key(
        Kind("a mapping of ids to keys", _load_companions, lambda: Companion),
        "Other files that it needs. Each id is a stream in the card, and fills a root parameter of type `io`.",
    )
    detect: Detect = key(section(lambda: Detect), "How it is recognised.")
    length: Expression[int] | None = key(keys.INTEGER, "The size of the whole, where the fields give it.")
    checks: tuple[Check, ...] = key(several(section(lambda: Check)), "Faults that are reported and tolerated.", ())
    # The one section that says what the fields mean, and its key.
    meaning: Any = field(default=None, repr=False)
    reader: str | None = None
    # Where it names formats and codecs.
    references: list[Node] = field(default_factory=list, repr=False)


def load_card(node: Node, layout: Layout, sections: Sections) -> Card:
    version = node.mapping().get("version")
    if version and not 1 <= version.integer() <= CARD_VERSION:
        raise version.error(f"this psxformats reads cards up to version {CARD_VERSION}; a newer one may read this")
    written = node.mapping([*keys.keys_of(Card), *sections])
    compiler = CardCompiler(layout, written["companions"].mapping() if "companions" in written else ())
    common = {name: item for name, item in written.items() if name not in sections}
    card = load_section(Card, Node(common, node.file, node.line), compiler)
    card.references = compiler.references
    card.detect = card.detect or Detect()
    meanings = [name for name in written if name in sections]
    if len(meanings) > 1:
        raise written[meanings[1]].error(f"a card has one of {', '.join(sections)}; this also has '{meanings[0]}'")
    if meanings:
        card.reader = meanings[0]
        if sections.is_internal(card.reader):
            require_built_in(card.reader, written[card.reader])
        card.meaning = sections[card.reader].load(written[card.reader], compiler)
    card.depth = card.depth or (sections.depth(card.reader, card.meaning) if card.reader else "fields")
    for parameter in layout.spec.params if node.value else ():  # With no card, it is a type to import.
        if parameter.declared != TypeName(("io",)) or parameter.id not in (card.companions or ()):
            raise parameter.node.error("a format's own parameters must have the type 'io' and name its companions")
    return card
