"""The Kaitai Struct project's own suite."""

import ast
import contextlib
import re
from pathlib import Path

import pytest
import yaml

import psxformats
from psxformats.schema.document import Node
from psxformats.schema.kaitai.expressions import ExpressionCompiler
from psxformats.schema.kaitai.syntax import parse_expression
from tests.support.outside import corpus, corpus_files

pytestmark = pytest.mark.no_kernels

NEEDS_CODE = "it needs a hand-written class, and a schema here cannot run code"
UNSUPPORTED = {
    "opaque_external_type": NEEDS_CODE,
    "process_custom": NEEDS_CODE,
    "process_custom_no_args": NEEDS_CODE,
    "process_repeat_usertype_dynarg_custom": NEEDS_CODE,
    "process_term_struct": NEEDS_CODE,
    "type_ternary_opaque": NEEDS_CODE,
    "imports_abs": "it imports a file from the format gallery, which the suite does not hold",
    "debug_array_user_eof_exception": "it reads the fields of a failed parse, which only debug mode returns",
}
ACCEPTED = {"meta_low_ks_version": "an unquoted 0.10 is read here as it is written, and not as the number 0.1"}
# How our message reads for each of the suite's exceptions.
FAILURES = {"EndOfStream": "left|fit|end of stream|available", "Validation": "but must be", "Undecided": "byte order"}


def evaluate(text, format, fields):
    program = format._schema.layout.program
    code = ExpressionCompiler(program, program.root).compile(parse_expression(Node(text, "spec", 1))).code
    return eval(code, program.names, {"self": fields})


def expected_value(text, format, fields):
    """Python reads most of the literals, which keeps our own reading of them out of the comparison."""
    if text in ("null", "true", "false"):
        return {"null": None, "true": True, "false": False}[text]
    with contextlib.suppress(ValueError, SyntaxError):
        if "\\" not in text:
            return ast.literal_eval(text)
    return evaluate(text, format, fields)


def check(spec):
    format = psxformats.load_schema(
        corpus(f"kaitai/formats/{spec['id']}.ksy"),
        options=psxformats.Options(schema=(corpus("kaitai/formats/ks_path"),)),
    )
    data = corpus(f"kaitai/src/{spec['data']}").read_bytes()
    if "exception" in spec:
        with failing(spec["exception"]):
            format.parse(data)
        return
    fields = format.parse(data).fields
    layout = format._schema.layout
    # Assertions may name types that the format imports only indirectly.
    layout.spec.imports |= {each.name: each for each in layout.program.specs if each.name in spec.get("imports", ())}
    for assertion in spec.get("asserts") or ():
        if "exception" in assertion:
            with failing(assertion["exception"]):
                evaluate(assertion["actual"], format, fields)
            continue
        actual, wanted = (
            evaluate(assertion["actual"], format, fields),
            expected_value(assertion["expected"], format, fields),
        )
        if isinstance(wanted, float):
            wanted = pytest.approx(wanted, abs=1e-6)
        assert (list(actual) if isinstance(wanted, list) else actual) == wanted, assertion["actual"]


def failing(exception):
    name = exception["type"] if isinstance(exception, dict) else exception
    return pytest.raises(psxformats.Error, match=next((text for key, text in FAILURES.items() if key in name), None))


@pytest.mark.parametrize("name", corpus_files("kaitai/spec/ks/*.kst"), ids=lambda name: Path(name).stem)
def test_spec(name):
    spec = yaml.load(corpus(name).read_text(encoding="utf-8"), yaml.BaseLoader)
    if spec["id"] in UNSUPPORTED:
        with pytest.raises(psxformats.Error):
            check(spec)
    else:
        check(spec)


@pytest.mark.parametrize("name", corpus_files("kaitai/formats_err/*.ksy"), ids=lambda name: Path(name).stem)
def test_mistake(name):
    path = corpus(name)
    if not re.search(r"^#\s+(error:|\?)", path.read_text(encoding="utf-8"), re.MULTILINE) or path.stem in ACCEPTED:
        assert psxformats.load_schema(path).id
        return
    with pytest.raises(psxformats.Error) as refusal:
        psxformats.load_schema(path)
    assert refusal.value.file.endswith(".ksy")
    assert refusal.value.place.startswith("line ")
