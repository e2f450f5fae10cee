"""Mark results that should be there and are not, or that are there and mean nothing.

A rule checks the rows that it is given, so a missing row would pass unseen. Each gets a row with a fault.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from sidesway.facts import FactTable, fault_column
from sidesway.readers.cases import LATERAL, Case
from sidesway.readers.merge import row_codes
from sidesway.readers.stories import Stories
from sidesway.readers.wording import listed, result_set

_NO_RESPONSE = 1e-12
_MOST_STEPS = 24


def _fault_table(like: Sequence[FactTable], rows: pd.DataFrame, causes: Iterable[str]) -> FactTable:
    facts = dict.fromkeys(fact for table in like for fact in table.facts)
    text = np.array(list(causes), dtype=object)
    columns = {name: cells for f in facts for name, cells in ((f, np.nan), (fault_column(f), text))}
    data = rows[list(like[0].keys)].assign(**columns)
    return replace(like[0], data=data.set_axis(np.zeros(len(data), dtype=np.int64)))


def absent_rows(
    tables: Sequence[FactTable], expected: pd.DataFrame, cause: Callable[[Mapping[str, str]], str]
) -> list[FactTable]:
    """Return a fault row for each expected row that no table has. Keys not in `expected` stay empty."""
    if not tables or not len(expected):
        return []
    keys = [key for key in tables[0].keys if key in expected]
    *present, wanted = row_codes([*(table.data for table in tables), expected], keys)
    rows = expected[~pd.Index(wanted).isin(pd.unique(np.concatenate(present)))]
    if not len(rows):
        return []
    rows = rows.assign(**{key: "" for key in tables[0].keys if key not in keys})
    return [
        _fault_table(
            tables, rows, (cause({str(k): v for k, v in r.items()}) for r in rows.to_dict("records"))
        )
    ]


def steps_in(tables: Sequence[FactTable]) -> dict[str, list[str]]:
    steps: dict[str, list[str]] = defaultdict(list)
    for table in tables:
        for case, step in table.data[["case", "step"]].drop_duplicates().itertuples(index=False):
            steps[case] += [step] if step not in steps[case] else []
    return dict(steps)


def expected_steps(case: Case, present: Sequence[str]) -> list[str]:
    """Return the steps that a table must have, given those it has, which may be envelopes."""
    if not present:
        return case.steps[:1] or [""]
    steps = list(present)
    if all(map(str.isdecimal, present)):
        steps += filter(str.isdecimal, case.steps)
        if case.analysis == "static" and (last := max(map(int, steps))) <= _MOST_STEPS:
            steps += map(str, range(1, last))
    elif case.results == "envelope" and {"Max", "Min"} & set(present):
        steps += ["Max", "Min"]
    return list(dict.fromkeys(steps))


def no_results(title: str, case: Case) -> str:
    return f'"{title}" has no rows for {case.name}. Export that case, or leave it out of {case.kind}_cases'


def complete_cases(
    tables: Sequence[FactTable], cases: Mapping[str, Case], kinds: Collection[str], stories: Stories
) -> list[FactTable]:
    """Add the rows that each case of these kinds lacks: for every story, step and loaded direction."""
    if not tables:
        return []
    keys, title, present = tables[0].keys, tables[0].title, steps_in(tables)
    expected = []
    for name, case in cases.items():
        if case.kind not in kinds or (case.in_project and name not in present):
            continue
        names = (*stories.expected, *stories.gaps) if "story" in keys else ("",)
        for step in expected_steps(case, present.get(name, ())):
            loaded = case.step_directions.get(step, case.direction)
            axes = ("",) if "direction" not in keys else (loaded,) if loaded in ("X", "Y") else ("X", "Y")
            expected += [(story, axis, name, step) for story in names for axis in axes]

    def cause(row: Mapping[str, str]) -> str:
        if row["case"] not in present:
            return no_results(title, cases[row["case"]])
        if row["story"] in stories.gaps:
            return stories.gaps[row["story"]]
        where = f" at {row['story']}" if row["story"] else ""
        along = f" along {row['direction']}" if row["direction"] else ""
        return f'"{title}" has no row{where} for {result_set(row["case"], row["step"])}{along}'

    frame = pd.DataFrame(expected, columns=["story", "direction", "case", "step"])
    return absent_rows(tables, frame, cause)


def complete_stories(tables: Sequence[FactTable], stories: Stories) -> list[FactTable]:
    """Add a row for each story that tables of one row a story lack."""

    def cause(row: Mapping[str, str]) -> str:
        return stories.gaps.get(row["story"], f'"{tables[0].title}" has no row for {row["story"]}')

    return absent_rows(tables, pd.DataFrame({"story": [*stories.expected, *stories.gaps]}), cause)


def complete_objects(
    tables: Sequence[FactTable], objects: pd.DataFrame, cases: Mapping[str, Case], kinds: Collection[str]
) -> list[FactTable]:
    """Add a row for each member, pier or support that lacks a case that others have, or one of its steps."""
    if not tables:
        return []
    present = steps_in(tables)
    sets = [
        (name, step)
        for name, case in cases.items()
        if case.kind not in ("unassigned", "other", "modal") and name in present
        for step in expected_steps(case, present[name])
    ]

    def cause(row: Mapping[str, str]) -> str:
        own = " ".join(row[str(key)] for key in objects.columns)
        return f"the export has no forces for {own} under {result_set(row['case'], row['step'])}"

    result_sets = pd.DataFrame(sets, columns=["case", "step"]).astype("category")
    objects = objects.astype("category")
    lacking = [c for c in cases.values() if c.kind in kinds and c.name not in present and not c.in_project]
    return [
        *absent_rows(tables, objects.merge(result_sets, how="cross"), cause),
        *_absent_cases(tables, objects, lacking),
    ]


def _absent_cases(
    tables: Sequence[FactTable], objects: pd.DataFrame, lacking: Sequence[Case]
) -> list[FactTable]:
    """Give each object a row in each case: a case with none would be taken for an object without a name."""
    if not lacking or not len(objects):
        return []
    causes = {}
    for kind in {case.kind for case in lacking}:
        names = listed((case.name for case in lacking if case.kind == kind), 6)
        causes[kind] = f'"{tables[0].title}" has no rows for {names}. Export them, or set {kind}_cases'
        if kind == "strength":
            causes[kind] += ", or set combinations_from=code to combine the load cases by the standard"
    rows = objects.merge(pd.DataFrame({"case": pd.Categorical([case.name for case in lacking])}), how="cross")
    rows = rows.assign(**{key: "" for key in tables[0].keys if key not in rows})
    return [_fault_table(tables, rows, [causes[case.kind] for case in lacking] * len(objects))]


def voided(table: FactTable, causes: Mapping[str, str]) -> FactTable:
    """Return the table with every number of the given cases replaced by that case's cause."""
    if "case" not in table.keys or not causes or not (hit := table.data["case"].isin(list(causes))).any():
        return table
    data, cause = table.data.copy(), table.data["case"].astype(object).map(causes).to_numpy()
    for fact in table.facts:
        if data[fact].dtype.kind == "f":
            earlier = data[fault_column(fact)].to_numpy() if fault_column(fact) in data else None
            data[fault_column(fact)] = np.where(hit, cause, earlier)  # type: ignore[arg-type]
            data[fact] = data[fact].mask(hit)
    return replace(table, data=data)


def largest_by_case(tables: Sequence[FactTable], *facts: str) -> dict[str, float]:
    """Return the largest magnitude that each case reaches in any of the facts."""
    largest: dict[str, float] = {}
    for table in tables:
        sizes = np.full(len(table.data), np.nan)
        for fact in (fact for fact in facts if fact in table.data):
            np.fmax(sizes, np.abs(table.data[fact].to_numpy()), out=sizes)
        by_case = (
            pd.Series(sizes)
            .groupby(pd.Series(table.data["case"].array), observed=True, sort=False)
            .max()
            .dropna()
        )
        largest |= {str(case): max(size, largest.get(str(case), 0.0)) for case, size in by_case.items()}
    return largest


def without_idle_cases(
    tables: Sequence[FactTable],
    facts: Sequence[str],
    cases: Mapping[str, Case],
    kinds: Collection[str] = LATERAL,
) -> list[FactTable]:
    """Void each case in which nothing responds: it was not run, has no load, or was rounded away."""
    causes = {
        name: f'the {cases[name].kind} case {name} has no response: "{tables[0].title}" has only zeros for it'
        for name, size in largest_by_case(tables, *facts).items()
        if size < _NO_RESPONSE and cases[name].kind in kinds
    }
    return [voided(table, causes) for table in tables]
