"""Draws a movie's frames, a little ahead on several cores, and patches those that are damaged."""

from __future__ import annotations

import collections
import itertools
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import NamedTuple

from psxcodecs.core import Bytes
from psxcodecs.video import mdec
from psxformats.assets.origin import Origin
from psxformats.errors import Error
from psxformats.options import worker_count
from psxformats.readers import bitstream, framing
from psxformats.readers._picture_size import report_inferred
from psxformats.readers.bitstream import Coded, macroblocks_in
from psxformats.schema.cards.keys import holds
from psxformats.sources.files import File
from psxformats.sources.source import MemorySource

# What one thread draws in one go: enough to outweigh the handing over, and about eight usual frames.
_PIXELS_AT_ONCE = 640_000
_MOST_THREADS = 4
_FRAMES_TO_INFER_FROM = 30


class Shot(NamedTuple):
    """One frame as it is stored."""

    number: int
    place: str | None
    data: bytes
    # Whether its end is known to be lost, which has been reported.
    is_cut: bool = False


class _Drawn(NamedTuple):
    shot: Shot
    picture: Bytes | None
    macroblocks: int
    is_ended: bool


@dataclass(frozen=True)
class Footage:
    origin: Origin
    # The formats that a frame may have.
    formats: Sequence[str]
    # Each call starts again.
    shots: Callable[[], Iterator[Shot]]

    def frames(self, width: int, height: int) -> Iterator[Bytes]:
        """What a damaged frame lacks stays as in the frame before, as on the console."""
        total, shown = macroblocks_in((width, height)), None
        has_end_codes = False
        for shot, picture, macroblocks, is_ended in self._drawn_ahead(width, height):
            is_whole = macroblocks >= total and (is_ended or not has_end_codes)
            has_end_codes = has_end_codes or (is_whole and is_ended)
            if not (is_whole or shot.is_cut or _is_empty(shot)):
                self.origin.subject.report("damaged_frame", f"frame {shot.number} is damaged", shot.place)
            if shown is None:
                shown = mdec.blank_picture(width, height) if picture is None else picture
            elif picture is not None and is_whole:
                shown = picture
            elif picture is not None and shot.is_cut:
                # Elsewhere nothing tells where the damage starts, so none of the frame is trusted.
                columns, rest = divmod(macroblocks, len(picture) // 16)
                shown[:, : columns * 16] = picture[:, : columns * 16]
                shown[: rest * 16, : columns * 16 + 16] = picture[: rest * 16, : columns * 16 + 16]
            yield shown[:height, :width].copy()

    def unstated_size(self) -> tuple[int, int]:
        if self.origin.engine.options.size:
            return self.origin.engine.options.size
        shots = itertools.islice(self.shots(), _FRAMES_TO_INFER_FROM)
        found = [coded for shot in shots if (coded := self._expand(shot, None)) and coded.is_ended]
        if not any(coded.macroblocks for coded in found):
            raise self.origin.error("does not store its size, and has no whole frame to infer it from")
        size = max(found, key=lambda coded: len(coded.expansion.codes)).inferred_size()
        report_inferred(self.origin, size)
        return size

    def _drawn_ahead(self, width: int, height: int) -> Iterator[_Drawn]:
        def draw(shot: Shot) -> _Drawn:
            coded = self._expand(shot, macroblocks_in((width, height)))
            if coded is None:
                return _Drawn(shot, None, 0, False)
            return _Drawn(shot, coded.draw(width, height), coded.macroblocks, coded.is_ended)

        shots, threads = self.shots(), min(worker_count(self.origin.engine.options), _MOST_THREADS)
        # A caller that wants only the first frame pays for no more.
        yield from map(draw, shots if threads == 1 else itertools.islice(shots, 1))
        waiting: collections.deque[Future[list[_Drawn]]] = collections.deque()
        pool = ThreadPoolExecutor(threads)
        try:
            while batch := list(itertools.islice(shots, min(32, 1 + _PIXELS_AT_ONCE // (width * height)))):
                waiting.append(pool.submit(list, map(draw, batch)))
                if len(waiting) > threads:
                    yield from waiting.popleft().result()
            while waiting:
                yield from waiting.popleft().result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)

    def _expand(self, shot: Shot, macroblocks: int | None) -> Coded | None:
        """By the first format that reads all of it, or else by that which gets furthest."""
        file, best = replace(self.origin.file, source=MemorySource(shot.data)), None
        for format in self.formats:
            coded = self._expand_as(format, file, macroblocks)
            if coded and coded.is_ended and coded.macroblocks >= (macroblocks or 1):
                return coded
            if coded and (best is None or coded.macroblocks > best.macroblocks):
                best = coded
        return best

    def _expand_as(self, format: str, file: File, macroblocks: int | None) -> Coded | None:
        schema = self.origin.engine.schema(format)
        section = schema.card.meaning
        if not isinstance(section, framing.Section | bitstream.Section):
            raise self.origin.error(f"its frames cannot be '{format}', which has no 'bitstream'")
        frame = Origin.parse(self.origin.engine, schema, file)
        try:
            if frame.fault or not holds(schema.card.detect.require, frame.scope):
                return None
            if isinstance(section, bitstream.Section):
                return bitstream.expand(section, frame, macroblocks)
            inner = framing.inner_file(section, frame)
        except Error:
            return None
        return self._expand_as(section.format, inner, macroblocks)


def _is_empty(shot: Shot) -> bool:
    """Some movies hold a picture by following it with frames of nothing but FFh."""
    return bool(shot.data) and not shot.data.strip(b"\xff")
