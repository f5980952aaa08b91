import gzip

import pytest

from psxformats.export.output import safe_name
from tests.builders import cd
from tests.builders.content import noise
from tests.builders.dot1 import dot1
from tests.builders.tim import tim
from tests.support.command import files_under

PICTURE = tim()[0]


@pytest.fixture
def extract(run, tmp_path):
    def extract(data, *flags, name="game.bin"):
        (tmp_path / name).write_bytes(data)
        result = run("extract", tmp_path / name, "-o", tmp_path / "out", *flags)
        written = files_under(tmp_path / "out")
        return result, {
            path: data
            for path, data in written.items()
            if not path.startswith(("index.html", "manifest.json", "previews/"))
        }

    return extract


def test_the_tree_is_mirrored_and_unknown_files_are_copied(extract):
    pack = dot1([PICTURE, noise(100), gzip.compress(PICTURE)])[0]
    result, written = extract(cd.Disc({"A/B.TIM": PICTURE, "A/PACK.DAT": pack, "C.BIN": noise(3000)}).bin())
    assert set(written) == {"A/B.png", "A/PACK.DAT/0000.png", "A/PACK.DAT/0001.bin", "A/PACK.DAT/0002.png", "C.BIN"}
    assert written["C.BIN"] == noise(3000)
    assert (result.status, "3 images" in result.out, "2 files, copied unchanged" in result.out) == (0, True, True)


def test_raw_goes_one_level_deep_and_names_what_it_finds(extract):
    _, written = extract(dot1([PICTURE, noise(100)])[0], "--raw")
    assert written == {"0000.tim": PICTURE, "0001.bin": noise(100)}


def test_a_damaged_file_does_not_stop_the_rest(extract):
    broken = gzip.compress(noise(500))[:-40]
    result, written = extract(cd.Disc({"A.TIM": PICTURE[:-20], "B.GZ": broken, "C.TIM": PICTURE}).bin())
    assert (result.status, "damaged:   2 files" in result.out) == (1, True)
    assert {"A.png", "C.png"} <= set(written)
    assert (written["A.TIM"], written["B.damaged"]) == (PICTURE[:-20], broken)


def test_the_original_is_kept_where_the_export_leaves_something_out(extract):
    several, trailing = tim(palettes=2)[0], PICTURE + noise(200)
    _, written = extract(cd.Disc({"A.TIM": several, "B.TIM": trailing}).bin())
    assert (written["A.TIM"], written["B.TIM"]) == (several, trailing)


def test_every_palette_can_be_written(extract):
    _, written = extract(tim(palettes=2)[0], "--palette", "all", name="A.TIM")
    assert set(written) == {"A.palette0.png", "A.palette1.png"}
    assert written["A.palette0.png"] != written["A.palette1.png"]


def test_names_that_collide_are_all_kept(extract):
    _, written = extract(cd.Disc({"A.TIM": PICTURE, "A.png": noise(9), "b.x": noise(8), "B.X": noise(7)}).bin())
    assert (written["A.png"], written["B.X"], written["b~2.x"]) == (noise(9), noise(7), noise(8))
    assert written["A.TIM.png"].startswith(b"\x89PNG")


def test_stored_names_cannot_lead_out_of_the_folder(extract, tmp_path):
    disc = cd.Disc({"..\\..\\UP.BIN": noise(9), "../ALSO.BIN": noise(8), "C:\\X": noise(7)})
    _, written = extract(disc.bin())
    assert sorted(written.values()) == sorted([noise(9), noise(8), noise(7)])
    assert {path.name for path in tmp_path.iterdir()} == {"game.bin", "out"}


def test_a_link_in_the_output_is_not_followed(extract, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "out").mkdir()
    (tmp_path / "out/A").symlink_to(tmp_path / "elsewhere")
    result, _ = extract(cd.Disc({"A/B.BIN": noise(9)}).bin(), "--force")
    assert (result.status, "is a link" in result.err) == (1, True)
    assert not list((tmp_path / "elsewhere").iterdir())


def test_files_are_overwritten_only_by_force(extract):
    assert extract(PICTURE)[0].status == 0
    assert "--force" in extract(PICTURE)[0].err
    assert extract(PICTURE, "--force")[0].status == 0


def test_the_input_is_never_overwritten(run, tmp_path):
    (tmp_path / "a.1").write_bytes(data := cd.Disc({"a.1": noise(50)}).bin())
    assert "never overwritten" in run("extract", tmp_path / "a.1", "-o", tmp_path, "--force").err
    assert (tmp_path / "a.1").read_bytes() == data


def test_a_folder_with_a_sheet_gives_its_disc_once(run, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/g.bin").write_bytes(cd.Disc({"A.TIM": PICTURE}).bin())
    (tmp_path / "in/g.cue").write_text('FILE "g.bin" BINARY\nTRACK 01 MODE2/2352\nINDEX 01 00:00:00\n')
    assert run("extract", tmp_path / "in", "-o", tmp_path / "out").status == 0
    assert [path for path in files_under(tmp_path / "out") if path.endswith(".png")] == ["g.cue/A.png"]


@pytest.mark.parametrize(("name", "safe"), [("..", "._"), ("a:b?", "a_b_"), ("NUL.TXT", "_NUL.TXT"), ("", "_")])
def test_safe_names(name, safe):
    assert safe_name(name) == safe


def test_a_compressed_image_beside_its_sheet_is_extracted_as_the_disc(extract, tmp_path):
    image = cd.Disc({"A.TIM": PICTURE}).bin()
    (tmp_path / "g.cue").write_text('FILE "g.bin" BINARY\nTRACK 01 MODE2/2352\nINDEX 01 00:00:00\n')
    assert set(extract(gzip.compress(image), name="g.bin.gz")[1]) == {"A.png"}
