from pathlib import Path
from typing import Annotated

import typer

from psxformats.cli.console import say
from psxformats.cli.flags import Force, with_engine
from psxformats.engine import Engine
from psxformats.export.output import Output


@with_engine("read")
def command(
    engine: Engine,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")],
    markdown: Annotated[bool, typer.Option("--markdown", help="Write Markdown, not HTML.")] = False,
    force: Force = False,
) -> None:
    """Writes a page for each format, with indexes and a search box.

    Example: psxformats docs -o site
    """
    from psxformats.describe.site import site_files

    folder = Output(output, force)
    for path, text in site_files(engine.catalogue, markdown):
        with folder.create(tuple(path.split("/"))) as file:
            file.write(text.encode())
    say(f"Documented {len(engine.catalogue.listings)} formats: {output / ('index.md' if markdown else 'index.html')}")
