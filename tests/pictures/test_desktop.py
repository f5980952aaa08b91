from dataclasses import replace

import numpy as np
import PIL.Image
import pytest

import psxformats
from psxformats.engine import Engine
from psxformats.sources.files import File
from tests.builders.content import scene
from tests.samples.image.desktop import saved, tga_16_bits
from tests.support.command import files_under
from tests.support.measure import psnr
from tests.support.outside import call, corpus, corpus_files


def by_ffmpeg(path, image):
    data = call("ffmpeg", "-v", "error", "-i", path, "-pix_fmt", "rgb24", "-f", "rawvideo", "-")
    return np.frombuffer(data, np.uint8).reshape(image.height, image.width, 3)


@pytest.mark.parametrize("name", corpus_files("public/tga/*/*.[tT][gG][aA]", "public/pcx/*/*", "public/dcx/*/*"))
def test_real_picture_is_exported(name, tmp_path):
    asset = psxformats.open(corpus(name))
    assert asset.format == name.split("/")[1]
    for image in [each for each in asset.walk() if isinstance(each, psxformats.Image)] or [None]:
        image.export(tmp_path / "out.png")
        assert image.to_rgba()[..., 3].any()
        is_only_a_header = name.endswith("p_8.tga")
        assert all(problem.harmless for problem in image.problems) != is_only_a_header


@pytest.mark.parametrize("name", corpus_files("public/tga/*/*_[bt]l_r[al][we].tga"))
def test_tga_is_its_expected_output(name):
    with PIL.Image.open(corpus(name[: -len("_bl_raw.tga")] + ".png")) as wanted:
        np.testing.assert_array_equal(psxformats.open(corpus(name)).to_rgba(), wanted.convert("RGBA"))


@pytest.mark.parametrize("stem", ["input", "rose", "256-palette", "odd_stride", "p_4_planes", "pil184"])
def test_pcx_agrees_with_ffmpeg(stem):
    path = next(corpus("public/pcx").glob(f"*/{stem}.pcx"))
    image = psxformats.open(path)
    np.testing.assert_array_equal(image.to_rgba()[..., :3], by_ffmpeg(path, image))


@pytest.mark.parametrize("format", ["PNG", "JPEG", "GIF", "BMP", "TGA", "PCX"])
def test_cut_off_file_keeps_its_start(format):
    data = saved(scene(96, 200), format)
    whole, image = (psxformats.parse(part, name=f"a.{format}") for part in (data, data[: len(data) * 2 // 3]))
    rows = slice(-20, None) if format in ("BMP", "TGA") else slice(20)
    assert psnr(image.to_rgba()[rows], whole.to_rgba()[rows]) > 50
    assert "cut_off" in [problem.code for problem in image.problems]


def test_extract_copies_a_png(run, tmp_path):
    data = saved(scene(20, 10), "PNG", compress_level=0)
    (tmp_path / "a.png").write_bytes(data)
    assert run("extract", tmp_path / "a.png", "-o", tmp_path / "out", "--no-gallery").status == 0
    assert files_under(tmp_path / "out") == {"a.png": data}


def test_extract_keeps_an_animated_gif(run, tmp_path):
    data = saved(scene(20, 10), "GIF", save_all=True, append_images=[PIL.Image.fromarray(scene(20, 10, 1))])
    (tmp_path / "a.gif").write_bytes(data)
    assert run("extract", tmp_path / "a.gif", "-o", tmp_path / "out", "--no-gallery").status == 0
    assert sorted(files_under(tmp_path / "out")) == ["a.gif", "a.png"]


def test_snocross_stores_16_bit_tga_upside_down():
    data, stored_rows = tga_16_bits()
    file = replace(File.of_bytes(data), parent="snocross_toc")
    assert Engine().catalogue.listing(file.parent).family == "archive"
    np.testing.assert_array_equal(Engine().open(file).to_rgba(), stored_rows)
