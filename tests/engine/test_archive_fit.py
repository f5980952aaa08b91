"""The test that archives with no signature share."""

import pytest

import psxformats
from tests.builders.content import noise, numbered, payloads, u32
from tests.builders.tables import FILES, archive, fixed

EIGHT = numbered(payloads(8))


def confidence(data, format):
    return next((match.confidence for match in psxformats.identify(data) if match.format.id == format), None)


def nameless(files, row=lambda m: u32(m.offset, m.size)):
    return archive(files, row, u32(len(files)))


def named(row=lambda m: u32(m.offset, m.size)):
    return archive(FILES, lambda m: fixed(m.name, 16) + row(m), u32(len(FILES)), unit=0x800)


def test_members_must_account_for_the_data_unless_names_vouch_for_them():
    junk = noise(20000)
    assert confidence(nameless(EIGHT) + bytes(20000), "odt_lnk") == "likely"
    assert confidence(nameless(EIGHT) + junk, "odt_lnk") == "guess"
    assert [problem.code for problem in psxformats.parse(named() + junk).problems] == ["trailing_data"]


def test_members_must_not_overlap():
    assert confidence(nameless(EIGHT, lambda m: u32(m.offset, m.size + (m.index == 2))), "odt_lnk") is None


def test_one_member_proves_an_archive_only_with_its_size():
    files = numbered(payloads(1))
    assert confidence(nameless(files), "odt_lnk") == "likely"
    assert confidence(nameless(files, lambda m: u32(m.offset)), "dot1") == "guess"


def test_blank_members_prove_nothing():
    assert confidence(nameless(numbered([bytes(40), bytes(80), bytes(12)])), "odt_lnk") == "guess"


def test_a_table_that_rises_on_into_its_members_proves_nothing():
    assert confidence(u32(16, 64, 96, 200) + noise(400), "dotless") == "likely"
    assert confidence(u32(*range(16, 1600, 16)), "dotless") == "guess"


@pytest.mark.parametrize("field", ["offset", "size"])
def test_a_member_outside_the_data_is_named_and_the_others_are_read(field):
    def row(m):
        return u32(*(getattr(m, each) + (each == field and m.index == 1) * 0x7000000 for each in ("offset", "size")))

    for data, files in ((named(row), FILES), (nameless(EIGHT, row), EIGHT)):
        asset, damaged = psxformats.parse(data), list(files)[1]
        assert [problem.file.rpartition("/")[2] for problem in asset.problems] == [damaged]
        assert all(member.read() == files[member.path] for member in asset.members if member.path != damaged)


def test_a_nameless_archive_that_is_mostly_missing_is_a_guess():
    assert confidence(nameless(EIGHT)[:-10], "odt_lnk") == "likely"
    assert confidence(nameless(EIGHT)[:1000], "odt_lnk") == "guess"
