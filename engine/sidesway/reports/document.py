"""What a report is made of, apart from how HTML or PDF draws it. All text in it is plain text."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from sidesway.record import Link
from sidesway.reports.symbols import Box, unit_text

Style = Literal["", "strong", "soft", "note", "code", "status", "mark", "bar", "math"]


@dataclass(frozen=True)
class Span:
    """A `note` is small, on its own line. A `status` is a badge, a `mark` a warning, a `bar` a ratio."""

    text: str = ""
    style: Style = ""
    target: str = ""
    """The anchor that it links to."""
    work: Link | None = None
    """The row of the trail that HTML unfolds."""
    math: Sequence[Box] = ()
    tone: str = ""
    """The status whose colour it takes."""


Cell = Sequence[Span]


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str = ""
    kind: str = "heading"


@dataclass(frozen=True)
class Text:
    spans: Cell
    kind: str = "text"


@dataclass(frozen=True)
class Column:
    title: Cell
    share: float = 0
    """Of the width that the columns with none leave."""
    is_number: bool = False


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    footer: str = ""
    caption: Cell = ()
    width: float = 1
    """Of the page's. A few numbers spread over all of it would be hard to read across."""
    is_minor: bool = False
    """For look-up, so print sets it small."""
    kind: str = "table"


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str
    is_wide: bool = False


@dataclass(frozen=True)
class Figures:
    figures: Sequence[Figure]
    folded: str = ""
    """If given, HTML folds them away under this title, and PDF leaves them out."""
    kind: str = "figures"


@dataclass(frozen=True)
class Step:
    """One step of a hand calculation."""

    number: str
    anchor: str
    title: Cell
    reference: Cell
    lines: Sequence[tuple[str, Cell]]
    inputs: Sequence[tuple[Cell, Cell]]
    """Each value, and where it came from."""
    note: str
    tone: str = ""
    kind: str = "step"


@dataclass(frozen=True)
class Calculation:
    title: str
    steps: Sequence[Step]
    is_open: bool
    kind: str = "calculation"


Block = Heading | Text | Table | Figures | Calculation


@dataclass(frozen=True)
class Findings:
    """One list of the first page."""

    title: str
    count: int
    tone: str
    table: Table
    weight: float = 1
    """Its claim on the page when not all the lists fit."""
    most: int = 1000
    """Rows beyond these go overleaf even if there is room, so that the findings stand out."""


@dataclass(frozen=True)
class Document:
    project: str
    version: str
    verdict: str
    reason: str
    tally: str
    facts: Sequence[tuple[str, str]]
    findings: Sequence[Findings]
    sign_off: Table
    record_hash: str
    blocks: list[Block] = field(default_factory=list)


@dataclass(frozen=True)
class Medium:
    """How much a report holds of what could run to any length."""

    most_results: int
    most_values: int
    hash_digits: int
    """Of a rule file's hash."""


def plain(text: str, style: Style = "") -> list[Span]:
    return [Span(text, style)] if text else []


def amount(text: str, style: Style = "", work: Link | None = None) -> list[Span]:
    """A number and its unit."""
    return [Span(unit_text(text), style, work=work)] if text else []


def notes(*texts: str) -> list[Span]:
    return [Span(text, "note") for text in texts if text]


def badge(status: str) -> Span:
    return Span(status.replace("_", " "), "status", tone=status)


def maths(*boxes: Box) -> Span:
    return Span(style="math", math=boxes)


def column(title: str, share: float = 0) -> Column:
    return Column(plain(title), share)


def numbers(*titles: str) -> list[Column]:
    return [Column(plain(title), is_number=True) for title in titles]
