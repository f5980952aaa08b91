"""Reads a card's values from every sector of a stream at once."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import CodeType

import numpy as np

from psxcodecs.core import Bytes, Integers
from psxformats.schema.cards.compiler import CardCompiler
from psxformats.schema.cards.direct import Columns, Mask, compile_located
from psxformats.schema.cards.keys import Kind
from psxformats.schema.cards.located import ColumnCompiler, column_sources
from psxformats.schema.document import Node
from psxformats.schema.kaitai.syntax import parse_expression
from psxformats.schema.kaitai.types import BOOL, INT
from psxformats.schema.schema import Schema
from psxformats.sources.sectors import Sectors


def _load_column(node: Node, compiler: CardCompiler) -> CodeType:
    return compile_located(ColumnCompiler(compiler.layout).compile(parse_expression(node), INT, BOOL).code)


COLUMN = Kind("expression over one sector's fields", _load_column)


@functools.cache
def sector_conditions(schema: Schema) -> list[CodeType]:
    require = schema.card.detect.require
    return [compile_located(source) for source in column_sources(schema.layout, require.code if require else None)]


@dataclass(frozen=True)
class Table:
    """A row for each sector of one format."""

    numbers: Integers
    columns: dict[str, Integers]
    # The other sectors that are not blank.
    others: Integers

    def __getitem__(self, column: str) -> Integers:
        return self.columns[column]

    def rows(self, chosen: np.ndarray) -> Table:
        return Table(self.numbers[chosen], {name: values[chosen] for name, values in self.columns.items()}, self.others)


def read_table(
    schema: Schema, sectors: Sectors, wanted: Mapping[str, CodeType | None], chosen: CodeType | None = None
) -> Table:
    """Of the sectors that are `chosen`, or else those that detection looks for. A column with no code is zeros."""
    conditions = [chosen] if chosen else sector_conditions(schema)
    numbers, others = [np.empty(0, np.int64)], [np.empty(0, np.int64)]
    columns = {name: [np.empty(0, np.int64)] for name, code in wanted.items() if code}
    for batch, own_numbers, passed in _sifted(sectors, conditions[:1], others):
        mask = passed & batch.matching(conditions[1:])
        numbers.append(own_numbers[mask])
        others.append(own_numbers[_not_blank(batch, np.flatnonzero(~mask))])
        for name, code in wanted.items():
            if code and len(numbers[-1]):
                columns[name].append(batch.values(code)[mask].astype(np.int64))
    found = np.concatenate(numbers)
    joined = {
        name: np.concatenate(columns.pop(name)) if code else np.zeros_like(found) for name, code in wanted.items()
    }
    return Table(found, joined, np.sort(np.concatenate(others)))


def _sifted(sectors: Sectors, test: list[CodeType], failed: list[Integers]) -> Iterator[tuple[Columns, Integers, Mask]]:
    """Batches, their sectors' numbers, and which pass `test`. Where few do, those are gathered into full batches."""
    rows: list[Bytes] = []
    numbers: list[Integers] = []
    for first, count in sectors.batches():
        batch = Columns(sectors.read_xa(first, count))
        mask = batch.matching(test)
        is_sparse = np.count_nonzero(mask) * 3 < count
        if is_sparse:
            rows.append(batch.sectors[mask])
            numbers.append(np.flatnonzero(mask) + first)
            failed.append(_not_blank(batch, np.flatnonzero(~mask)) + first)
        if rows and (not is_sparse or sum(map(len, rows)) >= count or first + count == sectors.count):
            yield Columns(np.concatenate(rows)), np.concatenate(numbers), np.ones(sum(map(len, rows)), bool)
            rows, numbers = [], []
        if not is_sparse:
            yield batch, np.arange(first, first + count), mask


def _not_blank(batch: Columns, rows: Integers) -> Integers:
    # Nearly every sector that holds anything shows it in its first bytes.
    is_used = np.asarray(batch.number(0, 8, False, True)[rows] != 0)
    if not is_used.all():
        is_used[~is_used] = ~Columns(batch.sectors[rows[~is_used]]).blank()
    return np.asarray(rows[is_used])


def groups(*columns: Integers) -> list[Integers]:
    """The rows that agree in all these columns, in order of first appearance."""
    if not len(columns[0]):
        return []
    if all((column == column[0]).all() for column in columns):
        return [np.arange(len(columns[0]))]
    _, labels = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    order = np.argsort(labels.reshape(-1), kind="stable")
    found = np.split(order, np.flatnonzero(np.diff(labels.reshape(-1)[order])) + 1)
    return sorted(found, key=lambda rows: int(rows[0]))
