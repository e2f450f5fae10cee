"""Turn a raw table of a known kind into labels and numbers, leaving out what users have added."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sidesway.errors import InputError, Problem
from sidesway.facts import fault_column
from sidesway.readers import cells
from sidesway.readers.catalog import TableKind, split_header
from sidesway.readers.containers.raw import Body, RawTable
from sidesway.readers.locate import unit_text
from sidesway.readers.table import Table, place
from sidesway.units import FORCE, LENGTH, PLAIN, Dimension, UnitError, parse_unit

_NOT_FINITE = re.compile(r"[+-]?(nan|inf(inity)?|∞|1\.#(inf|ind|qnan)\d*|\*{3,})", re.IGNORECASE)
# In any other field, the word None is how the API writes a blank.
_NONE_IS_A_NAME = frozenset(
    {"story", "case", "joint", "member", "column", "beam", "brace", "frame", "pier", "diaphragm", "method"}
)
# Tables with one row a term name their subject on its first row only, in some versions.
_CARRIED_DOWN = frozenset({"combination", "name"})


def system_scales(system: str) -> tuple[float, float]:
    """Return the size of the force and the length in `kip-ft`, `Kip, ft, F` or `TON M`."""
    words = [word for word in re.split(r"[\s,;/_*·-]+", system) if word]
    if len(words) == 3 and words[2].upper() in ("C", "F"):
        words.pop()
    try:
        units = [parse_unit(force_spelling(word)) for word in words]
    except UnitError:
        units = []
    scales = {unit.dimension: unit.scale for unit in units}
    if len(units) != 2 or scales.keys() != {FORCE, LENGTH}:
        remedy = "Write a force and a length, such as kip-ft, kip-in, kN-m, N-mm or tonf-m."
        raise InputError(Problem(f"{system[:40]!r} is not a pair of units", "units", remedy))
    return scales[FORCE], scales[LENGTH]


def force_spelling(unit: str) -> str:
    """Older versions write the tonne-force as Ton, and the kilogram-force as Kg."""
    return re.sub(r"(?i)\b(ton|kg)\b", r"\1f", unit)


def _scale(unit: str, dimension: Dimension, system: str) -> float | None:
    if unit:
        parsed = parse_unit(unit)
        if parsed.dimension != dimension:
            parsed = parse_unit(force_spelling(unit))
        if parsed.dimension != dimension:
            raise UnitError(f"{unit!r} is {parse_unit(unit).dimension}, where {dimension} belongs")
        return parsed.scale
    if not (dimension.force or dimension.length):
        return 1.0
    if not system:
        return None
    force, length = system_scales(system)
    return float(force**dimension.force * length**dimension.length)


def _cause(text: str, header: str) -> str:
    if _NOT_FINITE.fullmatch(text):
        return f'"{header}" is {text}: the analysis diverged'
    return (
        f'"{header}" holds {text[:40]!r}, not a number' if text else f'"{header}" is blank or an error value'
    )


def _read_numbers(
    columns: Mapping[str, cells.Column], rows: NDArray[np.int64], where: Callable[[int], str]
) -> dict[str, NDArray[np.float64]]:
    plain = {name: cells.as_floats(column) for name, column in columns.items()}
    mark: cells.DecimalMark = ""
    if any(values is None for values in plain.values()):
        samples = (
            cells.distinct(column if plain[name] is None else column[:200])[1]
            for name, column in columns.items()
        )
        mark = cells.decimal_mark(cells.cell_text(c) for own in samples for c in own if isinstance(c, str))
    found = {}
    for name, column in columns.items():
        try:
            values = plain[name]
            is_settled = values is not None and (mark != "," or column.dtype != object)
            found[name] = values if values is not None and is_settled else cells.numbers(column, mark)
        except cells.AmbiguousNumberError as error:
            row = int(rows[np.argmax(cells.labels(column) == error.text)])
            remedy = "Save the table without thousands separators."
            raise InputError(Problem(str(error), where(row), remedy)) from None
    return found


def _is_data(
    kind: TableKind, texts: Mapping[str, pd.Categorical], body: Body, at: Mapping[str, int], raw: RawTable
) -> NDArray[np.bool_]:
    """Tell rows of data from blank rows, notes and sums. A row of data that lacks a name is an error."""
    needed = [next(f for f in choice if f in at) for choice in kind.needs]
    names = [field for field in needed if field in texts and (kind.by_case or field == needed[0])]
    if "story" in texts and "story" not in names and kind.by_case:
        names.append("story")
    if not names:
        return np.asarray(np.any([own != "" for own in texts.values()] or [body.rows > 0], axis=0))
    filled = np.array([texts[name] != "" for name in names])
    is_data: NDArray[np.bool_] = filled.all(axis=0) & (texts[names[0]] != raw.headers[at[names[0]]])

    def cell_count(row: int) -> int:
        return sum(cells.cell_text(body.columns[position][row]) != "" for position in set(at.values()))

    for name in (name for name in names if name == "story" or (name == "case" and len(names) == 1)):
        is_sum = texts[name].isin(
            [label for label in texts[name].categories if cells.SUM_ROW.fullmatch(label)]
        )
        if name == "case" and is_data.any():
            # An envelope may well be called Max. Unlike a sum, it has every cell that other rows have.
            usual = cell_count(int(np.argmax(is_data))) - 1
            is_sum[is_sum] = [cell_count(int(row)) < usual for row in np.flatnonzero(is_sum)]
        is_data &= ~is_sum
    # Notes under the table fill only their first cell.
    for row in np.flatnonzero(is_data)[::-1] if raw.kind is None else ():
        if cell_count(int(row)) > 1 or len(set(at.values())) == 1:
            break
        is_data[row] = False
    if kind.by_case and is_data.any():
        last = int(np.flatnonzero(is_data)[-1])
        for row in np.flatnonzero(filled.sum(axis=0)[: last + 2] == len(names) - 1).tolist():
            if cell_count(row) >= max(2, cell_count(last) - 1) and (len(names) > 1 or row < last):
                header = raw.headers[at[names[int(np.argmin(filled[:, row]))]]]
                where = place(raw.file, raw.name or kind.title, int(body.rows[row]))
                raise InputError(
                    Problem(f'has results but no "{header}"', where, "Fill it in, or export again.")
                )
    return is_data


def _check_headers(raw: RawTable, kind: TableKind, at: Mapping[str, int]) -> None:
    where = place(raw.file, raw.name or kind.title, raw.header_row)
    if lacking := kind.lacks(raw.headers):
        remedy = (
            f"Found: {', '.join(filter(None, raw.headers))}\nExport the table again with all its columns."
        )
        raise InputError(Problem("no column " + " or ".join(f'"{name}"' for name in lacking), where, remedy))
    own = [cells.fold(header) for header in raw.headers[: max(at.values(), default=0) + 2]]
    for position in at.values():
        if own.count(own[position]) > 1:
            remedy = "Rename the one that is not the program's."
            raise InputError(Problem(f'has two columns "{raw.headers[position]}"', where, remedy))


def _carried_down(column: pd.Categorical, onto: NDArray[np.bool_]) -> pd.Categorical:
    own = np.arange(len(column))
    return pd.Categorical(column[np.where(onto, np.maximum.accumulate(np.where(column != "", own, 0)), own)])


def _texts(kind: TableKind, body: Body, at: Mapping[str, int]) -> dict[str, pd.Categorical]:
    texts = {
        field: cells.labels(body.columns[position], str if field in _NONE_IS_A_NAME else _blank_if_none)
        for field, position in at.items()
        if field not in kind.dimensions
    }
    for field in _CARRIED_DOWN & texts.keys() if "load" in texts else ():
        texts[field] = _carried_down(texts[field], texts["load"] != "")
    return texts


def count_rows(raw: RawTable, kind: TableKind | None) -> int:
    """Count the rows of data: without blank rows, and in a table that we know, without notes and sums."""
    at = kind.columns(raw.headers) if kind else {}
    body = raw.load([at[field] for field in kind.dimensions if field in at] if kind else ())
    if kind and kind.needs and not kind.unused and not kind.lacks(raw.headers) and len(body.rows):
        with suppress(InputError):
            return int(_is_data(kind, _texts(kind, body, at), body, at, raw).sum())
    is_filled = np.zeros(len(body.rows), dtype=bool)
    for column in body.columns[: [*raw.headers, ""].index("")]:
        is_filled[~is_filled] = cells.labels(column[~is_filled]) != ""
    return int(is_filled.sum())


def parse(raw: RawTable, kind: TableKind, system: str, spell: Callable[[str, str], str]) -> Table:
    """Read the table. `system` is the user's units, and `spell` gives the one spelling of a field's label."""
    at = kind.columns(raw.headers)
    title = raw.name or kind.title
    where = partial(place, raw.file, title)
    body = raw.load([at[field] for field in kind.dimensions if field in at])
    if not len(body.rows):
        return Table(title, raw.file, raw.sheet, pd.DataFrame(), {})
    _check_headers(raw, kind, at)
    texts = _texts(kind, body, at)
    is_data = _is_data(kind, texts, body, at, raw)
    kept: Any = slice(None) if is_data.all() else is_data
    rows = body.rows[kept]
    data: dict[str, Any] = {
        field: cells.labels(column[kept].remove_unused_categories(), partial(spell, field))
        for field, column in texts.items()
    }
    numeric = {field: body.columns[at[field]][kept] for field in kind.dimensions if field in at}
    headers = {field: split_header(raw.headers[position])[0] for field, position in at.items()}
    units, scales, dimensions = {}, {}, {}
    for field, values in _read_numbers(numeric, rows, where).items():
        in_header = unit_text(split_header(raw.headers[at[field]])[1])
        units[field] = (
            (raw.units[at[field]] if raw.units else "") or in_header or kind.fixed_units.get(field, "")
        )
        dimensions[field] = dimension = _dimension(kind, field, units[field], raw)
        try:
            scale = _scale(units[field], dimension, raw.system or system)
        except UnitError as error:
            remedy = "Correct the unit, or export the table again."
            raise InputError(
                Problem(f'column "{headers[field]}": {error}', where(raw.header_row), remedy)
            ) from None
        if scale is not None:
            scales[field] = scale
        data[field] = values * scale if scale and scale != 1 else values
        is_needed = kind.by_case or (field,) in kind.needs
        if (faults := _faults(numeric[field], values, headers[field], is_needed)) is not None:
            data[fault_column(field)] = faults
    frame = pd.DataFrame(data, index=rows, copy=False)
    unscaled = frozenset(units.keys() - scales.keys())
    return Table(title, raw.file, raw.sheet, frame, headers, units, scales, unscaled, dimensions)


def _dimension(kind: TableKind, field: str, unit: str, raw: RawTable) -> Dimension:
    """The same headers hold a ratio in one table and a length in another, so a stated unit decides."""
    if field not in kind.by_unit:
        return kind.dimensions[field]
    if not unit:
        return PLAIN if raw.units and any(raw.units) else kind.dimensions[field]
    try:
        return parse_unit(unit).dimension
    except UnitError:
        return kind.dimensions[field]


def _blank_if_none(text: str) -> str:
    return "" if text.casefold() in ("none", "null", "n/a", "n.a.", "nan") else text


def _faults(
    column: cells.Column, values: NDArray[np.float64], header: str, is_needed: bool
) -> NDArray[np.object_] | None:
    unusable = np.isnan(values)
    if not unusable.any():
        return None
    codes, found = cells.distinct(column[unusable])
    texts = [cells.cell_text(cell) for cell in found]
    causes = [_cause(text, header) if is_needed or _blank_if_none(text) else None for text in texts]
    faults = np.full(len(values), None, dtype=object)
    faults[unusable] = np.array(causes, dtype=object)[codes]
    return faults if pd.notna(faults).any() else None
