"""Compute one quantity from given values, without a project."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from sidesway.checking import PathName, paths_of, texts_of
from sidesway.errors import IncompleteError, InputError, Problem
from sidesway.evaluation.arithmetic import equal
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.lacks import lacks
from sidesway.evaluation.places import rows_at
from sidesway.evaluation.steps import Step, quantity_of
from sidesway.evaluation.supply import Supply
from sidesway.explaining import names_for, worked_text
from sidesway.language.loading import load_library
from sidesway.language.quantities import Held
from sidesway.printing import value_text
from sidesway.project.assembly import read_givens, select_codes
from sidesway.project.catalogues import CATALOGUES
from sidesway.project.request import command_settings, overlay_sources
from sidesway.units import UnitError, parse_unit


class Calculation:
    """The result of `sidesway.calc`. `value` is a number in `unit`, a category, or yes/no."""

    def __init__(self, evaluation: Evaluation, step: Step, row: int) -> None:
        self._evaluation, self._step, self._row = evaluation, step, row
        self._quantity = quantity_of(step)
        self._held = evaluation.space.held(step.value.lane.data[row], self._quantity.type)
        self.name: str = self._quantity.name
        self.unit: str = self._quantity.unit.text
        self.value: Held = self.to(self.unit) if isinstance(self._held, float) else self._held

    def to(self, unit: str) -> float:
        """Return the number in another unit of the same kind."""
        try:
            wanted = parse_unit(unit)
        except UnitError as error:
            raise InputError(Problem(str(error))) from None
        if not isinstance(self._held, float) or wanted.dimension != self._quantity.unit.dimension:
            kind = self._quantity.unit.dimension if isinstance(self._held, float) else "not a number"
            raise InputError(Problem(f"{self.name} is {kind}, and cannot be given in {unit!r}"))
        return float(f"{self._held / wanted.scale:.15g}")

    def explain(self, depth: int | None = None) -> str:
        """Return the calculation as a tree, from the result down to the inputs, or through `depth` rules."""
        return worked_text(self._evaluation, self._step, self._row, "US", depth)

    def __repr__(self) -> str:
        return f"{self.name} = {value_text(self.value, self.unit)}"


def calc(
    name: str,
    /,
    *,
    codes: str | Iterable[str] = (),
    rules: PathName | Iterable[PathName] = (),
    at: Mapping[str, str] | None = None,
    **values: object,
) -> Calculation:
    """Compute a quantity from the values given as keywords. `at` chooses a row, such as a direction.

    Raises `IncompleteError` if an input is lacking or the quantity does not apply, and `InputError` for any
    other fault in the input.
    """
    return calculate(name, texts_of(codes), paths_of(rules), at or {}, values)


def calculate(
    name: str, codes: list[str], rules: list[Path], at: Mapping[str, str], values: Mapping[str, object]
) -> Calculation:
    library = load_library(overlay_sources(rules))
    vocabulary = library.vocabulary
    names = names_for(library, name)
    if len(names) > 1 or names[0] not in vocabulary.quantities:
        remedy = (
            f"Ask for one of: {', '.join(names)}." if len(names) > 1 else "Run it with `check` or `explain`."
        )
        raise InputError(Problem(f"{name} is not one quantity", remedy=remedy))
    supply = Supply(vocabulary)
    supply.catalogues |= CATALOGUES
    for given in read_givens(vocabulary, command_settings(values)):
        supply.give(given)
    evaluation = Evaluation(library.under(select_codes(vocabulary, "--code", codes)), supply)
    (step,) = evaluation.run(names)
    rows = np.flatnonzero(rows_at(evaluation.space, step.value.rows, at, "--at"))
    gaps = evaluation.space.gaps
    applying = [row for row in rows.tolist() if step.value.gap_at(row) >= 0] or [int(rows[0])]
    if gap := gaps.merged(map(step.value.gap_at, applying)):
        where = f"{names[0]} {'cannot be computed' if gap > 0 else 'does not apply'}"
        raise IncompleteError(
            *(Problem(lack["cause"], where, lack["remedy"]) for lack in lacks(gap, gaps, evaluation.rulebook))
        )
    if not equal(step.value.lane.data[applying], step.value.lane.data[applying[:1]]).all():
        place = " ".join(
            f"--at {key}={label}"
            for key, label in evaluation.space.place(step.value.rows, applying[0]).items()
        )
        raise InputError(Problem(f"{names[0]} has more than one value", remedy=f"Choose one, as in {place}."))
    return Calculation(evaluation, step, applying[0])
