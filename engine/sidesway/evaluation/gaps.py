"""Why a row has no value.

Beside its data a value carries one integer a row: 0 where it is known, positive where something is
missing, negative where it does not apply. The integer stands for a set of causes.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from sidesway.evaluation.rows import Index, Mask, some

GapArray = NDArray[np.int32]


@dataclass(frozen=True, order=True)
class Cause:
    kind: Literal["absent", "fault", "not_applicable"]
    """Only what is `absent` may be stood in for. A bad cell or a division by zero is a `fault`."""
    text: str = ""
    name: str = ""
    """The quantity that was not supplied."""
    instead: tuple[str, ...] = ()
    """Quantities that could be given in its place."""


class Gaps:
    def __init__(self) -> None:
        self._causes: dict[int, frozenset[Cause]] = {0: frozenset()}
        self._codes: dict[frozenset[Cause], int] = {frozenset(): 0}
        self._absences: dict[str, int] = {}
        self._faults: dict[str, int] = {}
        self._reasons: dict[str, int] = {}
        self._merged: dict[frozenset[int], int] = {}
        self._offers: dict[tuple[int, str], int] = {}
        self._only_absent: set[int] = set()

    def code(self, causes: Iterable[Cause]) -> int:
        """What does not apply needs no inputs, so that outranks anything missing."""
        found = frozenset(causes)
        reasons = sorted(cause for cause in found if cause.kind == "not_applicable")
        found = frozenset(reasons[:1]) or found
        if found not in self._codes:
            self._codes[found] = code = len(self._codes) * (-1 if reasons else 1)
            self._causes[code] = found
            if all(cause.kind == "absent" for cause in found):
                self._only_absent.add(code)
        return self._codes[found]

    def absent(self, name: str) -> int:
        if name not in self._absences:
            self._absences[name] = self.code([Cause("absent", name=name)])
        return self._absences[name]

    def fault(self, text: str) -> int:
        if text not in self._faults:
            self._faults[text] = self.code([Cause("fault", text)])
        return self._faults[text]

    def not_applicable(self, reason: str) -> int:
        if reason not in self._reasons:
            self._reasons[reason] = self.code([Cause("not_applicable", reason)])
        return self._reasons[reason]

    def causes(self, code: int) -> list[Cause]:
        return sorted(self._causes[code])

    def merged(self, codes: Iterable[int]) -> int:
        distinct = frozenset(map(int, codes))
        if distinct not in self._merged:
            self._merged[distinct] = self.code(cause for code in distinct for cause in self._causes[code])
        return self._merged[distinct]

    def is_absent(self, gap: GapArray) -> Mask:
        """Where the only trouble is that something was not supplied."""
        return self._mapped(gap, self._only_absent.__contains__, bool)

    @staticmethod
    def _mapped(gap: NDArray[Any], change: Callable[[int], int], kind: type) -> NDArray[Any]:
        """Apply a function once for each code that is present, without sorting."""
        if len(gap) == 1 or not gap.strides[0]:
            return np.array([change(int(gap[0]))], kind)
        if len(gap) < 100:
            codes = gap.tolist()
            changed = {code: change(code) for code in sorted(set(codes))}
            return np.array([changed[code] for code in codes], kind)
        low = int(gap.min())
        shifted = gap - low
        present = np.flatnonzero(np.bincount(shifted))
        table: NDArray[Any] = np.zeros(present[-1] + 1, kind)
        table[present] = [change(code + low) for code in present.tolist()]
        return np.asarray(table.take(shifted))

    def combine(self, first: GapArray | None, second: GapArray | None) -> GapArray | None:
        if first is None or (len(first) == 1 and not first[0]):
            return second
        if second is None or second is first or (len(second) == 1 and not second[0]):
            return first
        if len(first) == 1:
            return self._with_code(int(first[0]), second)
        if len(second) == 1:
            own = int(second[0])
            return self._mapped(first, lambda code: code if code < 0 else self.merged([code, own]), np.int32)
        combined: GapArray = first + second * (first == 0)
        if not some(clashes := (first > 0) & (second != 0) & (first != second)):
            return combined
        clash = np.flatnonzero(clashes)
        for own in np.flatnonzero(np.bincount(first[clash])).tolist():
            rows = clash[first[clash] == own]
            combined[rows] = self._with_code(own, second[rows])
        return combined

    def _with_code(self, own: int, gap: GapArray) -> GapArray:
        return self._mapped(gap, lambda code: own if own < 0 else self.merged([own, code]), np.int32)

    def by_group(self, gap: GapArray, group: Index, groups: int) -> GapArray:
        """Return for each group all that its rows are missing."""
        if len(gap) == 1:
            return np.maximum(gap, 0)
        combined = np.zeros(groups, np.int32)
        for code in np.unique(gap[gap > 0]):
            own = np.zeros(groups, np.int32)
            own[group[gap == code]] = code
            combined = self.combine(combined, own)  # type: ignore[assignment]
        return combined

    def offering(self, gap: GapArray, name: str) -> GapArray:
        """Note that `name` could be given in place of whatever is absent."""

        def offered(code: int) -> int:
            if (code, name) not in self._offers:
                causes = (
                    replace(c, instead=(*c.instead, name)) if c.kind == "absent" else c
                    for c in self._causes[code]
                )
                self._offers[code, name] = self.code(causes)
            return self._offers[code, name]

        return self._mapped(gap, offered, np.int32)
