"""The commands of a review: waive, sign, verify, diff and report."""

import os
import sys
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sidesway.cli.checks import Paths
from sidesway.cli.options import Codes, Overlays, Place, Settings, Units, pairs
from sidesway.cli.output import (
    HtmlFile,
    JunitFile,
    PdfFile,
    ReportUnits,
    XlsxFile,
    deliver,
    refuse_overwriting,
    report_paths,
    say,
    show,
)
from sidesway.errors import InputError, Problem
from sidesway.paths import typed_path, typed_paths
from sidesway.printing import count_text, list_text, ratio_text

if TYPE_CHECKING:
    from sidesway.record import RecordData
    from sidesway.review.verifying import Judged

PASSPHRASE_VARIABLE = "SIDESWAY_PASSPHRASE"
_MOST_OBSTACLES = 10
_OUTCOME_STYLES = {"approved": "green", "rejected": "bold red", "outdated": "dim", "invalid": "red"}

Line = tuple[str, str]
RecordFile = Annotated[Path, typer.Argument(metavar="RECORD", help="A file that `check --json` wrote.")]
InFull = Annotated[bool, typer.Option("--all", help="List every change and every cause.")]


class Decision(StrEnum):
    APPROVED = "approved"
    REJECTED = "rejected"


def waive(
    paths: Paths,
    rule: Annotated[str, typer.Argument(metavar="RULE", help="The id of the check that fails.")],
    by: Annotated[str, typer.Option(metavar="NAME", help="Who accepts the failure.")],
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why it is acceptable.")],
    at: Place = None,
    settings: Settings = None,
    codes: Codes = None,
    rules: Overlays = None,
    scope: Annotated[list[str] | None, typer.Option(metavar="TOPIC", help="As for check.")] = None,
    units: Units = None,
) -> None:
    """Accept one failure, at its present ratio at most, in a file beside the project."""
    from sidesway.project.request import build_request
    from sidesway.review import waiving
    from sidesway.review.differences import named

    topics = [topic.strip() for text in scope or [] for topic in text.split(",")]
    request = build_request(paths, pairs(settings, "--set"), codes or [], rules or [], topics, units)
    granted = waiving.waive(request, rule, pairs(at, "--at"), by, reason)
    waiver = granted.waiver
    say(f"Waived by {waiver.by} in {granted.where}: {named(granted.check['title'], waiver.at)}")
    if waiver.cases:
        rows = count_text(granted.check["failed_rows"], "failing row")
        say(f"It covers {rows}, under {list_text(list(waiver.cases), 8, '; ')}, and no other case.")
    if waiver.ratio is not None:
        say(f"It lapses if the ratio rises above {ratio_text(waiver.ratio)}.")
    if waiver.excess:
        say(f"It lapses if the limit is exceeded by more than {waiver.excess}.")
    if waiver.finding:
        say("It lapses if the finding changes.")
    say("Run the check again to bring its record up to date.")


def _passphrase() -> str:
    if passphrase := os.environ.get(PASSPHRASE_VARIABLE):
        return passphrase
    if sys.stdin and sys.stdin.isatty():
        return str(typer.prompt("Passphrase of the key", hide_input=True, err=True))
    remedy = f"Run this in a terminal, or set {PASSPHRASE_VARIABLE}."
    raise InputError(Problem("the key has a passphrase, and there is no terminal to ask in", "--key", remedy))


def _extent(record: "RecordData") -> Iterator[str]:
    """What a signature of this record does and does not stand for."""
    from sidesway.reports.summary import tally

    yield f"The record's verdict is {record['verdict']}; {tally(record)}."
    if record["not_checked"]:
        yield f"Not checked: {', '.join(record['not_checked'])}."


def sign(
    record: RecordFile,
    key: Annotated[Path, typer.Option("--key", metavar="KEY", help="Your private SSH key.")],
    name: Annotated[str, typer.Option("--name", metavar="NAME", help="As the signers file lists you.")],
    decision: Annotated[Decision, typer.Option(help="Your decision.")],
    role: Annotated[str, typer.Option(metavar="TEXT", help="Such as peer reviewer.")] = "",
) -> None:
    """Sign a record with your SSH key. This is no professional seal. Exits 1 if approval is refused."""
    from sidesway.review import signatures
    from sidesway.review.differences import named
    from sidesway.review.sshsig import key_fingerprint
    from sidesway.review.stored import read_record

    stored = read_record(record)
    try:
        signed = signatures.sign(stored, typed_path(key), name, role, decision.value, _passphrase)
    except signatures.ApprovalRefused as refusal:
        lines = [f"  {check['status']}: {named(check['rule'], check['at'])}" for check in refusal.obstacles]
        say(
            "Not signed: approval is refused while a failure is unwaived or a check in scope is incomplete.",
            list_text(lines, _MOST_OBSTACLES, "\n") or "  nothing was checked",
            "Mend or waive each failure, supply what is missing, and check again. Or sign it as rejected.",
            to_stderr=True,
        )
        raise typer.Exit(1) from None
    say(
        f"{name} {decision.value} {stored.data['project']}, with the key {key_fingerprint(signed.key)}.",
        *_extent(stored.data),
        f"Wrote {signed.path} and its .sig. Keep both beside the record.",
        signatures.NO_SEAL,
    )


def verify(
    record: RecordFile,
    signers: Annotated[
        Path, typer.Option(metavar="FILE", help="Trusted keys, as OpenSSH's allowed_signers.")
    ],
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="The project or exports, to check again and compare."),
    ] = None,
    rules: Overlays = None,
    approved: Annotated[
        bool, typer.Option("--approved", help="Exit 1 also if a signer rejected the record.")
    ] = False,
    in_full: InFull = False,
) -> None:
    """Check a record's signatures, and that the project still gives it. Exits 0 when valid, 1 when not."""
    from sidesway.review.signatures import NO_SEAL
    from sidesway.review.signers import read_signers
    from sidesway.review.stored import UnusableRecord, read_record
    from sidesway.review.verifying import judged_signatures, objections

    trusted = read_signers(typed_path(signers))
    try:
        stored = read_record(record)
    except UnusableRecord as error:
        show([(f"NOT VALID  {record}", "bold red"), (str(error), "")])
        raise typer.Exit(1) from None
    judged = judged_signatures(stored, trusted)
    faults, changes = objections(judged), [("", ""), ("The project was not compared: name it to do so.", "")]
    if paths:
        fault, changes = _checked_again(stored.data, typed_paths(paths), typed_paths(rules or []), in_full)
        faults += [fault] if fault else []
    is_rejected = any(each.outcome == "rejected" for each in judged)
    project = stored.data["project"]
    if faults:
        show([(f"NOT VALID  {project}", "bold red"), (f"{'; '.join(faults).capitalize()}.", "")])
    elif is_rejected:
        show([(f"VALID, REJECTED  {project}", "bold white on red")])
        say("The signatures are true, but a signer rejected this record: it is not approved.")
    else:
        show([(f"VALID, APPROVED  {project}", "bold green")])
    say(*_extent(stored.data))
    show([*_signature_lines(judged), *changes, ("", ""), (NO_SEAL, "dim")])
    if is_rejected:  # Also last, and on standard error, where a pipeline's log shows it.
        advice = "" if approved or faults else " The exit status is 0; --approved makes it 1."
        by = "; ".join(each.who for each in judged if each.outcome == "rejected")
        show([(f"REJECTED by {by}.{advice}", "bold red")], to_stderr=True)
    raise typer.Exit(1 if faults or (approved and is_rejected) else 0)


def _signature_lines(judged: Sequence["Judged"]) -> Iterator[Line]:
    if judged:
        yield from [("", ""), ("Signatures", "bold")]
    for each in judged:
        yield f"  {each.outcome:<8}  {each.who}", _OUTCOME_STYLES[each.outcome]
        yield from ((f"{'':<12}{detail}", "") for detail in each.details)


def _checked_again(
    old: "RecordData", paths: Sequence[Path], rules: Sequence[Path], in_full: bool
) -> tuple[str, list[Line]]:
    """Return what keeps the project from giving this record, if anything does, and the particulars."""
    from sidesway.checking import check_request
    from sidesway.review.comparison import Comparison
    from sidesway.review.differences import differences
    from sidesway.review.repeating import request_again, require_at_hand

    require_at_hand(old["arguments"], paths, rules)
    try:
        new = check_request(request_again(old, paths, rules)).data
    except InputError as error:
        return "the project can no longer be checked", [("", ""), (str(error), "")]
    found = differences(old, new)
    lines = list(Comparison(old, new, found, in_full=in_full).lines())
    if is_other_release := old["sidesway"] != new["sidesway"]:
        lines += [
            ("", ""),
            (f"The record is by Sidesway {old['sidesway']}, and this is {new['sidesway']}.", ""),
        ]
    if found.result_count:
        return f"checked again, the project differs in {count_text(found.result_count, 'result')}", lines
    if found.inputs:
        return "an input or a rule has changed, though no result has", lines
    # Another release may word things differently. The same one gives the same record, or this one was edited.
    parts = [name for name, part in old.items() if part != new.get(name)]
    if parts and not is_other_release:
        return f"checked again, the same inputs give another record (in its {', '.join(parts)})", lines
    return "", [*lines, ("", ""), ("Checked again, the project has the same inputs, rules and results.", "")]


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier record.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The later record.")],
    in_full: InFull = False,
) -> None:
    """Show what changed between two records, and why. Exits 0 when no result changed, 1 when one did."""
    from sidesway.review.comparison import Comparison
    from sidesway.review.differences import differences
    from sidesway.review.stored import read_record

    before, after = read_record(old).data, read_record(new).data
    found = differences(before, after)
    verdicts = " -> ".join(dict.fromkeys((before["verdict"].upper(), after["verdict"].upper())))
    changed = count_text(found.result_count, "result") if found.result_count else "No result"
    show([(f"{verdicts}  {' -> '.join(dict.fromkeys((before['project'], after['project'])))}", "bold")])
    show([(f"{changed} changed.", ""), *Comparison(before, after, found, in_full=in_full).lines()])
    raise typer.Exit(1 if found.result_count else 0)


def report(
    record: RecordFile,
    html: HtmlFile = None,
    pdf: PdfFile = None,
    xlsx: XlsxFile = None,
    junit: JunitFile = None,
    report_units: ReportUnits = None,
) -> None:
    """Draw the reports again from a stored record, with its signatures. Nothing is checked again."""
    from sidesway.record import Record
    from sidesway.review.signatures import for_reports, signature_path, signatures_beside
    from sidesway.review.stored import read_record
    from sidesway.units import UnitError

    stored, found = read_record(record), signatures_beside(record)
    outputs = report_paths(html=html, pdf=pdf, xlsx=xlsx, junit=junit)
    statements = [each.path for each in found]
    inputs = [record.parent / file["file"] for file in stored.data["inputs"] if file["file"].isprintable()]
    refuse_overwriting(outputs, [record, *statements, *map(signature_path, statements), *inputs])
    try:
        deliver(Record(stored.data), outputs, for_reports(found, stored), units=report_units)
    except UnitError as error:  # Units are read only where they are converted.
        remedy = "Write it again with `sidesway check --json`."
        raise InputError(Problem(f"the record is damaged: {error}", str(record), remedy)) from None
    for each in (each for each in found if each.fault):
        say(f"{each.path}: {each.fault}.", to_stderr=True)
