"""Finding formats, and starting up."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import kaitaistruct
import numpy as np

import psxformats
from tests.builders import nothing
from tests.builders.content import u32
from tests.builders.tim import tim
from tests.support.outside import PROJECT
from tools.bench.rows import Race, command, exhaust, program, row

KINDS = (nothing.noise, nothing.mips_code, nothing.pixels, nothing.adpcm)


@row
def scan(folder: Path) -> Iterator[Race]:
    chance = np.random.default_rng(1)
    data = b"".join(make(chance, 1 << 17) for make in KINDS * 512)
    assert psxformats.scan(data) == []
    work = "Scanning 256 MB of noise, code, pixels and ADPCM, with no false hit"
    yield Race(work, "MD5", 0.5, lambda: psxformats.scan(data), lambda: hashlib.md5(data))


@row
def identify(folder: Path) -> Iterator[Race]:
    chance = np.random.default_rng(2)
    inputs = [make(chance, 1 << 16) for make in KINDS * 25]
    work = "`identify` on 64 KiB of those kinds, 100 times"
    yield Race(work, "A limit of 2 ms each", 1, lambda: exhaust(map(psxformats.identify, inputs)), allowed=0.2)
    (folder / "one.tim").write_bytes(tim()[0])
    assert b": tim," in command("identify", folder / "one.tim")
    yield Race(
        "`psxformats identify one.tim`",
        '`python -c "import numpy"`',
        1 / 3,
        lambda: command("identify", folder / "one.tim"),
        lambda: program(sys.executable, "-c", "import numpy"),
    )


@row
def demo(folder: Path) -> Iterator[Race]:
    caches = folder / "caches"
    cold = os.environ | {"NUMBA_CACHE_DIR": str(caches), "PSXFORMATS_CACHE_DIR": str(caches)}

    def run() -> None:
        subprocess.run(
            [sys.executable, "-m", "psxformats", "demo", "-o", folder / "demo"],
            env=cold,
            check=True,
            capture_output=True,
        )

    yield Race(
        "`psxformats demo`, the first time", "A limit", 1, run, reset=lambda: shutil.rmtree(caches, True), allowed=30
    )
    yield Race("`psxformats demo`, later", "A limit", 1, run, allowed=5)


@row
def kaitai(folder: Path) -> Iterator[Race]:
    path = folder / "table.ksy"
    shutil.copy(PROJECT / "psxformats/templates/starter.ksy", path)
    path.write_text(
        path.read_text().replace("{{ id }}", "table").replace("{{ title }}", "Table").replace("-psx:", "-card:")
    )
    script, modules = PROJECT / "tests/kaitai/compile.mjs", PROJECT / "tools/node_modules"
    assert json.loads(program("node", script, modules, folder, folder, path)) == {}
    generated: dict = {}
    exec((folder / "table.py").read_text(), generated)
    data = u32(100_000) + b"".join(b"FILE%06d\0\0" % number + u32(number, 7) for number in range(100_000))
    format = psxformats.load_schema(path)
    race = Race(
        "Parsing a table of 100,000 records",
        "The official Kaitai compiler's Python",
        0.5,
        lambda: format.parse(data).fields,
        lambda: generated["Table"](kaitaistruct.KaitaiStream(kaitaistruct.BytesIO(data))),
    )
    assert [file.name for file in race.ours().files] == [file.name for file in race.peer().files]
    yield race
