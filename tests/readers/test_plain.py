import pytest

from readers.exporting import write_workbook
from sidesway.errors import InputError
from sidesway.readers.model import SourceFile
from sidesway.readers.plain import read_plain


def plain(path, text=None, sheet=None):
    if text is not None:
        path.write_text(text, encoding="utf-8")
    return read_plain(SourceFile(path, path.name), sheet, lambda name: name.lower() in ("story", "elevation"))


@pytest.mark.parametrize(
    "text",
    [
        "story,elevation (ft)\nRoof,1024.5\n1E3,12\n",
        "story,elevation [ft]\n Roof , 1024.5\n\n1E3,12",
        "story,elevation\n,ft\nRoof,1024.5\n1E3,12\n",
        'Levels, as built\n\nstory,elevation (ft)\nRoof,"1,024.5"\n1E3,12\n',
        "story;elevation (ft)\nRoof;1.024,5\n1E3;12\n",
        "story\televation (ft)\nRoof\t1024,5\n1E3\t12\n",
    ],
)
def test_spellings_of_one_table_read_alike(tmp_path, text):
    table = plain(tmp_path / "levels.csv", text)
    assert (table.headers, table.units) == (("story", "elevation"), ("", "ft"))
    assert [cells for _, cells in table.rows] == [("Roof", "1024.5"), ("1E3", "12")]


def test_a_number_that_reads_two_ways_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"row 2: '1,024' could mean 1024 or 1\.024"):
        plain(tmp_path / "levels.csv", "story;elevation\nRoof;1,024\n")


def test_a_workbook_gives_its_one_table_or_asks_which(tmp_path):
    table = "story,elevation\n1,12"
    assert plain(write_workbook(tmp_path / "a.xlsx", "Notes", table)).rows == ((2, ("1", "12")),)
    two = write_workbook(tmp_path / "b.xlsx", table, table)
    assert plain(two, sheet="sheet2").sheet == "Sheet2"
    with pytest.raises(InputError, match="several sheets"):
        plain(two)


@pytest.mark.parametrize(
    ("footer", "kept"),
    [
        ("Total,36", []),
        ("Sum:,36.1\nMax,24\nFrom the drawings", []),
        ("\nFrom the drawings", []),
        ("Top of parapet", ["Top of parapet"]),
        ("\nPenthouse", ["Penthouse"]),
    ],
)
def test_sums_and_notes_are_left_out_but_no_row_that_might_be_data(tmp_path, footer, kept):
    table = plain(tmp_path / "levels.csv", f"story,elevation\nLow,12\nRoof,24\n{footer}\n")
    assert [cells[0] for _, cells in table.rows] == ["Low", "Roof", *kept]


def test_a_total_that_does_not_add_up_is_questioned_unless_it_is_a_case(tmp_path):
    with pytest.raises(InputError, match="row 4: 'Total' looks like a sum"):
        plain(tmp_path / "levels.csv", "story,elevation\nLow,12\nRoof,24\nTotal,40\n")
    assert len(plain(tmp_path / "cases.csv", "case,elevation\nD,12\nL,24\nTotal,36\n").rows) == 3
