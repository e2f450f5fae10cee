"""Run the checks of a scope, and gather what the record says of them."""

from collections.abc import Iterator, Sequence

import numpy as np

from sidesway import progress
from sidesway.evaluation.aggregates import tally
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import PASS, STATUSES, Findings, Listing
from sidesway.evaluation.lacks import Lacks, reason
from sidesway.evaluation.lanes import narrowed
from sidesway.evaluation.steps import Computed, Step, quantity_of
from sidesway.evaluation.topics import incomplete_check, unchecked_topics
from sidesway.evaluation.trail import Trail
from sidesway.language.rules import Definition
from sidesway.printing import list_text
from sidesway.record import Check, Lack, Origin, Reported, Skipped, Verdict, verdict_of
from sidesway.units import UnitSystem

# Among thousands of members only the worst are worked in full. `explain` works any other row on demand.
ALWAYS_WORKED = 30
WORKED_PASSES = 5
WORKED_OTHERS = 50
MOST_WORKED_VALUES = 120
_OMITTED = Origin(kind="omitted", text="worked by `sidesway explain`")


class Audit:
    def __init__(
        self,
        evaluation: Evaluation,
        scope: Sequence[str],
        system: UnitSystem,
        also: Sequence[tuple[Step, int]] = (),
    ) -> None:
        """`also` are rows outside the scope's results that will be added to `trail` before it is finished."""
        self.evaluation, self.rulebook, self.space = evaluation, evaluation.rulebook, evaluation.space
        self.system, self._scope = system, scope
        definitions = self.rulebook.results_of(scope)
        results = evaluation.run((each.name for each in definitions), "Checking")
        progress.now("Writing the trail")
        evaluation.trace(results, also)
        self.trail = Trail(evaluation, system)
        self._lacks = Lacks(
            self.space.gaps,
            self.rulebook,
            [step.value.on(step.value.rows).gathered().gaps for step in results],
        )
        self.checks: list[Check] = []
        self.values: list[Reported] = []
        self.not_applicable: list[Skipped] = []
        for definition, step in zip(definitions, results, strict=True):
            if definition.quantity:
                self._report(definition, step, self._topic(definition))
            elif isinstance(step, Computed):
                self.checks += self._listed(self.trail.findings(step))
                self.not_applicable += (
                    [] if definition.rule.spec.quiet else self._skipped(self.trail.findings(step))
                )
        self.checks += unchecked_topics(evaluation, scope)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.checks)

    def _topic(self, definition: Definition) -> str:
        """A rule of several topics is listed once, under the first that is in scope."""
        return next(topic for topic in definition.rule.spec.topics if topic in self._scope)

    def _is_numerous(self, step: Step, listed: int) -> bool:
        keys = self.space.vocabulary.keys
        return listed > ALWAYS_WORKED and any(keys[key].numerous for key in step.value.rows.keys)

    def _report(self, definition: Definition, step: Step, topic: str) -> None:
        """List a quantity's rows. What keeps any of them unknown is incomplete, as it would be for a check."""
        rule, quantity, value = definition.rule, quantity_of(step), step.value
        rows = np.flatnonzero(np.broadcast_to(value.lane.is_known, value.rows.size)).tolist()
        worked = set(rows)
        if len(rows) > MOST_WORKED_VALUES or self._is_numerous(step, len(rows)):
            sizes = np.abs(value.lane.data[rows].astype(float))
            worked = {rows[n] for n in np.argsort(-sizes, kind="stable")[:WORKED_PASSES].tolist()}
        for row in rows:
            held = self.space.held(value.datum(row), quantity.type)
            self.values.append(
                Reported(
                    name=quantity.name,
                    title=quantity.title,
                    topic=topic,
                    at=self.space.place(value.rows, row),
                    value=quantity.shown(held),
                    unit=quantity.unit.text,
                    origin=self.trail.work(step, row) if row in worked else _OMITTED,
                )
            )
        if gap := self.space.gaps.merged(np.unique(value.lane.gaps[value.lane.gaps > 0])):
            missing = self._lacks.of(gap)
            check = incomplete_check(rule.id, rule.spec.title, topic, missing)
            check["clause"], check["rows"] = self.rulebook.cite(rule), int((value.lane.gaps > 0).sum())
            self.checks.append(check)

    def _listed(self, findings: Findings) -> Iterator[Check]:
        listing = findings.listing
        if findings.step.definition.rule.spec.quiet:
            listing = listing.without(findings.status[listing.rows] == PASS)
        elif not len(listing.rows):
            reasons = (each["reason"] for each in self._skipped(findings))
            (whole,) = self._checks(findings, Listing(*np.array([[0], [findings.size], [0]])))
            whole["at"], whole["message"] = {}, list_text(list(reasons), 3, "; ")
            yield whole
            return
        worked = set(listing.rows.tolist())
        if self._is_numerous(findings.step, len(worked)):
            worst_first = listing.rows[
                np.lexsort((-findings.ratios(listing.rows), -findings.status[listing.rows]))
            ]
            passes = findings.status[worst_first] == PASS
            worked = {
                *worst_first[passes][:WORKED_PASSES].tolist(),
                *worst_first[~passes][:WORKED_OTHERS].tolist(),
            }
        for row, check in zip(listing.rows.tolist(), self._checks(findings, listing), strict=True):
            if row in worked:
                check["trail"] = self.trail.work(findings.step, row)["link"]
            yield check

    def _checks(self, findings: Findings, listing: Listing) -> list[Check]:
        """Word the listed rows, a branch at a time, since a tower has some hundred thousand."""
        step, rule = findings.step, findings.step.definition.rule
        title, topic, basis = rule.spec.title, self._topic(step.definition), rule.basis
        checks: dict[int, Check] = {}
        for number, own in findings.by_branch(listing.rows) if len(listing.rows) else ():
            rows, branch = listing.rows[own], None if number is None else step.definition.branches[number]
            clause = self.rulebook.cite(rule, branch.clauses if branch else None)
            columns = (own, rows, findings.status[rows], listing.counts[own], listing.failures[own])
            for (position, row, status, count, failures), at, ratio, demand, limit in zip(
                zip(*(column.tolist() for column in columns), strict=True),
                self.space.places(step.value.rows, rows),
                findings.ratios_of(rows),
                *findings.measures(number, rows),
                strict=True,
            ):
                message, missing = ("", []) if status == PASS else self._objection(findings, row)
                checks[position] = {
                    "rule": rule.id,
                    "title": title,
                    "topic": topic,
                    "clause": clause,
                    "basis": basis,
                    "status": STATUSES[status],
                    "at": at,
                    "demand": demand,
                    "limit": limit,
                    "ratio": ratio,
                    "branch": branch.label if branch else "",
                    "message": message,
                    "missing": missing,
                    "rows": count,
                    "failed_rows": failures,
                    "trail": None,
                }
        return [checks[position] for position in range(len(checks))]

    def _objection(self, findings: Findings, row: int) -> tuple[str, list[Lack]]:
        """Return the message of a row that does not pass, and what it lacks."""
        gap, message = findings.step.value.gap_at(row), findings.message_of(row, self.system)
        missing = self._lacks.of(gap) if gap > 0 else []
        if findings.status_of(row) == "incomplete" and not missing:
            missing = [Lack(cause=message or findings.step.definition.rule.spec.title, remedy="")]
        return "; ".join(lack["cause"] for lack in missing) or message, missing

    def _skipped(self, findings: Findings) -> Iterator[Skipped]:
        """Count the places where a rule does not apply: members rather than their force rows."""
        value, spec = findings.step.value, findings.step.definition.rule.spec
        places, group = value.rows.grouped(
            value.rows.keys - self.space.vocabulary.with_inner_keys(spec.worst_of)
        )
        gaps = value.on(value.rows).gathered().gaps
        applies = tally(narrowed(gaps >= 0), group, places.size) > 0
        if applies.all():
            return
        gap = np.zeros(places.size, np.int32)
        gap[group if len(gaps) > 1 else slice(None)] = gaps
        gap[applies] = 0
        for code in np.unique(gap[gap < 0])[::-1].tolist():
            rows = np.flatnonzero(gap == code)
            examples = [self.space.place(places, row) for row in rows[:3].tolist()]
            yield Skipped(
                rule=spec.id,
                reason=reason(code, self.space.gaps, self.rulebook),
                rows=len(rows),
                examples=examples,
            )
