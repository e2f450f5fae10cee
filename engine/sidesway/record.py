"""The record of a check: the one thing that reports, signatures and comparisons read.

It holds no clock time, host name or absolute path, so the same input gives the same bytes. Its JSON Schema
is generated from these types.
"""

import json
from collections.abc import Container, Iterable
from typing import TYPE_CHECKING, Literal, NotRequired

from typing_extensions import TypedDict

if TYPE_CHECKING:
    import pandas as pd

FORMAT = 1
SCOPE_RULE = "scope"
"""Stands for a rule in the entry that says why a whole topic is incomplete."""

Status = Literal["pass", "fail", "waived", "notice", "incomplete", "not_applicable"]
Verdict = Literal["pass", "fail", "incomplete"]


class Measure(TypedDict):
    value: float | str | bool | None
    unit: str


class Link(TypedDict):
    """A worked row of the trail: `trail[step].rows[row]`."""

    step: int
    row: int


class Lack(TypedDict):
    """Why something is incomplete, and what to supply."""

    cause: str
    remedy: str
    name: NotRequired[str]


class Origin(TypedDict):
    kind: Literal["step", "table", "given", "assumed", "catalogue", "terms", "missing", "omitted"]
    link: NotRequired[Link]
    file: NotRequired[str]
    sheet: NotRequired[str]
    row: NotRequired[int]
    text: NotRequired[str]
    """Where it was given, why it is assumed, which catalogue, or why it is missing."""
    terms: NotRequired[list["Term"]]
    """The values behind a sum, an extreme, or a value from another row."""


class Term(TypedDict):
    """A value that a formula read."""

    symbol: str
    name: str
    value: float | str | bool | None
    unit: str
    origin: Origin
    at: NotRequired[dict[str, str]]
    is_bare: NotRequired[bool]
    """An empirical formula takes the plain number in this very unit, so it is never converted."""


class WorkedRow(TypedDict):
    at: dict[str, str]
    branch: int | None
    """Its place in the step's `branches`; null if none was reached."""
    because: str
    """The condition of that branch, with the numbers substituted."""
    formula: str
    substituted: str
    inputs: list[Term]
    result: Measure
    status: Status | Literal["computed"]
    reason: NotRequired[str]
    remark: NotRequired[str]
    """Which bound governs, or between which entries of a table the value lies."""
    ratio: NotRequired[float | None]


class TrailBranch(TypedDict):
    label: str
    when: str
    formula: str
    """For a check, its criterion."""
    clause: str
    rows: int


class TrailStep(TypedDict):
    """One rule as applied. Steps come after those that they read."""

    rule: str
    kind: Literal["quantity", "check"]
    name: str
    symbol: str
    title: str
    clause: str
    basis: Literal["code", "criterion"]
    verification: str
    source: str
    note: str
    applies: str
    branches: list[TrailBranch]
    rows: list[WorkedRow]


class Check(TypedDict):
    rule: str
    title: str
    topic: str
    clause: str
    basis: Literal["code", "criterion"]
    status: Status
    at: dict[str, str]
    demand: Measure | None
    limit: Measure | None
    ratio: float | None
    branch: str
    """The label of the rule's case that was taken, if it has one."""
    message: str
    missing: list[Lack]
    rows: int
    """How many rows this one governs, itself included."""
    failed_rows: int
    trail: Link | None
    waiver: NotRequired[int]
    """The place in `waivers` of the one that covers it, or that has lapsed."""


class Reported(TypedDict):
    """A computed value that is a result in its own right, such as a base shear."""

    name: str
    title: str
    topic: str
    at: dict[str, str]
    value: float | str | bool | None
    unit: str
    origin: Origin


class StatusChange(TypedDict):
    """A check whose status would be another if a claim were true."""

    rule: str
    title: str
    at: dict[str, str]
    status: Status
    ratio: float | None
    status_as_claimed: Status
    ratio_as_claimed: float | None


class Claim(TypedDict):
    """What the design under review says of a quantity, or of a check's ratio or status."""

    name: str
    title: str
    at: dict[str, str]
    status: Literal["agrees", "differs", "carried"]
    """One that `differs` is a root mistake. One that is `carried` follows correctly from earlier ones."""
    claimed: Measure
    computed: Measure
    page: str
    source: str
    clause: str
    origin: Origin
    follows_from: list[int]
    """The places in `claims` of the root mistakes that it carries."""
    effect: Literal["conservative", "unconservative", "unknown"] | None
    """Of a root mistake only, as are `changes`."""
    changes: list[StatusChange]


class UncheckedClaim(TypedDict):
    name: str
    at: dict[str, str]
    claimed: Measure
    page: str
    source: str
    reason: str


class Waiver(TypedDict):
    rule: str
    at: dict[str, str]
    by: str
    reason: str
    ratio: float | None
    """The most that was accepted."""
    state: Literal["applied", "lapsed", "unmatched"]
    source: str


class Signature(TypedDict):
    """As a report shows it. Signatures are kept beside the record, never in it."""

    name: str
    role: str
    decision: Literal["approved", "rejected"]
    time: str
    key: str
    """The key's fingerprint."""
    is_intact: bool
    """Whether it is a true signature of this record by that key. Whose key it is, only `verify` can tell."""


class Skipped(TypedDict):
    rule: str
    reason: str
    rows: int
    examples: list[dict[str, str]]


class Described(TypedDict):
    title: str
    symbol: str


class InputFile(TypedDict):
    file: str
    kind: Literal["project", "waivers", "table", "export", "rules", "overlay"]
    sha256: str


class GivenValue(TypedDict):
    name: str
    at: dict[str, str]
    value: float | str | bool | None
    unit: str
    source: str
    used: bool
    instead_of: str
    """The rule that would otherwise have computed it."""


class OverlayRule(TypedDict):
    rule: str
    action: Literal["added", "replaced"]
    source: str
    reason: str


class Arguments(TypedDict):
    """What was asked on top of the project file, so that `verify` can ask it again."""

    values: dict[str, list[str]]
    codes: list[str]
    scope: list[str]
    units: str | None
    rules: list[str]
    """By name alone, since a path would tie the record to one machine."""


class RecordData(TypedDict):
    format: int
    sidesway: str
    project: str
    verdict: Verdict
    codes: list[str]
    units: Literal["US", "SI"]
    """The system that reports show. The record's own numbers carry their units."""
    scope: list[str]
    not_checked: list[str]
    stories: list[str]
    """From the bottom up."""
    topics: dict[str, str]
    quantities: dict[str, Described]
    arguments: Arguments
    worst_of: dict[str, list[str]]
    """By rule, the keys over which each listed row governs. They are in its `at`, but no part of its place."""
    checks: list[Check]
    values: list[Reported]
    claims: list[Claim]
    unchecked_claims: list[UncheckedClaim]
    waivers: list[Waiver]
    assumptions: list[str]
    doubts: list[str]
    """Inputs that were used although they look wrong."""
    notes: list[str]
    given: list[GivenValue]
    not_applicable: list[Skipped]
    overlays: list[OverlayRule]
    inputs: list[InputFile]
    trail: list[TrailStep]


def place_of(check: Check, worst_of: Container[str]) -> dict[str, str]:
    """Where a check is, whichever of its rows governs: a member, say, without the case and the station."""
    return {key: label for key, label in check["at"].items() if key not in worst_of}


def verdict_of(checks: Iterable[Check]) -> Verdict:
    # A notice that compares no numbers is advice, and does not show that anything was checked.
    judged = (check for check in checks if check["status"] != "notice" or check["demand"])
    statuses = {check["status"] for check in judged} - {"not_applicable"}
    if "fail" in statuses:
        return "fail"
    return "incomplete" if "incomplete" in statuses or not statuses else "pass"


class Record:
    """The result of `sidesway.check`."""

    def __init__(self, data: RecordData) -> None:
        self.data = data

    @property
    def verdict(self) -> Verdict:
        return self.data["verdict"]

    @property
    def checks(self) -> "pd.DataFrame":
        """One row a check, with a column for each key of its place."""
        import pandas as pd

        checks = self.data["checks"]
        keys = dict.fromkeys(key for check in checks for key in check["at"])
        head = ["rule", "topic", "clause", "basis", "status"]
        tail = ["demand", "limit", "unit", "ratio", "message", "rows", "failed_rows", "at"]
        frame = pd.DataFrame([_flattened(check) for check in checks], columns=[*head, *keys, *tail])
        return frame.astype({"demand": float, "limit": float, "ratio": float})

    def to_json(self) -> str:
        """One line for each entry of a list, so that two records compare well in git."""
        lines = []
        for name, part in self.data.items():
            is_table = isinstance(part, list) and part and isinstance(part[0], dict)
            entries = ",\n  ".join(map(_compact, part)) if isinstance(part, list) and is_table else ""
            lines.append(f' "{name}": ' + (f"[\n  {entries}\n ]" if entries else _compact(part)))
        return "{\n" + ",\n".join(lines) + "\n}\n"

    def __repr__(self) -> str:
        return f"<Record: {self.verdict}, {len(self.data['checks'])} checks>"


_compact = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def _flattened(check: Check) -> dict[str, object]:
    demand, limit = check["demand"], check["limit"]
    sides = {
        "demand": demand and demand["value"],
        "limit": limit and limit["value"],
        "unit": demand and demand["unit"],
    }
    return {**check, **check["at"], **sides}
