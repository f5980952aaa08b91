"""What every opened file has in common."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from psxformats.assets.format import Format
from psxformats.assets.origin import Origin
from psxformats.errors import Error, Problem, UnknownFormatError, UsageError, blaming, problem_from
from psxformats.sources.files import Folder, fold
from psxformats.sources.source import Source

if TYPE_CHECKING:
    from psxformats.assets.member import Member


class MissingMemberError(Error, KeyError):
    """A path names nothing in its container."""


class Asset:
    """An opened file. One that is not a picture, a sound or the like has only its fields."""

    kind = "data"

    def __init__(self, origin: Origin) -> None:
        self._origin = origin
        self.format = Format(origin.schema, origin.engine)
        self.fields: Any = origin.subject.fields
        # Decoding may add to them.
        self.problems: list[Problem] = origin.subject.problems
        self.path = origin.file.path
        # False where the file holds more than its export does, so that `extract` also copies it.
        self._is_whole = True
        # Where data begins that its format does not explain.
        self._tail: int | None = None
        # True for a data file that was opened through its index, which yields the same asset.
        self._is_borrowed = False
        self._containers: tuple[Source, ...] = ()
        self._opened_from: Folder | None = None

    @property
    def members(self) -> Sequence[Member]:
        return ()

    def __getitem__(self, path: str | int) -> Asset:
        return self.member(path).open()

    def __iter__(self) -> Iterator[Member]:
        return iter(self.members)

    def member(self, path: str | int) -> Member:
        """The member at a position or path. A path may continue into nested containers."""
        if isinstance(path, int):
            if not -len(self.members) <= path < len(self.members):
                raise MissingMemberError(f"has no member {path}", self.path)
            return self.members[path]
        parts = [part for part in path.replace("\\", "/").split("/") if part]
        for length in range(len(parts), 0, -1):
            found = self._member_named("/".join(parts[:length]))
            if found:
                return found.open().member("/".join(parts[length:])) if parts[length:] else found
        raise MissingMemberError(f"has no member '{path}'", self.path)

    def _member_named(self, path: str) -> Member | None:
        wanted = fold(path)
        found = [member for member in self.members if fold(member.path) == wanted]
        # A nameless member is written with an extension, and is found under that name too.
        found = found or [
            each for each in self.members if each._entry.nameless and each.path == path.rpartition(".")[0]
        ]
        return next((member for member in found if member.path == path), found[0] if found else None)

    def walk(self) -> Iterator[Asset]:
        """This asset, then every recognised asset inside it, depth first. Damaged ones are added to `problems`."""
        yield self
        for member in self.members:
            try:
                inner = member.open()
            except UnknownFormatError:
                continue
            except Error as error:
                if problem_from(error) not in self.problems:
                    self.problems.append(problem_from(error))
                continue
            if not inner._is_borrowed:
                yield from inner.walk()

    def export(self, path: str | os.PathLike[str], **options: Any) -> None:
        """Writes the format that the extension names. Keywords are fields of `Options`."""
        try:
            chosen = dataclasses.replace(self._origin.engine.options, **options)
        except TypeError:
            raise UsageError(f"export has no option '{', '.join(options)}'") from None
        self._origin.engine.export(self, Path(path), chosen)

    def to_bytes(self) -> bytes:
        """The file that these fields describe, for formats that can be built."""
        with blaming(self.path):
            data = self._origin.schema.layout.build(self.fields)
        if data is None:
            raise UsageError(f"the format '{self.format.id}' can be read, but not built", self.path)
        return data

    def _facts(self) -> dict[str, Any]:
        """What `info` and `repr` say of it, as plain values."""
        return {}

    def close(self) -> None:
        if self._opened_from:
            self._opened_from.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return self._origin.engine.mime_bundle(self) | {"text/plain": repr(self)}

    def __repr__(self) -> str:
        facts = "".join(f", {name}={value}" for name, value in self._facts().items() if not isinstance(value, list))
        return f"<{type(self).__name__} {self.format.id} {self.path!r}{facts}>"
