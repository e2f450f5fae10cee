"""The engine's ways of saving work change no result."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import toy
from sidesway.evaluation import values
from sidesway.evaluation.statements import read_given
from sidesway.evaluation.supply import Tier

STORIES, CASES = ["1", "2", "3"], ["P", "Q", "R", "S"]


def numbers_of(*names):
    def grown(number):
        comparison = st.builds("{} {} {}".format, number, st.sampled_from(["<=", ">", "=="]), number)
        truth = comparison | st.sampled_from(
            ['soil == "rock"', 'story != "2"', *(f"known({n})" for n in names)]
        )
        condition = truth | st.builds("{} {} {}".format, truth, st.sampled_from(["and", "or"]), truth)
        return st.one_of(
            st.builds("({} {} {})".format, number, st.sampled_from("+-*/"), number),
            st.builds("max({}, abs({}))".format, number, number),
            st.builds("({} if {} else {})".format, number, condition, number),
            st.builds("{}(a + {}, over=case)".format, st.sampled_from(["min", "sum"]), number),
        )

    return st.recursive(st.sampled_from([*names, "factor", "0", "2"]), grown, max_leaves=8)


@st.composite
def tables(draw):
    """`a` varies by story and case, `b` and `soil` by story alone. Any cell may be blank, and any row absent."""
    cell = st.sampled_from(["-1", "0", "0", "2", "2", "3", ""])
    fine = [f"{story},{case},{draw(cell)}" for story in STORIES for case in CASES]
    soils = st.sampled_from(["rock", "clay", ""])
    coarse = [
        f"{story},{draw(cell)},{draw(soils)}" for story in STORIES[: draw(st.sampled_from([2, 3, 3, 3]))]
    ]
    return [" ".join(["story,case,a", *fine[draw(st.integers(0, 1)) :]]), " ".join(["story,b,soil", *coarse])]


def library_of(folder, inner, outer):
    inputs = "a, b, soil, factor, story"
    rules = f"""
        - {{id: toy.x, title: X, clause: Toy, defines: {{name: x}}, per: [story, case, frame, direction],
            inputs: [{inputs}], formula: '{inner}'}}
        - {{id: toy.y, title: Y, clause: Toy, defines: {{name: y}}, per: [story, case, frame, direction],
            inputs: [x, {inputs}], formula: '{outer}'}}
        - {{id: toy.check, title: C, clause: Toy, topic: main, per: [story, case, frame, direction],
            worst_of: [case], inputs: [a, y], criterion: a <= y}}
    """
    return toy.load(folder, rules)


FORMULAS = {"inner": numbers_of("a", "b", "b"), "outer": numbers_of("a", "b", "x", "x")}


@settings(max_examples=50)
@given(facts=tables(), **FORMULAS)
def test_work_at_a_coarse_grain_gives_the_record_of_work_on_every_row(tmp_path_factory, facts, inner, outer):
    library, found = library_of(tmp_path_factory.mktemp("rules"), inner, outer), []
    for fewest in (1, 10**9):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(values, "FEWEST_SPREAD_ROWS", fewest)
            audit = toy.audit(library, tables=facts, stories=STORIES)
            found.append((toy.results(audit.evaluation), audit.checks, audit.trail.finished()))
    assert found[0] == found[1]


@settings(max_examples=50)
@given(facts=tables(), target=st.sampled_from(["b[story=1]", "b", "factor", "x[story=2]"]), **FORMULAS)
def test_supposing_a_value_gives_what_giving_it_does(tmp_path_factory, facts, target, inner, outer):
    library = library_of(tmp_path_factory.mktemp("rules"), inner, outer)
    actual = toy.evaluation(library, tables=facts, stories=STORIES)
    before = toy.results(actual)
    supposed = actual.supposing([read_given(library.vocabulary, target, "2", "a claim", Tier.SUPPOSED)])
    assert toy.results(supposed) == toy.results(toy.evaluation(library, {target: 2}, facts, STORIES))
    assert toy.results(actual) == before


def test_a_supposed_change_that_dies_out_is_followed_no_further(tmp_path):
    library = library_of(tmp_path, "min(b, 1)", "3 * x")
    actual = toy.evaluation(library, {"b": 5})
    (step,) = actual.run(["y"])

    def supposing(b):
        return actual.supposing([read_given(library.vocabulary, "b", b, "a claim", Tier.SUPPOSED)])

    assert supposing("7").run(["y"]) == [step]
    assert toy.results(supposing("0.5")) == {"": 1.5}
