from pathlib import Path

from sidesway.language.loading import load_library
from sidesway.readers.catalog import vocabulary
from sidesway.readers.model import SUPPLIES
from sidesway.readers.results.case_facts import CASE_FACTS

FACTS = (*CASE_FACTS, *(fact for supply in SUPPLIES for fact in supply.facts))


def test_every_fact_is_declared_to_the_rules():
    assert set(FACTS) <= set(load_library([]).vocabulary.quantities)


def test_every_fact_is_in_the_manual():
    page = (Path(__file__).parents[2] / "docs" / "exports.md").read_text(encoding="utf-8")
    assert [fact for fact in FACTS if f"`{fact}`" not in page] == []


def test_every_word_that_a_reader_gives_is_an_option_of_its_fact():
    quantities = load_library([]).vocabulary.quantities
    for subject, fact in {
        "case_types": "case_type",
        "load_types": "case_load_type",
        "combination_methods": "combination_method",
        "material_types": "material_type",
        "shape_materials": "material_type",
        "member_kinds": "member_kind",
        "design_procedures": "design_procedure",
    }.items():
        assert set(vocabulary("words")[subject]) <= set(quantities[fact].options)
