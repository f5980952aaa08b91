"""The project files of Sony's sprite editor."""

import re

from psxschemas.records import Record, TextError

_LINE = re.compile(r"(?:(TIM|CEL|MAP|ANM|ADDR)([0-3])\b|(DISPLAY|COLOR))\s*(.*)", re.IGNORECASE)
_BANKS = {"TIM": "pictures", "CEL": "cells", "MAP": "maps", "ANM": "animations"}
_ADDRESS = ("pixels_x", "pixels_y", "clut_x", "clut_y", "num_color_sets")
_FEWEST_LINES = 2


def parse(text: str) -> Record:
    fields = Record({name: [[] for _ in range(4)] for name in _BANKS.values()})
    fields.update(display=None, color=None, addresses=[None] * 4)
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    if len(lines) < _FEWEST_LINES:
        raise TextError("is too short to be a project")
    for number, line in lines:
        match = _LINE.fullmatch(line)
        if not match:
            raise TextError("expected TIM, CEL, MAP, ANM or ADDR with a bank, or DISPLAY or COLOR", number)
        keyword, words = (match[1] or match[3]).upper(), match[4].split()
        if keyword in _BANKS:
            fields[_BANKS[keyword]][int(match[2])] = words
        elif keyword != "ADDR":
            fields[keyword.lower()] = _numbers(words, 1, number)[0]
        elif words:
            fields.addresses[int(match[2])] = Record(zip(_ADDRESS, _numbers(words, 5, number), strict=True))
    return fields


def _numbers(words: list[str], count: int, line: int) -> list[int]:
    if len(words) != count or not all(re.fullmatch("[0-9]{1,9}", word) for word in words):
        raise TextError("expected a number" if count == 1 else f"expected {count} numbers", line)
    return [int(word) for word in words]
