"""What became of each file in an extraction."""

from dataclasses import dataclass, field
from typing import Any

from psxformats.assets.asset import Asset
from psxformats.errors import Problem
from psxformats.export.output import Parts

MANIFEST_VERSION = 1


@dataclass
class Item:
    # From the input, through its containers.
    path: str
    size: int
    # "converted", "copied" (known, with nothing to convert to), "unknown" (copied),
    # "opened" (a container) or "skipped" (a link or device).
    outcome: str = "unknown"
    format: str | None = None
    title: str | None = None
    kind: str | None = None
    facts: dict[str, Any] = field(default_factory=dict)
    outputs: list[Parts] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    # For the gallery: a picture of it, and a sound's loudness over time from 0 to 9.
    preview: Parts | None = None
    waveform: str | None = None

    @property
    def is_damaged(self) -> bool:
        return any(not problem.harmless for problem in self.problems)

    def describe(self, asset: Asset, outcome: str) -> None:
        self.outcome, self.format, self.title, self.kind = outcome, asset.format.id, asset.format.title, asset.kind
        self.facts = asset._facts()
        # A container's members report their own faults.
        own = (problem for problem in asset.problems if not (problem.file or "").startswith(asset.path + "/"))
        self.problems = list(dict.fromkeys([*self.problems, *own]))

    def as_json(self) -> dict[str, Any]:
        problems = [
            {"code": each.code, "cause": each.cause, "place": each.place, "harmless": each.harmless}
            for each in self.problems
        ]
        outputs = ["/".join(parts) for parts in self.outputs]
        return vars(self) | {
            "outputs": outputs,
            "problems": problems,
            "preview": self.preview and "/".join(self.preview),
        }


def manifest(name: str, items: list[Item]) -> dict[str, Any]:
    return {"format_version": MANIFEST_VERSION, "input": name, "items": [item.as_json() for item in items]}
