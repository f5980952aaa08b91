"""A schema is untrusted data."""

import pytest

import psxformats

HEAD = "meta: {id: sample, endian: le, encoding: ASCII}\n"


@pytest.mark.parametrize(
    "expression",
    ["_io.source", "_io.__class__", "_root._spec", "'a'.upper", "eval('1')", "__import__", "_io.as<sample>._spec"],
)
def test_python_cannot_be_reached(schema, expression):
    with pytest.raises(psxformats.Error, match="line 2"):
        schema(HEAD + f'instances: {{a: {{value: "{expression}"}}}}')


def test_text_stays_text(schema):
    fields = schema(HEAD + """instances: {a: {value: '"'');import os#\\n"'}}""").parse(b"x").fields
    assert fields.a == "');import os#\n"


def test_yaml_tags_build_no_objects(schema, tmp_path):
    with pytest.raises(psxformats.Error):
        schema(HEAD + f"doc: !!python/object/apply:os.mkdir ['{tmp_path}/made']")
    assert not (tmp_path / "made").exists()


def test_a_card_brings_no_python_with_it(schema, tmp_path):
    (tmp_path / "sample.py").write_text("raise SystemExit")
    assert schema(HEAD + "seq: [{id: a, type: u1}]", "sample.yaml").parse(b"\7").fields.a == 7


def test_imports_stay_inside_the_schema_folders(tmp_path):
    (tmp_path / "inner").mkdir()
    (tmp_path / "other.ksy").write_text("meta: {id: other}")
    (tmp_path / "inner/sample.ksy").write_text("meta: {id: sample, imports: [../other]}")
    with pytest.raises(psxformats.Error, match="outside the schema folders"):
        psxformats.load_schema(tmp_path / "inner/sample.ksy")


@pytest.mark.parametrize(
    "body",
    [
        "seq: [{id: a, size: 0, repeat: eos}]",
        "seq: [{id: a, size: 0, repeat: until, repeat-until: false}]",
        "seq: [{id: a, size: 0, repeat: expr, repeat-expr: 0xffffffffffff}]",
        "seq: [{id: a, type: sample}]",
        "seq: [{id: a, size: 1 << (1 << 40)}]",
        "-psx: {members: {each: range(1 << 40), offset: _}}",
        "-psx: {detect: {require: 'range(9999).all(range(9999).all(_ >= 0))'}}",
    ],
)
def test_endless_work_is_stopped(schema, body):
    with pytest.raises(psxformats.Error):
        schema(HEAD + body).parse(b"data")
