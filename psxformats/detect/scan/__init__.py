"""Finds known formats inside unknown data: one pass finds candidates, and their schemas confirm them."""

from __future__ import annotations

import functools
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from psxcodecs.core import Integers
from psxcodecs.patterns import Patterns
from psxformats.assets.hit import Hit
from psxformats.assets.origin import Engine
from psxformats.detect.catalogue import Catalogue
from psxformats.detect.scan.files import FileFinder
from psxformats.detect.scan.runs import RunFinder
from psxformats.options import worker_count
from psxformats.sources.files import File
from psxformats.sources.source import Source

_CHUNK_SIZE = 1 << 21
_SMALLEST_FILE = 24


def part_of(file: File, offset: int, size: int) -> File:
    path = f"{file.path}@{offset:#x}"
    return replace(file, source=file.source.slice(offset, size), name="", path=path, parent=None, depth=file.depth + 1)


class _Search:
    def __init__(self, catalogue: Catalogue) -> None:
        listings = catalogue.listings.values()
        self.streams = [each for each in listings if each.view == "sectors" and each.is_detectable]
        self.rows = [(each, at, is_hint) for each in listings for at, _, _, is_hint in each.patterns]
        self.patterns = Patterns([(data, mask) for each in listings for _, data, mask, _ in each.patterns])
        self.offsets = np.array([at for _, at, _ in self.rows], np.int64)
        self.is_stream = np.array([each.view == "sectors" for each, _, _ in self.rows], bool)


_search = functools.lru_cache(maxsize=8)(_Search)


def _searched(source: Source, start: int, patterns: Patterns, workers: int) -> Iterator[tuple[int, bytes, Integers]]:
    """Each chunk's offset, bytes and matches, found a little ahead on other cores."""

    def search(chunk: int) -> tuple[int, bytes, Integers]:
        data = source.read(chunk, _CHUNK_SIZE + patterns.longest)
        return chunk, data, patterns.find(data)

    chunks = range(start, source.size, _CHUNK_SIZE)
    if len(chunks) == 1 or workers == 1:
        yield from map(search, chunks)
        return
    with ThreadPoolExecutor(workers) as pool:
        waiting = deque(pool.submit(search, chunk) for chunk in chunks[: 2 * workers])
        for later in chunks[2 * workers :]:
            waiting.append(pool.submit(search, later))
            yield waiting.popleft().result()
        yield from (each.result() for each in waiting)


def scan(engine: Engine, catalogue: Catalogue, file: File, start: int, stop: int) -> Iterator[Hit]:
    """Hits between two offsets, in order. None lies inside another: opening that one finds it."""
    source = file.source.slice(0, stop)
    if source.size - start < _SMALLEST_FILE or source.slice(start).is_padding():
        return
    search, searched = _search(catalogue), replace(file, source=source, name="", folder=None, parent=None)
    files, runs = FileFinder(engine, searched), RunFinder(engine, search.streams, searched)
    end = start
    for chunk, data, found in _searched(source, start, search.patterns, worker_count(engine.options)):
        found = found[found[:, 0] < _CHUNK_SIZE]
        starts, in_stream = chunk + found[:, 0] - search.offsets[found[:, 1]], search.is_stream[found[:, 1]]
        # A run's number is -1, so that it is tried before a file at the same place.
        candidates = [(offset, -1) for offset in runs.starts(chunk, memoryview(data)[:_CHUNK_SIZE], starts[in_stream])]
        candidates += zip(starts[~in_stream].tolist(), found[~in_stream, 1].tolist(), strict=True)
        for offset, number in sorted(candidates):
            if offset < end:
                continue
            if number < 0:
                extent = runs.confirm(offset, end)
            else:
                listing, _, is_hint = search.rows[number]
                extent = files.confirm(offset, listing, is_hint)
            if extent:
                end = extent.offset + extent.size
                yield Hit(engine, part_of(file, extent.offset, extent.size), *extent)
