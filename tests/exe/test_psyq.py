"""Debug executables and symbols."""

import json

import pytest

import psxformats
from tests.builders import psyq
from tests.builders.content import noise


def converted(data, path):
    psxformats.parse(data).export(path)
    return path.read_bytes()


def test_a_cpe_becomes_an_exe_that_loads_the_same_bytes(tmp_path):
    chunks = [psyq.load(0x80100900, noise(5)), psyq.load(0x80100000, noise(40)), psyq.load(0x00100010, b"later")]
    exe = psxformats.parse(converted(psyq.cpe(*chunks, entry=0x80100008), tmp_path / "a.exe")).fields
    assert (exe.pc, exe.load_address, exe.len_code) == (0x80100008, 0x80100000, 0x1000)
    assert exe.code == (noise(40)[:16] + b"later" + noise(40)[21:]).ljust(0x900, b"\0") + noise(5).ljust(0x700, b"\0")


def test_a_cpe_that_no_exe_can_hold_is_refused(tmp_path):
    with pytest.raises(psxformats.Error, match="apart"):
        converted(psyq.cpe(psyq.load(0x80010000, b"code"), psyq.load(0x1F800000, b"data")), tmp_path / "a.exe")
    with pytest.raises(psxformats.Error, match="no entry point"):
        converted(b"CPE\1" + psyq.load(0x80010000, b"code") + b"\0", tmp_path / "a.exe")


def test_a_cpe_that_is_cut_off_says_so():
    cpe = psxformats.parse(psyq.cpe(psyq.load(0x80010000, noise(100)))[:-30])
    assert "no end mark" in cpe.problems[0].cause


def test_text_for_ghidra(tmp_path):
    assert (
        converted(psyq.MAP, tmp_path / "a.txt")
        == b"_cinemax_obj 0x00000000\nAddClippedTri 0x8005e28c\nACE_amount 0x800cfe80\n"
    )
    names = [line.split()[0] for line in converted(psyq.SYM, tmp_path / "b.txt").decode().splitlines()]
    assert names == ["__text_size", "main", "helper", "VSync", "five", "six", "board", "level_start"]


def test_json_of_a_map(tmp_path):
    tables = json.loads(converted(psyq.MAP, tmp_path / "a.json"))
    assert tables["sections"][0] == {"name": ".rdata", "address": 0x80010000, "size": 0x2D5C}
    assert tables["symbols"][1] == {"name": "AddClippedTri", "address": 0x8005E28C}


def test_json_has_lines_functions_blocks_and_types(tmp_path):
    tables = json.loads(converted(psyq.SYM, tmp_path / "a.json"))
    lines = [(address - 0x80010000, line) for address, line in tables["files"][0]["lines"]]
    assert lines == [(0, 16), (8, 17), (0x10, 20), (0x18, 320), (0x20, 18)]
    main, helper = tables["functions"]
    assert (main["returns"], main["end"], main["frame_size"], helper["line"]) == ("int", 0x80010040, 32, 30)
    assert [(each["name"], each["type"]) for each in main["parameters"]] == [("argc", "int"), ("argv", "char **")]
    inner = main["blocks"][0]["blocks"][0]
    assert (inner["line"], inner["end_line"]) == (20, 21)
    assert inner["variables"] == [{"name": "inner", "type": "short", "stack_offset": -8}]
    board, alias = tables["types"]
    assert [(each["type"], each["offset"]) for each in board["members"]] == [
        ("unsigned long *", 0),
        ("unsigned short [3][4]", 4),
    ]
    assert alias == {"name": "BOARD", "type": "struct .1fake", "kind": "typedef"}
    assert tables["variables"] == [{"name": "board", "type": "struct .1fake *", "address": 0x80020000}]
    assert tables["overlays"] == [{"number": 4, "address": 0x800C0000, "size": 0x1000, "symbols": ["level_start"]}]


@pytest.mark.parametrize("data", [psyq.SYM[:-3], psyq.SYM[:-17] + bytes(4) + b"\xf1" + noise(30)])
def test_damaged_symbols_keep_what_came_before(data, tmp_path):
    assert not psxformats.parse(data).problems[0].harmless
    assert converted(data, tmp_path / "a.txt").endswith(b"board 0x80020000\n")
