"""One result as a tree of text, from the result down to its inputs."""

import math
from collections.abc import Iterator, Sequence

from sidesway.printing import count_text, place_text, ratio_text
from sidesway.record import Term, TrailStep, WorkedRow
from sidesway.reports.wording import is_number, measure_text, origin_text
from sidesway.units import UnitSystem

_MOST_TERMS = 12


def tree_text(root: Term, trail: Sequence[TrailStep], system: UnitSystem, depth: int | None = None) -> str:
    """`depth` is the number of rules to work, one under the other; by default, all."""
    return "\n".join(_Tree(trail, system).lines(root, math.inf if depth is None else max(depth, 1)))


class _Tree:
    def __init__(self, trail: Sequence[TrailStep], system: UnitSystem) -> None:
        self.trail, self.system = trail, system
        self.shown: set[tuple[int, int]] = set()

    def lines(self, term: Term, depth: float, is_repeat: bool = False) -> Iterator[str]:
        origin = term["origin"]
        place = place_text(term.get("at", {}))
        head = f"{term['symbol']} = {measure_text(term, self.system)}" + (f" at {place}" if place else "")
        if "link" not in origin:
            yield f"{head}  ({origin_text(origin)})" if origin_text(origin) else head
            yield from self._below(origin.get("terms", []), [], depth)
            return
        position = (origin["link"]["step"], origin["link"]["row"])
        step = self.trail[position[0]]
        row = step["rows"][position[1]]
        if position in self.shown:
            yield f"{head}  ({step['title']}, worked above)"
            return
        if is_repeat or not depth or (self.shown and _is_clerical(row)):
            yield f"{head}  ({step['title']}, {'worked the same way' if is_repeat else 'by ' + step['rule']})"
            return
        self.shown.add(position)
        if step["kind"] == "check":
            ratio = ratio_text(row.get("ratio"))
            head = row["status"].upper() + (f", ratio {ratio}" if ratio else "")
        own_place = place_text(row["at"]) if len(self.shown) == 1 else ""
        yield f"{head}  {step['title']}" + (f": {own_place}" if own_place else "")
        yield from self._below(_telling(row), list(_working(step, row)), depth - 1)

    def _below(self, terms: Sequence[Term], details: Sequence[str], depth: float) -> Iterator[str]:
        shown = terms if details else terms[:_MOST_TERMS]
        yield from (f"{'│' if terms else ' '}  {line}" for line in details)
        # Of the many values behind a sum, one of each rule is worked.
        steps = [term["origin"].get("link", {"step": None})["step"] for term in shown]
        for number, term in enumerate(shown, 1):
            is_repeat = not details and term["value"] is not None and steps[number - 1] in steps[: number - 1]
            first, later = ("└─ ", "   ") if number == len(terms) else ("├─ ", "│  ")
            yield from (
                (later if n else first) + line for n, line in enumerate(self.lines(term, depth, is_repeat))
            )
        if len(shown) < len(terms):
            yield f"└─ and {count_text(len(terms) - len(shown), 'more value')}"


def _telling(row: WorkedRow) -> list[Term]:
    """Once there is a result, an input that is absent, or a test for one, is of no interest."""
    if row["result"]["value"] is None:
        return row["inputs"]
    return [
        term
        for term in row["inputs"]
        if term["symbol"] in row["formula"]
        or not (term["value"] is None or (isinstance(term["value"], bool) and not term["name"]))
    ]


def _is_clerical(row: WorkedRow) -> bool:
    """Whether it only sorts out names and cases. `explain` works it when asked for it by name."""
    values = [row["result"]["value"], *(term["value"] for term in row["inputs"])]
    return values[0] is not None and not any(map(is_number, values))


def _working(step: TrailStep, row: WorkedRow) -> Iterator[str]:
    branch = None if row["branch"] is None else step["branches"][row["branch"]]
    doubt = ", unconfirmed" if step["verification"] == "unconfirmed" else ""
    yield f"{branch['clause'] if branch else step['clause']} [{step['rule']}{doubt}]"
    if branch and len(step["branches"]) > 1:
        yield f"{branch['label']}{', ' if branch['label'] else ''}since {row['because']}"
    lead = "" if step["kind"] == "check" else f"{step['symbol']} = "
    if row["formula"]:
        yield lead + row["formula"]
    if row["substituted"] != row["formula"] and not row["formula"].isidentifier():
        yield (" " * len(step["symbol"]) + " = " if lead else "") + row["substituted"]
    if "remark" in row:
        yield row["remark"]
    if "reason" in row:
        yield f"{row['status'].replace('_', ' ')}: {row['reason']}"
