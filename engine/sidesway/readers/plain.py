"""The project's own CSV and Excel tables, whose columns are named by key or by fact."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.files import read_bytes
from sidesway.readers.catalog import split_header
from sidesway.readers.cells import (
    SUM_ROW,
    AmbiguousNumberError,
    DecimalMark,
    cell_text,
    decimal_mark,
    fold,
    number,
)
from sidesway.readers.containers.detect import open_container
from sidesway.readers.containers.raw import Cells, Sheet
from sidesway.readers.locate import check_widths, is_unit, unit_text
from sidesway.readers.sources import SourceFile

_DEEPEST_HEADER = 50
_DRESSING = re.compile("[,−–' ’]")
_ROUNDED = 0.005

Row = tuple[int, tuple[str, ...]]


@dataclass(frozen=True)
class PlainTable:
    """`rows` are each row's number in the file and its trimmed cells, numbers with a decimal point."""

    file: str
    sheet: str
    header_row: int
    headers: tuple[str, ...]
    units: tuple[str, ...]
    rows: tuple[Row, ...]


def _header_row(texts: Sequence[Sequence[str]], is_known: Callable[[str], bool]) -> tuple[int, int]:
    """Return the row with the most known headers, else the first widest, and how many it has."""
    top = texts[:_DEEPEST_HEADER]
    known = [sum(is_known(split_header(text)[0]) for text in row if text) for row in top]
    scores = known if any(known) else [sum(map(bool, row)) for row in top]
    return scores.index(max(scores)), max(known)


def _sheet(
    source: SourceFile, name: str | None, is_known: Callable[[str], bool]
) -> tuple[str, Cells, list[list[str]]]:
    contents = open_container(read_bytes(source.path, source.shown_as), source.shown_as)
    sheets = [item for item in contents if isinstance(item, Sheet)]
    if not sheets:
        raise InputError(
            Problem("is not a CSV file or a workbook", source.shown_as, "List it under `exports:`.")
        )
    if name and sheets[0].name:
        names = [sheet.name for sheet in sheets]
        sheets = [sheet for sheet in sheets if sheet.name.strip().casefold() == name.strip().casefold()]
        if not sheets:
            raise InputError(Problem(f"has no sheet {name!r}", source.shown_as, did_you_mean(name, names)))
    filled = []
    for sheet in sheets:
        cells = sheet.read()
        cells = cells.long.whole() if cells.long else cells
        text_of = lru_cache(maxsize=None, typed=True)(cell_text)
        texts = [list(map(text_of, row)) for row in cells.grid.tolist()]
        filled += [(sheet.name, cells, texts)] if any(map(any, texts)) else []
    if len(filled) > 1:
        filled = [own for own in filled if _header_row(own[2], is_known)[1] > 1] or filled
    if len(filled) > 1:
        remedy = f"Say which with `sheet:`, from: {', '.join(own[0] for own in filled)}."
        raise InputError(Problem("has tables on several sheets", source.shown_as, remedy))
    if not filled:
        raise InputError(Problem("is empty", source.shown_as, "Give it a header row and a row of values."))
    return filled[0]


def _with_decimal_point(text: str, mark: DecimalMark) -> str:
    if text.endswith("%") or "/" in text or math.isnan(value := number(text, mark)):
        return text
    return f"{value:.15g}"


def _is_summary(cells: Sequence[str], above: Sequence[Row]) -> bool:
    """Whether each number of a row is the sum, an extreme or the mean of its column, as far as it is rounded."""
    verdicts = []
    for at, text in enumerate(cells):
        if not math.isnan(stated := number(text, ".")):
            column = [value for _, own in above if not math.isnan(value := number(own[at], "."))] or [
                math.nan
            ]
            summaries = (sum(column), max(column), min(column), sum(column) / len(column))
            verdicts.append(any(math.isclose(stated, each, rel_tol=_ROUNDED) for each in summaries))
    return bool(verdicts) and all(verdicts)


def _without_footer(rows: list[Row], first_header: str, file: str) -> list[Row]:
    """Leave out the sums and notes under a table. A row that might be data is never left out."""
    end = len(rows)
    while end > 1 and (SUM_ROW.fullmatch(rows[end - 1][1][0]) or not any(rows[end - 1][1][1:])):
        end -= 1
    kept, is_apart = rows[:end], False
    for position, (row, cells) in enumerate(rows[end:], end):
        is_apart = is_apart or row > rows[position - 1][0] + 1 or len(kept) < position
        # A load case may well be called Total or Max.
        if SUM_ROW.fullmatch(cells[0]) and fold(first_header) not in ("case", "combination"):
            if not _is_summary(cells, kept):
                cause = f"{cells[0]!r} looks like a sum, but its numbers are not those of the rows above"
                raise InputError(Problem(cause, f"{file}, row {row}", "Remove the row, or rename it."))
        # Words are a note only where they stand apart and read as a sentence: a name alone lacks its values.
        elif any(cells[1:]) or len(cells) == 1 or not is_apart or len(cells[0].split()) < 3:
            kept.append((row, cells))
    return kept


def read_plain(source: SourceFile, sheet: str | None, is_known: Callable[[str], bool]) -> PlainTable:
    """Read one table. `is_known` tells a header from a title or a note above it."""
    name, cells, texts = _sheet(source, sheet, is_known)
    top, _ = _header_row(texts, is_known)
    check_widths(cells, top, len(texts), source.shown_as)
    columns = [at for at, text in enumerate(texts[top]) if text]
    headers, units = [], []
    for text in (texts[top][at] for at in columns):
        header, unit = split_header(text)
        is_split = is_known(header) or is_unit(unit_text(unit))
        headers.append(header if is_split else text)
        units.append(unit_text(unit) if is_split else "")
    body = [row for row in range(top + 1, len(texts)) if any(texts[row][at] for at in columns)]
    body = [row for row in body if texts[row] != texts[top]]
    if body:
        under = [unit_text(texts[body[0]][at]) for at in columns]
        # A first row such as `S, g` could be names, but a row of data also has a number or a longer word.
        if all(map(is_unit, under)) and "1" not in under and not (len(body) == 1 and under[0]):
            units = [own or other for own, other in zip(units, under, strict=True)]
            body.pop(0)
    typed = {texts[row][at] for row in body for at in columns if isinstance(cells.grid[row, at], str)}
    mark = decimal_mark(typed) if any("," in text or text.count(".") > 1 for text in typed) else ""
    # Only what is written another way is rewritten, since a name such as `1E3` or `01` must stay as it is.
    rewritten = {text for text in typed if _DRESSING.search(text) or (mark == "," and "." in text)}
    rows = []
    for row in body:
        own = [texts[row][at] for at in columns]
        try:
            for position, at in enumerate(columns) if not rewritten.isdisjoint(own) else ():
                if own[position] in rewritten and isinstance(cells.grid[row, at], str):
                    own[position] = _with_decimal_point(own[position], mark)
        except AmbiguousNumberError as error:
            remedy = "Write it without a thousands separator, or with a decimal point."
            raise InputError(Problem(str(error), f"{source.shown_as}, row {row + 1}", remedy)) from None
        rows.append((row + 1, tuple(own)))
    rows = _without_footer(rows, headers[0], source.shown_as)
    return PlainTable(source.shown_as, name, top + 1, tuple(headers), tuple(units), tuple(rows))
