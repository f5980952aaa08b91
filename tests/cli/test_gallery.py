import base64
import json
import re

import pytest

import psxformats
from psxformats.export.output import Output
from psxformats.extraction.gallery import write_gallery
from psxformats.extraction.report import Item, manifest
from tests.builders import cd
from tests.builders.adpcm import spu, vag
from tests.builders.content import noise
from tests.builders.dot1 import dot1
from tests.builders.movie import movie, pictures
from tests.builders.tim import tim
from tests.support.browser import rendered
from tests.support.command import files_under

PICTURE, SOUND = tim()[0], vag(spu(90)[0])
HOSTILE_NAME = "<img src=x onerror=alert(1)>#1"
FILES = {
    "SYSTEM.CNF": b"BOOT = cdrom:\\SLUS_123.45;1\r\n",
    "GFX/A.TIM": PICTURE,
    f"GFX/{HOSTILE_NAME}.TIM": PICTURE,
    "PACK.1": dot1([PICTURE, SOUND])[0],
    "INTRO.STR": movie(pictures(2)),
    "SMALL.BIN": noise(100),
    "LARGE.BIN": noise(9000),
}


@pytest.fixture
def extract(run, tmp_path):
    def extract(*flags, folder="out"):
        (tmp_path / "game.bin").write_bytes(cd.Disc(FILES).bin())
        assert run("extract", tmp_path / "game.bin", "-o", tmp_path / folder, *flags).status == 0
        return files_under(tmp_path / folder)

    return extract


@pytest.fixture
def browse(tmp_path):
    return lambda state="": rendered(f"{(tmp_path / 'out/index.html').as_uri()}#{state}", tmp_path / "profile")


def cards(page):
    return re.findall(r'<button class="card" title="([^"]*)"', page)


def test_the_manifest_names_every_output(extract):
    written = extract()
    items = {item["path"]: item for item in json.loads(written["manifest.json"])["items"]}
    named = {path for item in items.values() for path in (*item["outputs"], item["preview"]) if path}
    assert named == set(written) - {"index.html", "manifest.json"}
    assert (items["PACK.1/0001"]["format"], items["PACK.1/0001"]["facts"]["sample_rate"]) == ("vag", 22050)
    assert written[items["INTRO.STR"]["preview"]].startswith(b"\x89PNG")


@pytest.mark.no_kernels
def test_the_gallery_in_a_browser(extract, browse):
    extract()
    page = browse()
    assert "SLUS-12345" in page
    assert len(cards(page)) == 8
    assert "<img src=x" not in re.sub(r'title="[^"]*"', "", page)
    assert "%231.png" in page
    assert "<svg" in page
    assert cards(browse("kind=unknown")) == ["LARGE.BIN", "SMALL.BIN"]
    assert cards(browse("kind=image&q=pack")) == ["PACK.1/0000"]


@pytest.mark.no_kernels
def test_ten_thousand_items_are_drawn_a_page_at_a_time(browse, tmp_path):
    items = [Item(f"D{number % 50}/F{number}.BIN", number, outputs=[("f",)]) for number in range(10_000)]
    write_gallery(Output(tmp_path / "out"), manifest("big.cue", items))
    page = browse("kind=unknown")
    assert "10000 of 10000" in page
    assert cards(page)[0] == "D49/F9999.BIN"
    assert len(cards(page)) < 500


@pytest.mark.parametrize(
    ("flags", "wanted"),
    [
        (("--only", "sound,movie"), {"PACK.1/0001.wav", "INTRO.mp4"}),
        (("--match", "gfx/a*"), {"GFX/A.png"}),
        (("--match", "PACK.1", "--only", "image"), {"PACK.1/0000.png"}),
        (("--match", "*.BIN", "--raw"), {"SMALL.BIN", "LARGE.BIN"}),
    ],
)
def test_only_and_match_choose(extract, flags, wanted):
    assert set(extract("--no-gallery", *flags)) == wanted


def test_the_output_does_not_depend_on_the_jobs(extract):
    assert extract("--jobs", "1", folder="one") == extract("--jobs", "5", folder="five")


def test_assets_show_themselves_in_a_notebook():
    disc = psxformats.parse(cd.Disc(FILES).bin())
    assert base64.b64decode(disc["GFX/A.TIM"]._repr_mimebundle_()["image/png"]).startswith(b"\x89PNG")
    assert "data:audio/wav;base64,UklGR" in disc["PACK.1/0001"]._repr_mimebundle_()["text/html"]
    assert "GFX/&lt;img" in disc._repr_mimebundle_()["text/html"]
    assert "width=16, height=9" in repr(disc["GFX/A.TIM"])
