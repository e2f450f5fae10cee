"""The inspect command."""

import json as json_module
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from sidesway.cli.options import Settings, Units, pairs
from sidesway.cli.output import STANDARD_OUTPUT, pipe_out, refuse_overwriting, say, show
from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.files import write_atomically
from sidesway.paths import typed_paths
from sidesway.printing import count_text, list_text

if TYPE_CHECKING:
    from sidesway.project.survey import TopicSurvey
    from sidesway.readers.inventory import Entry, Inventory

Exports = Annotated[
    list[Path], typer.Argument(metavar="EXPORT...", help="Exported files, or a folder of them.")
]
Line = tuple[str, str]
_MOST_CASES = 30
_WIDEST_NAME = 70


def inventory_of(exports: Sequence[Path], units: str | None, settings: Mapping[str, str]) -> "Inventory":
    from sidesway.project.exports import CASE_ROLES
    from sidesway.project.request import name_files
    from sidesway.readers.inventory import take_inventory
    from sidesway.readers.model import ReadOptions

    if others := [name for name in settings if name not in CASE_ROLES]:
        remedy = did_you_mean(others[0], CASE_ROLES)
        raise InputError(Problem(f"{others[0]!r} is not a list of cases", "--set", remedy))
    roles = {CASE_ROLES[name]: [text] for name, text in settings.items()}
    return take_inventory(name_files(typed_paths(exports)), ReadOptions(units, roles))


def _as_json(inventory: "Inventory", topics: Sequence["TopicSurvey"]) -> dict[str, Any]:
    return {
        "program": inventory.program,
        "version": inventory.version,
        "codes": inventory.model.codes,
        "tables": [asdict(table) for table in inventory.tables],
        "needs_units": inventory.needs_units,
        "stories": inventory.model.stories,
        "cases": [
            {"name": c.name, "role": c.kind, "basis": c.basis, "type": c.analysis, "direction": c.direction,
             "results": c.results, "steps": c.steps}
            for c in inventory.cases
        ],
        "topics": [
            {"topic": t.id, "has_results": t.has_results, "within_reach": t.within_reach,
             "values_needed": [q.name for q in t.values], "tables_needed": t.tables, "faults": t.faults, "how": t.how}
            for t in topics
        ],
        "assumptions": inventory.model.assumptions,
        "notes": inventory.model.notes,
        "problems": [str(problem) for problem in inventory.problems],
    }  # fmt: skip


def _table_line(label: str, width: int, table: "Entry") -> Line:
    use = "" if table.used else "not used"
    line = f"  {label:<{width}} {table.rows:>9,} {'row ' if table.rows == 1 else 'rows'}  {use:<8}  "
    return (line + ", ".join(table.units)).rstrip(), "" if table.used else "dim"


def _file_and_table(table: "Entry", folder: str) -> str:
    """A file that is named after its table needs no second name."""
    file = table.file.removeprefix(folder)
    in_file, in_table = (re.sub(r"[\W_]", "", text.casefold()) for text in (file, table.name))
    return file if in_table in in_file else f"{file}: {table.name}"


def _tables(inventory: "Inventory") -> Iterator[Line]:
    tables = sorted(inventory.tables, key=lambda table: not table.used)
    by_file = {file: [table for table in tables if table.file == file] for file in inventory.model.files}
    alone = [table for table in tables if len(by_file.get(table.file, ())) == 1]
    groups = []
    if len(alone) > 1:
        folders = {"".join(own.file.rpartition("/")[:2]) for own in alone}
        folder = folders.pop() if len(folders) == 1 else ""
        heading = f"{len(alone)} files of one table each" + (f", in {folder}" if folder else "")
        groups.append((heading, [(_file_and_table(own, folder), own) for own in alone]))
        by_file = {file: own for file, own in by_file.items() if len(own) != 1}
    groups += [
        (f"{file}: {count_text(len(own), 'table')}", [(table.name, table) for table in own])
        for file, own in by_file.items()
    ]
    for heading, labelled in groups:
        width = min(_WIDEST_NAME, max((len(label) for label, _ in labelled), default=0))
        yield from (("", ""), (heading, "bold"))
        yield from (_table_line(label, width, table) for label, table in labelled)


def _cases(inventory: "Inventory") -> Iterator[Line]:
    groups: dict[tuple[str, str], list[str]] = {}
    has_any_results = any(case.steps for case in inventory.cases)
    for case in inventory.cases:
        details = [
            case.direction if case.kind in ("seismic", "wind") else "",
            case.results if case.results != "signed" else f"{len(case.steps)} steps" * (len(case.steps) > 1),
        ]
        detail = ", ".join(filter(None, details))
        lacks_results = has_any_results and not case.steps and case.kind != "modal"
        label = ("no role yet",) if case.kind == "unassigned" else (case.kind, case.basis)
        heading = ", ".join(filter(None, (*label, "no results exported" * lacks_results)))
        groups.setdefault((case.kind, heading), []).append(f"{case.name} ({detail})" if detail else case.name)
    if groups:
        yield from (("", ""), ("Cases", "bold"))
    for (kind, heading), names in sorted(groups.items(), key=lambda group: group[0][0] == "unassigned"):
        yield f"  {heading}: {list_text(names, _MOST_CASES, '; ')}", "yellow" if kind == "unassigned" else ""


def _topics(topics: Sequence["TopicSurvey"]) -> Iterator[Line]:
    from sidesway.project.survey import needs_text

    width = max(len(topic.id) for topic in topics)
    yield from (("", ""), ("Can be checked", "bold"))
    for topic in (topic for topic in topics if topic.is_possible):
        yield f"  {topic.id:<{width}}  {needs_text(topic)}".rstrip(), "green"
        if topic.faults:
            more = f" (and {len(topic.faults) - 1} more)" if len(topic.faults) > 1 else ""
            yield f"  {'':<{width}}  incomplete: {topic.faults[0]}{more}", "yellow"
    if not any(topic.is_possible for topic in topics):
        yield "  nothing yet", ""
    if others := [topic for topic in topics if not topic.is_possible]:
        yield from (("", ""), ("Cannot be checked yet", "bold"))
        yield from ((f"  {t.id:<{width}}  {t.how[:1].upper()}{t.how[1:]}", "") for t in others)


def _lines(inventory: "Inventory", topics: Sequence["TopicSurvey"]) -> Iterator[Line]:
    from sidesway.readers.table import UNITS_REMEDY

    model = inventory.model
    yield "; ".join([f"{inventory.program} {inventory.version}".strip(), *model.codes]), "bold"
    yield from _tables(inventory)
    if model.stories:
        yield from (("", ""), (f"Stories, from the bottom: {list_text(model.stories, 60)}", ""))
    yield from _cases(inventory)
    if inventory.problems:
        yield from (("", ""), ("To mend before a check", "bold red"))
        yield from ((f"  {line}", "") for problem in inventory.problems for line in str(problem).splitlines())
    else:
        yield from _topics(topics)
    remarks = [f"Some tables state no units. {UNITS_REMEDY}"] if inventory.needs_units else []
    if remarks := [*remarks, *model.assumptions, *model.notes]:
        yield from (("", ""), ("Notes", "bold"))
        yield from ((f"  {remark}", "") for remark in remarks)


def inspect(
    exports: Exports,
    settings: Settings = None,
    units: Units = None,
    json: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write it as JSON; - is standard output.")
    ] = None,
) -> None:
    """List the tables and cases of an export, and the checks that they allow."""
    from sidesway.project.survey import survey_topics

    inventory = inventory_of(exports, units, pairs(settings, "--set"))
    refuse_overwriting({"json": json} if json else {}, inventory.paths)
    topics = survey_topics(inventory)
    content = json_module.dumps(_as_json(inventory, topics), indent=2).encode() + b"\n"
    if json == STANDARD_OUTPUT:
        pipe_out(content)
        return
    show(_lines(inventory, topics))
    if json:
        write_atomically(json, content)
        say("", f"Wrote {json}")
