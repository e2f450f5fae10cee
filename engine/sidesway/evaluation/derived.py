"""The value of a part of a formula that has rows of its own, and the rows it was drawn from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sidesway.evaluation.lanes import NO_ROW, Lane, choose, narrowed
from sidesway.evaluation.lookup import listed
from sidesway.evaluation.rows import ABSENT, Index, Mask, Members, join, marked
from sidesway.evaluation.scope import Environment, Operand, Scope
from sidesway.evaluation.values import Value
from sidesway.language.syntax import Node


@dataclass(frozen=True, eq=False)
class Drawing:
    """Says which rows of an inner scope each row of a result was drawn from."""

    scope: Scope
    single: Index | None = None
    """For each result row, the one inner row that gave its value, or `ABSENT`."""
    groups: tuple[Index, Index] | None = None
    """The group of each result row, and that of each inner row."""
    counted: Mask | None = None
    rank: Index | None = None
    """For a running sum: a row draws on those in its group whose rank is no higher."""
    formula: Node | None = None
    """The part of a `stack` that this is."""

    @cached_property
    def _members(self) -> Members:
        assert self.groups is not None
        return Members(self.groups[1])

    def need(self, rows: Mask) -> None:
        if self.groups is not None and len(rows) == 1:
            self.scope.need(rows)
        elif self.groups is not None:
            self.scope.need(marked(self.groups[0], rows, len(self.groups[1])).take(self.groups[1]))
        elif self.single is not None:
            self.scope.need(narrowed(marked(self.single, rows, self.scope.rows.size)))

    def inner_rows(self, row: int) -> Index:
        if self.single is not None and self.single[row] != ABSENT:
            return self.single[row : row + 1]
        if self.groups is None:
            return np.zeros(0, np.intp)
        members = self._members.of(int(self.groups[0][row]))
        members = members if self.counted is None else members[self.counted[members]]
        return members if self.rank is None else members[self.rank[members] <= self.rank[row]]


@dataclass(frozen=True, eq=False)
class Derived:
    value: Value
    drawings: tuple[Drawing, ...] = ()

    @property
    def is_stated(self) -> Mask:
        return NO_ROW

    def need(self, rows: Mask) -> None:
        for drawing in self.drawings:
            drawing.need(rows)

    def sources(self, row: int) -> Iterator[tuple[Operand, int]]:
        for drawing in self.drawings:
            for inner in drawing.inner_rows(row):
                yield from drawing.scope.sources(int(inner))


def on_own_rows(node: Node, environment: Environment) -> Derived:
    scope = Scope(environment, [node])
    return Derived(
        scope.value(scope.evaluate(node)), (Drawing(scope, scope.rows.find_in(scope.rows), formula=node),)
    )


def listed_rows(node: Node, environment: Environment) -> Derived:
    return Derived(listed(node.value, environment.space))


def applying(node: Node, environment: Environment) -> Derived:
    """Drop the rows that do not apply, so that nothing is multiplied out over them."""
    whole = on_own_rows(node.args[0], environment)
    value = whole.value
    if value.lane.gap is None or (value.lane.gap >= 0).all():
        return whole
    if not len(kept := np.flatnonzero(value.lane.gap >= 0)):
        return Derived(Value.of_gap(value.gap_at(0)))
    fewer = Value(value.rows.take(kept), value.lane.take(kept, 0).full(len(kept)), value.absent)
    return Derived(fewer, (replace(whole.drawings[0], single=kept),))


def stack(node: Node, environment: Environment) -> Derived:
    """Put the rows of several values under one another. Of two rows at one place, the first stands."""
    gaps = environment.space.gaps
    parts = [on_own_rows(arg, environment) for arg in node.args]
    # A value of which nothing at all was supplied, or which applies nowhere, adds no row.
    whole_gaps = [0 if part.value.rows.keys else part.value.gap_at(0) for part in parts]
    is_void = (np.array(whole_gaps) < 0) | gaps.is_absent(np.array(whole_gaps, np.int32))
    present = [part for part, void in zip(parts, is_void, strict=True) if not void]
    if not present:
        return Derived(Value.of_gap(gaps.merged(gap for gap in whole_gaps if gap > 0) or whole_gaps[0]))
    keys = frozenset[str]().union(*(part.value.rows.keys for part in present))
    widened = [part.value.rows.widened(keys) for part in present]
    rows, absent = join(widened), gaps.merged(part.value.absent for part in present)
    lane, is_open, drawings = Lane.of_gap(absent), np.ones(rows.size, bool), []
    for part, own_rows in zip(present, widened, strict=True):
        positions = np.where(is_open, rows.find_in(own_rows), ABSENT)
        lane = choose(positions != ABSENT, part.value.lane.take(positions, absent), lane)
        is_open &= positions == ABSENT
        drawings.append(replace(part.drawings[0], single=positions))
    return Derived(Value(rows, lane.full(rows.size), absent), tuple(drawings))
