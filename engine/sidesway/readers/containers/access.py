"""Access databases, mdb and accdb."""

import logging
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from sidesway.errors import InputError, Problem
from sidesway.readers.containers.raw import RawTable, Titled, table_of_records

_MARKS = (b"Standard Jet DB", b"Standard ACE DB")
_SMALLEST_PAGE = 2048
_LARGEST_SINGLE = float(np.finfo(np.float32).max)


class _Refuse(logging.Handler):
    """The library logs a page or a record that it cannot read, and goes on without it."""

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR:
            raise ValueError(record.msg)


@contextmanager
def _refusing_damage(where: str) -> Iterator[None]:
    logger, handler = logging.getLogger("access_parser"), _Refuse()
    propagates, logger.propagate = logger.propagate, False
    logger.addHandler(handler)
    try:
        yield
    except Exception:
        remedy = (
            "It may be damaged, cut short or protected by a password. Export the tables to Excel instead."
        )
        raise InputError(Problem("cannot be read as an Access database", where, remedy)) from None
    finally:
        logger.removeHandler(handler)
        logger.propagate = propagates


def is_access(content: bytes) -> bool:
    return content[4:19] in _MARKS


def _as_typed(cell: Any) -> Any:
    """Numbers are held in single precision, in which 0.45 is 0.44999998."""
    if isinstance(cell, float) and abs(cell) < _LARGEST_SINGLE and float(np.float32(cell)) == cell:
        return float(str(np.float32(cell)))
    return "" if cell is None or isinstance(cell, bytes) else cell


def _whole_table(database: Any, name: str) -> Any:
    """The library reads the pages that are there, however many the table should have."""
    table = database.get_table(name)
    columns = table.parse()
    if max(map(len, columns.values()), default=0) < table.table_header.number_of_rows:
        raise ValueError("rows are missing")
    return columns


def _table(database: Any, name: str, file: str, system: str) -> RawTable:
    with _refusing_damage(f'{file}, table "{name}"'):
        columns = _whole_table(database, name)
        rows = zip(*(map(_as_typed, column) for column in columns.values()), strict=True)
        records = [(number, dict(zip(columns, row, strict=True))) for number, row in enumerate(rows, 1)]
    return table_of_records(name, file, records, system)


def tables_of(content: bytes, file: str) -> list[Titled]:
    from access_parser import AccessParser

    if len(content) % _SMALLEST_PAGE:
        raise InputError(
            Problem("cannot be read as an Access database: it is cut short", file, "Export or copy it again.")
        )
    with _refusing_damage(file), tempfile.TemporaryDirectory() as folder:
        # The library reads from a path only, and we must read the very bytes that were fingerprinted.
        copy = Path(folder) / "export.mdb"
        copy.write_bytes(content)
        database = AccessParser(str(copy))
        _whole_table(database, "MSysObjects")
        names = [name for name in database.catalog if not name.startswith("MSys")]
        control = _whole_table(database, "Program Control") if "Program Control" in names else {}
        # In ETABS, CurrUnits is not the unit of the other tables.
        is_sap = any("SAP" in str(program) for program in control.get("ProgramName", ()))
        system = str(next(iter(control.get("CurrUnits", ())), "")) if is_sap else ""
    return [Titled(name, partial(_table, database, name, file, system)) for name in names]
