import pytest

import toy
from sidesway.evaluation import disclosures
from sidesway.evaluation.examples import examples_of, run_example, untried_branches
from sidesway.evaluation.topics import unjudged_topics

RULES = """\
    - id: toy.strength
      title: Strength
      clause: {1-01: Eq. 3, 1-02: 4.1}
      defines: {name: strength, symbol: Rn, unit: kip, ask: yes}
      per: [story]
      inputs: [soil, factor]
      cases:
        - {when: soil == "rock", label: on rock, clause: {1-02: 4.1.1}, formula: "min(30 kip, 100 kip)"}
        - {formula: 20 kip / factor, assume: the clay is soft}
    - id: toy.check
      title: Check
      clause: {1-01 to 1-02: 4.2}
      topic: main
      per: [frame, story, direction, case]
      inputs: [P: force, Rn: strength, case]
      applies: case != "skip"
      otherwise: skipped
      criterion: Rn >= abs(P)
      message: It needs {abs(P) - Rn} more.
    - {id: toy.other, title: Other, clause: T, topic: other, inputs: [roof], criterion: roof < 5 ft, on_failure: notice}
    """
FORCES = "story,case,force(kip) L1,W,-33 L1,E,30 L2,W,5 L2,skip,999"
SOILS = "story,soil L1,rock L2,clay"


@pytest.fixture
def library(tmp_path):
    return toy.load(tmp_path, RULES)


def test_each_row_gets_demand_limit_ratio_and_status(library):
    audit = toy.audit(library, tables=[FORCES, SOILS])
    rows = [
        (*c["at"].values(), c["demand"]["value"], c["limit"]["value"], c["ratio"], c["status"])
        for c in audit.checks
    ]

    assert rows == [
        ("L1", "W", 33, 30, 1.1, "fail"),
        ("L1", "E", 30, 30, 1, "pass"),
        ("L2", "W", 5, 10, 0.5, "pass"),
    ]
    assert [check["message"] for check in audit.checks] == ["It needs 3 kip more.", "", ""]
    assert [(each["reason"], each["rows"]) for each in audit.not_applicable] == [("skipped", 1)]
    assert audit.verdict == "fail"


def test_the_trail_leads_from_a_check_to_the_cells_it_rests_on(library):
    audit = toy.audit(library, tables=[FORCES, SOILS])

    steps = audit.trail.finished()

    def follow(link):
        step = steps[link["step"]]
        return step, step["rows"][link["row"]]

    step, row = follow(audit.checks[0]["trail"])
    assert [each["rule"] for each in steps] == ["toy.strength", "toy.check"]
    assert (step["clause"], row["formula"], row["substituted"]) == (
        "TOY 1-02 §4.2",
        "Rn >= abs(P)",
        "30 kip >= abs(-33 kip)",
    )
    inputs = {term["symbol"]: term for term in row["inputs"]}
    assert inputs["P"]["origin"] == {"kind": "table", "file": "table0.csv", "sheet": "", "row": 2}

    step, row = follow(inputs["Rn"]["origin"]["link"])
    branch = step["branches"][row["branch"]]
    assert (branch["label"], branch["clause"], row["remark"]) == (
        "on rock",
        "TOY 1-02 §4.1.1",
        "30 kip governs",
    )
    assert [term["symbol"] for term in row["inputs"]] == ["soil"]
    assert row["result"] == {"value": 30, "unit": "kip"}


@pytest.mark.parametrize(
    ("condition", "because"),
    [
        ('soil == "clay" or a > 5 or not known(b)', "b is not known"),
        ('soil == "rock" and 2 * a <= 6', 'soil is "rock" and 2 * a <= 6 (2 * 3 <= 6)'),
        ('soil == "rock" and a > 5 and b > 1', "a <= 5 (3 <= 5)"),
    ],
)
def test_a_branch_is_explained_by_the_facts_that_decided_it(tmp_path, condition, because):
    cases = f"cases: [{{when: '{condition}', formula: 1}}, {{formula: 2}}]"
    rules = toy.rule("0", extra="topic: main, report: yes,").replace("formula: '0'", cases)
    audit = toy.audit(
        toy.load(tmp_path, rules.replace("clause: Toy", "clause: {1-02: A}")), given={"soil": "rock", "a": 3}
    )
    assert audit.trail.finished()[0]["rows"][0]["because"] == because


def test_only_what_the_scope_needs_is_evaluated(library):
    audit = toy.audit(library, scope=["other"], given={"roof": "6 ft"}, tables=[FORCES, SOILS])
    assert len(audit.evaluation.steps) == 2
    assert (audit.checks[0]["status"], audit.verdict) == ("notice", "pass")


def test_an_assumption_is_listed_only_if_a_result_rests_on_it(library):
    used = toy.audit(library, tables=[FORCES, SOILS]).evaluation
    unused = toy.audit(library, tables=["story,case,force(kip) L1,W,1 L2,skip,1", SOILS]).evaluation
    assert disclosures.assumptions(used) == ["factor = 2: it is the safe one", "strength: the clay is soft"]
    assert disclosures.assumptions(unused) == []


def test_an_assumption_behind_a_value_that_stayed_unknown_is_not_listed(tmp_path):
    rules = (
        toy.rule("a * factor")
        + """\
- {id: toy.c, title: C, clause: T, topic: main, per: [frame, story, direction, case], inputs: [y],
   criterion: (y if known(y) else 1) <= 2}
"""
    )
    audit = toy.audit(toy.load(tmp_path, rules))
    assert (audit.verdict, disclosures.assumptions(audit.evaluation)) == ("pass", [])


def test_a_missing_input_is_incomplete_and_says_what_to_supply(library):
    audit = toy.audit(library, tables=[FORCES])
    assert audit.verdict == "incomplete"
    assert audit.checks[0]["missing"] == [
        {
            "cause": "soil (a choice) is not given",
            "remedy": 'Give it with --set "soil=rock|clay", or under `values` in the project file. '
            "Or give strength directly.",
            "name": "soil",
        }
    ]


@pytest.mark.parametrize(
    "supplied",
    [
        {"tables": ["story,case,force(kip) L1,skip,1", SOILS]},
        {"tables": [SOILS]},
        {"tables": [FORCES, SOILS], "edition": "1-03"},
        {"tables": [FORCES, SOILS], "scope": []},
    ],
)
def test_checking_nothing_is_never_a_pass(library, supplied):
    assert toy.audit(library, **supplied).verdict == "incomplete"


def test_a_limit_of_zero_fails_without_a_ratio(library):
    (check,) = toy.audit(library, given={"strength": "0 kip"}, tables=["case,force(kip) W,1"]).checks
    assert (check["status"], check["ratio"]) == ("fail", None)


@pytest.mark.parametrize(
    ("forces", "expected"),
    [
        ("L1,A,10 L1,B,29 L1,C,-20 L1,skip,99", ("B", "pass", 3, 0)),
        ("L1,A,31 L1,B,29 L1,C,-40", ("C", "fail", 3, 2)),
        ("L1,A,29 L1,B,", ("B", "incomplete", 2, 0)),
        ("L1,A,31 L1,B,", ("A", "fail", 2, 1)),
    ],
)
def test_worst_of_lists_the_governing_row(tmp_path, forces, expected):
    library = toy.load(
        tmp_path, RULES.replace("otherwise: skipped", "otherwise: skipped\n      worst_of: [case]")
    )
    (check,) = toy.audit(library, given={"soil": "rock"}, tables=[f"story,case,force(kip) {forces}"]).checks
    assert (check["at"]["case"], check["status"], check["rows"], check["failed_rows"]) == expected


def test_without_a_ratio_the_largest_excess_governs(tmp_path):
    library = toy.load(tmp_path, RULES.replace("otherwise: skipped", "worst_of: [case]"))
    (check,) = toy.audit(library, given={"strength": "0 kip"}, tables=["case,force(kip) A,1 B,9 C,4"]).checks
    assert check["at"] == {"case": "B"}


def test_a_reported_quantity_is_listed_and_incomplete_where_it_is_unknown(tmp_path):
    library = toy.load(tmp_path, toy.rule("2 * a", extra="topic: main, report: yes,"))
    audit = toy.audit(library, tables=["story,a L1,4"], stories=["L1", "L2"])
    assert [(each["at"], each["value"]) for each in audit.values] == [({"story": "L1"}, 8)]
    assert [(check["rule"], check["status"]) for check in audit.checks] == [("toy.y", "incomplete")]


def test_an_unusual_value_is_questioned(tmp_path):
    library = toy.load(tmp_path, toy.rule("height", "{name: y, unit: ft}", extra="topic: main, report: yes,"))
    assert disclosures.doubts(toy.audit(library, given={"height": "13 ft"}).evaluation) == []
    (doubt,) = disclosures.doubts(toy.audit(library, given={"height": "13 in"}).evaluation)
    assert "outside the usual 6 ft to 100 ft" in doubt


@pytest.mark.parametrize(
    ("example", "holds"),
    [
        ("{given: {a: 1}, expect: 0.333}", True),
        ("{given: {a: 1}, expect: 0.334}", False),
        ("{given: {a: 1}, expect: 0.334, tolerance: 0.5%}", True),
        ("{given: {a: 3.1}, expect: 1}", False),
        ("{given: {a: 1}, expect: incomplete}", False),
        ("{expect: 0}", False),
        ("{expect: incomplete}", True),
        ("{given: {z: 1}, expect: incomplete}", False),
        ("{tables: [[{story: L1, a: 3}, {story: L2, a: 6}]], expect: [1, 2]}", True),
        ("{tables: [[{story: L1, a: 3}, {story: L2, a: 6}]], expect: [1]}", False),
        ("{tables: [[{story: L1, a: 3}]], at: {story: L9}, expect: 1}", False),
    ],
)
def test_an_example_fails_when_the_rule_disagrees_with_it(tmp_path, example, holds):
    library = toy.load(tmp_path, toy.rule("a / 3", extra=f"examples: [{example}],"))
    (found,) = examples_of(library, library.rules)
    assert (not run_example(library, found, {}).problems) == holds


def test_a_case_that_no_example_reaches_is_named(tmp_path):
    examples = "examples: [{given: {soil: rock}, expect: 30 kip}]\n      cases:"
    library = toy.load(tmp_path, RULES.replace("cases:", examples))
    outcomes = [run_example(library, each, {}) for each in examples_of(library, library.rules[:1])]
    assert untried_branches(library, library.rules[:1], outcomes) == [
        "toy.yaml:1: no example reaches strength, case 2"
    ]


def test_a_topic_in_scope_with_nothing_judged_is_named():
    checks = [{"topic": "main", "status": "pass"}, {"topic": "other", "status": "not_applicable"}]
    assert unjudged_topics(["main"], checks) == []
    assert "under other, loads:" in unjudged_topics(["main", "other", "loads"], checks)[0]
