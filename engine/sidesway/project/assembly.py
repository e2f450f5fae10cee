"""Gather everything that a request supplies, ready to evaluate."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from sidesway.errors import InputError, Problem, did_you_mean, nearest
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.statements import read_given
from sidesway.evaluation.supply import Given, Supply, Tier
from sidesway.language.library import Library
from sidesway.language.loading import load_library
from sidesway.language.quantities import BadValue
from sidesway.language.vocabulary import Vocabulary
from sidesway.project.catalogues import CATALOGUES
from sidesway.project.claims import Claimed, read_claims, read_tolerance
from sidesway.project.exports import CASE_ROLES, read_exports
from sidesway.project.request import Request, Setting
from sidesway.project.stories import project_order, story_order
from sidesway.project.tables import ProjectTables, read_tables
from sidesway.record import InputFile
from sidesway.units import UnitSystem

_MOST_PROBLEMS = 100


@dataclass(frozen=True)
class Assembly:
    evaluation: Evaluation
    files: list[InputFile]
    assumptions: list[str]
    notes: list[str]
    claims: list[Claimed]
    claim_tolerance: float
    report_units: UnitSystem


def read_givens(vocabulary: Vocabulary, settings: Sequence[Setting]) -> list[Given]:
    givens: list[Given] = []
    problems: list[Problem] = []
    for each in settings:
        try:
            is_misspelt_role = each.target not in vocabulary.quantities and "case" in each.target.lower()
            if is_misspelt_role and (roles := nearest(each.target, CASE_ROLES, 1)):
                raise InputError(
                    Problem(f"unknown name {each.target!r}", each.where, f"Did you mean {roles[0]!r}?")
                )
            givens.append(read_given(vocabulary, each.target, ", ".join(each.texts), each.where, each.tier))
        except InputError as error:
            problems += error.problems
            if len(problems) >= _MOST_PROBLEMS:
                break
    if problems:
        raise InputError(*problems)
    return givens


def select_codes(vocabulary: Vocabulary, where: str, *choices: Sequence[str]) -> list[str]:
    try:
        return vocabulary.select(*choices)
    except BadValue as error:
        raise InputError(Problem(error.cause, where, error.remedy)) from None


def assemble(request: Request, *, also_wanted: Sequence[str] = ()) -> Assembly:
    """`also_wanted` names quantities or checks outside the scope that will be asked for."""
    library, project = load_library(request.overlays), request.project
    vocabulary = library.vocabulary
    own_codes = project.spec.codes if project else []
    select_codes(vocabulary, project.document.where(("codes",)) if project else "", own_codes)
    chosen = select_codes(vocabulary, "--code", own_codes, request.codes)
    _require_topics(vocabulary, request)
    givens = read_givens(vocabulary, [each for each in request.settings if each.target not in CASE_ROLES])
    own = read_tables(project, vocabulary) if project else ProjectTables()
    claims = read_claims(project, library, own.files) if project else []
    wanted = _wanted(library, request.scope, [*also_wanted, *(claim.name for claim in claims)])
    model = read_exports(request, wanted, own.tables)

    order = project_order(own.tables, project.spec.story_order if project else None)
    supply = Supply(vocabulary, story_order(order, model.stories, own.tables))
    supply.catalogues |= CATALOGUES
    for tier, tables in ((Tier.PROJECT, own.tables), (Tier.EXPORT, model.tables)):
        for table in tables:
            supply.add_table(table, tier)
    for given in givens:
        supply.give(given)

    editions, notes = _with_exported_codes(vocabulary, chosen, model.codes)
    if project and project.is_in_a_code_page:
        notes.append(
            f"{project.document.name} is read as Windows-1252. If a name looks wrong, save it as UTF-8."
        )
    files = [InputFile(file=project.document.name, kind="project", sha256=project.sha256)] if project else []
    files += [InputFile(file=name, kind="table", sha256=sha256) for name, sha256 in own.files.items()]
    files += [
        InputFile(file=name, kind="export", sha256=sha256) for name, sha256 in sorted(model.files.items())
    ]
    files += [
        InputFile(file=f.name, kind="overlay" if f.is_overlay else "rules", sha256=f.sha256)
        for f in library.files
    ]
    return Assembly(
        Evaluation(library.under(editions), supply),
        files,
        list(model.assumptions),
        [*notes, *model.notes],
        claims,
        read_tolerance(project) if project else 0.0,
        request.report_units or ("SI" if model.is_metric else "US"),
    )


def _require_topics(vocabulary: Vocabulary, request: Request) -> None:
    for topic in request.scope:
        if topic not in vocabulary.topics:
            project = request.project
            where = (
                project.document.where(("scope",)) if project and topic in project.spec.scope else "--scope"
            )
            raise InputError(
                Problem(f"unknown topic {topic!r}", where, did_you_mean(topic, vocabulary.topics))
            )


def _wanted(library: Library, scope: Sequence[str], others: Sequence[str]) -> frozenset[str]:
    """Name the facts that could matter, so that a sheet holding none of them is never read."""
    topics = set(scope or library.vocabulary.topics)
    names = [
        each.name
        for each in library.definitions
        if not topics.isdisjoint(
            [*filter(each.is_result_of, each.rule.spec.topics), *each.rule.spec.results_for]
        )
    ]
    return frozenset(library.graph.upstream([*names, *others]))


def _with_exported_codes(
    vocabulary: Vocabulary, chosen: list[str], named: Sequence[str]
) -> tuple[list[str], list[str]]:
    """The export's edition of a standard is used where the user chose none."""
    editions, notes = chosen, []
    for code in named:
        with suppress(BadValue):
            merged = vocabulary.select([code], editions)
            if merged != editions:
                notes.append(f"{code} is used because the export names it.")
            elif not set(vocabulary.select([code])) <= set(editions):
                notes.append(f"The export names {code}, and another edition is selected.")
            editions = merged
    return editions, notes
