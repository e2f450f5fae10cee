"""Move along the ordered key: the row above or below, and sums from the top down or the bottom up."""

import numpy as np

from sidesway.evaluation.derived import Derived, Drawing
from sidesway.evaluation.lanes import Lane, choose
from sidesway.evaluation.rows import ABSENT, Index
from sidesway.evaluation.scope import Environment, Scope
from sidesway.evaluation.values import Space, Value
from sidesway.language.syntax import Node


def along_order(node: Node, environment: Environment) -> Derived:
    space, key = environment.space, environment.space.vocabulary.ordered_key
    assert key is not None
    whole = Scope(environment, node.args[:1])
    if not whole.rows.keys and (gap := whole.value(whole.evaluate(node.args[0])).gap_at(0)):
        return Derived(Value.of_gap(gap), (Drawing(whole, np.zeros(1, np.intp)),))
    scope = Scope(environment, node.args, [key])
    value = scope.value(scope.evaluate(node.args[0]))
    if key not in scope.rows.keys:
        return Derived(Value.of_gap(space.gaps.absent(key)))
    codes = scope.rows.codes[key]
    if codes.min() < 1 or codes.max() > space.ordered_labels:
        cause = space.gaps.fault(f"the place of each {key} in the order is not known")
        return Derived(scope.value(Lane.of_gap(cause)))

    # Rank counts away from the end that is looked toward, so one piece of code serves both ways.
    side = node.op.rpartition("_")[2]
    rank = space.ordered_labels - codes if side == "above" else codes - 1
    others, group = scope.rows.grouped(scope.rows.keys - {key})
    grid = np.full((others.size, space.ordered_labels), ABSENT)
    grid[group, rank] = np.arange(scope.rows.size)

    if node.op.startswith("sum"):
        lane = _running_sum(value.lane, grid, group, rank, space)
        return Derived(scope.value(lane), (Drawing(scope, groups=(group, group), rank=rank),))
    if node.op.startswith("nearest"):
        applies = (grid != ABSENT) & (np.broadcast_to(value.lane.gaps, scope.rows.size)[grid] >= 0)
        last_rank = np.maximum.accumulate(np.where(applies, np.arange(grid.shape[1]), -1), axis=1)
        neighbour_rank = np.where(rank > 0, last_rank[group, rank - 1], -1)
    else:
        neighbour_rank = rank - 1
    at_end = neighbour_rank < 0
    neighbour = np.where(at_end, ABSENT, grid[group, neighbour_rank])
    beyond = Lane.of_gap(space.gaps.not_applicable(f"there is no {key} {side}"))
    if len(node.args) > 1:
        beyond = scope.evaluate(node.args[1])
    lane = choose(at_end, beyond, value.lane.take(neighbour, value.absent))
    return Derived(scope.value(lane), (Drawing(scope, neighbour),))


def _running_sum(lane: Lane, grid: Index, group: Index, rank: Index, space: Space) -> Lane:
    terms = np.where(grid != ABSENT, np.where(lane.is_known, lane.data, 0.0)[grid], 0.0)
    with np.errstate(all="ignore"):
        totals = np.cumsum(terms, axis=1)[group, rank]
    gap = None
    if lane.gap is not None:
        missing = np.where(grid != ABSENT, np.maximum(lane.gap, 0)[grid], np.int32(0))
        for later in range(1, grid.shape[1]):
            missing[:, later] = space.gaps.combine(missing[:, later - 1], missing[:, later])
        gap = missing[group, rank]
    return Lane(totals, gap).with_gap(~np.isfinite(totals), space.gaps.fault("a running sum is too large"))
