"""Decide which failures the waivers cover.

A check that lists one governing row stands for many. A waiver must cover every failing row behind it, and
what is incomplete behind it comes into view once the failure no longer governs.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from sidesway.evaluation.audit import Audit
from sidesway.evaluation.findings import FAIL, INCOMPLETE, NOTICE, Findings
from sidesway.evaluation.lacks import lacks
from sidesway.evaluation.rows import Index, Members
from sidesway.evaluation.steps import Computed
from sidesway.language.quantities import folded, shown
from sidesway.printing import list_text, place_text, ratio_text
from sidesway.record import Check, InputFile, Lack, Waiver, place_of
from sidesway.review.waiver_file import WaiverFile, WaiverSpec
from sidesway.units import Unit, UnitError, parse_quantity, parse_unit

_ROUNDING = 1e-10
"""A ratio is written with twelve digits, and the last of them may differ between machines."""


@dataclass(frozen=True)
class Failure:
    """A listed check that fails, with all the rows that it governs."""

    check: Check
    place: dict[str, str]
    findings: Findings
    rows: Index

    @property
    def _failing(self) -> Index:
        return np.compress(self.findings.status[self.rows] == FAIL, self.rows)

    def _worst_ratio(self, rows: Index) -> float | None:
        rated = rows[~np.isnan(self.findings.ratios(rows))]
        return (
            self.findings.ratio_of(int(rated[self.findings.ratios(rated).argmax()])) if len(rated) else None
        )

    @property
    def ratio(self) -> float | None:
        return self._worst_ratio(self._failing)

    @property
    def excess(self) -> tuple[float, Unit] | None:
        """The most by which a demand exceeds a limit that gives no ratio."""
        findings = self.findings
        rows = self._failing[np.isnan(findings.ratios(self._failing))]
        excess = findings.excesses(rows)
        if np.isnan(excess).all():
            return None
        branch = findings.branch_of(int(rows[np.nanargmax(excess)]))
        return float(np.nanmax(excess)), branch.unit if branch and branch.unit else parse_unit("")

    @property
    def finding(self) -> str | None:
        """What the check says, if it fails without comparing two numbers."""
        rows = self._failing[np.isnan(self.findings.excesses(self._failing))]
        if not len(rows):
            return None
        return " ".join(self.findings.message_of(int(rows[0]), "US").split()) or "it fails"

    @property
    def cases(self) -> dict[str, float | None]:
        """The worst ratio of each failing case. Stations are not told apart: they move with the mesh."""
        space, failing = self.findings.step.scope.space, self._failing
        rows = self.findings.step.value.rows
        keys = _collapsed_keys(self.findings) - space.vocabulary.with_inner_keys(["station"]) - {"step"}
        if not keys & rows.keys:
            return {}
        cases, group = rows.take(failing).grouped(keys)
        found: dict[str, list[int]] = {}
        for number in range(cases.size):
            name = ", ".join(space.place(cases, number).values()).strip() or "none"
            found.setdefault(name, []).append(number)
        return {name: self._worst_ratio(failing[np.isin(group, each)]) for name, each in found.items()}

    def accepted(self, by: str, reason: str) -> WaiverSpec:
        """A waiver of this failure as it stands, and of nothing worse."""
        excess = self.excess
        return WaiverSpec(
            rule=self.check["rule"],
            at=self.place,
            by=by,
            reason=reason,
            ratio=self.ratio,
            excess=excess and f"{shown(*excess):.12g} {excess[1].text}".strip(),
            finding=self.finding,
            cases=self.cases or None,
        )

    def beyond(self, waiver: WaiverSpec) -> str:
        """Say how this failure goes beyond what the waiver accepts; nothing if it does not."""
        if worse := _worse_ratio(self.ratio, waiver.ratio):
            return worse
        if (excess := self.excess) and not _is_within(*excess, waiver.excess):
            amount = f"{shown(*excess):.6g} {excess[1].text}".strip()
            return f"the limit is now exceeded by {amount}, and {waiver.excess or 'no excess'} was accepted"
        if self.finding not in (None, waiver.finding):
            return f"the finding is now another: {self.finding}"
        if waiver.cases is None:
            return ""
        cases = self.cases
        if others := [name for name in cases if name not in waiver.cases]:
            return f"it now fails under {list_text(others, 3, '; ')} too"
        worse_cases = ((name, _worse_ratio(ratio, waiver.cases[name])) for name, ratio in cases.items())
        return next((f"under {name}, {worse}" for name, worse in worse_cases if worse), "")

    def hidden(self, audit: Audit) -> list[Check]:
        """The rows behind this one that are incomplete or carry a notice: one check for each status."""
        findings, found = self.findings, []
        for status in (INCOMPLETE, NOTICE):
            if not len(rows := self.rows[findings.status[self.rows] == status]):
                continue
            row = int(rows[np.nan_to_num(findings.ratios(rows)).argmax()])
            gap, message = findings.step.value.gap_at(row), findings.message_of(row, audit.system)
            missing = lacks(gap, audit.space.gaps, audit.rulebook) if gap > 0 else []
            if status == INCOMPLETE and not missing:
                missing = [Lack(cause=message or self.check["title"], remedy="")]
            check = self.check.copy()
            del check["waiver"]
            check["status"], check["at"] = (
                findings.status_of(row),
                audit.space.place(findings.step.value.rows, row),
            )
            check["demand"], check["limit"] = findings.sides_of(row)
            check["ratio"], check["trail"], check["missing"] = findings.ratio_of(row), None, missing
            check["message"] = "; ".join(lack["cause"] for lack in missing) or message
            check["rows"], check["failed_rows"] = len(rows), 0
            found.append(check)
        return found


def _worse_ratio(ratio: float | None, accepted: float | None) -> str:
    if ratio is None or (accepted is not None and ratio <= accepted * (1 + _ROUNDING)):
        return ""
    if accepted is None:
        return f"the ratio is {ratio_text(ratio)}, and the waiver states none"
    now, then = ratio_text(ratio), ratio_text(accepted)
    return f"the ratio is now {now if now != then else ratio}, and {then if now != then else accepted} was accepted"


def _is_within(excess: float, unit: Unit, accepted: str | None) -> bool:
    try:
        return accepted is not None and excess <= parse_quantity(accepted, unit) * (1 + _ROUNDING)
    except UnitError:
        return False


def _collapsed_keys(findings: Findings) -> frozenset[str]:
    step = findings.step
    return step.scope.space.vocabulary.with_inner_keys(step.definition.rule.spec.worst_of)


def governed_keys(audit: Audit) -> dict[str, list[str]]:
    """For each listed rule that shows only a governing row, the keys over which that row governs."""
    listed = {check["rule"] for check in audit.checks}
    return {
        rule.id: sorted(audit.rulebook.vocabulary.with_inner_keys(rule.spec.worst_of))
        for rule in (definition.rule for definition in audit.rulebook.definitions.values())
        if rule.id in listed and rule.spec.worst_of
    }


def failures_of(audit: Audit, rule: str) -> list[Failure]:
    checks = [check for check in audit.checks if check["rule"] == rule and check["status"] == "fail"]
    if not checks:
        return []
    (step,) = audit.evaluation.run([rule])
    assert isinstance(step, Computed)
    findings, rows = audit.trail.findings(step), step.value.rows
    collapsed = _collapsed_keys(findings)
    _, group = rows.grouped(rows.keys - collapsed)
    members = Members(group)
    governing = findings.listing.rows[findings.status[findings.listing.rows] == FAIL]
    return [
        Failure(check, place_of(check, collapsed), findings, members.of(int(group[row])))
        for check, row in zip(checks, governing, strict=True)
    ]


@dataclass
class Outcome:
    """What the record says of the waivers."""

    waivers: list[Waiver] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: list[InputFile] = field(default_factory=list)


def _identity(rule: str, place: Mapping[str, str]) -> tuple[str, frozenset[tuple[str, str]]]:
    return rule, frozenset(place.items())


def apply_waivers(audit: Audit, file: WaiverFile | None) -> Outcome:
    """Mark as waived, among the audit's checks, the failures that the waivers cover."""
    if not file:
        return Outcome()
    outcome = Outcome(files=[InputFile(file=file.document.name, kind="waivers", sha256=file.sha256)])
    failures = {
        _identity(rule, failure.place): failure
        for rule in {waiver.rule for waiver in file.waivers}
        for failure in failures_of(audit, rule)
    }
    uncovered: dict[int, list[Check]] = {}
    remarks: list[tuple[Check | None, str]] = []
    for number, spec in enumerate(file.waivers):
        failure, where = failures.get(_identity(spec.rule, spec.at)), file.where(number)
        waiver = Waiver(
            rule=spec.rule,
            at=dict(spec.at),
            by=spec.by,
            reason=spec.reason,
            ratio=spec.ratio,
            state="unmatched",
            source=where,
        )
        outcome.waivers.append(waiver)
        named = f"The waiver of {spec.rule}{' at ' if spec.at else ''}{place_text(spec.at)} ({where})"
        if not failure:
            remarks.append(
                (None, f"{named} matches no failure in this check.{_respelt(spec, failures.values())}")
            )
            continue
        check, worse = failure.check, failure.beyond(spec)
        waiver["state"] = "lapsed" if worse else "applied"
        if worse:
            remarks.append((check, f"{named} has lapsed: {worse.rstrip('.')}."))
        if check["status"] == "fail":
            check["waiver"] = number
            if not worse:
                check["status"], uncovered[id(check)] = "waived", failure.hidden(audit)
    audit.checks[:] = [each for check in audit.checks for each in (check, *uncovered.get(id(check), ()))]
    outcome.notes = [text for check, text in remarks if not check or check["status"] == "fail"]
    if file.is_in_a_code_page:
        outcome.notes.append(
            f"{file.document.name} is read as Windows-1252. If a name looks wrong, save it as UTF-8."
        )
    return outcome


def _respelt(spec: WaiverSpec, failures: Iterable[Failure]) -> str:
    """Name a failure that the waiver misses only by letter case or spaces. It may be another, so it is not covered."""

    def loosely(place: Mapping[str, str]) -> dict[str, str]:
        return {folded(key): folded(label) for key, label in place.items()}

    for failure in failures:
        if failure.check["rule"] == spec.rule and loosely(failure.place) == loosely(spec.at):
            return f" Did you mean {', '.join(f'{key}: {label}' for key, label in failure.place.items())}?"
    return ""
