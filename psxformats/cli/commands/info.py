from typing import Any

import click

from psxformats.cli.console import finish, print_json, print_table, problems_as_json, say
from psxformats.cli.flags import FORMAT, JSON, with_engine
from psxformats.describe.fields import field_tree, rows
from psxformats.engine import Engine

_ITEMS_SHOWN = 8


@click.command()
@click.argument("path")
@click.option("--all", "-a", "every", is_flag=True, help="Show every entry of long lists.")
@FORMAT
@JSON
@with_engine("read", "decode")
def command(engine: Engine, path: str, every: bool, format: str | None, as_json: bool) -> None:
    """Shows what a file is, and its fields with their offsets.

    Example: psxformats info game.cue/GFX/LOGO.TIM
    """
    asset = engine.open_path(path, format)
    tree = field_tree(asset, None if every or as_json else _ITEMS_SHOWN)
    about = {"format": asset.format.id, "title": asset.format.title, "evidence": asset.format.evidence}
    about |= {"kind": asset.kind, **asset._facts()}
    if as_json:
        extents = {name: dict(zip(("offset", "size"), node.extent or (), strict=True)) for name, node in tree.located()}
        details = {"problems": problems_as_json(asset.problems), "fields": tree.plain(), "extents": extents}
        print_json({"path": asset.path, **about, **details})
    else:
        say(asset.path)
        for name, value in (about | {"note": [each.cause for each in asset.problems if each.harmless]}).items():
            for item in value if isinstance(value, list) else [value]:
                say(f"  {name}: {_fact(item)}")
        say()
        print_table([("OFFSET", "SIZE", "FIELD"), *rows(tree)], right=[0, 1])
    finish(asset.problems)


def _fact(value: Any) -> str:
    return ", ".join(f"{name} {part}" for name, part in value.items()) if isinstance(value, dict) else str(value)
