"""Read values and tables that people wrote, whose columns are named by key or by quantity."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.evaluation.supply import Given, Tier
from sidesway.facts import FactTable, fault_column
from sidesway.language.quantities import BadValue, Held, Quantity, folded
from sidesway.language.vocabulary import Vocabulary
from sidesway.printing import row_text
from sidesway.units import PLAIN, Unit, UnitError, parse_unit

_SETTING = re.compile(r"(?P<name>[^\[\]]+?)\s*(?:\[(?P<at>.*)\])?")
_MOST_PROBLEMS = 20


def read_given(vocabulary: Vocabulary, target: str, text: str, where: str, tier: Tier) -> Given:
    try:
        quantity, at = read_target(vocabulary, target, {})
        return Given(quantity.name, quantity.read(text), where, tier, at)
    except BadValue as error:
        raise InputError(Problem(error.cause, where, error.remedy)) from None


def read_target(
    vocabulary: Vocabulary, target: str, at: Mapping[str, str]
) -> tuple[Quantity, dict[str, str]]:
    """Read `Cd`, `R[X]` or `Lb[story=L1, member=C*]`, whose place adds to `at`."""
    match = _SETTING.fullmatch(target.strip())
    name = match["name"] if match else target
    if name not in vocabulary.quantities:
        remedy = did_you_mean(name, vocabulary.quantities, "`sidesway rules list --inputs` lists the names.")
        raise BadValue(f"unknown name {name!r}", remedy)
    quantity = vocabulary.quantities[name]
    place = {
        **at,
        **(_selector(vocabulary, quantity, match["at"]) if match and match["at"] is not None else {}),
    }
    for key in place:
        _require_key(vocabulary, quantity, key)
    return quantity, place


def _selector(vocabulary: Vocabulary, quantity: Quantity, text: str) -> dict[str, str]:
    at = {}
    for part in re.split(r",(?=\s*\w+\s*=)", text):
        key, has_key, labels = (piece.strip() for piece in part.partition("="))
        if not has_key:
            owners = [k.name for k in vocabulary.keys.values() if folded(key) in map(folded, k.labels)]
            owners = [owner for owner in owners if owner in quantity.per] or sorted(quantity.per)
            if len(owners) != 1:
                raise BadValue(
                    f"{key!r} is a label of which key?", f"Write it as in {quantity.name}[key={key}]."
                )
            key, labels = owners[0], key
        at[key] = labels
    return at


def _require_key(vocabulary: Vocabulary, quantity: Quantity, key: str) -> None:
    if key not in vocabulary.allowed_keys(quantity.per):
        keys = ", ".join(vocabulary.in_key_order(quantity.per))
        remedy = f"It varies by {keys}." if keys else "It has one value: give it without keys."
        raise BadValue(f"{quantity.name} does not vary by {key}", remedy)


@dataclass(frozen=True)
class WrittenTable:
    """Cells as text. Each row has its number in the file, which is its line if the table stands in YAML."""

    title: str
    file: str
    sheet: str
    header_row: int
    headers: Sequence[str]
    units: Sequence[str]
    rows: Sequence[tuple[int, Sequence[str]]]

    def where(self, row: int) -> str:
        return row_text(self.file, self.sheet, row)


@lru_cache(maxsize=4)
def _by_folded_name(vocabulary: Vocabulary) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for name in (*vocabulary.keys, *vocabulary.quantities):
        names.setdefault(folded(name), []).append(name)
    return names


def column_name(vocabulary: Vocabulary, header: str) -> str | None:
    """Return the key or quantity that a header names. Letter case counts only where it could matter: r is not R."""
    if header in vocabulary.keys or header in vocabulary.quantities:
        return header
    wanted = folded(header)
    alike = _by_folded_name(vocabulary).get(wanted, [])
    return alike[0] if len(alike) == 1 and len(wanted) > 1 else None


class TableReader:
    def __init__(self, vocabulary: Vocabulary, table: WrittenTable) -> None:
        self.vocabulary, self.table = vocabulary, table
        self.problems: list[Problem] = []
        self.keys: dict[str, int] = {}
        self.facts: dict[str, tuple[int, Unit]] = {}

    def read(self, ignored: Sequence[str] = ()) -> FactTable:
        import pandas as pd

        self._read_headers({folded(header) for header in ignored})
        self._stop_on_problems()
        records = [self._read_row(number, cells) for number, cells in self.table.rows]
        self._refuse_repeats(records)
        self._stop_on_problems()
        columns = [*self.keys, *(column for fact in self.facts for column in (fact, fault_column(fact)))]
        data = pd.DataFrame(records, index=[number for number, _ in self.table.rows], columns=columns)
        return FactTable(self.table.title, self.table.file, self.table.sheet, tuple(self.keys), data)

    def _note(self, row: int, cause: str, remedy: str = "") -> None:
        self.problems.append(Problem(cause, self.table.where(row), remedy))

    def _stop_on_problems(self) -> None:
        if self.problems:
            raise InputError(*self.problems[:_MOST_PROBLEMS])

    def _read_headers(self, ignored: set[str]) -> None:
        vocabulary, row = self.vocabulary, self.table.header_row
        for number, (header, unit) in enumerate(zip(self.table.headers, self.table.units, strict=True)):
            if folded(header) in ignored or not header:
                continue
            name = column_name(vocabulary, header)
            try:
                if name is None:
                    close = did_you_mean(header, [*vocabulary.keys, *vocabulary.quantities], " ").strip()
                    remedy = f"{close} If the column is your own, list it under the table's `ignore`.".strip()
                    raise BadValue(f"unknown column {header!r}", remedy)
                if name in self.keys or name in self.facts:
                    raise BadValue(f"there are two columns for {name}", "Keep one.")
                if name in vocabulary.keys:
                    self.keys[name] = number
                else:
                    self.facts[name] = (number, self._unit(vocabulary.quantities[name], unit))
            except (BadValue, UnitError) as error:
                self._note(row, str(error), getattr(error, "remedy", ""))
        for name in self.facts:
            for key in self.keys:
                try:
                    _require_key(vocabulary, vocabulary.quantities[name], key)
                except BadValue as error:
                    self._note(row, error.cause, f"{error.remedy} Give it in a table of its own.")
        if not self.table.rows:
            self._note(row, f"the table {self.table.title!r} has no rows", "Fill it in, or remove it.")

    @staticmethod
    def _unit(quantity: Quantity, text: str) -> Unit:
        unit = parse_unit(text)
        if unit.text and unit.dimension != (quantity.unit.dimension if quantity.type == "number" else PLAIN):
            raise BadValue(f"{quantity.name} is {quantity.unit.dimension}, and cannot be in {text}")
        return unit

    def _read_row(self, number: int, cells: Sequence[str]) -> dict[str, Held]:
        record: dict[str, Held] = {}
        for key, column in self.keys.items():
            label, spec = cells[column].strip(), self.vocabulary.keys[key]
            fixed = {folded(each): each for each in spec.labels} if spec.labels else {}
            record[key] = fixed.get(folded(label), label) if fixed else label
            if not label and not spec.within:
                self._note(
                    number,
                    f"this row names no {key}",
                    "Fill it in. If the row is a note or a sum, remove it.",
                )
            elif fixed and folded(label) not in fixed:
                self._note(number, f"{key} cannot be {label!r}", f"Choose from: {', '.join(spec.labels)}.")
        for name, (column, unit) in self.facts.items():
            quantity, text = self.vocabulary.quantities[name], cells[column].strip()
            try:
                if text:
                    record[name] = quantity.read(text, unit)
                elif quantity.is_result:
                    record[fault_column(name)] = f"{name} is blank in {self.table.where(number)}"
            except BadValue as error:
                self._note(number, error.cause, error.remedy)
        return record

    def _refuse_repeats(self, records: Sequence[Mapping[str, Held]]) -> None:
        first_rows: dict[tuple[Held, ...], int] = {}
        for position, record in enumerate(records):
            labels = tuple(record[key] for key in self.keys)
            if (first := first_rows.setdefault(labels, position)) != position:
                cause = f"this row is for the same place as row {self.table.rows[first][0]}"
                self._note(
                    self.table.rows[position][0],
                    cause,
                    "Remove one, or add a key column that tells them apart.",
                )


def inline_table(title: str, file: str, rows: Sequence[tuple[int, Mapping[str, str | None]]]) -> WrittenTable:
    """Make a table of rows that each name their own cells."""
    headers = list(dict.fromkeys(header for _, row in rows for header in row))
    cells = [(number, [row.get(header) or "" for header in headers]) for number, row in rows]
    return headed_table(title, file, rows[0][0] if rows else 1, headers, cells)


def headed_table(
    title: str, file: str, header_row: int, headers: Sequence[str], rows: Sequence[tuple[int, Sequence[str]]]
) -> WrittenTable:
    """Make a table whose headers may end in a unit, as in `elevation (ft)`."""
    split = [re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]])?", header.strip(), re.DOTALL) for header in headers]
    names, units = ([match[part] or "" for match in split if match] for part in (1, 2))
    return WrittenTable(title, file, "", header_row, names, units, rows)
