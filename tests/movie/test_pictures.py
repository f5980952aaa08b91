"""Loose BS pictures."""

import numpy as np
import pytest

import psxformats
from tests.builders.content import scene
from tests.builders.movie import bs
from tests.support.measure import psnr
from tests.support.outside import corpus


@pytest.mark.parametrize("size", [(96, 64), (64, 96), (192, 32), (16, 48), (112, 16)])
def test_size_is_inferred_and_said_to_be(size):
    image = psxformats.parse(bs(scene(*size)))
    assert (image.width, image.height) == size
    assert [(each.code, each.harmless) for each in image.problems] == [("inferred_size", True)]


@pytest.mark.parametrize("size", [(320, 240), (512, 240)])
def test_a_plain_picture_gets_a_usual_size(size):
    image = psxformats.parse(bs(np.zeros((size[1], size[0], 3), np.uint8)))
    assert (image.width, image.height) == size


def test_size_can_be_set():
    picture = scene(90, 60)
    image = psxformats.parse(bs(picture), options=psxformats.Options(size=(90, 60)))
    assert psnr(image.to_rgba()[..., :3], picture) > 33
    assert image.problems == []
    for size, code in (((320, 240), "cut_off"), ((32, 32), "wrong_size")):
        image = psxformats.parse(bs(picture), options=psxformats.Options(size=size))
        assert [problem.code for problem in image.problems] == [code]


def test_a_cut_picture_keeps_its_height():
    data = bs(scene(160, 80))
    image = psxformats.parse(data[: len(data) * 3 // 4])
    assert image.height == 80
    assert "cut_off" in [problem.code for problem in image.problems]


def test_a_picture_from_sonys_encoder_looks_like_its_source():
    path = next(corpus("public/bs").glob("*/bace.bs"))
    source = np.fromfile(path.with_suffix(".rgb"), np.uint8).reshape(240, 320, 3)
    assert psnr(psxformats.open(path).to_rgba()[..., :3], source) > 30


def test_a_series_from_another_encoder_has_all_its_pictures():
    images = [member.open() for member in psxformats.open(corpus("made/v2.sbs")).members]
    assert [(image.width, image.height) for image in images] == [(320, 240)] * 30
