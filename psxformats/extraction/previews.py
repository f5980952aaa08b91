"""What the gallery shows of assets that are not pictures themselves."""

import itertools

import numpy as np

from psxcodecs.core import Bytes
from psxformats.assets.asset import Asset
from psxformats.assets.movie import Movie
from psxformats.assets.sound import Sound
from psxformats.export.output import Output, Parts
from psxformats.extraction.report import Item

_BARS = 48
# Movies tend to start in black.
_LATEST_POSTER = 90


def add_preview(asset: Asset, item: Item, output: Output, parts: Parts) -> None:
    if isinstance(asset, Sound):
        item.waveform = _waveform(asset)
    picture = _poster(asset) if isinstance(asset, Movie) else getattr(asset, "_preview", lambda: None)()
    if picture is not None:
        import PIL.Image

        with output.create(parts) as file:
            PIL.Image.fromarray(picture).save(file, "PNG")
        item.preview = parts


def _poster(movie: Movie) -> Bytes | None:
    return next(itertools.islice(movie.frames(), min(movie.frame_count // 3, _LATEST_POSTER), None), None)


def _waveform(sound: Sound) -> str:
    peaks, position, length = np.zeros(_BARS), 0, max(1, sound._wave.length)
    for chunk in sound._wave.chunks():
        # A sample of the samples is enough for so small a picture.
        places = np.arange(0, len(chunk), max(1, length // 20_000))
        bars = np.minimum((position + places) * _BARS // length, _BARS - 1)
        np.maximum.at(peaks, bars, np.abs(chunk[places].astype(np.int32)).max(axis=1))
        position += len(chunk)
    return "".join(str(level) for level in np.ceil(peaks / max(peaks.max(), 1) * 9).astype(int))
