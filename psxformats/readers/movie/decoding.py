"""Draws a movie's frames, a little ahead on several cores, and patches those that are damaged."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from psxcodecs.core import Bytes
from psxcodecs.video import mdec
from psxcodecs.video.frames import Frame, draw_whole
from psxformats.assets.origin import Origin
from psxformats.options import worker_count
from psxformats.readers.bitstream import Coded, macroblocks_in
from psxformats.readers.movie.frame_formats import FrameReader, frame_reader
from psxformats.readers.shared.picture_size import report_inferred
from psxformats.sources.ahead import ahead

# What one thread draws in one go: enough to outweigh the handing over, and about eight usual frames.
_PIXELS_AT_ONCE = 560_000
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
    # None unless all its macroblocks are there.
    picture: Bytes | None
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
        has_end_codes = False
        # The caller owns each picture, so the last whole one is drawn again if a patch needs it.
        last: Shot | None = None
        patched: Bytes | None = None
        for shot, picture, is_ended in self._drawn_ahead(width, height):
            if picture is not None and (is_ended or not has_end_codes):
                last, patched, has_end_codes = shot, None, is_ended
                yield np.ascontiguousarray(picture[:height, :width])
                continue
            if not (shot.is_cut or _is_empty(shot)):
                self.origin.subject.report("damaged_frame", f"frame {shot.number} is damaged", shot.place)
            if patched is None:
                patched = mdec.blank_picture(width, height)
                if last:
                    self._draw_over(patched, last)
            # Unless the frame was cut, nothing tells where its damage starts, so any frame before is better.
            if shot.is_cut or last is None:
                self._draw_over(patched, shot)
            yield patched[:height, :width].copy()

    def _draw_over(self, picture: Bytes, shot: Shot) -> None:
        if coded := self._expand(shot, macroblocks_in((picture.shape[1], len(picture)))):
            mdec.draw(coded.spectra, picture, coded.quantiser)

    def unstated_size(self) -> tuple[int, int]:
        if self.origin.engine.options.size:
            return self.origin.engine.options.size
        shots = itertools.islice(self.shots(), _FRAMES_TO_INFER_FROM)
        found = [coded for shot in shots if (coded := self._expand(shot, None)) and coded.is_ended]
        if not any(coded.macroblocks for coded in found):
            raise self.origin.error("does not store its size, and has no whole frame to infer it from")
        size = max(found, key=lambda coded: coded.spectra.consumed).inferred_size()
        report_inferred(self.origin, size)
        return size

    def _drawn_ahead(self, width: int, height: int) -> Iterator[_Drawn]:
        shots, threads = self.shots(), min(worker_count(self.origin.engine.options), _MOST_THREADS)
        draw = functools.partial(self._draw, width=width, height=height)
        # A caller that wants only the first frame pays for no more.
        yield from draw(list(itertools.islice(shots, 1)))
        count = min(32, 1 + _PIXELS_AT_ONCE // (width * height))
        for drawn in ahead(draw, iter(lambda: list(itertools.islice(shots, count)), []), threads):
            yield from drawn

    def _draw(self, shots: list[Shot], width: int, height: int) -> list[_Drawn]:
        usual = {at: frame for at, shot in enumerate(shots) if (frame := self._usual_frame(shot))}
        pictures = dict(zip(usual, draw_whole(list(usual.values()), width, height), strict=True)) if usual else {}
        return [
            self._draw_alone(shot, width, height) if pictures.get(at) is None else _Drawn(shot, pictures[at], True)
            for at, shot in enumerate(shots)
        ]

    def _usual_frame(self, shot: Shot) -> Frame | None:
        for read in self._readers:
            if recipe := read(shot.data):
                return recipe.usual_frame()
        return None

    def _draw_alone(self, shot: Shot, width: int, height: int) -> _Drawn:
        total = macroblocks_in((width, height))
        coded = self._expand(shot, total)
        if coded is None or coded.macroblocks < total:
            return _Drawn(shot, None, False)
        return _Drawn(shot, coded.draw(width, height), coded.is_ended)

    @functools.cached_property
    def _readers(self) -> list[FrameReader]:
        return [frame_reader(self.origin, format) for format in self.formats]

    def _expand(self, shot: Shot, macroblocks: int | None) -> Coded | None:
        """By the first format that reads all of it, or else by that which gets furthest."""
        best = None
        for read in self._readers:
            if recipe := read(shot.data):
                coded = recipe.expand(macroblocks)
                if coded.is_ended and coded.macroblocks >= (macroblocks or 1):
                    return coded
                if best is None or coded.macroblocks > best.macroblocks:
                    best = coded
        return best


def _is_empty(shot: Shot) -> bool:
    """Some movies hold a picture by following it with frames of nothing but FFh."""
    return bool(shot.data) and not shot.data.strip(b"\xff")
