"""What a changed value does to the checks and loads that depend on it."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import FAIL, INCOMPLETE, NOT_APPLICABLE, NOTICE, PASS, Findings
from sidesway.evaluation.lanes import Data
from sidesway.evaluation.rows import ABSENT, Index, join, some
from sidesway.evaluation.steps import Computed
from sidesway.language.rules import Definition
from sidesway.record import StatusChange

Effect = Literal["conservative", "unconservative", "unknown"]

_NOISE = 1e-9


class _Pair(NamedTuple):
    """A check in both evaluations, with its governing rows at the places that they share."""

    actual: Findings
    rows: Index
    supposed: Findings
    others: Index

    @property
    def statuses(self) -> tuple[Data, Data]:
        return self.actual.status[self.rows], self.supposed.status[self.others]


class Effects:
    """Compares the actual evaluation with others, in each of which some name has another value."""

    def __init__(self, actual: Evaluation, scope: Sequence[str]) -> None:
        self._actual, self._scope = actual, scope
        self._findings: dict[Computed, Findings] = {}
        self._pairs: dict[Evaluation, list[_Pair]] = {}

    def status_changes(self, name: str, supposed: Evaluation) -> list[StatusChange]:
        changes = []
        for pair in self._paired_checks(name, supposed):
            first, rows, second, others = pair
            before, after = pair.statuses
            if not some(before != after):
                continue
            # Passing and not applying are both no objection; what cannot be judged has no status to change.
            objects = (before == FAIL) | (before == NOTICE) | (after == FAIL) | (after == NOTICE)
            changed = objects & (before != after) & (before != INCOMPLETE) & (after != INCOMPLETE)
            rows, others = rows[changed], others[changed]
            changes += [
                StatusChange(
                    rule=first.step.definition.name,
                    title=first.step.definition.rule.spec.title,
                    at=self._actual.space.place(first.step.value.rows, row),
                    status=first.status_of(row),
                    ratio=ratio,
                    status_as_claimed=second.status_of(other),
                    ratio_as_claimed=other_ratio,
                )
                for row, other, ratio, other_ratio in zip(
                    rows.tolist(),
                    others.tolist(),
                    first.ratios_of(rows),
                    second.ratios_of(others),
                    strict=True,
                )
            ]
        return changes

    def direction(self, name: str, supposed: Evaluation) -> Effect:
        """Unconservative if it flatters any check; where it moves none, if it lowers any load."""
        return (
            _direction(self._check_shifts(name, supposed))
            or _direction(self._load_shifts(name, supposed))
            or "unknown"
        )

    def _dependent_results(self, name: str, topics: Sequence[str]) -> list[Definition]:
        rulebook = self._actual.rulebook
        reached = rulebook.graph.downstream_of(name)
        return [each for each in rulebook.results_of(topics) if each.name in reached]

    def _paired_checks(self, name: str, supposed: Evaluation) -> list[_Pair]:
        if supposed not in self._pairs:
            checks = (each for each in self._dependent_results(name, self._scope) if not each.quantity)
            self._pairs[supposed] = [pair for each in checks if (pair := self._paired(each, supposed))]
        return self._pairs[supposed]

    def _paired(self, check: Definition, supposed: Evaluation) -> _Pair | None:
        # A check of a given value against its own rule would only find the claim again.
        if any(each.by_rule for each in check.inputs.values()):
            return None
        before, after = (evaluation.step(check.name, {}) for evaluation in (self._actual, supposed))
        if before is after or not isinstance(before, Computed) or not isinstance(after, Computed):
            return None
        keys = before.value.rows.keys & after.value.rows.keys
        keys -= self._actual.space.vocabulary.with_inner_keys(check.rule.spec.worst_of)
        first = self._findings[before] = self._findings.get(before) or Findings(before)
        second = Findings(after)
        (places, rows), (other_places, other_rows) = first.worst_by(keys), second.worst_by(keys)
        if not some(is_shared := (partner := places.find_in(other_places)) != ABSENT):
            return None
        return _Pair(first, rows[is_shared], second, other_rows[partner[is_shared]])

    def _check_shifts(self, name: str, supposed: Evaluation) -> Iterator[Data]:
        for pair in self._paired_checks(name, supposed):
            # A guard on the input is no check of the design: that a load looks less odd does not make it safe.
            if pair.actual.step.definition.rule.spec.quiet:
                continue
            before, after = (np.where(each == NOT_APPLICABLE, PASS, each) for each in pair.statuses)
            yield (after - before) * ((before != INCOMPLETE) & (after != INCOMPLETE))
            yield pair.supposed.ratios(pair.others) - pair.actual.ratios(pair.rows)

    def _load_shifts(self, name: str, supposed: Evaluation) -> Iterator[Data]:
        for definition in self._dependent_results(name, list(self._actual.rulebook.vocabulary.topics)):
            if definition.quantity and definition.quantity.unit.dimension.force:
                values = [each.step(definition.name, {}).value for each in (self._actual, supposed)]
                rows = join(value.rows for value in values)
                lanes = (value.on(rows).gathered() for value in values)
                before, after = (np.where(lane.is_known, np.abs(lane.data), np.nan) for lane in lanes)
                yield (after - before) / np.maximum(before, _NOISE)


def _direction(shifts: Iterator[Data]) -> Effect | None:
    found: Effect | None = None
    for shift in shifts:
        if some(shift < -_NOISE):
            return "unconservative"
        found = "conservative" if some(shift > _NOISE) else found
    return found
