# ruff: noqa: E501
import pytest
from pytest import approx

from readers.exporting import DRIFTS, by, faults, read, read_texts, rows, value, write_workbook
from sidesway.errors import InputError

STORIES = "TABLE:  Story Definitions\nTower,Name,Height\n,,m\nT1,Roof,3\nT1,Mid,3\nT1,Low,4\n"
FORCES = """TABLE:  Story Forces
Story,Output Case,Case Type,Location,P,VX,VY,T,MX,MY
,,,,kN,kN,kN,kN-m,kN-m,kN-m
Roof,Ex,LinStatic,Top,0,-9,0,0,0,0
Roof,Ex,LinStatic,Bottom,0,-10,0,5,0,-30
Low,Ex,LinStatic,Top,0,-14,0,5,0,-30
Low,Ex,LinStatic,Bottom,0,-15,0,7,0,-90
"""
BY_DIAPHRAGM = """TABLE:  Diaphragm Max Over Avg Drifts
Story,Output Case,Case Type,Item,Max Drift,Avg Drift,Ratio
,,,,,,
Mid,Ex,LinStatic,Diaph D1 X,0.000002,0.000001,1.76
Mid,Ex,LinStatic,Diaph D1 Y,0.0000001,0.00000005,2
Low,Ex,LinStatic,Diaph D1 X,0.0011,0.001,1.1
Low,Ex,LinStatic,Diaph D2 X,0.0007,0.0005,1.4
"""


def test_elevations_follow_from_heights_and_names_set_no_order(tmp_path):
    model = read_texts(tmp_path, STORIES)
    assert model.stories == ("Low", "Mid", "Roof")
    assert by(model, "elevation", "story", "m") == approx({"Low": 4, "Mid": 7, "Roof": 10})


def test_elevations_are_above_the_base_which_is_no_story(tmp_path):
    model = read_texts(
        tmp_path, "TABLE:  Story Data\nName,Height,Elevation\n,mm,mm\nB,3000,5000\nA,4000,2000\nZ,0,-2000\n"
    )
    assert by(model, "elevation", "story", "m") == approx({"A": 4, "B": 7})


def test_numbered_stories_that_a_spreadsheet_has_sorted(tmp_path):
    model = read_texts(tmp_path, "Name,Height (m)\nStory1,5\nStory10,3\nStory2,3\n")
    assert by(model, "elevation", "story", "m") == approx({"Story1": 5, "Story2": 8, "Story10": 11})


def test_results_for_a_story_that_is_not_defined_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"table1\.csv.*Mid.*table2\.csv"):
        read_texts(tmp_path, DRIFTS, STORIES.replace("Mid", "Mezz"))


def test_story_forces_come_from_the_bottom_row_in_each_columns_unit(tmp_path):
    model = read_texts(tmp_path, FORCES, units="kip-in")
    assert by(model, "analysis_story_shear", "story", "kN", direction="X") == approx(
        {"Roof": -10, "Low": -15}
    )
    assert value(model, "analysis_story_moment", "kN-m", direction="X", story="Low") == approx(-90)


def test_a_story_with_no_bottom_row_is_a_fault(tmp_path):
    model = read_texts(tmp_path, FORCES.replace("Low,Ex,LinStatic,Bottom,0,-15,0,7,0,-90\n", ""))
    assert faults(model, "analysis_story_shear") == ['"Story Forces" has no row at Low for Ex along X']


def test_units_are_asked_for_and_never_guessed(tmp_path):
    bare = FORCES.replace(",,,,kN,kN,kN,kN-m,kN-m,kN-m\n", "")
    control = "TABLE:  Program Control\nProgramName,Version,CurrUnits\n,,\nETABS,21,kip"
    with pytest.raises(InputError, match=r"states no units\s+.*--units"):
        read(write_workbook(tmp_path / "run.xlsx", bare, control))
    assert value(
        read_texts(tmp_path, bare, units="tonf-m"), "analysis_story_torsion", "tonf-m", story="Low"
    ) == approx(7)
    assert rows(read_texts(tmp_path, bare, wanted={"drift_ratio"}), "analysis_story_shear").empty
    with pytest.raises(InputError, match="not a pair of units"):
        read_texts(tmp_path, bare, units="kip")


def test_a_unit_of_the_wrong_kind_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"column \"Drift\": 'mm' is a length"):
        read_texts(tmp_path, DRIFTS.replace(",,,,,,,,m", ",,,,,,mm,,m"))


def test_torsion_keeps_the_programs_ratio_of_the_worst_diaphragm(tmp_path):
    model = read_texts(tmp_path, BY_DIAPHRAGM)
    assert by(model, "max_over_average_drift", "story", direction="X") == {"Mid": 1.76, "Low": 1.4}
    assert value(model, "average_drift_ratio", story="Low") == 0.0005
    assert value(model, "case_direction") == "X"


def test_a_huge_ratio_under_gravity_belongs_to_no_lateral_case(tmp_path):
    model = read_texts(tmp_path, BY_DIAPHRAGM.replace("Ex", "Dead"))
    assert (value(model, "case_kind"), value(model, "case_direction")) == ("gravity", "none")


def test_story_drifts_outrank_a_diaphragms_and_a_story_without_one_is_a_fault(tmp_path):
    model = read_texts(tmp_path, DRIFTS, BY_DIAPHRAGM)
    assert value(model, "drift_ratio", story="Low") == 0.003
    assert "no row at Roof" in faults(model, "max_over_average_drift")[0]
    assert any("no diaphragm" in sentence for sentence in read_texts(tmp_path, BY_DIAPHRAGM).assumptions)


def test_the_same_headers_hold_lengths_in_the_story_table(tmp_path):
    by_story = "TABLE:  Story Max Over Avg Drifts\nStory,Output Case,Direction,Max Drift,Avg Drift,Ratio\n,,,mm,mm,\nRoof,Ex,X,6,3,2\nLow,Ex,X,9,9,1\n"
    model = read_texts(tmp_path, BY_DIAPHRAGM, by_story, STORIES)
    assert by(model, "max_over_average_drift", "story", direction="X") == {"Roof": 2, "Mid": 1.76, "Low": 1.4}
    assert value(model, "max_drift_ratio", story="Roof") == approx(0.002)


def test_joint_drifts_give_the_worst_and_the_mean_of_the_extremes(tmp_path):
    lines = [
        f"{story},{joint},Ex,{drift},0"
        for story in ("B", "A")
        for joint, drift in enumerate((0.001, 0.003, 0.0029))
    ]
    model = read_texts(tmp_path, "\n".join(["Story,Label,OutputCase,Drift  X,Drift Y", *lines]))
    at = {"story": "A", "direction": "X"}
    assert (value(model, "drift_ratio", **at), value(model, "max_over_average_drift", **at)) == approx(
        (0.003, 1.5)
    )


def test_etabs_9_drifts(tmp_path):
    text = "Story,Item,Load,DriftX,DriftY\n" + "".join(
        f"{story},Max Drift X,EQX,0.004,\n{story},Max Drift Y,EQX,,0.0001\n" for story in ("RF", "2F")
    )
    model = read_texts(tmp_path, text)
    assert by(model, "drift_ratio", "direction", story="RF") == {"X": 0.004, "Y": 0.0001}
    assert faults(model, "drift_ratio") == []


def test_story_response_counts_only_where_it_holds_ratios(tmp_path):
    text = "TABLE:  Story Response\nStory,Elevation,Location,X-Dir,Y-Dir\n,ft,,{0},{0}\nB,26,Top,0.002,0\nA,13,Top,0.003,0\nG,0,Top,0,0\n"
    assert by(read_texts(tmp_path, text.format("")), "drift_ratio", "story", direction="X") == {
        "B": 0.002,
        "A": 0.003,
    }
    assert rows(read_texts(tmp_path, text.format("in")), "drift_ratio").empty


def test_stiffness_beside_drift_in_other_units(tmp_path):
    text = "Story,Output Case,Shear X,Drift X,Stiff X,Shear Y,Drift Y,Stiff Y\n,,kN,mm,kN/m,kN,mm,kN/m\nB,Ex,10,2,5000,0,0,0\nA,Ex,20,2,10000,0,0,0\n"
    stiffness = by(read_texts(tmp_path, text), "analysis_story_stiffness", "story", "kN/m", direction="X")
    assert stiffness == approx({"B": 5000, "A": 10000})


def test_mass_is_not_weight_and_the_base_has_none(tmp_path):
    model = read_texts(
        tmp_path, "Story,UX,UY,UZ\n,kg,kg,kg\nB,1000,1000,0\nA,2000,2000,0\nBase,50,50,0\nTotal,3050,3050,0\n"
    )
    assert by(model, "story_weight", "story", "kN") == approx({"B": 9.80665, "A": 19.6133})


def test_mass_falls_back_to_joints_without_their_sums(tmp_path):
    text = "TABLE:  Assembled Point Masses\nStory,Point,UX,UY\nB,1,2,2\nB,2,3,3\nA,3,4,4\nB,All,5,5\nA,All,4,4\nTotals,All,9,9\n"
    model = read_texts(tmp_path, text, units="kN-m")
    assert by(model, "story_mass", "story", "tonne") == approx({"B": 5, "A": 4})
    assert any("Assembled Point Masses" in sentence for sentence in model.assumptions)
    assert (
        len(faults(read_texts(tmp_path, text.replace("B,2,3,3", "B,2,,"), units="kN-m"), "story_mass")) == 1
    )


def test_a_story_without_mass_is_a_fault(tmp_path):
    masses = "Story,Diaphragm,Mass X,Mass Y,XM,YM\nMid,D1,5,5,1,1\nLow,D1,5,5,1,1\nLow,D2,2,2,9,1\n"
    model = read_texts(tmp_path, masses, STORIES, units="kN-m")
    assert value(model, "story_mass", "tonne", story="Low") == approx(7)
    assert "no row for Roof" in faults(model, "story_weight")[0]


def test_duplicate_and_empty_gravity_cases_are_questioned(tmp_path):
    text = "OutputCase,FX,FY,FZ\nDead,0,0,880\nPP,0,0,880\nLive,0,0,0\nMax,0,0,900\n"
    model = read_texts(tmp_path, text, units="tonf-m", gravity=["Dead", "PP", "Live"])
    assert any("Dead, PP have the same total" in sentence for sentence in model.assumptions)
    assert any("no vertical load: Live" in sentence for sentence in model.assumptions)
    assert value(model, "analysis_base_axial_force", "tonf", case="Max") == approx(900)


@pytest.mark.parametrize("scale", [1, 100])
def test_modal_mass_as_fractions_or_percent(tmp_path, scale):
    lines = [f"{mode},{1 / mode},{0.45 * scale},0,{0.45 * mode * scale},0" for mode in (1, 2)]
    model = read_texts(tmp_path, "\n".join(["Mode,Period,UX,UY,SumUX,SumUY", *lines]))
    assert by(model, "cumulative_mass_ratio", "mode", direction="X") == approx({"1": 0.45, "2": 0.9})


def test_tables_with_like_columns_are_not_confused(tmp_path):
    others = (
        "TABLE:  Modal Direction Factors\nCase,Mode,Period,UX,UY,UZ,RZ\n,,sec,,,,\nModal,1,1,0,1,0,0\n",
        "Story,OutputCase,CaseType,UX,UY,UZ,RX,RY,RZ\nA,Ex,LinStatic,1,1,1,0,0,0\n",
        "Story,Label,UniqueName,UX,UY,UZ,RX,RY,RZ\nBase,1,1,Yes,Yes,Yes,No,No,No\n",
        "TABLE:  Design Forces - Columns\nStory,Column,Combo,Station,P,V2,M3\n,,,m,kN,kN,kN-m\nA,C1,U,0,1,1,1\n",
    )
    assert read_texts(tmp_path, *others, units="kN-m").tables == ()


def test_centre_of_mass_displacements_stand_in_for_drifts_only_when_there_are_none(tmp_path):
    text = "Story,Diaphragm,OutputCase,UX,UY,RZ\n,,,mm,mm,rad\nRoof,D3,Ex,9,0,0\nMid,D2,Ex,6,0,0\nLow,D1,Ex,2,0,0\n"
    assert by(read_texts(tmp_path, text), "displacement", "story", "mm", direction="X") == approx(
        {"Roof": 9, "Mid": 6, "Low": 2}
    )
    assert rows(read_texts(tmp_path, text, DRIFTS), "displacement").empty
    split = read_texts(tmp_path, text + "Low,D9,Ex,5,0,0\n")
    assert "several diaphragms" in faults(split, "displacement", story="Low")[0]


def test_gravity_guessed_from_names_is_not_used_while_other_cases_carry_weight(tmp_path):
    text = (
        "OutputCase,CaseType,FX,FY,FZ\nDead,LinStatic,0,0,880\nU,Combination,0,0,1200\nPush,LinStatic,9,0,0\n"
    )
    assert faults(read_texts(tmp_path, text, units="kN-m"), "analysis_base_axial_force") == []
    text += "Cladding,LinStatic,0,0,90\n"
    (fault,) = faults(read_texts(tmp_path, text, units="kN-m"), "analysis_base_axial_force")
    assert "Cladding" in fault
    assert (
        faults(read_texts(tmp_path, text, units="kN-m", gravity=["Dead"]), "analysis_base_axial_force") == []
    )


def test_a_story_without_its_tower_is_refused_and_not_moved(tmp_path):
    with pytest.raises(InputError, match="row 4: this story names no tower"):
        read_texts(tmp_path, STORIES.replace("T1,Roof", ",Roof"))
