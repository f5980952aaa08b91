"""Every `.ksy` in the catalogue compiles with the official compiler, whose parser reads what ours does."""

import enum
import inspect
import io
import json
import re
import types
from pathlib import Path

import kaitaistruct
import pytest

import psxformats
from psxcodecs.registry import byte_codec, byte_codec_names
from psxformats.engine import Engine
from psxformats.schema.kaitai.runtime import Stream, Struct
from psxschemas import FOLDER
from tests import samples
from tests.support.outside import call, node_modules

pytestmark = pytest.mark.no_kernels
samples.load_all()


def process_class(codec):
    """Generated code runs a custom `process` through a class."""

    class Process:
        def __init__(self, *arguments):
            self.options = dict(zip(list(inspect.signature(codec).parameters)[3:], arguments, strict=False))

        def decode(self, data):
            return codec(data, None, 1 << 30, **self.options).data

    return Process


def camel_case(id):
    return "".join(word[:1].upper() + word[1:] for word in id.split("_"))


def official_class(id, folder):
    """Loaded as a package of its own, since formats such as `gzip` share a name with Python's modules."""
    source = (folder / f"{id}.py").read_text(encoding="utf-8")
    module = types.ModuleType(id)
    for name in re.findall(r"^import (\w+)$", source, re.MULTILINE):
        if name != "zlib" and (folder / f"{name}.py").exists() and name != id:
            setattr(module, name, types.SimpleNamespace(**{camel_case(name): official_class(name, folder)}))
            source = source.replace(f"\nimport {name}\n", "\n")
    for name in byte_codec_names():
        if f"= {camel_case(name)}(" in source and f"class {camel_case(name)}(" not in source:
            setattr(module, camel_case(name), process_class(byte_codec(name)))
            source = source.replace(f"from {name} import {camel_case(name)}\n", "")
    exec(source, vars(module))
    return getattr(module, camel_case(id))


def official_stream(stream):
    return stream and kaitaistruct.KaitaiStream(io.BytesIO(stream.source.read()))


def compare(ours, theirs, path, seen):
    if isinstance(ours, Struct):
        if id(ours) in seen or path.count(".") > 12:
            return
        seen.add(id(ours))
        for entry in [*ours._spec.seq, *ours._spec.instances]:
            try:
                value = getattr(ours, entry.id)
            except psxformats.Error:  # An instance that does not apply to this file fails in both.
                with pytest.raises(Exception):  # noqa: B017 - generated code raises whatever Python does.
                    getattr(theirs, entry.id)
                continue
            try:
                other = getattr(theirs, entry.id) if value is not None else getattr(theirs, entry.id, None)
            except UnicodeDecodeError:  # We put U+FFFD for a bad byte, where they give up.
                continue
            compare(value, other, f"{path}.{entry.id}", seen)
    elif isinstance(ours, list):
        assert len(ours) == len(theirs), path
        for index, pair in enumerate(zip(ours, theirs, strict=True)):
            compare(*pair, f"{path}[{index}]", seen)
    elif not isinstance(ours, Stream):
        assert ours == (theirs.value if isinstance(theirs, enum.Enum) else theirs), path


def test_the_catalogue(tmp_path):
    """One test, so that the compiler starts once."""
    files = sorted(FOLDER.rglob("*.ksy"))
    script = Path(__file__).with_name("compile.mjs")
    faults = json.loads(call("node", script, node_modules(), FOLDER, tmp_path, *files))
    catalogue, compared = Engine().catalogue, set()
    for key, (format, _) in samples.BUILDERS.items():
        schema = catalogue.schema(format)
        if schema.layout.language != "kaitai" or str(schema.path) in faults:
            continue
        parser = official_class(schema.id, tmp_path)
        for number, sample in enumerate(samples.built(key)):
            with psxformats.open(sample.write(tmp_path / key / str(number)), format) as asset:
                subject = asset._origin.subject
                if asset._origin.schema is not schema:
                    continue
                companions = [official_stream(subject.companion(each.id)) for each in schema.layout.spec.params]
                try:
                    compare(subject.fields, parser(*companions, official_stream(subject.fields._io)), format, set())
                    compared.add(schema.id)
                except Exception as error:
                    faults[key] = repr(error)[:300]
    assert faults == {}, json.dumps(faults, indent=1)
    assert compared == {id for id, listing in catalogue.listings.items() if listing.path.endswith(".ksy")}
