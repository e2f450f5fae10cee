"""Missing, unsafe and unlikely input never eases a check in silence. tools/remove_inputs.py is the whole sweep."""

import random
from unittest.mock import Mock

import pytest
from remove_inputs import outcome, removals

import sidesway
from demo_buildings import demo, office

WEIGHED = "{story: Roof, elevation: 13 ft, story_weight: 900 kip}"


def frame(tmp_path, scope="seismic-drift", stories="{story: Roof, elevation: 13 ft}", shear=None, **values):
    """One story, whose design drift at Cd = 5.5 is 2.75 in: within 0.02 h = 3.12 in, but not within that over 1.3."""
    model = f"model: [{{direction: X, case: EQ, analysis_base_shear: {shear}}}]" if shear else ""
    (tmp_path / "project.yaml").write_text(
        f"""
        format: 1
        codes: [ASCE 7-16]
        scope: [{scope}]
        values: {{risk_category: II, system: SMF, SDS: 1.0, SD1: 0.6, S1: 0.5, seismic_cases: EQ}}
        tables:
          stories: [{stories}]
          sway: [{{story: Roof, direction: X, case: EQ, displacement: 0.5 in}}]
          {model}
        """,
        encoding="utf-8",
    )
    return sidesway.check(tmp_path, values=values).data


def statuses(record, rule):
    return {check["status"] for check in record["checks"] if check["rule"] == rule}


@pytest.mark.parametrize("name", ["etabs-office", "farquhar-park", "sloan-kettering"])
def test_a_removal_is_never_silent(name):
    building = demo(name).with_few_members()
    before = building.check()
    # The blank cells far outnumber the rest, and most are simply refused.
    others = [each for each in removals(building) if not each[0].startswith("cell")]
    outcomes = {what: outcome(before, less) for what, less in random.Random(1).sample(others, 2)}
    assert {what: each for what, each in outcomes.items() if each[0] in ("silent", "crashed")} == {}


def test_the_sweep_notices_a_failure_that_passes_or_vanishes(tmp_path):
    failing = frame(tmp_path)
    passing = failing | {"checks": [check | {"status": "pass"} for check in failing["checks"]]}
    for after, how in ((passing, "fail passes"), (failing | {"checks": []}, "fail vanishes")):
        less = Mock(check=Mock(return_value=after))
        kind, texts = outcome(failing, less)
        assert kind == "silent"
        assert f"asce7.story_drift: {how}" in texts


def test_a_blank_value_is_refused(tmp_path):
    with pytest.raises(sidesway.InputError, match="Cd"):
        frame(tmp_path, Cd="")


@pytest.mark.parametrize(
    ("values", "guard", "status"),
    [
        ({"Cd": 3}, "asce7.stated_Cd", "fail"),
        ({"SDC": "B"}, "asce7.stated_design_category", "fail"),
        ({"drift_limit_ratio": 0.025}, "asce7.stated_drift_limit", "incomplete"),
        ({"rho": 1, "declared_irregularity[extreme torsional]": "yes"}, "asce7.stated_rho", "fail"),
    ],
)
def test_an_unsafe_value_is_caught_by_the_topic_that_rests_on_it(tmp_path, values, guard, status):
    record = frame(tmp_path, **values)
    assert statuses(record, "asce7.story_drift") == {"pass"}
    assert {(c["topic"], c["status"]) for c in record["checks"] if c["rule"] == guard} == {
        ("seismic-drift", status)
    }


@pytest.mark.parametrize(
    ("scope", "values", "guard"),
    [
        ("walls", {"SDC": "A"}, "asce7.stated_design_category"),
        ("seismic-steel", {"SDC": "A"}, "asce7.stated_design_category"),
        ("seismic-steel", {"Omega0": 2}, "asce7.stated_Omega0"),
    ],
)
def test_a_low_value_does_not_ease_seismic_detailing(tmp_path, scope, values, guard):
    assert statuses(frame(tmp_path, scope=scope, **values), guard) == {"fail"}


@pytest.mark.parametrize(("sway", "verdict"), [("0 in", "incomplete"), ("0.001 in", "pass")])
@pytest.mark.parametrize("load", ["wind", "seismic"])
def test_a_case_that_moves_nothing_is_no_pass(tmp_path, load, sway, verdict):
    (tmp_path / "project.yaml").write_text(
        f"""
        format: 1
        codes: [ASCE 7-16]
        scope: [{load}-drift]
        values: {{risk_category: II, Cd: 5, drift_limit_ratio: 0.02, wind_drift_limit: 400, {load}_cases: A}}
        tables:
          stories: [{{story: Roof, elevation: 13 ft}}]
          sway: [{{story: Roof, direction: X, case: A, displacement: {sway}}}]
        """,
        encoding="utf-8",
    )
    assert sidesway.check(tmp_path).verdict == verdict


def test_notices_of_missing_results_are_no_pass(tmp_path):
    record = frame(tmp_path, scope="seismic-loads", stories=WEIGHED, drift_only_cases="EQ")
    assert {check["status"] for check in record["checks"]} - {"not_applicable"} == {"notice"}
    assert record["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("shear", "verdict"), [(None, "incomplete"), ("112 kip", "pass"), ("111 kip", "fail")]
)
def test_a_passing_drift_does_not_stand_in_for_the_base_shear(tmp_path, shear, verdict):
    """V = 1.0 / 8 x 900 = 112.5 kip."""
    record = frame(
        tmp_path, "seismic-loads, seismic-drift", WEIGHED, shear, redundancy_condition="perimeter bays"
    )
    assert statuses(record, "asce7.story_drift") == {"pass"}
    assert record["verdict"] == verdict


@pytest.mark.parametrize("load", ["wind", "seismic"])
def test_a_direction_whose_cases_have_no_drifts_is_incomplete(tmp_path, load):
    (tmp_path / "project.yaml").write_text(
        f"""
        format: 1
        codes: [ASCE 7-16]
        scope: [{load}-drift]
        values: {{risk_category: II, Cd: 5, drift_limit_ratio: 0.02, wind_drift_limit: 400, case_kind: {load}}}
        tables:
          stories: [{{story: Roof, elevation: 13 ft}}]
          cases: [{{case: A, case_direction: X}}, {{case: B, case_direction: Y}}]
          sway: [{{story: Roof, direction: X, case: A, displacement: 0.2 in}}]
        """,
        encoding="utf-8",
    )
    record = sidesway.check(tmp_path).data
    assert (record["verdict"], statuses(record, f"analysis.{load}_directions")) == (
        "incomplete",
        {"incomplete"},
    )


def test_a_low_spectrum_fails_the_seismic_loads_too():
    assert "fail" in statuses(office().check(["seismic-loads"]), "asce7.spectrum_scaling")


def test_loads_that_are_only_worked_say_so_beside_a_pass(tmp_path):
    snow = {"pg": "30 psf", "Ce": 1, "Ct_snow": 1, "redundancy_condition": "perimeter bays"}
    record = frame(tmp_path, "gravity-loads, seismic-drift", **snow)
    assert (record["verdict"], statuses(record, "asce7.gravity_loads_compared")) == ("pass", {"notice"})


@pytest.mark.parametrize(
    ("shear", "values", "verdict"),
    [
        (None, {}, "incomplete"),
        ("112.5 kip", {}, "incomplete"),
        ("168.75 kip", {}, "pass"),
        (None, {"forces_include_Ie": "yes"}, "pass"),
    ],
)
def test_a_high_importance_factor_must_be_in_the_forces_too(tmp_path, shear, values, verdict):
    """With Ie = 1.5, V = 1.5 / 8 x 900 = 168.75 kip."""
    record = frame(tmp_path, stories=WEIGHED, shear=shear, Ie=1.5, **values)
    assert statuses(record, "asce7.story_drift") == {"pass"}
    assert record["verdict"] == verdict


@pytest.mark.parametrize(
    ("scope", "values", "guard", "status"),
    [
        ("seismic-drift", {"rho": 1}, "asce7.stated_rho", "notice"),
        ("members", {"rho": 1}, "asce7.stated_rho", "notice"),
        ("seismic-drift", {"moment_frames_only": "no"}, "asce7.stated_drift_class", "incomplete"),
        ("seismic-drift", {"story_count": 5}, "asce7.stated_story_count", "notice"),
        ("seismic-loads", {"hn": "156 ft"}, "asce7.stated_hn", "incomplete"),
        ("system", {"hn": "10 ft"}, "asce7.stated_hn_for_limits", "notice"),
        ("irregularity", {"Ax": 1, "level_torsion_ratio": 1.5}, "asce7.stated_Ax", "incomplete"),
        ("combinations", {"wind_load_factor": 0.6}, "asce7.stated_wind_load_factor", "fail"),
        ("overturning", {"Kz": 0.57, "exposure": "C"}, "asce7.stated_Kz", "fail"),
        ("overturning", {"Kd": 0.7}, "asce7.directionality_factor_used", "fail"),
        ("wind-drift", {"Kd": 0.7}, "asce7.wind_factors_in_model", "notice"),
    ],
)
def test_a_given_value_is_held_against_what_can_be_worked(tmp_path, scope, values, guard, status):
    assert statuses(frame(tmp_path, scope, **values), guard) == {status}


def test_assumptions_on_the_unsafe_side_are_marked(tmp_path):
    wind = {"wind_speed": "115 mph", "exposure": "C", "Kzt": 1, "B": "40 ft", "L": "40 ft"}
    assumed = frame(tmp_path, "wind-loads", **wind)["assumptions"]
    marked = {text.split()[0].rstrip(":") for text in assumed if "NOT CONSERVATIVE" in text}
    assert {"parapet_height", "roof_rise", "wind_flexible"} <= marked
    assert "basement_depth" not in marked


def test_a_guard_of_several_topics_is_listed_once(tmp_path):
    record = frame(tmp_path, scope="seismic-drift, system", SDC="B")
    assert [c["topic"] for c in record["checks"] if c["rule"] == "asce7.stated_design_category"] == ["system"]


@pytest.mark.parametrize(("declared", "is_assumed"), [({}, True), ({"declared_irregularity": "no"}, False)])
def test_a_plan_that_is_taken_as_regular_says_so(tmp_path, declared, is_assumed):
    record = frame(tmp_path, redundancy_condition="perimeter bays", **declared)
    assumed = " ".join(record["assumptions"])
    assert statuses(record, "asce7.story_drift") == {"pass"}
    assert ("not checked are taken to be absent" in assumed) == is_assumed
    assert ("taken to be those at the edges" in assumed) == is_assumed
    assert ("on your word alone" in assumed) != is_assumed


@pytest.mark.parametrize(
    "values", [{"Cd": 0.5}, {"R": 0.8}, {"drift_limit_ratio": 2}, {"wind_drift_limit": "1/400"}]
)
def test_an_impossible_value_is_refused(tmp_path, values):
    with pytest.raises(sidesway.InputError, match=next(iter(values))):
        frame(tmp_path, **values)


def test_inches_taken_for_feet_are_questioned(tmp_path):
    record = frame(tmp_path, stories="{story: Roof, elevation: 156 ft}")
    assert statuses(record, "analysis.plausible_story_height") == {"notice"}


def test_a_story_of_13_inches_is_questioned(tmp_path):
    (doubt,) = frame(tmp_path, stories="{story: Roof, elevation: 13 in}")["doubts"]
    assert doubt.startswith("elevation = 1.08333 ft")


@pytest.mark.parametrize("weight", ["40000 kip", "40 lb"])
def test_pounds_taken_for_kips_and_the_reverse_are_questioned(tmp_path, weight):
    plan = {"plan_length_x": "40 ft", "plan_length_y": "25 ft"}
    record = frame(tmp_path, scope="seismic-loads", story_weight=weight, **plan)
    assert statuses(record, "analysis.plausible_weight") == {"notice"}


def test_a_yield_stress_of_50_psi_is_questioned():
    building = office().copy()
    building.spec["values"]["Fy"] = "50 psi"
    assert any(doubt.startswith("Fy = ") for doubt in building.check(["members"])["doubts"])


def test_kilonewtons_taken_for_kips_in_a_base_shear_are_questioned(tmp_path):
    record = frame(tmp_path, "seismic-loads", WEIGHED, "500 kip")
    assert statuses(record, "analysis.plausible_base_shear") == {"notice"}
