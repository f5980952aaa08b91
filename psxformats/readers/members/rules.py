"""The keys of `members`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from psxformats.readers import image, sound
from psxformats.readers.members.codec_keys import Checksum, Codec
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, section, several
from psxformats.schema.document import Node
from psxformats.sources.source import Source


@dataclass
class Refusal:
    because: Expression[str] = key(keys.MESSAGE, "Why, such as a method that no codec has.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")
    size: Expression[int] | None = key(keys.INTEGER, "Its unpacked size, for listings.")


@dataclass
class MemberFormat:
    use: str = key(FORMAT_ID, "The format to open it as, for one that detection cannot tell.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")


@dataclass
class Children:
    each: Expression[Any] = key(keys.LIST, "The folder's entries, to which this same rule applies.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When the entry is a folder, and has no `members`.")


@dataclass
class Interleave:
    every: Expression[int] = key(keys.INTEGER, "The sectors from the start of one run to the next.", required=True)
    run: Expression[int] | None = key(keys.INTEGER, "The member's sectors in a row. By default, 1.")


@dataclass
class Dimensions:
    width: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)
    height: Expression[int] = key(keys.INTEGER, "In pixels.", required=True)


@dataclass
class Rule:
    body: Expression[Source] | None = key(keys.VIEW, "The field that holds it, in place of `offset` and `size`.")
    if_: Expression[bool] | None = key(keys.CONDITION, "Which entries are in use.")
    name: Expression[str] | None = key(keys.STRING, "Its name or path. Without one, it gets its index.")
    folder: Expression[str] | None = key(keys.STRING, "The folder that it lies in.")
    in_: Expression[Source] | None = key(keys.VIEW, "What offsets count in: a companion, `_disc` or a field.")
    in_codec: Codec | None = key(section(lambda: Codec), "How all of `in` is unpacked, before offsets apply.")
    offset: Expression[int] | None = key(keys.INTEGER, "Where it starts. By default, after the member before.")
    size: Expression[int] | None = key(keys.INTEGER, "Its stored size. By default, up to the next member.")
    start: Expression[int] | None = key(keys.INTEGER, "With no `offset`: where the first member starts.")
    align: Expression[int] | None = key(keys.INTEGER, "With no `offset`: each start is a multiple of this.")
    end: Expression[int] | None = key(keys.INTEGER, "With no `size`: where a member ends at the latest.")
    interleave: Interleave | None = key(
        section(lambda: Interleave), "For a member that takes turns with others. `size` counts its own sectors."
    )
    unless_listed: bool = key(keys.FLAG, "Whether to leave out what an earlier rule has listed.", False)
    children: Children | None = key(
        section(lambda: Children), "For a tree. Without an `if`, these are a folder's folders and `members` its files."
    )
    members: tuple[Rule, ...] = key(
        several(keys.Kind("keys", lambda node, compiler: load_rule(node, compiler))),
        "Rules for the members inside this entry, which is then a folder. They see this entry as `_outer`.",
        (),
    )
    continued: Expression[bool] | None = key(keys.CONDITION, "Whether the next entry is more of the same member.")
    codec: tuple[Codec, ...] = key(several(section(lambda: Codec)), "How it is unpacked; several apply in turn.", ())
    checksum: tuple[Checksum, ...] = key(several(section(lambda: Checksum)), "A stored checksum to verify.", ())
    format: tuple[MemberFormat, ...] = key(several(section(lambda: MemberFormat)), "What it is known to be.", ())
    dimensions: Dimensions | None = key(section(lambda: Dimensions), "For a picture that does not store its own.")
    unreadable: tuple[Refusal, ...] = key(several(section(lambda: Refusal)), "Why it is listed, but not read.", ())
    special: Expression[bool] | None = key(keys.CONDITION, "Whether it is a link or device: listed, and never written.")
    whole_sectors: Expression[bool] | None = key(keys.CONDITION, "Whether it is all 2352 bytes of each of its sectors.")
    modified: Expression[int] | None = key(keys.INTEGER, "When it was last changed, in seconds since 1970.")
    image: image.Section | None = key(image.SECTION, "For a bare picture: how to read it.")
    sound: sound.Section | None = key(sound.SECTION, "For a bare sound: how to read it. Its data is the member.")
    each: Expression[Any] | None = key(keys.EACH, "The list of entries. Without it there is one member.", first=True)

    @property
    def is_single(self) -> bool:
        return self.each is None and not self.members

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.body and (self.offset or self.size or self.in_ or self.in_codec):
            raise node.error("'body' says where the member is; leave out 'in', 'offset' and 'size'")
        if self.interleave and not (self.offset and self.size):
            raise node.error("'interleave' needs an 'offset' and a 'size'")
        if self.each and not (self.body or self.offset or self.size or self.members or self.image or self.in_):
            raise node.error("members need a 'body', an 'offset' or a 'size'")


def load_rule(node: Node, compiler: CardCompiler) -> Rule:
    return keys.load_section(Rule, node, compiler)


RULES = several(section(lambda: Rule))
