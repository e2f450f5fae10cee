"""Arrays of values, with the gaps in them.

Most arrays here are tiny and a few have millions of rows, so the helpers avoid both numpy's slower entry points and
needless passes over the data.
"""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sidesway.evaluation.gaps import GapArray
from sidesway.evaluation.rows import ABSENT, Index, Mask, Rows, some, stretched

Data = NDArray[Any]
"""Floats, or booleans. Text is held as the float that `Space` gives it."""


def _constant(value: object, kind: type) -> NDArray[Any]:
    array: NDArray[Any] = np.array([value], kind)
    array.flags.writeable = False
    return array


EVERY_ROW, NO_ROW = _constant(True, bool), _constant(False, bool)
_NO_GAP, _NO_DATA = _constant(0, np.int32), _constant(np.nan, float)


def narrowed(array: NDArray[Any]) -> NDArray[Any]:
    """One entry for an array whose entries are all alike, so that work on it costs nothing."""
    if len(array) < 2:
        return array
    is_uniform = not array.strides[0] or (array[0] == array[-1] and not some(array != array[0]))
    return array[:1].copy() if is_uniform else array


def both(first: Mask, second: Mask) -> Mask:
    if len(first) == 1:
        return second if first[0] else first
    return both(second, first) if len(second) == 1 else first & second


def either(first: Mask, second: Mask) -> Mask:
    if len(first) == 1:
        return first if first[0] else second
    return either(second, first) if len(second) == 1 else first | second


class Lane:
    """Data and gaps, each with one entry a row or a single entry for all rows. Data in a gap means nothing."""

    def __init__(self, data: Data, gap: GapArray | None = None) -> None:
        self.data, self.gap = data, gap

    @staticmethod
    def of_gap(code: int) -> "Lane":
        return Lane(_NO_DATA, np.array([code], np.int32))

    @property
    def gaps_only(self) -> "Lane":
        """These gaps in a lane of no type, for a result that is missing because a condition is."""
        return Lane(_NO_DATA, self.gap)

    @property
    def is_known(self) -> Mask:
        return EVERY_ROW if self.gap is None else self.gap == 0

    @property
    def truth(self) -> Mask:
        return self.data if self.data.dtype.kind == "b" else self.data == 1

    @property
    def is_true(self) -> Mask:
        return self.truth if self.gap is None else both(self.truth, self.gap == 0)

    @property
    def is_false(self) -> Mask:
        return ~self.truth if self.gap is None else both(~self.truth, self.gap == 0)

    @property
    def gaps(self) -> GapArray:
        return _NO_GAP if self.gap is None else self.gap

    def at(self, row: int) -> tuple[Any, int]:
        """One row's datum and gap."""
        data, gap = self.data, self.gap
        return data[row % len(data)], 0 if gap is None else int(gap[row % len(gap)])

    def gathered(self) -> "Lane":
        """The lane as plain arrays, which are freed with the result."""
        return self

    def narrow(self) -> "Lane":
        gap = None if self.gap is None else narrowed(self.gap)
        if gap is not None and len(gap) == 1:
            return Lane(self.data[:1].copy(), gap) if gap[0] else Lane(narrowed(self.data))
        return Lane(narrowed(self.data), gap)

    def full(self, size: int) -> "Lane":
        gap = self.gap
        has_gaps = gap is not None and np.count_nonzero(gap if gap.strides[0] else gap[:1])
        return Lane(
            stretched(self.data, size), stretched(gap, size) if gap is not None and has_gaps else None
        )

    def take(self, positions: Index, absent: int) -> "Lane":
        """Gather these rows, with the gap `absent` wherever a position is `ABSENT`."""
        lane = self.among(positions)
        if positions[positions.argmin()] != ABSENT:
            return lane
        return Lane(lane.data, np.where(positions == ABSENT, np.int32(absent), lane.gaps))

    def among(self, positions: Index) -> "Lane":
        """Gather rows that are all present."""
        data, gap = self.data, self.gap
        return Lane(_taken(data, positions), None if gap is None else _taken(gap, positions))

    def with_gap(self, where: Mask, code: int | GapArray) -> "Lane":
        """Open a gap in those of the marked rows that have a value."""
        if not some(where):
            return self
        return Lane(self.data, np.where(where & self.is_known, code, self.gaps).astype(np.int32))


def _taken(array: NDArray[Any], positions: Index) -> NDArray[Any]:
    # Wrapping spares the check of bounds, and takes `ABSENT` as plain indexing would.
    return array[:1] if len(array) == 1 or not array.strides[0] else array.take(positions, mode="wrap")


class Spread(Lane):
    """A coarse lane on many finer rows, such as a member's strength on its force rows.

    Work that reads nothing finer is done on the coarse rows. The lane is gathered only when it meets finer data.
    """

    def __init__(self, coarse: Lane, rows: Rows, positions: Index) -> None:
        self.coarse, self.rows, self.positions = coarse, rows, positions

    @cached_property
    def data(self) -> Data:  # type: ignore[override]
        return stretched(_taken(self.coarse.data, self.positions), len(self.positions))

    @cached_property
    def gap(self) -> GapArray | None:  # type: ignore[override]
        gap = self.coarse.gap
        return None if gap is None else stretched(_taken(gap, self.positions), len(self.positions))

    def of(self, coarse: Lane) -> Lane:
        """Put another lane of the same coarse rows on the same finer ones."""
        narrow = coarse.narrow()
        is_uniform = len(narrow.data) == 1 and len(narrow.gaps) == 1
        return narrow if is_uniform else Spread(narrow, self.rows, self.positions)

    def at(self, row: int) -> tuple[Any, int]:
        return self.coarse.at(self.positions[row])

    def gathered(self) -> Lane:
        return self.coarse.among(self.positions)

    def narrow(self) -> Lane:
        return self

    def full(self, size: int) -> Lane:
        return self

    def among(self, positions: Index) -> Lane:
        return self.coarse.among(_taken(self.positions, positions))


def at_their_own_grain(lanes: list[Lane]) -> tuple[Spread | None, list[Lane]]:
    """Return the coarse lanes, and how to spread a result of them, if all vary over the same coarse rows."""
    first = None
    for lane in lanes:
        if isinstance(lane, Spread):
            first = lane
    if first is None:
        return None, lanes
    if all(
        lane.positions is first.positions
        if isinstance(lane, Spread)
        else len(lane.data) == len(lane.gaps) == 1
        for lane in lanes
    ):
        return first, [lane.coarse if isinstance(lane, Spread) else lane for lane in lanes]
    return None, [lane.gathered() for lane in lanes]


def _selected(condition: Mask, chosen: NDArray[Any], other: NDArray[Any]) -> NDArray[Any]:
    """`np.where`, which stalls on a condition that flips from row to row, by arithmetic where that is exact."""
    if chosen is other:
        return chosen
    if len(condition) < 1000 or chosen.dtype != other.dtype or chosen.dtype.kind == "f":
        return np.where(condition, chosen, other)
    return np.asarray(other ^ (condition * (chosen ^ other)))


def _is_all_gap(lane: Lane) -> bool:
    return lane.data is _NO_DATA


def choose(condition: Mask, chosen: Lane, other: Lane) -> Lane:
    if len(condition := narrowed(condition)) == 1:
        return chosen if condition[0] else other
    chosen, other = chosen.gathered(), other.gathered()
    has_gaps = chosen.gap is not None or other.gap is not None
    gap = _selected(condition, chosen.gaps, other.gaps) if has_gaps else None
    if _is_all_gap(chosen) or _is_all_gap(other):
        return Lane(other.data if _is_all_gap(chosen) else chosen.data, gap)
    return Lane(_selected(condition, chosen.data, other.data), gap)
