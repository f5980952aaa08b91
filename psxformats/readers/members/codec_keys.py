"""The keys that say how a member is unpacked and verified."""

from __future__ import annotations

import inspect
import typing
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from psxcodecs.checksums import CHECKSUMS
from psxcodecs.registry import byte_codec
from psxformats.schema.cards import keys
from psxformats.schema.cards.card import FORMAT_ID
from psxformats.schema.cards.compiler import CardCompiler, Expression
from psxformats.schema.cards.keys import key, word
from psxformats.schema.document import Node
from psxformats.schema.kaitai import types

_OPTION = keys.expression("expression", types.ANY)
_KINDS = {int: keys.INTEGER, int | None: keys.INTEGER, bool: keys.CONDITION, Sequence[int]: keys.LIST}


@dataclass
class Codec:
    use: str = key(FORMAT_ID, "A codec, or the id of a compressed format.", required=True)
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")
    size: Expression[int] | None = key(
        keys.INTEGER, "The size of its output. It ends a stream that has no end of its own."
    )
    with_: Node | None = key(keys.NODE, "The codec's options.")
    options: dict[str, Expression[Any] | str] = field(default_factory=dict)

    def check(self, node: Node, compiler: CardCompiler) -> None:
        if self.with_ is None:
            return
        decode = byte_codec(self.use)
        if decode is None:
            raise node.error(f"there is no codec '{self.use}' to take these options")
        taken = list(inspect.signature(decode, eval_str=True).parameters.values())[3:]
        parameters = {parameter.name.replace("_", "-"): parameter for parameter in taken}
        for name, value in self.with_.mapping(parameters).items():
            annotation = parameters[name].annotation
            is_word = typing.get_origin(annotation) is typing.Literal
            chosen = value.word(typing.get_args(annotation)) if is_word else None
            loader = _KINDS.get(annotation, keys.LIST if isinstance(value.value, list) else _OPTION)
            self.options[parameters[name].name] = chosen or loader.load(value, compiler)


@dataclass
class Checksum:
    use: str = key(word(lambda: CHECKSUMS), "The method.", required=True)
    equals: Expression[int] = key(keys.INTEGER, "The stored value.", required=True)
    of: str = key(word(("unpacked", "stored")), "Which bytes it covers.", "unpacked")
    if_: Expression[bool] | None = key(keys.CONDITION, "When it applies.")
