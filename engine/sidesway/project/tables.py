"""The project's own tables, inline or in files beside it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from sidesway.documents import Trail
from sidesway.errors import InputError, Problem
from sidesway.evaluation.statements import TableReader, WrittenTable, column_name, headed_table, inline_table
from sidesway.facts import FactTable
from sidesway.files import fingerprint, read_bytes
from sidesway.language.vocabulary import Vocabulary
from sidesway.project.models import InlineTableSpec, TableFileSpec
from sidesway.project.request import Project
from sidesway.readers.cells import cell_text
from sidesway.readers.plain import read_plain

_MOST_COLUMNS = 500
_LONGEST_HEADER = 200


@dataclass
class ProjectTables:
    tables: list[FactTable] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    """The hash of each file read."""


def read_tables(project: Project, vocabulary: Vocabulary) -> ProjectTables:
    read = ProjectTables()
    problems: list[Problem] = []
    for name, spec in project.spec.tables.items():
        table = TableFileSpec(file=spec) if isinstance(spec, str) else spec
        try:
            if isinstance(table, TableFileSpec):
                written = read_file(
                    project, ("tables", name), table, partial(column_name, vocabulary), read.files
                )
                read.tables.append(TableReader(vocabulary, written).read(table.ignore))
            else:
                read.tables.append(TableReader(vocabulary, _inline(project, name, table)).read())
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return read


def read_file(
    project: Project,
    trail: Trail,
    spec: TableFileSpec,
    is_known: Callable[[str], object],
    hashes: dict[str, str],
) -> WrittenTable:
    """Read a CSV file or a sheet, and note its hash. `is_known` tells its header from any title above."""
    source = project.file(spec.file, trail)
    hashes[source.shown_as] = fingerprint(read_bytes(source.path, source.shown_as), source.shown_as)
    plain = read_plain(source, spec.sheet, lambda header: bool(is_known(header)))
    return WrittenTable(
        str(trail[-1]), plain.file, plain.sheet, plain.header_row, plain.headers, plain.units, plain.rows
    )


def _inline(project: Project, name: str, spec: InlineTableSpec | list[dict[str, str | None]]) -> WrittenTable:
    document = project.document

    def line(*trail: str | int) -> int:
        return document.position(("tables", name, *trail))[0]

    headers = {header for row in spec for header in row} if isinstance(spec, list) else spec.columns
    if len(headers) > _MOST_COLUMNS or any(len(header) > _LONGEST_HEADER for header in headers):
        cause = f"a table has at most {_MOST_COLUMNS} columns, named in at most {_LONGEST_HEADER} characters"
        raise InputError(
            document.problem(("tables", name), cause, "Name each column by a key or a quantity.")
        )
    if isinstance(spec, list):
        named = [{header: cell_text(cell) for header, cell in row.items()} for row in spec]
        return inline_table(name, document.name, [(line(number), row) for number, row in enumerate(named)])
    for number, row in enumerate(spec.rows):
        if len(row) != len(spec.columns):
            cause = f"this row has {len(row)} cells, and the table has {len(spec.columns)} columns"
            remedy = "Write ~ for an empty cell and decimals with a point, and quote text that holds a comma."
            raise InputError(document.problem(("tables", name, "rows", number), cause, remedy))
    rows = [(line("rows", number), list(map(cell_text, row))) for number, row in enumerate(spec.rows)]
    return headed_table(name, document.name, line("columns"), spec.columns, rows)
