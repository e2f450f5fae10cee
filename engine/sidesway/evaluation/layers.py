"""Lay the sources of one quantity over each other, and notice where they disagree."""

from itertools import combinations

import numpy as np

from sidesway.errors import InputError, Problem
from sidesway.evaluation.arithmetic import equal
from sidesway.evaluation.lanes import Lane, choose
from sidesway.evaluation.rows import ABSENT, Rows, join, stretched
from sidesway.evaluation.steps import Layered, Stated, Step
from sidesway.evaluation.supply import Column, Given, Supply, Tier
from sidesway.evaluation.values import Value
from sidesway.language.quantities import Quantity
from sidesway.printing import place_text


def state(sources: list[Given | Column], quantity: Quantity, supply: Supply) -> list[Stated]:
    steps = [Stated(supply.value_of(source, quantity), quantity, source) for source in sources]
    if quantity.is_result:
        # Results are put under one another: a story's drift is not also that of each frame.
        columns = [step for step in steps if isinstance(step.source, Column)]
        keys = frozenset[str]().union(*(step.value.rows.keys for step in columns))
        for step in columns:
            step.value = Value(step.value.rows.widened(keys), step.value.lane, step.value.absent)
    return steps


def overlay(layers: list[Step], quantity: Quantity, supply: Supply) -> Layered:
    """Later layers win, except in rows that they leave unstated."""
    gaps = supply.space.gaps
    # A value given for some places must not make the other places vanish.
    partial = [] if quantity.is_result else [layer.source for layer in layers if isinstance(layer, Stated)]
    rows = join([*(layer.value.rows for layer in layers), *filter(None, map(supply.places_for, partial))])
    only = layers[0].value
    if len(layers) == 1 and rows is only.rows and only.lane.gap is None:
        return Layered(only, quantity, layers, stretched(np.zeros(1, np.intp), rows.size))
    absent = layers[0].value.absent if layers[0].value.absent > 0 else gaps.absent(quantity.name)
    lane, winner = Lane.of_gap(absent), np.full(rows.size, ABSENT)
    for number, layer in enumerate(layers):
        own = layer.value.on(rows)
        speaks = (
            ~gaps.is_absent(own.gaps)
            if isinstance(layer, Stated)
            else rows.find_in(layer.value.rows) != ABSENT
        )
        lane, winner = choose(speaks, own, lane), np.where(speaks, number, winner)
    return Layered(Value(rows, lane.full(rows.size), absent), quantity, layers, winner)


def disagreements(stated: list[Stated], supply: Supply) -> list[str]:
    """Word where an export is overridden by another value. Two tables of equal standing must agree."""
    notes = []
    for lower, upper in combinations(stated, 2):
        are_rivals = (
            isinstance(lower.source, Column)
            and isinstance(upper.source, Column)
            and ((lower.source.tier, lower.source.keys) == (upper.source.tier, upper.source.keys))
        )
        if not are_rivals and not lower.source.tier == Tier.EXPORT < upper.source.tier:
            continue
        rows = join([lower.value.rows, upper.value.rows])
        first, second = (step.value.on(rows).full(rows.size) for step in (lower, upper))
        differing = np.flatnonzero(first.is_known & second.is_known & ~equal(first.data, second.data))
        if not len(differing):
            continue
        (old, old_source), (new, new_source) = (
            _cite(step, rows, differing[0], supply) for step in (lower, upper)
        )
        place = place_text(supply.space.place(rows, differing[0]))
        subject = f"{lower.quantity.name} at {place}" if place else lower.quantity.name
        if are_rivals:
            cause = f"{subject} is {new} here, and {old} in {old_source}"
            raise InputError(Problem(cause, new_source, "Correct or remove one of the two."))
        others = f", as in {len(differing) - 1:,} more places" if len(differing) > 1 else ""
        notes.append(f"{subject} is taken as {new} ({new_source}), where {old_source} has {old}{others}.")
    return notes


def _cite(step: Stated, rows: Rows, row: int, supply: Supply) -> tuple[str, str]:
    own = int(rows.find_in(step.value.rows)[row])
    text = step.quantity.text(supply.space.held(step.value.datum(own), step.quantity.type))
    return text, step.source.where if isinstance(step.source, Given) else step.source.where(own)
