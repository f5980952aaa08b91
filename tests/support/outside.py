"""Files and programs from outside the project. Without them a test skips, except under CI=true."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]
CORPUS = Path(os.environ.get("PSXFORMATS_CORPUS", PROJECT.parent / "shared" / "corpus"))


def lacking(what):
    if os.environ.get("CI") == "true":
        pytest.fail(f"{what} is missing")
    pytest.skip(f"needs {what}")


def corpus(relative=""):
    if not CORPUS.is_dir():
        lacking("the test corpus (set PSXFORMATS_CORPUS)")
    return CORPUS / relative


def corpus_files(*patterns):
    """Parameters for `parametrize`: paths to pass to `corpus`. With no corpus there is one, which skips."""
    found = sorted(path.relative_to(CORPUS).as_posix() for pattern in patterns for path in CORPUS.glob(pattern))
    return found or [patterns[0]]


def program(name):
    return shutil.which(name) or lacking(f"the program {name}")


def node_modules():
    """The folder of the npm packages that `tools/package.json` lists."""
    program("node")
    folder = PROJECT / "tools" / "node_modules"
    return folder if folder.is_dir() else lacking("`npm install --prefix tools`")


def call(name, *arguments, **options):
    """The program's standard output."""
    done = subprocess.run([program(name), *map(str, arguments)], capture_output=True, timeout=300, **options)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout
