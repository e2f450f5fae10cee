"""A row of the project's own table cannot miss the thing that it was meant for without a word."""

import json
from pathlib import Path

import pytest

import sidesway

FIXTURES = Path(__file__).parents[1] / "fixtures"
STEEL = {"steel_grade": "A992", "section": "W14X90", "member_length": "14 ft", "method": "LRFD"}
COLUMNS = [("L2", "C1"), ("L1", "C1"), ("L1", "C2")]
FORCES = """\
TABLE:  Element Forces - Columns
Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft
""" + "".join(
    f"{story},{column},U1,Combination,{station},-500,0,0,0,0,0\n"
    for story, column in COLUMNS
    for station in (0, 14)
)
OWN_FORCES = [{"member": member, "Pr": "-500 kip"} for member in ("C1", "C2")]


def check(folder, *, exported, **tables):
    project = {"format": 1, "codes": ["AISC 360-16"], "scope": ["members"], "values": STEEL, "tables": tables}
    if exported:
        (folder / "forces.csv").write_text(FORCES, encoding="utf-8")
        values = {name: value for name, value in STEEL.items() if name != "section"}
        project |= {"exports": ["forces.csv"], "values": values | {"strength_cases": "U1"}}
        tables["sections"] = [{"story": s, "member": m, "section": "W14X90"} for s, m in COLUMNS]
        tables["stories"] = [{"story": "L1", "elevation": "14 ft"}, {"story": "L2", "elevation": "28 ft"}]
    (folder / "project.yaml").write_text(json.dumps(project), encoding="utf-8")
    return sidesway.check(folder)


# By hand from E3, with A = 26.5 in^2 and ry = 3.70 in: 1,026 kip at 14 ft, and 356 kip at 40 ft.
@pytest.mark.parametrize("place", [{"member": "C1"}, {"story": "L2", "member": "C1"}])
@pytest.mark.parametrize(("length", "verdict"), [("14 ft", "pass"), ("40 ft", "fail")])
def test_a_row_that_names_its_member_rightly_decides_the_verdict(tmp_path, place, length, verdict):
    record = check(tmp_path, exported=True, bracing=[place | {"Lcy": length}])
    assert (record.verdict, record.data["doubts"]) == (verdict, [])


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"member": "c1", "Lcy": "40 ft"}, "member 'c1', so this row goes unused\n  Did you mean 'C1'"),
        ({"member": "C 1", "Lcy": "40 ft"}, "member 'C 1'"),
        ({"story": "L2", "member": "K7", "Lcy": "40 ft"}, "member 'K7'"),
        ({"story": "L2", "member": "C2", "Lcy": "40 ft"}, "story 'L2' with the member 'C2'"),
        ({"member": "K7", "section": "W8X10", "Pr": "-900 kip"}, "member 'K7'"),
        ({"member": "C1", "station": "7", "Pr": "-2000 kip"}, "member 'C1' with the station '7'"),
        ({"member": "C1", "station": "14.0", "Pr": "-2000 kip"}, "member 'C1' with the station '14.0'"),
        ({"member": "C1", "case": "U9", "Pr": "-2000 kip"}, "member 'C1' with the case 'U9'"),
        ({"story": "L1", "member": "C1", "case": "U1", "station": "7", "Pr": "-2000 kip"}, "story 'L1' with"),
    ],
)
def test_a_row_for_a_member_that_the_export_lacks_is_refused(tmp_path, row, words):
    with pytest.raises(sidesway.InputError, match=f"project.yaml, line 1: no result is for the {words}"):
        check(tmp_path, exported=True, bracing=[row])


@pytest.mark.parametrize("place", [{"station": "14"}, {"case": "U1"}])
def test_a_force_at_a_place_that_the_export_has_is_checked(tmp_path, place):
    record = check(tmp_path, exported=True, forces=[{"member": "C1", "Pr": "-2000 kip"} | place])
    assert (record.verdict, record.data["doubts"]) == ("fail", [])


def test_a_mistyped_row_that_calls_for_amplification_leaves_the_real_members_incomplete(tmp_path):
    assert check(tmp_path, exported=True, sway=[{"member": "K7", "B2": "1.5"}]).verdict == "incomplete"


def test_a_row_that_may_serve_another_topic_is_only_questioned(tmp_path):
    record = check(tmp_path, exported=True, floors=[{"member": "K7", "Lcy": "40 ft", "Lo": "50 psf"}])
    assert ["member 'K7'" in doubt for doubt in record.data["doubts"]] == [True]


def test_a_member_that_only_the_projects_tables_name_wrongly_does_not_pass_unremarked(tmp_path):
    forces = [{"story": "L1", **row} for row in OWN_FORCES]
    stories = [{"story": "L1", "elevation": "14 ft"}]
    bracing = [{"member": "C11", "Lcy": "40 ft"}]
    record = check(tmp_path, exported=False, stories=stories, forces=forces, bracing=bracing)
    assert ["member 'C11'" in doubt for doubt in record.data["doubts"]] == [True]


def test_names_that_differ_only_in_letter_case_are_kept_apart_and_questioned(tmp_path):
    record = check(tmp_path, exported=False, forces=[*OWN_FORCES, {"member": "c1", "Pr": "-1100 kip"}])
    assert {c["at"]["member"] for c in record.data["checks"] if c["status"] == "fail"} == {"c1"}
    (doubt,) = record.data["doubts"]
    assert "'C1' (project.yaml, line 1) and 'c1' (project.yaml, line 1) differ only in letter case" in doubt


def office_with(folder, row):
    office = FIXTURES / "etabs-office"
    (folder / "office.xlsx").write_bytes((office / "office.xlsx").read_bytes())
    text = (office / "project.yaml").read_text(encoding="utf-8")
    (folder / "project.yaml").write_text(f"{text}\ntables:\n  extra: [{row}]\n", encoding="utf-8")
    return folder


def test_a_row_for_a_support_that_the_export_lacks_is_refused(tmp_path):
    with pytest.raises(sidesway.InputError, match="no result is for the support '99'"):
        sidesway.check(office_with(tmp_path, "{support: 99, footing_weight: 1 kip}"), scope="overturning")


def test_a_mistyped_case_is_incomplete_and_its_trail_is_written(tmp_path):
    record = sidesway.check(office_with(tmp_path, "{case: rsx, case_reversible: yes}"), scope="irregularity")
    assert "incomplete" in set(record.checks["status"])
    assert "'RSX' (the export)" in record.data["doubts"][0]


@pytest.mark.parametrize("topic", ["members", "overturning", "seismic-drift", "seismic-steel", "walls"])
@pytest.mark.parametrize("building", ["farquhar-park", "north-shore", "sloan-kettering"])
def test_a_narrow_scope_casts_no_doubt_on_sound_tables(building, topic):
    assert sidesway.check(FIXTURES / building, scope=topic).data["doubts"] == []
