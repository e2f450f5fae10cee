"""Read values from a rule's table."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sidesway.evaluation.arithmetic import all_gaps, at_most, equal
from sidesway.evaluation.lanes import Data, Lane, choose
from sidesway.evaluation.rows import Rows
from sidesway.evaluation.values import Space, Value
from sidesway.language.quantities import Held
from sidesway.language.tables import Entry, Hole, Table


def _entry_lane(entry: Entry, table: Table, space: Space) -> Lane:
    if entry is Hole.BLANK:
        return Lane.of_gap(space.gaps.fault(table.spec.blank))
    if entry is Hole.NOT_APPLICABLE:
        return Lane.of_gap(space.gaps.not_applicable(table.spec.none))
    return Lane(space.data_of([entry]))


def look_up(table: Table, lanes: Sequence[Lane], space: Space, rule: str) -> Lane:
    matched = [lane.data for lane, is_numeric in zip(lanes, table.is_numeric, strict=True) if not is_numeric]
    axes = [lane.data for lane, is_numeric in zip(lanes, table.is_numeric, strict=True) if is_numeric]
    subject = f"{', '.join(table.spec.by)} in rule {rule}"
    outside = space.gaps.fault(f"the value is outside the table of {subject}") if axes else 0
    result = Lane.of_gap(space.gaps.fault(f"no row fits in the table of {subject}"))
    for block in reversed(table.blocks):
        fits = np.ones(1, bool)
        for data, choices in zip(matched, block.matches, strict=True):
            fits = fits if choices is None else fits & np.isin(data, space.data_of(choices))
        if fits.any():
            points = {point: _entry_lane(entry, table, space) for point, entry in block.points.items()}
            found = _interpolated(points, axes, 0 if table.spec.outside == "clamp" else outside, space)
            result = choose(fits, found, result)
    lacking = all_gaps(lanes, space.gaps)
    return result if lacking is None else choose(lacking != 0, Lane(result.data, lacking), result)


def _interpolated(
    points: dict[tuple[float, ...], Lane], axes: list[Data], outside: int, space: Space
) -> Lane:
    """Interpolate along the first axis between results that are interpolated along the rest."""
    if not axes:
        return points[()]
    x, stops = axes[0], sorted({point[0] for point in points})
    at_stop = [
        _interpolated({p[1:]: lane for p, lane in points.items() if p[0] == stop}, axes[1:], outside, space)
        for stop in stops
    ]
    result = at_stop[0]
    for x0, x1, low, high in zip(stops, stops[1:], at_stop, at_stop[1:], strict=False):
        between = Lane(
            low.data + (high.data - low.data) * (x - x0) / (x1 - x0), all_gaps([low, high], space.gaps)
        )
        result = choose(~at_most(x, np.array(x0)), between, result)
        result = choose(equal(x, np.array(x1)) | (x > x1), high, result)
    is_outside = ~at_most(x, np.array(stops[-1])) | ~at_most(np.array(stops[0]), x)
    return choose(is_outside, Lane.of_gap(outside), result) if outside else result


def neighbours(table: Table, values: Sequence[Held]) -> list[tuple[float, Entry]]:
    """Return the entries that one value was interpolated between, in a table with one numeric input."""
    numbers = [value for value, is_numeric in zip(values, table.is_numeric, strict=True) if is_numeric]
    matched = [value for value, is_numeric in zip(values, table.is_numeric, strict=True) if not is_numeric]
    for block in table.blocks if len(numbers) == 1 else ():
        if all(
            choices is None or value in choices for value, choices in zip(matched, block.matches, strict=True)
        ):
            entries = [(point[0], block.points[point]) for point in sorted(block.points)]
            return next(
                (list(pair) for pair in pairwise(entries) if pair[0][0] < float(numbers[0]) < pair[1][0]), []
            )
    return []


def listed(table: Table, space: Space) -> Value:
    """Return the rows of a table that lists its own labels."""
    codes = {
        key: space.labels[key].encode(str((block.matches[number] or [""])[0]) for block in table.blocks)
        for number, key in enumerate(table.keys)
    }
    lanes = [_entry_lane(block.points[()], table, space) for block in table.blocks]
    lane = Lane(np.concatenate([each.data for each in lanes]), np.concatenate([each.gaps for each in lanes]))
    return Value(Rows(codes), lane.full(len(lanes)), space.gaps.fault(table.spec.blank))
