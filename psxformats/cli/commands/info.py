from typing import Annotated

import typer

from psxformats.cli.console import finish, print_json, problems_as_json, say
from psxformats.cli.field_values import FieldValues, outline
from psxformats.cli.flags import AsJson, FormatId, InputPath, with_engine
from psxformats.engine import Engine

_ITEMS_SHOWN = 8


@with_engine("read", "decode")
def command(
    engine: Engine,
    path: InputPath,
    format: FormatId = None,
    every: Annotated[bool, typer.Option("--all", "-a", help="Show every entry of long lists.")] = False,
    as_json: AsJson = False,
) -> None:
    """Shows what a file is, and its fields.

    Example: psxformats info game.cue/GFX/LOGO.TIM
    """
    asset = engine.open_path(path, format)
    fields = FieldValues(None if every or as_json else _ITEMS_SHOWN).of(asset.fields)
    about = {"format": asset.format.id, "title": asset.format.title, "evidence": asset.format.evidence}
    about |= {"kind": asset.kind, **asset._facts()}
    if as_json:
        print_json({"path": asset.path, **about, "problems": problems_as_json(asset.problems), "fields": fields})
    else:
        say(asset.path)
        notes = [problem.cause for problem in asset.problems if problem.harmless]
        for line in outline(about | ({"notes": notes} if notes else {}) | {"fields": fields}, "  "):
            say(line)
    finish(asset.problems)
