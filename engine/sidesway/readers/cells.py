"""Text and numbers from cells, however a spreadsheet or a locale has dressed them."""

import datetime
import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any, Literal, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Column: TypeAlias = "NDArray[Any] | pd.Categorical"
DecimalMark = Literal[".", ",", ""]

SUM_ROW = re.compile(
    r"(grand |sub ?)?(totals?|sums?|suma|Σ|max(imum)?|min(imum)?|average|avg|mean)\W*", re.IGNORECASE
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x00\x1a"))
_PLAIN_SIGNS = str.maketrans("−–－＋．，０１２３４５６７８９", "---+.,0123456789")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_WRITTEN_WITH = {
    ".": re.compile(r"[+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"),
    ",": re.compile(r"[+-]?(?:[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?|\d+,?\d*|,\d+)(?:[eE][+-]?\d+)?"),
}
_LONGEST_NUMBER = 60


class AmbiguousNumberError(ValueError):
    """A number such as `1,234` where nothing shows which mark is the decimal one."""

    def __init__(self, text: str) -> None:
        self.text = text
        whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".")
        super().__init__(f"{text!r} could mean {whole} or {decimal}")


def cell_text(cell: object) -> str:
    """Return a cell as the text that its author saw: `43`, never `43.0`."""
    if isinstance(cell, str):
        plain = cell if cell.isascii() else unicodedata.normalize("NFC", cell)
        return " ".join(plain.translate(_INVISIBLE).split())
    if isinstance(cell, bool):
        return "Yes" if cell else "No"
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.15g}"
    if isinstance(cell, datetime.date):
        # Excel takes a name such as 1-2 for a day of the current year.
        return f"{cell.month}-{cell.day}"
    return "" if cell is None else str(cell)


@lru_cache(maxsize=8192)
def fold(name: str) -> str:
    """Return the form in which titles and headers are compared. `Drift/` stays apart from `Drift`."""
    return re.sub(r"[\s_?]+", "", name).casefold()


def distinct(column: Column) -> tuple[NDArray[np.intp], list[Any]]:
    """Return each cell's index into the distinct cells, and those, so that each is looked at only once."""
    if isinstance(column, pd.Categorical):
        codes, cells = np.asarray(column.codes, dtype=np.intp), column.categories.tolist()
    else:
        codes, found = pd.factorize(column)
        cells = found.tolist()
    return np.where(codes < 0, len(cells), codes), [*cells, ""]


def categorical(codes: NDArray[Any], texts: Iterable[str]) -> pd.Categorical:
    """Return `texts[codes]`. The texts need not be distinct."""
    own, names = pd.factorize(np.array(list(texts), dtype=object))
    return pd.Categorical.from_codes(own[codes], pd.Index(names, dtype=object), validate=False)


def labels(column: Column, spell: Callable[[str], str] = str) -> pd.Categorical:
    codes, cells = distinct(column)
    return categorical(codes, (spell(cell_text(cell)) for cell in cells))


def _readings(text: str) -> dict[str, float]:
    """Return what the text is worth under each decimal mark that it can be written with."""
    if len(text) > _LONGEST_NUMBER:
        return {}
    # Only full-width digits are made plain: a superscript would turn 10² into 102.
    text, scale = _SPACED_THOUSANDS.sub("", text.translate(_PLAIN_SIGNS)).lstrip("'"), 1.0
    if text.endswith("-") and text[0].isdigit():
        text = f"-{text[:-1]}"
    if text.startswith("(") and text.endswith(")"):
        text, scale = text[1:-1], -1.0
    if text.endswith("%"):
        text, scale = text[:-1].rstrip(), scale / 100
    return {
        mark: scale * float(text.replace("," if mark == "." else ".", "").replace(",", "."))
        for mark, pattern in _WRITTEN_WITH.items()
        if pattern.fullmatch(text)
    }


def decimal_mark(texts: Iterable[str]) -> DecimalMark:
    """Return the mark that the unambiguous numbers among the texts agree on, if they do."""
    marks = {next(iter(readings)) for text in texts if len(readings := _readings(text)) == 1}
    return "." if marks == {"."} else "," if marks == {","} else ""


def number(text: str, mark: DecimalMark) -> float:
    """Return the number that trimmed text stands for, or NaN if it is none."""
    if (ratio := re.fullmatch(r"1 ?/ ?(\d{1,15})", text)) and int(ratio[1]):
        return 1 / int(ratio[1])
    # Older versions print a design ratio with its terms, as in 0.52 = 0.3 + 0.2 + 0.02.
    readings = _readings(text.partition(" = ")[0] if " + " in text else text)
    if len(set(readings.values())) > 1 and not mark and "," in text:
        raise AmbiguousNumberError(text)
    return readings.get(mark, next(iter(readings.values()), math.nan))


def as_floats(column: Column) -> NDArray[np.float64] | None:
    """Return the column as numbers if every cell plainly is one."""
    try:
        values = np.asarray(column).astype(np.float64)
    except (ValueError, TypeError, OverflowError):
        return None
    return values if np.isfinite(values).all() else None


def numbers(column: Column, mark: DecimalMark) -> NDArray[np.float64]:
    """Return the column as numbers, with NaN for every cell that is not a finite one."""
    codes, cells = distinct(column)
    values = np.array(
        [cell if type(cell) in (float, int) else number(cell_text(cell), mark) for cell in cells], dtype=float
    )
    return np.where(np.isfinite(values), values, np.nan)[codes]
