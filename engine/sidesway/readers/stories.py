"""The stories of a model, in order, and signs that an export leaves some out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

import numpy as np
import pandas as pd

from sidesway.errors import InputError, Problem
from sidesway.facts import FactTable
from sidesway.readers.export import Export
from sidesway.readers.joints import FrameLines, stories_of_frame_lines
from sidesway.readers.table import Table
from sidesway.readers.wording import listed

# These are short, and have rows for the stories above the base only.
STORY_RESULTS = (
    "story_drifts",
    "story_forces",
    "story_stiffness",
    "story_max_over_average_drifts",
    "story_max_over_average_displacements",
    "diaphragm_drifts",
    "diaphragm_displacements",
)
OTHER_STORIES = "(other stories)"
_BASE_NAME = re.compile(r"base( ?level)?", re.IGNORECASE)
_NUMBERED = re.compile(r"(?:store?y|level|lvl|floor|piso|nivel|l|f) ?(\d{1,3})|(\d{1,3}) ?f", re.IGNORECASE)
_CONFIRM = 'Export every story, with the table "Story Definitions", or list the stories in the project file'


@dataclass(frozen=True)
class Stories:
    """`names` run from the bottom up. `expected` adds those that only the project lists.

    `gaps` maps a name for stories that the export seems to leave out to the reason for thinking so.
    """

    names: tuple[str, ...]
    expected: tuple[str, ...]
    bases: frozenset[str]
    gaps: dict[str, str]

    def is_base(self, name: str) -> bool:
        return name in self.bases or (name not in self.names and bool(_BASE_NAME.fullmatch(name)))

    def above_base(self, table: Table) -> Table:
        bases = list(filter(self.is_base, table.labels("story")))
        return table.where(~table.data["story"].isin(bases)) if bases else table


def story_tables(export: Export) -> list[Table]:
    """Return the tables that define stories, from the top down, each with its base row if it has one."""
    tables = export.tables("stories")
    return tables or [table.assign(height=np.nan) for table in export.tables("story_response")]


def base_rows(table: Table) -> "pd.Series[bool]":
    data = table.data
    if data["height"].isna().all() and "elevation" in table:
        return data["elevation"].eq(data["elevation"].min())
    is_last = np.arange(len(data)) == len(data) - 1
    has_elevation = data["elevation"].notna() if "elevation" in table else False
    named_base = data["story"].astype(str).str.fullmatch(_BASE_NAME)
    could_be_base = pd.Series(named_base | (is_last & has_elevation), dtype=bool)
    return could_be_base.where(data["height"].isna(), data["height"].eq(0))


def elevations(table: Table) -> "pd.Series[float]":
    """Return each row's height above the base, in the table's units if it states none."""
    data, is_base = table.data, base_rows(table)
    if "elevation" in table and data["elevation"].notna().all():
        lowest = data["elevation"].to_numpy().argmin()
        return data["elevation"].sub(data["elevation"].iloc[lowest] - data["height"].fillna(0).iloc[lowest])
    heights = data["height"].where(~is_base, 0.0).to_numpy()
    towers = data["tower"].to_numpy() if "tower" in table else np.zeros(len(data))
    if len(blank := data.index[(towers == "") & ~is_base]) and len(blank) < (~is_base).sum():
        cause, remedy = "this story names no tower, and others do", "Fill it in, or export again."
        raise InputError(Problem(cause, table.at(int(blank[0])), remedy))
    above_base = np.empty(len(data))
    for tower in set(towers):
        rows = np.flatnonzero(towers == tower)[::-1]
        names = data["story"].iloc[rows].tolist()
        rows = (
            rows[[names.index(name) for name in _by_number(names)]] if len(set(names)) == len(names) else rows
        )
        above_base[rows] = np.cumsum(heights[rows])
    return pd.Series(above_base, index=data.index)


def _number(name: str) -> int | None:
    match = _NUMBERED.fullmatch(name)
    return int(match[1] or match[2]) if match else None


def _by_number(names: list[str]) -> list[str]:
    """Names are free text. But `Story1` to `StoryN` out of order have been sorted in a spreadsheet."""
    numbered = [name for name in names if not _BASE_NAME.fullmatch(name)]
    if any(_number(name) is None for name in numbered) or len({re.sub(r"\d", "", n) for n in numbered}) > 1:
        return names
    return sorted(names, key=lambda name: -1 if name not in numbered else _number(name) or 0)


def _woven(orders: Sequence[Sequence[str]]) -> list[str]:
    """Return one order that keeps the longest as it is, and puts each further name after its neighbour."""
    woven: list[str] = []
    for order in sorted(orders, key=len, reverse=True):
        shared = [name for name in order if name in woven]
        position = woven.index(shared[0]) if shared else len(woven)
        for name in order:
            if name not in woven:
                woven.insert(position, name)
            position = woven.index(name) + 1
    return woven


def _defined_order(table: Table) -> list[str]:
    heights = elevations(table)
    rows = table.data.assign(above_base=heights)[~base_rows(table)].iloc[::-1]
    return list(
        dict.fromkeys(
            (rows if heights.isna().any() else rows.sort_values("above_base", kind="stable"))["story"]
        )
    )


def _levels(tables: Sequence[Table], names: Sequence[str]) -> dict[str, float]:
    """Return the Z of every story, from the first table that gives them all."""
    for table in tables:
        if "z" in table:
            levels = table.data.groupby("story", observed=True)["z"].max().dropna()
            if set(names) <= set(levels.index) and levels.nunique() > 1:
                return {name: float(levels[name]) for name in names}
    return {}


def _starts_high(name: str, room_below: float | None) -> bool:
    """`room_below` is how many typical stories would fit under the lowest, if the base is at zero."""
    number = _number(name)
    if number is None:
        return room_below is not None and room_below > 1.5
    # ETABS calls the first level above the base Story1. People call it Level 2 or 2F, and make it tall.
    if number == 2 and not name.casefold().startswith("story"):
        return room_below is not None and room_below > 0.85
    return number > 1 and (room_below is None or room_below > 0.4)


def _gaps(names: Sequence[str], levels: dict[str, float]) -> dict[str, str]:
    if len(names) == 1:
        return {OTHER_STORIES: f"the export holds one story, {names[0]}, so it may be filtered. {_CONFIRM}"}
    gaps = {}
    rises = [levels[upper] - levels[lower] for lower, upper in pairwise(names)] if levels else []
    if _starts_high(names[0], levels[names[0]] / median(rises) - 1 if rises and median(rises) else None):
        gaps[f"(below {names[0]})"] = f"the export seems to start above the base, at {names[0]}. {_CONFIRM}"
    for index, (lower, upper) in enumerate(pairwise(names)):
        below, above = _number(lower), _number(upper)
        is_tall = rises[index] > 1.5 * min(rises) or len(rises) == 1 if rises else (below, above) != (12, 14)
        if below is not None and above is not None and above > below + 1 and is_tall:
            gaps[f"(above {lower})"] = f"the export has no story between {lower} and {upper}. {_CONFIRM}"
    return gaps


def _listed_by_project(plain: Sequence[FactTable]) -> list[str]:
    names = []
    for table in plain:
        if table.keys == ("story",):
            sizes = table.data[[name for name in ("elevation", "story_height") if name in table.data]]
            names += table.data["story"][~(sizes == 0).any(axis=1)].tolist()
    return [name for name in dict.fromkeys(names) if name and not _BASE_NAME.fullmatch(name)]


def _assume(export: Export, names: Sequence[str]) -> None:
    export.assumptions.append(
        "The export has no story table, so the stories are taken to be those that have results, "
        f"from {names[0]} up to {names[-1]}."
    )


def stories_of_members(export: Export, tables: Sequence[FactTable]) -> tuple[str, ...]:
    """Return the stories of an export that holds members or piers and nothing by story."""
    holders = (t for t in tables if "story" in t.keys and not {"member", "pier"}.isdisjoint(t.keys))
    orders = [table.data["story"].unique().tolist()[::-1] for table in holders]
    names = _by_number([name for name in _woven(orders) if name and not _BASE_NAME.fullmatch(name)])
    if len(names) > 1:
        _assume(export, names)
    return tuple(names)


def _from_results(export: Export, results: list[Table], bases: set[str], is_listed: bool) -> Stories:
    orders = [table.labels("story")[::-1] for table in results]
    for table in export.tables("story_masses"):
        own = table.labels("story")[::-1]
        # The last row of this table is the base, whatever it is called.
        if orders and all(own[0] not in order for order in orders) and len(own) > 1:
            bases.add(own[0])
        orders.append(own)
    orders += [
        t.labels("story")[::-1] for kind in ("centers", "diaphragm_masses") for t in export.tables(kind)
    ]
    bases |= {name for order in orders for name in order if _BASE_NAME.fullmatch(name)}
    names = [name for name in _woven(orders) if name not in bases]
    levels = _levels(results, names)
    names = sorted(names, key=levels.__getitem__) if levels else _by_number(names)
    if len(names) > 1 and not is_listed:
        _assume(export, names)
    return Stories(
        tuple(names), (), frozenset(bases), _gaps(names, levels) if names and not is_listed else {}
    )


def find_stories(export: Export, plain: Sequence[FactTable], frame_lines: FrameLines) -> Stories:
    by_project = _listed_by_project(plain)
    if not by_project and not story_tables(export):
        export.adopt("stories", stories_of_frame_lines(export, frame_lines))
    defining = story_tables(export)
    results = [table for kind in STORY_RESULTS for table in export.tables(kind)]
    bases = {name for table in export.tables("base_story") for name in table.labels("story")}
    bases |= {name for table in defining for name in table.data["story"][base_rows(table)]}
    if defining:
        names = _woven([_defined_order(table) for table in defining])
        for table in results + export.tables("story_masses"):
            bases |= {
                name for name in table.labels("story") if name not in names and _BASE_NAME.fullmatch(name)
            }
        for table in results:
            if unknown := [name for name in table.labels("story") if name not in names and name not in bases]:
                cause = f"has results for {listed(unknown)}, not among the stories in {defining[0].at()}"
                raise InputError(Problem(cause, table.at(), "Export both tables again from the same model."))
        stories = Stories(tuple(names), (), frozenset(bases), {})
    else:
        results = results or export.first_of("joint_drifts")
        stories = _from_results(export, results, bases, bool(by_project))
    known = {name.casefold() for name in (*stories.names, *stories.bases)}
    return replace(stories, expected=(*stories.names, *(n for n in by_project if n.casefold() not in known)))
