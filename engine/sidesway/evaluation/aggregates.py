"""Go from finer rows to coarser ones: sums, extremes, counts.

Rows that do not apply are passed over. A row that is missing makes its whole group missing.
"""

import numpy as np

from sidesway.evaluation.arithmetic import all_gaps, equal
from sidesway.evaluation.derived import Derived, Drawing
from sidesway.evaluation.lanes import EVERY_ROW, Data, Lane, both, choose, either, narrowed
from sidesway.evaluation.rows import ABSENT, Index, Mask, Members, count, some, stretched
from sidesway.evaluation.scope import Environment, Scope
from sidesway.evaluation.values import Space, Value
from sidesway.language.notation import written
from sidesway.language.syntax import Node
from sidesway.printing import list_text

# A value that holds for every story must be counted once for each story.
_COUNTING = ("sum", "count")


def first_marked(marked: Mask, group: Index, groups: int) -> Index:
    """Return for each group its first marked row, or `ABSENT`."""
    if groups == 1:
        first = marked.argmax() if len(marked) > 1 and marked.strides[0] else 0
        return np.array([first if marked[first] else ABSENT])
    if len(marked) == 1 and not marked[0]:
        return np.full(groups, ABSENT)
    rows, firsts = np.flatnonzero(stretched(marked, len(group))), np.full(groups, len(group))
    np.minimum.at(firsts, group.take(rows), rows)
    return np.where(firsts < len(group), firsts, ABSENT)


def first_of_greatest(score: Data, counted: Mask, group: Index, groups: int) -> Index:
    """Return for each group its first counted row with the highest score, or `ABSENT`."""
    counted = narrowed(counted)
    if not some(counted) or not score.strides[0]:
        return first_marked(counted, group, groups)
    if len(counted) > 1:
        score = np.where(counted, score, -np.inf)
    best = np.full(groups, -np.inf)
    starts = (
        np.append(0, np.flatnonzero(group[1:] != group[:-1]) + 1)
        if len(group) > 20 * groups > 1000
        else group
    )
    if len(starts) < len(group) / 20:
        # Long runs of one group, as exports have, are reduced many times faster than scattered rows.
        np.maximum.at(best, group[starts], np.maximum.reduceat(score, starts))
    else:
        np.maximum.at(best, group, score)
    return first_marked(both(counted, score == best.take(group)), group, groups)


def tally(marked: Mask, group: Index, groups: int) -> Index:
    """Count the marked rows of each group."""
    if len(marked) == 1 and not marked[0]:
        return np.zeros(groups, np.intp)
    if groups == 1:
        return np.array([count(marked, len(group))])
    return np.bincount(group if len(marked) == 1 else group.compress(marked), minlength=groups)


def _has_any(marked: Mask, group: Index, groups: int) -> Mask:
    return marked if len(marked) == 1 else tally(marked, group, groups) > 0


def aggregate(node: Node, environment: Environment) -> Derived:
    space, vocabulary = environment.space, environment.space.vocabulary
    roots = [*node.args, *(part for part in (node.where, node.empty) if part)]
    scope = Scope(environment, roots, node.over if node.op in _COUNTING else ())
    size = scope.rows.size
    rows, group = scope.rows.grouped(scope.rows.keys - vocabulary.with_inner_keys(node.over))

    where = scope.evaluate(node.where) if node.where else Lane(EVERY_ROW)
    selected = narrowed(where.gathered().is_true)
    lanes = [
        scope.evaluate(arg, selected).gathered() if some(selected) else where.gaps_only for arg in node.args
    ]
    # Of `at_max`'s value, only the governing row has to be known.
    gap = narrowed(choose(selected, lanes[-1].gaps_only, where.gaps_only).gaps)
    counted = narrowed(both(selected, gap == 0))

    lane, single = _reduce(node, lanes, counted, group, rows.size, space)
    missing = space.gaps.by_group(gap, group, rows.size)
    if node.op in ("any", "all"):
        missing = missing * (lane.truth != (node.op == "any"))
    is_empty = both(~_has_any(counted, group, rows.size), missing == 0)
    if node.empty and some(is_empty):
        where_empty = stretched(is_empty, rows.size)[group]
        firsts = first_marked(EVERY_ROW, group, rows.size)
        lane = choose(is_empty, scope.evaluate(node.empty, where_empty).among(firsts), lane)
    elif node.op not in ("any", "count") and some(is_empty):
        reason = np.full(rows.size, space.gaps.not_applicable(f"no row enters `{written(node)}`"), np.int32)
        whole = stretched(gap, size)
        reason[group[whole < 0]] = whole[whole < 0]
        lane = choose(is_empty, Lane(lane.data, reason), lane)
    if some(missing != 0):
        lane = choose(missing != 0, Lane(lane.data, missing), lane)
    if node.op in _COUNTING:
        optional = [
            key for key in node.over if vocabulary.keys[key].everywhere or vocabulary.keys[key].within
        ]
        lacking = [
            Lane.of_gap(space.gaps.absent(key))
            for key in node.over
            if key not in (*scope.rows.keys, *optional)
        ]
        lane = Lane(lane.data, all_gaps([lane, *lacking], space.gaps))

    drawing = Drawing(scope, single, (rows.find_in(rows), group), stretched(either(counted, gap > 0), size))
    return Derived(Value(rows, lane.full(rows.size), scope.finish()), (drawing,))


def _reduce(
    node: Node, lanes: list[Lane], counted: Mask, group: Index, groups: int, space: Space
) -> tuple[Lane, Index | None]:
    """Return each group's value and, where one row decides it, that row."""
    if node.op == "count":
        return Lane(tally(narrowed(both(counted, lanes[0].truth)), group, groups).astype(float)), None
    if node.op in ("any", "all"):
        decides = lanes[0].truth if node.op == "any" else ~lanes[0].truth
        deciding = first_marked(narrowed(both(counted, decides)), group, groups)
        return Lane((deciding != ABSENT) == (node.op == "any")), deciding
    size = len(group)
    data = stretched(-lanes[-1].data if node.op in ("min", "at_min") else lanes[-1].data, size)
    if node.op in ("sum", "mean", "listing"):
        entered: Mask | slice = slice(size * int(counted[0])) if len(counted) == 1 else counted
        if node.op == "listing":
            members, codes = Members(group[entered]), data[entered].astype(int)
            lists = (dict.fromkeys(codes[members.of(each)].tolist()) for each in range(groups))
            texts = (list_text([space.texts.texts[code] for code in own], most=30) for own in lists)
            return Lane(space.data_of(texts)), None
        total = np.bincount(group[entered], data[entered], groups).astype(float, copy=False)
        lane = Lane(total / np.maximum(tally(counted, group, groups), 1) if node.op == "mean" else total)
        if some(overflows := ~np.isfinite(total)):
            lane = lane.with_gap(overflows, space.gaps.fault(f"`{written(node)}` is too large"))
        return lane, None
    if node.op != "only":
        deciding = first_of_greatest(data, counted, group, groups)
        return lanes[0].among(np.maximum(deciding, 0)), deciding
    deciding = first_marked(counted, group, groups)
    lane = lanes[0].among(np.maximum(deciding, 0))
    if some(differs := both(counted, ~equal(data, lane.among(group).data))):
        fault = space.gaps.fault(f"`{written(node)}` finds values that differ")
        lane = lane.with_gap(_has_any(differs, group, groups), fault)
    return lane, deciding
