"""The main job: opens everything, all the way down, and writes what it finds."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

from psxformats.assets.archive import Archive
from psxformats.assets.asset import Asset
from psxformats.assets.member import Member
from psxformats.assets.origin import Engine
from psxformats.errors import Error, Problem, UnknownFormatError, problem_from
from psxformats.export.output import Names, Output, OutputError, Parts, safe_name
from psxformats.export.report import Item
from psxformats.export.target import Target, Writer
from psxformats.export.writers import default_writer
from psxformats.options import worker_count
from psxformats.sources.files import File
from psxformats.sources.sectors import whole_content


@dataclass(frozen=True)
class Place:
    """Where one file's output goes, and how much of the whole job it is."""

    # The path that is reserved for a copy of it.
    parts: Parts
    share: float
    is_nameless: bool = False
    modified: int | None = None


class Extraction:
    """Files are opened and named in order on the calling thread, and written on several."""

    def __init__(self, engine: Engine, output: Output, raw: bool, advance: Callable[[float], None]) -> None:
        self._engine, self._output, self._raw, self._advance = engine, output, raw, advance
        self._names = Names()
        self._workers = worker_count(engine.options)
        self._pool = ThreadPoolExecutor(self._workers)
        self._pending: deque[Future[None]] = deque()
        self.items: list[Item] = []

    def __enter__(self) -> Extraction:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        try:
            while self._pending and kind is None:
                self._pending.popleft().result()
        finally:
            self._pool.shutdown(cancel_futures=True)

    def add_asset(self, asset: Asset, name: str) -> None:
        """The one input. A container's members go straight into the output folder."""
        file = asset._origin.file
        if isinstance(asset, Archive) and not asset._is_wrapper:
            self._container(asset, file, (), Place((safe_name(name),), 1), self._new_item(file))
        else:
            self._asset(asset, file, Place(self._names.claim((), name), 1), self._new_item(file))

    def add_files(self, files: Sequence[tuple[Sequence[str], File]]) -> None:
        """The files of a folder on disk, each with the folders above it."""
        total = sum(file.source.size + 1 for _, file in files)
        reserved = [self._names.claim(self._names.folder((), folders), file.name) for folders, file in files]
        for (_, file), parts in zip(files, reserved, strict=True):
            self._file(file, Place(parts, (file.source.size + 1) / total), self._engine.open, [], may_open=True)

    def _new_item(self, file: File) -> Item:
        self.items.append(Item(file.path, file.source.size))
        return self.items[-1]

    def _later(self, work: Callable[..., None], *arguments: object) -> None:
        # Each waiting job may hold an unpacked member in memory.
        while len(self._pending) > 4 * self._workers:
            self._pending.popleft().result()
        self._pending.append(self._pool.submit(work, *arguments))

    def _members(self, asset: Asset, folder: Parts, share: float) -> None:
        total = sum(member._entry.stored.size + 1 for member in asset.members)
        # Stored names are reserved first, so that no converted file takes one.
        paths = [member.path.split("/") for member in asset.members]
        folders = [self._names.folder(folder, path[:-1]) for path in paths]
        reserved = [self._names.claim(above, path[-1]) for above, path in zip(folders, paths, strict=True)]
        for member, parts in zip(asset.members, reserved, strict=True):
            entry = member._entry
            self._member(member, Place(parts, share * (entry.stored.size + 1) / total, entry.nameless, entry.modified))

    def _member(self, member: Member, place: Place) -> None:
        if member._entry.is_special:
            self.items.append(Item(member._full_path, 0, "skipped"))
            return
        try:
            file, problems = member._load()
        except Error as error:
            stored = File(member._entry.stored, path=member._full_path)
            item = self._new_item(stored)
            item.problems.append(problem_from(error))
            parts = self._names.claim(place.parts[:-1], place.parts[-1] + ".damaged")
            self._later(self._copy, stored, parts, place, item)
            return
        self._file(file, place, member._open, problems, may_open=not self._raw)

    def _file(
        self, file: File, place: Place, open: Callable[[File], Asset], problems: list[Problem], may_open: bool
    ) -> None:
        item, asset = self._new_item(file), None
        item.problems += problems
        try:
            asset = open(file) if may_open or place.is_nameless else None
        except UnknownFormatError:
            pass
        except Error as error:
            item.problems += [problem_from(error)] if may_open and not problems else []
        if asset and may_open and asset._is_borrowed:
            self.items.pop()  # Its index, which lies beside it, yields all that it holds.
            self._advance(place.share)
        elif asset and may_open:
            self._asset(asset, file, place, item)
        else:
            item.outcome = "unknown" if may_open else "copied"
            if file.source.size or not problems:
                self._later(self._copy, file, self._copy_path(asset, place), place, item)

    def _asset(self, asset: Asset, file: File, place: Place, item: Item) -> None:
        writer = None if self._raw else default_writer(asset)
        if isinstance(asset, Archive) and asset._is_wrapper:
            self._describe(asset, item, "opened")
            member = asset.members[0]
            if not asset._is_whole:
                self._later(self._copy, file, self._copy_path(asset, place), Place(place.parts, 0), item)
            self._member(member, self._unwrapped_place(asset, member, place))
        elif isinstance(asset, Archive) and asset.members:
            self._container(asset, file, place.parts, place, item)
        elif writer:
            target = self._target(place, writer)
            self._later(self._convert, asset, file, writer, target, self._copy_path(asset, place), place, item)
        else:
            self._describe(asset, item, "copied")
            self._later(self._copy, file, self._copy_path(asset, place), place, item)

    def _target(self, place: Place, writer: Writer) -> Target:
        name = place.parts[-1]
        stem = name.rpartition(".")[0] or name
        parts = self._names.claim(place.parts[:-1], stem + writer.extension, name + writer.extension)
        return Target(self._output, parts, self._engine.options, lambda share: self._advance(share * place.share))

    def _unwrapped_place(self, asset: Archive, member: Member, place: Place) -> Place:
        """The content of a compressed file takes its place, under its stored name or without the extension."""
        folder, name = place.parts[:-1], place.parts[-1]
        stem, _, extension = name.rpartition(".")
        modified = member._entry.modified or place.modified
        if not member._entry.nameless and not place.is_nameless:
            return Place(self._names.claim(folder, member.path.rpartition("/")[2]), place.share, False, modified)
        if stem and extension.lower() in asset._origin.schema.extensions:
            return Place(self._names.claim(folder, stem), place.share, "." not in stem, modified)
        parts = place.parts if asset._is_whole else self._names.claim(folder, name)
        return Place(parts, place.share, place.is_nameless, modified)

    def _container(self, asset: Archive, file: File, folder: Parts, place: Place, item: Item) -> None:
        self._describe(asset, item, "opened")
        item.problems = [problem for problem in item.problems if not (problem.file or "").startswith(asset.path + "/")]
        if not self._raw and (writer := default_writer(asset)):
            beside = Place(place.parts, 0)
            self._later(self._convert, asset, file, writer, self._target(beside, writer), None, beside, item)
        if not asset._is_whole and not self._raw:
            parts = self._names.claim(folder, place.parts[-1])
            self._later(self._copy, file, parts, Place(parts, 0), item)
        self._members(asset, folder, place.share)

    def _copy_path(self, asset: Asset | None, place: Place) -> Parts:
        if not place.is_nameless:
            return place.parts
        extensions = asset._origin.schema.extensions if asset and not asset._origin.is_bare else ()
        return self._names.claim(place.parts[:-1], f"{place.parts[-1]}.{extensions[0] if extensions else 'bin'}")

    def _describe(self, asset: Asset, item: Item, outcome: str) -> None:
        item.outcome, item.format, item.kind, item.facts = outcome, asset.format.id, asset.kind, asset._facts()
        item.problems += [problem for problem in asset.problems if problem not in item.problems]

    def _copy(self, file: File, parts: Parts, place: Place, item: Item) -> None:
        try:
            self._output.copy(parts, whole_content(file.source), place.modified)
            item.outputs.append(parts)
        except OutputError:
            raise
        except Error as error:
            item.problems.append(problem_from(error))
        self._advance(place.share)

    def _convert(
        self, asset: Asset, file: File, writer: Writer, target: Target, original: Parts | None, place: Place, item: Item
    ) -> None:
        try:
            writer.write(asset, target)
            item.outputs += target.written
            self._describe(asset, item, "converted" if original else "opened")
        except OutputError:
            raise
        except Error as error:
            item.outcome, item.format = "copied", asset.format.id
            item.problems += [*asset.problems, problem_from(error)]
        if original and (item.is_damaged or target.is_partial or not asset._is_whole):
            self._copy(file, original, Place(original, 0, modified=place.modified), item)
        target.progress(1)
