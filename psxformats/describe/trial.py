"""Tries a schema on a sample, for its author."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any

from psxformats.assets.member import Member
from psxformats.assets.origin import Origin
from psxformats.describe.gaps import find_gaps
from psxformats.engine import Engine
from psxformats.errors import Error, UnknownFormatError
from psxformats.schema.cards.compiler import CardCompiler
from psxformats.schema.kaitai.syntax import Code, conjuncts
from psxformats.sources.files import File


@dataclass
class Trial:
    path: str
    detection: str = "not read"
    is_read: bool = False
    members: list[dict[str, Any]] = field(default_factory=list)
    gaps: list[dict[str, Any]] = field(default_factory=list)
    rivals: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def try_schema(engine: Engine, format: str, path: str) -> Trial:
    trial = Trial(path)
    try:
        file = engine.file_at(path)
        _note_detection(trial, engine, format, file)
        _require_each_condition(engine, format, file)
        asset = engine.open(file, format)
    except Error as error:
        trial.faults.append(str(error))
        return trial
    trial.is_read = True
    trial.faults += [str(problem) for problem in asset.problems if not problem.harmless]
    trial.members = [_member_row(member, trial) for member in asset.members]
    trial.gaps = [asdict(gap) for gap in find_gaps(asset)] if asset._origin.schema.layout.language != "text" else []
    return trial


def _note_detection(trial: Trial, engine: Engine, format: str, file: File) -> None:
    found = engine.detector.identify(file)
    own = next((each for each in found if each.schema.id == format), None)
    trial.rivals = [f"{each.schema.id} ({each.confidence.name.lower()})" for each in found if each is not own]
    if own is None:
        trial.detection = "not detected; it would need --format"
        return
    trial.detection = f"{own.confidence.name.lower()}, since {own.reason}"
    if not own.is_accepted:
        trial.detection += "; it would need a name in `detect.names`, or --format"
    elif own is not found[0]:
        trial.detection += f"; but '{found[0].schema.id}' is preferred"


def _require_each_condition(engine: Engine, format: str, file: File) -> None:
    """Says which part of `require` fails, where opening the file would only say that one does."""
    schema = engine.schema(format)
    require = schema.card.detect.require
    if require is None or schema.card.detect.view != "file" or engine.detector.owner(file):
        return
    origin = Origin.parse(engine, schema, file)
    compiler = CardCompiler(schema.layout, schema.card.companions or ())
    for number, term in enumerate([] if origin.fault else conjuncts(require.code.term), 1):
        if not compiler.expression(Code(term, require.code.node))(origin.scope):
            cause = f"condition {number} of `require` (line {require.code.node.line}) is false: {require.text}"
            raise Error(cause, file.path)


def _member_row(member: Member, trial: Trial) -> dict[str, Any]:
    row = {"path": member.path, "size": member._entry.stored.size, "format": None}
    try:
        row["size"] = len(member.read())
        row["format"] = member.open().format.id
    except UnknownFormatError:
        pass
    except Error as error:
        trial.faults += [str(error)] if str(error) not in trial.faults else []
    return row
