from pathlib import Path

import click

from psxformats.cli.console import finish, note, progress_bar
from psxformats.cli.flags import FORCE, FORMAT, PATH, with_engine
from psxformats.engine import Engine


@click.command()
@click.argument("source", metavar="IN")
@click.argument("target", metavar="OUT", type=PATH)
@FORMAT
@FORCE
@with_engine("read", "decode", "write", "convert", "jobs")
def command(engine: Engine, source: str, target: Path, format: str | None, force: bool) -> None:
    """Converts one file. The extension of OUT picks the format.

    Example: psxformats convert game.cue/MOVIE/INTRO.STR intro.mp4
    """
    asset = engine.open_path(source, format)
    with progress_bar(target.name) as advance:
        written = engine.write(asset, target, engine.options, force, advance)
    problems = list(dict.fromkeys([*asset.problems, *written.problems]))
    if all(problem.harmless for problem in problems):
        for problem in problems:
            note(f"note: {problem}")
    finish(problems)
