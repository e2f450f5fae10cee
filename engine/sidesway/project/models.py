"""What a project file may hold. The published JSON Schema is generated from these models."""

from typing import Annotated, Literal

from pydantic import Field

from sidesway.documents import Scalar, Spec, Whole

FORMAT = 1

# A slip in the form of one row is usually in all of them, and a long table would give millions of errors.
Rows = Annotated[list[Annotated[list[Scalar | None], Field(fail_fast=True)]], Field(fail_fast=True)]
NamedRows = Annotated[list[dict[str, Scalar | None]], Field(fail_fast=True)]


class SourcedValueSpec(Spec):
    value: Scalar
    source: Scalar
    """Where it comes from, for the trail: a report and page, say."""


class TableFileSpec(Spec):
    """A table in a CSV file or a workbook, relative to the project file."""

    file: Scalar
    sheet: Scalar | None = None
    ignore: list[Scalar] = []
    """Columns of your own."""


class InlineTableSpec(Spec):
    columns: list[Scalar]
    """Keys and quantities, with units as in `elevation (ft)`."""
    rows: Rows


class ProjectSpec(Spec):
    format: Whole
    name: Scalar = ""
    codes: list[Scalar] = []
    """Editions or rule sets, such as `ASCE 7-16` or `IBC 2021`."""
    scope: list[str] = []
    """The topics under review; by default, those for which there are results."""
    exports: list[Scalar] = []
    """Files or folders from ETABS or SAP2000."""
    export_units: str | None = None
    """Force and length, such as `kip-ft`, for exported tables that state none."""
    report_units: Literal["US", "SI"] | None = None
    """By default SI for a metric export, else US."""
    rules: list[Scalar] = []
    """Files or folders of rules that add to or replace the shipped ones."""
    values: dict[str, Scalar | list[Scalar] | SourcedValueSpec | None] = {}
    """By name, as in `Cd`, `R[X]` or `Lb[member=C*]`. A name with no value is not given."""
    tables: dict[str, Scalar | NamedRows | InlineTableSpec | TableFileSpec] = {}
    """Each column is a key or a quantity. The tables' own names are free."""
    claims: Scalar | NamedRows | TableFileSpec = []
    """What the design under review says: rows of `name`, `value`, `page` and keys, here or in a file."""
    claim_tolerance: Scalar = "0.5%"
    """A claim this close agrees, however many digits it has."""
    story_order: Literal["top down", "bottom up"] | None = None
    """How the first table of stories runs, where no elevations tell."""
    frame_lines: dict[Scalar, dict[Scalar, Scalar]] = {}
    """For a model without stories: the joint of each frame at each story."""
