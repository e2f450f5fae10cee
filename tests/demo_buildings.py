"""The demos, held in memory so that a test can vary them."""

from functools import cache
from pathlib import Path

from remove_inputs import Building

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"


@cache
def demo(name):
    return Building.read(FIXTURES / name)


@cache
def office():
    """With one line of beams, of columns and of braces, which is enough and is quick."""
    return demo("etabs-office").with_few_members()
