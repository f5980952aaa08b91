"""Reads a YAML schema file into nodes that remember their line, for error messages."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from psxformats.errors import Error
from psxformats.sources.source import FileSource
from psxformats.sources.text import decode_text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DEEPEST = 64
_MOST_NODES = 200_000


class SchemaError(Error):
    """A mistake in a schema file, as opposed to in the data that it reads."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    close = difflib.get_close_matches(word, list(choices), n=1)
    return f"; did you mean '{close[0]}'?" if close else ""


@dataclass(eq=False)
class Node:
    """A scalar keeps its text as written: YAML's own guesses (`no`, `010`, `1.10`) are not wanted."""

    value: str | list[Node] | dict[str, Node] | None
    file: str
    line: int
    quoted: bool = False
    # The number of nodes beneath, counting each use of an alias.
    weight: int = 1

    def error(self, cause: str) -> SchemaError:
        return SchemaError(cause, self.file, f"line {self.line}")

    def _expected(self, what: str) -> SchemaError:
        found = {list: "a list", dict: "a mapping", type(None): "nothing"}.get(type(self.value))
        return self.error(f"expected {what}, found {found or repr(self.value)}")

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self._expected("a value")
        return self.value

    def word(self, choices: Collection[str]) -> str:
        if self.text() not in choices:
            raise self._expected("one of " + ", ".join(choices))
        return self.text()

    def flag(self) -> bool:
        return self.word(("true", "false")) == "true"

    def number(self) -> int | None:
        """The integer that this scalar spells, if it does."""
        try:
            return int(self.text(), 0)
        except ValueError:
            return int(self.text()) if self.text().isdecimal() and len(self.text()) < 40 else None

    def integer(self, low: int | None = None, high: int | None = None) -> int:
        number = self.number()
        if number is None:
            raise self._expected("a whole number")
        if (low is not None and number < low) or (high is not None and number > high):
            raise self._expected(f"a number from {low} to {high}")
        return number

    def items(self) -> list[Node]:
        if not isinstance(self.value, list):
            raise self._expected("a list")
        return self.value

    def one_or_more(self) -> list[Node]:
        return self.value if isinstance(self.value, list) else [self]

    def mapping(self, allowed: Collection[str] | None = None) -> dict[str, Node]:
        """Keys that start with a dash are other tools' notes, and are always allowed."""
        if not isinstance(self.value, dict):
            raise self._expected("a mapping")
        for key, node in self.value.items():
            if allowed is not None and key not in allowed and not key.startswith("-"):
                hint = suggestion(key, allowed) or "; expected " + ", ".join(sorted(allowed))
                raise node.error(f"unknown key '{key}'{hint}")
        return self.value

    def required(self, key: str) -> Node:
        if key not in self.mapping():
            raise self.error(f"the key '{key}' is missing")
        return self.mapping()[key]


def read_document(path: Path) -> Node:
    file = str(path)
    try:
        events = yaml.parse(decode_text(FileSource(path).read()), _LOADER)
        starts = (event for event in events if isinstance(event, yaml.NodeEvent))
        first = next(starts, None)
        root = _Builder(file, events).node(first, 0) if first else Node(None, file, 1)
        if next(starts, None):
            raise root.error("a schema file holds one YAML document")
        return root
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise SchemaError(f"not valid YAML: {error.problem}", file, f"line {line}") from None
    except yaml.YAMLError:
        raise SchemaError("not valid YAML: it holds characters that text does not", file, "line 1") from None


class _Builder:
    def __init__(self, file: str, events: Iterator[yaml.Event]) -> None:
        self._file, self._events = file, events
        self._anchors: dict[str | None, Node] = {}

    def node(self, event: yaml.NodeEvent, depth: int) -> Node:
        node = Node(None, self._file, event.start_mark.line + 1 if event.start_mark else 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise node.error(f"the alias '{event.anchor}' refers to nothing before it")
            return self._anchors[event.anchor]
        if depth > _DEEPEST:
            raise node.error("the file is nested too deeply")
        if isinstance(event, yaml.ScalarEvent):
            node.quoted = bool(event.style)
            node.value = event.value if node.quoted or event.value not in ("", "~", "null") else None
        else:
            children = []
            while isinstance(child := next(self._events), yaml.NodeEvent):
                children.append(self.node(child, depth + 1))
            node.weight += sum(child.weight for child in children)
            if node.weight > _MOST_NODES:
                raise node.error("the file is too large once its aliases are expanded")
            node.value = children if isinstance(event, yaml.SequenceStartEvent) else _pair_up(children)
        self._anchors[event.anchor] = node
        return node


def _pair_up(children: list[Node]) -> dict[str, Node]:
    merged: dict[str, Node] = {}
    own: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if key.text() == "<<":
            for other in value.one_or_more():
                merged = other.mapping() | merged
        elif key.text() in own:
            raise key.error(f"the key '{key.text()}' appears twice")
        else:
            # A mistake in a block is easier to find at its key than at its first entry.
            line = value.line if isinstance(value.value, str) else key.line
            own[key.text()] = Node(value.value, value.file, line, value.quoted, value.weight)
    return merged | own
