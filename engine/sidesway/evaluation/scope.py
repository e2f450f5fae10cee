"""Evaluate formulas over the rows on which their operands meet.

A scope remembers which rows read which operand, so that the trail can later say how any one row was
reached without that having cost a loop over rows.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

import numpy as np

from sidesway.evaluation.arithmetic import all_gaps, apply
from sidesway.evaluation.lanes import (
    EVERY_ROW,
    NO_ROW,
    Lane,
    Spread,
    at_their_own_grain,
    both,
    choose,
    either,
    narrowed,
)
from sidesway.evaluation.lookup import look_up
from sidesway.evaluation.rows import ABSENT, Index, Mask, Rows, join, locate, marked, some, stretched
from sidesway.evaluation.values import Space, Value
from sidesway.language.rules import Definition
from sidesway.language.syntax import Node

_SHOWN_WITH_OPERANDS = frozenset(["<", "<=", ">", ">=", "min", "max", "table"])
_OFTEN_REPEATED = frozenset(["abs", "<=", "=="])
"""The cases of a rule often differ only in their words. What they share is worked, and held, once."""
_CONSTANTS = frozenset(["number", "text", "truth"])


class Operand(Protocol):
    """Something a formula reads: a named quantity, or a part of the formula that has rows of its own."""

    @property
    def value(self) -> Value: ...

    @property
    def is_stated(self) -> Mask:
        """The rows that a user or an export stated, as against a rule or a default."""

    def need(self, rows: Mask) -> None:
        """Note that these rows went into a result."""

    def sources(self, row: int) -> Iterator[tuple["Operand", int]]:
        """Yield the named quantities, with their rows, that this row stands for."""


class Environment(Protocol):
    """What the scopes of one rule share."""

    @property
    def space(self) -> Space: ...

    @property
    def definition(self) -> Definition: ...

    @property
    def trials(self) -> "dict[Node, Scope]":
        """The scope of each condition met so far."""

    def operand(self, node: Node) -> Operand: ...

    def rows_of(self, key: str) -> Rows | None: ...


class Reading:
    """How a scope reads one operand."""

    __slots__ = ("lane", "node", "operand", "picked", "used")

    def __init__(self, node: Node, operand: Operand) -> None:
        self.node, self.operand, self.used = node, operand, NO_ROW
        self.picked: Index | None = None
        self.lane: Lane | None = None

    @property
    def rows(self) -> Rows:
        rows = self.operand.value.rows
        return rows.grouped(rows.keys - {self.node.value})[0] if self.node.op == "pick" else rows

    def positions(self, rows: Rows) -> Index:
        return rows.find_in(self.operand.value.rows) if self.picked is None else self.picked


class Scope:
    def __init__(
        self,
        environment: Environment,
        roots: Iterable[Node],
        keys: Iterable[str] = (),
        anchors: Sequence[str] = (),
    ) -> None:
        """`keys` are made to exist where they have labels. `anchors` are symbols that alone give the rows."""
        self.environment, self.space = environment, environment.space
        self.readings: dict[str | Node, Reading] = {}
        self.branches: dict[int, Mask] = {}
        self.branch_operands: dict[int, list[Lane]] = {}
        self.conditions: dict[Node, Lane] = {}
        self.settled: Lane | None = None
        """In the scope of a condition, its value if that is the same for all rows."""
        self._inputs, self._keys, self._anchors = environment.definition.inputs, list(keys), anchors
        self._rows: Rows | None = None
        self._repeats: dict[tuple[object, ...], Lane] = {}
        self._collect(
            [*roots, *(Node("name", value=symbol) for symbol in anchors)] if anchors else list(roots)
        )

    @property
    def rows(self) -> Rows:
        if self._rows is None:
            anchor = (
                join(self.readings[s].rows for s in self._anchors if s in self.readings)
                if self._anchors
                else None
            )
            rows = join(
                [each.rows for each in self.readings.values()], anchor if anchor and anchor.keys else None
            )
            for key in self._keys:
                if key not in rows.keys and (labels := self.environment.rows_of(key)):
                    rows = join([rows, labels])
            self._rows = rows
        return self._rows

    def _collect(self, pending: list[Node]) -> None:
        """Find the operands, leaving alone those behind a condition that is settled for all rows at once."""
        pending.reverse()
        readings = self.readings
        while pending:
            node = pending.pop()
            op, children = node.op, node.args
            if op == "name":
                if node.value in readings:
                    continue
                if (meaning := self._inputs[node.value]).is_key:
                    self._keys.append(meaning.name)
                else:
                    readings[node.value] = Reading(node, self.environment.operand(node))
            elif op in _CONSTANTS:
                continue
            elif op in ("if", "and", "or"):
                trial = self._trial(children[0])
                self._keys += trial._keys
                for identity, reading in trial.readings.items():
                    if identity not in readings:
                        readings[identity] = Reading(reading.node, reading.operand)
                pending += reversed(
                    children[1:] if trial.settled is None else _left_open(node, trial.settled)
                )
            elif node.has_own_rows:
                if node not in readings:
                    readings[node] = Reading(node, self.environment.operand(node))
                pending += children[:0:-1] if op == "pick" else ()
            else:
                pending += reversed(children)

    def _trial(self, condition: Node) -> "Scope":
        trials = self.environment.trials
        if condition not in trials:
            trial = trials[condition] = Scope(self.environment, [condition])
            if not trial._keys and not any(reading.rows.keys for reading in trial.readings.values()):
                trial.settled = trial.evaluate(condition)
        return trials[condition]

    def value(self, lane: Lane) -> Value:
        return Value(self.rows, lane.full(self.rows.size), self.finish())

    def finish(self) -> int:
        """Return the gap of a row that the result lacks: the same as in the operands that gave it its rows."""
        self._repeats.clear()
        keyed = []
        for reading in self.readings.values():
            reading.lane = None  # The gathered copies are large, and have served.
            if (value := reading.operand.value).rows.keys:
                keyed.append(value)
        grains = {value.rows.keys for value in keyed}
        finest = (
            [keys for keys in grains if not any(keys < other for other in grains)]
            if len(grains) > 1
            else grains
        )
        gaps = self.space.gaps
        absent = gaps.merged(
            [value.absent for value in keyed if value.absent > 0 and value.rows.keys in finest]
        )
        return absent or gaps.fault(f"rule {self.environment.definition.rule.id} has no value for this place")

    def evaluate(self, node: Node, active: Mask = EVERY_ROW) -> Lane:
        """Rows outside `active` get values that mean nothing, and do not count as reading anything."""
        match node.op:
            case "name":
                return self._name(node, active)
            case "number" | "text" | "truth":
                return self.space.constant(node.value)
            case "if":
                return self._either(node, active)
            case "and" | "or":
                return self._logic(node, active)
            case "branch":
                self.branches[node.value] = active
                body = node.args[0]
                if body.over or body.op not in _SHOWN_WITH_OPERANDS:
                    return self.evaluate(body, active)
                lanes = self.branch_operands[node.value] = [self.evaluate(arg, active) for arg in body.args]
                return self._apply(body, lanes)
            case "gap":
                gaps = self.space.gaps
                return Lane.of_gap(
                    (gaps.fault if node.value.applies else gaps.not_applicable)(node.value.reason)
                )
            case "given":
                return self._given(node.args[0], active)
            case "pick":
                return self._pick(node, active)
        if node.has_own_rows:
            return self._read(self.readings[node], active)
        return self._apply(node, [self.evaluate(arg, active) for arg in node.args])

    def _apply(self, node: Node, lanes: list[Lane]) -> Lane:
        if node.op not in _OFTEN_REPEATED:
            return self._applied(node, lanes)
        if (key := (node.op, *lanes)) not in self._repeats:
            self._repeats[key] = self._applied(node, lanes)
        return self._repeats[key]

    def _applied(self, node: Node, lanes: list[Lane]) -> Lane:
        spread, lanes = at_their_own_grain(lanes)
        rule = self.environment.definition.rule
        if node.op == "table":
            lane = look_up(node.value, lanes, self.space, rule.id)
        else:
            lane = apply(node, lanes, self.space, rule)
        return spread.of(lane) if spread else lane

    def _read(self, reading: Reading, active: Mask) -> Lane:
        reading.used = either(reading.used, active)
        if reading.lane is None:
            reading.lane = reading.operand.value.on(self.rows)
        return reading.lane

    def _name(self, node: Node, active: Mask) -> Lane:
        meaning = self._inputs[node.value]
        if not meaning.is_key:
            lane = self._read(self.readings[node.value], active)
            return Lane(lane.data / meaning.as_number_of.scale, lane.gap) if meaning.as_number_of else lane
        if meaning.name not in self.rows.keys:
            return Lane.of_gap(self.space.gaps.absent(meaning.name))
        return self.space.label_lane(meaning.name, self.rows)

    def _given(self, name: Node, active: Mask) -> Lane:
        if name.value not in self.readings:
            return Lane(NO_ROW)
        reading = self.readings[name.value]
        is_stated = reading.operand.is_stated
        if not some(is_stated):
            return Lane(NO_ROW)
        is_stated = np.append(stretched(is_stated, reading.operand.value.rows.size), False)
        is_given = narrowed(is_stated[reading.positions(self.rows)])
        # Only a stated value is read, so that asking does not put its rule in the trail.
        lane = self._read(reading, both(active, is_given))
        return Lane(is_given).with_gap(both(is_given, ~lane.is_known), lane.gaps)

    def _pick(self, node: Node, active: Mask) -> Lane:
        reading, key = self.readings[node], node.value
        value = reading.operand.value
        if key not in value.rows.keys:
            return self._read(reading, active)
        label = self.evaluate(node.args[1], active)
        texts, which = self.space.distinct_texts(label)
        known = self.space.labels[key].codes
        codes = np.array([known.get(text, len(known)) for text in texts], np.intp)[which]
        wanted = self.rows.codes | {key: stretched(codes, self.rows.size)}
        reading.picked, reading.used = (
            locate(wanted, self.rows.size, value.rows),
            either(reading.used, active),
        )
        return choose(label.is_known, value.lane.take(reading.picked, value.absent), label)

    def _condition(self, node: Node, active: Mask) -> Lane:
        """Evaluate a condition, or take over the work of the trial that settled it."""
        trial = self.environment.trials.get(node)
        if not trial or trial.settled is None or any(r.picked is not None for r in trial.readings.values()):
            return self.evaluate(node, active)
        for identity, theirs in trial.readings.items():
            if theirs.used[0]:
                own = self.readings[identity]
                own.used = either(own.used, active)
        for part, lane in trial.conditions.items():
            self.conditions.setdefault(part, lane)
        return trial.settled

    def _either(self, node: Node, active: Mask) -> Lane:
        condition = self._condition(node.args[0], active)
        if not isinstance(condition, Spread) and condition.gap is None and len(condition.data) == 1:
            return self.evaluate(node.args[1 if condition.data[0] == 1 else 2], active)
        spread = condition if isinstance(condition, Spread) else None
        condition = condition.gathered()
        result = None if condition.gap is None else condition.gaps_only
        for truth, body in ((False, node.args[2]), (True, node.args[1])):
            holds = condition.is_true if truth else condition.is_false
            if some(taken := narrowed(both(active, holds))):
                lane = self.evaluate(body, taken)
                if result is None:
                    result = lane
                    continue
                if spread:
                    coarse, (own, chosen, other) = at_their_own_grain([spread, lane, result])
                    if coarse:
                        result = coarse.of(choose(own.is_true if truth else own.is_false, chosen, other))
                        continue
                    lane, result = chosen, other
                result = choose(holds, lane, result)
        return result or condition.gaps_only

    def _logic(self, node: Node, active: Mask) -> Lane:
        """One operand that settles it is enough, whatever the others lack."""
        decided, undecided, lanes = NO_ROW, active, []
        for arg in node.args:
            lane = self.conditions.setdefault(arg, self._condition(arg, undecided)).gathered()
            lanes.append(lane)
            decides = both(undecided, _decides(node.op, lane))
            decided = narrowed(either(decided, decides))
            if not some(undecided := narrowed(both(undecided, ~decides))):
                break
        gap = all_gaps(lanes, self.space.gaps)
        return Lane(decided if node.op == "or" else ~decided, None if gap is None else gap * ~decided)

    def need(self, rows: Mask) -> None:
        for reading in self.readings.values():
            if not some(wanted := both(rows, reading.used)):
                continue
            value = reading.operand.value
            if reading.picked is None and (value.rows is self.rows or not value.rows.keys):
                own = wanted if value.rows.keys else EVERY_ROW
            elif reading.picked is None:
                own = self.rows.marked_in(value.rows, wanted)
            else:
                own = marked(reading.picked, wanted, value.rows.size)
            # What is missing rests on nothing: its cause is all there is to say of it.
            gap = value.on(value.rows).gap
            if some(present := own if gap is None else both(own, gap <= 0)):
                reading.operand.need(narrowed(present))

    def read_by(self, row: int) -> Iterator[tuple[Reading, int]]:
        """Yield each operand that a row read, and the row of it that was read, which may be `ABSENT`."""
        for reading in self.readings.values():
            if reading.used is not NO_ROW and reading.used[row if len(reading.used) > 1 else 0]:
                rows = reading.operand.value.rows
                if not rows.keys or (rows is self._rows and reading.picked is None):
                    yield reading, row if rows.keys else 0
                else:
                    yield reading, reading.positions(self.rows).item(row)

    def sources(self, row: int) -> Iterator[tuple[Operand, int]]:
        for reading, position in self.read_by(row):
            # As in `need`, a part of the formula that is missing rests on nothing.
            if position != ABSENT and (
                reading.node.op == "name" or reading.operand.value.gap_at(position) <= 0
            ):
                yield from reading.operand.sources(position)

    def branch_of(self, row: int) -> int | None:
        for number, taken in self.branches.items():
            if taken[row % len(taken)]:
                return number
        return None


def _left_open(node: Node, settled: Lane) -> tuple[Node, ...]:
    """The operands of `if`, `and` or `or` that are still needed once the first is known for all rows."""
    datum, gap = settled.at(0)
    if node.op == "if":
        return () if gap else (node.args[1 if datum == 1 else 2],)
    return () if not gap and (datum == 1) == (node.op == "or") else node.args[1:]


def _decides(operator: str, lane: Lane) -> Mask:
    return lane.is_true if operator == "or" else lane.is_false
