"""The `members` section: archives, file systems and compressed files."""

from psxformats.assets.archive import Archive
from psxformats.assets.origin import Origin
from psxformats.readers._fit import Fit
from psxformats.readers.members.entries import entries_of
from psxformats.readers.members.fit import judge
from psxformats.readers.members.placing import Placed, place
from psxformats.readers.members.rules import RULES, Rule

SECTION = RULES


def depth(rules: tuple[Rule, ...]) -> str:
    return "bytes" if len(rules) == 1 and rules[0].is_single and rules[0].codec else "entries"


def _placed(rules: tuple[Rule, ...], origin: Origin) -> list[Placed]:
    return origin.once("members", lambda: place(rules, origin))


def fit(rules: tuple[Rule, ...], origin: Origin) -> Fit:
    return judge(_placed(rules, origin), origin)


def read(rules: tuple[Rule, ...], origin: Origin) -> Archive:
    return Archive(origin, entries_of(_placed(rules, origin), origin))
