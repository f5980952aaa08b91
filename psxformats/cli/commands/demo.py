import contextlib
import subprocess
import sys
from pathlib import Path

import click

from psxformats.cli.commands.extract import summarise
from psxformats.cli.console import finish, progress_bar, say
from psxformats.cli.flags import PATH, with_engine
from psxformats.engine import Engine
from psxformats.export.output import Output
from psxformats.extraction.run import extract
from psxformats.options import worker_count
from psxformats.sources.source import MemorySource


@click.command()
@click.option("--output", "-o", metavar="DIR", type=PATH, default="demo", help="Where to write.")
@with_engine()
def command(engine: Engine, output: Path) -> None:
    """Makes a small disc to try things on, and extracts it.

    Example: psxformats demo -o demo
    """
    from psxformats.demo.disc import SHEET, demo_files

    with contextlib.ExitStack() as running:
        # Compiling takes most of a first run, and numba can use only one core in a process.
        if sys.executable and worker_count(engine.options) > 1:
            helper = [sys.executable, "-P", "-m", "psxcodecs.compile_ahead"]
            running.enter_context(subprocess.Popen(helper, stderr=subprocess.DEVNULL))
        for name, data in demo_files().items():
            Output(output, overwrite=True).copy((name,), MemorySource(data))
    sheet, folder = output / SHEET, output / "extracted"
    say(f"Made a disc: {sheet}")
    say(f"$ psxformats extract {sheet} -o {folder}")
    with progress_bar(SHEET) as advance:
        items = extract(engine, sheet, folder, raw=False, format=None, force=True, advance=advance)
    summarise(items, folder)
    say("Open the gallery in a browser to see and hear it all.")
    finish([problem for item in items for problem in item.problems])
