"""What an export holds: every table, used or not, and every case with its role."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from sidesway.errors import InputError, Problem
from sidesway.readers import catalog
from sidesway.readers.cases import Case
from sidesway.readers.cells import fold
from sidesway.readers.containers.raw import RawTable
from sidesway.readers.export import Export
from sidesway.readers.locate import is_unit, unit_text
from sidesway.readers.model import SUPPLIES, Model, ReadOptions, read_export
from sidesway.readers.parse import count_rows
from sidesway.readers.roles import UnmatchedCaseError
from sidesway.readers.sources import SourceFile
from sidesway.readers.table import UNITS_REMEDY

# Stands in for units that are not stated, so that the tables can be looked at. No value in it is shown.
_ANY_UNITS = "kip-in"


@dataclass(frozen=True)
class Entry:
    """One table. `rows` counts its rows of data, mode shapes included."""

    name: str
    file: str
    sheet: str
    rows: int
    units: tuple[str, ...]
    used: bool


@dataclass(frozen=True)
class Inventory:
    """`facts` are those that the export supplies. `problems` are what would stop a check of all of them."""

    program: str
    version: str
    paths: tuple[Path, ...]
    tables: tuple[Entry, ...]
    cases: tuple[Case, ...]
    model: Model
    facts: frozenset[str]
    needs_units: bool
    problems: tuple[Problem, ...]


def table_for(fact: str) -> str:
    """Return the title of the table to export for a fact, or nothing if no export gives it."""
    return next((catalog.kinds()[own.kinds[0]].title for own in SUPPLIES if fact in own.facts), "")


def _units(raw: RawTable) -> tuple[str, ...]:
    in_headers = (unit_text(catalog.split_header(header)[1]) for header in raw.headers)
    stated = tuple(dict.fromkeys(filter(None, (*(raw.units or ()), *filter(is_unit, in_headers)))))
    return stated or ((raw.system,) if raw.system else ())


def _entries(raws: Sequence[RawTable]) -> list[Entry]:
    entries = []
    for raw in (raw for raw in raws if not raw.kind):
        kind = catalog.kind_of(raw)
        untitled = raw.sheet or PurePosixPath(raw.file).stem
        name = raw.name or (kind.title if kind and not catalog.is_unknown(raw) else untitled)
        rows = count_rows(raw, kind) if raw.record_count is None else raw.record_count
        used = raw.is_read or bool(kind and not kind.unused)
        entries.append(Entry(name, raw.file, raw.sheet, rows, _units(raw), used))
    return entries


def _program(export: Export, raws: Sequence[RawTable]) -> tuple[str, str]:
    for table in export.tables("program_control"):
        for _, row in table.records():
            name = "SAP2000" if "SAP" in row["program"].upper() else row["program"].split()[0]
            return name, row.get("version", "")
    headers = {fold(header) for raw in raws for header in raw.headers}
    is_sap = "story" not in headers and not headers.isdisjoint(
        {"frame", "joint", "globalfx", "stepnum", "loadpat"}
    )
    return "SAP2000" if is_sap else "ETABS", ""


def _read(export: Export, options: ReadOptions) -> tuple[Model, Mapping[str, Case], tuple[Problem, ...]]:
    """A fault in one table must not keep the others from being listed."""
    try:
        return *read_export(export, options), ()
    except UnmatchedCaseError:
        raise
    except InputError as error:
        return Model((), (), export.files, (), (), tuple(export.notes)), {}, error.problems


def take_inventory(sources: Sequence[SourceFile], options: ReadOptions) -> Inventory:
    export = Export(sources, options.units)
    model, cases, problems = _read(export, options)
    needs_units = any(problem.remedy == UNITS_REMEDY for problem in problems)
    if needs_units:
        model, cases, problems = _read(Export(sources, _ANY_UNITS), options)
    raws = export.raw_tables()
    program, version = _program(export, raws)
    return Inventory(
        program=program,
        version=version,
        paths=tuple(export.paths),
        tables=tuple(_entries(raws)),
        cases=tuple(cases.values()),
        model=model,
        facts=frozenset(fact for table in model.tables for fact in table.facts),
        needs_units=needs_units,
        problems=problems,
    )
