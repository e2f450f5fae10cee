# ruff: noqa: E501
import pandas as pd
import pytest
from pytest import approx

from readers.exporting import DRIFT_HEADER, by, faults, read, read_texts, rows, value
from sidesway.errors import InputError
from sidesway.facts import FactTable

PATTERNS = "TABLE:  Load Pattern Definitions\nName,Type,Self Weight Multiplier\n,,\nG,Dead,1\nQ,Reducible Live,0\nA,Seismic,0\nB,Wind,0\n"


def drifts(*cases, case_type="LinStatic"):
    lines = [
        f'{story},"{case}",{case_type},,,X,0.002,1,0,0,{z}'
        for case in cases
        for story, z in (("Roof", 6), ("Low", 3))
    ]
    return "\n".join([DRIFT_HEADER, *lines, ""])


def combinations(*terms):
    return "\n".join(["TABLE:  Load Combination Definitions", "Name,Type,Load Name,SF", ",,,", *terms, ""])


def test_a_role_guessed_from_a_name_and_a_case_without_one_are_assumptions(tmp_path):
    model = read_texts(tmp_path, drifts("EQX", "Wind Y", "Dead", "Push"))
    assert by(model, "case_kind", "case") == {
        "EQX": "seismic",
        "Wind Y": "wind",
        "Dead": "gravity",
        "Push": "unassigned",
    }
    for name in ("EQX", "Wind Y", "Dead", "Push"):
        assert any(name in sentence for sentence in model.assumptions)


def test_a_combination_gets_no_role_from_its_name(tmp_path):
    assert value(read_texts(tmp_path, drifts("EQX", case_type="Combination")), "case_kind") == "unassigned"


def test_definitions_outrank_names(tmp_path):
    model = read_texts(tmp_path, drifts("A", "B", "G", "EQX"), PATTERNS + "EQX,Other,0\n")
    kinds = {"A": "seismic", "B": "wind", "G": "gravity", "Q": "gravity", "EQX": "other"}
    assert by(model, "case_kind", "case") == kinds
    assert value(model, "case_load_type", case="Q") == "live"
    assert not any("from the name" in sentence for sentence in model.assumptions)


def test_the_users_list_is_the_whole_list(tmp_path):
    model = read_texts(tmp_path, drifts("A", "Ex", "Mine"), PATTERNS, seismic=["mine"])
    assert [case for case, kind in by(model, "case_kind", "case").items() if kind == "seismic"] == ["Mine"]
    assert any("not in seismic_cases" in sentence and "A." in sentence for sentence in model.assumptions)


@pytest.mark.parametrize(
    ("patterns", "chosen"),
    [
        (["1,2D+E"], ["1,2D+E"]),
        (["1", "2D+E", "E[1]"], ["1,2D+E", "E[1]"]),
        (["E*2"], ["E*2"]),
        (["E[*"], ["E[1]"]),
        (["E[xy]2"], ["Ex2"]),
        (["e*"], ["E[1]", "E*2", "Ex2"]),
    ],
)
def test_names_are_tried_before_patterns(tmp_path, patterns, chosen):
    model = read_texts(tmp_path, drifts("1,2D+E", "E[1]", "E*2", "Ex2"), seismic=patterns)
    assert [case for case, kind in by(model, "case_kind", "case").items() if kind == "seismic"] == chosen


def test_a_name_that_matches_nothing_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"seismic_cases: 'EQZ' matches no case\s+Did you mean 'EQX'"):
        read_texts(tmp_path, drifts("EQX"), seismic=["EQZ"])


def test_a_case_has_one_role(tmp_path):
    with pytest.raises(InputError, match="both name A"):
        read_texts(tmp_path, drifts("A", "B"), seismic=["A"], wind=["A"])
    assert by(read_texts(tmp_path, drifts("A", "B"), seismic=["A"], wind=["*"]), "case_kind", "case") == {
        "A": "seismic",
        "B": "wind",
    }


def test_mode_shapes_cannot_be_given_a_role(tmp_path):
    text = drifts("Ex") + "Roof,Modal,LinModEigen,Mode,1,X,0.9,1,0,0,6\n"
    with pytest.raises(InputError, match="mode shapes"):
        read_texts(tmp_path, text, seismic=["Modal"])
    assert value(read_texts(tmp_path, text, seismic=["*"]), "case_kind", case="Modal") == "modal"


def test_a_defined_lateral_case_without_results_is_a_fault(tmp_path):
    assert len(faults(read_texts(tmp_path, drifts("B"), PATTERNS), "drift_ratio", case="A")) == 4


def test_steps_at_the_end_of_old_names(tmp_path):
    names = ["FH 1", "FH 2", "Level 7", "Comb 1", "Comb 2", "RS Max", "Env Max", "Env Min", "Modal 1"]
    text = "Load Case/Combo,FX,FY,FZ\n,kN,kN,kN\n" + "".join(f"{name},-5,0,0\n" for name in names)
    model = read_texts(tmp_path, text)
    found = rows(model, "analysis_base_axial_force")
    assert list(zip(found.case, found.step, strict=True)) == [
        *[("FH", "1"), ("FH", "2"), ("Level 7", ""), ("Comb 1", ""), ("Comb 2", "")],
        *[("RS", "Max"), ("Env", "Max"), ("Env", "Min")],
    ]
    results = by(model, "case_results", "case")
    assert (results["FH"], results["RS"], results["Env"]) == ("signed", "magnitude", "envelope")


def test_each_step_of_a_wind_case_has_its_direction(tmp_path):
    text = "Output Case,Step Type,Step Number,FX,FY,FZ\n" + "".join(
        f"Wind,Step By Step,{step},{x},{y},0\n" for step, x, y in ((1, -90, 2), (2, 0, -70), (3, -67, 52))
    )
    model = read_texts(tmp_path, text, units="kN-m")
    assert by(model, "step_direction", "step") == {"1": "X", "2": "Y", "3": "both"}
    assert value(model, "case_direction") == "both"


def test_an_envelope_needs_both_its_bounds(tmp_path):
    text = drifts("TH1", case_type="NonDirHist").replace("Hist,,", "Hist,Max,")
    assert len(faults(read_texts(tmp_path, text, seismic=["TH1"]), "drift_ratio", step="Min")) == 2


def test_nested_combinations_are_flattened(tmp_path):
    table = combinations(
        "U,Linear Add,D,1.2",
        ",,A,1",
        ",,G,0.2",
        "D,Linear Add,G,1",
        "D,,Q,0.5",
        "E,Envelope,U,1",
        "F,Linear Add,E,1",
    )
    model = read_texts(tmp_path, PATTERNS, table)
    assert by(model, "load_factor", "case", combination="U") == approx({"G": 1.4, "Q": 0.6, "A": 1})
    assert by(model, "combination_method", "combination") == {
        "U": "add",
        "D": "add",
        "E": "envelope",
        "F": "mixed",
    }
    assert rows(model, "load_factor", combination="F").value.isna().all()


def test_circular_combinations_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"circular: (U holds V holds U|V holds U holds V)"):
        read_texts(tmp_path, combinations("U,Linear Add,V,1", "V,Linear Add,U,1"))


def test_two_definitions_of_a_combination_must_agree(tmp_path):
    with pytest.raises(InputError, match=r"table2\.csv.*U differs.*table1\.csv"):
        read_texts(tmp_path, combinations("U,Linear Add,G,1.2"), combinations("U,Linear Add,G,1.4"))


def test_the_projects_own_tables_give_cases_and_stories(tmp_path):
    def own(keys, **columns):
        return FactTable("own", "project.yaml", "", keys, pd.DataFrame(columns))

    moved = own(("story", "case"), story=["Roof"] * 2, case=["Gust", "Shake"], displacement=[1.0, 2.0])
    kinds = own(("case",), case=["Shake"], case_kind=["seismic"])
    assert by(read(plain=[moved, kinds], wind=["G*"]), "case_kind", "case") == {
        "Gust": "wind",
        "Shake": "seismic",
    }
    stories = own(("story",), story=["Low", "Roof", "Tower"], story_height=[120.0] * 3)
    assert len(faults(read_texts(tmp_path, drifts("Ex"), plain=[stories]), "drift_ratio", story="Tower")) == 1


def test_two_definitions_of_a_pattern_must_agree(tmp_path):
    with pytest.raises(InputError, match=r"table2\.csv.*pattern B disagrees with table1\.csv"):
        read_texts(tmp_path, PATTERNS, PATTERNS.replace("Wind", "Snow"))


def test_a_case_of_design_forces_given_outright_is_not_said_to_be_unchecked():
    def table(fact, case):
        return FactTable(
            "own",
            "own.csv",
            "",
            ("member", "case"),
            pd.DataFrame({"member": ["C1"], "case": [case], fact: [1.0]}),
        )

    model = read(plain=[table("Pr", "Run A"), table("axial_force", "Run B")])
    assert [text.split(": ")[1].split(".")[0] for text in model.assumptions if "no role" in text] == ["Run B"]
