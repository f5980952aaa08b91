"""What a writer is, and where it writes."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, BinaryIO

from psxformats.assets.asset import Asset
from psxformats.export.output import Output, Parts, safe_name
from psxformats.options import Options


@dataclass
class Target:
    output: Output
    parts: Parts
    options: Options
    # Called with each further share of the work that is done.
    advance: Callable[[float], None]
    # Set by a writer that left something out, so that `extract` also copies the original.
    is_partial: bool = False
    written: list[Parts] = field(default_factory=list)
    _done: float = 0.0

    def progress(self, share: float) -> None:
        """Says how much of the work is done, from 0 to 1."""
        if share > self._done:
            self.advance(min(share, 1) - self._done)
            self._done = min(share, 1)

    @property
    def stem(self) -> str:
        return self.parts[-1].rpartition(".")[0]

    def create(self, name: str | None = None) -> AbstractContextManager[BinaryIO]:
        """The file itself, or another beside it for a writer that makes several. Start those with `stem`."""
        parts = self.parts if name is None else (*self.parts[:-1], safe_name(name))
        self.written.append(parts)
        return self.output.create(parts)


@dataclass(frozen=True)
class Writer:
    kind: type[Asset]
    extension: str
    write: Callable[[Any, Target], None]
    # Whether `extract` uses it for this kind of asset.
    is_default: bool = False
