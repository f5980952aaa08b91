"""Sets up a private environment in `.venv` with nothing but Python, and runs one task in it.

demo [ARGUMENTS]   make a small disc and extract it
test [ARGUMENTS]   run Ruff, mypy and the tests; with arguments, run only pytest with them
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
ENVIRONMENT = PROJECT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*arguments: str, **variables: str) -> None:
    status = subprocess.run([PYTHON, "-m", *arguments], cwd=PROJECT, env=os.environ | variables).returncode
    if status:
        sys.exit(status)


def install(extras: str) -> None:
    """Does nothing if this very `pyproject.toml` is installed already."""
    wanted = (PROJECT / "pyproject.toml").read_bytes()
    stamp = ENVIRONMENT / f"installed{extras}"
    if stamp.exists() and stamp.read_bytes() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", flush=True)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    run("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}")
    stamp.write_bytes(wanted)


def demo(arguments: list[str]) -> None:
    install("")
    run("psxformats", "demo", *arguments)


def test(arguments: list[str]) -> None:
    install("[dev]")
    if arguments:
        run("pytest", *arguments)
        return
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")
    run("pytest", "-q", "-n", "auto")
    # numba's cache does not know whether a kernel was compiled with bounds checks.
    checked = {"NUMBA_BOUNDSCHECK": "1", "NUMBA_CACHE_DIR": str(ENVIRONMENT / "numba-boundscheck")}
    run("pytest", "-q", "-n", "auto", "-m", "not no_kernels", **checked)
    if os.name != "nt":
        run("tests.fuzz", "--rounds", "4", **checked)


if __name__ == "__main__":
    tasks = {"demo": demo, "test": test}
    if sys.version_info < (3, 11):  # noqa: UP036 - this script runs before anything checks the version.
        sys.exit("psxformats needs Python 3.11 or later")
    if len(sys.argv) < 2 or sys.argv[1] not in tasks:
        sys.exit(__doc__)
    tasks[sys.argv[1]](sys.argv[2:])
