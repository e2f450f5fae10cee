"""Gather from a record what each picture needs, and say under which topic it belongs."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from sidesway.printing import count_text, number_text, ratio_text
from sidesway.record import Check, Measure, RecordData, Reported
from sidesway.reports.document import Figure
from sidesway.reports.pictures import subjects
from sidesway.reports.pictures.canvas import (
    BLUE,
    EXCEEDS,
    FIRST,
    FULL_WIDTH,
    LIMIT,
    NO_LINE,
    RED,
    SECOND,
    SOFT,
    Pen,
)
from sidesway.reports.pictures.facts import Facts
from sidesway.reports.pictures.framing import framing_plan
from sidesway.reports.pictures.plan import Plan, Spot
from sidesway.reports.pictures.profiles import Profile, Series
from sidesway.reports.summary import worst_by
from sidesway.reports.symbols import unit_text
from sidesway.reports.wording import converted

Placed = tuple[str, Figure]
"""A topic, and a figure for it."""

_DOT = Pen(BLUE, "circle", NO_LINE)
_LIFTS, _HELD, _BEARS = (
    Pen(RED, "triangle", NO_LINE),
    Pen(BLUE, "square", NO_LINE),
    Pen(SOFT, "circle", NO_LINE),
)
_MOST_BARS, _MOST_LABELS = 24, 12
_LARGEST_RATIO = 3.0
_SIDES: tuple[Literal["demand", "limit"], ...] = ("demand", "limit")


def figures_by_topic(record: RecordData) -> dict[str, list[Figure]]:
    facts = Facts(record, subjects.PLAN_NAMES)
    found: dict[str, list[Figure]] = {}
    makers = (
        _loads(record),
        framing_plan(record, facts),
        _checks(record),
        _members(record),
        _uplift(record, facts),
    )
    for topic, figure in (each for maker in makers for each in maker):
        found.setdefault(topic, []).append(figure)
    return found


def _number(record: RecordData, measure: Measure | Reported | None) -> float:
    value = measure and converted(measure, record["units"])[0]
    # A huge value can overflow as it is converted, or as the span of an axis is worked out.
    return max(-1e300, min(value, 1e300)) if isinstance(value, float | int) else 0.0


def _axis(record: RecordData, title: str, measure: Measure | Reported | None) -> str:
    unit = converted(measure, record["units"])[1] if measure else ""
    return f"{title} ({unit_text(unit)})" if unit else title


def _levels(record: RecordData, used: Iterable[str]) -> list[str]:
    """Every story from the lowest to the highest that has a result, so that a gap shows."""
    stories, present = record["stories"], set(used)
    numbers = [number for number, story in enumerate(stories) if story in present]
    return stories[numbers[0] : numbers[-1] + 1] if numbers else []


def _side_by_side(topic: str, panels: Sequence[tuple[str, Profile]]) -> Iterator[Placed]:
    for caption, profile in panels:
        shared = [number for _, other in panels if other.axis == profile.axis for number in other.numbers]
        yield topic, Figure(replace(profile, also_reaching=shared).svg(caption), caption)


def _along(title: str, direction: str) -> str:
    return f"{title} along {direction}" if direction else title


def _loads(record: RecordData) -> Iterator[Placed]:
    for subject in subjects.LOAD_PROFILES:
        values = [
            v
            for v in record["values"]
            if v["name"] in subject.quantities and v["at"].get("story") in record["stories"]
        ]
        panels = []
        for direction in sorted({value["at"].get("direction", "") for value in values} - {""}) or [""]:
            own = [value for value in values if value["at"].get("direction", direction) == direction]
            series = [
                Series(label, pen, points, subject.shape)
                for (name, label), pen in zip(subject.quantities.items(), (FIRST, SECOND), strict=True)
                if (points := {v["at"]["story"]: _number(record, v) for v in own if v["name"] == name})
            ]
            if len(levels := _levels(record, (value["at"]["story"] for value in own))) > 1:
                caption = f"{_along(subject.title, direction)}{subjects.LOADS_CAVEAT}."
                panels.append((caption, Profile(levels, _axis(record, subject.title, own[0]), series)))
        if panels:
            yield from _side_by_side(values[0]["topic"], panels)


def _undrawn(checks: Iterable[Check]) -> str:
    """A picture of the results that there are must not pass for the whole."""
    count = sum(
        check["status"] == "incomplete" and not (check["demand"] and check["limit"]) for check in checks
    )
    return f" Not drawn: {count_text(count, 'incomplete result')}." if count else ""


def _rated(record: RecordData) -> Iterator[Check]:
    stories = set(record["stories"])
    return (c for c in record["checks"] if c["ratio"] is not None and c["at"].get("story") in stories)


def _checks(record: RecordData) -> Iterator[Placed]:
    for subject in subjects.CHECK_PROFILES:
        checks = [check for check in _rated(record) if check["rule"] == subject.rule]
        panels = []
        for direction in sorted({check["at"].get("direction", "") for check in checks}):
            own = [check for check in checks if check["at"].get("direction", "") == direction]
            worst = worst_by(own, "story")
            caption = _along(subject.title, direction) + (
                ", the worst at each story." if len(own) > len(worst) else "."
            )
            caption += _undrawn(
                c
                for c in record["checks"]
                if c["rule"] == subject.rule and c["at"].get("direction", direction) == direction
            )
            panels.append((caption, _against_limit(record, worst, subject.demand)))
        if panels:
            yield from _side_by_side(checks[0]["topic"], panels)


def _against_limit(record: RecordData, worst: list[Check], title: str) -> Profile:
    if len({check["demand"] and check["demand"]["unit"] for check in worst}) > 1:
        axis, points = "Demand over limit", {c["at"]["story"]: (c["ratio"] or 0.0, 1.0) for c in worst}
    else:
        axis = _axis(record, title, worst[0]["demand"])
        points = {
            c["at"]["story"]: (_number(record, c["demand"]), _number(record, c["limit"])) for c in worst
        }
    demands, limits = ({story: sides[n] for story, sides in points.items()} for n in (0, 1))
    over = [c["at"]["story"] for c in worst if c["status"] != "pass"]
    top = worst[0]["at"]["story"]
    return Profile(
        _levels(record, points),
        axis,
        [Series("Limit", LIMIT, limits, "steps"), Series("Result", FIRST, demands)],
        [(story, demands[story], EXCEEDS) for story in over],
        {EXCEEDS: "Over the limit"},
        (top, demands[top], number_text(demands[top])),
    )


def _members(record: RecordData) -> Iterator[Placed]:
    for topic in subjects.MEMBER_TOPICS:
        rated = (c for c in _rated(record) if c["topic"] == topic and c["at"].keys() & subjects.MEMBER_KEYS)
        if len(worst := worst_by(rated, "story", *subjects.MEMBER_KEYS)) < 2:
            continue
        levels = _levels(record, (check["at"]["story"] for check in worst))
        dots = [
            (
                c["at"]["story"],
                min(c["ratio"] or 0, _LARGEST_RATIO),
                _DOT if c["status"] == "pass" else EXCEEDS,
            )
            for c in worst
        ]
        profile = Profile(
            levels,
            "Governing ratio",
            [Series("Limit", LIMIT, dict.fromkeys(levels, 1.0), "steps")],
            dots,
            {_DOT: "Within the limit", EXCEEDS: "Over the limit"},
            (*dots[0][:2], ratio_text(worst[0]["ratio"])),
        )
        caption = f"The governing ratio of each of {count_text(len(worst), 'member')}, by story."
        caption += _undrawn(check for check in record["checks"] if check["topic"] == topic)
        if any((check["ratio"] or 0) > _LARGEST_RATIO for check in worst):
            caption += f" Ratios above {_LARGEST_RATIO:g} are drawn at {_LARGEST_RATIO:g}."
        yield topic, Figure(profile.svg(caption, FULL_WIDTH), caption, is_wide=True)


def _uplift(record: RecordData, facts: Facts) -> Iterator[Placed]:
    checks = (
        c for c in record["checks"] if c["rule"] in subjects.UPLIFT_RULES and c["demand"] and c["limit"]
    )
    worst = {check["at"].get("support", ""): check for check in worst_by(checks, "support")}
    if len(worst) < 2:
        return
    first = next(iter(worst.values()))
    axis = _axis(record, "Upward force", first["demand"])
    pulls, holds = ({name: _number(record, c[side]) for name, c in worst.items()} for side in _SIDES)
    places = {name: at for name in worst if (at := facts.point(subjects.SUPPORT_POSITION, support=name))}
    if len(places) == len(worst) and len(set(places.values())) > 1:
        greatest, spots = max(pulls.values()), []
        for number, (name, pull) in enumerate(pulls.items()):
            pen = _LIFTS if worst[name]["status"] != "pass" else _HELD if pull > 0 else _BEARS
            label = f"{name}: {number_text(pull, 3)} / {number_text(holds[name], 3)}"
            size = 2 + 4 * math.sqrt(pull / greatest) if pull > 0 else 1.6
            spots.append(Spot(places[name], pen, size, label * (pull > 0 and number < _MOST_LABELS)))
        keys = [("Lifts", _LIFTS), ("Held down", _HELD), ("No upward force", _BEARS)]
        legend = [key for key in keys if any(spot.pen == key[1] for spot in spots)]
        caption = (
            f"Supports in plan. The worst are labelled with their {axis.replace('U', 'u', 1)} / its limit."
        )
        svg = Plan(facts.unit(subjects.SUPPORT_POSITION[0]), spots=spots, legend=legend).svg(caption)
    else:
        shown = list(worst)[:_MOST_BARS]
        series = [
            Series("Upward force", Pen(BLUE), {name: pulls[name] for name in shown}, "bars"),
            Series("Limit", LIMIT, {name: holds[name] for name in shown}, "steps"),
        ]
        over = [(name, pulls[name], EXCEEDS) for name in shown if worst[name]["status"] != "pass"]
        which = (
            f"the {_MOST_BARS} worst of {len(worst):,} supports" if worst.keys() - shown else "each support"
        )
        caption = f"Upward force against its limit at {which}."
        svg = Profile(shown[::-1], axis, series, over, {EXCEEDS: "Lifts"}).svg(caption, FULL_WIDTH)
    yield (
        first["topic"],
        Figure(
            svg,
            caption + _undrawn(c for c in record["checks"] if c["rule"] in subjects.UPLIFT_RULES),
            is_wide=True,
        ),
    )
