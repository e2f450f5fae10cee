"""The first page: all that a reviewer needs to decide."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sidesway.printing import count_text, place_text, ratio_text
from sidesway.record import Check, Claim, RecordData, Signature
from sidesway.reports import summary
from sidesway.reports.appendices import applied_clauses
from sidesway.reports.document import (
    Cell,
    Column,
    Findings,
    Span,
    Table,
    amount,
    badge,
    column,
    notes,
    numbers,
    plain,
)
from sidesway.reports.tables import compared
from sidesway.reports.trail import TrailReader
from sidesway.reports.wording import (
    NO_SEAL,
    VOID,
    basis_text,
    both,
    change_text,
    page_text,
    remarks,
    sentence,
    sides,
    split_place,
    titled,
    waiver_text,
    with_others,
)

_MOST_RESULTS = 10
_MOST_NEEDS = 40
_MOST_CHANGES = 2
_MOST_ASSUMPTIONS = 6


def rule_anchor(rule: str) -> str:
    return f"rule-{rule}"


def reason(record: RecordData) -> str:
    statuses = [check["status"] for check in record["checks"]]
    failed, waived, incomplete = (statuses.count(status) for status in ("fail", "waived", "incomplete"))
    parts = []
    if failed:
        parts.append(f"{count_text(failed, 'check')} {'fails' if failed == 1 else 'fail'}.")
    if incomplete:
        parts.append(f"{count_text(incomplete, 'check')} could not be completed.")
    if not parts:
        parts.append(
            f"Every {'other ' if waived else ''}check in scope is met."
            if record["verdict"] == "pass"
            else "Nothing was checked."
        )
    if waived:
        parts.insert(
            len(parts) if failed or incomplete else 0,
            f"{count_text(waived, 'failure')} {'is' if waived == 1 else 'are'} waived.",
        )
    if mistakes := summary.root_mistakes(record):
        parts.append(f"The design's own figures have {count_text(len(mistakes), 'root mistake')}.")
    return " ".join(parts)


def facts(record: RecordData) -> list[tuple[str, str]]:
    def titles(topics: Sequence[str]) -> str:
        return ", ".join(summary.topic_title(record, topic) for topic in topics)

    applied = [step for _, step in applied_clauses(record)]
    unconfirmed = {step["rule"] for step in applied if step["verification"] == "unconfirmed"}
    rules = count_text(len({step["rule"] for step in applied}), "rule")
    found = {
        "Codes": ", ".join(record["codes"]) or "None selected",
        "In scope": titles(record["scope"]) or "Nothing",
        "Not checked": titles(record["not_checked"]),
        "Within the scope": "; ".join(summary.gaps_in_scope(record)),
        "Claims": summary.claims_tally(record),
        "Unconfirmed": f"{len(unconfirmed)} of the {rules} applied; the index of clauses names them"
        if unconfirmed
        else "",
    }
    return [(label, text) for label, text in found.items() if text]


def findings(record: RecordData, trail: TrailReader) -> Iterator[Findings]:
    def listed(title: str, tone: str, cells: Sequence[Cell], weight: float, count: int = 0) -> Findings:
        table = Table([Column([], 1)], [[cell] for cell in cells])
        return Findings(title, count or len(cells), tone, table, weight)

    failures, notices = summary.with_status(record, "fail"), summary.with_status(record, "notice")
    mistakes, needs = summary.root_mistakes(record), summary.needs(record)
    replaced = [
        [Span(each["rule"], "code"), Span(f" is {each['action']} by {each['source']}. {each['reason']}")]
        for each in sorted(record["overlays"], key=lambda each: each["action"] != "replaced")
    ]
    lists = (
        Findings("Failures", len(failures), "fail", _results(record, trail, failures), 2),
        Findings("Root mistakes in the claims", len(mistakes), "fail", _mistakes(record, mistakes), 1),
        listed("Incomplete", "incomplete", _needs(needs), 0.7, len(needs)),
        listed(
            "Notices",
            "notice",
            [_notice(record, *each) for each in summary.fair_share(notices, 3)],
            0.7,
            len(notices),
        ),
        listed("Waivers", "waived", list(_waivers(record)), 0.7),
        listed("Doubtful input", "notice", [plain(text) for text in record["doubts"]], 0.5),
        listed("Replaced and added rules", "", replaced, 0.5),
        replace(
            listed("Assumptions", "", list(_assumptions(record)), 0.6, len(record["assumptions"])),
            most=_MOST_ASSUMPTIONS,
        ),
    )
    return (each for each in lists if each.count)


def _results(record: RecordData, trail: TrailReader, checks: list[Check]) -> Table:
    rows, told = [], set[str]()
    chosen = summary.fair_share(checks, _MOST_RESULTS)
    side_columns, side_cells = compared(record, trail, [check for check, _ in chosen])
    for (check, others), own_sides in zip(chosen, side_cells, strict=True):
        place = with_others(split_place(record, check)[0], others)
        said = [
            text for text in remarks(record, check) if text != check["message"] or check["rule"] not in told
        ]
        told.add(check["rule"])
        name = [
            Span(check["title"], "strong", rule_anchor(check["rule"])),
            *plain(f"  {place}" if place else ""),
        ]
        basis = "; ".join(
            filter(
                None,
                [
                    check["clause"],
                    check["branch"] * ("member" in check["at"]),
                    basis_text(check),
                    trail.doubt(check),
                ],
            )
        )
        ratio = Span(ratio_text(check["ratio"]) or "fail", "strong", work=check["trail"], tone="fail")
        rows.append(
            [
                [*name, *notes(" ".join(sentence(text).removesuffix(".") + "." for text in (basis, *said)))],
                *own_sides,
                [ratio],
            ]
        )
    return Table([column("", 1), *side_columns, *numbers("Ratio")], rows)


def _mistakes(record: RecordData, claims: list[Claim]) -> Table:
    rows = []
    for claim, others in summary.distinct_mistakes(claims):
        claimed, computed = both(claim["claimed"], claim["computed"], record["units"])
        place = with_others(place_text(claim["at"]), others)
        name = [Span(sentence(claim["title"]), "strong", "claims"), *plain(f"  {place}" if place else "")]
        changes = [change_text(change) for change in claim["changes"]]
        more = len(changes) - _MOST_CHANGES
        said = [
            "; ".join(filter(None, [sentence(page_text(claim["page"])), claim["clause"]])),
            *changes[:_MOST_CHANGES],
            f"It changes {count_text(more, 'more check')}" if more > 0 else "",
        ]
        tone = "fail" if claim["effect"] == "unconservative" else ""
        effect = Span(claim["effect"] or "", "strong" if summary.is_grave(claim) else "", tone=tone)
        rows.append(
            [[*name, *notes(". ".join(filter(None, said)))], amount(claimed), amount(computed), [effect]]
        )
    return Table([column("", 1), *numbers("Claimed", "Computed", "Effect")], rows)


def _needs(needs: list[summary.Need]) -> list[Cell]:
    cells: list[Cell] = [
        [
            Span(sentence(need.text)),
            *notes(*need.remedy.replace("`", "").splitlines(), need.titles and f"Needed for: {need.titles}"),
        ]
        for need in needs[:_MOST_NEEDS]
    ]
    more = len(needs) - _MOST_NEEDS
    return [*cells, plain(f"The workbook lists {count_text(more, 'more cause')}.")] if more > 0 else cells


def _notice(record: RecordData, check: Check, others: int) -> Cell:
    place = with_others(split_place(record, check)[0], others)
    demand, limit = sides(check, record["units"])
    said = sentence(check["message"]) or (f"{demand} against {limit}" if demand and limit else "")
    name = [Span(check["title"], "strong", rule_anchor(check["rule"])), *plain(f"  {place}" if place else "")]
    return [*name, *notes(f"{check['clause']}. {said}")]


def _waivers(record: RecordData) -> Iterator[Cell]:
    titles = {check["rule"]: check["title"] for check in record["checks"]}
    for waiver in sorted(record["waivers"], key=lambda waiver: waiver["state"] == "applied"):
        name = titled(titles.get(waiver["rule"], waiver["rule"]), waiver["at"])
        if waiver["state"] == "applied":
            yield [badge("waived"), Span(f" {name}"), *notes(waiver_text(waiver))]
        else:
            state = "lapsed" if waiver["state"] == "lapsed" else "matches no failure"
            said = (
                waiver_text(waiver)
                if waiver["state"] == "lapsed"
                else f"By {waiver['by']}: {waiver['reason']}"
            )
            yield [Span(state, "mark"), Span(f" {name}"), *notes(f"{said} ({waiver['source']})")]


def _assumptions(record: RecordData) -> Iterator[Cell]:
    """Each starts with the name of a rule or a quantity, which a reader would rather see as its title."""
    titles = {name: each["title"] for name, each in record["quantities"].items()}
    titles |= {step["name"]: step["title"] for step in record["trail"]}
    by_reason: dict[str, list[str]] = {}
    for text in record["assumptions"]:
        subject, _, said = text.partition(": ")
        name, equals, value = subject.partition(" = ")
        if name in titles and said:
            by_reason.setdefault(said, []).append(sentence(titles[name]) + equals + value)
        else:
            by_reason.setdefault(text, [])
    for said, subjects in by_reason.items():
        yield [Span(f"{'; '.join(subjects)}: "), Span(said, "soft")] if subjects else plain(said)


def sign_off(signatures: Sequence[Signature]) -> Table:
    """Without signatures, blank lines for a pen."""
    rows: list[Sequence[Cell]] = []
    for each in signatures:
        decision = Span(each["decision"], "status", tone="pass" if each["decision"] == "approved" else "fail")
        if not each["is_intact"]:
            decision = Span(VOID, "strong", tone="fail")
        rows.append(
            [
                plain(each["name"], "strong"),
                plain(each["role"]),
                [decision],
                plain(each["time"]),
                plain(each["key"], "code"),
            ]
        )
    columns = [column("Name", 3), column("Role", 3), column("Decision", 2), column("Date", 3)]
    if not rows:
        return Table([*columns, column("Signature", 4)], [[[]] * 5] * 2, f"Not signed. {NO_SEAL}")
    return Table(
        [*columns, column("Key", 5)], rows, f"Only sidesway verify can tell whose key this is. {NO_SEAL}"
    )
