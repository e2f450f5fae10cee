"""The steps of an evaluation: each a quantity or a check, with its value and where that came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from sidesway.evaluation.lanes import NO_ROW, either
from sidesway.evaluation.rows import ABSENT, Index, Mask
from sidesway.evaluation.scope import Scope
from sidesway.evaluation.supply import Column, Given
from sidesway.evaluation.values import Value
from sidesway.language.quantities import Quantity
from sidesway.language.rules import Definition


@dataclass(eq=False)
class Step:
    value: Value
    needed: Mask | None = field(default=None, init=False)
    """The rows that went into some result."""

    @property
    def is_stated(self) -> Mask:
        return NO_ROW

    def need(self, rows: Mask) -> None:
        self.needed = rows if self.needed is None else either(self.needed, rows)

    def sources(self, row: int) -> Iterator[tuple["Step", int]]:
        yield self, row

    def pass_need_on(self) -> None:
        """Mark the rows of earlier steps that the needed rows of this one read."""


@dataclass(eq=False)
class Computed(Step):
    definition: Definition
    scope: Scope
    swaps: dict[str, str]
    """The names that were read in place of others."""

    def pass_need_on(self) -> None:
        if self.needed is not None:
            self.scope.need(self.needed)


@dataclass(eq=False)
class Stated(Step):
    quantity: Quantity
    source: Given | Column

    @property
    def is_stated(self) -> Mask:
        return np.asarray(self.value.lane.gaps != self.value.absent)


@dataclass(eq=False)
class Assumed(Step):
    quantity: Quantity


@dataclass(eq=False)
class Lacking(Step):
    quantity: Quantity


@dataclass(eq=False)
class LookedUp(Step):
    quantity: Quantity
    by: Step
    citations: list[str]
    citation_of_row: Index

    def pass_need_on(self) -> None:
        if self.needed is not None:
            self.by.need(self.needed)


@dataclass(eq=False)
class Layered(Step):
    """A quantity that comes from one source in some rows and from another in the rest."""

    quantity: Quantity
    layers: list[Step]
    winner: Index
    """For each row, the layer that it comes from, or `ABSENT`."""

    @property
    def is_stated(self) -> Mask:
        return np.array([*(isinstance(layer, Stated) for layer in self.layers), False])[self.winner]

    def sources(self, row: int) -> Iterator[tuple[Step, int]]:
        if self.winner[row] == ABSENT:
            yield self, row
        else:
            layer = self.layers[self.winner[row]]
            yield layer, int(self.value.rows.find_in(layer.value.rows)[row])

    def pass_need_on(self) -> None:
        for number, layer in enumerate(self.layers if self.needed is not None else []):
            if (rows := (self.winner == number) & self.needed).any():
                own = np.zeros(layer.value.rows.size, bool)
                own[self.value.rows.find_in(layer.value.rows)[rows]] = True
                layer.need(own)


def quantity_of(step: object) -> Quantity:
    quantity = step.definition.quantity if isinstance(step, Computed) else getattr(step, "quantity", None)
    assert isinstance(quantity, Quantity)
    return quantity
