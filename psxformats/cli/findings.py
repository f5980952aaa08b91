"""Findings as people read them."""

from collections.abc import Sequence

from psxformats.cli.console import say
from psxformats.validation.codes import ERROR
from psxformats.validation.report import Finding

_SHOWN_OF_A_KIND = 20


def print_findings(findings: Sequence[Finding], path: str, label: str | None = None, explains: bool = True) -> None:
    """By code, errors first. `path` is left out where it would be repeated."""
    by_code: dict[str, list[Finding]] = {}
    for finding in sorted(findings, key=lambda finding: finding.severity != ERROR):
        by_code.setdefault(finding.code, []).append(finding)
    for code, alike in by_code.items():
        say(f"  {label or alike[0].severity} {code}" + (f": {alike[0].meaning}" if explains else ""))
        for finding in alike[:_SHOWN_OF_A_KIND]:
            say(f"    {str(finding).removeprefix(f'{path}: ').removeprefix(f'{path}/')}")
        if alike[_SHOWN_OF_A_KIND:]:
            say(f"    and {len(alike) - _SHOWN_OF_A_KIND} more; --json lists them all")
