"""Find one's way about a record's trail."""

from collections.abc import Iterable, Iterator
from functools import cache

from sidesway.language.syntax import FormulaError, parse
from sidesway.record import Check, Link, RecordData, Term, TrailStep, WorkedRow

Position = tuple[int, int]


def position(link: Link) -> Position:
    return link["step"], link["row"]


def links_in(terms: Iterable[Term]) -> Iterator[Link]:
    for term in terms:
        if "link" in term["origin"]:
            yield term["origin"]["link"]
        yield from links_in(term["origin"].get("terms", ()))


def clause_of(step: TrailStep, row: WorkedRow) -> str:
    return step["clause"] if row["branch"] is None else step["branches"][row["branch"]]["clause"]


@cache
def _says_at_least(criterion: str) -> bool:
    try:
        return parse(criterion).op in (">", ">=")
    except FormulaError:
        return False


class TrailReader:
    def __init__(self, record: RecordData) -> None:
        self.steps, self.codes = record["trail"], tuple(record["codes"])
        self._unconfirmed_rules = {s["rule"] for s in self.steps if s["verification"] == "unconfirmed"}
        self._branches = {step["rule"]: step["branches"] for step in self.steps if step["kind"] == "check"}
        self._is_doubtful: dict[Position, bool] = {}

    def __getitem__(self, link: Link) -> tuple[TrailStep, WorkedRow]:
        step = self.steps[link["step"]]
        return step, step["rows"][link["row"]]

    def cites_code(self, step: TrailStep) -> bool:
        return step["clause"].startswith(self.codes)

    def side_names(self, check: Check) -> tuple[str, str]:
        """Name a check's demand and limit. In `a >= b`, the demand b is what is required of a."""
        if check["trail"]:
            step, row = self[check["trail"]]
            taken = [] if row["branch"] is None else [step["branches"][row["branch"]]]
        else:
            taken = [
                each for each in self._branches.get(check["rule"], ()) if each["label"] == check["branch"]
            ]
        is_at_least = taken and all(_says_at_least(branch["formula"]) for branch in taken)
        return ("required", "provided") if is_at_least else ("demand", "limit")

    def doubt(self, check: Check) -> str:
        """Warn of a result that is, or rests on, a rule whose content no source confirms."""
        if check["rule"] in self._unconfirmed_rules:
            return "unconfirmed rule"
        return (
            "rests on an unconfirmed rule" if check["trail"] and self._rests_on_doubt(check["trail"]) else ""
        )

    def _rests_on_doubt(self, link: Link) -> bool:
        if position(link) not in self._is_doubtful:
            step, row = self[link]
            self._is_doubtful[position(link)] = step["rule"] in self._unconfirmed_rules or any(
                map(self._rests_on_doubt, links_in(row["inputs"]))
            )
        return self._is_doubtful[position(link)]
