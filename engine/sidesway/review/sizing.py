"""For a member that fails, find the lightest section of its family that passes under the same forces.

The member's own checks are evaluated again with many sections side by side, under the key `trial`. In a large
model the family is first tried on the governing load cases alone, and only the lightest survivors on every case.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sidesway import progress
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import FAIL, INCOMPLETE, Findings
from sidesway.evaluation.rows import ABSENT, Mask, Rows
from sidesway.evaluation.steps import Computed
from sidesway.evaluation.supply import Tier
from sidesway.facts import FactTable
from sidesway.record import Check

MOST_MEMBERS = 100
_TOPICS = ("members", "seismic-steel")
_MEMBER_KEYS = ("story", "member")
_FIRST_BATCH = 4
_CHEAP_ROWS = 200_000
"""A round of trials on this many rows takes little longer than one on a few."""

Place = tuple[str, ...]


@dataclass(frozen=True)
class _Failing:
    worst: Check
    cases: set[str]
    """Those that govern its checks; empty if one is a generated combination, which draws on many."""
    rows: int


def suggest_sections(evaluation: Evaluation, checks: Sequence[Check], scope: Sequence[str]) -> None:
    """Add the lightest passing section to the message of each failing member's worst check."""
    failing = _failing_members(checks)
    if not failing:
        return
    from sidesway.sections.catalogue import lighter_to_heavier

    progress.now("Finding sections that pass")
    keys = [key for key in _MEMBER_KEYS if key in next(iter(failing.values())).worst["at"]]
    sections = _sections(evaluation, keys, list(failing))
    families = {name: lighter_to_heavier(name) for name in set(sections.values())}
    candidates = {place: families[name] for place, name in sections.items() if families[name]}
    search = _Search(evaluation, keys, failing, [topic for topic in _TOPICS if topic in scope])
    left, batch = candidates, max(_FIRST_BATCH, _CHEAP_ROWS // sum(each.rows for each in failing.values()))
    if any(len(names) > batch for names in candidates.values()):
        left = search.passing(candidates, governing_only=True)
    found: dict[Place, str] = {}
    while left := {place: names for place, names in left.items() if names and place not in found}:
        passing = search.passing(
            {place: names[:batch] for place, names in left.items()}, governing_only=False
        )
        found |= {place: names[0] for place, names in passing.items() if names}
        left, batch = {place: names[batch:] for place, names in left.items()}, batch * 4
    caveat = "" if _TOPICS[1] in scope else ", seismic detailing aside"
    for place in candidates:
        advice = f"No section of the family of {sections[place]} passes under these forces."
        if place in found:
            advice = (
                f"{found[place]} is the lightest section of its family that passes under these forces{caveat}. "
                "The forces will change with the section, so analyse again."
            )
        check = failing[place].worst
        check["message"] = f"{check['message']} {advice}".strip()


def _failing_members(checks: Sequence[Check]) -> dict[Place, _Failing]:
    by_member: dict[Place, list[Check]] = {}
    for check in checks:
        if check["topic"] in _TOPICS and "member" in check["at"]:
            by_member.setdefault(tuple(check["at"][k] for k in _MEMBER_KEYS if k in check["at"]), []).append(
                check
            )
    failing = {}
    for place, own in by_member.items():
        if failures := [check for check in own if check["status"] == "fail"]:
            is_generated = any("code_combination" in check["at"] for check in own)
            cases = set() if is_generated else {check["at"].get("case", "") for check in failures} - {""}
            failing[place] = _Failing(
                max(failures, key=lambda check: check["ratio"] or 0),
                cases,
                max(check["rows"] for check in own),
            )
    worst_first = sorted(failing, key=lambda place: -(failing[place].worst["ratio"] or 0))
    return {
        place: failing[place] for place in worst_first[:MOST_MEMBERS] if len(place) == len(worst_first[0])
    }


def _rows(evaluation: Evaluation, keys: Sequence[str], places: Sequence[Place]) -> Rows:
    labels = evaluation.space.labels
    return Rows(
        {key: labels[key].encode(place[number] for place in places) for number, key in enumerate(keys)}
    )


def _sections(evaluation: Evaluation, keys: Sequence[str], places: Sequence[Place]) -> dict[Place, str]:
    value = evaluation.step("checked_section", {}).value
    rows = _rows(evaluation, keys, places).widened(value.rows.keys)
    names, which = evaluation.space.distinct_texts(value.on(rows).full(rows.size))
    return {place: names[number] for place, number in zip(places, which.tolist(), strict=True)}


@dataclass(frozen=True)
class _Search:
    evaluation: Evaluation
    keys: Sequence[str]
    failing: Mapping[Place, _Failing]
    topics: Sequence[str]

    def passing(
        self, candidates: Mapping[Place, Sequence[str]], *, governing_only: bool
    ) -> dict[Place, list[str]]:
        """Return those of each member's candidates that pass, in the same order."""
        import pandas as pd

        trials = [(*place, name) for place, names in candidates.items() for name in names]
        if not trials:
            return {}
        keys = (*self.keys, "trial")
        supply = self.evaluation.supply.narrowed(
            lambda rows: self._forces_of(rows, list(candidates), governing_only)
        )
        data = pd.DataFrame(trials, columns=keys)
        supply.add_table(FactTable("trials", "", "", keys, data.assign(section=data["trial"])), Tier.SUPPOSED)
        trial, rows = Evaluation(self.evaluation.rulebook, supply), _rows(self.evaluation, keys, trials)
        passes = np.ones(len(trials), bool)
        checks = [each.name for each in trial.rulebook.results_of(self.topics) if not each.quantity]
        for name, step in zip(checks, trial.run(checks), strict=True):
            if isinstance(step, Computed) and "member" in step.value.rows.keys:
                findings, own = Findings(step), step.value.rows
                objects = findings.status == FAIL
                if not governing_only:
                    objects |= (findings.status == INCOMPLETE) & self._was_judged(name, own)
                places, group = own.grouped(keys)
                objected = np.append(np.bincount(group[objects], minlength=places.size) > 0, False)
                passes &= ~objected[rows.find_in(places)]
        found: dict[Place, list[str]] = {place: [] for place in candidates}
        for each in (each for each, does_pass in zip(trials, passes, strict=True) if does_pass):
            found[each[:-1]].append(each[-1])
        return found

    def _was_judged(self, check: str, rows: Rows) -> Mask:
        """A row that is incomplete as the member stands would be so with any section, and rules none out."""
        value = self.evaluation.step(check, {}).value
        return value.on(rows.widened(value.rows.keys)).gaps <= 0

    def _forces_of(self, rows: Rows, places: Sequence[Place], governing_only: bool) -> Mask | None:
        """Mark the rows of a table of member forces that the search needs; leave any other table whole."""
        if not {*self.keys, "case"} <= rows.keys:
            return None
        cases = {place: self.failing[place].cases if governing_only else set() for place in places}
        whole = [place for place, own in cases.items() if not own]
        parts = [(*place, case) for place, own in cases.items() for case in sorted(own)]
        kept = np.zeros(rows.size, bool)
        for keys, wanted in ((self.keys, whole), ((*self.keys, "case"), parts)):
            if wanted:
                kept |= rows.find_in(_rows(self.evaluation, keys, wanted)) != ABSENT
        return kept
