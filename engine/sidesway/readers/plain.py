"""The project's own CSV and Excel tables, whose columns are named by key or by fact."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.files import read_bytes
from sidesway.readers.catalog import split_header
from sidesway.readers.cells import AmbiguousNumberError, DecimalMark, cell_text, decimal_mark, number
from sidesway.readers.containers.detect import open_container
from sidesway.readers.containers.raw import Cells, Sheet
from sidesway.readers.locate import check_widths, is_unit, unit_text
from sidesway.readers.sources import SourceFile

_DEEPEST_HEADER = 50


@dataclass(frozen=True)
class PlainTable:
    """`rows` are each row's number in the file and its trimmed cells, numbers with a decimal point."""

    file: str
    sheet: str
    header_row: int
    headers: tuple[str, ...]
    units: tuple[str, ...]
    rows: tuple[tuple[int, tuple[str, ...]], ...]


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
        texts = [[cell_text(cell) for cell in row] for row in cells.grid]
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
    """Rewrite only what is written another way, since a name such as `1E3` or `01` must stay as it is."""
    is_dressed = any(sign in text for sign in ",−–' ’") or (mark == "," and "." in text)
    if not is_dressed or text.endswith("%") or "/" in text or math.isnan(value := number(text, mark)):
        return text
    return f"{value:.15g}"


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
    typed = (texts[row][at] for row in body for at in columns if isinstance(cells.grid[row, at], str))
    mark = decimal_mark(typed)
    rows = []
    for row in body:
        try:
            own = [(texts[row][at], isinstance(cells.grid[row, at], str)) for at in columns]
            rows.append(
                (row + 1, tuple(_with_decimal_point(t, mark) if is_text else t for t, is_text in own))
            )
        except AmbiguousNumberError as error:
            remedy = "Write it without a thousands separator, or with a decimal point."
            raise InputError(Problem(str(error), f"{source.shown_as}, row {row + 1}", remedy)) from None
    return PlainTable(source.shown_as, name, top + 1, tuple(headers), tuple(units), tuple(rows))
