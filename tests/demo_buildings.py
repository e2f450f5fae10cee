"""The demos, held in memory so that a test can vary them."""

from functools import cache
from pathlib import Path

from remove_inputs import Building

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"


@cache
def farquhar():
    building = Building.read(FIXTURES / "farquhar-park")
    building.spec["scope"] = ["wind-drift", "seismic-drift"]
    return building


@cache
def office():
    """With one line of beams, of columns and of braces, which is enough and is quick."""
    return Building.read(FIXTURES / "etabs-office").with_few_members()
