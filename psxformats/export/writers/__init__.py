"""Each module here has a list `WRITERS`. They are all imported together, so slow imports go inside functions."""

import functools
import importlib
import pkgutil

from psxformats.assets.asset import Asset
from psxformats.errors import Error, UsageError
from psxformats.export.target import Writer


@functools.cache
def _all_writers() -> list[Writer]:
    names = [module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")]
    return [writer for name in names for writer in importlib.import_module(f"{__name__}.{name}").WRITERS]


def writers_for(asset: Asset) -> list[Writer]:
    """Those for its own class come before those for a more general one."""
    kinds = type(asset).__mro__
    return sorted((each for each in _all_writers() if each.kind in kinds), key=lambda each: kinds.index(each.kind))


def default_writer(asset: Asset) -> Writer | None:
    writers = writers_for(asset)
    asked = [
        writer
        for extension in asset._origin.engine.options.to
        for writer in writers
        if writer.extension[1:] == extension
    ]
    writer = next(iter(asked or [writer for writer in writers if writer.is_default]), None)
    # A file that already has the format that it would be given is copied.
    is_own = writer and not asset._origin.is_bare and asset._origin.schema.extensions[:1] == (writer.extension[1:],)
    return None if is_own and not asset.members else writer


def writer_named(asset: Asset, extension: str) -> Writer:
    writers = writers_for(asset)
    for writer in writers:
        if writer.extension == extension.lower():
            return writer
    if asset.members and not writers:
        raise UsageError(f"holds {len(asset.members)} members; extract it, or name one of them", asset.path)
    fault = next((problem for problem in asset.problems if not problem.harmless), None)
    if fault and not writers:
        raise Error(f"{fault.cause}, so there is nothing to write", fault.file or asset.path, fault.place)
    choices = f"; it can become {', '.join(writer.extension for writer in writers)}" if writers else ""
    raise UsageError(f"a '{asset.format.id}' file cannot be written as '{extension}'{choices}", asset.path)
