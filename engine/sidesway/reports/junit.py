"""The checks as JUnit XML: a suite for each topic, and a case for each result."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from sidesway.printing import place_text, ratio_text
from sidesway.record import Check, RecordData
from sidesway.reports import summary
from sidesway.reports.trail import TrailReader
from sidesway.reports.wording import (
    basis_text,
    both,
    change_text,
    printable,
    remarks,
    sides_text,
    status_text,
    titled,
)

# What is incomplete is an error, so that no pipeline takes it for a pass.
_OUTCOMES = {"fail": "failure", "incomplete": "error", "waived": "skipped", "not_applicable": "skipped"}


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = SubElement(parent, tag, {name: printable(value) for name, value in attributes.items()})
    element.text = printable(text) or None
    return element


def _add_check(record: RecordData, suite: Element, check: Check, names: tuple[str, str]) -> None:
    found = [f"ratio {ratio_text(check['ratio'])}"] if check["ratio"] is not None else []
    found += filter(None, [sides_text(check, record["units"], names)])
    message = (
        f"{status_text(check['status'])}: {'; '.join([*found, *remarks(record, check)]) or check['title']}"
    )
    about = f"{check['title']}; {check['clause']}; {basis_text(check)}" if check["clause"] else check["title"]
    details = "\n".join([about, message, *(lack["remedy"] for lack in check["missing"] if lack["remedy"])])
    case = _add(suite, "testcase", classname=check["rule"], name=place_text(check["at"]) or check["title"])
    if outcome := _OUTCOMES.get(check["status"]):
        _add(case, outcome, details, message=message)
    elif check["status"] == "notice":
        _add(case, "system-out", details)


def _add_claims(record: RecordData, suite: Element) -> None:
    """Claims do not decide the verdict, so none fails a pipeline."""
    for claim in record["claims"]:
        case = _add(
            suite, "testcase", classname=f"claims.{claim['name']}", name=titled(claim["title"], claim["at"])
        )
        if claim["status"] != "agrees":
            claimed, computed = both(claim["claimed"], claim["computed"], record["units"])
            message = f"{claim['status']}: claimed {claimed}, computed {computed}"
            _add(case, "skipped", "\n".join(map(change_text, claim["changes"])), message=message)


def _count(element: Element) -> None:
    tags = Counter(each.tag for each in element.iter())
    counts = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    element.attrib |= {name: str(tags[tag]) for name, tag in counts.items()}


def junit_report(record: RecordData) -> bytes:
    root = Element("testsuites", name=printable(record["project"]))
    suites: dict[str, Element] = {}

    def suite(name: str) -> Element:
        if name not in suites:
            suites[name] = _add(root, "testsuite", name=name)
        return suites[name]

    trail = TrailReader(record)
    for check in record["checks"]:
        _add_check(record, suite(check["topic"] or "scope"), check, trail.side_names(check))
    if record["verdict"] == "incomplete" and not summary.with_status(record, "incomplete"):
        case = _add(suite("scope"), "testcase", classname="scope", name="Something is checked")
        _add(case, "error", message="incomplete: no check applies")
    if record["claims"]:
        _add_claims(record, suite("claims"))
    facts = {
        "verdict": record["verdict"],
        "codes": ", ".join(record["codes"]),
        "not_checked": ", ".join(record["not_checked"]),
    }
    for each in suites.values():
        each.insert(0, properties := Element("properties"))
        for name, value in facts.items():
            _add(properties, "property", name=name, value=value)
        _count(each)
    _count(root)
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
