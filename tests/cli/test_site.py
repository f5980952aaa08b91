import re

import pytest

from psxformats.describe.page import page_of
from psxformats.engine import Engine
from tests.support.browser import rendered
from tests.support.command import files_under

pytestmark = pytest.mark.no_kernels
HOSTILE = """
meta: {id: hostile, title: '<script>document.title = "run"</script>'}
doc: '<img src=x onerror=alert(1)> [a](b) | c'
doc-ref: 'javascript:alert(1)'
seq: [{id: kind, type: u1, enum: kind, doc: '<b>bold</b>'}]
enums: {kind: {1: one}}
-psx: {games: [Searchable Quest]}
"""


@pytest.fixture
def write_site(run, tmp_path):
    def write_site(*flags):
        (tmp_path / "hostile.ksy").write_text(HOSTILE)
        assert run("docs", "-o", tmp_path / "site", "--schema", tmp_path / "hostile.ksy", *flags).status == 0
        return {path: data.decode() for path, data in files_under(tmp_path / "site").items()}

    return write_site


def test_every_format_is_described():
    catalogue, lacking = Engine().catalogue, []
    for id, listing in catalogue.listings.items():
        schema = catalogue.schema(id)
        page, card = page_of(listing, schema), schema.document.required("-psx").mapping()
        has_rule = listing.is_detectable or listing.names or listing.parents or is_named_by_a_card(id, catalogue)
        needs = {
            "title": listing.title != id,
            "doc": page.description,
            "evidence": "evidence" in card,
            "rule": has_rule,
        }
        needs["layout"] = page.structures or schema.layout.language == "text"
        lacking += [f"{id}: {need}" for need, is_met in needs.items() if not is_met]
    assert lacking == []


def is_named_by_a_card(id, catalogue):
    return any(node.text() == id for other in catalogue.listings for node in catalogue.schema(other).card.references)


def test_the_site_in_a_browser(write_site, tmp_path):
    pages = write_site()
    for path, text in pages.items():
        for link in re.findall(r'href="(?!http)([^"]+)"', text):
            assert (tmp_path / "site" / path).parent.joinpath(link).is_file(), (path, link)
    assert re.search(r"0x14\D+4\D+u4le.{1,30}gp.{1,9}The first value", pages["formats/exe.html"])
    assert re.search(r"0x3\.3\D+1 bit.{1,30}b1.{1,30}has_name", pages["formats/gzip.html"])
    assert "PS-X EXE" in pages["by-signature.html"]
    found = rendered((tmp_path / "site/index.html").as_uri() + "?q=searchable+QUEST", tmp_path / "profile")
    assert re.findall(r'<tr data-also="[^"]*"><td><a[^>]*>(\w+)', found) == ["hostile"]
    page = rendered((tmp_path / "site/formats/hostile.html").as_uri(), tmp_path / "profile")
    assert "&lt;script&gt;" in page
    assert not re.search(r'<img|<b>bold|href="javascript', page)


def test_markdown(write_site):
    pages = write_site("--markdown")
    assert "| 0x4 | 4 | u4le | flags |" in pages["formats/tim.md"]
    assert r"\<img src=x onerror=alert(1)\> \[a\](b) \| c" in pages["formats/hostile.md"]
    assert "| 0x1 | one |" in pages["formats/hostile.md"]
    assert "(formats/hostile.md)" in pages["by-game.md"]
