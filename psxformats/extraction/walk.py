"""Goes through an input in order, and decides what becomes of each file and under which name."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.disc import Disc
from psxformats.assets.hit import Hit
from psxformats.assets.member import Member
from psxformats.engine import Engine
from psxformats.errors import Error, Problem, UnknownFormatError, problem_from
from psxformats.export.output import Names, Parts, safe_name
from psxformats.export.target import Writer
from psxformats.export.writers import default_writer
from psxformats.extraction import gallery
from psxformats.extraction.jobs import Jobs, Original
from psxformats.extraction.place import Place, Selection
from psxformats.extraction.report import Item
from psxformats.extraction.unowned import unowned_ranges
from psxformats.sources.files import File
from psxformats.sources.sectors import DataView


class Walk:
    """Names are handed out here, on one thread, so they do not depend on the number of jobs."""

    def __init__(self, engine: Engine, jobs: Jobs, raw: bool) -> None:
        self._engine, self._jobs, self._raw = engine, jobs, raw
        self._names, self._selection = Names(), Selection(engine.options)
        self._scans = engine.options.scan and not raw
        self._files_left = engine.options.limits.members
        self._bytes_left = engine.options.limits.extracted_bytes
        self.has_gallery = engine.options.gallery and not raw
        self.items: list[Item] = []
        for name in (gallery.PAGE, gallery.MANIFEST, gallery.PREVIEWS) if self.has_gallery else ():
            self._names.claim((), name)

    def add_asset(self, asset: Asset, name: str) -> None:
        """The one input. A container's members go straight into the output folder."""
        if isinstance(asset, Archive) and asset._is_wrapper and not self._raw:
            with contextlib.suppress(Error):  # It is reported when the member's turn comes.
                inner = asset[0]
                asset = inner if isinstance(inner, Disc) or inner._is_borrowed else asset
        if isinstance(asset, Archive) and not asset._is_wrapper:
            self._container(asset, (), Place((safe_name(name),), "", 1))
        else:
            self._asset(asset, Place(self._names.claim((), name), name, 1))

    def add_hits(self, file: File) -> None:
        """The one input, which has no known format."""
        self._hits(self._engine.scan(file) if self._scans else (), (), [], "")

    def add_files(self, files: Sequence[tuple[Sequence[str], File]]) -> None:
        """The files of a folder on disk, each with the folders above it."""
        total = sum(file.source.size + 1 for _, file in files)
        reserved = [self._names.claim(self._names.folder((), folders), file.name) for folders, file in files]
        for (folders, file), parts in zip(files, reserved, strict=True):
            place = Place(parts, "/".join([*folders, file.name]), (file.source.size + 1) / total)
            if self._selection.may_hold(place.path):
                self._file(file, place, self._engine.open, may_open=True)

    def _new_item(self, place: Place, size: int, problems: Iterable[Problem] = ()) -> Item:
        self.items.append(Item(place.path, size, problems=list(problems)))
        return self.items[-1]

    def _count(self, file: File) -> None:
        """Containers that each pass the limits can still multiply one another."""
        limits = self._engine.options.limits
        self._files_left -= 1
        self._bytes_left -= file.source.size
        if self._files_left < 0 or self._bytes_left < 0:
            beyond = f"{limits.members} files" if self._files_left < 0 else f"{limits.extracted_bytes} bytes"
            raise Error(f"brings the extraction past the limit of {beyond}", file.path)

    def _members(self, asset: Asset, folder: Parts, place: Place) -> None:
        members = [member for member in asset.members if self._selection.may_hold(place.inner(member.path))]
        total = sum(member._entry.stored.size + 1 for member in members)
        # Stored names are reserved first, so that no converted file takes one.
        paths = [member.path.split("/") for member in members]
        folders = [self._names.folder(folder, path[:-1]) for path in paths]
        reserved = [self._names.claim(above, path[-1]) for above, path in zip(folders, paths, strict=True)]
        for member, parts in zip(members, reserved, strict=True):
            entry = member._entry
            share = place.share * (entry.stored.size + 1) / total
            self._member(member, Place(parts, place.inner(member.path), share, entry.nameless, entry.modified))

    def _member(self, member: Member, place: Place) -> None:
        if member._entry.is_special:
            self._new_item(place, 0).outcome = "skipped"
            return
        try:
            file, problems = member._load()
        except Error as error:
            if self._selection.takes(place.path, None):
                item = self._new_item(place, member._entry.stored.size, [problem_from(error)])
                parts = self._names.claim(place.parts[:-1], place.parts[-1] + ".damaged")
                self._jobs.copy(member._entry.stored, replace(place, parts=parts), item)
            return
        self._file(file, place, member._open, not self._raw, problems)

    def _file(
        self, file: File, place: Place, open: Callable[[File], Asset], may_open: bool, problems: Sequence[Problem] = ()
    ) -> None:
        self._count(file)
        asset = None
        try:
            asset = open(file) if may_open or place.is_nameless or self._selection.needs_kinds else None
        except UnknownFormatError:
            pass
        except Error as error:
            problems = problems or [problem_from(error)] * may_open
        if asset and may_open and asset._is_borrowed:
            self._jobs.advance(place.share)  # Its index, which lies beside it, yields all that it holds.
        elif asset and may_open:
            asset.problems[:0] = problems
            self._asset(asset, place, file)
        else:
            if self._selection.takes(place.path, asset.kind if asset else None):
                item = self._new_item(place, file.source.size, problems)
                item.outcome = "unknown" if may_open else "copied"
                if file.source.size or not problems:
                    self._jobs.copy(file.source, replace(place, parts=self._copy_path(asset, place)), item)
            self._scan(file, place, 0)

    def _asset(self, asset: Asset, place: Place, file: File | None = None) -> None:
        source = (file or asset._origin.file).source
        writer = None if self._raw else default_writer(asset)
        if isinstance(asset, Archive) and asset._is_wrapper:
            self._wrapper(asset, place)
        elif isinstance(asset, Archive) and asset.members:
            self._container(asset, place.parts, place)
        elif self._selection.takes(place.path, asset.kind):
            item = self._new_item(place, source.size)
            if writer:
                self._convert(asset, writer, place, item, (source, self._copy_path(asset, place)))
            else:
                item.describe(asset, "copied")
                self._jobs.copy(source, replace(place, parts=self._copy_path(asset, place)), item)
        if asset._tail is not None or (asset.kind == "data" and not asset.members):
            self._scan(asset._origin.file, place, asset._tail or 1)

    def _convert(self, asset: Asset, writer: Writer, place: Place, item: Item, original: Original | None) -> None:
        name = place.parts[-1]
        stem = name.rpartition(".")[0] or name
        parts = self._names.claim(place.parts[:-1], stem + writer.extension, name + writer.extension)
        preview = (gallery.PREVIEWS, f"{len(self.items)}.png") if self.has_gallery else None
        self._jobs.convert(asset, writer, replace(place, parts=parts), item, original, preview)

    def _opened(self, asset: Archive, place: Place) -> Item:
        item = self._new_item(place, asset._origin.file.source.size)
        item.describe(asset, "opened")
        return item

    def _wrapper(self, asset: Archive, place: Place) -> None:
        """The content of a compressed file takes its place, under its stored name or without the extension."""
        item, member = self._opened(asset, place), asset.members[0]
        if not asset._is_whole and self._selection.takes(place.path, None):
            self._jobs.copy(asset._origin.file.source, place.weightless(self._copy_path(asset, place)), item)
        folder, name = place.parts[:-1], place.parts[-1]
        stem, _, extension = name.rpartition(".")
        inner = replace(place, path=place.inner(member.path), modified=member._entry.modified or place.modified)
        if not member._entry.nameless and not place.is_nameless:
            stored = member.path.rpartition("/")[2]
            inner = (
                inner if stored == name and asset._is_whole else replace(inner, parts=self._names.claim(folder, stored))
            )
        elif stem and extension.lower() in asset._origin.schema.extensions:
            inner = replace(inner, parts=self._names.claim(folder, stem), is_nameless="." not in stem)
        elif not asset._is_whole and not place.is_nameless:
            inner = replace(inner, parts=self._names.claim(folder, name))
        self._member(member, inner)

    def _container(self, asset: Archive, folder: Parts, place: Place) -> None:
        item, file = self._opened(asset, place), asset._origin.file
        writer = None if self._raw else default_writer(asset)
        if writer and self._selection.takes(place.path, asset.kind):
            self._convert(asset, writer, place.weightless(), item, None)
        if not asset._is_whole and not self._raw and self._selection.takes(place.path, None):
            self._jobs.copy(file.source, place.weightless(self._names.claim(folder, place.parts[-1])), item)
        self._members(asset, folder, place)
        if isinstance(asset, Disc) and self._scans:
            data = replace(file, source=DataView(asset._sectors))
            hits = (hit for at, size in unowned_ranges(asset) for hit in self._engine.scan(data, at, at + size))
            self._hits(hits, folder, ["unowned"], place.inner("unowned"))

    def _scan(self, file: File, place: Place, start: int) -> None:
        if self._scans and file.depth < self._engine.options.limits.depth:
            self._hits(self._engine.scan(file, start), place.parts[:-1], [place.parts[-1] + ".found"], place.path)

    def _hits(self, hits: Iterable[Hit], parent: Parts, folders: list[str], path: str) -> None:
        for hit in hits:
            name = f"{hit.offset:#010x}"
            parts = self._names.claim(self._names.folder(parent, folders), name)
            open = functools.partial(self._engine.open, format=hit.format.id)
            self._file(hit._file, Place(parts, f"{path}/{name}".lstrip("/"), 0, is_nameless=True), open, may_open=True)

    def _copy_path(self, asset: Asset | None, place: Place) -> Parts:
        if not place.is_nameless:
            return place.parts
        extensions = asset._origin.schema.extensions if asset and not asset._origin.is_bare else ()
        return self._names.claim(place.parts[:-1], f"{place.parts[-1]}.{extensions[0] if extensions else 'bin'}")
