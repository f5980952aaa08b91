"""Where one file stands in an extraction."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from psxformats.export.output import Parts
from psxformats.options import KINDS, Options
from psxformats.sources.files import fold, name_pattern


@dataclass(frozen=True)
class Place:
    # The output path that is reserved for a copy of it.
    parts: Parts
    # Its path from the input, through its containers.
    path: str
    # How much of the whole job it is.
    share: float
    is_nameless: bool = False
    modified: int | None = None

    def inner(self, path: str) -> str:
        return f"{self.path}/{path}".lstrip("/")

    def weightless(self, parts: Parts | None = None) -> Place:
        """For a further output of the same file."""
        return replace(self, parts=parts or self.parts, share=0)


class Selection:
    """What `--only` and `--match` let through."""

    def __init__(self, options: Options) -> None:
        self._kinds = {kind for kinds in options.only for kind in kinds.split(",")}
        patterns = tuple(pattern.replace("\\", "/").strip("/") for pattern in options.match)
        self._pattern = name_pattern((*patterns, *(f"{each}/*" for each in patterns))) if patterns else None
        self._prefixes = [re.split(r"[*?\[]", fold(pattern))[0] for pattern in patterns] or [""]

    def may_hold(self, path: str) -> bool:
        """False only where neither this file nor anything inside it can match."""
        folded = fold(path)
        return any(folded.startswith(prefix) or prefix.startswith(folded) for prefix in self._prefixes)

    def takes(self, path: str, kind: str | None) -> bool:
        if self._kinds and (kind if kind in KINDS else "other") not in self._kinds:
            return False
        return self._pattern is None or bool(self._pattern.match(fold(path)))

    @property
    def needs_kinds(self) -> bool:
        return bool(self._kinds)
