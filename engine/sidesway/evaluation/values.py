"""A value on its rows, and the labels and texts that its numbers stand for."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from sidesway.evaluation.gaps import Gaps
from sidesway.evaluation.lanes import Data, Lane, Spread
from sidesway.evaluation.rows import ABSENT, SINGLE, Index, Rows
from sidesway.language.models import ValueType
from sidesway.language.quantities import Held
from sidesway.language.vocabulary import Vocabulary

FEWEST_SPREAD_ROWS = 2000
"""On fewer rows, gathering a coarse value at once is cheaper than putting it off."""


class Value:
    """`absent` is the gap for any row that is not among `rows`."""

    __slots__ = ("_narrow", "absent", "lane", "rows")

    def __init__(self, rows: Rows, lane: Lane, absent: int) -> None:
        self.rows, self.lane, self.absent = rows, lane, absent
        self._narrow: Lane | None = None

    @classmethod
    def of_gap(cls, code: int) -> "Value":
        return cls(SINGLE, Lane.of_gap(code), code)

    def on(self, rows: Rows) -> Lane:
        """Spread over rows that have the same keys or more."""
        lane = self._narrow = self._narrow or self.lane.narrow()
        own = self.rows
        if rows is own or not own.keys:
            return lane
        if not rows.lies_within(own):
            return lane.take(rows.find_in(own), self.absent)
        if isinstance(lane, Spread):
            own, lane = lane.rows, lane.coarse
        if len(lane.data) == len(lane.gaps) == 1:
            return lane
        if rows.size >= max(FEWEST_SPREAD_ROWS, 2 * own.size):
            return Spread(lane, own, rows.find_in(own))
        return lane.among(rows.find_in(own))

    def datum(self, row: int) -> Any:
        return self.lane.at(row)[0]

    def gap_at(self, row: int) -> int:
        return self.absent if row == ABSENT else self.lane.at(row)[1]

    def is_same_as(self, other: "Value") -> bool:
        if self.absent != other.absent or not self.rows.is_same_as(other.rows):
            return False
        mine, theirs = (value.on(value.rows).gathered() for value in (self, other))
        # Data in a gap means nothing, but comparing it errs only toward a difference.
        return mine.data.tobytes() == theirs.data.tobytes() and mine.gaps.tobytes() == theirs.gaps.tobytes()


class Codes:
    """Numbers texts as they are met. The blank is 0."""

    def __init__(self, texts: Iterable[str] = ()) -> None:
        self.texts = [""]
        self.codes = {"": 0}
        self.encode(texts)

    def encode(self, texts: Iterable[str]) -> Index:
        found = []
        for text in texts:
            if text not in self.codes:
                self.codes[text] = len(self.texts)
                self.texts.append(text)
            found.append(self.codes[text])
        return np.array(found, np.intp)


class Space:
    """The labels, texts and causes of one evaluation."""

    def __init__(self, vocabulary: Vocabulary, order: Iterable[str] = ()) -> None:
        self.vocabulary = vocabulary
        self.gaps = Gaps()
        self.texts = Codes()
        self._constants: dict[tuple[type, Held], Lane] = {}
        self.labels = {name: Codes(key.labels) for name, key in vocabulary.keys.items()}
        self.ordered_labels = 0
        """Labels of the ordered key are coded 1 to this from the bottom up; any others have no known place."""
        if vocabulary.ordered_key:
            self.labels[vocabulary.ordered_key].encode(order)
            self.ordered_labels = len(self.labels[vocabulary.ordered_key].texts) - 1

    @property
    def order(self) -> list[str]:
        key = self.vocabulary.ordered_key
        return self.labels[key].texts[1 : self.ordered_labels + 1] if key else []

    def data_of(self, values: Iterable[Held]) -> Data:
        return np.array([float(self.texts.encode([v])[0]) if isinstance(v, str) else v for v in values])

    def constant(self, value: Held) -> Lane:
        if (key := (type(value), value)) not in self._constants:
            self._constants[key] = Lane(self.data_of([value]))
        return self._constants[key]

    def held(self, datum: Any, kind: ValueType) -> Held:
        return (
            self.texts.texts[int(datum)]
            if kind == "text"
            else bool(datum)
            if kind == "truth"
            else float(datum)
        )

    def distinct_texts(self, lane: Lane) -> tuple[list[str], Index]:
        """Return the texts in a lane (blank in its gaps), and which of them each row holds."""
        codes = (lane.data if lane.gap is None else np.where(lane.is_known, lane.data, 0)).astype(np.intp)
        is_present = np.bincount(codes) > 0
        present = np.flatnonzero(is_present).tolist()
        return [self.texts.texts[code] for code in present], (np.cumsum(is_present) - 1)[codes]

    def label_lane(self, key: str, rows: Rows) -> Lane:
        places = rows.grouped([key])[0] if rows.size >= FEWEST_SPREAD_ROWS else rows
        texts = self.texts.encode(self.labels[key].texts).astype(float)
        return Value(places, Lane(texts[places.codes[key]]), 0).on(rows)

    def places(self, rows: Rows, chosen: Index) -> list[dict[str, str]]:
        """Return the labels of each chosen row, less the blank ones."""
        places: list[dict[str, str]] = [{} for _ in range(len(chosen))]
        for key in self.vocabulary.keys:
            if key in rows.keys:
                texts = self.labels[key].texts
                for place, code in zip(places, rows.codes[key][chosen].tolist(), strict=True):
                    if code:
                        place[key] = texts[code]
        return places

    def place(self, rows: Rows, row: int) -> dict[str, str]:
        codes, labels = rows.codes, self.labels
        return {
            key: labels[key].texts[code] for key in labels if key in codes and (code := codes[key].item(row))
        }
