"""Installs the project as users would, outside the checkout, and runs it there.

The wheel, built from the source package, gets the oldest dependencies that `pyproject.toml` allows. A git URL gets
the newest.
"""

import subprocess
import sys
import tempfile
import tomllib
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
SCRIPTS = "Scripts" if sys.platform == "win32" else "bin"


def run(*command: str | Path, folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")


def try_install(folder: Path, *requirements: str) -> None:
    venv.create(folder / "environment", with_pip=True)
    python, command = (folder / "environment" / SCRIPTS / name for name in ("python", "psxformats"))
    run(python, "-m", "pip", "install", "--quiet", "--no-compile", *requirements, folder=folder)
    run(command, "demo", "-o", "demo", folder=folder)
    run(command, "validate", "demo/demo.cue", folder=folder)
    run(python, "-m", "psxformats", "docs", "-o", "site", folder=folder)
    if len(list(folder.glob("environment/**/site-packages/psx*/py.typed"))) != 3:
        sys.exit(f"the install of {requirements[0]} lacks a py.typed")
    for made in ("demo/extracted/index.html", "demo/extracted/MOVIE/INTRO.mp4", "site/formats/tim.html"):
        if not (folder / made).is_file():
            sys.exit(f"the install of {requirements[0]} did not write {made}")
    print(f"{requirements[0]} installs and runs")


def main() -> None:
    dependencies = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]["dependencies"]
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor() as pool:
        scratch = Path(name)
        from_git = pool.submit(try_install, scratch / "git", f"git+{PROJECT.as_uri()}")
        run(sys.executable, "-m", "build", "--outdir", scratch, folder=PROJECT)
        oldest = [dependency.replace(">=", "==") for dependency in dependencies]
        try_install(scratch / "wheel", str(next(scratch.glob("*.whl"))), *oldest)
        from_git.result()


if __name__ == "__main__":
    main()
