from typing import Any

import click

from psxformats.api import matches
from psxformats.cli.console import complain, print_json, say
from psxformats.cli.flags import JSON, with_engine
from psxformats.detect.detector import unrecognised
from psxformats.engine import Engine
from psxformats.errors import Error


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--all", "-a", "every", is_flag=True, help="Show every format that fits, not only the best.")
@JSON
@with_engine("read")
def command(engine: Engine, paths: tuple[str, ...], every: bool, as_json: bool) -> None:
    """Says which format each file has.

    Example: psxformats identify LOGO.TIM game.cue/DATA/PACK.1
    """
    results = [_identify(engine, path, every or as_json) for path in paths]
    if as_json:
        print_json(results)
    for result in () if as_json else results:
        if result["error"]:
            complain(result["error"])
        for match in result["matches"][: None if every else int(not result["error"])]:
            say(f"{result['path']}: {match['format']}, {match['title']} ({match['confidence']}: {match['reason']})")
    if any(result["error"] for result in results):
        raise click.exceptions.Exit(1)


def _identify(engine: Engine, path: str, thorough: bool) -> dict[str, Any]:
    try:
        file = engine.file_at(path)
    except Error as error:
        return {"path": path, "format": None, "matches": [], "error": str(error)}
    found = engine.detector.identify(file, thorough)
    listed = [
        {"format": each.format.id, "title": each.format.title, "confidence": each.confidence, "reason": each.reason}
        for each in matches(engine, found)
    ]
    best = found[0] if found and found[0].is_accepted else None
    fault = best.failure if best else unrecognised(file, found)
    return {"path": path, "format": best and best.schema.id, "matches": listed, "error": fault and str(fault)}
