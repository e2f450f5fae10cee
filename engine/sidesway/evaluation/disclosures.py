"""What a result rests on besides the rules: assumptions, given values, and inputs that look wrong."""

from collections.abc import Iterable

import numpy as np

from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.steps import Assumed, Computed, Stated, Step, quantity_of
from sidesway.evaluation.supply import Given
from sidesway.printing import count_text, place_text
from sidesway.record import Described, GivenValue

_UNSAFE = "NOT CONSERVATIVE"


def unsafe_first(texts: Iterable[str]) -> list[str]:
    """A summary shows only the first few assumptions, so those that a rule marks as unsafe lead."""
    return sorted(texts, key=lambda text: _UNSAFE not in text)


def assumptions(evaluation: Evaluation) -> list[str]:
    """Word each default and each assuming branch that some result rests on."""
    found = []
    for step in _needed(evaluation):
        if isinstance(step, Assumed):
            quantity = step.quantity
            found.append(f"{quantity.name} = {quantity.text(quantity.default)}: {quantity.default_reason}")
        elif isinstance(step, Computed) and step.needed is not None:
            for number, taken in sorted(step.scope.branches.items()):
                if (text := step.definition.branches[number].assume) and (taken & step.needed).any():
                    found.append(f"{step.definition.name}: {text.strip()}")
    return list(dict.fromkeys(found))


def doubts(evaluation: Evaluation) -> list[str]:
    """Question stated values that were used although they lie outside their usual range."""
    found = []
    for step in _needed(evaluation):
        if not isinstance(step, Stated) or step.quantity.type != "number" or step.needed is None:
            continue
        quantity, lane = step.quantity, step.value.lane
        low, high = quantity.usual
        odd = np.flatnonzero(step.needed & lane.is_known & ((lane.data < low) | (lane.data > high)))
        if len(odd):
            row = int(odd[0])
            is_given = isinstance(step.source, Given)
            where = step.source.where if isinstance(step.source, Given) else step.source.where(row)
            place = "" if is_given else place_text(evaluation.space.place(step.value.rows, row))
            others = f" and {count_text(len(odd) - 1, 'more row')}" if len(odd) > 1 and not is_given else ""
            value = quantity.text(float(lane.data[row])) + (f" at {place}" if place else "")
            usual = f"the usual {quantity.text(low)} to {quantity.text(high)}"
            found.append(
                f"{quantity.name} = {value} ({where}{others}) is outside {usual}. Check it and its unit."
            )
    return list(dict.fromkeys(found))


def given_values(evaluation: Evaluation) -> list[GivenValue]:
    used = {step.source for step in _needed(evaluation) if isinstance(step, Stated)}
    quantities, definitions = evaluation.rulebook.vocabulary.quantities, evaluation.rulebook.definitions
    return [
        GivenValue(
            name=given.name,
            at=dict(given.at),
            value=quantities[given.name].shown(given.value),
            unit=quantities[given.name].unit.text,
            source=given.where,
            used=given in used,
            instead_of=definitions[given.name].rule.id if given.name in definitions else "",
        )
        for given in evaluation.supply.givens
    ]


def described(evaluation: Evaluation, others: Iterable[str]) -> dict[str, Described]:
    """Give the title and symbol of each quantity that was given or that went into a result."""
    names = {*others, *(given.name for given in evaluation.supply.givens)}
    names |= {
        s.definition.name if isinstance(s, Computed) else quantity_of(s).name for s in _needed(evaluation)
    }
    quantities = evaluation.rulebook.vocabulary.quantities
    return {
        name: Described(title=q.title, symbol=q.symbol) for name, q in quantities.items() if name in names
    }


def _needed(evaluation: Evaluation) -> list[Step]:
    return [step for step in evaluation.steps if step.needed is not None and step.needed.any()]
