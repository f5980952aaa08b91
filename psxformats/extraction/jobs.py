"""The writing half of an extraction, which runs on several threads."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor

from psxformats.assets.asset import Asset
from psxformats.errors import Error, problem_from
from psxformats.export.output import Output, OutputError, Parts
from psxformats.export.target import Target, Writer
from psxformats.extraction.place import Place
from psxformats.extraction.previews import add_preview
from psxformats.extraction.report import Item
from psxformats.options import Options, worker_count
from psxformats.sources.sectors import whole_content
from psxformats.sources.source import Source

# A file as it is stored, and where it goes if its conversion does not keep all of it.
Original = tuple[Source, Parts]


class StoppedError(Exception):
    """Ends a job whose extraction was interrupted."""


class Jobs:
    def __init__(self, output: Output, options: Options, advance: Callable[[float], None]) -> None:
        self._output, self._options, self._advance = output, options, advance
        self._workers = worker_count(options)
        self._pool = ThreadPoolExecutor(self._workers)
        self._pending: deque[Future[None]] = deque()
        self._is_stopped = False

    def advance(self, share: float) -> None:
        if self._is_stopped:
            raise StoppedError
        self._advance(share)

    def finish(self, wait: bool) -> None:
        try:
            while self._pending and wait:
                self._pending.popleft().result()
        finally:
            self._is_stopped = True
            self._pool.shutdown(cancel_futures=True)

    def _submit(self, work: Callable[..., None], *arguments: object) -> None:
        # Each waiting job may hold an unpacked member in memory.
        while len(self._pending) > 8 * self._workers:
            self._pending.popleft().result()
        self._pending.append(self._pool.submit(work, *arguments))

    def copy(self, source: Source, place: Place, item: Item) -> None:
        self._submit(self._copy, source, place, item)

    def convert(
        self, asset: Asset, writer: Writer, place: Place, item: Item, original: Original | None, preview: Parts | None
    ) -> None:
        self._submit(self._convert, asset, writer, place, item, original, preview)

    def _copy(self, source: Source, place: Place, item: Item) -> None:
        try:
            self._output.copy(place.parts, whole_content(source), place.modified)
            item.outputs.append(place.parts)
        except OutputError:
            raise
        except Error as error:
            item.problems.append(problem_from(error))
        self.advance(place.share)

    def _convert(
        self, asset: Asset, writer: Writer, place: Place, item: Item, original: Original | None, preview: Parts | None
    ) -> None:
        target = Target(self._output, place.parts, self._options, lambda share: self.advance(share * place.share))
        try:
            writer.write(asset, target)
            item.outputs[:0] = target.written
            item.describe(asset, "converted")
            if preview:
                add_preview(asset, item, self._output, preview)
        except OutputError:
            raise
        except Error as error:
            item.outcome, item.format, item.title = "copied", asset.format.id, asset.format.title
            item.problems = list(dict.fromkeys([*item.problems, *asset.problems, problem_from(error)]))
        if original and (item.is_damaged or target.is_partial or not asset._is_whole):
            self._copy(original[0], place.weightless(original[1]), item)
        target.progress(1)
