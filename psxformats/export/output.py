"""The one class that writes files. It keeps them inside its folder, whatever names the input holds."""

from __future__ import annotations

import contextlib
import functools
import os
import re
import secrets
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from psxformats.assets.archive import numbered_name
from psxformats.errors import Error
from psxformats.sources.files import fold
from psxformats.sources.source import Source

Parts = tuple[str, ...]

_FORBIDDEN = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 200


class OutputError(Error):
    """The output cannot be written, whatever the input."""


def safe_name(name: str) -> str:
    """A name that every common system takes, and that cannot lead out of its folder."""
    name = _FORBIDDEN.sub("_", name)
    if len(name.encode()) > _LONGEST_NAME:
        name = name.encode()[: _LONGEST_NAME - 40].decode(errors="ignore") + name[-8:]
    name = re.sub(r"[. ]$", "_", name) or "_"
    return f"_{name}" if _DEVICE.fullmatch(name) else name


class Names:
    """Hands out paths that differ even where letter case does not count."""

    def __init__(self) -> None:
        self._taken: set[Parts] = set()
        self._folders: dict[tuple[Parts, str], Parts] = {}
        self._repeats: dict[Parts, int] = {}

    def claim(self, folder: Parts, *choices: str) -> Parts:
        """The first of these names that is free, or else the last with a number."""
        names = [safe_name(choice) for choice in choices]
        for name in names:
            if self._take(folder, name):
                return (*folder, name)
        key = (*folder, fold(names[-1]))
        while True:
            self._repeats[key] = self._repeats.get(key, 1) + 1
            if self._take(folder, name := numbered_name(names[-1], self._repeats[key])):
                return (*folder, name)

    def _take(self, folder: Parts, name: str) -> bool:
        is_free = (*folder, fold(name)) not in self._taken
        self._taken.add((*folder, fold(name)))
        return is_free

    def folder(self, parent: Parts, names: Iterable[str]) -> Parts:
        for name in names:
            if (parent, name) not in self._folders:
                self._folders[parent, name] = self.claim(parent, name)
            parent = self._folders[parent, name]
        return parent


class Output:
    def __init__(self, root: Path, overwrite: bool = False, inputs: Iterable[Path] = ()) -> None:
        self.root = root
        self._overwrite = overwrite
        self._inputs = list(inputs)

    def protect(self, inputs: Iterable[Path]) -> None:
        self._inputs += inputs

    @functools.cached_property
    def _resolved_inputs(self) -> set[Path]:
        return {path.resolve() for path in self._inputs}

    @contextlib.contextmanager
    def create(self, parts: Parts, modified: int | None = None) -> Iterator[BinaryIO]:
        """The file appears under its name only once it is complete."""
        path = self.root.joinpath(*parts)
        temporary = path.with_name(f".{secrets.token_hex(6)}.part")
        try:
            self._prepare(parts, path)
            with temporary.open("xb") as file:
                yield file
            if modified:
                with contextlib.suppress(OverflowError):
                    os.utime(temporary, (modified, modified))
            temporary.replace(path)
        except OSError as error:
            raise OutputError(f"cannot be written ({error.strerror or error})", str(path)) from None
        finally:
            with contextlib.suppress(OSError):
                temporary.unlink()

    def copy(self, parts: Parts, source: Source, modified: int | None = None) -> None:
        with self.create(parts, modified) as file:
            for chunk in source.chunks():
                file.write(chunk)

    def _prepare(self, parts: Parts, path: Path) -> None:
        folder = self.root
        folder.mkdir(parents=True, exist_ok=True)
        for name in parts[:-1]:
            folder /= name
            if folder.is_symlink():
                raise OutputError("is a link, which might lead out of the output folder", str(folder))
            folder.mkdir(exist_ok=True)
        if path.exists() or path.is_symlink():
            if path.resolve() in self._resolved_inputs:
                raise OutputError("is an input, and is never overwritten", str(path))
            if not self._overwrite:
                raise OutputError("already exists; --force overwrites it", str(path))
