"""Symbols as JSON, and as the lines of name and address that Ghidra's ImportSymbolsScript reads."""

import json

from psxformats.assets.program import Symbols
from psxformats.export.target import Target, Writer


def write_json(symbols: Symbols, target: Target) -> None:
    tables = {"symbols": [{"name": name, "address": address} for address, name in symbols._labels]} | symbols._details()
    # A line for each entry suits grep and diff, and is far quicker to write than full indentation.
    texts = (
        f'"{name}": [' + ",".join(f"\n  {json.dumps(row)}" for row in rows) + "\n]" for name, rows in tables.items()
    )
    _write("{" + ",\n".join(texts) + "}\n", target)


def write_text(symbols: Symbols, target: Target) -> None:
    _write("".join(f"{'_'.join(name.split())} {address:#010x}\n" for address, name in symbols._labels), target)


def _write(text: str, target: Target) -> None:
    # Debuggers and disassemblers also read the original.
    target.is_partial = True
    with target.create() as file:
        file.write(text.encode())


WRITERS = [Writer(Symbols, ".json", write_json, is_default=True), Writer(Symbols, ".txt", write_text)]
