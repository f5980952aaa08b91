"""Small files that ask for great work get a quick refusal, under caps on memory and time."""

import errno
import gzip
import os
import subprocess
import sys

import pytest

from psxformats.export.output import Output, OutputError
from tests.builders import cd
from tests.builders.content import noise, u16, u32
from tests.builders.dot1 import dot1

resource = pytest.importorskip("resource")


def nested(data, times):
    for _ in range(times):
        data = gzip.compress(data)
    return data


def looping_disc():
    disc = cd.Disc({"A.BIN": noise(9)})
    disc._tree["LOOP"] = cd.record(b"LOOP", len(disc.sectors), 2048, flags=2)
    return disc.iso()


def disc_that_holds_itself():
    disc = cd.Disc()
    for name in ("A.ISO", "B.ISO"):
        disc.link(name, 0, 23 * 2048)
    return disc.iso()


CASES = {
    "four billion entries": (lambda: u32(0xF0000000, 8) + bytes(92), ("--format", "dot1"), "entries do not fit"),
    "huge picture": (
        lambda: u32(0x10, 0, 12 + 2**25) + u16(0, 0, 4096, 4096) + bytes(80),
        ("--limits", "pixels=1000000"),
        "limit",
    ),
    "deep nesting": (lambda: nested(b"x", 50), (), "more than 32 containers"),
    "directory loop": (looping_disc, (), "repeats"),
    "disc inside itself": (disc_that_holds_itself, (), "itself"),
    "bomb": (lambda: nested(bytes(1 << 27), 2), ("--limits", "unpacked-bytes=10000000"), "limit of 10000000"),
    "many files": (lambda: dot1([dot1([noise(9)] * 30)[0]] * 30)[0], ("--limits", "members=500"), "limit of 500 files"),
}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


@pytest.mark.no_kernels
@pytest.mark.parametrize("case", CASES)
def test_it_is_refused(case, tmp_path):
    build, flags, message = CASES[case]
    (tmp_path / "in").write_bytes(build())
    command = [sys.executable, "-m", "psxformats", "extract", tmp_path / "in", "-o", tmp_path / "out", *flags]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=capped)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert message in done.stderr


def test_control_characters_do_not_reach_the_terminal(run, tmp_path):
    (tmp_path / "game.bin").write_bytes(cd.Disc({"A\x1b[2J\x07.BIN": noise(9)}).bin())
    assert run("ls", tmp_path / "game.bin").out.split()[-1] == r"A\x1b[2J\x07.BIN"


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))], ids=repr)
def test_no_half_written_file_is_left(tmp_path, fault):
    expected = (
        pytest.raises(OutputError, match="No space") if isinstance(fault, OSError) else pytest.raises(type(fault))
    )
    with expected, Output(tmp_path).create(("a.png",)) as file:
        file.write(b"half")
        raise fault
    assert list(tmp_path.iterdir()) == []


def test_output_piped_into_head_ends_quietly():
    command = [sys.executable, "-m", "psxformats", "formats", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_console_that_is_not_utf_8(tmp_path):
    (tmp_path / "é 日本.1").write_bytes(dot1([noise(9)] * 2)[0])
    command = [sys.executable, "-m", "psxformats", "identify", tmp_path / "é 日本.1"]
    output = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert b"dot1" in output
