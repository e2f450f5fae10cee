"""Recompute each claim, and tell root mistakes from their consequences.

A claim that disagrees with the rules is computed again with the design's earlier claims taken as true. If it
then agrees, it only carries an earlier mistake.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from sidesway import progress
from sidesway.errors import InputError
from sidesway.evaluation.arithmetic import equal
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import Findings
from sidesway.evaluation.lacks import reason
from sidesway.evaluation.places import rows_at
from sidesway.evaluation.rows import Mask
from sidesway.evaluation.steps import Computed, Step
from sidesway.evaluation.supply import Given, Tier
from sidesway.evaluation.trail import Trail
from sidesway.language.quantities import Held, shown
from sidesway.printing import Plain
from sidesway.project.claims import Claimed
from sidesway.record import Claim, Measure, StatusChange, UncheckedClaim
from sidesway.review.effects import Effect, Effects


@dataclass(eq=False)
class _Judged:
    """A claim at one place. One that names no direction, say, is judged once for each value computed."""

    claimed: Claimed
    at: dict[str, str]
    step: Step
    row: int
    computed: Held
    status: Literal["agrees", "differs", "carried"] = "agrees"
    follows_from: list["_Judged"] = field(default_factory=list)
    world: Evaluation | None = None
    """For a root mistake: the evaluation in which it alone is true."""


class ClaimReview:
    def __init__(self, evaluation: Evaluation, claims: Sequence[Claimed], tolerance: float) -> None:
        self.evaluation, self.rulebook, self.tolerance = evaluation, evaluation.rulebook, tolerance
        self.unchecked: list[UncheckedClaim] = []
        if claims:
            progress.now("Recomputing the claims")
        in_order = sorted(claims, key=lambda claim: self.rulebook.order.get(claim.name, -1))
        self.judged = [each for claim in in_order for each in self._locate(claim)]
        as_designed = evaluation.supposing(self._givens(self.judged))
        for each in self.judged:
            self._judge(each, as_designed)

    @property
    def rows(self) -> list[tuple[Step, int]]:
        """The rows that the trail must reach."""
        return [(each.step, each.row) for each in self.judged]

    def _locate(self, claim: Claimed) -> Iterator[_Judged]:
        if claim.name not in self.rulebook.order:
            self._set_aside(claim, "this check is not in force under the selected codes")
            return
        (step,) = self.evaluation.run([claim.name])
        try:
            among = rows_at(self.evaluation.space, step.value.rows, claim.at, claim.where)
        except InputError:
            if step.value.lane.is_known.any():
                raise
            among = np.ones(step.value.rows.size, bool)
        rows = _rows_to_judge(step, among)
        values = [_value(self.evaluation, claim, step, row) for row in rows]
        if lacking := [row for row, value in zip(rows, values, strict=True) if value is None]:
            gap = step.value.gap_at(lacking[0])
            self._set_aside(
                claim, reason(gap, self.evaluation.space.gaps, self.rulebook) or "this check has no ratio"
            )
        alike: dict[Plain, list[int]] = {}
        for row, value in zip(rows, values, strict=True):
            alike.setdefault(shown(value, claim.unit), []).append(row)
        for value, group in ((values[rows.index(group[0])], group) for group in alike.values()):
            first, *others = (self.evaluation.space.place(step.value.rows, row) for row in group)
            at = {key: first.get(key, label) for key, label in claim.at.items()}
            if len(alike) > 1:
                at |= {key: label for key, label in first.items() if all(o.get(key) == label for o in others)}
            if value is not None:
                yield _Judged(claim, at, step, group[0], value)

    def _set_aside(self, claim: Claimed, why: str) -> None:
        claimed = _measure(claim.value, claim)
        self.unchecked.append(
            UncheckedClaim(
                name=claim.name, at=claim.at, claimed=claimed, page=claim.page, source=claim.where, reason=why
            )
        )

    def _givens(self, judged: Sequence[_Judged]) -> list[Given]:
        quantities = self.rulebook.vocabulary.quantities
        return [
            Given(j.claimed.name, j.claimed.value, j.claimed.where, Tier.SUPPOSED, j.at)
            for j in judged
            if j.claimed.name in quantities
        ]

    def _fits(self, claim: Claimed, value: Held | None) -> bool:
        if not isinstance(value, float) or not isinstance(claim.value, float):
            return value == claim.value
        return not self._crosses_the_limit(claim, value) and abs(value - claim.value) <= max(
            claim.allowance * (1 + 1e-9), self.tolerance * abs(value)
        )

    def _values_in(self, world: Evaluation, each: _Judged) -> list[Held | None]:
        """What the claim's own rule gives where earlier claims hold."""
        step = world.step(
            each.claimed.name, {}, by_rule=each.claimed.name in self.rulebook.vocabulary.quantities
        )
        try:
            rows = _rows_to_judge(step, rows_at(world.space, step.value.rows, each.at, ""))
        except InputError:
            return [None]
        return [_value(world, each.claimed, step, row) for row in rows]

    def _judge(self, each: _Judged, as_designed: Evaluation) -> None:
        claim = each.claimed
        if self._fits(claim, each.computed):
            return
        earlier = self.rulebook.graph.upstream_of(claim.name) - {claim.name}
        roots = [root for root in self.judged if root.world and root.claimed.name in earlier]
        # A given value follows from nothing, so a claim cannot carry a mistake into it.
        is_computed = isinstance(next(each.step.sources(each.row))[0], Computed)
        causes = self._causes(each, roots, as_designed) if is_computed else None
        if causes:
            each.status, each.follows_from = "carried", causes
        # With no mistake behind it, a figure differs only by the rounding of earlier ones. A status has no such excuse.
        elif (
            causes is None
            or not isinstance(claim.value, float)
            or self._crosses_the_limit(claim, each.computed)
        ):
            each.status, each.world = "differs", self.evaluation.supposing(self._givens([each]))

    def _causes(self, each: _Judged, roots: list[_Judged], as_designed: Evaluation) -> list[_Judged] | None:
        """Return the root mistakes from which a claim follows, or None if it does not follow from earlier claims."""

        def moves(world: Evaluation) -> bool:
            return not all(_same(value, each.computed) for value in self._values_in(world, each))

        def explains(world: Evaluation) -> bool:
            return all(self._fits(each.claimed, value) for value in self._values_in(world, each))

        bearing = [root for root in roots if root.world and moves(root.world)]
        if explains(as_designed):
            return bearing or (
                roots if roots and moves(self.evaluation.supposing(self._givens(roots))) else []
            )
        # A report may list a wrong figure and not use it. Among many mistakes, or few choices, one fits by chance.
        if isinstance(each.claimed.value, float) and len({root.claimed.name for root in bearing}) <= 2:
            return [root for root in bearing if root.world and explains(root.world)][:1] or None
        return None

    def _crosses_the_limit(self, claim: Claimed, value: Held | None) -> bool:
        is_ratio = claim.name not in self.rulebook.vocabulary.quantities
        return (
            is_ratio
            and isinstance(value, float)
            and isinstance(claim.value, float)
            and claim.value < 1 < value
        )

    def entries(self, trail: Trail, scope: Sequence[str]) -> list[Claim]:
        numbers = {each: number for number, each in enumerate(self.judged)}
        if self.judged:
            progress.now("Following each mistaken claim to the checks")
        effects = Effects(self.evaluation, scope)
        changes = self._changes(effects)
        entries = []
        for each in self.judged:
            claim, source = each.claimed, next(each.step.sources(each.row))
            quantity = self.rulebook.vocabulary.quantities.get(claim.name)
            clause = ""
            if isinstance(source[0], Computed):
                number, definition = source[0].scope.branch_of(source[1]), source[0].definition
                clause = self.rulebook.cite(
                    definition.rule, None if number is None else definition.branches[number].clauses
                )
            entries.append(
                Claim(
                    name=claim.name,
                    title=quantity.title
                    if quantity
                    else self.rulebook.definitions[claim.name].rule.spec.title,
                    at=each.at,
                    status=each.status,
                    claimed=_measure(claim.value, claim),
                    computed=_measure(each.computed, claim),
                    page=claim.page,
                    source=claim.where,
                    clause=clause,
                    origin=trail.work(each.step, each.row),
                    follows_from=[numbers[root] for root in each.follows_from],
                    effect=self._effect(each, effects),
                    changes=changes.get(each, []),
                )
            )
        return entries

    def _effect(self, each: _Judged, effects: Effects) -> Effect | None:
        if not each.world:
            return None
        if each.claimed.name in self.rulebook.vocabulary.quantities:
            return effects.direction(each.claimed.name, each.world)
        claimed, computed = each.claimed.value, each.computed
        is_kinder = (
            claimed < computed
            if isinstance(claimed, float) and isinstance(computed, float)
            else claimed == "pass"
        )
        return "unconservative" if is_kinder else "conservative"

    def _changes(self, effects: Effects) -> dict[_Judged, list[StatusChange]]:
        """A mistake repeated at many places may change a status only at all of them together."""
        changes: dict[_Judged, list[StatusChange]] = {}
        for name in dict.fromkeys(each.claimed.name for each in self.judged if each.world):
            roots = [each for each in self.judged if each.world and each.claimed.name == name]
            if name not in self.rulebook.vocabulary.quantities:
                changes |= {root: _own_change(root) for root in roots}
                continue
            changes |= {root: effects.status_changes(name, root.world) for root in roots if root.world}
            if len(roots) > 1:
                explained = [(change["rule"], change["at"]) for root in roots for change in changes[root]]
                together = effects.status_changes(name, self.evaluation.supposing(self._givens(roots)))
                for root in roots:
                    changes[root] += [
                        change for change in together if (change["rule"], change["at"]) not in explained
                    ]
        return changes


def _own_change(root: _Judged) -> list[StatusChange]:
    """The change that a claim on a check's own ratio or status makes."""
    assert isinstance(root.step, Computed)
    findings, value = Findings(root.step), root.claimed.value
    passes = value <= 1 if isinstance(value, float) else value == "pass"
    if passes == (findings.status_of(root.row) == "pass"):
        return []
    return [
        StatusChange(
            rule=root.claimed.name,
            title=root.step.definition.rule.spec.title,
            at=root.step.scope.space.place(root.step.value.rows, root.row),
            status=findings.status_of(root.row),
            ratio=findings.ratio_of(root.row),
            status_as_claimed="pass" if passes else "fail",
            ratio_as_claimed=value if isinstance(value, float) else None,
        )
    ]


def _rows_to_judge(step: Step, among: Mask) -> list[int]:
    """Of a check, the governing row. Of a quantity, all that apply."""
    if isinstance(step, Computed) and not step.definition.quantity:
        return [Findings(step).worst(among)]
    applying = among & (step.value.lane.gaps >= 0)
    return [int(row) for row in np.flatnonzero(applying)] or [int(np.argmax(among))]


def _value(evaluation: Evaluation, claim: Claimed, step: Step, row: int) -> Held | None:
    if step.value.gap_at(row):
        return None
    if isinstance(step, Computed) and not step.definition.quantity:
        if isinstance(claim.value, float):
            return Findings(step).ratio_of(row)
        return "pass" if step.value.lane.truth[row] else "fail"
    return evaluation.space.held(
        step.value.datum(row), evaluation.rulebook.vocabulary.quantities[claim.name].type
    )


def _same(first: Held | None, second: Held | None) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return bool(equal(np.array(first), np.array(second)))
    return first == second


def _measure(value: Held, claim: Claimed) -> Measure:
    return Measure(value=shown(value, claim.unit), unit=claim.unit.text)
