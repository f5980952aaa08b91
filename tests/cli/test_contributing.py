import json
import os
import re
import shlex
import subprocess
import sys
import zlib

import jsonschema
import pytest
import yaml

from psxformats.readers import SECTIONS
from psxschemas import FOLDER
from tests.builders.content import noise, u32
from tests.support.command import files_under
from tests.support.outside import PROJECT

TUTORIAL = (PROJECT / "docs/adding-a-format.md").read_text(encoding="utf-8")
TINY = "meta: {id: tiny}\nseq: [{id: signature, contents: TINY}, {id: body, size-eos: true}]\n-psx: {members: body}\n"


def block(language):
    return re.search(f"```{language}\n(.*?)```", TUTORIAL, re.DOTALL)[1]


def test_the_tutorial(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "LEVEL.IDX").write_bytes(bytes.fromhex("".join(line[10:58] for line in block("hexdump").splitlines())))
    (tmp_path / "LEVEL.PAK").write_bytes(b"Dig deeper.\n".ljust(0x800, b"\0") + zlib.compress(bytes(0x400)))
    assert run("identify", "LEVEL.IDX").status == 1
    (tmp_path / "moon_miner_idx.ksy").write_text(block("yaml"))
    results = [run(*shlex.split(line)[1:]) for line in block("sh").splitlines()]
    assert [(result.status, result.err) for result in results] == [(0, "")] * 5
    assert "every byte is explained" in results[0].out
    assert re.search(r"0x2c +4 +sector: 1", results[1].out)
    assert (
        files_under(tmp_path / "level").items() >= {"README.TXT": b"Dig deeper.\n", "MAPS/1.MAP": bytes(0x400)}.items()
    )
    assert "Zero if it is not compressed." in (tmp_path / "site/formats/moon_miner_idx.html").read_text()


@pytest.fixture
def starter(run, tmp_path):
    assert run("schema", "new", tmp_path / "my_pak").status == 0
    table = u32(2) + b"A.BIN".ljust(12, b"\0") + u32(44, 5) + b"B.BIN".ljust(12, b"\0") + u32(60, 7)
    (tmp_path / "sample").write_bytes(table + noise(23))
    return tmp_path / "my_pak.ksy", tmp_path / "sample"


def test_check_lists_members_and_unexplained_bytes(run, starter):
    (sample,) = run("schema", "check", *starter, "--json").json["samples"]
    assert [(member["path"], member["size"]) for member in sample["members"]] == [("A.BIN", 5), ("B.BIN", 7)]
    assert sample["gaps"] == [{"offset": 49, "size": 11, "is_padding": False}]


def test_check_names_other_formats_that_claim_the_sample(run, starter):
    twin = starter[0].with_name("twin.ksy")
    twin.write_text(starter[0].read_text().replace("id: my_pak", "id: twin"))
    assert "twin (" in run("schema", "check", *starter, "--schema", twin).out


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("  members:", "  memebrs:", r"line \d+: unknown key 'memebrs'; did you mean 'members'"),
        ("_.len_body  #", "_.len_bdy  #", "did you mean 'len_body'"),
        ("# codec: {use: zlib,", "codec: zlb #", "did you mean 'zlib'"),
        ("num_files < 10000", "num_files < 2", "condition 2 of `require`"),
        ("name: _.name", "name: rar_name(_.name)", "only for the built-in catalogue"),
        ("  family: archive", "  version: 99\n  future: 1", "up to version 1"),
    ],
)
def test_check_names_mistakes(run, starter, right, wrong, message):
    starter[0].write_text(starter[0].read_text().replace(right, wrong))
    result = run("schema", "check", *starter)
    assert result.status == 1
    assert re.search(message, result.err)


@pytest.mark.parametrize("place", ["variable", "configuration", "entry point"])
def test_schemas_are_found_and_a_broken_one_is_named(tmp_path, place):
    folder = tmp_path / {"variable": "mine", "configuration": "psxformats/schemas", "entry point": "my_schemas"}[place]
    folder.mkdir(parents=True)
    (folder / "tiny.ksy").write_text(TINY)
    (folder / "broken.ksy").write_text("meta: {id: broken}\nseq: [{id: a, type: u5}]")
    (folder / "__init__.py").write_text("raise SystemExit")
    (tmp_path / "data").write_bytes(b"TINY archive")
    environment = os.environ | {"XDG_CONFIG_HOME": str(tmp_path)}
    if place == "variable":
        environment["PSXFORMATS_SCHEMA_PATH"] = str(folder)
    elif place == "entry point":
        (tmp_path / "mine-1.dist-info").mkdir()
        (tmp_path / "mine-1.dist-info/METADATA").write_text("Name: mine\nVersion: 1\n")
        (tmp_path / "mine-1.dist-info/entry_points.txt").write_text("[psxformats.schemas]\nmine = my_schemas\n")
    elif sys.platform != "linux":
        pytest.skip("only Linux lets a test move the configuration folder")
    command = [sys.executable, "-m", "psxformats", "identify", "data"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.startswith("data: tiny")
    assert "broken.ksy: line 2" in done.stderr


def test_an_edited_schema_is_read_again(run, tmp_path):
    (tmp_path / "data").write_bytes(b"HUGE archive")
    for text, status in ((TINY, 1), (TINY.replace("TINY", "'HUGE'"), 0)):
        (tmp_path / "tiny.ksy").write_text(text)
        assert run("identify", tmp_path / "data", "--schema", tmp_path / "tiny.ksy").status == status


def test_the_card_reference_is_current(run):
    """If this fails, write both files again with `psxformats schema reference`."""
    assert run("schema", "reference").out == (PROJECT / "docs/card.md").read_text(encoding="utf-8")
    assert run("schema", "reference", "--json").json == json.loads((PROJECT / "docs/card.schema.json").read_text())


@pytest.mark.no_kernels
def test_the_json_schema_takes_the_catalogue_and_refuses_a_misspelling(run):
    validator = jsonschema.Draft202012Validator(run("schema", "reference", "--json").json)
    for path in [*FOLDER.rglob("*.ksy"), *FOLDER.rglob("*.yaml")]:
        document = yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
        if not any(map(SECTIONS.is_internal, set(document.get("-psx", ())) & set(SECTIONS))):
            validator.validate(document)
    assert not validator.is_valid({"-psx": {"members": {"each": "files", "ofset": "_"}}})
