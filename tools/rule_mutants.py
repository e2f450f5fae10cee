"""The mutants of a rule, which tools/mutate_rules.py tries. Its docstring lists them."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from sidesway.language.compiler import RuleCompiler
from sidesway.language.library import Library
from sidesway.language.notation import written
from sidesway.language.quantities import Held, Quantity
from sidesway.language.rules import Definition, Rule
from sidesway.language.syntax import COMPARISONS, FormulaError, Node
from sidesway.language.tables import Hole, Table

KINDS = ("constant", "option", "operator", "comparison", "table cell", "breakpoint", "default")
CONSTANT_CHANGE = 1.05
OPPOSITES = {
    "+": "-", "*": "/", "min": "max", "and": "or", "any": "all", "<": ">=", ">": "<=", "==": "!=", "floor": "ceil",
    "sin": "cos", "at_max": "at_min", "above": "below", "sum_above": "sum_below", "nearest_above": "nearest_below",
}  # fmt: skip
SWAPS = OPPOSITES | {new: old for old, new in OPPOSITES.items()}
SWAPS |= {"**": "*", "sum": "max", "mean": "max"}
DROPPED = ("abs", "neg", "not", "sign", "sqrt", "exp", "ln", "tan", "atan", "acos", "clamp")
NEGATED = ("in", "matches", "known", "usable", "given", "applicable")


@dataclass(frozen=True)
class Mutant:
    kind: str
    text: str
    parts: tuple[object, ...]
    """An example can notice the change only if it evaluates one of these."""
    fields: dict[Any, Any]
    changed_fields: dict[Any, Any]
    is_refused: bool = False
    """Whether loading would refuse the rule, for a clash of units."""

    @contextmanager
    def in_force(self) -> Iterator[None]:
        original = dict(self.fields)
        self.fields.clear()
        self.fields.update(self.changed_fields)
        try:
            yield
        finally:
            self.fields.clear()
            self.fields.update(original)


def mutants_of(library: Library, rule: Rule) -> Iterator[Mutant]:
    compiler = RuleCompiler(rule, library.vocabulary)
    compiler.compile()
    definitions = [each for each in library.definitions if each.rule is rule]
    # A rule that is both a quantity and a check has its `applies` in each, and each copy is a mutant.
    for definition in definitions:
        for formula, result in _formulas(definition):
            if formula.op in ("table", "listed"):
                yield from _of_table(formula.value)
            for root in formula.args if formula.op in ("table", "listed", "gap") else [formula]:
                kind = compiler.checker.of(root)
                for mutant in _of_formula(root, result if root is formula else None):
                    with mutant.in_force():
                        try:
                            is_refused = not compiler.checker.of(root).suits(kind)
                        except FormulaError:
                            is_refused = True
                    yield replace(mutant, is_refused=is_refused)
    for name in dict.fromkeys(name for each in definitions for name in each.reads):
        quantity = library.vocabulary.quantities[name]
        if (
            quantity.default is None
            or next(e for e in library.definitions if name in e.reads).rule is not rule
        ):
            continue
        if (other := _other(quantity.default, quantity)) is not None:
            fields = vars(quantity)
            yield Mutant("default", f"of {name}", (quantity,), fields, fields | {"default": other})


def _formulas(definition: Definition) -> Iterator[tuple[Node, Quantity | None]]:
    """Yield each formula, with the quantity whose value it is."""
    conditions = [definition.applies, *(branch.when for branch in definition.branches)]
    yield from ((condition, None) for condition in conditions if condition)
    yield from ((branch.body, definition.quantity) for branch in definition.branches)


def _other(value: Held, quantity: Quantity | None) -> Held | None:
    """Free text, such as a reason, has no other value worth trying."""
    if isinstance(value, bool):
        return not value
    if isinstance(value, float):
        return value * CONSTANT_CHANGE or 1.0
    options = quantity.options if quantity else ()
    return options[options.index(value) - 1] if len(options) > 1 else None


def _outcomes(node: Node) -> list[Node]:
    return [leaf for arm in node.args[1:] for leaf in _outcomes(arm)] if node.op == "if" else [node]


def _of_formula(root: Node, result: Quantity | None) -> Iterator[Mutant]:
    parents = {child: node for node in root.walk() for child in (*node.args, node.where, node.empty)}
    for node in dict.fromkeys(root.walk()):
        parent = parents.get(node, node)
        for kind, change, other in _changes(node, parent, result if node in _outcomes(root) else None):
            text = f"{change} in {written(node if node.args else parent)[:90]}"
            yield Mutant(kind, text, (node,), vars(node), dict(vars(other)))


def _changes(node: Node, parent: Node, result: Quantity | None) -> Iterator[tuple[str, str, Node]]:
    op = node.op
    if op in ("number", "truth", "text") and (other := _other(node.value, result)) is not None:
        # No count lies between 2 and 2.1.
        if parent.op in COMPARISONS and any(side.op == "count" for side in parent.args):
            other = node.value + 1
        yield "option" if op == "text" else "constant", written(node), replace(node, value=other)
    if op in SWAPS and not (op in ("*", "/") and node.args[1].op == "number" and node.args[1].value == 1):
        kind = "comparison" if op in COMPARISONS else "operator"
        yield kind, f"{op} to {SWAPS[op]}", replace(node, op=SWAPS[op])
    if op in DROPPED and not (op == "not" and node.args[0].op in NEGATED):
        yield "operator", f"no {op}", node.args[0]
    if op in NEGATED:
        yield "comparison", f"{op} negated", Node("not", (replace(node),))
    if op == "in" and len(node.args) > 2:
        for option in node.args[1:]:
            rest = tuple(arg for arg in node.args if arg is not option)
            yield "option", f"no {written(option)}", replace(node, args=rest)


def _of_table(table: Table) -> Iterator[Mutant]:
    for block in table.blocks:
        points = block.points
        place = f"{table.result.name} at {[choices and choices[0] for choices in block.matches]}"
        for point, entry in points.items():
            if not isinstance(entry, Hole) and (other := _other(entry, table.result)) is not None:
                yield Mutant(
                    "table cell", f"{place} {point or ''}", (entry,), points, points | {point: other}
                )
        for axis in range(len(next(iter(points)))):
            stops = sorted({point[axis] for point in points})
            for stop, following in zip(stops, [*stops[1:], math.inf], strict=True):
                # A breakpoint that passed its neighbour would be caught for that alone.
                moved = min(stop + ((CONSTANT_CHANGE - 1) * abs(stop) or 1.0), (stop + following) / 2)
                shifted = {
                    tuple(moved if (n, x) == (axis, stop) else x for n, x in enumerate(point)): entry
                    for point, entry in points.items()
                }
                yield Mutant("breakpoint", f"{stop:g} of {place}", tuple(points.values()), points, shifted)
