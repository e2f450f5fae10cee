"""All the files of one model, with each table read when it is first asked for."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path, PurePosixPath

from sidesway import progress
from sidesway.decoding import is_in_a_code_page
from sidesway.errors import InputError, Problem
from sidesway.files import fingerprint, read_bytes
from sidesway.readers import catalog, model_text
from sidesway.readers.cells import cell_text, fold
from sidesway.readers.containers.detect import SUFFIXES, open_container
from sidesway.readers.containers.raw import ModelText, RawTable, Sheet, Titled
from sidesway.readers.containers.workbook import sheets_in
from sidesway.readers.locate import tables_on, title_in
from sidesway.readers.parse import parse, system_scales
from sidesway.readers.sources import SourceFile
from sidesway.readers.steps import with_steps
from sidesway.readers.table import Table
from sidesway.units import is_metric

_ROWS_IN_XLS, _ROWS_IN_XLSX = 2**16, 2**20
# The programs do not tell names apart by letter case, so neither does a table that a user has retyped.
_NAMESPACES = {
    "story": "story",
    "case": "case",
    "name": "case",
    "load": "case",
    "pattern": "case",
    "combination": "case",
    "modal_case": "case",
    "section": "section",
    "material": "material",
}


def _files_in(folder: SourceFile) -> list[SourceFile]:
    try:
        names = sorted(path.name for path in folder.path.iterdir() if path.is_file())
    except OSError as error:
        raise InputError(Problem(f"cannot be read ({error.strerror})", folder.shown_as)) from None
    prefix = "" if folder.shown_as in ("", ".") else f"{folder.shown_as.rstrip('/')}/"
    return [
        SourceFile(folder.path / name, prefix + name)
        for name in names
        if Path(name).suffix.lower() in SUFFIXES and not name.startswith(("~$", "."))
    ]


def _unrecognised(file: str, contents: Sequence[object]) -> Problem:
    remedy = (
        "Give tables as ETABS or SAP2000 exports them, with their header rows.\n"
        "A table of your own belongs under `tables:` in a project file."
    )
    rows = (row for item in contents if isinstance(item, Sheet) for row in item.read().grid[:20])
    hint = next(filter(None, (_resemblance([cell_text(cell) for cell in row]) for row in rows)), "")
    return Problem("no table recognised", file, f"{hint}\n{remedy}".strip())


def _resemblance(headers: Sequence[str]) -> str:
    kind = catalog.nearest_kind(headers)
    return f'It looks like "{kind.title}", but has no column "{kind.lacks(headers)[0]}".' if kind else ""


def _refuse_full_sheets(tables: Sequence[Table]) -> None:
    """A table that fills a sheet to its last row, and goes on in no other, has lost the rest."""
    for table in {table.title: table for table in tables}.values():
        limit = _ROWS_IN_XLS if table.file.lower().endswith(".xls") else _ROWS_IN_XLSX
        if table.sheet and table.data.index[-1] == limit:
            remedy = "Export fewer cases to each file, and give all the files."
            raise InputError(Problem(f"is cut off at Excel's limit of {limit:,} rows", table.at(), remedy))


def _named_after_its_file(table: Table, others: Sequence[Table]) -> Table:
    """A table saved from the plot window does not say which case it shows."""
    name = PurePosixPath(table.file).stem
    shares_file = sum(other.file == table.file for other in others) > 1
    return table.assign(case=f"{name} {table.sheet}".strip() if shares_file else name, step="")


class Export:
    def __init__(self, sources: Sequence[SourceFile], units: str | None) -> None:
        if units:
            system_scales(units)
        self.files: dict[str, str] = {}
        self.notes: list[str] = []
        self.assumptions: list[str] = []
        self.in_code_pages: list[str] = []
        self._units = units or ""
        self._contents: list[RawTable | Sheet | Titled] = []
        self._tables: dict[str, list[Table]] = {}
        self._spellings: dict[str, dict[str, str]] = defaultdict(dict)
        self.paths: list[Path] = []
        problems: list[Problem] = []
        for source in sources:
            try:
                self._add(source)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)

    def _add(self, source: SourceFile) -> None:
        if not source.path.is_dir():
            self._add_file(source, in_folder=False)
        elif not sum(self._add_file(file, in_folder=True) for file in _files_in(source)):
            remedy = "Name the folder that holds the exported files themselves, or a project file."
            raise InputError(Problem("no table recognised in this folder", source.shown_as, remedy))

    def _add_file(self, source: SourceFile, in_folder: bool) -> bool:
        if source.path.resolve() in self.paths:
            return True
        progress.now(f"Reading {source.shown_as}")
        content = source.book.content if source.book else read_bytes(source.path, source.shown_as)
        contents: Sequence[Sheet | Titled | ModelText] = []
        if source.book:
            contents = sheets_in(source.book)
        elif not in_folder or (content and not content.isspace()):
            contents = open_container(content, source.shown_as)
        found: list[RawTable | Sheet | Titled] = []
        for item in contents:
            if isinstance(item, ModelText):
                found += model_text.tables_of(item.text, source.shown_as)
            else:
                found += tables_on(item) if isinstance(item, Sheet) and not title_in(item.title) else [item]
        nameless = [raw for raw in found if isinstance(raw, RawTable) and catalog.is_unknown(raw)]
        hints = [hint for raw in nameless if (hint := _resemblance(raw.headers))]
        if not in_folder and (not found or (hints and len(nameless) == len(found))):
            raise InputError(_unrecognised(source.shown_as, contents))
        self.notes += [f"A table in {source.shown_as} is not used. {hint}" for hint in hints]
        if not found:
            self.notes.append(f"{source.shown_as} was skipped: no table recognised.")
            return False
        if is_in_a_code_page(content):
            self.in_code_pages.append(source.shown_as)
        self._contents += found
        self.paths.append(source.path.resolve())
        self.files[source.shown_as] = fingerprint(content, source.shown_as)
        return True

    def raw_tables(self, kind: str | None = None) -> list[RawTable]:
        """Return the tables as the files have them. Long sheets that cannot hold `kind` stay unread."""
        contents: list[RawTable | Sheet | Titled] = []
        sheets = [item for item in self._contents if isinstance(item, Sheet)]
        wanted = [sheet for sheet in sheets if kind is None or catalog.may_be(title_in(sheet.title), kind)]
        for sheet in wanted:
            sheet.begin()
        for item in self._contents:
            if isinstance(item, Sheet) and item in wanted:
                progress.now(f"Reading {title_in(item.title)} in {item.file}")
                contents += tables_on(item)
            elif isinstance(item, Titled) and (kind is None or catalog.may_be(item.title, kind)):
                contents.append(item.read())
            else:
                contents.append(item)
        self._contents = contents
        tables = [item for item in contents if isinstance(item, RawTable)]
        if kind is None:
            return tables
        return [raw for raw in tables if catalog.kind_of(raw) is catalog.kinds()[kind]]

    def _spell(self, field: str, label: str) -> str:
        if field not in _NAMESPACES:
            return label
        return self._spellings[_NAMESPACES[field]].setdefault(
            unicodedata.normalize("NFKC", label).casefold(), label
        )

    def tables(self, kind: str) -> list[Table]:
        """Return the tables of one kind that have rows. Results have `case` and `step`, and no mode rows."""
        if kind not in self._tables:
            own = catalog.kinds()[kind]
            parsed = [parse(raw, own, self._units, self._spell) for raw in self.raw_tables(kind)]
            parsed = [table for table in parsed if len(table.data)]
            _refuse_full_sheets(parsed)
            if own.by_case:
                parsed = [with_steps(table, self.defined_cases) for table in parsed]
            elif kind == "story_response":
                parsed = [_named_after_its_file(table, parsed) for table in parsed]
            self._tables[kind] = parsed
        return [table for table in self._tables[kind] if len(table.data)]

    @property
    def is_metric(self) -> bool:
        stated = (
            unit for tables in self._tables.values() for table in tables for unit in table.units.values()
        )
        return is_metric(" ".join([self._units, *stated]))

    def adopt(self, kind: str, tables: list[Table]) -> None:
        """Take tables that were worked out from others as the export's own."""
        self._tables[kind] = tables

    def first_of(self, *kinds: str) -> list[Table]:
        """Return the tables of the first of these kinds that the export has."""
        return next((tables for kind in kinds if (tables := self.tables(kind))), [])

    def results_read(self) -> Iterator[Table]:
        for kind in catalog.kinds():
            yield from (table for table in self._tables.get(kind, ()) if "step" in table)

    @cached_property
    def defined_cases(self) -> dict[str, str]:
        """The type of each case and combination that the export defines."""
        types: dict[str, str] = {}
        for table in self.tables("case_loads"):
            words = ("responsespectrum", "history", "nonlinear", "static")
            word = next(word for word in words if word in fold(table.title) or word == "static")
            # SAP2000 lists the loads of linear and nonlinear static cases together, and types them below.
            case_type = catalog.meaning("case_types", word) or "nonlinear_static"
            types |= dict.fromkeys(table.labels("name"), case_type)
        for table in self.tables("load_cases"):
            for _, row in table.records():
                types[row["name"]] = catalog.meaning("case_types", row.get("analysis", "")) or "other"
        for table in self.tables("modal_masses") + self.tables("modal_periods"):
            types |= dict.fromkeys(table.labels("modal_case"), "modal")
        for table in self.tables("combinations"):
            types |= dict.fromkeys(table.labels("combination"), "combination")
        return types
