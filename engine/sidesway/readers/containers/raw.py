"""What containers yield."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sidesway.readers.cells import Column

Grid: TypeAlias = NDArray[np.object_]
TITLE_MARK = "table:"


@dataclass(frozen=True, eq=False)
class Body:
    """The rows under a header: their numbers in the file, and their cells column by column."""

    rows: NDArray[np.int64]
    columns: Sequence[Column]


@dataclass(frozen=True, eq=False)
class RawTable:
    """A table as the file has it. `load` takes the positions of the columns that should hold numbers.

    `units` is None when the table has no units row. `system` is the force and length that the file declares
    for all its tables, such as `kN-m`. `kind` is set where the table was put together from model text, which
    also lists its sections, each with no kind, a `record_count` and whether it `is_read`.
    """

    name: str
    file: str
    sheet: str
    header_row: int
    headers: tuple[str, ...]
    units: tuple[str, ...] | None
    load: Callable[[Collection[int]], Body]
    system: str = ""
    kind: str | None = None
    record_count: int | None = None
    is_read: bool = False


@dataclass(frozen=True, eq=False)
class Titled:
    """A table that is not yet read."""

    title: str
    read: Callable[[], RawTable]


@dataclass(frozen=True, eq=False)
class LongText:
    """Delimited text that is too long to hold cell by cell.

    `body_from` reads it from a given row as one table, or returns None if it is not that simple.
    """

    body_from: Callable[[int, int, Collection[int]], Body | None]
    whole: Callable[[], "Cells"]


@dataclass(frozen=True, eq=False)
class Cells:
    """The cells of a sheet. Delimited text also has each row's width, and may hold only its head."""

    grid: Grid
    widths: NDArray[np.int64] | None = None
    ends_abruptly: bool = False
    long: LongText | None = None


@dataclass(frozen=True, eq=False)
class Sheet:
    """A sheet that is not yet read. `title` is its first cell, where that was cheap to learn."""

    file: str
    name: str
    read: Callable[[], Cells]
    title: str = ""
    begin: Callable[[], None] = lambda: None
    """Start reading it in the background, if the format allows."""


@dataclass(frozen=True)
class ModelText:
    """An ETABS model as text, which is not made of tables."""

    text: str


def grid_of(rows: Sequence[Sequence[Any]]) -> Grid:
    """Return rows of any lengths as a rectangle, padded with empty text."""
    widths = set(map(len, rows))
    width = max(widths, default=0)
    if len(widths) > 1:
        rows = [[*row, *[""] * (width - len(row))] for row in rows]
    return np.fromiter(chain.from_iterable(rows), object, len(rows) * width).reshape(len(rows), width)


def table_of_records(
    name: str, file: str, records: Sequence[tuple[int, Mapping[str, Any]]], system: str = ""
) -> RawTable:
    """Return numbered records, which need not all have the same fields, as a table."""
    headers = tuple(dict.fromkeys(field for _, record in records for field in record))

    def column(header: str, is_numeric: bool) -> Column:
        cells = [record.get(header, "") for _, record in records]
        if is_numeric:
            # A program writes no thousands separators, so a comma can only be the decimal mark.
            cells = [cell.replace(",", ".") if isinstance(cell, str) else cell for cell in cells]
        return np.array(cells, dtype=object)

    def load(numeric: Collection[int]) -> Body:
        columns = [column(header, position in numeric) for position, header in enumerate(headers)]
        return Body(np.array([row for row, _ in records], dtype=np.int64), columns)

    return RawTable(name, file, "", records[0][0] if records else 0, headers, None, load, system)
