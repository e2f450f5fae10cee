"""The verdict and what stands behind it, for a terminal."""

from collections.abc import Iterator, Sequence

from sidesway.printing import count_text, list_text, place_text, ratio_text
from sidesway.record import Check, Claim, RecordData, Signature
from sidesway.reports import summary
from sidesway.reports.trail import TrailReader
from sidesway.reports.wording import (
    basis_text,
    both,
    change_text,
    measure_text,
    page_text,
    rows_text,
    sentence,
    sides_text,
    signature_text,
    titled,
    waiver_text,
    with_others,
)

Line = tuple[str, str]
"""Text and its Rich style."""

_VERDICT_STYLES = {"pass": "bold green", "fail": "bold red", "incomplete": "bold yellow"}
_MOST_FAILURES, _MOST_NOTICES, _MOST_LINES, _MOST_CHANGES = 10, 4, 8, 3
_MOST_PLACES_OF_A_VALUE = 2
_INDENT = " " * 10
_ELSEWHERE = "--html or --json lists all"


def terminal_lines(record: RecordData, signatures: Sequence[Signature] = ()) -> Iterator[Line]:
    mistakes = summary.root_mistakes(record)
    grave = [claim for claim in mistakes if summary.is_grave(claim)]
    yield f"{record['verdict'].upper()}  {record['project']}", _VERDICT_STYLES[record["verdict"]]
    yield f"{', '.join(record['codes']) or 'No code selected'}; {summary.tally(record)}", ""
    if claims := summary.claims_tally(record):
        yield claims, "bold red" if grave else ""
    yield f"In scope: {', '.join(record['scope']) or 'nothing'}", ""
    if record["not_checked"]:
        yield f"Not checked: {', '.join(record['not_checked'])}", ""
    yield from ((gap, "yellow") for gap in summary.gaps_in_scope(record))
    failures, notices = summary.with_status(record, "fail"), summary.with_status(record, "notice")
    yield from _section("Failures", _results(record, failures, _MOST_FAILURES, "red"))
    yield from _section("Unconservative mistakes that change a result", _grave_mistakes(record, grave))
    yield from _section("Incomplete", _needs(record))
    yield from _section("Waivers", _waivers(record))
    lesser = [
        _mistake(record, *each)
        for each in summary.distinct_mistakes(mistakes)
        if not summary.is_grave(each[0])
    ]
    yield from _section("Other root mistakes" if grave else "Root mistakes", _few(lesser, "kind", "yellow"))
    yield from _section("Notices", _results(record, notices, _MOST_NOTICES, "yellow"))
    yield from _section("Doubtful input", _few(record["doubts"], "doubt", "yellow"))
    yield from _section("Closest passes", _closest(record))
    yield from _section("Computed values", _values(record))
    yield from _section("Assumptions", _few(record["assumptions"], "assumption"))
    yield from _section("Notes", _notes(record))
    yield from _section("Sign-off", ((f"  {signature_text(each)}", "") for each in signatures))


def _section(title: str, lines: Iterator[Line]) -> Iterator[Line]:
    if content := list(lines):
        yield from [("", ""), (title, "bold"), *content]


def _few(texts: Sequence[str], noun: str, style: str = "") -> Iterator[Line]:
    shown = texts if len(texts) <= _MOST_LINES + 1 else texts[:_MOST_LINES]
    yield from ((f"  {text}", style) for text in shown)
    if len(shown) < len(texts):
        yield f"  and {count_text(len(texts) - len(shown), f'more {noun}')}; {_ELSEWHERE}", "dim"


def _headline(check: Check) -> str:
    return f"  {ratio_text(check['ratio']):>6}  {titled(check['title'], check['at'])}"


def _results(record: RecordData, checks: list[Check], most: int, style: str) -> Iterator[Line]:
    """Every rule is shown, however many rows another one has."""
    chosen, trail = summary.fair_share(checks, most), TrailReader(record)
    left_out = {check["rule"]: others for check, others in chosen}
    for group in summary.by_rule([check for check, _ in chosen]):
        for number, check in enumerate(group):
            yield _headline(check), style
            if compared := sides_text(check, record["units"], trail.side_names(check)):
                counts = f" ({rows_text(check)})" if rows_text(check) else ""
                yield f"{_INDENT}{compared}{counts}", ""
            if check["message"] and (not number or check["message"] != group[number - 1]["message"]):
                yield _INDENT + check["message"], ""
            if "waiver" in check:
                yield _INDENT + waiver_text(record["waivers"][check["waiver"]]), "yellow"
        if others := left_out[group[0]["rule"]]:
            yield f"{_INDENT}and {count_text(others, 'more place')}; {_ELSEWHERE}", ""
        yield f"{_INDENT}{group[0]['clause']}; {basis_text(group[0])}; rule {group[0]['rule']}", "dim"


def _mistake(record: RecordData, claim: Claim, others: int = 0) -> str:
    claimed, computed = both(claim["claimed"], claim["computed"], record["units"])
    said = ", ".join(filter(None, [page_text(claim["page"]), claim["effect"]]))
    name = with_others(titled(sentence(claim["title"]), claim["at"]), others)
    return f"{name}: claimed {claimed}, computed {computed}" + (f" ({said})" if said else "")


def _grave_mistakes(record: RecordData, claims: list[Claim]) -> Iterator[Line]:
    for claim in claims:
        yield f"  {_mistake(record, claim)}", "red"
        yield from ((_INDENT + change_text(change), "") for change in claim["changes"][:_MOST_CHANGES])
        if more := claim["changes"][_MOST_CHANGES:]:
            yield f"{_INDENT}and {count_text(len(more), 'more check')}; {_ELSEWHERE}", ""


def _waivers(record: RecordData) -> Iterator[Line]:
    """One that has lapsed or matches nothing needs action, so none of those is left out."""
    for waiver in record["waivers"]:
        if waiver["state"] != "applied":
            state = "lapsed" if waiver["state"] == "lapsed" else "matches no failure"
            name = titled(waiver["rule"], waiver["at"])
            yield (
                f"  {name}: the waiver by {waiver['by']} {'has ' * (state == 'lapsed')}{state} ({waiver['source']})",
                "yellow",
            )
    waived = [
        f"{_headline(check)[2:]} fails. {waiver_text(record['waivers'][check['waiver']])}"
        for check in summary.with_status(record, "waived")
    ]
    yield from _few(waived, "waived failure", "magenta")


def _closest(record: RecordData) -> Iterator[Line]:
    """A ratio of 1.000 is a value that equals the one it must, and no near miss."""
    rated = [
        check
        for check in summary.with_status(record, "pass")
        if check["ratio"] and round(check["ratio"], 3) != 1
    ]
    yield from ((_headline(group[0]), "") for group in summary.by_rule(rated)[: _MOST_LINES // 2 + 1])


def _values(record: RecordData) -> Iterator[Line]:
    """A line a topic. Values by story and the like are left to the reports."""
    by_topic: dict[str, list[str]] = {}
    for rows in summary.by_name(record["values"]):
        if len(rows) <= _MOST_PLACES_OF_A_VALUE and not any("story" in row["at"] for row in rows):
            amounts = {place_text(row["at"]): measure_text(row, record["units"]) for row in rows}
            alike = set(amounts.values())
            text = ", ".join(f"{amount} ({place})" if place else amount for place, amount in amounts.items())
            shown = alike.pop() if len(alike) == 1 and len(rows) > 1 else text
            by_topic.setdefault(rows[0]["topic"], []).append(f"{rows[0]['name']} = {shown}")
    yield from ((f"  {list_text(texts, _MOST_LINES, '; ')}", "") for texts in by_topic.values())


def _needs(record: RecordData) -> Iterator[Line]:
    found = summary.needs(record)
    for need in found[:_MOST_FAILURES]:
        yield f"  {need.text}", "yellow"
        yield from ((f"    {line}", "") for line in need.remedy.splitlines())
        if need.blocks:
            yield f"    Needed by {need.blocks}", "dim"
    if more := found[_MOST_FAILURES:]:
        yield f"  and {count_text(len(more), 'more cause')}; --xlsx or --json lists all", ""


def _notes(record: RecordData) -> Iterator[Line]:
    for each in record["overlays"]:
        yield f"  {each['rule']} is {each['action']} by {each['source']}. {each['reason']}".rstrip(), ""
    yield from _few(record["notes"], "note")
    # What feeds an incomplete check counts as unused too.
    is_complete = all(check["status"] != "incomplete" for check in record["checks"])
    for given in record["given"]:
        if is_complete and given["source"].startswith("--") and not given["used"]:
            yield f"  {given['source']} had no effect.", ""
