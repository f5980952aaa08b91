from pathlib import Path

import click

from psxformats.cli.console import say
from psxformats.cli.flags import FORCE, PATH, with_engine
from psxformats.engine import Engine
from psxformats.export.output import Output


@click.command()
@click.option("--output", "-o", metavar="DIR", type=PATH, required=True, help="Where to write.")
@click.option("--markdown", is_flag=True, help="Write Markdown, not HTML.")
@FORCE
@with_engine("read")
def command(engine: Engine, output: Path, markdown: bool, force: bool) -> None:
    """Writes a page for each format, with indexes and a search box.

    Example: psxformats docs -o site
    """
    from psxformats.describe.site import site_files

    folder = Output(output, force)
    for path, text in site_files(engine.catalogue, markdown):
        with folder.create(tuple(path.split("/"))) as file:
            file.write(text.encode())
    say(f"Documented {len(engine.catalogue.listings)} formats: {output / ('index.md' if markdown else 'index.html')}")
