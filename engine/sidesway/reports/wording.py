"""Parts of a record as text, worded once for every kind of report."""

import re
from collections.abc import Mapping
from typing import TypeGuard

from sidesway.printing import (
    Plain,
    count_text,
    digits_to_tell_apart,
    harmless,
    place_text,
    ratio_text,
    row_text,
    value_text,
)
from sidesway.record import (
    Check,
    GivenValue,
    Measure,
    Origin,
    RecordData,
    Reported,
    Signature,
    StatusChange,
    Term,
    TrailStep,
    Waiver,
    place_of,
)
from sidesway.units import UnitSystem, in_system

Valued = Measure | Term | Reported | GivenValue

VOID = "void: not a signature of this record"
NO_SEAL = "A sign-off here records a review. It is not a professional seal, and does not replace one."
_WORD = re.compile(
    r"(?!(?:rho|phi|eta|ell|beta|theta|alpha|gamma)$)(?:a|an|no|it|in|at|on|is|(?=.*[aeiouy]).{3,})"
)
_UNPRINTABLE = dict.fromkeys([*range(0xD800, 0xE000), 0xFFFE, 0xFFFF], "?")


def is_number(value: Plain) -> TypeGuard[float]:
    return isinstance(value, float | int) and not isinstance(value, bool)


def printable(text: str) -> str:
    """Replace what XML and PDF cannot hold, and what could reorder the text around it."""
    return text if text.isprintable() else harmless(text.replace("\t", " ")).translate(_UNPRINTABLE)


def sentence(text: str) -> str:
    """Start with a capital, unless the first word may be a name such as `hn` or `drift_class`."""
    first = re.split("[ -]", text, maxsplit=1)[0]
    is_word = first.isalpha() and first.islower() and bool(_WORD.fullmatch(first))
    return text[0].upper() + text[1:] if is_word else text


def converted(measure: Valued, system: UnitSystem) -> tuple[Plain, str]:
    value, unit = measure["value"], measure["unit"]
    if system == "US" or not is_number(value) or measure.get("is_bare"):
        return value, unit
    return in_system(float(value), unit, system)


def measure_text(measure: Valued | None, system: UnitSystem, digits: int = 4) -> str:
    return value_text(*converted(measure, system), digits) if measure else ""


def digits_for(first: Measure | None, second: Measure | None, system: UnitSystem) -> int:
    if not first or not second:
        return 4
    return digits_to_tell_apart(converted(first, system)[0], converted(second, system)[0])


def both(first: Measure | None, second: Measure | None, system: UnitSystem) -> tuple[str, str]:
    """Return two values with digits enough to differ if they do."""
    digits = digits_for(first, second, system)
    return measure_text(first, system, digits), measure_text(second, system, digits)


def side_digits(check: Check, system: UnitSystem) -> int:
    """Two sides may print alike in a pass, never in a failure."""
    return 4 if check["status"] == "pass" else digits_for(check["demand"], check["limit"], system)


def sides(check: Check, system: UnitSystem) -> tuple[str, str]:
    digits = side_digits(check, system)
    return measure_text(check["demand"], system, digits), measure_text(check["limit"], system, digits)


def sides_text(check: Check, system: UnitSystem, names: tuple[str, str]) -> str:
    """`demand 2 in, limit 3 in`, or nothing if the check compares no numbers."""
    demand, limit = sides(check, system)
    return f"{names[0]} {demand}, {names[1]} {limit}" if demand and limit else ""


def status_text(status: str) -> str:
    return status.replace("_", " ")


def basis_text(check: Check | TrailStep) -> str:
    return "project criterion, not a code limit" if check["basis"] == "criterion" else "code requirement"


def rows_text(check: Check) -> str:
    return f"{check['failed_rows']:,} of {check['rows']:,} rows fail" if check["failed_rows"] > 1 else ""


def titled(title: str, at: Mapping[str, str]) -> str:
    return f"{title}: {place_text(at)}" if at else title


def split_place(record: RecordData, check: Check) -> tuple[str, str]:
    """Return what was checked, such as a member, and apart from it the station and load that govern there."""
    own = place_of(check, record["worst_of"].get(check["rule"], ()))
    governing = {key: label for key, label in check["at"].items() if key not in own}
    return (place_text(own), place_text(governing)) if own else (place_text(governing), "")


def origin_text(origin: Origin) -> str:
    """Say where an input came from. Steps and terms are shown by linking or nesting instead."""
    if origin["kind"] == "table":
        return row_text(origin["file"], origin["sheet"], origin["row"])
    lead = {"given": "given: ", "assumed": "assumed: ", "missing": "no value: "}.get(origin["kind"], "")
    return lead + origin.get("text", "")


def page_text(page: str) -> str:
    return f"page {page}" if page[:1].isdigit() else page


def with_others(place: str, others: int) -> str:
    more = f"and {count_text(others, 'more place')}" if others else ""
    return ", ".join(filter(None, [place, more]))


def change_text(change: StatusChange) -> str:
    def outcome(status: str, ratio: float | None) -> str:
        return status_text(status) + ("" if ratio is None else f" ({ratio_text(ratio)})")

    actual = outcome(change["status"], change["ratio"])
    as_claimed = outcome(change["status_as_claimed"], change["ratio_as_claimed"])
    return f"{titled(change['title'], change['at'])}: {actual}, but {as_claimed} as claimed"


def waiver_text(waiver: Waiver) -> str:
    bound = "" if waiver["ratio"] is None else f" up to ratio {ratio_text(waiver['ratio'])}"
    if waiver["state"] == "lapsed":
        return f"The waiver has lapsed: {waiver['by']} accepted this only{bound or ' as it then was'}."
    return f"Accepted by {waiver['by']}{bound}: {waiver['reason']}"


def signature_text(signature: Signature) -> str:
    decision = signature["decision"] if signature["is_intact"] else VOID
    return "; ".join(
        filter(None, [signature["name"], signature["role"], decision, signature["time"], signature["key"]])
    )


def remarks(record: RecordData, check: Check) -> list[str]:
    """All that is said of one result besides its numbers."""
    waiver = waiver_text(record["waivers"][check["waiver"]]) if "waiver" in check else ""
    return [text for text in (check["message"], rows_text(check), waiver) if text]
