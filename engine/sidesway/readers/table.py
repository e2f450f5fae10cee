"""A recognised table: its fields by our names, its numbers in kips, inches and seconds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sidesway.errors import InputError, Problem
from sidesway.facts import FactTable, fault_column
from sidesway.units import Dimension

UNITS_REMEDY = "State the force and length, as in --units kip-ft, or `export_units` in the project file."


def place(file: str, title: str, row: int = 0) -> str:
    """Word a place in an export for a message."""
    return ", ".join(filter(None, [file, f'table "{title}"' if title else "", f"row {row}" if row else ""]))


@dataclass(frozen=True, eq=False)
class Table:
    """`data` has a categorical column a text field and a float column a number, and is indexed by file row.

    A number that cannot be used has its cause in `fault_column(field)`. Fields in `unscaled` are as the file
    has them, because nothing states their unit: they can be compared with each other, and are never facts.
    """

    title: str
    file: str
    sheet: str
    data: pd.DataFrame
    headers: Mapping[str, str]
    units: Mapping[str, str] = field(default_factory=dict)
    scales: Mapping[str, float] = field(default_factory=dict)
    unscaled: frozenset[str] = frozenset()
    dimensions: Mapping[str, Dimension] = field(default_factory=dict)
    case_types: Mapping[str, str] = field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        return name in self.data.columns

    def at(self, row: int = 0) -> str:
        return place(self.file, self.title, row)

    def where(self, rows: "pd.Series[bool] | NDArray[np.bool_]") -> "Table":
        return self if rows.all() else replace(self, data=self.data[np.asarray(rows)])

    def assign(self, **columns: Any) -> "Table":
        return replace(self, data=self.data.assign(**columns))

    def labels(self, name: str) -> list[str]:
        """Return the distinct labels of a text field, in the file's order."""
        return [label for label in self.data[name].unique().tolist() if label] if name in self else []

    def records(self) -> list[tuple[int, dict[str, Any]]]:
        """Return the rows of a short table, each without its blank cells."""
        records = self.data.to_dict("records") or [{}] * len(
            self.data
        )  # pandas 2 gives none without columns.
        return [
            (row, {str(name): cell for name, cell in cells.items() if pd.notna(cell) and cell != ""})
            for row, cells in zip(self.data.index.tolist(), records, strict=True)
        ]

    def require_units(self, *names: str) -> None:
        if not self.unscaled.isdisjoint(names) and len(self.data):
            raise InputError(Problem("states no units", self.at(), UNITS_REMEDY))

    def facts(self, keys: Sequence[str], fields: Mapping[str, str]) -> FactTable:
        """Return some of the table as facts. `fields` maps a fact to its field; absent ones are left out."""
        self.require_units(*fields.values())
        columns: dict[str, Any] = {key: self.data[key].array for key in keys}
        for fact, name in fields.items():
            if name not in self:
                continue
            column = self.data[name]
            is_number = column.dtype.kind in "fb"
            columns[fact] = column.array if is_number else column.astype(object).where(column != "").array
            if fault_column(name) in self:
                columns[fault_column(fact)] = self.data[fault_column(name)].array
        data = pd.DataFrame(columns, index=self.data.index, copy=False)
        return FactTable(self.title, self.file, self.sheet, tuple(keys), data)

    def facts_by_direction(self, keys: Sequence[str], fields: Mapping[str, tuple[str, str]]) -> FactTable:
        """Return pairs of fields, such as VX and VY, as facts with `direction` among their keys."""
        halves = [
            self.assign(direction=axis).facts(keys, {fact: pair[side] for fact, pair in fields.items()})
            for side, axis in enumerate("XY")
        ]
        return replace(halves[0], data=pd.concat([half.data for half in halves]).sort_index(kind="stable"))
