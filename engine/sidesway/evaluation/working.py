"""How one row of one step was computed: the branch, the operands, and the formula with its numbers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from sidesway.evaluation.derived import Derived
from sidesway.evaluation.lookup import neighbours
from sidesway.evaluation.rows import ABSENT
from sidesway.evaluation.scope import Reading
from sidesway.evaluation.steps import Computed
from sidesway.language.notation import written
from sidesway.language.quantities import Held
from sidesway.language.rules import EVERY_CODE, Branch
from sidesway.language.syntax import Node
from sidesway.language.tables import Hole

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_STATES = ("known", "given", "usable", "applicable")


@dataclass(frozen=True)
class Working:
    step: Computed
    row: int
    number: int | None
    formula: Node | None
    """Of a `stack`, only the part that this row came from."""
    operands: list[tuple[Reading, int]]

    @classmethod
    def of(cls, step: Computed, row: int) -> "Working":
        number, operands = step.scope.branch_of(row), list(step.scope.read_by(row))
        formula = None if number is None else step.definition.branches[number].body
        for reading, own in [
            each for each in operands if each[0].node is formula and formula.op in ("stack", "applying")
        ]:
            for drawing in (
                reading.operand.drawings if isinstance(reading.operand, Derived) and own != ABSENT else ()
            ):
                for inner in drawing.inner_rows(own):
                    operands = [each for each in operands if each[0] is not reading]
                    operands += drawing.scope.read_by(int(inner))
                    formula = drawing.formula
        return cls(step, row, number, None if formula and formula.op == "gap" else formula, operands)

    @property
    def branch(self) -> Branch | None:
        return None if self.number is None else self.step.definition.branches[self.number]

    @property
    def passed_on(self) -> tuple[Reading, int] | None:
        """The one value that this row hands on unchanged, if it applies no clause and assumes nothing."""
        rule, formula = self.step.definition.rule, self.formula
        if (
            not is_routine(self.step)
            or not formula
            or formula.op != "name"
            or (self.branch and self.branch.assume)
        ):
            return None
        if self.step.definition.inputs[formula.value].as_number_of or rule.spec.is_check:
            return None
        return next(
            (each for each in self.operands if each[0].node.value == formula.value and each[1] != ABSENT),
            None,
        )

    def substituted(self, formula: Node | None, texts: Mapping[str | Node, str]) -> str:
        def text_of(node: Node) -> str | None:
            if node.op in _STATES and node.args[0].op == "name":
                symbol = node.args[0].value
                was_asked = node.op == "given" or any(each.node.value == symbol for each, _ in self.operands)
                return ("yes" if symbol in texts else "no") if was_asked else written(node)
            return texts.get(node.value if node.op == "name" else node)

        return written(formula, text_of) if formula else ""

    def because(self, texts: Mapping[str | Node, str]) -> str:
        """Say why this branch was taken. For the last, that is the failure of the one before."""
        branches = self.step.definition.branches
        if not self.branch or len(branches) == 1 or self.number is None:
            return ""
        condition = self.branch.when or branches[self.number - 1].when
        assert condition is not None
        return " and ".join(dict.fromkeys(self._facts(condition, self.branch.when is not None, texts)))

    def _facts(self, condition: Node, holds: bool, texts: Mapping[str | Node, str]) -> Iterator[str]:
        """Yield only the parts of a condition that decided it, each worded as what is so."""
        op, args = condition.op, condition.args
        if op == "not":
            yield from self._facts(args[0], not holds, texts)
        elif op in ("and", "or"):
            lanes = self.step.scope.conditions
            decisive = [arg for arg in args if arg in lanes and lanes[arg].at(self.row) == (holds, 0)]
            for arg in decisive[:1] if holds == (op == "or") else args:
                yield from self._facts(arg, holds, texts)
        elif op in _STATES:
            yield f"{written(args[0])} is {'' if holds else 'not '}{op}"
        elif (
            op in ("==", "!=", "in") and args[0].op == "name" and texts.get(args[0].value, "").startswith('"')
        ):
            yield f"{args[0].value} is {texts[args[0].value]}"
        elif op in _OPPOSITES:
            true_way = condition if holds else Node(_OPPOSITES[op], args)
            yield f"{written(true_way, lambda _: None)} ({self.substituted(true_way, texts)})"
        else:
            yield f"{written(condition)} is {'yes' if holds else 'no'}"

    def remark(self) -> str:
        scope, formula = self.step.scope, self.formula
        if self.number not in scope.branch_operands or not formula or self.step.value.gap_at(self.row):
            return ""
        operands = [lane.at(self.row) for lane in scope.branch_operands[self.number]]
        if formula.op in ("min", "max"):
            result = self.step.value.datum(self.row)
            governing = next(
                arg
                for arg, (datum, gap) in zip(formula.args, operands, strict=True)
                if not gap and datum == result
            )
            return f"{written(governing)} governs"
        if formula.op != "table":
            return ""
        table = formula.value
        values: list[Held] = [
            scope.space.held(datum, by.type) for (datum, _), by in zip(operands, table.by, strict=True)
        ]
        axis = next((by for by in table.by if by.type == "number"), None)
        entries = [
            f"{table.result.text(entry)} at {axis.text(stop)}"
            for stop, entry in neighbours(table, values)
            if axis and not isinstance(entry, Hole)
        ]
        return f"interpolated between {' and '.join(entries)}" if entries else ""


def is_routine(step: Computed) -> bool:
    """Whether this is a shipped rule that cites no standard, such as one of geometry."""
    return EVERY_CODE in step.definition.rule.clauses and not step.definition.rule.from_overlay
