"""All that was supplied from outside the rules: given values, tables of facts and catalogues."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import TYPE_CHECKING, Any

import numpy as np

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.evaluation.arithmetic import is_listed
from sidesway.evaluation.lanes import Data, Lane
from sidesway.evaluation.rows import SINGLE, Labels, Mask, Rows, join, some, union
from sidesway.evaluation.values import Space, Value
from sidesway.facts import Catalogued, FactTable, fault_column
from sidesway.language.quantities import BadValue, Held, Quantity
from sidesway.language.vocabulary import Vocabulary

if TYPE_CHECKING:
    import pandas as pd

Catalogue = Callable[[str, str], Catalogued]
"""From the name of a thing and that of a property, to the property."""


class Tier(IntEnum):
    """A higher tier overrides a lower one. Within a tier, the value with more keys does."""

    EXPORT = 1
    PROJECT = 2
    COMMAND = 3
    SUPPOSED = 4
    """Only to see what would follow, as from a claim or another section."""


@dataclass(frozen=True, eq=False)
class Given:
    """One value, for all rows whose labels fit `at`."""

    name: str
    value: Held
    where: str
    tier: Tier
    at: Mapping[str, str] = field(default_factory=dict)

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(self.at)


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    table: FactTable
    tier: Tier

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(self.table.keys)

    def where(self, row: int) -> str:
        return self.table.where(row)


class Supply:
    def __init__(self, vocabulary: Vocabulary, order: Iterable[str] = ()) -> None:
        self.space = Space(vocabulary, order)
        self.catalogues: dict[str, Catalogue] = {}
        self._stated: dict[str, list[Given | Column]] = {}
        self._table_rows: dict[FactTable, Rows] = {}
        self._tiers: dict[FactTable, Tier] = {}
        self._rows_by_keys: dict[frozenset[str], Rows | None] = {}

    def give(self, given: Given) -> None:
        self._stated.setdefault(given.name, []).append(given)

    def with_more(self, givens: Iterable[Given]) -> "Supply":
        """Return a copy that shares this one's labels, so that the values of the two can be compared."""
        more = copy(self)
        more._stated = {name: list(stated) for name, stated in self._stated.items()}
        for given in givens:
            more.give(given)
        return more

    def narrowed(self, keep: Callable[[Rows], Mask | None]) -> "Supply":
        """Return a copy in which each table has only the rows that `keep` marks, or all if it gives None."""
        narrow = self.with_more([])
        narrow._stated, narrow._table_rows, narrow._tiers, narrow._rows_by_keys = {}, {}, {}, {}
        for table, rows, tier in self.tables:
            kept = keep(rows)
            narrow.add_table(table if kept is None else replace(table, data=table.data[kept]), tier)
        for given in self.givens:
            with suppress(InputError):  # It was given for rows that are gone.
                narrow._rows_fitting(given)
                narrow.give(given)
        return narrow

    def add_table(self, table: FactTable, tier: Tier) -> None:
        if not len(table.data):
            return
        codes = {key: self._label_codes(key, table.data[key]) for key in table.keys}
        self._table_rows[table], self._tiers[table] = Rows(codes) if codes else SINGLE, tier
        for name in table.facts:
            self._stated.setdefault(name, []).append(Column(name, table, tier))

    def _label_codes(self, key: str, column: "pd.Series[Any]") -> Labels:
        """Labels are numbered in order of first appearance."""
        which, labels = column.factorize()
        known = self.space.labels[key]
        # The spare entry at the end takes the -1 that marks a missing label.
        codes = known.encode([*map(str, labels), ""])
        return np.asarray(codes.astype(np.min_scalar_type(-len(known.texts)))[which])

    @property
    def tables(self) -> list[tuple[FactTable, Rows, Tier]]:
        return [(table, rows, self._tiers[table]) for table, rows in self._table_rows.items()]

    @property
    def givens(self) -> list[Given]:
        return [each for stated in self._stated.values() for each in stated if isinstance(each, Given)]

    def stated(self, name: str) -> list[Given | Column]:
        """Return all statements of a quantity, each overriding those before it."""
        return sorted(self._stated.get(name, []), key=lambda each: (each.tier, len(each.keys)))

    def rows_of(self, keys: frozenset[str]) -> Rows | None:
        """Return the places known to exist over these keys."""
        if keys not in self._rows_by_keys:
            self._rows_by_keys[keys] = self._find_rows(keys)
        return self._rows_by_keys[keys]

    def places_for(self, stated: Given | Column) -> Rows | None:
        """Return the places of which a statement covers some. A given value may name either direction anywhere."""
        keys = self.space.vocabulary.keys
        fixed = {key for key in stated.keys if isinstance(stated, Given) and keys[key].labels}
        groups = (stated.keys - fixed, *(frozenset([key]) for key in sorted(fixed)))
        parts = [self.rows_of(group) for group in groups if group]
        return join(filter(None, parts)) if all(parts) else None

    def _find_rows(self, keys: frozenset[str]) -> Rows | None:
        if len(keys) == 1:
            (key,) = keys
            count = len(self.space.labels[key].texts)
            # A label outside the order, such as the base under a grade beam, is not one more story.
            if key == self.space.vocabulary.ordered_key and self.space.ordered_labels:
                count = self.space.ordered_labels + 1
            return Rows({key: np.arange(1, count)}) if count > 1 else None
        if holders := [rows.grouped(keys)[0] for rows in self._table_rows.values() if keys <= rows.keys]:
            return union(holders)
        singles = [self.rows_of(frozenset([key])) for key in sorted(keys)]
        return join(filter(None, singles)) if all(singles) else None

    def value_of(self, stated: Given | Column, quantity: Quantity) -> Value:
        if isinstance(stated, Column):
            rows, lane = self._table_rows[stated.table], self._column_lane(stated, quantity)
        else:
            rows, lane = self._rows_fitting(stated), Lane(self.space.data_of([stated.value]))
        return Value(rows, lane.full(rows.size), self.space.gaps.absent(quantity.name))

    def _rows_fitting(self, given: Given) -> Rows:
        if not given.at:
            return SINGLE
        rows = self.places_for(given)
        fits = np.ones(rows.size if rows else 0, bool)
        for key, patterns in given.at.items():
            labels = self.space.labels[key].texts
            for pattern in [patterns] if patterns in labels else map(str.strip, patterns.split(",")):
                if not any(is_listed(label, pattern) for label in labels[1:]):
                    cause = f"{given.name} is given for the {key} {pattern!r}, and there is none"
                    raise InputError(Problem(cause, given.where, did_you_mean(pattern, labels[1:])))
            if rows:
                fits &= np.array([is_listed(label, patterns) for label in labels])[rows.codes[key]]
        if not rows or not fits.any():
            codes = {key: self.space.labels[key].codes.get(label) for key, label in given.at.items()}
            # A claim was located among computed rows, which need not be in any table.
            if given.tier == Tier.SUPPOSED and all(codes.values()):
                return Rows({key: np.array([code]) for key, code in codes.items()})
            raise InputError(
                Problem(f"no place has all the labels for which {given.name} is given", given.where)
            )
        return rows.take(fits)

    def _column_lane(self, column: Column, quantity: Quantity) -> Lane:
        gaps, data = self.space.gaps, column.table.data
        cells = data[column.name]
        if quantity.type == "number":
            lane = self._number_lane(
                cells.to_numpy(float, na_value=np.nan) if cells.dtype != float else cells.to_numpy(),
                column,
                quantity,
            )
            values, gap = lane.data, lane.gaps
        else:
            which, distinct = cells.factorize()
            lanes = [
                *(self._cell_lane(cell, column, quantity) for cell in distinct),
                Lane.of_gap(gaps.absent(quantity.name)),
            ]
            values = np.concatenate([lane.data for lane in lanes])[which]
            gap = np.concatenate([lane.gaps for lane in lanes])[which]
        if fault_column(column.name) in data:
            which, causes = data[fault_column(column.name)].factorize()
            faults = np.array([*(gaps.fault(str(cause)) if cause else 0 for cause in causes), 0], np.int32)[
                which
            ]
            gap = np.where(faults != 0, faults, gap)
        return Lane(values, gap)

    def _number_lane(self, values: Data, column: Column, quantity: Quantity) -> Lane:
        def is_possible(numbers: Data) -> Mask:
            within = (
                (numbers > quantity.above) & (numbers >= quantity.at_least) & (numbers <= quantity.at_most)
            )
            return np.asarray(within & np.isfinite(numbers))

        # Any blank makes both extremes NaN.
        if is_possible(np.array([values.min(), values.max()])).all():
            return Lane(values)
        gaps, gap = self.space.gaps, np.zeros(len(values), np.int32)
        gap[np.isnan(values)] = gaps.absent(quantity.name)
        if some(is_impossible := ~is_possible(values) & (gap == 0)):
            first = int(is_impossible.argmax())
            bound = quantity.broken_bound(values[first]) or "finite"
            gap[is_impossible] = gaps.fault(
                f"{quantity.name} must be {bound}, as it is not in {column.where(first)}"
            )
        return Lane(np.where(gap == 0, values, np.nan), gap)

    def _cell_lane(self, cell: object, column: Column, quantity: Quantity) -> Lane:
        if cell == "":
            return Lane.of_gap(self.space.gaps.absent(quantity.name))
        try:
            return Lane(self.space.data_of([quantity.read(str(cell))]))
        except BadValue as error:
            return Lane.of_gap(self.space.gaps.fault(f"{error.cause} in {column.table.file}. {error.remedy}"))
