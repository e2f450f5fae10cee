"""One generated table, saved in each way that people save tables, gives the same numbers or a plain refusal."""

import zipfile

import pandas as pd
import pytest
import xlsxwriter

from capped import capped
from readers.exporting import read
from sidesway.errors import InputError
from sidesway.language.loading import load_library
from sidesway.project.request import read_project
from sidesway.project.tables import read_tables
from sidesway.readers.containers import delimited

STORIES = ["None", "1", "1E3", "Étage ½"]
# Whole thousands come first, so that nothing near the top of a long file tells its decimal mark.
FORCES = [-1000.0 * (1 + n % 7) if n < 1200 else -1000.25 - n for n in range(1400)]
PLACES = [(STORIES[n % 4], f"C{n // 4}") for n in range(len(FORCES))]
EXPORT = [
    ["Story", "Column", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft"],
    *(
        [*at, "Comb1", "Combination", 0.0, force, 1.0, 1.0, 0.0, 2.0, 3.0]
        for at, force in zip(PLACES, FORCES, strict=True)
    ),
]
OWN = [["story", "member", "Pr (kip)"], *([*at, force] for at, force in zip(PLACES, FORCES, strict=True))]


def text(rows, delimiter=",", number="{:.10g}".format, label=str, end="\n"):
    def cell(value):
        written = number(value) if isinstance(value, float) else label(value)
        return f'"{written}"' if delimiter in written else written

    return "".join(delimiter.join(map(cell, row)) + end for row in rows)


def continental(pattern):
    return lambda value: pattern.format(value).translate(str.maketrans(",.", ".,")).removesuffix(",00")


def with_sum(rows):
    return [
        *rows,
        [],
        ["Total", *[""] * (rows[-1].index(FORCES[-1]) - 1), sum(FORCES)],
        ["Checked by the office"],
    ]


TEXT_FORMS = {
    "mark": lambda rows: text(rows, end="\r\n").encode("utf-8-sig"),
    "utf-16": lambda rows: text(rows, "\t", end="\r\n").encode("utf-16"),
    "code page": lambda rows: text(rows).encode("cp1252"),
    "old Mac": lambda rows: text(rows, end="\r"),
    "decimal comma": lambda rows: text(rows, ";", continental("{:.2f}")),
    "quoted decimal comma": lambda rows: text(rows, ",", continental("{:.2f}")),
    "thousands": lambda rows: text(rows, number=lambda value: f"{value:,.2f}".removesuffix(".00")),
    "thousands by tabs": lambda rows: text(rows, "\t", lambda value: f"{value:,.2f}".removesuffix(".00")),
    "thousands by points": lambda rows: text(rows, ";", continental("{:,.2f}")),
    "thousands by spaces": lambda rows: text(rows, ";", lambda value: f"{value:,.2f}".replace(",", "\u00a0")),
    "capitals": lambda rows: text([[cell.upper() for cell in rows[0]], *rows[1:]]),
    "spaces": lambda rows: text(rows, number=" {:.10g} ".format, label=" {} ".format),
    "titles": lambda rows: text([["Tower A"], ["Run 3"], [], *rows]),
    "blank rows": lambda rows: text(row for each in rows for row in (each, [""] * len(each))),
    "empty columns": lambda rows: text(["", *row, "", ""] for row in rows),
    "sums": lambda rows: text(with_sum(rows)),
    "no last line end": lambda rows: text(rows).rstrip(),
}
BOOK_FORMS = {
    "workbook": lambda rows: rows,
    "numbers as text": lambda rows: [list(map(str, row)) for row in rows],
    "text with decimal commas": lambda rows: [[str(cell).replace(".", ",") for cell in row] for row in rows],
    "story as a number": lambda rows: [[1 if cell == "1" else cell for cell in row] for row in rows],
    "titles and sums": lambda rows: [["Tower A"], [], *(["", *row] for row in with_sum(rows))],
}


def saved(folder, form, rows):
    if form in BOOK_FORMS:
        with xlsxwriter.Workbook(path := folder / "forces.xlsx") as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(BOOK_FORMS[form](rows)):
                sheet.write_row(number, 0, row)
    else:
        content = TEXT_FORMS[form](rows)
        (path := folder / "forces.csv").write_bytes(
            content if isinstance(content, bytes) else content.encode()
        )
    return path


def found(tables, fact):
    data = pd.concat(table.data for table in tables if fact in table.facts).dropna(subset=fact)
    return dict(zip(zip(data["story"], data["member"], strict=True), data[fact], strict=True))


@pytest.mark.parametrize(
    ("form", "is_long"),
    [*((form, False) for form in TEXT_FORMS | BOOK_FORMS), *((form, True) for form in TEXT_FORMS)],
)
def test_an_export(tmp_path, monkeypatch, form, is_long):
    monkeypatch.setattr(delimited, "LONG_TEXT", 1 if is_long else 10**9)
    tables = read(saved(tmp_path, form, EXPORT), wanted={"axial_force"}).tables
    assert found(tables, "axial_force") == dict(zip(PLACES, FORCES, strict=True))


@pytest.mark.parametrize("form", TEXT_FORMS | BOOK_FORMS)
def test_a_table_of_ones_own(tmp_path, form):
    (project := tmp_path / "project.yaml").write_text(
        f"format: 1\ntables: {{own: {saved(tmp_path, form, OWN).name}}}"
    )
    tables = read_tables(read_project(project), load_library().vocabulary).tables
    assert found(tables, "Pr") == dict(zip(PLACES, FORCES, strict=True))


@pytest.mark.parametrize("is_long", [False, True])
@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda whole: whole[: whole.rindex("-2399.25") + 3], "row 1402: ends in the middle of a row"),
        (lambda whole: whole.replace("-2300.25", "-2,300.25"), "row 1303: has 12 cells under 11 headers"),
        (lambda whole: whole.replace("1,C325", '"1,C325'), "quotation mark"),
    ],
)
def test_damage_far_down_a_table_is_named(tmp_path, monkeypatch, is_long, damage, words):
    monkeypatch.setattr(delimited, "LONG_TEXT", 1 if is_long else 10**9)
    (path := tmp_path / "forces.csv").write_text(damage(text(EXPORT)), encoding="utf-8")
    with pytest.raises(InputError, match=words):
        read(path)


def test_a_decimal_mark_that_shows_only_far_down_holds_for_the_rows_above(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "LONG_TEXT", 1)
    rows = [*EXPORT[:1202], [*EXPORT[1202][:5], -1000.0, 1.0, 1.0, 0.0, 2.0, 3.5]]
    (path := tmp_path / "forces.csv").write_text(text(rows, ";", continental("{:,.2f}")), encoding="utf-8")
    assert found(read(path).tables, "axial_force")[PLACES[1]] == -2000


def repacked(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            change(archive, name, content)


SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"


def with_part(part, edit):
    return lambda path: repacked(
        path,
        lambda archive, name, content: archive.writestr(name, edit(content) if name == part else content),
    )


def padded(part, stated_size=None):
    """Put 150 MB of blanks into a part, which packs to under 1 MB."""

    def change(archive, name, content):
        archive.writestr(name, content + b" " * (150_000_000 if name == part else 0))
        if name == part and stated_size:
            archive.getinfo(name).file_size = stated_size

    return lambda path: repacked(path, change)


FAR_CELL = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-3000]), "cut short or damaged"),
        (with_part(SHEET, lambda xml: xml[: xml.rindex(b"<row ")]), "cut short or damaged"),
        (
            with_part(SHEET, lambda xml: xml.replace(b"</sheetData>", b" " * 5_000_000 + FAR_CELL)),
            "workbook",
        ),
        (padded(SHEET), "unpacks to"),
        (padded(STRINGS, stated_size=9000), "cut short or damaged"),
    ],
)
def test_a_damaged_or_oversized_workbook_is_soon_refused(tmp_path, damage, words):
    damage(path := saved(tmp_path, "workbook", EXPORT))
    ran = capped("check", path, "--code", "AISC 360-16")
    assert (ran.status, words in ran.err) == (2, True), ran.err
