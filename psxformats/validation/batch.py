"""Validates files and folders."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from psxformats.engine import Engine
from psxformats.errors import UsageError
from psxformats.options import Options
from psxformats.sources.files import DiskFolder
from psxformats.validation.report import Report

if TYPE_CHECKING:
    from concurrent.futures import Executor

PathLike = str | os.PathLike[str]


def check_file(
    path: str,
    is_asked_for: bool,
    dat: Path | None,
    deep: bool,
    options: Options | None,
    advance: Callable[[float], None] = lambda share: None,
) -> Report | None:
    """Takes and gives only what can be sent to another process."""
    # Imported late, as in the functions below, so that `import psxformats` stays quick.
    from psxformats.validation.checking import Checker
    from psxformats.validation.dat import load_dat

    checker = Checker(load_dat(dat) if dat else None, deep, advance)
    return checker.check(path, functools.partial(Engine(options).open_path, path), is_asked_for)


def files_to_check(paths: Iterable[PathLike], options: Options | None) -> dict[str, bool]:
    """Each with whether it was asked for by name."""
    from psxformats.validation.planning import plan

    engine = Engine(options)
    found: dict[str, bool] = {}
    for path in map(Path, paths):
        if not os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises.
            found[str(path)] = True
        # A folder that cannot be listed is kept, so that it is reported.
        for folder, subfolders, _ in os.walk(path, onerror=lambda error: found.update(_unlisted(error))):
            subfolders.sort()
            names = (name for name in DiskFolder(Path(folder)).names() if not name.startswith("."))
            found.update({each: found.get(each, False) for each in (str(Path(folder, name)) for name in names)})
    return {path: found[path] for path in plan({path: functools.partial(engine.open_path, path) for path in found})}


def _unlisted(error: OSError) -> dict[str, bool]:
    return {str(error.filename): True} if isinstance(error, PermissionError) else {}


def validate_many(
    paths: Iterable[PathLike],
    *,
    executor: Executor | None = None,
    dat: PathLike | None = None,
    deep: bool = False,
    options: Options | None = None,
) -> Iterator[Report]:
    """A report on each disc or recognised file among some files and folders, in order. Bad input raises nothing.

    With an `executor`, of threads or of processes, they are checked side by side.
    """
    from psxformats.validation.dat import load_dat

    if isinstance(paths, str | os.PathLike):
        raise UsageError("expected a list of paths; `validate` takes one")
    dat = None if dat is None else Path(dat)
    if dat:
        load_dat(dat)
    files = files_to_check(paths, options)
    check = functools.partial(check_file, dat=dat, deep=deep, options=options)
    return filter(None, (executor.map if executor else map)(check, files, files.values()))


def validate(
    path: PathLike, *, dat: PathLike | None = None, deep: bool = False, options: Options | None = None
) -> Report:
    """Checks a disc image, any other file, or a folder. `dat` is Redump's list; `deep` decodes every file inside."""
    reports = list(validate_many([path], dat=dat, deep=deep, options=options))
    return Report(str(path), parts=reports) if os.path.isdir(path) else reports[0]  # noqa: PTH112
