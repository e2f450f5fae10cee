# ruff: noqa: E501
"""A member or wall that fails does not come to pass, or vanish, because an input is left out or misstated."""

import json

import pytest

import sidesway
from sidesway.language.loading import load_library

STEEL = {"steel_grade": "A992", "section": "W14X90", "member_length": "14 ft"}
WALL = {
    "special_wall": "no", "pier_fc": "4000 psi", "pier_lightweight": "no", "pier_length": "14 ft",
    "pier_thickness": "12 in", "rebar_fy": "60 ksi", "curtains": 2, "horizontal_bar": "#5", "vertical_bar": "#5",
    "horizontal_bar_spacing": "12 in", "vertical_bar_spacing": "12 in",
}  # fmt: skip
UNITS = ",,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft\n"
OTHER_FORCES = {
    "major_moment": "0 kip-ft", "minor_moment": "0 kip-ft", "torsion": "0 kip-ft", "major_shear": "0 kip",
    "minor_shear": "0 kip",
}  # fmt: skip


def check(folder, topic, values, rows):
    codes = ["AISC 360-16", "AISC 341-16", "ACI 318-14"]
    project = {"format": 1, "codes": codes, "scope": [topic], "values": values, "tables": {"rows": rows}}
    (folder / "project.yaml").write_text(json.dumps(project), encoding="utf-8")
    return sidesway.check(folder)


def remarks(record):
    """Return the status of each rule that neither passes nor is inapplicable."""
    checks = record.data["checks"]
    return {c["rule"]: c["status"] for c in checks if c["status"] not in ("pass", "not_applicable")}


def without_the_worst(key, force, **others):
    """Two objects in two cases, less the row of B in U2."""
    places = [("A", "U1"), ("A", "U2"), ("B", "U1")]
    return [{key: name, "case": case, force: "-10 kip", **others} for name, case in places]


@pytest.mark.parametrize(
    ("topic", "values", "rows", "rule", "status"),
    [
        ("members", STEEL, without_the_worst("member", "axial_force", **OTHER_FORCES), "member_case", "incomplete"),
        ("members", STEEL, without_the_worst("member", "Pr"), "given_member", "notice"),
        ("walls", WALL, without_the_worst("pier", "pier_major_shear", pier_axial_force="0 kip"), "pier_case", "incomplete"),
        ("walls", WALL, without_the_worst("pier", "pier_design_shear", pier_design_axial_force="0 kip"), "given_pier", "notice"),
    ],
)  # fmt: skip
def test_a_row_left_out_of_a_plain_table_is_named(tmp_path, topic, values, rows, rule, status):
    record = check(tmp_path, topic, {**values, "strength_cases": "U*"}, rows)

    (found,) = (c for c in record.data["checks"] if c["rule"].endswith("_coverage"))
    assert (found["rule"], found["status"]) == (f"analysis.{rule}_coverage", status)
    assert list(found["at"].values()) == ["B"]


def test_a_station_left_out_of_one_case_of_an_export_is_named(tmp_path):
    rows = [f"L1,B1,{case},Combination,{x},0,1,0,0,0,1" for case in ("U1", "U2") for x in (0, 7, 14)]
    head = "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    path = tmp_path / "forces.csv"
    path.write_text(head + UNITS + "\n".join(rows[:4] + rows[5:]), encoding="utf-8")
    values = {**STEEL, "strength_cases": "U*", "member_length": "7 ft"}

    found = remarks(sidesway.check(path, codes=["AISC 360-16"], values=values))

    assert found["analysis.member_case_coverage"] == "notice"
    assert found["aisc360.length_against_stations"] == "incomplete"


def test_unfactored_cases_named_as_strength_cases_are_questioned(tmp_path):
    # Each is within the column's 1,030 kip, and 1.2D + 1.6L is 1,400 kip.
    rows = [f"L1,C1,{case},LinStatic,0,-500,0,0,0,0,0" for case in ("Dead", "Live")]
    head = "TABLE:  Element Forces - Columns\nStory,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    path = tmp_path / "forces.csv"
    path.write_text(head + UNITS + "\n".join(rows), encoding="utf-8")

    def found(**values):
        return remarks(sidesway.check(path, codes=["IBC 2018"], scope=["members"], values=STEEL | values))

    assert found()["aisc360.compression"] == "fail"
    assert found(strength_cases="*")["analysis.unfactored_strength_case"] == "notice"


# The strength of a W14X90 at 14 ft is 1,030 kip.
@pytest.mark.parametrize(
    ("slip", "rule", "status"),
    [
        ({}, "compression", "fail"),
        ({"Kx": 0.1, "Ky": 0.1}, "compression", "incomplete"),
        ({"member_length": "14 in"}, "plausible_lengths", "notice"),
        ({"Lcx": "14 in", "Lcy": "14 in"}, "plausible_lengths", "notice"),
        ({"ry": "6.14 in"}, "stated_properties", "notice"),
        ({"material_type": "concrete"}, "steel_shape_of_concrete", "notice"),
        ({"Pr": "1050 kip", "Lcy": "14 ft"}, "sign_of_axial_force", "notice"),
        ({"Pr": "1050 kip"}, "assumed_net_area", "notice"),
        ({"Lcy": "7 ft"}, "assumed_twist_length", "notice"),
    ],
)
def test_a_column_that_fails_is_not_eased_in_silence(tmp_path, slip, rule, status):
    record = check(tmp_path, "members", {}, [{"member": "C", **STEEL, "Pr": "-1050 kip", **slip}])
    assert remarks(record)[f"aisc360.{rule}"] == status


@pytest.mark.parametrize(
    ("name", "text"),
    [("Fy", "500 ksi"), ("Fu", "450 ksi"), ("elastic_modulus", "200000 ksi"), ("horizontal_bar_area", "200 in^2"),
     ("horizontal_bar_spacing", "1 in"), ("rebar_fy", "420 ksi")],
)  # fmt: skip
def test_an_impossible_value_is_refused(name, text):
    with pytest.raises(sidesway.InputError, match=f"(?s){name} is .*It must be"):
        sidesway.calc("Lcx", codes=["AISC 360-16", "ACI 318-14"], member_length="9 ft", **{name: text})


def test_a_low_yield_stress_does_not_make_a_flange_ductile(tmp_path):
    # b/t is 10.2, and the limit of 7.35 at 50 ksi would be 232 at 50 psi.
    beam = {"member": "B", **STEEL, "seismic_role": "beam", "Lb": "5 ft", "Fy": "50 psi"}
    record = check(tmp_path, "seismic-steel", {"system": "SMF", "SDC": "D"}, [beam])

    assert remarks(record)["aisc360.plausible_steel"] == "incomplete"
    assert any(doubt.startswith("Fy = ") for doubt in record.data["doubts"])


# The wall's strength is 465 kip, and 554 kip with the root of its concrete's strength at the limit of 100 psi.
@pytest.mark.parametrize(
    ("slip", "rule", "status"),
    [
        ({}, "wall_shear", "fail"),
        ({"pier_fc": "4000 ksi"}, "plausible_wall", "incomplete"),
        ({"pier_length": "168 ft"}, "plausible_wall", "notice"),
        ({"method": "ASD"}, "strength_level", "notice"),
        ({"concrete_wall": "no"}, "left_out", "notice"),
        ({"SDC": "D"}, "stated_ordinary_walls", "notice"),
    ],
)
def test_a_wall_is_not_eased_in_silence(tmp_path, slip, rule, status):
    wall = {"pier": "W", "pier_design_shear": "500 kip", "pier_design_axial_force": "0 kip"}
    assert remarks(check(tmp_path, "walls", WALL | slip, [wall]))[f"aci318.{rule}"] == status


def test_every_number_asked_of_a_member_or_wall_has_a_range():
    files = ("aisc3", "aci318", "steel.yaml", "sections.yaml", "walls.yaml", "design-forces")
    asked = [
        each
        for each in load_library([]).vocabulary.quantities.values()
        if each.type == "number" and (each.is_input or each.ask) and any(part in each.where for part in files)
    ]
    assert len(asked) > 90
    open_ended = [
        each.name
        for each in asked
        for number in (-1e30, 1e30)
        if not each.broken_bound(number) and each.usual[0] <= number <= each.usual[1]
    ]
    assert open_ended == []
