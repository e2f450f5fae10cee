"""Tables of facts: what readers produce and rules consume."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from sidesway.printing import row_text

if TYPE_CHECKING:
    import pandas as pd


def fault_column(fact: str) -> str:
    """Name the companion column that says why a cell of `fact` cannot be used."""
    return f"{fact}!"


@dataclass(frozen=True, eq=False)
class FactTable:
    """Facts from one table of one file.

    `data` has a text (or categorical) column for each of `keys`, with no two rows alike in all of them;
    an empty label means that the row is not told apart by that key. Every other column is a fact, named as
    the rules name it: floats in kips, inches and seconds, booleans, or text. The index holds each row's
    number in the file, or 0 for a row that should be there and is not.

    A missing cell means "not stated", so another source or a declared default may supply it. A cell that
    must not be replaced (a blank result, `#REF!`, an absent story) has its cause as text in
    `fault_column(fact)`, and makes whatever depends on it incomplete.
    """

    title: str
    file: str
    sheet: str
    keys: tuple[str, ...]
    data: "pd.DataFrame"

    @property
    def facts(self) -> list[str]:
        return [name for name in self.data.columns if name not in self.keys and not name.endswith("!")]

    def where(self, position: int) -> str:
        return row_text(self.file, self.sheet, int(self.data.index[position]))


@dataclass(frozen=True)
class Catalogued:
    """One property of a named thing, such as the area of a steel shape, or the reason there is none."""

    value: float | str | bool | None
    source: str
    fault: str = ""
