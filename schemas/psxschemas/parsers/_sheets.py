"""What the parsers of disc sheets share."""

import re

_TIME = re.compile(r"(\d{1,3}):([0-5]?\d):([0-6]?\d|7[0-4])", re.ASCII)
LEAD_IN = 150


def number(word: str, digits: int = 3) -> int:
    if not re.fullmatch(f"[0-9]{{1,{digits}}}", word):
        raise ValueError(f"'{word[:20]}' is not a number")
    return int(word)


def sectors(time: str) -> int:
    match = _TIME.fullmatch(time)
    if not match:
        raise ValueError(f"'{time[:20]}' is not a time such as 00:02:00")
    return (int(match[1]) * 60 + int(match[2])) * 75 + int(match[3])
