from pathlib import Path
from typing import Annotated

import typer

from psxformats.cli.console import finish, note, progress_bar
from psxformats.cli.flags import Force, FormatId, with_engine
from psxformats.engine import Engine


@with_engine("read", "decode", "write", "convert", "jobs")
def command(
    engine: Engine,
    source: Annotated[str, typer.Argument(metavar="IN", help="A file. The path may continue into a container.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="Its extension picks the format.")],
    format: FormatId = None,
    force: Force = False,
) -> None:
    """Converts one file.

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
