"""Sort a record's checks into what a reader wants first."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import TypeVar

from sidesway.printing import count_text, list_text, place_text
from sidesway.record import SCOPE_RULE, Check, Claim, RecordData, Reported, Status

Placed = TypeVar("Placed", Check, Reported)
STATUS_ORDER: tuple[Status, ...] = ("fail", "waived", "incomplete", "notice", "pass", "not_applicable")


@dataclass
class Need:
    """One thing to supply, and all that waits for it."""

    cause: str
    remedy: str
    checks: list[Check] = field(default_factory=list)
    varies: bool = False

    @property
    def text(self) -> str:
        """The numbers of one place must not be taken for those of all."""
        return (
            f"{self.cause} (This is at {place_text(self.checks[0]['at'])}; the other places differ.)"
            if self.varies
            else self.cause
        )

    @property
    def blocks(self) -> str:
        counts = Counter(check["rule"] for check in self.checks if check["rule"] != SCOPE_RULE)
        rules = list_text([f"{rule} ({count_text(count, 'row')})" for rule, count in counts.items()], 4)
        places = list(dict.fromkeys(place_text(check["at"]) for check in self.checks if check["at"]))
        return f"{rules}, at {list_text(places, 2, '; ')}" if places else rules

    @property
    def titles(self) -> str:
        """The same for a reader who knows the checks by their titles."""
        own = [check for check in self.checks if check["rule"] != SCOPE_RULE]
        titles = list_text(list(dict.fromkeys(check["title"] for check in own)), 3, "; ")
        places = list(dict.fromkeys(place_text(check["at"]) for check in own if check["at"]))
        return f"{titles} (at {list_text(places, 1)})" if places else titles


def severity(check: Check) -> tuple[int, float, float]:
    """Sorts the worst first. To exceed a limit of zero is worse than any ratio; a plain yes or no comes last."""
    ratio, demand = check["ratio"], check["demand"] and check["demand"]["value"]
    if ratio is None:
        ratio = math.inf if check["limit"] and check["status"] not in ("pass", "incomplete") else -math.inf
    return STATUS_ORDER.index(check["status"]), -ratio, -demand if isinstance(demand, float) else 0


def with_status(record: RecordData, status: Status) -> list[Check]:
    return sorted((check for check in record["checks"] if check["status"] == status), key=severity)


def worst_by(checks: Iterable[Check], *keys: str) -> list[Check]:
    """The worst at each place, and the worst of those first."""
    found: dict[tuple[str, ...], Check] = {}
    for check in sorted(checks, key=severity):
        found.setdefault(tuple(check["at"].get(key, "") for key in keys), check)
    return list(found.values())


def fair_share(checks: list[Check], most: int) -> list[tuple[Check, int]]:
    """Choose about `most`, in their order, and at least the first of every rule.

    The last that is chosen of a rule comes with the number of that rule's that were left out.
    """
    totals, seen = Counter(check["rule"] for check in checks), Counter[str]()
    each = len(checks) if len(checks) <= most else max(most // max(len(totals), 2), 1)
    chosen = []
    for check in checks:
        seen[rule := check["rule"]] += 1
        if seen[rule] <= each:
            chosen.append((check, totals[rule] - each if seen[rule] == each else 0))
    return chosen


def in_reading_order(record: RecordData, rows: Sequence[Placed]) -> list[Placed]:
    """Keep together the rows that differ only in their story, and run them from the roof down."""
    levels, groups = {story: n for n, story in enumerate(record["stories"])}, dict[object, int]()

    def position(row: Placed) -> tuple[int, int]:
        others = tuple(item for item in row["at"].items() if item[0] != "story")
        return groups.setdefault(others, len(groups)), -levels.get(row["at"].get("story", ""), -1)

    return sorted(rows, key=position)


def root_mistakes(record: RecordData) -> list[Claim]:
    """Those on the unsafe side first, and of each kind, those that change a check's status."""
    found = (claim for claim in record["claims"] if claim["status"] == "differs")
    return sorted(found, key=lambda claim: (claim["effect"] != "unconservative", not claim["changes"]))


def distinct_mistakes(claims: Iterable[Claim]) -> list[tuple[Claim, int]]:
    """One claim for each quantity and effect, with the number of other places. No grave one is left out."""
    groups: dict[object, list[Claim]] = {}
    for number, claim in enumerate(claims):
        groups.setdefault(number if is_grave(claim) else (claim["name"], claim["effect"]), []).append(claim)
    return [(group[0], len(group) - 1) for group in groups.values()]


def is_grave(claim: Claim) -> bool:
    return claim["effect"] == "unconservative" and bool(claim["changes"])


def claims_tally(record: RecordData) -> str:
    counts = Counter[str](claim["status"] for claim in record["claims"])
    parts = {
        count_text(counts["differs"], "root mistake"): counts["differs"],
        f"{counts['carried']:,} carried from them": counts["carried"],
        f"{counts['agrees']:,} in agreement": counts["agrees"],
        f"{len(record['unchecked_claims']):,} not checked": len(record["unchecked_claims"]),
    }
    total = sum(parts.values())
    return (
        f"{count_text(total, 'claim')}: {', '.join(text for text, n in parts.items() if n)}" if total else ""
    )


def topic_title(record: RecordData, topic: str) -> str:
    return record["topics"].get(topic) or topic or "Scope"


def by_rule(checks: list[Check]) -> list[list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check["rule"], []).append(check)
    return list(groups.values())


def by_name(values: list[Reported]) -> list[list[Reported]]:
    return [list(rows) for _, rows in groupby(values, key=lambda value: value["name"])]


def needs(record: RecordData) -> list[Need]:
    found: dict[tuple[str, str], Need] = {}
    for check in record["checks"]:
        for lack in check["missing"]:
            # A check's own message recurs with other numbers at each place, and is one need.
            is_message = not lack["remedy"] and lack["cause"] == check["message"]
            key = (
                (re.sub(r"\d[\d.]*(?= [a-z])", "", lack["cause"]), "")
                if is_message
                else (lack["cause"], lack["remedy"])
            )
            need = found.setdefault(key, Need(lack["cause"], lack["remedy"]))
            need.checks.append(check)
            need.varies |= lack["cause"] != need.cause
    # What the user can supply comes before the causes that are told row by row.
    return sorted(found.values(), key=lambda need: not need.remedy)


def counts_text(checks: Iterable[Check]) -> str:
    counts = Counter(check["status"] for check in checks)
    return ", ".join(f"{counts[status]:,} {status}" for status in STATUS_ORDER[:-1] if counts[status])


def gaps_in_scope(record: RecordData) -> list[str]:
    """Word the notices of what a topic in scope left unchecked, which belong beside the verdict."""
    places: dict[str, list[str]] = {}
    for check in with_status(record, "notice"):
        if "NOT CHECKED" in check["title"]:
            places.setdefault(check["title"], []).extend(check["at"].values())
    return [
        f"{title}: {list_text(list(dict.fromkeys(own)), 4)}" if own else title
        for title, own in places.items()
    ]


def tally(record: RecordData) -> str:
    total = sum(check["status"] != "not_applicable" for check in record["checks"])
    checks = f"{count_text(total, 'check')}: {counts_text(record['checks'])}" if total else "no check applies"
    return f"{checks}; {count_text(len(record['doubts']), 'doubtful input')}" if record["doubts"] else checks
