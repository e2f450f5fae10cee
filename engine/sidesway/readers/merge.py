"""Make several tables one model: a fact stated twice is kept once, and stated two ways is an error."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sidesway.errors import InputError, Problem
from sidesway.facts import FactTable, fault_column
from sidesway.readers.table import place

# Exports round to the user's display settings, so two of one model differ in their last digits.
_RELATIVE, _OF_MEDIAN, _SIXTH_DECIMAL = 1e-3, 1e-4, 6e-7


def row_codes(frames: Sequence[pd.DataFrame], keys: Sequence[str]) -> list[NDArray[np.int64]]:
    """Return a number for each row of each frame, the same for rows that agree in all the keys."""
    sizes = [len(frame) for frame in frames]
    joint, count = np.zeros(sum(sizes), dtype=np.int64), 1
    for key in keys:
        columns = [pd.Categorical(frame[key]) for frame in frames]
        names = pd.Index(
            list(dict.fromkeys(name for own in columns for name in own.categories)), dtype=object
        )
        if count * len(names) >= 2**62:
            joint, seen = pd.factorize(joint)
            count = len(seen)
        codes = np.concatenate([names.get_indexer(own.categories)[own.codes] for own in columns])
        joint, count = joint * len(names) + codes, count * len(names)
    return np.split(joint, np.cumsum(sizes)[:-1])


def only(table: FactTable, facts: Sequence[str]) -> FactTable:
    columns = [name for fact in facts for name in (fact, fault_column(fact)) if name in table.data]
    is_whole = len(table.keys) + len(columns) == len(table.data.columns)
    return table if is_whole else replace(table, data=table.data[[*table.keys, *columns]])


def worst(table: FactTable, fact: str) -> FactTable:
    """Keep, of rows with the same keys, one that is unusable, else the one with the largest `fact`."""
    (codes,) = row_codes([table.data], table.keys)
    order = np.argsort(-table.data[fact].fillna(np.inf).to_numpy(), kind="stable")
    return replace(table, data=table.data.iloc[np.sort(order[~pd.Index(codes[order]).duplicated()])])


def filling_in(tables: Sequence[FactTable], fallbacks: Sequence[FactTable]) -> list[FactTable]:
    """Return the tables, and those rows of the fallbacks whose keys the tables do not have."""
    if not tables or not fallbacks or len({table.keys for table in (*tables, *fallbacks)}) > 1:
        return [*tables, *fallbacks]
    codes = row_codes([table.data for table in (*tables, *fallbacks)], tables[0].keys)
    taken = np.concatenate(codes[: len(tables)])
    rests = zip(fallbacks, codes[len(tables) :], strict=True)
    return [*tables, *(replace(table, data=table.data[~np.isin(own, taken)]) for table, own in rests)]


def _differ(values: NDArray[Any], firsts: NDArray[np.intp]) -> NDArray[np.bool_]:
    stated = pd.notna(values) & pd.notna(values[firsts])
    if values.dtype.kind != "f":
        return np.asarray(stated & (values != values[firsts]), dtype=bool)
    slack = _OF_MEDIAN * np.nanmedian(np.abs(np.append(values, 0.0))) + _SIXTH_DECIMAL
    return np.asarray(stated & ~np.isclose(values, values[firsts], rtol=_RELATIVE, atol=slack), dtype=bool)


def _once(fact: str, tables: Sequence[FactTable], problems: list[Problem]) -> list[FactTable]:
    own = [only(table, [fact]) for table in tables]
    own = [replace(t, data=t.data[t.data.drop(columns=list(t.keys)).notna().any(axis=1)]) for t in own]
    codes, _ = pd.factorize(np.concatenate(row_codes([table.data for table in own], own[0].keys)))
    is_first = ~pd.Index(codes).duplicated()
    firsts = np.flatnonzero(is_first)[codes]
    values = np.concatenate([table.data[fact].to_numpy() for table in own])
    starts = np.cumsum([0, *(len(table.data) for table in own)])

    def described(position: int) -> tuple[str, str]:
        index = int(np.searchsorted(starts, position, side="right")) - 1
        table, row = own[index], int(position - starts[index])
        at = ", ".join(f"{key} {label}" for key in table.keys if (label := table.data[key].iloc[row]))
        sheet = f' (sheet "{table.sheet}")' if table.sheet not in ("", table.title[:31]) else ""
        return place(table.file + sheet, table.title, int(table.data.index[row])), at

    if (differing := np.flatnonzero(_differ(values, firsts))).size:
        (where, at), (other, _) = described(differing[0]), described(firsts[differing[0]])
        more = f", as do {len(differing) - 1} more rows" if len(differing) > 1 else ""
        cause = f"{fact}{f' at {at}' if at else ''} disagrees with {other}{more}"
        problems.append(
            Problem(cause, where, "Give the tables of one analysis run only, in their own units.")
        )
    return [
        replace(t, data=t.data[kept]) for t, kept in zip(own, np.split(is_first, starts[1:-1]), strict=True)
    ]


def _is_stated(table: FactTable, fact: str) -> bool:
    return any(table.data[name].notna().any() for name in (fact, fault_column(fact)) if name in table.data)


def merged(tables: Sequence[FactTable]) -> list[FactTable]:
    """Return the tables with no fact given twice for the same keys."""
    tables = [only(table, [fact for fact in table.facts if _is_stated(table, fact)]) for table in tables]
    holders: dict[tuple[str, tuple[str, ...]], list[FactTable]] = defaultdict(list)
    for table in tables:
        for fact in table.facts:
            holders[fact, table.keys].append(table)
    repeats: dict[tuple[FactTable, ...], bool] = {}
    resolved: list[FactTable] = []
    problems: list[Problem] = []
    for (fact, keys), own in holders.items():
        if tuple(own) not in repeats:
            codes = np.concatenate(row_codes([table.data for table in own], keys))
            repeats[tuple(own)] = not pd.Index(codes).is_unique
        if repeats[tuple(own)]:
            resolved += _once(fact, own, problems)
    if problems:
        raise InputError(
            *{problem.where.rpartition(", row")[0]: problem for problem in problems[::-1]}.values()
        )
    untouched = [only(t, [f for f in t.facts if not repeats[tuple(holders[f, t.keys])]]) for t in tables]
    return [table for table in (*untouched, *resolved) if table.facts and len(table.data)]
