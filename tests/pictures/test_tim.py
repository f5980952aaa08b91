import numpy as np
import PIL.Image
import pytest

import psxformats
from tests import samples
from tests.builders.content import noise, scene, u16, u32
from tests.builders.dot1 import dot1
from tests.builders.tim import block, indexed, packed, rgba, solid, tim
from tests.support.command import files_under
from tests.support.measure import psnr
from tests.support.outside import corpus, corpus_files

samples.load_all()


@pytest.fixture
def to_tim(run, tmp_path):
    def convert(picture, *flags):
        (picture if isinstance(picture, PIL.Image.Image) else PIL.Image.fromarray(picture)).save(tmp_path / "new.png")
        result = run("convert", tmp_path / "new.png", tmp_path / "new.tim", "--force", *flags)
        assert result.status == 0, result.err
        return (tmp_path / "new.tim").read_bytes()

    return convert


@pytest.fixture
def to_png(run, tmp_path):
    def convert(data, *flags):
        (tmp_path / "old.tim").write_bytes(data)
        run("convert", tmp_path / "old.tim", tmp_path / "old.png", "--force", *flags)
        with PIL.Image.open(tmp_path / "old.png") as picture:
            return picture.copy()

    return convert


def words(*values):
    return u32(0x10, 2) + block(u16(*values), len(values), 1)


@pytest.mark.parametrize(
    ("reading", "alphas"), [("none", [255] * 4), ("black", [0, 255, 255, 255]), ("stp", [0, 128, 255, 128])]
)
def test_readings_of_transparency(to_png, reading, alphas):
    picture = to_png(words(0, 0x8000, 0x1F, 0x801F), "--transparency", reading).convert("RGBA")
    assert np.asarray(picture)[0, :, 3].tolist() == alphas


def test_every_palette_is_written(run, tmp_path):
    data, pictures = tim(4, palettes=300)
    (tmp_path / "many.tim").write_bytes(data)
    assert run("extract", tmp_path / "many.tim", "-o", tmp_path / "out", "--no-gallery", "--palette", "all").status == 0
    assert len(files_under(tmp_path / "out")) == 300
    with PIL.Image.open(tmp_path / "out" / "many.palette299.png") as last:
        np.testing.assert_array_equal(last.convert("RGBA"), pictures[299])


@pytest.mark.parametrize("kind", ["tim", "clt", "bare"])
def test_clut_flag_colours_bare_pixels(to_png, tmp_path, kind):
    pixels, palette, picture = indexed(8, 12, 5)
    clut = block(palette, 256, 1)
    files = {"tim": u32(0x10, 9) + clut + block(pixels, 6, 5), "clt": u32(0x11, 2) + clut, "bare": palette}
    (tmp_path / "colours").write_bytes(files[kind])
    shown = to_png(u32(0x10, 1) + block(pixels, 6, 5), "--clut", tmp_path / "colours")
    np.testing.assert_array_equal(shown.convert("RGBA"), picture)


def test_pxl_finds_the_clt_next_to_it_in_an_archive():
    pixels, palette, picture = indexed(4, 16, 8)
    data, _ = dot1([u32(0x12, 0) + block(pixels, 4, 8), u32(0x11, 2) + block(palette, 16, 1)])
    archive = psxformats.parse(data)
    np.testing.assert_array_equal(archive[0].to_rgba(), picture)


def test_index_beyond_the_palette_is_named():
    image = psxformats.parse(u32(0x10, 8) + block(u16(1, 2, 3, 4), 4, 1) + block(packed([[0, 3, 9, 1]], 4), 1, 1))
    np.testing.assert_array_equal(image.to_rgba(), rgba([[1, 4, 0, 2]]))
    assert [problem.code for problem in image.problems] == ["beyond_palette"]
    assert "index 9" in image.problems[0].cause


def test_cut_off_picture_keeps_its_rows():
    data, (picture,) = tim(16, 16, 40)
    image = psxformats.parse(data[: 20 + 32 * 10])
    np.testing.assert_array_equal(image.to_rgba()[:10], picture[:10])
    assert "10 of its 40 rows" in image.problems[0].cause


def test_fixed_header_of_gex_is_recognised():
    image = psxformats.parse(bytes.fromhex("10000000 02000000 04000800 00020000 00020002") + noise(0x4000))
    assert (image.format.id, [problem.code for problem in image.problems]) == ("tim", ["cut_off"])


@pytest.mark.parametrize("depth", [4, 8, 16, 24])
def test_new_tim_has_its_depth_and_places(to_tim, depth):
    picture = solid(scene(64, 48))
    made = psxformats.parse(to_tim(picture, "--depth", depth, "--position", "320,256", "--clut-position", "16,500"))
    assert (made.fields.type, made.fields.pixels.x, made.fields.pixels.y) == ([4, 8, 16, 24].index(depth), 320, 256)
    assert depth > 8 or (made.fields.clut.x, made.fields.clut.y) == (16, 500)
    assert psnr(made.to_rgba(), picture) > {4: 23, 8: 33, 16: 38, 24: 99}[depth]


@pytest.mark.parametrize("depth", [4, 8, 16])
def test_black_stays_opaque_and_clear_stays_clear(to_tim, depth):
    picture = solid(scene(64, 48))
    picture[:8], picture[8:16] = (0, 0, 0, 255), (90, 90, 90, 0)
    made = psxformats.parse(to_tim(picture, "--depth", depth)).to_rgba()
    np.testing.assert_array_equal(made[..., 3], picture[..., 3])
    assert not made[:8, :, :3].any()


def test_indexed_picture_keeps_its_indexes(to_png, to_tim):
    data, (picture,) = tim(4)
    made = psxformats.parse(to_tim(to_png(data)))
    assert made.fields.pixels.data == psxformats.parse(data).fields.pixels.data
    np.testing.assert_array_equal(made.to_rgba(), picture)


@pytest.mark.parametrize("flags", [("--position", "1020,0"), ("--depth", "4", "--clut-position", "8,480")])
def test_impossible_place_is_a_wrong_call(run, tmp_path, flags):
    PIL.Image.fromarray(scene(32, 8)).save(tmp_path / "in.png")
    assert run("convert", tmp_path / "in.png", tmp_path / "out.tim", *flags).status == 2
    assert not (tmp_path / "out.tim").exists()


def own_tims():
    built = [each.data for key in samples.BUILDERS if key.startswith("tim-") for each in samples.built(key)]
    odd_row = u32(0x10, 3) + block(noise(40), 4, 5)
    beyond = u32(0x10, 8) + block(u16(1, 2, 3, 4), 4, 1) + block(packed([[0, 3, 9, 1]], 4), 1, 1)
    return [*(data for data in built if len(data) > 20), tim(8)[0][:-30], tim(16)[0] + noise(50), odd_row, beyond]


@pytest.mark.parametrize("reading", ["none", "black", "stp"])
def test_unedited_picture_gives_the_same_bytes(to_png, to_tim, tmp_path, reading):
    for data in own_tims():
        picture = to_png(data, "--transparency", reading)
        for saved in (picture, picture.convert("RGBA")):
            assert to_tim(saved, "--like", tmp_path / "old.tim", "--transparency", reading) == data


@pytest.mark.parametrize("name", corpus_files("public/tim/*/*.tim"))
def test_real_tim_returns_unchanged(to_png, to_tim, tmp_path, name):
    data = corpus(name).read_bytes()
    assert to_tim(to_png(data), "--like", tmp_path / "old.tim") == data


def test_the_palette_that_was_shown_is_found(to_png, to_tim, tmp_path):
    data, _ = tim(4, palettes=5)
    assert to_tim(to_png(data, "--palette", 3).convert("RGBA"), "--like", tmp_path / "old.tim") == data


def test_a_recoloured_entry_keeps_its_place(to_png, to_tim, tmp_path):
    data, (picture, other) = tim(4, palettes=2)
    to_png(data)
    picture[(picture == picture[4, 4]).all(axis=2)] = (255, 0, 0, 255)
    made = psxformats.parse(to_tim(picture, "--like", tmp_path / "old.tim"))
    assert made.fields.pixels.data == psxformats.parse(data).fields.pixels.data
    np.testing.assert_array_equal([made.to_rgba(0), made.to_rgba(1)], [picture, other])


def test_a_full_palette_lends_its_nearest_colour(to_png, to_tim, tmp_path):
    data, (picture,) = tim(4)
    to_png(data)
    edited = picture.copy()
    edited[0, 0] = picture[picture[..., 3] == 255][-1] ^ np.array([8, 0, 0, 0], np.uint8)
    made = psxformats.parse(to_tim(edited, "--like", tmp_path / "old.tim"))
    assert made.fields.clut.data == psxformats.parse(data).fields.clut.data
    np.testing.assert_array_equal(made.to_rgba()[0, 0], picture[picture[..., 3] == 255][-1])


def test_another_size_keeps_depth_and_places(to_png, to_tim, tmp_path):
    data, (picture,) = tim(8)
    to_png(data)
    made = psxformats.parse(to_tim(picture[:5, :8].copy(), "--like", tmp_path / "old.tim"))
    assert (made.fields.pixels.x, made.fields.clut.data) == (640, psxformats.parse(data).fields.clut.data)
    np.testing.assert_array_equal(made.to_rgba(), picture[:5, :8])
