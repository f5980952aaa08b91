"""Fills the templates. Whatever comes from a schema or a disc stays text."""

import functools
import re
from typing import Any

import jinja2


def markdown_text(value: object) -> str:
    """Escapes all markup but `code`, which schemas use on purpose."""
    parts = re.split(r"(`[^`\n]+`)", " ".join(str(value).split()))
    escaped = (
        part.replace("|", r"\|") if index % 2 else re.sub(r"([\\`*_\[\]<>|&#])", r"\\\1", part)
        for index, part in enumerate(parts)
    )
    return "".join(escaped)


def _with_code(text: str) -> list[tuple[str, bool]]:
    return [(part, bool(index % 2)) for index, part in enumerate(re.split(r"`([^`]+)`", text))]


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(md=markdown_text, with_code=_with_code)
    environment.tests["url"] = lambda text: bool(re.fullmatch(r"https?://[^\s<>\"]+", text))
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)
