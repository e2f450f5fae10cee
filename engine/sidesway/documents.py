"""YAML documents that remember where each value stands, and their validation against a model."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, reduce
from operator import getitem
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from sidesway.decoding import SAVE_AS_UTF8, is_in_a_code_page, looks_garbled, typed_text
from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.yaml_text import Position, YamlFault, parse
from sidesway.yaml_text import Trail as Trail

_MOST_ERRORS = 200

# An editor's YAML reader makes numbers and booleans of plain scalars; the schemas must allow that.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Flag = Annotated[bool, WithJsonSchema({"type": ["boolean", "string"]})]
Whole = Annotated[int, WithJsonSchema({"type": ["integer", "string"], "pattern": "^[0-9]+$"})]


class Spec(BaseModel):
    """A part of a file that people write."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


SpecT = TypeVar("SpecT", bound=Spec)


@dataclass
class Document:
    name: str
    lines: list[str]
    content: Any = None
    positions: dict[Trail, Position] = field(default_factory=dict)

    def position(self, trail: Trail) -> Position:
        """Return the line and column of a value, or of the nearest thing around it."""
        while trail and trail not in self.positions:
            trail = trail[:-1]
        return self.positions.get(trail, (1, 1))

    def where(self, trail: Trail) -> str:
        return f"{self.name}:{self.position(trail)[0]}"

    def problem(self, trail: Trail, cause: str, remedy: str = "", *, pointing_at: str = "") -> Problem:
        """Word a fault, showing its line with `pointing_at` underlined."""
        line, column = self.position(trail)
        for number in range(line, min(line + 8, len(self.lines)) + 1) if pointing_at else ():
            found = self.lines[number - 1].find(pointing_at, column - 1 if number == line else 0)
            if found >= 0:
                line, column = number, found + 1
                break
        else:
            pointing_at = ""
        excerpt = f"{line} | {self.lines[line - 1][:200]}" if line <= len(self.lines) else ""
        if pointing_at and column < 200:
            excerpt += f"\n{' ' * len(str(line))} | {' ' * (column - 1)}{'^' * len(pointing_at)}"
        return Problem(cause, f"{self.name}:{line}:{column}", remedy, excerpt)

    def require_format(self, content: Any, newest: int) -> None:
        """Refuse a file that is empty, or that a later release wrote, before its keys are judged."""
        if isinstance(content, dict):
            self._rename([((), content, key, key.lower()) for key in content if key != key.lower()])
        if not isinstance(content, dict) or "format" not in content:
            cause = "the file is empty" if content is None else "the file does not state its format"
            raise InputError(self.problem((), cause, f"Its first line should be `format: {newest}`."))
        if content["format"] not in [str(version) for version in range(1, newest + 1)]:
            remedy = f"This release reads format {newest}. If the file is newer, upgrade Sidesway."
            raise InputError(self.problem(("format",), f"unknown format {content['format']!r}", remedy))

    def validated(self, model: type[SpecT], content: Any, trail: Trail = ()) -> SpecT:
        while True:
            try:
                return model.model_validate(content)
            except ValidationError as error:
                errors = _located(error.errors(include_url=False), content)
            if not self._respell(model, content, trail, errors):
                closest = _closest_readings(errors[:_MOST_ERRORS])
                raise InputError(*(self._explain(model, trail, *each) for each in closest))

    def _respell(
        self, model: type[Spec], content: Any, start: Trail, errors: list[tuple[Trail, ErrorDetails]]
    ) -> bool:
        """Mend the keys and fixed words that are wrong only in letter case or spacing, and say if any was."""
        renamed, is_mended = [], False
        for trail, error in errors:
            if not trail or not isinstance(key := trail[-1], str):
                continue
            holder = reduce(getitem, trail[:-1], content)
            if error["type"] == "extra_forbidden":
                known = _alike(key, _sibling_keys(model, trail))
                renamed += [(start + trail[:-1], holder, key, known)] if known else []
            elif error["type"] == "literal_error" and isinstance(holder[key], str):
                words = re.findall(r"'([^']*)'", error["ctx"]["expected"])
                if known := _alike(holder[key], words):
                    holder[key], is_mended = known, True
        return self._rename(renamed) or is_mended

    def _rename(self, changes: list[tuple[Trail, dict[str, Any], str, str]]) -> bool:
        """Each change is the trail of a mapping, the mapping, and a key's old and new name."""
        moved: dict[Trail, str] = {}
        for trail, holder, old, new in changes:
            if old in holder and new in holder:
                cause = f"the key {old!r} is also on line {self.position((*trail, new))[0]}, as {new!r}"
                raise InputError(self.problem((*trail, old), cause, "Keep one of the two."))
            if old in holder:
                holder[new], moved[*trail, old] = holder.pop(old), new
        if moved:
            self.positions = {
                tuple(moved.get(trail[: depth + 1], part) for depth, part in enumerate(trail)): position
                for trail, position in self.positions.items()
            }
        return bool(moved)

    def _explain(self, model: type[Spec], start: Trail, trail: Trail, error: ErrorDetails) -> Problem:
        name = next((str(part) for part in reversed(start + trail) if isinstance(part, str)), "the file")
        if error["type"] == "extra_forbidden":
            remedy = did_you_mean(name, _sibling_keys(model, trail))
            return self.problem(start + trail, f"unknown key {name!r}", remedy, pointing_at=name)
        if error["type"] == "missing":
            return self.problem(start + trail, f"the key {error['loc'][-1]!r} is missing", "Add it here.")
        if error["input"] is None:
            return self.problem(start + trail, f"{name!r} has no value", "Fill it in, or remove the line.")
        message = _PLAIN_WORDS.get(error["type"]) or error["msg"].removeprefix("Value error, ")
        return self.problem(start + trail, f"in {name!r}: {message.replace('Input should', 'this should')}")


_PLAIN_WORDS = {
    "string_type": "this should be a single value",
    "model_type": "this should be `key: value` lines",
    "dict_type": "this should be `key: value` lines",
    "list_type": "this should be a list",
    "bool_parsing": "this should be yes or no",
    "int_parsing": "this should be a whole number",
}


def _alike(word: str, choices: Iterable[str]) -> str | None:
    """Return the other spelling of `word` among the choices, if there is one."""

    def folded(text: str) -> str:
        return re.sub(r"[\s_-]", "", text.casefold())

    return next((choice for choice in choices if choice != word and folded(choice) == folded(word)), None)


def _located(errors: list[ErrorDetails], content: Any) -> list[tuple[Trail, ErrorDetails]]:
    located = []
    for error in errors:
        trail: Trail = ()
        here = content
        for part in error["loc"]:
            if (isinstance(here, dict) and part in here) or (
                isinstance(here, list) and isinstance(part, int)
            ):
                trail, here = (*trail, part), here[part]  # type: ignore[index]
        located.append((trail, error))
    return located


def _closest_readings(located: list[tuple[Trail, ErrorDetails]]) -> list[tuple[Trail, ErrorDetails]]:
    """Of the errors for each form that a value may take, keep those for the form it came closest to."""

    def is_outdone(number: int, trail: Trail, error: ErrorDetails) -> bool:
        return error["type"].endswith("_type") and any(
            other[: len(trail)] == trail
            and (other != trail or not rival["type"].endswith("_type") or n < number)
            for n, (other, rival) in enumerate(located)
        )

    return [each for number, each in enumerate(located) if not is_outdone(number, *each)]


@cache
def _specs_under(model: type[Spec], key: str) -> list[type[Spec]]:
    def specs_in(annotation: Any) -> list[type[Spec]]:
        if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Spec):
            return [annotation]
        return [spec for inner in get_args(annotation) for spec in specs_in(inner)]

    return specs_in(model.model_fields[key].annotation) if key in model.model_fields else []


def _sibling_keys(model: type[Spec], trail: Trail) -> list[str]:
    models = [model]
    for part in (part for part in trail[:-1] if isinstance(part, str)):
        models = [inner for each in models for inner in _specs_under(each, part)] or models
    return list(dict.fromkeys(key for each in models for key in each.model_fields))


def read_document(content: bytes, name: str, prepare: Callable[[str], str] = str) -> Document:
    """`prepare` may rewrite a line before it is parsed, keeping each part in its column."""
    document = Document(name, typed_text(content, name).split("\n"))
    if is_in_a_code_page(content):
        _refuse_garbled(document)
    try:
        document.content, document.positions = parse([prepare(line) for line in document.lines])
    except YamlFault as fault:
        document.positions = {(): fault.position}
        raise InputError(document.problem((), fault.cause, fault.remedy)) from None
    return document


def _refuse_garbled(document: Document) -> None:
    """A garbled name would stand in the record, and would not match that of an export."""
    for number, line in enumerate(document.lines, 1):
        if looks_garbled(f" {line}".partition(" #")[0]):
            document.positions = {(): (number, 1)}
            cause = "this is in a code page other than the Western European, and the file cannot say which"
            raise InputError(document.problem((), cause, SAVE_AS_UTF8))
