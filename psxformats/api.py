"""The library's functions."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

from psxformats.assets.asset import Asset
from psxformats.assets.format import Format
from psxformats.assets.hit import Hit
from psxformats.detect.candidate import Candidate
from psxformats.engine import Engine
from psxformats.options import Options
from psxformats.readers import SECTIONS
from psxformats.schema.schema import read_schema
from psxformats.sources.files import File

Data = bytes | bytearray | memoryview


@dataclass(frozen=True)
class Match:
    format: Format
    # "certain", "likely" or "guess".
    confidence: str
    reason: str


def parse(data: Data, name: str | None = None, format: str | None = None, *, options: Options | None = None) -> Asset:
    """Opens bytes. `name` is a hint for detection; `format` is an id to use instead of detecting one."""
    return Engine(options).open(File.of_bytes(data, name), format)


def open(path: str | os.PathLike[str], format: str | None = None, *, options: Options | None = None) -> Asset:
    """Opens a file, reading only what is asked for. The path may continue into a container."""
    return Engine(options).open_path(path, format)


def identify(data: Data, name: str | None = None, *, options: Options | None = None) -> list[Match]:
    """The formats that the bytes could have, best first."""
    engine = Engine(options)
    return matches(engine, engine.detector.identify(File.of_bytes(data, name)))


def matches(engine: Engine, found: list[Candidate]) -> list[Match]:
    return [Match(Format(each.schema, engine), each.confidence.name.lower(), each.reason) for each in found]


def scan(data: Data, *, options: Options | None = None) -> list[Hit]:
    """The files of known formats that lie inside the bytes, in order."""
    return list(Engine(options).scan(File.of_bytes(data)))


def load_schema(path: str | os.PathLike[str], *, options: Options | None = None) -> Format:
    """Loads one schema file, with or without a card."""
    resolved = Path(path).resolve()
    engine = Engine(options)
    return Format(read_schema(resolved, [resolved.parent, *map(Path, engine.options.schema)], SECTIONS), engine)
