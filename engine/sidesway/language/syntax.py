"""Parse a formula into a tree.

Python's parser reads the text; nothing is compiled or run. Only the forms converted below can reach the
tree, so a formula can compute and do nothing else.
"""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from sidesway.errors import did_you_mean
from sidesway.units import Unit, UnitError, is_unit_name, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_OPERATIONS = 4000

# Function -> the fewest and most arguments that it takes.
ROW_FUNCTIONS = {
    "abs": (1, 1), "sign": (1, 1), "sqrt": (1, 1), "exp": (1, 1), "ln": (1, 1), "floor": (1, 1), "ceil": (1, 1),
    "sin": (1, 1), "cos": (1, 1), "tan": (1, 1), "atan": (1, 1), "acos": (1, 1),
    "min": (2, 99), "max": (2, 99), "clamp": (3, 3), "interpolate": (3, 99),
    "known": (1, 1), "applicable": (1, 1), "usable": (1, 1), "given": (1, 1), "matches": (2, 2),
}  # fmt: skip
AGGREGATES = {
    "sum": (1, 1), "mean": (1, 1), "min": (1, 1), "max": (1, 1), "count": (1, 1), "any": (1, 1), "all": (1, 1),
    "only": (1, 1), "listing": (1, 1), "at_max": (2, 2), "at_min": (2, 2),
}  # fmt: skip
ORDERED_FUNCTIONS = {
    "above": (1, 2), "below": (1, 2), "nearest_above": (1, 2), "nearest_below": (1, 2),
    "sum_above": (1, 1), "sum_below": (1, 1),
}  # fmt: skip
_ROW_MAKERS = {"pick": (1, 1), "stack": (2, 99), "applying": (1, 1)}
_WITH_OWN_ROWS = frozenset([*ORDERED_FUNCTIONS, *_ROW_MAKERS, "listed"])
_ARITIES = AGGREGATES | ROW_FUNCTIONS | ORDERED_FUNCTIONS | _ROW_MAKERS

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
_TRUTHS = {"true": True, "false": False}
_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
    "neg": operator.neg, "exp": math.exp,
}  # fmt: skip
# What a formula that was pasted from a PDF or from Word holds.
_SIGNS = {
    "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "²": "^2", "³": "^3",
}  # fmt: skip
_DECIMAL_COMMA = (
    "Write a decimal with a point, no thousands separator, and a space after a comma that parts two numbers."
)
_TOKENS = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*')|[A-Za-z_]\w*"""
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)"
    r"(?: (?!in [(\[])(?P<unit>[A-Za-z]+(?:\^\d)?(?:[-/][A-Za-z]+(?:\^\d)?)*)(?!\w))?"
)


@dataclass(frozen=True, eq=False)
class Node:
    """One operation of a formula.

    `op` is an operator, a function's name, or `number`, `text`, `truth`, `name`, `neg`, `in` or `if`. Rules add
    `table`, `listed`, `branch` and `gap`. An aggregate has `over`; `pick` has its key in `value`.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None
    unit: Unit | None = None
    written: str = ""
    over: tuple[str, ...] = ()
    where: "Node | None" = None
    empty: "Node | None" = None

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(child for child in (node.empty, node.where, *reversed(node.args)) if child)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(node.value for node in self.walk() if node.op == "name"))

    @property
    def has_own_rows(self) -> bool:
        """Whether this reads rows other than the one being computed."""
        return bool(self.over) or self.op in _WITH_OWN_ROWS


class FormulaError(ValueError):
    def __init__(self, cause: str, remedy: str = "", pointing_at: str = "") -> None:
        super().__init__(cause)
        self.cause, self.remedy, self.pointing_at = cause, remedy, pointing_at


def parse(formula: str) -> Node:
    if len(formula) > MAX_LENGTH:
        raise FormulaError(
            f"the formula is longer than {MAX_LENGTH} characters", "Split it into several rules."
        )
    literals: dict[str, Node] = {}
    commas: dict[str, str] = {}

    def set_aside(token: re.Match[str]) -> str:
        """Python cannot read `15 ft`, and would change `"A\\1"`, so each number and text becomes a placeholder."""
        if text := token["text"]:
            written = text if '"' in text[1:-1] else ""
            literals[name := f"_{len(literals)}"] = Node("text", value=text[1:-1], written=written)
            return f" {name} "
        if token[0].startswith("_"):
            raise FormulaError(f"{token[0]!r} is not a name", "Names start with a letter.", token[0])
        if not token["number"]:
            return token[0]
        has_unit = token["unit"] and is_unit_name(re.split(r"\W", token["unit"])[0])
        written = token[0] if has_unit else token["number"]
        try:
            unit = parse_unit(token["unit"] if has_unit else "")
        except UnitError as error:
            raise FormulaError(str(error), "Put spaces around an operator after a unit.", written) from None
        value = float(token["number"]) * unit.scale
        if not math.isfinite(value):
            raise FormulaError(f"{written} is too large a number", pointing_at=written)
        literals[name := f"_{len(literals)}"] = Node("number", value=value, unit=unit, written=written)
        if run_on := re.compile(r"\d+,\d+").match(token.string, token.start()):
            commas[name] = run_on[0]
        return f" {name} {token[0][len(written) :]}"

    source = re.sub(
        rf"""("[^"]*"|'[^']*')|“([^“”"]*)”|[{"".join(_SIGNS)}]""", _plain, " ".join(formula.split())
    )
    source = _TOKENS.sub(set_aside, source).replace("^", "**").replace("#", "$")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source.strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Check its brackets and units, write every product with *, and compare with == or <=."
        raise FormulaError(f"the formula {formula.strip()[:80]!r} cannot be read", remedy) from None
    try:
        root = _Converter(literals, commas).convert(tree.body, 0)
    except FormulaError as error:
        if not commas or not re.search("tuple|arguments|called|could be", error.cause):
            raise
        raise FormulaError(
            error.cause, f"{error.remedy}\n{_DECIMAL_COMMA}".strip(), error.pointing_at
        ) from None
    # The middle of a chain such as a < b < c is read twice, so nested chains multiply.
    if next(islice(root.walk(), MAX_OPERATIONS, None), None):
        raise FormulaError(
            f"the formula has more than {MAX_OPERATIONS} operations", "Split it into several rules."
        )
    try:
        _constant(root)
    except OverflowError:
        raise FormulaError(f"the formula {formula.strip()[:80]!r} makes too large a number") from None
    return root


def _plain(match: re.Match[str]) -> str:
    return match[1] or _SIGNS.get(match[0]) or f'"{match[2]}"'


def _constant(node: Node) -> float | None:
    """Return the value of plain arithmetic on numbers. Raises `OverflowError` if any such part is too large."""
    values = [_constant(child) for child in (*node.args, node.where, node.empty) if child]
    if node.op == "number":
        return float(node.value)
    if node.op not in _ARITHMETIC or None in values:
        return None
    try:
        value = _ARITHMETIC[node.op](*values)
    except (ZeroDivisionError, ValueError):
        return None  # The rows that reach it are incomplete, and say why.
    if not math.isfinite(value):
        raise OverflowError
    return value


@dataclass
class _Converter:
    literals: dict[str, Node]
    commas: dict[str, str]
    """The numbers that a comma and a digit follow at once, each with that text."""

    def convert(self, tree: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise FormulaError(
                f"the formula nests more than {MAX_DEPTH} deep", "Split it into several rules."
            )

        def each(*trees: ast.expr) -> tuple[Node, ...]:
            return tuple(self.convert(inner, depth + 1) for inner in trees)

        match tree:
            case ast.Name(id=name) if name in self.literals:
                return self.literals[name]
            case ast.Name(id="pi"):
                return Node("number", value=math.pi, unit=parse_unit(""), written="pi")
            case ast.Name(id=name) if name in _TRUTHS:
                return Node("truth", value=_TRUTHS[name])
            case ast.Name(id=name):
                return Node("name", value=name)
            case ast.Constant(value=bool() as value):
                return Node("truth", value=value)
            case ast.UnaryOp(op=ast.UAdd()):
                return each(tree.operand)[0]
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                return Node("neg" if isinstance(tree.op, ast.USub) else "not", each(tree.operand))
            case ast.BinOp() if type(tree.op) in _OPERATORS:
                return Node(_OPERATORS[type(tree.op)], each(tree.left, tree.right))
            case ast.BoolOp():
                return Node(_OPERATORS[type(tree.op)], each(*tree.values))
            case ast.IfExp():
                return Node("if", each(tree.test, tree.body, tree.orelse))
            case ast.Compare(
                ops=[ast.In() | ast.NotIn() as op], comparators=[ast.Tuple() | ast.List() as among]
            ):
                if not among.elts:
                    raise FormulaError("the list after `in` is empty", "Fill it in.")
                member = Node("in", each(tree.left, *among.elts))
                return member if isinstance(op, ast.In) else Node("not", (member,))
            case ast.Compare() if all(type(op) in _OPERATORS for op in tree.ops):
                sides = each(tree.left, *tree.comparators)
                links = tuple(Node(_OPERATORS[type(op)], sides[n : n + 2]) for n, op in enumerate(tree.ops))
                return links[0] if len(links) == 1 else Node("and", links)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, tree, depth + 1)
        remedy = (
            "A formula holds numbers, names, arithmetic, comparisons and the functions of the rule language."
        )
        raise FormulaError(f"{type(tree).__name__.lower()} syntax is not allowed in a formula", remedy)

    def _call(self, name: str, call: ast.Call, depth: int) -> Node:
        if name not in _ARITIES:
            raise FormulaError(f"unknown function {name!r}", did_you_mean(name, _ARITIES), name)
        keywords = {keyword.arg or "**": keyword.value for keyword in call.keywords}
        is_aggregate = name in AGGREGATES and (
            "over" in keywords or name not in ROW_FUNCTIONS or not call.args[1:]
        )
        fewest, most = (AGGREGATES if is_aggregate else _ARITIES)[name]
        if not fewest <= len(call.args) <= most or len(keywords) < len(call.keywords):
            raise FormulaError(f"{name} has the wrong number of arguments", pointing_at=name)
        if name in ("min", "max") and len(call.args) > 2:
            self._refuse_run_on(call.args[:-1])
        if name == "interpolate" and not keywords:
            return Node(name, tuple(self.convert(arg, depth) for arg in [call.args[0], *_points(call)]))
        node = Node(name, tuple(self.convert(arg, depth) for arg in call.args))
        if name == "given" and node.args[0].op != "name":
            raise FormulaError("given takes one name", pointing_at=name)
        if name == "pick" and keywords:
            node = node.args[0]
            for key, label in keywords.items():
                node = Node("pick", (node, self.convert(label, depth)), value=key)
            return node
        if is_aggregate and "over" in keywords and keywords.keys() <= {"over", "where", "empty"}:
            over = keywords.pop("over")
            keys = over.elts if isinstance(over, ast.Tuple | ast.List) else [over]
            if keys and all(isinstance(key, ast.Name) for key in keys):
                options = {option: self.convert(value, depth) for option, value in keywords.items()}
                names = tuple(ast.unparse(key) for key in keys)
                return Node(
                    name, node.args, over=names, where=options.get("where"), empty=options.get("empty")
                )
        if is_aggregate or name == "pick" or keywords:
            usage = {"pick": 'pick(x, direction="X")'}.get(name, f"{name}(x{', over=story' * is_aggregate})")
            raise FormulaError(f"{name} is not called correctly", f"Write it as in {usage}.", name)
        return node

    def _refuse_run_on(self, arguments: list[ast.expr]) -> None:
        """Nothing else shows that max(0,5, x) is not max(0.5, x)."""
        for argument in arguments:
            for inner in ast.walk(argument):
                is_last = isinstance(inner, ast.Name) and inner.end_col_offset == argument.end_col_offset
                if is_last and (text := self.commas.get(ast.unparse(inner))):
                    raise FormulaError(f"{text} could be one number or two", pointing_at=text)


def _points(call: ast.Call) -> list[ast.expr]:
    points = [point.elts for point in call.args[1:] if isinstance(point, ast.Tuple) and len(point.elts) == 2]
    if len(points) < len(call.args) - 1:
        remedy = "Write it as in interpolate(x, (0.5, 1), (2.5, 2))."
        raise FormulaError("interpolate is not called correctly", remedy, "interpolate")
    return [coordinate for point in points for coordinate in point]
