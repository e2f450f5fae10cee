from itertools import accumulate

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

import sidesway
from lateral_checks import EDITIONS, check_project, one, peak, rows, table

TORSION = "asce7.torsional_irregularity"
TALL = "exports/etabs-18story-csv"


def check_export(path, code="ASCE 7-16", units=None, **values):
    return sidesway.check(path, codes=code, scope="irregularity", units=units, values=values)


def present(record):
    return {c["at"]["irregularity"] for c in rows(record, "asce7.irregularities") if c["status"] == "notice"}


@pytest.mark.parametrize("code", EDITIONS)
def test_the_ratio_needs_only_the_code_and_the_cases(shared, code):
    record = check_export(shared / TALL / "diaphragm_max_over_avg_drifts.csv", code, seismic_cases="Ex,Ey")
    worst = peak(record, TORSION)

    assert worst["at"] == {"story": "Story1", "direction": "X", "case": "Ex", "step": "3"}
    assert (worst["demand"]["value"], worst["status"]) == (1.710, "notice")
    assert ("Type 1," if code == "ASCE 7-22" else "Type 1b") in worst["message"]
    assert record.verdict == "incomplete"


def test_every_step_counts_and_stories_without_a_ratio_are_listed(shared):
    record = check_export(shared / TALL, seismic_cases="Ex,Ey,Qx,Qy")

    def ratios(case):
        return [c["demand"]["value"] for c in rows(record, TORSION, story="Story1", case=case)]

    assert ratios("Ex") == [1.106, 1.509, 1.710]
    assert ratios("Ey") == [1.000, 1.611, 1.611]
    assert (ratios("Qx"), ratios("Qy")) == ([1.350], [1.234])
    assert "Type 1a" in one(record, TORSION, story="Story1", case="Qx")["message"]
    unchecked = {c["at"]["story"] for c in rows(record, TORSION) if c["status"] == "incomplete"}
    assert unchecked == {f"Story{n}" for n in range(9, 19)}


def test_a_ratio_across_the_load_raises_nothing(shared):
    record = check_export(
        shared / "exports/etabs21-rc-20story-csv", units="tonf-m", SDC="D", declared_irregularity="no"
    )
    cases = ("SEx", "SEy", "SEx_b2", "SEy_b2")

    assert [peak(record, TORSION, case=c)["demand"]["value"] for c in cases] == [1.074, 1.145, 1.052, 1.057]
    assert {c["status"] for c in rows(record, TORSION)} == {"pass"}
    assert (record.verdict, present(record)) == ("pass", set())


def test_gravity_sway_is_no_torsional_irregularity(shared):
    export = shared / "exports/etabs22-steel-3story"
    record = check_export(export, SDC="D")
    sheet = CalamineWorkbook.from_path(export / "all-tables.xlsx").get_sheet_by_name(
        "Diaphragm Max Over Avg Drifts"
    )
    _, columns, _, *lines = sheet.to_python()
    ratios = [line[columns.index("Ratio")] for line in lines if line[1] != "Modal"]

    assert max(ratios) == approx(2.958, abs=0.0005)
    assert [c["status"] for c in rows(record, TORSION)] == ["not_applicable"]
    assert record.verdict == "incomplete"


def test_each_consequence_has_its_own_line(shared):
    record = check_export(shared / TALL, units="tonf-m", SDC="D", story_count=18, declared_irregularity="no")

    assert {c["rule"] for c in record.data["checks"] if c["status"] == "notice"} == {
        TORSION,
        "asce7.irregularities",
        "asce7.amplified_torsion",
        "asce7.edge_drift",
        "asce7.collector_increase",
        "asce7.three_dimensional_model",
        "asce7.static_procedure",
        "asce7.redundancy",
    }
    assert record.verdict != "fail"


@pytest.mark.parametrize(("code", "statuses"), [("ASCE 7-16", ["fail"]), ("ASCE 7-22", [])])
def test_extreme_torsion_is_prohibited_in_category_e_until_7_22(shared, code, statuses):
    record = check_export(shared / TALL, code, SDC="E", declared_irregularity="no")
    found = rows(record, "asce7.prohibited_irregularity", irregularity="extreme torsional")

    assert [c["status"] for c in found] == statuses


def test_published_edge_drifts(tmp_path):
    """STRUCTURE magazine: edges at 1 and 1.5 give 1.2, and at 1 and 2.33 give 1.4."""
    record = check_project(
        tmp_path,
        "ASCE 7-10",
        ["irregularity"],
        {"seismic_cases": "E*", "edge_frame": "yes"},
        stories=table("story, elevation (ft)", ("Roof", 12)),
        results=table(
            "frame, story, direction, case, displacement (in)",
            ("A", "Roof", "X", "EX", 1.0),
            ("B", "Roof", "X", "EX", 1.5),
            ("1", "Roof", "Y", "EY", 1.0),
            ("2", "Roof", "Y", "EY", 2.33),
        ),
    )
    first, second = (one(record, TORSION, case=case) for case in ("EX", "EY"))

    assert (first["demand"]["value"], first["status"]) == (approx(1.2), "pass")
    assert (second["demand"]["value"], second["status"]) == (approx(1.4, rel=0.001), "notice")
    assert "Type 1a" in second["message"]


def test_published_amplification_comes_from_displacements(tmp_path):
    """SEAOC 2012, vol. 1, example 34: drifts of 0.33 and 0.68 in, displacements of 0.75 and 1.44 in."""
    moves = [("A", "L1", 0.42), ("B", "L1", 0.76), ("A", "L2", 0.75), ("B", "L2", 1.44)]
    record = check_project(
        tmp_path,
        "ASCE 7-10",
        ["irregularity"],
        {"seismic_cases": "E", "edge_frame": "yes", "SDC": "D"},
        stories=table("story, elevation (ft)", ("L1", 12), ("L2", 24)),
        results=table(
            "frame, story, displacement (in), direction, case", *((*move, "X", "E") for move in moves)
        ),
    )

    assert one(record, TORSION, story="L2")["demand"]["value"] == approx(1.347, abs=5e-4)
    amplified = one(record, "asce7.amplified_torsion", story="L2", direction="X")
    assert amplified["demand"]["value"] == approx(1.201, abs=5e-4)


def test_published_soft_story(tmp_path):
    """SEAOC 2012, vol. 1, example 18, which takes stiffness as the inverse of the drift ratio."""
    heights, moves = [144, 120, 120, 120, 120], [0.71, 1.08, 1.45, 1.75, 2.02]
    record = check_project(
        tmp_path,
        "ASCE 7-10",
        ["irregularity"],
        {"seismic_cases": "E", "SDC": "E"},
        stories=table("story, elevation (in)", *((f"L{n}", z) for n, z in enumerate(accumulate(heights), 1))),
        results=table(
            "story, direction, case, displacement (in), analysis_story_shear (kip)",
            *((f"L{n}", "X", "E", u, h) for n, (u, h) in enumerate(zip(moves, heights, strict=True), 1)),
        ),
    )
    soft = [c for c in rows(record, "asce7.soft_story") if c["status"] == "notice"]

    assert [c["at"]["story"] for c in soft] == ["L1"]
    assert "Type 1b" in soft[0]["message"]
    assert one(record, "asce7.prohibited_irregularity", irregularity="extreme soft story")["status"] == "fail"


def res_tower(folder, code="ASCE 7-10", **values):
    elevations = [16, *range(32, 253, 10), 266, 282, 296]
    weights = [1426, *[1424.02] * 18, *[715.65] * 6, 730.1, 730.1]
    levels = zip([*map(str, range(2, 28)), "Roof"], elevations, weights, strict=True)
    site = {"risk_category": "III", "site_class": "D", "Ss": 0.415, "S1": 0.156, "Ct": 0.02, "x": 0.75}
    stories = table("story, elevation (ft), story_weight (kip)", *levels)
    return check_project(folder, code, ["irregularity"], site | values, stories=stories)


def test_res_tower_is_irregular_in_weight_and_may_not_use_static_forces(tmp_path):
    record = res_tower(tmp_path, T="1.033 s")
    (heavy,) = (c for c in rows(record, "asce7.weight_irregularity") if c["status"] != "pass")

    assert (heavy["at"], heavy["status"]) == ({"story": "20"}, "notice")
    assert (heavy["demand"]["value"], heavy["ratio"]) == (approx(1.99, abs=0.005), approx(1.33, abs=0.005))
    assert {c["status"] for c in rows(record, "asce7.static_procedure")} == {"fail"}
    assert one(record, "asce7.redundancy")["demand"]["value"] == 1.3


def test_res_tower_is_also_too_flexible_for_static_forces(tmp_path):
    record = res_tower(tmp_path, **{"T_computed[X]": "2.402 s", "T_computed[Y]": "1.960 s"})
    found = [(c["status"], c["ratio"]) for c in rows(record, "asce7.static_procedure")]

    assert found == [("fail", approx(1.079, abs=0.001)), ("fail", approx(1.005, abs=0.001))]


def test_7_22_has_no_weight_irregularity_and_no_limit_on_static_forces(tmp_path):
    record = res_tower(tmp_path, "ASCE 7-22", SDC="D", declared_irregularity="no")

    assert (record.verdict, present(record)) == ("pass", set())
    assert not rows(record, "asce7.static_procedure")


def three_stories(folder, values, strengths=None):
    tables = {"stories": table("story, elevation (ft)", ("L1", 12), ("L2", 24), ("L3", 36))}
    if strengths:
        tables["strengths"] = table("story, story_strength (kip)", *strengths.items())
    settled = {"risk_category": "II", "seismic_procedure": "dynamic"}
    return check_project(folder, "ASCE 7-16", ["irregularity"], settled | values, **tables)


def test_an_undeclared_irregularity_that_could_be_prohibited_is_never_a_pass(tmp_path):
    record = three_stories(tmp_path, {"SDC": "D", "declared_irregularity[reentrant corner]": "yes"})

    assert record.verdict == "incomplete"
    assert "out-of-plane offset" in one(record, "asce7.unchecked_irregularities")["message"]
    assert one(record, "asce7.collector_increase")["status"] == "notice"


def test_a_declaration_does_not_override_the_data(tmp_path):
    record = three_stories(
        tmp_path, {"SDC": "D", "declared_irregularity": "no"}, {"L1": 640, "L2": 1000, "L3": 900}
    )

    assert present(record) == {"weak story", "extreme weak story"}
    assert one(record, "asce7.prohibited_irregularity")["status"] == "fail"


def test_a_story_left_out_of_the_strengths_is_incomplete(tmp_path):
    record = three_stories(tmp_path, {"SDC": "D", "declared_irregularity": "no"}, {"L2": 1000, "L3": 900})

    assert one(record, "asce7.weak_story", story="L1")["status"] == "incomplete"


def test_a_misspelt_irregularity_is_refused(tmp_path):
    with pytest.raises(sidesway.InputError, match="reentrant corner"):
        three_stories(tmp_path, {"declared_irregularity[reentrant corners]": "yes"})


def test_rho_alone():
    def rho(**values):
        return sidesway.calc("rho", codes="ASCE 7-16", **values).value

    assert (rho(SDC="C"), rho(SDC="D"), rho(SDC="D", redundancy_condition="perimeter bays")) == (1, 1.3, 1)


def test_washingtonian_is_extremely_irregular_with_no_consequence_in_category_a(tmp_path):
    plan = {"plan_length_x": "220 ft", "plan_length_y": "110 ft", "mass_center_x": "110 ft"}
    values = plan | {"mass_center_y": "55 ft", "SDC": "A", "frame_stiffness": "2359.45 kip/in"}
    record = check_project(
        tmp_path,
        "ASCE 7-05",
        ["irregularity"],
        values,
        stories=table("story, elevation (ft), seismic_force (kip)", ("2", 13.33, 354.8)),
        along_x=table("frame, frame_direction, frame_y (ft)", ("S", "X", 45), ("N", "X", 65)),
        along_y=table("frame, frame_direction, frame_x (ft)", ("D", "Y", 63.5), ("I", "Y", 156.5)),
    )

    assert one(record, TORSION, direction="Y")["demand"]["value"] == approx(1.53, abs=0.005)
    assert (record.verdict, present(record)) == ("pass", {"torsional", "extreme torsional"})
