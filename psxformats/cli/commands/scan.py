import click

from psxformats.cli.console import note, print_json, print_table, progress_bar
from psxformats.cli.flags import JSON, with_engine
from psxformats.engine import Engine


@click.command()
@click.argument("path")
@JSON
@with_engine("read")
def command(engine: Engine, path: str, as_json: bool) -> None:
    """Finds known formats inside unknown data. `extract` writes them.

    Example: psxformats scan game.cue/DATA/BLOB.BIN
    """
    file = engine.file_at(path)
    hits, done = [], 0
    with progress_bar(file.name) as advance:
        for hit in engine.scan(file):
            hits.append(hit)
            advance((hit.offset - done) / file.source.size)
            done = hit.offset
    if as_json:
        print_json([{"offset": hit.offset, "size": hit.size, "format": hit.format.id} for hit in hits])
    elif hits:
        rows = [(f"{hit.offset:#x}", str(hit.size), hit.format.id, hit.format.title) for hit in hits]
        print_table([("OFFSET", "SIZE", "FORMAT", ""), *rows], right=[0, 1])
    else:
        note(f"{file.path}: nothing was found")
