"""The three ways that a layout is written, behind one interface."""

from __future__ import annotations

import functools
import importlib
import pkgutil
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import psxschemas.parsers
from psxformats.errors import Error, at_byte
from psxformats.schema.document import Node
from psxformats.schema.kaitai.codegen import build_classes
from psxformats.schema.kaitai.inference import Program
from psxformats.schema.kaitai.model import TypeSpec
from psxformats.schema.kaitai.runtime import FAULTS, NAMES, Stream, as_file, describe, explain
from psxformats.sources.text import decode_text
from psxschemas.records import Record, TextError

_LONGEST_TEXT = 1 << 26


@dataclass
class Parse:
    """After a fault, `fields` holds what came before it, or is None."""

    fields: Any
    consumed: int
    fault: Error | None = None


class Layout(ABC):
    language: str

    def __init__(self, spec: TypeSpec) -> None:
        self.spec = spec
        self.program = Program(spec)
        self.program.names.update(NAMES)

    @abstractmethod
    def parse(self, stream: Stream, companion: Callable[[str], Stream | None]) -> Parse: ...

    @functools.cached_property
    def traced(self) -> Layout:
        """The same layout, whose structures also have `_extents`: each field's offset and size."""
        return self

    def build(self, fields: Any) -> bytes | None:
        """The bytes of these fields, if the layout can be written."""
        return None


class KaitaiLayout(Layout):
    language = "kaitai"

    def __init__(self, spec: TypeSpec, traced: bool = False) -> None:
        super().__init__(spec)
        self.root_class = build_classes(self.program, traced)

    @functools.cached_property
    def traced(self) -> Layout:
        return KaitaiLayout(self.spec, traced=True)

    def parse(self, stream: Stream, companion: Callable[[str], Stream | None]) -> Parse:
        root = self.root_class(stream, None, None, *(companion(parameter.id) for parameter in self.spec.params))
        try:
            root._read()
        except FAULTS as fault:
            return Parse(root, stream.pos(), explain(fault, stream.budget.file))
        except Error as error:
            return Parse(root, stream.pos(), error)
        return Parse(root, stream.pos())


class ConstructLayout(Layout):
    language = "construct"

    def __init__(self, spec: TypeSpec, module: str) -> None:
        super().__init__(spec)
        self._module = module

    @property
    def module(self) -> ModuleType:
        return importlib.import_module(self._module)

    @functools.cached_property
    def definition(self) -> Any:
        return self.module.LAYOUT

    @functools.cached_property
    def traced(self) -> Layout:
        from psxformats.schema.construct_tracing import with_extents

        layout = ConstructLayout(self.spec, self._module)
        layout.definition = with_extents(self.definition)
        return layout

    def parse(self, stream: Stream, companion: Callable[[str], Stream | None]) -> Parse:
        from construct import ConstructError

        data = as_file(stream.source)
        try:
            return Parse(self.definition.parse_stream(data), data.tell())
        except (ConstructError, *FAULTS) as fault:
            return Parse(None, 0, Error(_construct_cause(fault), stream.budget.file, at_byte(data.tell())))

    def build(self, fields: Any) -> bytes:
        from construct import ConstructError

        try:
            return bytes(self.definition.build(fields))
        except (ConstructError, *FAULTS) as fault:
            raise Error(f"cannot be built: {_construct_cause(fault)}") from None


def _construct_cause(fault: BaseException) -> str:
    field = ".".join((getattr(fault, "path", None) or "").split(" -> ")[1:])
    cause = describe(fault).splitlines()[-1] if str(fault) else "is not valid"
    cause = "the data ends here" if cause.startswith("stream read less") else cause
    return f"{field}: {cause}" if field else cause


class TextLayout(Layout):
    language = "text"

    def __init__(self, spec: TypeSpec, parser: Node) -> None:
        super().__init__(spec)
        known = [module.name for module in pkgutil.iter_modules(psxschemas.parsers.__path__)]
        self._module = "psxschemas.parsers." + parser.word([name for name in known if not name.startswith("_")])

    def parse(self, stream: Stream, companion: Callable[[str], Stream | None]) -> Parse:
        file = stream.budget.file
        if stream.size() > _LONGEST_TEXT:
            return Parse(None, 0, Error("is too large to be a text file", file))
        try:
            fields: Record = importlib.import_module(self._module).parse(decode_text(stream.source.read()))
        except TextError as fault:
            return Parse(None, 0, Error(str(fault), file, f"line {fault.line}" if fault.line else None))
        return Parse(fields, stream.size())
