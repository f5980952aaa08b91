"""The `framing` section: a file that is another format once a header, a cipher or an interleave is taken off."""

from __future__ import annotations

from dataclasses import dataclass, replace

from psxformats.assets.asset import Asset
from psxformats.assets.format import Format
from psxformats.assets.origin import Origin
from psxformats.readers.members.codec_keys import Codec
from psxformats.readers.members.unpacking import run_codec
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import Expression
from psxformats.schema.cards.keys import key, section
from psxformats.sources.files import File
from psxformats.sources.source import Source


@dataclass
class Packed:
    data: Expression[Source] = key(keys.VIEW, "The stored bytes.", required=True)
    codec: Codec | None = key(section(lambda: Codec), "How they are unpacked.")

    def unpack(self, origin: Origin) -> Source:
        data = self.data(origin.scope)
        if self.codec is None:
            return data
        faults: list[str] = []
        content = run_codec(self.codec, origin.scope, data, origin, faults).content
        if faults:
            raise origin.error(faults[0])
        return content


@dataclass
class Section(Packed):
    format: str = key(FORMAT_ID, "What they then are. The card's `depth` should be that format's.", required=True)


SECTION = section(lambda: Section)


def depth(section: Section) -> str:
    return "fields"


def inner_file(section: Section, origin: Origin) -> File:
    if origin.file.depth > origin.engine.options.limits.depth:
        raise origin.error(f"'{section.format}' holds itself without end")
    return replace(origin.file, source=section.unpack(origin), depth=origin.file.depth + 1)


def read(section: Section, origin: Origin) -> Asset:
    asset = origin.engine.open(inner_file(section, origin), section.format)
    asset.format, asset.fields = Format(origin.schema, origin.engine), origin.subject.fields
    asset.problems[:0] = origin.subject.problems
    origin.subject.problems = asset.problems
    asset._origin = origin
    return asset
