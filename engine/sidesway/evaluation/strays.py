"""Find mistyped labels in a project's own tables, by which a value would miss the thing that it was meant for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from sidesway.errors import InputError, Problem, did_you_mean, nearest
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import FAIL, INCOMPLETE, Findings
from sidesway.evaluation.rows import ABSENT, Mask, Rows
from sidesway.evaluation.steps import Computed, Stated
from sidesway.evaluation.supply import Column, Tier
from sidesway.evaluation.values import Space
from sidesway.facts import FactTable
from sidesway.printing import count_text, list_text

_MOST_TWINS = 5
"""For one key. A firm that names its beams `B1` and `b1` on purpose needs no line for each."""


@dataclass(eq=False)
class _Table:
    facts: FactTable
    rows: Rows
    is_exported: bool
    real: Mask
    """The rows that are known to name something: exported ones, analysis results, and those that were read."""
    wanted: Mask
    """The rows that state a quantity which the scope asked for."""
    has_other_uses: Mask
    """The rows that state a quantity which only other topics read."""


def question_labels(evaluation: Evaluation, scope: Sequence[str]) -> list[str]:
    """Return the doubts, and refuse a label that the export shows to be wrong. It traces the evaluation anew."""
    tables, space = list(_tables(evaluation)), evaluation.space
    suspects = [table for table in tables if _is_suspect(table, tables, space)]
    if suspects:
        _mark_uses(evaluation, scope, suspects)
    doubts, problems = list(_twins([table for table in tables if not table.is_exported], space)), []
    for table in suspects:
        for problem, is_certain in _unused_rows(table, tables, space):
            if is_certain:
                problems.append(problem)
            else:
                doubts.append(f"{problem.where}: {problem.cause}. {problem.remedy}")
    if problems:
        raise InputError(*problems)
    return doubts


def _tables(evaluation: Evaluation) -> Iterator[_Table]:
    quantities = evaluation.rulebook.vocabulary.quantities
    for facts, rows, tier in evaluation.supply.tables:
        is_exported = tier == Tier.EXPORT
        is_real = is_exported or any(quantities[name].is_result for name in facts.facts)
        masks = (np.broadcast_to(each, rows.size) for each in (is_real, False, False))
        yield _Table(facts, rows, is_exported, *masks)


def _subjects(table: _Table, space: Space) -> list[frozenset[str]]:
    """What a row can name wrongly: a member, say, or its whole place. Frames are left out, as few may have results."""
    keys = space.vocabulary.keys
    things = [frozenset([key]) for key in table.facts.keys if keys[key].numerous]
    place = frozenset(key for key in table.facts.keys if not keys[key].everywhere and not keys[key].within)
    return [*things, place] if things and len(place) > 1 else things


def _is_suspect(table: _Table, tables: Sequence[_Table], space: Space) -> bool:
    """Tracing goes through every row of forces, so it is spared where the analysis names all that a table does."""
    return not table.real.all() and any(
        _lacking(table, _known(tables, keys)).any() for keys in _subjects(table, space)
    )


def _known(tables: Sequence[_Table], keys: frozenset[str]) -> list[Rows]:
    holders = (each for each in tables if keys <= each.rows.keys and each.real.any())
    return [
        (each.rows if each.real.all() else each.rows.take(each.real)).grouped(keys)[0] for each in holders
    ]


def _lacking(table: _Table, known: Sequence[Rows]) -> Mask:
    lacking = np.ones(table.rows.size, bool)
    for places in known:
        lacking &= table.rows.find_in(places) == ABSENT
    return lacking


def _mark_uses(evaluation: Evaluation, scope: Sequence[str], tables: Sequence[_Table]) -> None:
    rulebook = evaluation.rulebook
    names = [each.name for each in rulebook.results_of(scope)]
    results = evaluation.run(names, "Checking")
    # A guard looks at every row that it is given, which shows nothing unless it objects.
    guards = [step for step in results if isinstance(step, Computed) and step.definition.rule.spec.quiet]
    objections = [(step, np.isin(Findings(step).status, (FAIL, INCOMPLETE))) for step in guards]
    evaluation.trace(
        set(results).difference(guards), [(step, rows) for step, rows in objections if rows.any()]
    )
    in_scope, by_facts = set(rulebook.graph.upstream(names)), {table.facts: table for table in tables}
    for step in evaluation.steps:
        if not isinstance(step, Stated) or not isinstance(step.source, Column):
            continue
        if table := by_facts.get(step.source.table):
            table.real = table.real | (False if step.needed is None else step.needed)
            table.wanted = table.wanted | (step.is_stated & (step.quantity.name in in_scope))
    for table in tables:
        others = [name for name in table.facts.facts if name not in in_scope]
        table.has_other_uses = table.facts.data[others].notna().any(axis=1).to_numpy(bool)


def _unused_rows(table: _Table, tables: Sequence[_Table], space: Space) -> Iterator[tuple[Problem, bool]]:
    """Yield each kind of row that names nothing, and whether that is certain."""
    unread = table.wanted & ~table.real
    for keys in _subjects(table, space) if unread.any() else ():
        known = _known(tables, keys)
        strays = unread & _lacking(table, known) & bool(known)
        unread &= ~strays
        is_exported = any(each.is_exported and keys <= each.rows.keys for each in tables)
        if (certain := strays & ~table.has_other_uses & is_exported).any():
            yield _problem(table, certain, keys, known, space), True
        elif strays.any():
            yield _problem(table, strays, keys, known, space), False


def _problem(
    table: _Table, strays: Mask, keys: frozenset[str], known: Sequence[Rows], space: Space
) -> Problem:
    row, more = int(strays.argmax()), int(strays.sum()) - 1
    place = {key: label for key, label in space.place(table.rows, row).items() if key in keys}
    named = " with ".join(f"the {key} {label!r}" for key, label in place.items())
    others = f" (and {count_text(more, 'more row')})" if more else ""
    remedy = "Correct the row or remove it. What the analysis lacks needs a project of its own."
    if len(place) == 1:
        ((key, label),) = place.items()
        labels = {space.labels[key].texts[code] for places in known for code in places.codes[key].tolist()}
        if close := nearest(label, labels):
            remedy = f"{did_you_mean(label, close)} {remedy}"
    return Problem(
        f"no result is for {named}, so this row goes unused{others}", table.facts.where(row), remedy
    )


def _twins(own: Sequence[_Table], space: Space) -> Iterator[str]:
    """`b1` may well be another beam than `B1`, so the two are kept apart and questioned."""
    for key in dict.fromkeys(key for table in own for key in table.facts.keys):
        labels, alike = space.labels[key], dict[str, list[str]]()
        for label in labels.texts[1:]:
            alike.setdefault("".join(label.casefold().split()), []).append(label)
        groups = (each for each in alike.values() if len(each) > 1)
        sources = ({label: _first_use(own, key, labels.codes[label]) for label in each} for each in groups)
        for twins in islice((each for each in sources if any(each.values())), _MOST_TWINS):
            cited = [f"{label!r} ({source or 'the export'})" for label, source in twins.items()]
            yield (
                f"The {key} names {list_text(cited, separator=' and ')} differ only in letter case or spaces, "
                "and are taken as different. If they are one, spell them alike."
            )


def _first_use(tables: Sequence[_Table], key: str, code: int) -> str:
    for table in tables:
        if key in table.rows.keys and (rows := table.rows.codes[key] == code).any():
            return table.facts.where(int(rows.argmax()))
    return ""
