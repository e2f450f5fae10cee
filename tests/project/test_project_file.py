import pytest
import xlsxwriter

import sidesway

HEAD = """\
format: 1
codes: [ASCE 7-05]
scope: [wind-drift]
values:
  wind_drift_limit: 400
  wind_cases: W
"""
STORIES = """\
tables:
  stories:
    - {story: Roof, elevation: 20'-0"}
    - {story: Floor, elevation: 3.048 m}
"""
INLINE = """\
  displacements:
    columns: [story, direction, case, displacement (in)]
    rows:
      - [Floor, X, W, 0.15]
      - [Roof, X, W, 0.51]
"""
# 0.15 in and 0.36 in, against 120 in / 400.
RATIOS = {"Floor": pytest.approx(0.5), "Roof": pytest.approx(1.2)}


def check(folder, text, **options):
    (folder / "project.yaml").write_text(text, encoding="utf-8")
    return sidesway.check(folder, **options)


def story_ratios(record):
    rows = record.checks.query("rule == 'serviceability.wind_story_drift'")
    return dict(zip(rows["story"], rows["ratio"], strict=True))


def test_tables_may_stand_inline(tmp_path):
    assert story_ratios(check(tmp_path, HEAD + STORIES + INLINE)) == RATIOS


def test_tables_may_stand_in_a_csv_file(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "u.csv").write_text(
        "Story;Direction;Case;Displacement [mm];By\nFloor;x;W;3,81;AB\nRoof;x;W;12,954;AB\n"
    )
    record = check(tmp_path, HEAD + STORIES + "  u: {file: data\\u.csv, ignore: [By]}\n")
    assert story_ratios(record) == RATIOS
    assert [file["file"] for file in record.data["inputs"][:2]] == ["project.yaml", "data/u.csv"]


def test_tables_may_stand_in_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.add_worksheet("Notes").write("A1", "nothing")
        sheet = book.add_worksheet("Sway")
        rows = [
            ["story", "direction", "case", "displacement"],
            ["", "", "", "in"],
            ["Floor", "X", "W", 0.15],
            ["Roof", "X", "W", 0.51],
        ]
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    record = check(tmp_path, HEAD + STORIES + "  u: {file: book.xlsx, sheet: Sway}\n")
    assert story_ratios(record) == RATIOS
    origins = [
        term["origin"] for step in record.data["trail"] for row in step["rows"] for term in row["inputs"]
    ]
    assert {"kind": "table", "file": "book.xlsx", "sheet": "Sway", "row": 4} in origins


def test_heights_alone_need_a_stated_order(tmp_path):
    heights = (
        "tables:\n  stories: [{story: Roof, story_height: 10 ft}, {story: Floor, story_height: 10 ft}]\n"
    )
    assert story_ratios(check(tmp_path, HEAD + "story_order: top down\n" + heights + INLINE)) == RATIOS
    with pytest.raises(sidesway.InputError, match="order of the stories is not known"):
        check(tmp_path, HEAD + heights + INLINE)


@pytest.mark.parametrize("name", ["None", "1", "1E3", "no", "null", "12.10", "二階"])
def test_a_story_may_have_any_name(tmp_path, name):
    record = check(tmp_path, (HEAD + STORIES + INLINE).replace("Floor", name))
    assert story_ratios(record)[name] == RATIOS["Floor"]


@pytest.mark.parametrize(
    ("old", "new", "where", "complaint"),
    [
        ("codes:", "code:", "project.yaml:2", "Did you mean 'codes'?"),
        ("wind_drift_limit", "wind_drift_limt", "project.yaml:5", "Did you mean 'wind_drift_limit'?"),
        ("wind_cases", "wind_case", "project.yaml:6", "Did you mean 'wind_cases'?"),
        ("limit: 400", "limit: 0.0025", "project.yaml:5", "It must be at least 10."),
        ("limit: 400", "limit: 400 ft", "project.yaml:5", "is a length, where a plain number belongs"),
        ("7-05", "7-06", "project.yaml:2", "unknown code 'ASCE 7-06'"),
        ("ASCE 7-05", "ASCE 7-05, ASCE 7-16", "project.yaml:2", "are both selected"),
        ("[wind-drift]", "[wind drift]", "project.yaml:3", "Did you mean 'wind-drift'?"),
        ("format: 1", "format: 2", "project.yaml:1", "upgrade Sidesway"),
        ("3.048 m", "3.048", "project.yaml, line 10", "needs a unit"),
        ("3.048 m", "20 ft", "project.yaml, line 10", "another story has this elevation"),
        ("3.048 m", "0", "project.yaml, line 10", "It must be more than 0 ft."),
        ("[Roof, X", "[Rof, X", "project.yaml, line 15", "Did you mean 'Roof'?"),
        ("[Roof, X", "[Floor, X", "project.yaml, line 15", "same place"),
        ("[Roof, X", "[Roof, Z", "project.yaml, line 15", "direction cannot be 'Z'"),
        ("0.51]", "n/a]", "project.yaml, line 15", "'n/a' is not a number"),
        (", 0.51]", "]", "project.yaml:15", "this row has 3 cells"),
        ("displacement (in)", "displacment (in)", "project.yaml, line 12", "Did you mean 'displacement'?"),
        ("displacement (in)", "displacement (kip)", "project.yaml, line 12", "cannot be in kip"),
        ("tables:", "tables:\n  more: absent.csv", "project.yaml:8", "no file or folder 'absent.csv'"),
    ],
)
def test_a_fault_is_refused_with_its_place_and_remedy(tmp_path, old, new, where, complaint):
    with pytest.raises(sidesway.InputError) as refusal:
        check(tmp_path, (HEAD + STORIES + INLINE).replace(old, new))
    assert refusal.value.problems[0].where.startswith(where)
    assert complaint in str(refusal.value)


@pytest.mark.parametrize("row", ["      - [Floor, X, W, ~]\n", ""])
def test_a_level_left_blank_or_left_out_is_never_a_pass(tmp_path, row):
    # Averaged over both stories, 0.51 in would pass.
    record = check(tmp_path, HEAD + STORIES + INLINE.replace("      - [Floor, X, W, 0.15]\n", row))
    assert record.verdict == "incomplete"
    assert set(record.checks.query("rule == 'serviceability.wind_story_drift'")["status"]) == {"incomplete"}


def test_arguments_override_the_file_and_the_record_says_what_was_given(tmp_path):
    sourced = HEAD.replace("limit: 400", "limit: {value: 400, source: the brief}")
    record = check(tmp_path, sourced + STORIES + INLINE, values={"wind_drift_limit": 300}, codes=["IBC 2009"])
    assert story_ratios(record)["Roof"] == pytest.approx(0.9)
    assert record.data["codes"] == ["ASCE 7-05", "AISC 360-05", "AISC 341-05", "ACI 318-08"]
    assert [(each["source"], each["used"]) for each in record.data["given"][:2]] == [
        ("project.yaml:5, from the brief", False),
        ("--set wind_drift_limit", True),
    ]


def test_an_overlay_named_in_the_project_is_used_and_recorded(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "- {id: serviceability.wind_total_drift, replaces: We allow 1 in., title: Total, clause: Ours,\n"
        "   topic: wind-drift, per: [frame, story, direction, case], inputs: [u: displacement], criterion: u <= 1 in}\n"
    )
    record = check(tmp_path, HEAD + "rules: own.yaml\n" + STORIES + INLINE)
    assert record.checks.query("clause == 'Ours'")["ratio"].tolist() == [0.15, 0.51]
    assert record.data["overlays"] == [
        {
            "rule": "serviceability.wind_total_drift",
            "action": "replaced",
            "source": "own.yaml:1",
            "reason": "We allow 1 in.",
        }
    ]
    assert record.data["inputs"][-1]["file"] == "own.yaml"


def test_line_ends_do_not_change_the_record(tmp_path):
    text = HEAD + STORIES + INLINE
    unix = check(tmp_path, text).to_json()
    (tmp_path / "project.yaml").write_bytes(text.replace("\n", "\r\n").encode())
    assert sidesway.check(tmp_path / "project.yaml").to_json() == unix


def test_a_legacy_code_page_is_read_and_noted(tmp_path):
    (tmp_path / "project.yaml").write_bytes(
        (HEAD + STORIES + INLINE).replace("Floor", "Étage").encode("cp1252")
    )
    record = sidesway.check(tmp_path)
    assert "Étage" in story_ratios(record)
    assert "save it as UTF-8" in record.data["notes"][0]


def test_a_direction_with_no_results_is_named(tmp_path):
    (notice,) = check(tmp_path, HEAD + STORIES + INLINE).checks.query("status == 'notice'").itertuples()
    assert (notice.rule, notice.direction) == ("analysis.wind_directions", "Y")


def test_no_folder_outside_the_project_reaches_the_record(tmp_path):
    for folder in ("job", "private"):
        (tmp_path / folder).mkdir()
    (tmp_path / "private" / "u.csv").write_text(
        "story,direction,case,displacement (in)\nFloor,X,W,0.15\nRoof,X,W,0.51\n"
    )
    record = check(tmp_path / "job", HEAD + STORIES + "  u: ../private/u.csv\n")
    assert story_ratios(record) == RATIOS
    assert "private" not in record.to_json()
