"""Operations that work row by row, on whole arrays."""

from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache, reduce

import numpy as np

from sidesway.evaluation.gaps import GapArray, Gaps
from sidesway.evaluation.lanes import EVERY_ROW, Data, Lane
from sidesway.evaluation.rows import Mask
from sidesway.evaluation.values import Space
from sidesway.language.notation import written
from sidesway.language.rules import Rule
from sidesway.language.syntax import Node

# Two numbers this close are the same number: 2/3 of 0.75 must meet a threshold of 0.5.
ROUNDING_NOISE = 1e-12


def _noise(data: Data) -> Data:
    noise = np.abs(data, dtype=float)
    noise *= ROUNDING_NOISE
    return noise


def at_most(first: Data, second: Data) -> Mask:
    # The noise is scaled by whichever side is cheaper: where it matters, the two are all but equal.
    holds: Mask = (
        first - _noise(first) <= second if first.size < second.size else first <= second + _noise(second)
    )
    return holds


def equal(first: Data, second: Data) -> Mask:
    is_exact = first.dtype.kind == "b" or second.dtype.kind == "b" or (second.size == 1 and not second.item())
    holds: Mask = first == second if is_exact else np.abs(first - second) <= _noise(second)
    return holds


def _interpolate(x: Data, *coordinates: Data) -> Data:
    """A straight line between each two points, and level beyond the ends."""
    xs, ys = coordinates[::2], coordinates[1::2]
    result: Data = ys[0] + 0 * x
    for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
        rising_span = np.sqrt(x1 - x0) ** 2  # Points out of order are a fault, like any root of a negative.
        between = y0 + (y1 - y0) * (x - x0) / rising_span
        result = np.where(x >= x1, y1, np.where(x > x0, between, result)) + 0 * between
    return result


_OPERATIONS: dict[str, Callable[..., Data]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power, "neg": np.negative,
    "abs": np.abs, "sign": np.sign, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log,
    "sin": np.sin, "cos": np.cos, "tan": np.tan, "atan": np.arctan, "acos": np.arccos,
    "floor": lambda x: np.floor(x + ROUNDING_NOISE * np.abs(x)),
    "ceil": lambda x: np.ceil(x - ROUNDING_NOISE * np.abs(x)),
    "clamp": lambda x, low, high: np.maximum(np.minimum(x, high), low),
    "interpolate": _interpolate,
    "<=": at_most, ">=": lambda a, b: at_most(b, a), ">": lambda a, b: ~at_most(a, b), "<": lambda a, b: ~at_most(b, a),
    "==": equal, "!=": lambda a, b: ~equal(a, b), "not": lambda a: a != 1,
    "in": lambda item, *among: reduce(np.logical_or, (equal(item, each) for each in among), np.zeros(1, bool)),
}  # fmt: skip
# Texts are whole numbers here, with no rounding to allow for.
_ON_TEXTS: dict[str, Callable[..., Data]] = {
    "==": np.equal,
    "!=": np.not_equal,
    "in": lambda item, *among: reduce(np.logical_or, [item == each for each in among]),
}
_ALWAYS_DEFINED = frozenset(["neg", "abs", "sign", "not", "clamp"])
_UNDEFINED = {
    "/": "division by zero",
    "sqrt": "the square root of a negative number",
    "ln": "the logarithm of a number that is not positive",
    "interpolate": "points that do not rise from left to right",
}


def all_gaps(lanes: Sequence[Lane], gaps: Gaps) -> GapArray | None:
    combined = None
    for lane in lanes:
        if lane.gap is not None:
            combined = gaps.combine(combined, lane.gap)
    return combined


def apply(node: Node, lanes: Sequence[Lane], space: Space, rule: Rule) -> Lane:
    """Apply a function or an operator. A result that is no finite number becomes a gap."""
    gaps = space.gaps
    if special := _ON_LANES.get(node.op):
        return special(lanes, space)
    operation, operands = _OPERATIONS[node.op], [lane.data for lane in lanes]
    gap = all_gaps(lanes, gaps)
    if gap is not None and len(gap) == 1 and gap[0]:
        return Lane.of_gap(gap[0])
    if node.op in _ON_TEXTS and node.args[-1].op == "text":
        return Lane(_ON_TEXTS[node.op](*operands), gap)
    if node.op in _ALWAYS_DEFINED:
        return Lane(operation(*operands), gap)
    try:
        with np.errstate(all="raise", under="ignore"):
            return Lane(operation(*operands), gap)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            data = operation(*operands)
    is_undefined = ~np.isfinite(data)
    cause = f"{_UNDEFINED.get(node.op, 'a result that is no finite number')} in `{written(node)}`, in rule {rule.id}"
    finite = np.where(is_undefined, np.nan, data) if is_undefined.any() else data
    return Lane(finite, gap).with_gap(is_undefined, gaps.fault(cause))


def _known(lane: Lane, gaps: Gaps) -> Lane:
    """No where nothing was supplied. A fault stays a fault, so that no fallback can hide a bad cell."""
    if lane.gap is None:
        return Lane(EVERY_ROW)
    is_fault = (lane.gap > 0) & ~gaps.is_absent(lane.gap)
    return Lane(lane.gap == 0).with_gap(is_fault, lane.gap)


def _extreme(better: np.ufunc, lanes: Sequence[Lane], gaps: Gaps) -> Lane:
    """The least or greatest of the values that apply."""
    if all(lane.gap is None for lane in lanes):
        return Lane(reduce(better, (lane.data for lane in lanes)))
    neutral = np.inf if better is np.minimum else -np.inf
    data = reduce(better, (np.where(lane.is_known, lane.data, neutral) for lane in lanes))
    missing = all_gaps([Lane(lane.data, np.maximum(lane.gaps, 0)) for lane in lanes], gaps)
    none_applies = reduce(np.logical_and, (lane.gaps < 0 for lane in lanes))
    return Lane(np.where(np.isfinite(data), data, np.nan), missing).with_gap(none_applies, lanes[0].gaps)


def _matches(texts: Lane, patterns: Lane, space: Space) -> Mask:
    (names, which_name), (lists, which_list) = space.distinct_texts(texts), space.distinct_texts(patterns)
    table = np.array([[is_listed(name, listed) for listed in lists] for name in names])
    return np.asarray(table[which_name, which_list])


def _applicable(lane: Lane) -> Lane:
    return Lane(lane.is_known, None if lane.gap is None else np.maximum(lane.gap, 0))


_ON_LANES: dict[str, Callable[[Sequence[Lane], Space], Lane]] = {
    "min": lambda lanes, space: _extreme(np.minimum, lanes, space.gaps),
    "max": lambda lanes, space: _extreme(np.maximum, lanes, space.gaps),
    "known": lambda lanes, space: _known(lanes[0], space.gaps),
    "usable": lambda lanes, _: Lane(lanes[0].is_known),
    "applicable": lambda lanes, _: _applicable(lanes[0]),
    "matches": lambda lanes, space: Lane(_matches(lanes[0], lanes[1], space), all_gaps(lanes, space.gaps)),
}


@lru_cache(maxsize=16384)
def is_listed(name: str, patterns: str) -> bool:
    """Whether `name` is among comma-separated names, in which `*` and `?` are wildcards and case is free."""
    return any(_fits(name.casefold(), each.strip().casefold()) for each in [patterns, *patterns.split(",")])


def _fits(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name, pattern.replace("[", "[[]"))
