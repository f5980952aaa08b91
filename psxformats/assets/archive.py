"""Assets that hold other files."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any

from psxformats.assets.asset import Asset
from psxformats.assets.member import Entry, Member
from psxformats.assets.origin import Origin
from psxformats.errors import Problem
from psxformats.sources.files import File, Folder, fold


class Archive(Asset):
    """An archive, a compressed file, or a file of several pictures, clips or movies."""

    kind = "archive"

    def __init__(self, origin: Origin, entries: Sequence[Entry]) -> None:
        super().__init__(origin)
        _make_paths_distinct(entries)
        self._members = tuple(Member(entry, self) for entry in entries)
        self.problems += [
            Problem("damaged_member", fault, member._full_path)
            for member in self._members
            for fault in member._entry.faults
        ]

    @property
    def members(self) -> Sequence[Member]:
        return self._members

    @property
    def _is_wrapper(self) -> bool:
        """Whether it is one compressed file, rather than a collection."""
        return self._origin.schema.card.depth == "bytes" and len(self._members) == 1

    @functools.cached_property
    def _folders(self) -> dict[str, _MemberFolder]:
        folders: dict[str, _MemberFolder] = {}
        for member in self._members:
            folder, _, name = member.path.rpartition("/")
            folders.setdefault(folder, _MemberFolder(folder, folders, self._origin.file.folder)).members[name] = member
        return folders

    def _folder(self, path: str) -> Folder | None:
        # The neighbours of a compressed file's content are those of the file.
        return self._origin.file.folder if self._is_wrapper else self._folders[path]

    def _facts(self) -> dict[str, Any]:
        return {"members": len(self._members)}


class _MemberFolder(Folder):
    def __init__(self, path: str, all_folders: dict[str, _MemberFolder], outer: Folder | None) -> None:
        self.outer = outer
        self._path, self._all = path, all_folders
        self.members: dict[str, Member] = {}

    def subfolder(self, name: str) -> Folder | None:
        wanted = fold(f"{self._path}/{name}".lstrip("/"))
        found = next((folder for path, folder in self._all.items() if fold(path) == wanted), None)
        # A folder that holds only folders has no entry of its own.
        is_above_one = any(fold(path).startswith(wanted + "/") for path in self._all)
        return found or (_MemberFolder(wanted, self._all, self.outer) if is_above_one else None)

    def nearby(self, name: str) -> list[Folder]:
        return [folder for folder in self._all.values() if folder is not self]

    def names(self) -> list[str]:
        return list(self.members)

    def file(self, name: str) -> File:
        return self.members[name]._load()[0]


def numbered_name(name: str, number: int) -> str:
    """The name that the `number`th file of one name gets."""
    stem, dot, extension = name.rpartition(".")
    return f"{stem}~{number}{dot}{extension}" if stem and "/" not in extension else f"{name}~{number}"


def _make_paths_distinct(entries: Sequence[Entry]) -> None:
    taken = {entry.path for entry in entries}
    repeats: dict[str, int] = {}
    for entry in entries:
        path = entry.path
        if path in repeats:
            while entry.path in taken:
                repeats[path] += 1
                entry.path = numbered_name(path, repeats[path])
            taken.add(entry.path)
        else:
            repeats[path] = 1
