from collections.abc import Iterator
from typing import Any

import click

from psxformats.assets.asset import Asset
from psxformats.assets.member import Member
from psxformats.cli.console import finish, note, print_json, print_table
from psxformats.cli.flags import FORMAT, JSON, with_engine
from psxformats.engine import Engine
from psxformats.errors import Error, Problem, UnknownFormatError, problem_from


@click.command()
@click.argument("path")
@click.option("--recursive", "-r", is_flag=True, help="Also list what the members hold.")
@FORMAT
@JSON
@with_engine("read")
def command(engine: Engine, path: str, recursive: bool, format: str | None, as_json: bool) -> None:
    """Lists the members of a disc or archive.

    Example: psxformats ls -r game.cue
    """
    asset = engine.open_path(path, format)
    problems = list(asset.problems)
    rows = list(_rows(asset, "", recursive, problems))
    if as_json:
        print_json(rows)
    elif rows:
        print_table([(str(row["size"]), row["format"] or "-", row["path"]) for row in rows], right=[0])
    elif all(problem.harmless for problem in problems):
        note(f"{asset.path}: this '{asset.format.id}' file has no members")
    finish(list(dict.fromkeys(problems)))


def _rows(asset: Asset, prefix: str, recursive: bool, problems: list[Problem]) -> Iterator[dict[str, Any]]:
    for member in asset.members:
        size, inner = _look_into(member, problems)
        yield {"path": prefix + member.path, "size": size, "format": inner and inner.format.id}
        if inner and recursive and not inner._is_borrowed:
            yield from _rows(inner, f"{prefix}{member.path}/", recursive, problems)


def _look_into(member: Member, problems: list[Problem]) -> tuple[int, Asset | None]:
    size = member._entry.size or member._entry.stored.size
    try:
        file, faults = member._load()
        problems += faults
        size = file.source.size if member._entry.unpack else size
        return size, member._open(file)
    except UnknownFormatError:
        return size, None
    except Error as error:
        problems.append(problem_from(error))
        return size, None
