"""The commands that evaluate rules: check, explain and calc."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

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
    unit_system,
)
from sidesway.cli.waiting import showing_progress

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
_TOPICS_OF_FORCES = frozenset(["members", "seismic-steel", "walls"])

Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="A project file, its folder, or export files.")
]


def check(
    paths: Paths,
    settings: Settings = None,
    codes: Codes = None,
    rules: Overlays = None,
    scope: Annotated[
        list[str] | None, typer.Option(metavar="TOPIC", help="A topic under review. Repeatable.")
    ] = None,
    units: Units = None,
    json: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the record; - is standard output.")
    ] = None,
    html: HtmlFile = None,
    pdf: PdfFile = None,
    xlsx: XlsxFile = None,
    junit: JunitFile = None,
    report_units: ReportUnits = None,
) -> None:
    """Check a project or an export. Exits 0 on pass, 1 on fail, 2 on bad input, 3 if incomplete."""
    from sidesway.project.request import build_request
    from sidesway.readers.sources import with_forces_begun

    topics = [topic.strip() for text in scope or [] for topic in text.split(",")]
    request = build_request(paths, pairs(settings, "--set"), codes or [], rules or [], topics, units)
    request = replace(request, shown_units=unit_system(report_units))
    outputs = report_paths(json=json, html=html, pdf=pdf, xlsx=xlsx, junit=junit)
    refuse_overwriting(outputs, request.input_paths)
    with showing_progress():
        if not request.scope or not _TOPICS_OF_FORCES.isdisjoint(request.scope):
            request = replace(request, exports=[with_forces_begun(source) for source in request.exports])
        from sidesway.checking import check_request

        record = check_request(request)
    deliver(record, outputs)
    raise typer.Exit(EXIT_STATUS[record.verdict])


def explain(
    paths: Paths,
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id or a quantity's name.")],
    at: Place = None,
    settings: Settings = None,
    codes: Codes = None,
    rules: Overlays = None,
    scope: Annotated[list[str] | None, typer.Option(hidden=True)] = None,
    units: Units = None,
    depth: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Go down through only this many rules.")
    ] = None,
) -> None:
    """Show how one result was reached, down to its inputs. Without --at, the worst row."""
    from sidesway.explaining import explain
    from sidesway.project.request import build_request

    # --scope changes nothing here; it is accepted so that a `check` command line can be reused.
    request = build_request(paths, pairs(settings, "--set"), codes or [], rules or [], [], units)
    with showing_progress():
        text = explain(request, rule, pairs(at, "--at"), depth)
    say(text)


def calc(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A quantity, such as Ie.")],
    settings: Settings = None,
    codes: Codes = None,
    rules: Overlays = None,
    at: Place = None,
) -> None:
    """Compute one quantity from given values. Exits 3 if they do not suffice."""
    from sidesway.calculating import calculate

    result = calculate(name, codes or [], rules or [], pairs(at, "--at"), pairs(settings, "--set"))
    say(repr(result), "", result.explain())
