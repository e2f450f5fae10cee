"""Evaluate quantities and checks, each once, and only when a result needs it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from sidesway import progress
from sidesway.errors import InputError, Problem
from sidesway.evaluation.aggregates import aggregate
from sidesway.evaluation.derived import applying, listed_rows, on_own_rows, stack
from sidesway.evaluation.lanes import EVERY_ROW, Lane, choose
from sidesway.evaluation.layers import disagreements, overlay, state
from sidesway.evaluation.ordering import along_order
from sidesway.evaluation.rows import ABSENT, SINGLE, Mask, Rows, some
from sidesway.evaluation.scope import Operand, Scope
from sidesway.evaluation.steps import Assumed, Computed, Lacking, LookedUp, Step, quantity_of
from sidesway.evaluation.supply import Given, Supply
from sidesway.evaluation.values import Space, Value
from sidesway.language.library import Rulebook
from sidesway.language.quantities import Quantity
from sidesway.language.rules import Definition
from sidesway.language.syntax import Node

Swaps = dict[str, Step]
"""Names that stand for another step, as `z` does for `h` in `qz(z=h)`."""

Key = tuple[str, frozenset[tuple[str, Step]], bool]
"""What a step is asked for by: its name, its swaps, and whether it is to come from its rule alone."""

_NO_SWAPS: frozenset[tuple[str, Step]] = frozenset()
_ROW_MAKERS = {"stack": stack, "applying": applying, "listed": listed_rows}


class Evaluation:
    def __init__(self, rulebook: Rulebook, supply: Supply) -> None:
        self.rulebook, self.supply, self.space = rulebook, supply, supply.space
        self.steps: list[Step] = []
        """Every step comes after those that it reads."""
        self.notes: list[str] = []
        self._done: dict[Key, Step] = {}
        self._reads: dict[Key, list[tuple[Key, Step]]] = {}
        """The steps that each step asked for, in order."""
        self._reading: list[tuple[Key, Step]] = []

    def run(self, names: Iterable[str], stage: str = "") -> list[Step]:
        """Evaluate these names in the order of the dependency graph, and return their steps as listed."""
        wanted, done = list(names), {}
        try:
            for number, name in enumerate(sorted(wanted, key=self.rulebook.order.__getitem__), 1):
                if stage:
                    progress.now(f"{stage}: {number} of {len(wanted)}, {name}")
                done[name] = self.step(name, {})
        except RecursionError:
            raise InputError(
                Problem("the rules nest too deeply to evaluate", remedy="Flatten them.")
            ) from None
        return [done[name] for name in wanted]

    def supposing(self, givens: Sequence[Given]) -> "Evaluation":
        """Return the evaluation with these values given as well. It shares every step that they leave unchanged."""
        return _Supposition(self, givens)

    def trace(self, results: Iterable[Step] = (), rows: Iterable[tuple[Step, int | Mask]] = ()) -> None:
        """Mark, in every step, the rows that went into these whole results and these rows of others."""
        for step in self.steps:
            step.needed = None
        for step in results:
            step.need(EVERY_ROW)
        for step, row in rows:
            step.need(row if isinstance(row, np.ndarray) else np.arange(step.value.rows.size) == row)
        for step in reversed(self.steps):
            step.pass_need_on()

    def step(self, name: str, swaps: Swaps, *, by_rule: bool = False) -> Step:
        if not swaps:
            key = name, _NO_SWAPS, by_rule
        elif name in swaps:
            return swaps[name]
        else:
            upstream = self.rulebook.graph.upstream_of(name)
            key = name, frozenset([swap for swap in swaps.items() if swap[0] in upstream]), by_rule
        step = self._done.get(key) or self._find(key)
        self._reading.append((key, step))
        return step

    def _find(self, key: Key) -> Step:
        name, swaps, by_rule = key
        outer = self._reading
        self._reading = self._reads[key] = []
        try:
            if quantity := self.rulebook.vocabulary.quantities.get(name):
                step = (self._fallback if by_rule else self._resolve)(quantity, dict(swaps))
            else:
                step = self._compute(name, dict(swaps))
        finally:
            self._reading = outer
        self._done[key] = step
        return step

    def _keep(self, step: Step) -> Step:
        self.steps.append(step)
        return step

    def _resolve(self, quantity: Quantity, swaps: Swaps) -> Step:
        """Take what is stated, and fall back on the quantity's rule or default only for the rest."""
        quantities = self.rulebook.vocabulary.quantities
        # What is given story by story for `qz` says nothing of `qz(z=h)`.
        lost = {key for old, new in swaps.items() for key in quantities[old].per - quantity_of(new).per}
        sources = [source for source in self.supply.stated(quantity.name) if not source.keys & lost]
        if not sources:
            return self.step(quantity.name, swaps, by_rule=True)
        stated = state(sources, quantity, self.supply)
        self.notes += [note for note in disagreements(stated, self.supply) if note not in self.notes]
        last_for_all = [n for n, source in enumerate(sources) if isinstance(source, Given) and not source.at][
            -1:
        ]
        layers = [self._keep(step) for step in stated[next(iter(last_for_all), 0) :]]
        if len(layers) == 1 and (last_for_all or quantity.is_result):
            return layers[0]
        layered = overlay(layers, quantity, self.supply)
        if some(layered.winner == ABSENT):
            layered = overlay([self.step(quantity.name, swaps, by_rule=True), *layers], quantity, self.supply)
        return self._keep(layered)

    def _fallback(self, quantity: Quantity, swaps: Swaps) -> Step:
        absent = self.space.gaps.absent(quantity.name)
        if quantity.name in self.rulebook.definitions:
            return self._compute(quantity.name, swaps)
        if quantity.looked_up_by in self.supply.catalogues:
            return self._keep(self._look_up(quantity, quantity.looked_up_by, swaps))
        if quantity.default is not None:
            return self._keep(Assumed(Value(SINGLE, self.space.constant(quantity.default), absent), quantity))
        return self._keep(Lacking(Value.of_gap(absent), quantity))

    def _compute(self, name: str, swaps: Swaps) -> Step:
        definition = self.rulebook.definitions[name]
        scope = Scope(
            RuleEnvironment(self, definition, swaps), [definition.tree], (), definition.rule.spec.rows
        )
        lane = scope.evaluate(definition.tree)
        if lane.gap is not None and definition.quantity and definition.quantity.ask and not swaps:
            lane = Lane(lane.data, self.space.gaps.offering(lane.gap, name))
        names = {old: quantity_of(new).name for old, new in sorted(swaps.items())}
        return self._keep(Computed(scope.value(lane), definition, scope, names))

    def _look_up(self, quantity: Quantity, by_name: str, swaps: Swaps) -> Step:
        by, gaps = self.step(by_name, swaps), self.space.gaps
        names, which = self.space.distinct_texts(by.value.lane)
        found = [self.supply.catalogues[by_name](name, quantity.name) for name in names]
        data = self.space.data_of(np.nan if each.value is None else each.value for each in found)
        lacking = [
            0
            if each.value is not None
            else gaps.fault(each.fault)
            if each.fault
            else gaps.absent(quantity.name)
            for each in found
        ]
        lane = Lane(data, np.array(lacking, np.int32)).among(which)
        lane = choose(by.value.lane.is_known, lane, by.value.lane).full(by.value.rows.size)
        return LookedUp(
            Value(by.value.rows, lane, by.value.absent), quantity, by, [x.source for x in found], which
        )


class _Supposition(Evaluation):
    """A step is worked again only if something that it read has changed, so a change that dies out costs nothing."""

    def __init__(self, actual: Evaluation, givens: Sequence[Given]) -> None:
        super().__init__(actual.rulebook, actual.supply.with_more(givens))
        self._actual, self._given = actual, {given.name for given in givens}
        self._reached = set[str]().union(*map(actual.rulebook.graph.downstream_of, self._given))

    def _find(self, key: Key) -> Step:
        name, _, by_rule = key
        if not (before := self._actual._done.get(key)) or (name in self._given and not by_rule):
            return super()._find(key)
        if name in self._reached and not self._reads_the_same(key):
            step = super()._find(key)
            # A check's ratio is no part of its value, and what is stated is told from what is computed.
            is_derived = type(step) is type(before) and isinstance(step, Computed | LookedUp)
            if not (
                is_derived
                and name in self.rulebook.vocabulary.quantities
                and step.value.is_same_as(before.value)
            ):
                return step
        self._done[key] = before
        return before

    def _reads_the_same(self, key: Key) -> bool:
        """Reads are tried in their order, since an early one can decide whether a later one is made."""
        done = self._done
        return all((done.get(read) or self._find(read)) is step for read, step in self._actual._reads[key])


@dataclass(eq=False)
class RuleEnvironment:
    evaluation: Evaluation
    definition: Definition
    swaps: Swaps
    trials: dict[Node, Scope] = field(default_factory=dict)
    _named: dict[str, Operand] = field(default_factory=dict)
    _derived: dict[Node, Operand] = field(default_factory=dict)

    @property
    def space(self) -> Space:
        return self.evaluation.space

    def rows_of(self, key: str) -> Rows | None:
        return self.evaluation.supply.rows_of(frozenset([key]))

    def operand(self, node: Node) -> Operand:
        if node.op == "name":
            if node.value not in self._named:
                meaning, swaps = self.definition.inputs[node.value], self.swaps
                if meaning.swaps:
                    swaps = swaps | {old: self.evaluation.step(new, swaps) for old, new in meaning.swaps}
                self._named[node.value] = self.evaluation.step(meaning.name, swaps, by_rule=meaning.by_rule)
            return self._named[node.value]
        if node not in self._derived:
            if node.op == "pick":
                self._derived[node] = on_own_rows(node.args[0], self)
            else:
                derive = aggregate if node.over else _ROW_MAKERS.get(node.op, along_order)
                self._derived[node] = derive(node, self)
        return self._derived[node]
