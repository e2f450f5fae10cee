"""The mutation tool reaches into the engine, so a change there could leave it counting nothing."""

from collections import Counter, defaultdict

import mutate_rules


def fates(monkeypatch, rule_id, examples):
    (number,) = (n for n, rule in enumerate(mutate_rules.LIBRARY.rules) if rule.id == rule_id)
    reaching = defaultdict(list)
    for run in mutate_rules.runs_of(number):
        for part in run.reached if run.number in examples else ():
            reaching[part].append(run)
    monkeypatch.setattr(mutate_rules, "RUNS_REACHING", reaching)
    return {result.text.rpartition(": ")[2]: result.fate for result in mutate_rules.try_rule(number)}


def test_a_mutant_survives_until_an_example_can_tell(monkeypatch):
    # The rule is clamp(4 / sqrt(lambda_w), 0.35, 0.76), and its first example lies between the bounds.
    found = fates(monkeypatch, "aisc360.kc", {0})
    assert {text.split(" in ")[0]: fate for text, fate in found.items()} == {
        "4": "caught", "/ to *": "caught", "no sqrt": "caught",
        "no clamp": "survived", "0.35": "survived", "0.76": "survived",
    }  # fmt: skip
    assert set(fates(monkeypatch, "aisc360.kc", {0, 1, 2}).values()) == {"caught"}


def test_a_clash_of_units_is_no_catch(monkeypatch):
    assert fates(monkeypatch, "aisc360.minor_yield_moment", {0}) == {"* to / in Fy * Sy": "refused"}


def test_only_the_table_cells_that_an_example_reads_are_reached(monkeypatch):
    # Of four rows of four cells, an I fits the first and the last, and takes the first.
    found = Counter(fates(monkeypatch, "aisc360.imperfection_factors", {0}).values())
    assert found == {"caught": 4, "survived": 4, "unreached": 8}
