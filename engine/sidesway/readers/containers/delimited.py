"""CSV and tab-separated text."""

import csv
import io
import re
import warnings
from collections import Counter
from collections.abc import Collection
from functools import partial

import numpy as np
import pandas as pd

from sidesway.errors import InputError, Problem
from sidesway.readers.cells import Column, cell_text, decimal_mark, distinct
from sidesway.readers.containers.book import MOST_CELLS
from sidesway.readers.containers.raw import Body, Cells, LongText, Sheet, grid_of

LONG_TEXT = 500_000
_HEAD = 50_000
_DELIMITERS = "\t;|,"
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\s*?[\r\n]', re.IGNORECASE)


def _head(text: str) -> str:
    return text[: max(text.rfind("\n", 0, _HEAD), text.rfind("\r", 0, _HEAD)) + 1] or text[:_HEAD]


def _delimiter(text: str) -> str:
    """Return the delimiter under which most lines have the same number of fields."""
    if declared := _DECLARED_DELIMITER.match(text):
        return declared[1]
    lines = [re.sub(r'"[^"]*"', "", line) for line in text[:_HEAD].splitlines()[:200]]

    def agreement(delimiter: str) -> int:
        counts = Counter(line.count(delimiter) for line in lines if delimiter in line)
        return max(counts.values(), default=0)

    return max(_DELIMITERS, key=agreement)


def _cells(text: str, delimiter: str, file: str) -> Cells:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = list(reader)
    except csv.Error:
        remedy = "Look for a quotation mark that is never closed."
        raise InputError(
            Problem("cannot be read as a table", f"{file}, row {reader.line_num}", remedy)
        ) from None
    widths = np.array([len(row) for row in rows], dtype=np.int64)
    if len(rows) * int(widths.max(initial=0)) > MOST_CELLS:
        raise InputError(Problem(f"spans more than {MOST_CELLS:,} cells", file, "Export one table a file."))
    if rows and any(cell.count("\n") > 1 and cell.count(delimiter) > 2 for cell in rows[-1][-1:]):
        remedy = "Close or remove it: it hides the rows that follow."
        raise InputError(Problem("a quotation mark is never closed", f"{file}, row {len(rows)}", remedy))
    return Cells(grid_of(rows), widths, ends_abruptly=not text.endswith(("\n", "\r")))


def _body_from(
    text: str, delimiter: str, head: Cells, start: int, width: int, numeric: Collection[int]
) -> Body | None:
    sample = head.grid[start:, [position for position in numeric if position < head.grid.shape[1]]]
    mark = (decimal_mark(sample.ravel()) or ".") if delimiter != "," else "."
    try:
        with warnings.catch_warnings():
            # A column of numbers with some text in it is looked at cell by cell afterwards.
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            warnings.simplefilter("error", pd.errors.ParserWarning)
            frame = pd.read_csv(
                io.BytesIO(text.encode(errors="replace")),
                sep=delimiter,
                header=None,
                names=list(range(width)),
                index_col=False,
                skiprows=start,
                skip_blank_lines=False,
                skipinitialspace=True,
                na_filter=False,
                decimal=mark,
                dtype={position: "category" for position in range(width) if position not in numeric},
            )
    except (ValueError, pd.errors.ParserWarning):
        return None
    columns: list[Column] = [
        frame[position].to_numpy() if position in numeric else pd.Categorical(frame[position])
        for position in range(width)
    ]
    # The head may have shown no mark: 1.000 was then read as one, and a later 2,5 says it was a thousand.
    unread = (columns[at] for at in numeric if at < width and columns[at].dtype == object)
    texts = (cell_text(cell) for column in unread for cell in distinct(column)[1] if isinstance(cell, str))
    if decimal_mark(texts) not in ("", mark):
        return None
    return Body(np.arange(start + 1, start + 1 + len(frame)), columns)


def _has_later_title(text: str) -> bool:
    # One character is found many times faster than a word, and a table of results seldom has a colon.
    colon = text.find(":", _HEAD // 2)
    return colon >= 0 and any(text.find(mark, colon - 5) >= 0 for mark in ("TABLE:", "able:"))


def _read(text: str, file: str) -> Cells:
    delimiter = _delimiter(text)
    whole = partial(_cells, text, delimiter, file)
    is_simple = text.endswith("\n") and not _has_later_title(text)
    if len(text) < LONG_TEXT or not is_simple or _head(text).count('"') % 2:
        return whole()
    head = _cells(_head(text), delimiter, file)
    return Cells(head.grid, head.widths, long=LongText(partial(_body_from, text, delimiter, head), whole))


def sheet_of(text: str, file: str) -> Sheet:
    if len(text) >= LONG_TEXT and not text.endswith("\n"):
        delimiter, last_lines = _delimiter(text), text[-_HEAD:].splitlines()[-2:]
        if last_lines[0].count(delimiter) == last_lines[-1].count(delimiter):
            text += "\n"
    return Sheet(file, "", partial(_read, text, file))
