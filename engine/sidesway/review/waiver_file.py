"""The file of waivers beside a project. People edit it too, so it is only ever added to."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from sidesway.decoding import SAVE_AS_UTF8, decode, is_in_a_code_page, looks_garbled
from sidesway.documents import Document, Scalar, Spec, Whole, read_document
from sidesway.errors import InputError, Problem
from sidesway.files import exists, fingerprint, read_bytes, write_atomically
from sidesway.project.request import Project
from sidesway.units import parse_quantity, parse_unit, split_quantity
from sidesway.yaml_text import written

FORMAT = 1
_NEW_FILE = f"""\
# Failures that a named person has accepted. `sidesway waive` adds to this file and keeps your comments.
# A waiver lapses when its failure gets worse. To withdraw one, delete its lines.
format: {FORMAT}
waivers:
"""


def _filled(text: str) -> str:
    if not text.strip():
        raise ValueError("this should not be blank")
    return text.strip()


def _amount(text: str) -> str:
    split_quantity(text)
    return text


def _number(value: object) -> object:
    return parse_quantity(value, parse_unit("")) if isinstance(value, str) else value


Words = Annotated[Scalar, AfterValidator(_filled)]
Ratio = Annotated[
    float,
    Field(allow_inf_nan=False),
    BeforeValidator(_number),
    WithJsonSchema({"type": ["number", "string"]}),
]


class WaiverSpec(Spec):
    rule: Words
    at: dict[str, Scalar] = {}
    """The whole place, as the record spells it; for a member, without the case and the station."""
    by: Words
    reason: Words
    ratio: Ratio | None = None
    """The most that is accepted."""
    excess: Annotated[Scalar, AfterValidator(_amount)] | None = None
    """Where the limit is zero or less, so that there is no ratio: the most by which the demand may exceed it."""
    finding: Scalar | None = None
    """Where the check compares no numbers: what it said."""
    cases: dict[str, Ratio | None] | None = None
    """Where a check lists only its governing row: the cases that may fail, and the most in each."""


class WaiverFileSpec(Spec):
    format: Whole
    waivers: list[WaiverSpec] | None = None


@dataclass(frozen=True)
class WaiverFile:
    document: Document
    waivers: list[WaiverSpec]
    sha256: str
    is_in_a_code_page: bool

    def where(self, number: int) -> str:
        return self.document.where(("waivers", number))


def read_waivers(project: Project | None) -> WaiverFile | None:
    if not project or not exists(path := project.waiver_path):
        return None
    return _parsed(read_bytes(path, path.name), path.name)


def _parsed(content: bytes, name: str) -> WaiverFile:
    document = read_document(content, name)
    if document.content is None:  # Every line was deleted or commented out.
        return WaiverFile(document, [], fingerprint(content, name), is_in_a_code_page(content))
    document.require_format(document.content, FORMAT)
    spec = document.validated(WaiverFileSpec, document.content)
    return WaiverFile(document, spec.waivers or [], fingerprint(content, name), is_in_a_code_page(content))


def add_waiver(path: Path, waiver: WaiverSpec) -> str:
    """Add a waiver after the last one, and say on which line it starts."""
    content = read_bytes(path, path.name) if exists(path) else b""
    before = _parsed(content, path.name)
    if before.is_in_a_code_page and any(map(looks_garbled, before.document.lines)):
        raise InputError(
            Problem("its comments are in a code page that would be lost", path.name, SAVE_AS_UTF8)
        )
    newline = "\r\n" if "\r\n" in decode(content) else "\n"
    mark = codecs.BOM_UTF8 if content.startswith(codecs.BOM_UTF8) else b""
    text = newline.join(_lines_with(before.document, waiver)) + newline
    content = mark + text.encode()
    try:
        after = _parsed(content, path.name)
    except InputError:
        after = before
    if after.waivers != [*before.waivers, waiver]:
        cause = "a waiver cannot be added to the list as it is laid out"
        remedy = "Start each waiver on a line of its own, with `- `, or add this one yourself:"
        raise InputError(Problem(cause, path.name, "\n".join([remedy, *_entry(waiver)])))
    write_atomically(path, content)
    return after.where(len(before.waivers))


def _lines_with(document: Document, waiver: WaiverSpec) -> list[str]:
    lines = document.lines[:-1] if document.lines[-1] == "" else list(document.lines)
    entry = _entry(waiver)
    if document.content is None:
        return [*lines, *_NEW_FILE.splitlines(), *(f"  {line}" for line in entry)]
    if "waivers" not in document.content:
        return [*lines, "waivers:", *(f"  {line}" for line in entry)]
    heading = document.position(("waivers",))[0]
    lines[heading - 1] = re.sub(r"^(\s*waivers\s*:)\s*(\[\s*\]|~)", r"\1", lines[heading - 1])
    dashes = (re.match(r"( *)-(\s|$)", line) for line in lines[heading:])
    indent = next((dash[1] for dash in dashes if dash), "  ")
    later = [
        line - 1 for trail, (line, _) in document.positions.items() if len(trail) == 1 and line > heading
    ]
    ends = [number for number, line in enumerate(lines) if number >= heading and line.rstrip() == "..."]
    end = min([*later, *ends, len(lines)])
    return [*lines[:end], *(indent + line for line in entry), *lines[end:]]


def _entry(waiver: WaiverSpec) -> list[str]:
    lines = []
    for key, value in waiver.model_dump(exclude_defaults=True).items():
        if isinstance(value, dict):
            lines += [f"{key}:", *(f"  {_written(name)}: {_written(each)}" for name, each in value.items())]
        else:
            lines.append(f"{key}: {_written(value)}")
    return [("  " if number else "- ") + line for number, line in enumerate(lines)]


def _written(value: str | float | None) -> str:
    """One line of YAML that reads back as this value, whatever it holds."""
    if not isinstance(value, str):
        return "~" if value is None else repr(value)
    return written(value)
