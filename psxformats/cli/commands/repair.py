from pathlib import Path

import click

from psxformats.cli.console import complain, counted, print_json, progress_bar, say
from psxformats.cli.findings import print_findings
from psxformats.cli.flags import FORCE, JSON, PATH, with_engine
from psxformats.engine import Engine
from psxformats.validation.repair import repair
from psxformats.validation.report import FORMAT_VERSION


@click.command()
@click.argument("source", metavar="IN")
@click.argument("target", metavar="OUT", type=PATH)
@click.option("--rebuild-ecc", "rebuild", is_flag=True, help="Keep edited data, and work out its EDC and ECC anew.")
@FORCE
@JSON
@with_engine("read", "jobs")
def command(engine: Engine, source: str, target: Path, rebuild: bool, force: bool, as_json: bool) -> None:
    """Mends damaged sectors, and writes a correct cue sheet.

    IN is a disc image in any format. OUT is a .cue or a .bin, and the other is written beside it.

    Example: psxformats repair scratched.cue mended.cue
    """
    with progress_bar(target.name) as advance:
        outcome = repair(engine, source, target, rebuild, force, advance)
    groups = {"mended": outcome.mended, "rebuilt": outcome.rebuilt, "unmended": outcome.unmended}
    if as_json:
        listed = {name: [finding.to_dict() for finding in findings] for name, findings in groups.items()}
        print_json({"format_version": FORMAT_VERSION, "ok": not outcome.unmended, "written": outcome.written} | listed)
    else:
        say(f"Wrote {', '.join(outcome.written)}" + ("" if any(groups.values()) else "; nothing needed repair"))
        for name, findings in groups.items():
            print_findings(findings, source, name, explains=False)
    if outcome.unmended:
        complain(
            f"{source}: {counted(len(outcome.unmended), 'fault')} could not be mended, and the copy still has them"
        )
        raise click.exceptions.Exit(1)
