"""The tables of a topic: its computed values, and the results of each check."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from sidesway.printing import count_text, place_text, ratio_text, value_text
from sidesway.record import Check, RecordData, Reported
from sidesway.reports import summary
from sidesway.reports.calculation import Calculator
from sidesway.reports.document import (
    Cell,
    Column,
    Span,
    Table,
    amount,
    badge,
    column,
    maths,
    notes,
    numbers,
    plain,
)
from sidesway.reports.symbols import is_symbol, symbol, unit_text
from sidesway.reports.trail import TrailReader, clause_of
from sidesway.reports.wording import (
    converted,
    is_number,
    measure_text,
    remarks,
    rows_text,
    sentence,
    sides,
    split_place,
)

Quantity = list[Reported]

_MOST_COLUMNS, _MOST_ACROSS = 7, 8
_FEW_ROWS, _MOST_ALIKE, _LONGEST_PLACE = 2, 4, 70
_ACROSS = ("case", "direction")
"""The keys that run across a table that has no stories."""


def _left_out(count: int) -> str:
    return f"The workbook has {count_text(count, 'more row')}." if count > 0 else ""


def ratio_cell(check: Check) -> Cell:
    if check["ratio"] is None:
        return []
    return [Span(ratio_text(check["ratio"]), "bar", work=check["trail"], tone=check["status"])]


def without_blank_columns(
    columns: Sequence[Column], rows: Sequence[Sequence[Cell]], footer: str = ""
) -> Table:
    used = [n for n in range(len(columns)) if any(row[n] for row in rows)]
    return Table([columns[n] for n in used], [[row[n] for n in used] for row in rows], footer)


def _chosen(record: RecordData, checks: list[Check], most: int) -> tuple[list[Check], str]:
    """All of a rule's results from the roof down, else the worst of each story, else the worst of all."""
    if len(checks) > _MOST_ALIKE and all(c["status"] == "incomplete" and not c["demand"] for c in checks):
        first_of_each = list({check["message"]: check for check in reversed(checks)}.values())
        return first_of_each[::-1][:_MOST_ALIKE], "One place for each cause"
    is_of_members = "member" in checks[0]["at"]
    count = min(max(sum(check["status"] != "pass" for check in checks), most // 4), most // 2)
    if len(checks) <= (count if is_of_members else most):
        return summary.in_reading_order(record, checks), ""
    by_story = summary.worst_by(checks, "story", "direction")
    if "story" in checks[0]["at"] and not is_of_members and len(by_story) <= most:
        levels = {story: number for number, story in enumerate(record["stories"])}
        by_story.sort(key=lambda c: (c["at"].get("direction", ""), -levels.get(c["at"].get("story", ""), 0)))
        return by_story, "The worst at each story"
    return sorted(checks, key=summary.severity)[:count], f"The worst {count}"


def compared(
    record: RecordData, trail: TrailReader, checks: Sequence[Check]
) -> tuple[list[Column], list[list[Cell]]]:
    """Return the columns for the checks' two sides, and each check's cells. One that the headings misname says so."""
    names = [trail.side_names(check) if check["demand"] else None for check in checks]
    heads = min(filter(None, names), default=("demand", "limit"))
    cells: list[list[Cell]] = [
        [
            [*amount(text), *notes(own[n] if own and own != heads else "")]
            for n, text in enumerate(sides(check, record["units"]))
        ]
        for check, own in zip(checks, names, strict=True)
    ]
    return numbers(*map(str.capitalize, heads)), cells


def results_table(record: RecordData, trail: TrailReader, checks: list[Check], most: int) -> Table:
    shown, which = _chosen(record, checks, most)
    side_columns, side_cells = compared(record, trail, shown)
    has_branches = len({check["branch"] for check in checks}) > 1
    rows, said_before = [], set()
    for check, own_sides in zip(shown, side_cells, strict=True):
        said = [
            text for text in remarks(record, check) if text not in said_before and text != rows_text(check)
        ]
        said_before.add(check["message"])
        name, governing = split_place(record, check)
        details = "; ".join(filter(None, [governing, check["branch"] * has_branches, rows_text(check)]))
        is_long = len(name + details) > _LONGEST_PLACE
        place = [
            Span(name or "Whole building"),
            *(notes(details) if is_long else plain(details and f"  {details}", "soft")),
        ]
        place += notes(" ".join(sentence(text).removesuffix(".") + "." for text in said))
        rows.append([place, *own_sides, ratio_cell(check), [badge(check["status"])]])
    rest = summary.counts_text(check for check in checks if not any(check is each for each in shown))
    footer = f"{which}. Of the rest, {rest}; the workbook and the HTML report's search list them all."
    columns = [column("Place", 1), *side_columns, *numbers("Ratio"), column("Status")]
    return without_blank_columns(columns, rows, footer if rest else "")


def typical(rows: Quantity) -> Reported:
    """The row of a quantity that is worked in print: the largest."""
    return max(rows, key=lambda row: abs(row["value"]) if is_number(row["value"]) else 0)


def symbol_cell(record: RecordData, name: str) -> Cell:
    written = record["quantities"].get(name, {"symbol": name})["symbol"]
    return [maths(symbol(written))] if is_symbol(written) else []


def value_tables(calculator: Calculator, quantities: list[Quantity], most: int) -> Iterator[Table]:
    few: list[Quantity] = []
    by_keys: dict[tuple[str, ...], list[Quantity]] = {}
    for rows in quantities:
        keys = tuple(dict.fromkeys(key for row in rows for key in row["at"]))
        is_few = len(rows) <= _FEW_ROWS and "story" not in keys
        (few if is_few else by_keys.setdefault(keys, [])).append(rows)
    if few:
        columns = [
            column("Quantity", 4),
            column(""),
            *numbers("Value"),
            column("Clause or source", 4),
            column("Worked in"),
        ]
        yield without_blank_columns(
            columns, [row for rows in few for row in _single_values(calculator, rows)]
        )
    for keys, group in by_keys.items():
        across = [key for key in keys if (key != "story" if "story" in keys else key in _ACROSS)]
        count = len({_labels(row, across) for rows in group for row in rows})
        stories = {row["at"].get("story") for rows in group for row in rows}
        if "story" in keys and count > _MOST_ACROSS >= len(stories):
            across, count = ["story"], len(stories)
        is_grid = len(across) < len(keys) and (count > _FEW_ROWS or len(group) == 1 < count)
        if is_grid and count <= 2 * _MOST_ACROSS:
            down = [key for key in keys if key not in across]
            yield from (table for rows in group for table in _grid(calculator, rows, down, across, most))
            continue
        each = _evenly(len(group), max(_MOST_COLUMNS - len(keys), 1))
        for start in range(0, len(group), each):
            yield _side_by_side(calculator, keys, group[start : start + each], most)


def _evenly(count: int, most: int) -> int:
    return math.ceil(count / math.ceil(count / most))


def _single_values(calculator: Calculator, rows: Quantity) -> Iterator[list[Cell]]:
    """Directions that give the same value share a line."""
    record, worked = calculator.record, typical(rows)
    for text, alike in groupby(rows, key=lambda row: measure_text(row, record["units"])):
        same = list(alike)
        row = worked if worked in same else same[0]
        link, place = row["origin"].get("link"), " and ".join(place_text(each["at"]) for each in same)
        name = [Span(sentence(row["title"])), *plain(place and f"  {place}", "soft")]
        cited = calculator.citation(row["origin"])
        source = clause_of(*calculator.trail[link]) if link and cited.target else cited.text
        value = amount(text, "strong", link)
        yield [name, symbol_cell(record, row["name"]), value, plain(source), [cited] if cited.target else []]


def _cells(record: RecordData, rows: Quantity) -> list[Cell]:
    """One count of decimals for a quantity, which gives its largest value four figures."""
    values = [converted(row, record["units"])[0] for row in rows]
    largest = max((abs(value) for value in values if is_number(value)), default=0)
    decimals = min(max(3 - math.floor(math.log10(largest)), 0), 8) if largest else 0
    texts = (f"{value:z,.{decimals}f}" if is_number(value) else value_text(value) for value in values)
    return [[Span(text, work=row["origin"].get("link"))] for row, text in zip(rows, texts, strict=True)]


def _heading(calculator: Calculator, rows: Quantity) -> tuple[Span, Span]:
    unit, cited = converted(rows[0], calculator.system)[1], calculator.citation(typical(rows)["origin"])
    return Span(sentence(rows[0]["title"]) + (f" ({unit_text(unit)})" if unit else "")), cited


def _labels(row: Reported, keys: Sequence[str]) -> tuple[str, ...]:
    return tuple(row["at"].get(key, "") for key in keys)


def _key_columns(keys: Sequence[str]) -> list[Column]:
    return [column(sentence(key.replace("_", " "))) for key in keys]


def _grid(
    calculator: Calculator, rows: Quantity, down: list[str], across: list[str], most: int
) -> Iterator[Table]:
    """One quantity, with some of its keys down the side and the others across."""
    record, (title, cited) = calculator.record, _heading(calculator, rows)
    places = ((_labels(row, down), _labels(row, across)) for row in rows)
    cells = dict(zip(places, _cells(record, rows), strict=True))
    sides, tops = (list(dict.fromkeys(place[n] for place in cells)) for n in (0, 1))
    levels = {story: number for number, story in enumerate(record["stories"])}
    for keys, labels in ((down, sides), (across, tops)):
        if keys == ["story"]:
            labels.sort(key=lambda label: -levels.get(label[0], -1))
    caption = [Span(title.text, "strong"), Span("  "), cited]
    each = _evenly(len(tops), _MOST_ACROSS + 2 * (down != ["story"]))
    for part in (tops[start : start + each] for start in range(0, len(tops), each)):
        titles = (
            place_text({k: label for k, label in zip(across, top, strict=True) if label}) for top in part
        )
        columns = [*_key_columns(down), *(Column(plain(text), 1, is_number=True) for text in titles)]
        body = [[*map(plain, side), *(cells.get((side, top), []) for top in part)] for side in sides[:most]]
        yield Table(
            columns,
            body,
            _left_out(len(sides) - most),
            caption,
            min(0.14 * len(columns) + 0.1 * len(down), 1),
        )


def _side_by_side(
    calculator: Calculator, keys: tuple[str, ...], quantities: list[Quantity], most: int
) -> Table:
    def place(row: Reported) -> tuple[str, ...]:
        return _labels(row, keys)

    record = calculator.record
    columns, cells = _key_columns(keys), []
    for rows in quantities:
        title, cited = _heading(calculator, rows)
        columns.append(
            Column([title, Span(cited.text, "note", cited.target)], 1, is_number(rows[0]["value"]))
        )
        cells.append(dict(zip(map(place, rows), _cells(record, rows), strict=True)))
    ordered = summary.in_reading_order(record, [row for rows in quantities for row in rows])
    places = list(dict.fromkeys(map(place, ordered)))
    body = [[*map(plain, labels), *(each.get(labels, []) for each in cells)] for labels in places[:most]]
    return Table(columns, body, _left_out(len(places) - most), width=min(0.22 * len(columns), 1))
