import numpy as np

from tests.builders import cd
from tests.builders.movie import bs, movie, pictures
from tests.samples import Sample, sample


@sample("str")
def versions_and_sector_sizes():
    frames = pictures(4)
    sound, pcm = cd.xa_clip(5, channels=2)

    def check(film):
        assert film.fps == 15
        np.testing.assert_array_equal(film.audio[0].to_pcm(), pcm)

    yield Sample(cd.raw(movie(frames, 2, sound)), frames=frames, min_psnr=33, check=check)
    yield Sample(b"".join(movie(frames, 3, sound)), frames=frames, min_psnr=33, check=check)
    yield Sample(cd.cooked(movie(frames, 1)), frames=frames, min_psnr=33)
    uneven = pictures(2, 40, 22)
    yield Sample(cd.raw(movie(uneven)), frames=uneven, min_psnr=33)


@sample("bs")
def header():
    return Sample(bs(pictures(1)[0], 3, scale=2), fields={"version": 3, "scale": 2})
