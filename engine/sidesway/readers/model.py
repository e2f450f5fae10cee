"""Read the files of one model into tables of facts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from sidesway.errors import InputError, Problem
from sidesway.facts import FactTable, fault_column
from sidesway.readers import catalog
from sidesway.readers.cases import Case, find_cases
from sidesway.readers.completion import voided
from sidesway.readers.definitions import read_definitions
from sidesway.readers.directions import assign_directions
from sidesway.readers.export import Export
from sidesway.readers.merge import merged
from sidesway.readers.results import (
    case_facts,
    displacements,
    drifts,
    forces,
    levels,
    members,
    modes,
    parameters,
    reactions,
    story_loads,
)
from sidesway.readers.results.supply import Reading, Supply
from sidesway.readers.roles import UnmatchedCaseError, assign_roles
from sidesway.readers.sources import SourceFile
from sidesway.readers.stories import find_stories, stories_of_members
from sidesway.readers.table import UNITS_REMEDY
from sidesway.readers.wording import listed

__all__ = ["SUPPLIES", "Model", "ReadOptions", "SourceFile", "read_model"]

_SUBJECTS = (
    levels,
    drifts,
    displacements,
    story_loads,
    modes,
    reactions,
    forces,
    members,
    case_facts,
    parameters,
)
SUPPLIES: tuple[Supply, ...] = tuple(supply for subject in _SUBJECTS for supply in subject.SUPPLIES)


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about an export.

    `units` serves tables that state none. `roles` maps seismic, wind, gravity or strength to names or globs.
    `wanted` names the facts to read, or None for all. `frame_lines` maps a frame to its joint at each story.
    """

    units: str | None = None
    roles: Mapping[str, Sequence[str]] = field(default_factory=dict)
    wanted: frozenset[str] | None = None
    frame_lines: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Model:
    """`stories` run from the bottom up, without the base. `files` maps each file read to its fingerprint."""

    tables: tuple[FactTable, ...]
    stories: tuple[str, ...]
    files: Mapping[str, str]
    codes: tuple[str, ...]
    assumptions: tuple[str, ...]
    notes: tuple[str, ...]
    is_metric: bool = False


def cases_with_roles(
    reading: Reading, roles: Mapping[str, Sequence[str]], plain: Sequence[FactTable]
) -> dict[str, Case]:
    export = reading.export
    for kind in ("base_reactions", "story_response"):
        export.tables(kind)
    cases = find_cases(export, reading.definitions, plain)
    try:
        assumed = assign_roles(cases, roles, plain)
    except UnmatchedCaseError:
        # The case may have rows only in a table that the scope does not need.
        for name in (name for name, kind in catalog.kinds().items() if kind.by_case):
            export.tables(name)
        cases = find_cases(export, reading.definitions, plain)
        assumed = assign_roles(cases, roles, plain)
    export.assumptions[:0] = assumed
    assign_directions(cases, export, plain)
    return cases


def _unusable(supply: Supply, problem: Problem) -> FactTable:
    cause = f"{problem.where} {problem.cause}. {problem.remedy}"
    cells = {
        name: [cell] for fact in supply.facts for name, cell in ((fact, None), (fault_column(fact), cause))
    }
    return FactTable("", problem.where, "", (), pd.DataFrame(cells))


def read_model(sources: Sequence[SourceFile], options: ReadOptions, plain: Sequence[FactTable] = ()) -> Model:
    """Read files and folders as one model.

    `plain` are the project's own tables. They are not returned, but their cases and stories count.
    """
    return read_export(Export(sources, options.units), options, plain)[0]


def read_export(
    export: Export, options: ReadOptions, plain: Sequence[FactTable] = ()
) -> tuple[Model, dict[str, Case]]:
    reading = Reading(
        export,
        find_stories(export, plain, options.frame_lines),
        read_definitions(export),
        options.frame_lines,
    )
    problems: list[Problem] = []
    groups, refused = {}, {}
    for supply in SUPPLIES:
        if options.wanted is None or not options.wanted.isdisjoint(supply.facts):
            try:
                groups[supply] = merged(supply.read(reading))
            except InputError as error:
                problems += error.problems
                refused[supply] = error.problems[0]
    # Plain ratios can be checked without units. What needs the other tables is then incomplete, and asks.
    has_ratios = any(groups.get(supply) for supply in drifts.SUPPLIES)
    if any(not has_ratios or problem.remedy != UNITS_REMEDY for problem in problems):
        raise InputError(*problems)
    cases = cases_with_roles(reading, options.roles, plain)
    diverged = drifts.diverged_cases(reading, [table for group in groups.values() for table in group])
    if diverged:
        export.notes.append(f"The analysis diverged in {listed(diverged)}, so no result of these is used.")
    if export.in_code_pages and not "".join((*reading.stories.names, *cases)).isascii():
        export.notes.append(
            f"Read as Western European text: {listed(export.in_code_pages)}. If names look wrong, save as UTF-8."
        )
    # Before, so that no combination is summed from them; after, for what completion derives.
    groups = {supply: [voided(table, diverged) for table in group] for supply, group in groups.items()}
    tables = [
        voided(table, diverged)
        for supply, group in groups.items()
        for table in (supply.complete(group, cases, reading) if supply.complete and group else group)
    ]
    stories = reading.stories.names if reading.stories.expected else stories_of_members(export, tables)
    tables += [_unusable(supply, problem) for supply, problem in refused.items()]
    model = Model(
        tables=(*case_facts.case_facts(cases), *tables),
        stories=stories,
        files=export.files,
        codes=parameters.editions(export),
        is_metric=export.is_metric,
        assumptions=tuple(dict.fromkeys(export.assumptions)),
        notes=tuple(dict.fromkeys(export.notes)),
    )
    return model, cases
