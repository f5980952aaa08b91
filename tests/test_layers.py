"""Imports point one way."""

import ast
from pathlib import Path

import psxcodecs
import psxformats
import psxschemas

# Each may import only those before it.
LAYERS = [
    *("psxcodecs", "psxschemas", "errors", "options", "templating", "sources", "schema", "assets", "readers"),
    *("detect", "export", "engine", "describe", "extraction", "validation", "demo", "api", "cli"),
]


def layer(module):
    package, _, rest = module.partition(".")
    return rest.partition(".")[0] if package == "psxformats" else package


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{name.name}" for name in node.names)
        elif isinstance(node, ast.Import):
            yield from (name.name for name in node.names)


def test_no_layer_imports_a_later_one():
    wrong = []
    for package in (psxcodecs, psxschemas, psxformats):
        folder = Path(package.__file__).parent
        for path in folder.rglob("*.py"):
            own = layer(".".join(path.relative_to(folder.parent).with_suffix("").parts))
            later = [] if own.startswith("__") else LAYERS[LAYERS.index(own) + 1 :]
            wrong += [f"{path}: {module}" for module in imports(path) if layer(module) in later]
    assert wrong == []
