"""Sets of rows, named by keys, and how the rows of one set are found in another.

A label is held as a small integer, its code. Code 0 is the blank label: "not told apart by this key".
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from sidesway.errors import InputError, Problem

Index = NDArray[np.intp]
Mask = NDArray[np.bool_]
Labels = NDArray[np.signedinteger[Any]]
"""The code of each row's label, in as few bytes as hold it."""

ABSENT = -1
MAX_ROWS = 100_000_000
_DENSE_LIMIT = 1 << 22


def some(mask: Mask) -> bool:
    """`mask.any()`, at a tenth of its cost on a short mask."""
    return bool(mask[0] if len(mask) == 1 or not mask.strides[0] else mask[mask.argmax()])


def count(mask: Mask, size: int) -> int:
    """How many of `size` rows a mask marks, if need be by a single entry."""
    return size * bool(mask[0]) if len(mask) == 1 else int(np.count_nonzero(mask))


def stretched(array: NDArray[Any], size: int) -> NDArray[Any]:
    """Repeat a single entry for all rows, without copying it."""
    return array if len(array) == size else np.ndarray(size, array.dtype, array[:1].copy(), strides=(0,))


def marked(positions: Index, among: Mask, size: int) -> Mask:
    """Mark the positions that the rows `among` have, out of `size`."""
    marks = np.zeros(size + 1, bool)  # The spare entry takes ABSENT.
    marks[positions if len(among) == 1 else positions.compress(among)] = among[0] if len(among) == 1 else True
    return marks[:-1]


class Rows:
    """Distinct rows. With no keys there is exactly one."""

    def __init__(self, codes: Mapping[str, Labels]) -> None:
        self.codes = dict(sorted(codes.items()))
        self.keys = frozenset(codes)
        self.size = len(next(iter(codes.values()))) if codes else 1
        self._found: WeakKeyDictionary[Rows, Index] = WeakKeyDictionary()
        self._within: WeakKeyDictionary[Rows, bool] = WeakKeyDictionary()
        self._paired: WeakKeyDictionary[Rows, dict[bool, Rows]] = WeakKeyDictionary()
        self._last_marked: tuple[Any, Any, Any] = None, None, None
        self._groups: dict[frozenset[str], tuple[Rows, Index]] = {}

    def take(self, positions: Index | Mask) -> "Rows":
        return Rows({key: codes[positions] for key, codes in self.codes.items()})

    def widened(self, keys: Iterable[str]) -> "Rows":
        """The same rows, blank in those of `keys` that they lack."""
        lacking = {key: np.zeros(self.size, np.int8) for key in keys if key not in self.keys}
        return Rows(self.codes | lacking) if lacking else self

    def is_same_as(self, other: "Rows") -> bool:
        return self is other or (
            (self.keys, self.size) == (other.keys, other.size)
            and not any(some(codes != other.codes[key]) for key, codes in self.codes.items())
        )

    def _coarsest_grouping(self, keys: frozenset[str]) -> "tuple[Rows, Index] | None":
        """The fewest groups yet formed that tell these keys apart: cheaper to search than the rows themselves."""
        usable = [each for own, each in self._groups.items() if keys <= own and 2 * each[0].size <= self.size]
        return min(usable, key=lambda each: each[0].size) if usable else None

    def find_in(self, other: "Rows") -> Index:
        """Return where each row is in `other`, which has the same keys or fewer, or `ABSENT`."""
        if (found := self._found.get(other)) is not None:
            return found
        if other is self:
            found = np.arange(self.size)
        elif grouping := self._coarsest_grouping(other.keys):
            groups, group = grouping
            found = group if groups.is_same_as(other) else groups.find_in(other).take(group)
        else:
            found = locate(self.codes, self.size, other)
        self._found[other] = found
        return found

    def lies_within(self, other: "Rows") -> bool:
        """Whether each row is in `other`, which has the same keys or fewer."""
        if (is_within := self._within.get(other)) is None:
            groups, _ = self._coarsest_grouping(other.keys) or (self, None)
            positions = groups.find_in(other)
            is_within = self._within[other] = bool(positions[positions.argmin()] != ABSENT)
        return is_within

    def marked_in(self, other: "Rows", among: Mask) -> Mask:
        """Mark the rows of `other`, which has the same keys or fewer, in which the rows `among` lie."""
        groups, group = self._coarsest_grouping(other.keys) or (self, None)
        if group is not None and len(among) > 1:
            # The operands of a rule are mostly read by the same rows.
            if self._last_marked[0] is not among or self._last_marked[1] is not groups:
                self._last_marked = among, groups, marked(group, among, groups.size)
            among = self._last_marked[2]
        return marked(groups.find_in(other), among, other.size)

    def paired_with(self, other: "Rows", *, keep_other: bool) -> "Rows":
        """Rules that join the same sets share the result, and with it all that was found of it."""
        known = self._paired.setdefault(other, {})
        if keep_other not in known:
            known[keep_other] = _pair(self, other, keep_right=keep_other)
        return known[keep_other]

    def grouped(self, keys: Iterable[str]) -> tuple["Rows", Index]:
        """Return the distinct rows over these keys, and which of them each row belongs to."""
        kept = self.keys.intersection(keys)
        if kept == self.keys:
            return self, self.find_in(self)
        if kept not in self._groups:
            if not kept:
                places, group = SINGLE, stretched(np.zeros(1, np.intp), self.size)
            elif grouping := self._coarsest_grouping(kept):
                places, coarser = grouping[0].grouped(kept)
                group = coarser.take(grouping[1])
            else:
                places, group = distinct({key: self.codes[key] for key in sorted(kept)}, self.size)
            self._groups[kept], self._found[places] = (places, group), group
        return self._groups[kept]


SINGLE = Rows({})


def _identities(columns: Sequence[Labels], size: int) -> tuple[Index, int]:
    """Return one integer for each row, equal where the rows are, and a bound on those integers."""
    identity, bound = np.zeros(size, np.intp), 1
    for codes in columns:
        if (radix := int(codes.max(initial=0)) + 1) == 1:
            continue
        if bound * radix >= 1 << 62:
            seen, identity = np.unique(identity, return_inverse=True)
            bound = len(seen)
        if bound > 1:
            identity *= radix
        identity += codes
        bound *= radix
    if bound > max(_DENSE_LIMIT if size > 1000 else 1 << 14, 4 * size):
        seen, identity = np.unique(identity, return_inverse=True)
        bound = len(seen)
    return identity, bound


def _shared_identities(
    left: Mapping[str, Labels], size: int, right: Rows, keys: Iterable[str]
) -> tuple[Index, Index, int]:
    columns = [np.concatenate([left[key], right.codes[key]]) for key in sorted(keys)]
    identity, bound = _identities(columns, size + right.size)
    return identity[:size], identity[size:], bound


def locate(codes: Mapping[str, Labels], size: int, other: Rows) -> Index:
    wanted, held, bound = _shared_identities(codes, size, other, other.keys)
    position = np.full(bound, ABSENT, np.intp)
    position[held] = np.arange(other.size)
    return position.take(wanted)


def distinct(codes: Mapping[str, Labels], size: int) -> tuple[Rows, Index]:
    """Return the distinct rows in order of first appearance, and which of them each given row is."""
    identity, bound = _identities(list(codes.values()), size)
    # Only a row that differs from the one before it can be a first, and exports keep like rows together.
    starts = np.append(0, np.flatnonzero(identity[1:] != identity[:-1]) + 1)
    first = np.full(bound, size, np.intp)
    np.minimum.at(first, identity.take(starts), starts)
    firsts = np.sort(first[first < size])
    number = np.empty(bound, np.intp)
    number[identity[firsts]] = np.arange(len(firsts))
    return Rows({key: column[firsts] for key, column in codes.items()}), number.take(identity)


def union(sets: Sequence[Rows]) -> Rows:
    """Return all rows of sets that have the same keys: the first set itself, if the others add none."""
    merged = sets[0]
    for rows in sets[1:]:
        if rows is not merged and not rows.lies_within(merged):
            is_new = rows.find_in(merged) == ABSENT
            merged = Rows(
                {key: np.concatenate([codes, rows.codes[key][is_new]]) for key, codes in merged.codes.items()}
            )
    return merged


def _pair(left: Rows, right: Rows, *, keep_right: bool) -> Rows:
    """Combine rows that agree on their shared keys. A row with no partner stays, blank in the other's keys."""
    if left.keys < right.keys and left.lies_within(right.grouped(left.keys)[0]):
        is_kept = right.find_in(left) != ABSENT
        return right.take(is_kept) if some(~is_kept) and not keep_right else right
    mine, theirs, bound = _shared_identities(left.codes, left.size, right, left.keys & right.keys)
    order = np.argsort(theirs, kind="stable")
    counts = np.bincount(theirs, minlength=bound)
    partners = counts[mine]
    repeats = np.maximum(partners, 1)
    if (total := int(repeats.sum())) > MAX_ROWS:
        keys = ", ".join(sorted(left.keys | right.keys))
        raise InputError(
            Problem(f"a rule needs {total:,} rows over {keys}", remedy="Check fewer cases at a time.")
        )
    from_left = np.repeat(np.arange(left.size), repeats)
    nth = np.arange(total) - np.repeat(np.cumsum(repeats) - repeats, repeats)
    from_right = order[np.minimum((np.cumsum(counts) - counts)[mine][from_left] + nth, right.size - 1)]
    has_partner = partners[from_left] > 0
    codes = {key: np.where(has_partner, column[from_right], 0) for key, column in right.codes.items()}
    paired = Rows(codes | {key: column[from_left] for key, column in left.codes.items()})
    is_alone = np.bincount(mine, minlength=bound)[theirs] == 0
    return (
        union([paired, right.take(is_alone).widened(paired.keys)])
        if keep_right and is_alone.any()
        else paired
    )


def join(sets: Iterable[Rows], anchor: Rows | None = None) -> Rows:
    """Return the rows on which values that live on these sets can be combined.

    The finest sets give the rows, none of which is dropped; coarser sets are only looked up. With an
    anchor, its rows alone are kept, divided by whatever further keys the sets have.
    """
    by_keys: dict[frozenset[str], list[Rows]] = {}
    for rows in dict.fromkeys(sets):
        if rows.keys:
            by_keys.setdefault(rows.keys, []).append(rows)
    if len(by_keys) < 2 and anchor is None:
        return union(*by_keys.values()) if by_keys else SINGLE
    finest = [keys for keys in by_keys if not any(keys < other for other in by_keys)]
    joined = anchor or SINGLE
    while finest := [keys for keys in finest if not keys <= joined.keys]:
        # Sets that share keys go first, so that no needless cross product is formed.
        shared = [(len(keys & joined.keys), len(keys)) for keys in finest]
        rows = union(by_keys[finest[shared.index(max(shared))]])
        joined = joined.paired_with(rows, keep_other=anchor is None) if joined.keys else rows
    return joined


class Members:
    """The rows of each group, for asking about one group at a time."""

    def __init__(self, group: Index) -> None:
        self._order = np.argsort(group, kind="stable")
        self._sorted = group[self._order]

    def of(self, group: int) -> Index:
        start, stop = np.searchsorted(self._sorted, [group, group + 1])
        return self._order[start:stop]
