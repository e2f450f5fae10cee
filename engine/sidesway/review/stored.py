"""Read a record back from a file. Anyone could have edited it, so nothing in it is taken on trust."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, cast

from pydantic import ConfigDict, TypeAdapter, ValidationError

from sidesway.decoding import decode
from sidesway.errors import InputError, Problem
from sidesway.files import read_bytes
from sidesway.printing import place_text
from sidesway.record import FORMAT, Check, Link, Origin, RecordData, Term, verdict_of

_RUN_AGAIN = "Write it again with `sidesway check --json`."
_ROUNDING = 1e-9
_ORIGIN_PARTS = {"step": {"link"}, "table": {"file", "sheet", "row"}, "terms": {"terms"}}


class UnusableRecord(InputError):
    """The file is there, but is not a record as Sidesway wrote it."""


@dataclass(frozen=True)
class StoredRecord:
    path: Path
    data: RecordData
    sha256: str


def portable_text(content: bytes) -> str:
    """Undo what git and PowerShell do to a text file on Windows: other line ends, another encoding."""
    return decode(content).replace("\r\n", "\n")


def read_record(path: Path) -> StoredRecord:
    text = portable_text(read_bytes(path, str(path)))

    def refuse(cause: str, remedy: str = _RUN_AGAIN) -> UnusableRecord:
        return UnusableRecord(Problem(cause, str(path), remedy))

    try:
        content = json.loads(text, object_pairs_hook=without_repeats)
    except RecursionError:
        raise refuse("this is not a record: it nests too deeply") from None
    except ValueError as error:
        raise refuse(f"this is not a record, or it is damaged ({str(error).partition(';')[0]})") from None
    if not isinstance(content, dict) or type(content.get("format")) is not int or "checks" not in content:
        raise refuse("this is not a record of a check", "`sidesway check --json FILE` writes one.")
    if content["format"] != FORMAT:
        remedy = f"This release reads format {FORMAT}. If the record is newer, upgrade Sidesway."
        raise refuse(f"unknown format {content['format']}", remedy)
    try:
        _validator().validate_python([content])
    except ValidationError as error:
        first = error.errors()[0]
        part = ".".join(map(str, first["loc"][1:]))[:200]
        raise refuse(f"the record is damaged at {part}: {first['msg'].lower()}") from None
    data = cast(RecordData, content)  # As it was written, so that it gives the same bytes and hash again.
    if flaw := next(_flaws(data), None):
        raise refuse(f"the record was edited or is damaged: {flaw}")
    return StoredRecord(path, data, hashlib.sha256(text.encode()).hexdigest())


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader would see the first of two equal keys, and a program the second."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key is there twice")
    return found


@cache
def _validator() -> TypeAdapter[list[RecordData]]:
    # A TypedDict takes these settings only from a type around it.
    return TypeAdapter(list[RecordData], config=ConfigDict(strict=True, allow_inf_nan=False))


def _flaws(record: RecordData) -> Iterator[str]:
    """Name the ways in which a record contradicts itself. Only the first can be relied on."""
    if record["verdict"] != (verdict := verdict_of(record["checks"])):
        yield f"its verdict is {record['verdict']}, but its checks give {verdict}"
    steps = record["trail"]
    for number, step in enumerate(steps):
        for row in step["rows"]:
            has_branch = row["branch"] is None or 0 <= row["branch"] < len(step["branches"])
            if not has_branch or not _are_sound(row["inputs"], record, number):
                yield f"the working of {step['rule']} refers to something that is not there"
    for name, origin in [(each["name"], each["origin"]) for each in (*record["values"], *record["claims"])]:
        if not _is_sound(origin, record, len(steps)):
            yield f"the working of {name} is not there"
    for claim in record["claims"]:
        if not all(0 <= number < len(record["claims"]) for number in claim["follows_from"]):
            yield f"the claim of {claim['name']} follows from one that is not there"
    for check in record["checks"]:
        if flaw := _flaw_of(check, record):
            yield f"{check['rule']}{' at ' if check['at'] else ''}{place_text(check['at'])} {flaw}"


def _flaw_of(check: Check, record: RecordData) -> str:
    status, link, ratio = check["status"], check["trail"], check["ratio"]
    if link and not _leads_somewhere(link, record, len(record["trail"])):
        return "has lost its working"
    worked = record["trail"][link["step"]]["rows"][link["row"]]["status"] if link else status
    if worked != status and (worked, status) != ("fail", "waived"):
        return f"is listed as {status}, but its working says {worked}"
    if status not in ("fail", "waived") and check["failed_rows"]:
        return f"is listed as {status}, but has rows that fail"
    if status == "pass" and (check["missing"] or (ratio or 0) > 1 + _ROUNDING):
        return "is listed as pass, but lacks an input or has a ratio above 1"
    if "waiver" in check and not 0 <= check["waiver"] < len(record["waivers"]):
        return "names a waiver that is not there"
    if status == "waived" and not _is_covered(check, record):
        return "is listed as waived, but no waiver covers it"
    return ""


def _is_covered(check: Check, record: RecordData) -> bool:
    if "waiver" not in check:
        return False
    waiver, ratio = record["waivers"][check["waiver"]], check["ratio"]
    return (
        (waiver["state"], waiver["rule"]) == ("applied", check["rule"])
        and waiver["at"].items() <= check["at"].items()
        and (
            ratio is None
            or (waiver["ratio"] is not None and ratio - waiver["ratio"] <= abs(ratio) * _ROUNDING)
        )
    )


def _leads_somewhere(link: Link, record: RecordData, before: int) -> bool:
    """A step reads only earlier ones, so that following links comes to an end."""
    return 0 <= link["step"] < before and 0 <= link["row"] < len(record["trail"][link["step"]]["rows"])


def _is_sound(origin: Origin, record: RecordData, before: int) -> bool:
    return (
        _ORIGIN_PARTS.get(origin["kind"], set()) <= origin.keys()
        and ("link" not in origin or _leads_somewhere(origin["link"], record, before))
        and _are_sound(origin.get("terms", []), record, before)
    )


def _are_sound(terms: list[Term], record: RecordData, before: int) -> bool:
    return all(_is_sound(term["origin"], record, before) for term in terms)
