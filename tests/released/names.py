"""Lists every name that programs and stored files may rely on.

`python -m tests.released.names` adds the new ones to `names.txt`. No line is ever taken out of that file.
"""

import inspect
import json
import tempfile
import typing
from pathlib import Path

import click

import psxformats
from psxcodecs import registry
from psxformats.cli import app
from psxformats.describe.card_reference import json_schema
from psxformats.engine import Engine
from psxformats.extraction.report import Item, manifest
from psxformats.schema.cards.compiler import CARD_METHODS
from psxformats.schema.cards.functions import FUNCTIONS, load_functions
from psxformats.validation.codes import CODES
from tests import samples

RELEASED = Path(__file__).with_name("names.txt")
# Users make these themselves. Other classes only come from the functions.
CONSTRUCTED = (psxformats.Limits, psxformats.Options)


def arguments(name, function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        if each.name != "self":
            yield f"argument {name} {each.name}" + ("" if each.kind >= each.KEYWORD_ONLY else f" {place}")


def objects():
    """One of each class that gets attributes as it is made."""
    samples.load_all()
    formats = {"tim", "vag", "seq", "tmd", "str", "dot1", "cue"}
    chosen = {format: key for key, (format, _) in samples.BUILDERS.items() if format in formats}
    for key in chosen.values():
        with tempfile.TemporaryDirectory() as folder, psxformats.open(samples.built(key)[0].write(Path(folder))) as one:
            yield from (one, one.format, *one.members[:1])
    yield from psxformats.scan(bytes(8) + samples.built(chosen["tim"])[0].data)
    yield psxformats.Error("cause", "file")


def python_names():
    attributes = {type(each): dir(each) for each in objects()}
    for name in psxformats.__all__:
        yield f"name {name}"
        value = getattr(psxformats, name)
        if inspect.isfunction(value) or value in CONSTRUCTED:
            yield from arguments(name, value)
        if inspect.isclass(value):
            known = {*dir(value), *attributes.get(value, ()), *getattr(value, "__dataclass_fields__", ())}
            for attribute in (each for each in known - {*dir(Exception), *dir(tuple)} if not each.startswith("_")):
                yield f"name {name}.{attribute}"
                if inspect.isfunction(vars(value).get(attribute)):
                    yield from arguments(f"{name}.{attribute}", vars(value)[attribute])


def command_names(command=app, words="psxformats"):
    yield f"command {words}"
    for option in command.params:
        if isinstance(option, click.Option):
            yield from (f"command {words} {flag}" for flag in option.opts + option.secondary_opts)
    if isinstance(command, click.Group):
        for name in command.list_commands(None):
            yield from command_names(command.get_command(None, name), f"{words} {name}")


def card_names():
    for section, definition in json_schema()["$defs"].items():
        for key, value in definition["properties"].items():
            yield f"key {section}.{key}"
            yield from (f"key {section}.{key} {word}" for word in value.get("enum", ()))
    load_functions()
    yield from (f"function {name}" for name, function in FUNCTIONS.items() if not function.is_internal)
    yield from (f"method {kind}.{name}" for kind, names in CARD_METHODS.items() for name in names)
    yield from (f"codec {name}" for name in registry.sound_codec_names() + registry.byte_codec_names())
    for name in registry.byte_codec_names():
        for option in list(inspect.signature(registry.byte_codec(name), eval_str=True).parameters.values())[3:]:
            line = f"codec {name} {option.name.replace('_', '-')}"
            yield line
            if typing.get_origin(option.annotation) is typing.Literal:
                yield from (f"{line} {word}" for word in typing.get_args(option.annotation))


def json_keys(value, path):
    for each in value if isinstance(value, list) else [value]:
        for key, inner in each.items() if isinstance(each, dict) else ():
            yield f"json {path}.{key}"
            yield from json_keys(inner, f"{path}.{key}")


def report_names():
    report = psxformats.Report("path", findings=[psxformats.Finding("libcrypt", "cause", "file", sectors=range(1))])
    report.tracks.append(psxformats.TrackHashes(1, "audio", 0, "", "", ""))
    item = Item("path", 0, problems=[psxformats.Problem("code", "cause")])
    yield from json_keys(json.loads(json.dumps(report.to_dict())), "report")
    yield from json_keys(manifest("input", [item]), "manifest")
    yield from (f"finding {code}" for code in CODES)


def current():
    formats = (f"format {id}" for each in Engine().catalogue.listings.values() for id in (each.id, *each.covers))
    return {*python_names(), *command_names(), *card_names(), *report_names(), *formats}


def released():
    return set(RELEASED.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(released() | current())), encoding="utf-8")
