"""Take each input out of a project in turn, and list every check that passes or vanishes without a word.

    python tools/remove_inputs.py fixtures/* [--scope TOPIC,...] [--only TEXT]

A value, a code, a table, a column, a row or a cell goes at a time: every row and cell of the project's own
tables, and of an export those that hold a column's largest number. Of an export's members, one line each of
beams, columns and braces is kept. `--only` keeps the removals whose description holds the text.

The input may then be refused, and a check may stay, get worse or turn incomplete. It may pass or vanish only if
the record says why: by a new assumption or note, or by a new notice or incomplete row of its topic or its case.
One that passed may also be listed as not applicable. Some losses no program can see, and they are counted
apart, as `unseen`: the checks of a member, support or frame that no table names any more, a drift across the load,
and a notice on a value that is no longer stated.
So is a ratio that only falls, as it rightly does with a lighter take-off or without a cautious given value.
"""

import argparse
import copy
import csv
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any, Literal, get_args
from unittest import mock

import yaml
from python_calamine import CalamineWorkbook

import sidesway
from sidesway.evaluation.trail import Trail
from sidesway.record import SCOPE_RULE, Check, RecordData, place_of

Rows = list[list[Any]]
Place = tuple[str, tuple[tuple[str, str], ...]]
Outcome = Literal["sound", "refused", "unseen", "silent", "crashed"]

EXPORT_HEAD = 3
"""Rows of a titled table before its data: the title, the columns and the units."""
ROUNDING = 1e-3
ACROSS = 2
"""A drift is across the load if that in the other direction is this many times as large."""
SUBJECTS = ("member", "support", "frame", "pier")
MEMBER_SHEETS = ("Element Forces", "Frame Assigns")
KEPT_MEMBERS = ("B1", "C1", "D1")
NO_WORKING = {"kind": "omitted", "text": "", "link": None}


@dataclass
class Building:
    """A project held in memory. Each of its tables, the exported ones too, is a list of rows with its head first."""

    spec: dict[str, Any]
    tables: dict[str, Rows]
    sheets: dict[str, Rows]

    @classmethod
    def read(cls, folder: Path) -> "Building":
        # Every scalar stays text, as Sidesway reads it.
        spec = yaml.load((folder / "project.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
        spec.pop("claims", None)
        tables = {name: _rows_of(table, folder) for name, table in spec.pop("tables", {}).items()}
        sheets = dict(sheet for name in spec.pop("exports", []) for sheet in _sheets_of(folder / name))
        return cls(spec, tables, {name: rows for name, rows in sheets.items() if len(rows[0]) > 1})

    def copy(self) -> "Building":
        """The lists of rows are shared: replace one, never change it."""
        return Building(copy.deepcopy(self.spec), dict(self.tables), dict(self.sheets))

    def names(self, key: str, label: str) -> bool:
        own = (row[rows[0].index(key)] for rows in self.tables.values() if key in rows[0] for row in rows)
        exported = (cell for rows in self.sheets.values() for row in rows for cell in row)
        return any(str(_written(cell)) == label for cell in chain(own, exported))

    def with_few_members(self) -> "Building":
        fewer = self.copy()
        for title, rows in self.sheets.items():
            if title.startswith(MEMBER_SHEETS):
                kept = [row for row in rows[EXPORT_HEAD:] if row[1] in KEPT_MEMBERS]
                fewer.sheets[title] = rows[:EXPORT_HEAD] + kept
        return fewer

    def check(self, scope: Sequence[str] = ()) -> RecordData:
        """The record lacks its worked rows and suggested sections, which take half the time and decide no status."""
        with (
            tempfile.TemporaryDirectory() as name,
            mock.patch.object(Trail, "work", lambda *_: NO_WORKING),
            mock.patch("sidesway.checking.suggest_sections"),
        ):
            folder = Path(name)
            for title, rows in (self.tables | self.sheets).items():
                with (folder / f"{title}.csv").open("w", newline="", encoding="utf-8") as file:
                    csv.writer(file).writerows([map(_written, row) for row in rows])
            files = {
                "tables": {title: f"{title}.csv" for title in self.tables},
                "exports": [f"{title}.csv" for title in self.sheets],
            }
            text = yaml.safe_dump(self.spec | files | {"format": 1}, sort_keys=False)
            (folder / "project.yaml").write_text(text, encoding="utf-8")
            return sidesway.check(folder / "project.yaml", scope=scope).data


def _sheets_of(path: Path) -> Iterator[tuple[str, Rows]]:
    if path.is_dir():
        for file in sorted(path.iterdir()):
            yield from _sheets_of(file)
    elif path.suffix == ".csv":
        yield path.stem, _csv_rows(path)
    else:
        book = CalamineWorkbook.from_path(path)
        yield from ((name, book.get_sheet_by_name(name).to_python()) for name in book.sheet_names)


def _csv_rows(path: Path) -> Rows:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def _written(cell: object) -> object:
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _rows_of(table: Any, folder: Path) -> Rows:
    if isinstance(table, list):
        columns = list(dict.fromkeys(column for row in table for column in row))
        return [columns, *([row.get(column, "") for column in columns] for row in table)]
    if isinstance(table, dict) and "rows" in table:
        return [table["columns"], *(["" if cell == "~" else cell for cell in row] for row in table["rows"])]
    options = table if isinstance(table, dict) else {"file": table}
    rows = _csv_rows(folder / options["file"])
    kept = [i for i, column in enumerate(rows[0]) if column not in options.get("ignore", [])]
    return [[row[i] for i in kept] for row in rows if row]


def removals(building: Building) -> Iterator[tuple[str, Building]]:
    for name in building.spec.get("values", {}):
        less = building.copy()
        del less.spec["values"][name]
        yield f"value {name}", less
    for code in building.spec["codes"]:
        less = building.copy()
        less.spec["codes"].remove(code)
        yield f"code {code}", less
    for kind in ("tables", "sheets"):
        for title, rows in getattr(building, kind).items():
            less = building.copy()
            del getattr(less, kind)[title]
            yield f"table {title}", less
            head = EXPORT_HEAD if "TABLE:" in rows[0][0] else 1
            for what, fewer in _parts_removed(rows, head, every_row=kind == "tables"):
                less = building.copy()
                getattr(less, kind)[title] = fewer
                yield f"{what} of {title}", less


def _parts_removed(rows: Rows, head: int, *, every_row: bool) -> Iterator[tuple[str, Rows]]:
    """Each column, and its cells or the one with the largest number, which tends to govern; then their rows."""
    chosen: set[int] = set()
    for c, column in enumerate(rows[max(head - 2, 0)]):
        yield (
            f"column {column}",
            [row if head > 1 and row is rows[0] else row[:c] + row[c + 1 :] for row in rows],
        )
        filled = [r for r in range(head, len(rows)) if rows[r][c] != ""]
        for r in filled if every_row or not filled else [max(filled, key=lambda r: _size(rows[r][c]))]:
            chosen.add(r)
            yield (
                f"cell {column}, row {r + 1}",
                [*rows[:r], [*rows[r][:c], "", *rows[r][c + 1 :]], *rows[r + 1 :]],
            )
    for r in sorted(chosen):
        yield f"row {r + 1}", rows[:r] + rows[r + 1 :]


def _size(cell: Any) -> float:
    try:
        return abs(float(cell))
    except ValueError:
        return 0


def by_place(record: RecordData) -> dict[Place, Check]:
    return {
        (
            f"{check['topic']} {check['rule']}" if check["rule"] == SCOPE_RULE else check["rule"],
            tuple(sorted(place_of(check, record["worst_of"].get(check["rule"], ())).items())),
        ): check
        for check in record["checks"]
        if check["status"] != "not_applicable"
    }


def _overlap(a: Place, b: Place) -> bool:
    """With other inputs, the same check may be listed under fewer keys or more."""
    return a[0] == b[0] and (set(a[1]) <= set(b[1]) or set(b[1]) <= set(a[1]))


def eased(before: RecordData, after: RecordData) -> Iterator[tuple[Check, str]]:
    """The checks that got easier, each with how."""
    now = by_place(after)
    for place, old in by_place(before).items():
        new = now.get(place) or next((now[other] for other in now if _overlap(place, other)), None)
        if new is None:
            yield old, f"{old['status']} vanishes"
        elif new["status"] == "pass" and old["status"] != "pass":
            yield old, f"{old['status']} passes"
        elif new["status"] == "pass" and (new["ratio"] or 0) < (old["ratio"] or 0) - ROUNDING:
            yield old, "falls"


def unexplained(before: RecordData, after: RecordData) -> list[tuple[Check, str]]:
    if {*after["assumptions"], *after["notes"]} - {*before["assumptions"], *before["notes"]}:
        return []
    was = {place: (check["status"], check["message"]) for place, check in by_place(before).items()}
    stops = [
        check
        for place, check in by_place(after).items()
        if check["status"] in ("incomplete", "notice")
        and was.get(place) != (check["status"], check["message"])
    ]
    topics, cases = {check["topic"] for check in stops}, {check["at"].get("case") for check in stops} - {None}
    skipped = {each["rule"] for each in after["not_applicable"] if each not in before["not_applicable"]}
    return [
        (old, how)
        for old, how in eased(before, after)
        if old["topic"] not in topics
        and not (how == "pass vanishes" and (old["rule"] in skipped or old["at"].get("case") in cases))
    ]


def is_unseen(old: Check, how: str, less: Building, after: RecordData) -> bool:
    if not how.endswith("vanishes"):
        return how == "falls"
    if how == "notice vanishes" and old["title"].startswith(("The stated", "The design's")):
        return True
    is_across = how == "pass vanishes" and any(
        check["rule"] == old["rule"]
        and check["at"] | {"direction": ""} == old["at"] | {"direction": ""}
        and (check["ratio"] or 0) > ACROSS * (old["ratio"] or 1)
        for check in after["checks"]
    )
    return is_across or any(not less.names(key, old["at"][key]) for key in SUBJECTS if key in old["at"])


def outcome(before: RecordData, less: Building, scope: Sequence[str] = ()) -> tuple[Outcome, list[str]]:
    """What a removal leads to, and the checks that it eased without a word."""
    try:
        after = less.check(scope)
    except sidesway.InputError:
        return "refused", []
    except Exception as error:
        return "crashed", [repr(error)]
    found = unexplained(before, after)
    silent = [(old, how) for old, how in found if not is_unseen(old, how, less, after)]
    texts = sorted({f"{old['rule']}: {how}" for old, how in silent or found})
    return "silent" if silent else "unseen" if found else "sound", texts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--scope", type=lambda text: text.split(","), default=[])
    parser.add_argument("--only", default="")
    options = parser.parse_args()
    faults = 0
    for folder in (each for each in options.folders if (each / "project.yaml").is_file()):
        building = Building.read(folder).with_few_members()
        before, counts = building.check(options.scope), Counter[Outcome]()
        for what, less in removals(building):
            if options.only in what:
                kind, texts = outcome(before, less, options.scope)
                counts[kind] += 1
                if texts:
                    print(f"{folder.name} without {what} [{kind}]: {'; '.join(texts)}", flush=True)
        tally = ", ".join(f"{counts[kind]} {kind}" for kind in get_args(Outcome))
        print(f"{folder.name}: {counts.total()} removals; {tally}", flush=True)
        faults += counts["silent"] + counts["crashed"]
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
