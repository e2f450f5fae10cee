"""Work one row of a check or a quantity down to its inputs."""

from collections.abc import Mapping

import numpy as np

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.evaluation import disclosures
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import Findings
from sidesway.evaluation.places import rows_at
from sidesway.evaluation.steps import Computed, Step, quantity_of
from sidesway.evaluation.trail import Trail
from sidesway.language.library import Library
from sidesway.language.loading import load_library
from sidesway.printing import count_text
from sidesway.project.assembly import assemble
from sidesway.project.request import Request
from sidesway.record import Term
from sidesway.reports.tree import tree_text
from sidesway.units import UnitSystem


def names_for(library: Library, subject: str) -> list[str]:
    """Return what to evaluate for a check's id, a quantity's name, or the id of the rule that defines one."""
    if subject in library.graph:
        return [subject]
    if names := [name for rule in library.rules if rule.id == subject for name in rule.defined_names]:
        return list(dict.fromkeys(names))
    known = [*library.graph, *(rule.id for rule in library.rules)]
    remedy = did_you_mean(subject, set(known), "`sidesway rules list` lists them.")
    raise InputError(Problem(f"there is no rule or quantity {subject!r}", remedy=remedy))


def explain(request: Request, subject: str, at: Mapping[str, str], depth: int | None = None) -> str:
    names = names_for(load_library(request.overlays), subject)
    assembly = assemble(request, also_wanted=names)
    evaluation = assembly.evaluation
    if not (in_force := [name for name in names if name in evaluation.rulebook.order]):
        remedy = f"`sidesway rules show {subject}` lists its editions; select one with --code."
        raise InputError(Problem(f"{subject} is not in force under the selected codes", remedy=remedy))
    texts = []
    for step in evaluation.run(in_force):
        among = rows_at(evaluation.space, step.value.rows, at, "--at")
        is_check = isinstance(step, Computed) and not step.definition.quantity
        if isinstance(step, Computed) and is_check:
            row = Findings(step).worst(among)
        else:
            row = int(np.argmax(among * (1 + step.value.lane.is_known)))
        texts.append(worked_text(evaluation, step, row, assembly.report_units, depth))
        among &= step.value.lane.gaps >= 0
        if among.sum() > 1:
            keys = ", ".join(key for key in evaluation.space.place(step.value.rows, row) if key not in at)
            which = "worst" if is_check else "first"
            texts.append(
                f"This is the {which} of {count_text(int(among.sum()), 'row')}. Choose another with --at ({keys})."
            )
    return "\n\n".join(texts)


def worked_text(evaluation: Evaluation, step: Step, row: int, system: UnitSystem, depth: int | None) -> str:
    evaluation.trace(rows=[(step, row)])
    trail = Trail(evaluation, system)
    origin = trail.work(step, row)
    root = Term(symbol="", name="", value=None, unit="", origin=origin)
    if not isinstance(step, Computed) or step.definition.quantity:
        quantity = quantity_of(step)
        held = (
            None
            if step.value.gap_at(row)
            else evaluation.space.held(step.value.lane.data[row], quantity.type)
        )
        root = Term(
            symbol=quantity.symbol,
            name=quantity.name,
            value=quantity.shown(held),
            unit=quantity.unit.text,
            origin=origin,
        )
    warnings = [
        *(f"Assumed: {t}" for t in disclosures.assumptions(evaluation)),
        *(f"Doubtful: {t}" for t in disclosures.doubts(evaluation)),
    ]
    return "\n".join(
        [tree_text(root, trail.finished(), system, depth), *([""] if warnings else []), *warnings]
    )
