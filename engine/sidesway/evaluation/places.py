"""Find the rows at a place that a user names."""

from collections.abc import Mapping

import numpy as np

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.evaluation.rows import Mask, Rows
from sidesway.evaluation.values import Space
from sidesway.language.quantities import folded
from sidesway.printing import list_text


def rows_at(space: Space, rows: Rows, at: Mapping[str, str], where: str) -> Mask:
    """Mark the rows at a place. A key that the value does not vary over rules nothing out."""
    among = np.ones(rows.size, bool)
    for key, label in at.items():
        if key not in space.labels:
            raise InputError(Problem(f"unknown key {key!r}", where, did_you_mean(key, space.labels)))
        labels = space.labels[key].texts
        code, wanted = space.labels[key].codes.get(label), folded(label)
        codes = [n for n, text in enumerate(labels) if folded(text) == wanted] if code is None else [code]
        is_named = np.zeros(len(labels), bool)
        is_named[codes] = True
        fits = among & (is_named[rows.codes[key]] if key in rows.keys else bool(codes))
        if not fits.any():
            present = (
                [labels[code] for code in np.unique(rows.codes[key][among])]
                if key in rows.keys
                else labels[1:]
            )
            remedy = f"There is: {list_text(present, 30)}." if present else "Leave it out."
            raise InputError(Problem(f"there is no row with {key} {label!r} here", where, remedy))
        among = fits
    return among
