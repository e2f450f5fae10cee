import contextlib
import datetime
import zipfile
from dataclasses import replace

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from readers.exporting import DRIFT_HEADER, DRIFTS, by, faults, read, read_texts, rows, value, write_workbook
from readers.model_files import E2K, PRINTED, S2K
from sidesway.errors import InputError
from sidesway.readers import export
from sidesway.readers.containers import delimited, workbook
from sidesway.readers.inventory import take_inventory
from sidesway.readers.model import ReadOptions, SourceFile

CLEAN = {"Roof": 0.002, "Mid": 0.004, "Low": 0.003}
TITLE, HEADER, UNITS, *ROWS = DRIFTS.splitlines()


def drifts_in(tmp_path, content):
    path = tmp_path / "drifts.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return by(read(path), "drift_ratio", "story")


@pytest.mark.parametrize(
    "content",
    [
        DRIFTS.encode("utf-8-sig"),
        DRIFTS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        DRIFTS.replace("\n", "\r"),
        DRIFTS.replace("Label", "Señal").encode("cp1252"),
        DRIFTS.replace(",", ";").replace(".", ","),
        "sep=;\n" + DRIFTS.replace(",", ";"),
        DRIFTS.replace("0.004", '"0,004"'),
        DRIFTS.replace("0.004", "0.4%").replace("0.002", "1/500").replace("0.003", "-3E-03"),
        DRIFTS.replace("0.004", "０．００４").replace("0.002", "0.002-"),
        DRIFTS.replace(",", " , ").replace("Output Case", "OUTPUT  case"),
        DRIFTS.replace("Mid,Ex", "Mid,EX").replace("Drift,", "Drift (-),"),
        DRIFTS.replace("\n", "\n\n"),
        "\n".join([HEADER, *ROWS]),
        "\n".join(["Tower A, run 3", "", HEADER, UNITS, *ROWS[::-1]]),
        "\n".join([TITLE + " (for review)", HEADER, UNITS, ROWS[0], HEADER, *ROWS[1:]]),
        "\n".join(f",,{line}" for line in DRIFTS.splitlines()),
        "\n".join(
            [TITLE, HEADER + ",Cd,Drift", UNITS, *(row + ",5,9" for row in ROWS), "Max,,,,,,0.004", "Checked"]
        ),
        DRIFTS + "\nTABLE:  Something Else\nStory,Drift\nRoof,9\n",
    ],
)
def test_files_as_people_save_them(tmp_path, content):
    assert drifts_in(tmp_path, content) == approx(CLEAN)


@pytest.mark.parametrize("name", ["None", "1", "1E3", "01", "NaN", "屋上"])
def test_any_text_is_a_name(tmp_path, name):
    assert drifts_in(tmp_path, DRIFTS.replace("Mid", name))[name] == 0.004


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (DRIFTS.replace("0.004", "0,004"), "row 5: has 12 cells under 11 headers"),
        (DRIFTS[: DRIFTS.index("0.003") + 4], "row 6: ends in the middle of a row"),
        (DRIFTS.replace("Roof", '"Roof'), "quotation mark"),
        (DRIFTS.replace("Label", "Drift"), 'two columns "Drift"'),
        ("Story;UX;UY\nB;1,250;1,250\nA;900;900\n", "row 2: '1,250' could mean 1250 or 1.250"),
        ("a,b\n1,2\n", "no table recognised"),
        (
            HEADER.replace("Drift", "Sway") + "\n" + ROWS[0],
            'looks like "Story Drifts", but has no column "Drift"',
        ),
        ("", "is empty"),
        (bytes(range(256)), "no format"),
        (b"PK\x03\x04 cut short", "cannot be read as a workbook"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"\x00\x01\x00\x00Standard Jet DB\x00" + bytes(5000), "cannot be read as an Access database"),
        (S2K.replace("END TABLE DATA", ""), "cut short"),
    ],
)
def test_damaged_and_ambiguous_files_are_refused(tmp_path, content, words):
    with pytest.raises(InputError, match=words):
        drifts_in(tmp_path, content)


def test_thousands_separators_follow_the_other_numbers(tmp_path):
    for text in (
        'Story,UX,UY\nB,"1,250","1,250"\nA,900.5,900.5\n',
        "Story;UX;UY\nB;1.250;1.250\nA;900,5;900,5\n",
    ):
        assert by(read_texts(tmp_path, text, units="kN-m"), "story_mass", "story", "tonne") == approx(
            {"B": 1250, "A": 900.5}
        )


def test_cells_that_excel_has_changed(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "run.xlsx") as book:
        sheet, date = book.add_worksheet(), book.add_format({"num_format": "d-mmm"})
        sheet.write_row(0, 0, ["Story", "Output Case", "Direction", "Drift", "Drift/"])
        for row, (story, drift) in enumerate([(3, "0.002"), (2, None), (None, 0.003)], 1):
            sheet.write_row(row, 0, [story, "Ex", "X", drift])
            sheet.write_datetime(row, 4, datetime.date(2000, 1, 1), date)
        sheet.write_formula(2, 3, "=#REF!", None, "#REF!")
        sheet.write_datetime(3, 0, datetime.date(2024, 1, 2), date)
    model = read(tmp_path / "run.xlsx")
    assert (value(model, "drift_ratio", story="3"), value(model, "drift_ratio", story="1-2")) == (
        0.002,
        0.003,
    )
    assert len(faults(model, "drift_ratio", story="2")) == 1


def test_workbooks_that_would_exhaust_memory_are_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", "x")
        archive.infolist()[0].file_size = 3_000_000_000
    with pytest.raises(InputError, match=r"unpacks to 3\.0 GB"):
        read(tmp_path / "packed.xlsx")
    with xlsxwriter.Workbook(tmp_path / "sparse.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "Story")
        sheet.write("XFD1048576", 1)
    with pytest.raises(InputError, match="spans more than"):
        read(tmp_path / "sparse.xlsx")


def test_a_long_sheet_is_read_only_if_it_is_wanted(tmp_path, monkeypatch):
    forces = "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Station,P,V2,M3\n,,,m,kN,kN,kN-m\n"
    path = write_workbook(
        tmp_path / "run.xlsx", DRIFTS, forces + "".join(f"Low,B{n},U,0,1,1,1\n" for n in range(1500))
    )
    opened, original = [], workbook._read
    monkeypatch.setattr(workbook, "_read", lambda book, name: opened.append(name) or original(book, name))
    read(path, wanted={"drift_ratio"})
    assert opened == ["Sheet1"]
    assert value(read(path, wanted={"drift_ratio"}, strength=["U"]), "case_kind", case="U") == "strength"


@pytest.mark.parametrize(("delimiter", "mark"), [(",", "."), (";", ",")])
def test_long_text_reads_as_short_text_does(tmp_path, monkeypatch, delimiter, mark):
    lines = [
        f"{story},E{n},LinStatic,,,X,0.00{n + 1},1,0,0,{z}"
        for n in range(900)
        for story, z in (("1E3", 6), ("01", 3))
    ]
    lines[1500:1502] = [lines[1500].replace("0.00751", "#REF!"), "", DRIFT_HEADER, lines[1501]]
    text = "\n".join([TITLE, HEADER, UNITS, *lines]).replace(",", delimiter).replace(".", mark)
    short = rows(read_texts(tmp_path, text), "drift_ratio")
    monkeypatch.setattr(delimited, "LONG_TEXT", 60_000)
    long = rows(read_texts(tmp_path, text), "drift_ratio")
    assert (len(long), long.fault.count()) == (1800, 1)
    assert long.drop(columns="fault").equals(short.drop(columns="fault"))


def test_a_folder_is_one_model_and_says_what_it_skipped(tmp_path):
    write_workbook(tmp_path / "drifts.xlsx", DRIFTS)
    (tmp_path / "notes.txt").write_text("Call the architect")
    (tmp_path / "~$drifts.xlsx").write_text("lock")
    model = read(tmp_path)
    assert list(model.files) == [f"{tmp_path.name}/drifts.xlsx"]
    assert model.notes == (f"{tmp_path.name}/notes.txt was skipped: no table recognised.",)


def test_sap2000_text_with_frame_lines(tmp_path):
    model = read_texts(tmp_path, S2K, frame_lines={"A": {"Roof": "3", "Low": "2"}})
    assert by(model, "displacement", "story", "mm", direction="X") == approx({"Low": 4, "Roof": 11})
    assert rows(model, "displacement", story="Low").row.tolist() == [16, 16]
    assert model.stories == ("Low", "Roof")
    assert by(model, "story_height", "story", "m") == approx({"Low": 4.125, "Roof": 4})
    assert by(model, "member_length", "member", "m") == approx({"1": 4.125, "2": 5})
    assert by(model, "member_kind", "member") == {"1": "column", "2": "brace"}
    assert value(model, "case_kind", case="Gust, east") == "wind"
    with pytest.raises(InputError, match="frame A, Low: joint 22 has no rows"):
        read_texts(tmp_path, S2K, frame_lines={"A": {"Low": "22"}})


def test_a_frame_line_that_lacks_a_case_is_a_fault(tmp_path):
    text = S2K.replace(
        "OutputCase=MODAL   CaseType=LinModal   StepType=Mode   StepNum=1   U1=7", "OutputCase=EQX   U1=0.1"
    )
    model = read_texts(tmp_path, text, frame_lines={"A": {"Roof": "3", "Low": "2"}})
    assert len(faults(model, "displacement", frame="A", story="Low", case="EQX")) == 1


def test_etabs_model_text(tmp_path):
    model = read_texts(tmp_path, E2K)
    assert by(model, "elevation", "story", "ft") == approx({"Roof": 28.5, "Low": 16})
    assert by(model, "member_length", "member", "ft") == approx({"D1": 20, "B1": 12})
    assert by(model, "section", "member") == {"D1": "Post"}
    assert (value(model, "export_shape_name"), value(model, "Fy", "ksi")) == ("W14X90", approx(50))
    kinds = {"G": "gravity", "Shake": "seismic", "Push": "unassigned", "RS": "seismic", "U": "strength"}
    assert by(model, "case_kind", "case") == kinds
    assert value(model, "case_direction", case="Shake") == value(model, "case_direction", case="RS") == "Y"
    assert by(model, "case_p_delta", "case") == dict.fromkeys(kinds, True) | {"Push": False}
    assert (by(model, "Cd", "direction"), value(model, "Ie"), value(model, "method")) == (
        {"Y": 5.5},
        1.5,
        "ASD",
    )
    assert value(model, "load_factor") == 1.4
    assert model.codes == ("ASCE 7-16", "AISC 360-22")
    assert (
        value(read_texts(tmp_path, E2K.replace("ITERATIVE", "NONE")), "case_p_delta", case="Shake") is False
    )


def test_printed_text_in_pages_and_parts(tmp_path):
    model = read_texts(tmp_path, PRINTED)
    assert by(model, "reaction_x", "support", "kN", case="Dead load") == approx({"1": -20, "4": 3})
    assert by(model, "reaction_z", "support", "kN") == approx({"1": -5, "4": 25})
    assert rows(model, "reaction_z").row.tolist() == [8, 17]


@pytest.mark.parametrize("text", [S2K, E2K])
def test_licence_ids_and_folders_stay_in_the_file(tmp_path, text):
    (tmp_path / "model.txt").write_text(text)
    inventory = take_inventory([SourceFile(tmp_path / "model.txt", "model.txt")], ReadOptions())
    everything = repr(replace(inventory, paths=())) + "".join(
        table.data.to_csv() for table in inventory.model.tables
    )
    assert inventory.tables
    assert not any(private in everything for private in ("SECRET", "somebody", str(tmp_path)))


@pytest.mark.parametrize("text", [DRIFTS, S2K, E2K, PRINTED], ids=["csv", "s2k", "e2k", "printed"])
@given(
    edits=st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 30), st.text('"=,_ \n-0X$', max_size=3)), max_size=4
    )
)
def test_mangled_text_is_read_or_refused(tmp_path_factory, text, edits):
    for share, length, new in edits:
        at = int(share * len(text))
        text = text[:at] + new + text[at + length :]
    with contextlib.suppress(InputError):
        for table in read_texts(tmp_path_factory.getbasetemp(), text).tables:
            assert not table.keys or not table.data.duplicated(list(table.keys)).any()


def test_a_table_cut_off_at_the_last_row_of_a_sheet_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(export, "_ROWS_IN_XLSX", 6)
    with pytest.raises(InputError, match="cut off"):
        read(write_workbook(tmp_path / "one.xlsx", DRIFTS))
    rest = "\n".join([TITLE, HEADER, UNITS, ROWS[0].replace("Ex", "Push")])
    assert len(rows(read(write_workbook(tmp_path / "two.xlsx", DRIFTS, rest)), "drift_ratio")) == 4


def test_joints_that_fly_off_mean_a_diverged_run(tmp_path):
    model = read_texts(
        tmp_path, S2K.replace("1,1E-02", "4E+07"), frame_lines={"A": {"Roof": "3", "Low": "2"}}
    )
    assert ["diverged" in fault for fault in faults(model, "displacement")] == [True] * 4


def test_a_code_page_is_named_and_a_stray_byte_is_not_taken_for_one(tmp_path):
    text = DRIFTS.replace("Mid", "Ático ñ")
    assert "Ático ñ" in drifts_in(tmp_path, text.encode().replace(b"Label", b"Lab\xe9l"))
    assert "Ático ñ" in drifts_in(tmp_path, text.encode("cp1252"))
    assert "UTF-8" in read(tmp_path / "drifts.csv").notes[0]
