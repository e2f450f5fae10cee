"""Turn an evaluated check into statuses and ratios, and choose the rows that are listed."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from sidesway.evaluation.aggregates import first_of_greatest, tally
from sidesway.evaluation.lanes import EVERY_ROW, NO_ROW, Data, Lane, both, choose, either, narrowed
from sidesway.evaluation.rows import ABSENT, Index, Mask, Rows, count, some, stretched
from sidesway.evaluation.scope import Scope
from sidesway.evaluation.steps import Computed
from sidesway.language.quantities import shown
from sidesway.language.rules import Branch, Slot
from sidesway.printing import value_text
from sidesway.record import Measure, Status
from sidesway.units import UnitSystem, in_system

# In rising order of what governs a group of rows.
STATUSES: tuple[Status, ...] = ("not_applicable", "pass", "notice", "incomplete", "fail")
NOT_APPLICABLE, PASS, NOTICE, INCOMPLETE, FAIL = range(len(STATUSES))
_BEYOND_ANY_RATIO = 1e9


@dataclass(frozen=True)
class Listing:
    """The governing row of each group, the rows in the group that apply, and those that fail."""

    rows: Index
    counts: Index
    failures: Index

    def without(self, dropped: Mask) -> "Listing":
        return Listing(self.rows[~dropped], self.counts[~dropped], self.failures[~dropped])


def _ratio(demand: Data, limit: Data) -> Data:
    if limit.shape == (1,) and limit[0] == 1:
        return demand
    ratio: Data = demand / (np.where(limit > 0, limit, np.nan) if some(limit <= 0) else limit)
    return ratio


class Findings:
    def __init__(self, step: Computed) -> None:
        self.step, self.size = step, step.value.rows.size
        lane = step.value.lane.gathered()
        gap, is_false = lane.gaps, narrowed(lane.is_false)
        status = np.array([PASS], np.int8)
        for number, taken in step.scope.branches.items() if some(is_false) else ():
            on_failure = STATUSES.index(step.definition.branches[number].on_failure)
            status = status + both(taken, is_false) * np.int8(on_failure - PASS)
        if lane.gap is not None:
            gap = narrowed(gap)
            status = (
                status + (gap > 0) * np.int8(INCOMPLETE - PASS) + (gap < 0) * np.int8(NOT_APPLICABLE - PASS)
            )
        self._status = narrowed(status)
        self.status = stretched(self._status, self.size)
        self._worst_by: dict[frozenset[str], tuple[Rows, Index]] = {}
        self._slots: dict[Slot, Lane | None] = {}

    def _sides(self, number: int) -> list[Lane]:
        """Whichever way the criterion is written, the demand is the side that must be the smaller."""
        branch = self.step.definition.branches[number]
        return (
            self.step.scope.branch_operands[number][:: 1 if branch.body.op[0] == "<" else -1]
            if branch.unit
            else []
        )

    @cached_property
    def _rows_by_sides(self) -> dict[tuple[Lane, ...], Mask]:
        found: dict[tuple[Lane, ...], Mask] = {}
        for number, taken in self.step.scope.branches.items():
            if sides := tuple(self._sides(number)):
                found[sides] = narrowed(either(found.get(sides, NO_ROW), taken))
        return found

    def _measured(self, measure: Callable[[Data, Data], Data], rows: Index | None) -> NDArray[np.float64]:
        """Apply a function of demand and limit in these rows, or in all. A row that lacks either gets NaN."""
        if rows is not None and not len(rows):
            return np.zeros(0)
        found = None
        for sides, taken in self._rows_by_sides.items():
            demand, limit = (side.gathered() if rows is None else side.among(rows) for side in sides)
            with np.errstate(all="ignore"):
                own = measure(demand.data, limit.data)
            counts = both(taken if rows is None or len(taken) == 1 else taken[rows], np.isfinite(own))
            counts = both(counts, both(demand.is_known, limit.is_known))
            found = choose(counts, Lane(own), Lane(np.array([np.nan])) if found is None else found)
        return stretched(
            found.data if found else np.array([np.nan]), self.size if rows is None else len(rows)
        )

    def ratios(self, rows: Index | None = None) -> NDArray[np.float64]:
        """NaN where there is none: a ratio to a limit of zero or less would mislead."""
        return self._measured(_ratio, rows)

    def excesses(self, rows: Index | None = None) -> NDArray[np.float64]:
        """Demand less limit; NaN where the criterion compares no numbers."""
        return self._measured(np.subtract, rows)

    def governing(self, group: Index, groups: int, among: Mask) -> Index:
        if not some(among):
            return np.full(groups, ABSENT)
        if len(self._status) > 1 and some(both(among, self._status != PASS)):
            worst = np.zeros(groups, np.int8)
            np.maximum.at(worst, group, self._status * among)
            among = both(among, self._status == worst.take(group))
        # Picking rows out costs more than working them all, unless it leaves out many.
        rows = np.flatnonzero(among) if 4 * count(among, self.size) < 3 * self.size else None
        score = self.ratios(rows)
        among = among if rows is None else EVERY_ROW
        if some(has_none := both(among, np.isnan(score))):
            # Exceeding a limit of zero is worse than any ratio; merely lacking an input is the least telling.
            excess = _BEYOND_ANY_RATIO + np.nan_to_num(self.excesses(rows))
            is_judged = stretched(both(self._status != PASS, self.step.value.lane.is_known), self.size)
            score = np.where(
                has_none, np.where(is_judged if rows is None else is_judged[rows], excess, -np.inf), score
            )
        found = first_of_greatest(score, among, group if rows is None else group[rows], groups)
        return found if rows is None else np.where(found == ABSENT, ABSENT, rows[found])

    def worst(self, among: Mask) -> int:
        return int(self.governing(*self._groups_by(frozenset()), among)[0])

    def _groups_by(self, keys: frozenset[str]) -> tuple[Index, int]:
        places, group = self.step.value.rows.grouped(keys)
        return group, places.size

    def worst_by(self, keys: frozenset[str]) -> tuple[Rows, Index]:
        """Return the places over these keys, and the governing row of each."""
        if keys not in self._worst_by:
            places, group = self.step.value.rows.grouped(keys)
            is_each_row = places.size == self.size
            self._worst_by[keys] = (
                places,
                group if is_each_row else self.governing(group, places.size, EVERY_ROW),
            )
        return self._worst_by[keys]

    @cached_property
    def listing(self) -> Listing:
        applies = self._status != NOT_APPLICABLE
        collapsed = self.step.scope.space.vocabulary.with_inner_keys(self.step.definition.rule.spec.worst_of)
        group, groups = self._groups_by(self.step.value.rows.keys - collapsed)
        governing = self.governing(group, groups, applies)
        counts = (tally(narrowed(which), group, groups) for which in (applies, self._status == FAIL))
        return Listing(*(column[governing != ABSENT] for column in (governing, *counts)))

    def status_of(self, row: int) -> Status:
        return STATUSES[int(self.status[row])]

    def ratio_of(self, row: int) -> float | None:
        return self.ratios_of(np.array([row]))[0]

    def ratios_of(self, rows: Index) -> list[float | None]:
        return [
            None if math.isnan(ratio) else float(f"{ratio:.12g}") + 0.0
            for ratio in self.ratios(rows).tolist()
        ]

    def branch_of(self, row: int) -> Branch | None:
        number = self.step.scope.branch_of(row)
        return None if number is None else self.step.definition.branches[number]

    def by_branch(self, rows: Index) -> Iterator[tuple[int | None, Index]]:
        """Yield each branch that these rows took, or None, and which of them took it."""
        left = np.ones(len(rows), bool)
        for number, taken in self.step.scope.branches.items():
            if some(own := both(left, taken if len(taken) == 1 else taken[rows])):
                yield number, np.flatnonzero(own)
                left = left & ~own
        if some(left):
            yield None, np.flatnonzero(left)

    def measures(self, number: int | None, rows: Index) -> list[list[Measure | None]]:
        """Return the demands, and the limits, of rows that took one branch."""
        if number is None or not (unit := self.step.definition.branches[number].unit):
            return [[None] * len(rows)] * 2
        sides = (side.among(rows) for side in self._sides(number))
        return [
            [
                None if gap else {"value": shown(datum, unit), "unit": unit.text}
                for datum, gap in zip(
                    *(stretched(each, len(rows)).tolist() for each in (side.data, side.gaps)), strict=True
                )
            ]
            for side in sides
        ]

    def sides_of(self, row: int) -> tuple[Measure | None, Measure | None]:
        (demand,), (limit,) = self.measures(self.step.scope.branch_of(row), np.array([row]))
        return demand, limit

    def message_of(self, row: int, system: UnitSystem) -> str:
        branch = self.branch_of(row)
        if not branch or self.status[row] == PASS or self.step.value.gap_at(row):
            return ""
        return "".join(
            part if isinstance(part, str) else self._fill(part, row, system) for part in branch.message
        )

    def _fill(self, slot: Slot, row: int, system: UnitSystem) -> str:
        if slot not in self._slots:
            scope = Scope(self.step.scope.environment, [slot.node])
            value, rows = scope.value(scope.evaluate(slot.node)), self.step.value.rows
            self._slots[slot] = value.on(rows).full(rows.size) if value.rows.keys <= rows.keys else None
        lane = self._slots[slot]
        if lane is None or lane.at(row)[1]:
            return "?"
        held = shown(self.step.scope.space.held(lane.at(row)[0], slot.type), slot.unit)
        return (
            value_text(*in_system(held, slot.unit.text, system))
            if isinstance(held, float)
            else value_text(held)
        )
