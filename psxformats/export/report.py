"""What became of each file in an extraction."""

from dataclasses import dataclass, field
from typing import Any

from psxformats.errors import Problem
from psxformats.export.output import Parts


@dataclass
class Item:
    path: str
    size: int
    # "converted", "copied" (known, with nothing to convert to), "unknown" (copied),
    # "opened" (a container) or "skipped" (a link or device).
    outcome: str = "unknown"
    format: str | None = None
    kind: str | None = None
    facts: dict[str, Any] = field(default_factory=dict)
    outputs: list[Parts] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def is_damaged(self) -> bool:
        return any(not problem.harmless for problem in self.problems)
