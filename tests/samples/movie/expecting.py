"""What the samples of movies share."""

import functools

import numpy as np

from tests.builders import cd
from tests.builders.movie import bs, pictures
from tests.samples import Sample

SIZE = 48, 32
PICTURES = pictures(4)
FRAMES = [bs(picture) for picture in PICTURES]


@functools.cache
def xa_sound(count=5):
    return cd.xa_clip(count, channels=2)


def film(data, frames=PICTURES, pcm=None, rate=37800, fps=15, **more):
    """`data` may be a list of sectors."""

    def check(movie):
        assert (movie.height, movie.width, movie.frame_count, movie.fps) == (*frames[0].shape[:2], len(frames), fps)
        assert [sound.sample_rate for sound in movie.audio] == ([] if pcm is None else [rate])
        if pcm is not None:
            np.testing.assert_array_equal(movie.audio[0].to_pcm(), pcm.reshape(len(pcm), -1))

    return Sample(cd.raw(data) if isinstance(data, list) else data, frames=frames, min_psnr=32, check=check, **more)
