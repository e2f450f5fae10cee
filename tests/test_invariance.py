"""A building's ratios depend on neither its units, the order of its rows, nor the sense of its lateral loads."""

import random
import re
from functools import cache

import pytest
from pytest import approx
from remove_inputs import EXPORT_HEAD, by_place

from demo_buildings import demo, office

NEWTONS = {"lb": 4.4482216152605, "kip": 4448.2216152605, "kN": 1000, "N": 1}
METRES = {"in": 0.0254, "ft": 0.3048, "m": 1, "mm": 0.001}
POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4, "^2": 2, "^4": 4}
SPELT_OUT = {"psf": "lb/ft^2", "psi": "lb/in^2", "ksi": "kip/in^2"}
UNIT = r"(?:lb|kip|in|ft|psf|psi|ksi)\b\S*"


def results(building):
    return {
        (place, check["status"]): check["ratio"] or 0 for place, check in by_place(building.check()).items()
    }


@cache
def results_of(name):
    return results(office() if name == "office" else demo(name))


def assert_same(building, name):
    expected = results_of(name)
    rated = [place[0] for (place, _), ratio in expected.items() if ratio > 0]
    assert len(rated) > 30
    assert {"asce7", "aisc360"} <= {rule.partition(".")[0] for rule in rated}
    assert results(building) == approx(expected, rel=1e-6)


def converted(unit, force, length):
    """Return a unit such as lb/in² in the other system, and the factor on its numbers."""
    factor = 1

    def replace(match):
        nonlocal factor
        divides, name, power = match.groups()
        sizes, new = (NEWTONS, force) if name in NEWTONS else (METRES, length)
        factor *= (sizes[name] / sizes[new]) ** (POWERS[power] * (-1 if divides else 1))
        return divides + new + power

    return re.sub(r"(/?)(lb|kip|in|ft)([²³⁴]|\^\d|)", replace, SPELT_OUT.get(unit, unit)), factor


def restated(value, *system):
    """Convert a value that names its own unit, such as `30 psf`."""
    if isinstance(value, dict):
        return value | {"value": restated(value["value"], *system)}
    if not (match := re.fullmatch(rf"(-?[\d.]+) ({UNIT})", value)):
        return value
    unit, factor = converted(match[2], *system)
    return f"{float(match[1]) * factor!r} {unit}"


def scaled(row, factors):
    return [
        cell if factor == 1 or cell == "" else float(cell) * factor
        for cell, factor in zip(row, factors, strict=True)
    ]


def in_units(building, *system):
    """Convert the project's values, its own tables, and the exported tables that state their units."""
    other = building.copy()
    other.spec["values"] = {name: restated(value, *system) for name, value in building.spec["values"].items()}
    for title, (columns, *rows) in building.tables.items():
        heads = [re.fullmatch(r"(.*?)(?: \((.*)\))?", column).groups("") for column in columns]
        units, factors = zip(*(converted(unit, *system) for _, unit in heads), strict=True)
        names = [f"{name} ({unit})" if unit else name for (name, _), unit in zip(heads, units, strict=True)]
        other.tables[title] = [names, *(scaled([restated(c, *system) for c in row], factors) for row in rows)]
    for title, (name, columns, units, *rows) in building.sheets.items():
        if "TABLE:" in name[0]:
            others, factors = zip(*(converted(unit, *system) for unit in units), strict=True)
            other.sheets[title] = [name, columns, others, *(scaled(row, factors) for row in rows)]
    assert other != building
    return other


def shuffled(building):
    other, chance = building.copy(), random.Random(1)
    for title, rows in building.tables.items():
        other.tables[title] = [rows[0], *chance.sample(rows[1:], len(rows) - 1)]
    for title, rows in building.sheets.items():
        # In the story table and the definitions, the order of the rows has a meaning.
        if "Output Case" in rows[1] or title.startswith(("Frame", "Mass", "Modal", "Objects")):
            head, data = rows[:EXPORT_HEAD], rows[EXPORT_HEAD:]
            other.sheets[title] = head + chance.sample(data, len(data))
    assert other != building
    return other


def with_loads_reversed(building):
    other = building.copy()
    for title, (columns, *rows) in building.tables.items():
        if "case" in columns:
            case, signs = columns.index("case"), [-1 if "(" in column else 1 for column in columns]
            turned = [scaled(row, signs) if row[case] in ("Wind", "Seismic") else row for row in rows]
            other.tables[title] = [columns, *turned]
    for title, (name, columns, units, *rows) in building.sheets.items():
        if "Output Case" in columns:
            case = columns.index("Output Case")
            signs = [-1 if re.match("kip|k?N", unit) else 1 for unit in units]
            turned = [scaled(row, signs) if row[case].startswith(("EQ", "W")) else row for row in rows]
            other.sheets[title] = [name, columns, units, *turned]
    assert other != building
    return other


@pytest.mark.parametrize(
    ("name", "force", "length"),
    [
        ("office", "kip", "in"),
        ("office", "N", "mm"),
        ("north-shore", "kip", "ft"),
        ("north-shore", "kN", "m"),
    ],
)
def test_other_units(name, force, length):
    assert_same(in_units(office() if name == "office" else demo(name), force, length), name)


@pytest.mark.parametrize("name", ["farquhar-park", "res-tower", "sloan-kettering", "washingtonian"])
def test_other_units_with_shuffled_rows(name):
    assert_same(shuffled(in_units(demo(name), "N", "mm")), name)


@pytest.mark.parametrize("name", ["farquhar-park", "north-shore"])
def test_loads_reversed(name):
    assert_same(with_loads_reversed(demo(name)), name)


def test_every_member_of_an_export_in_other_units_shuffled_and_reversed():
    assert_same(with_loads_reversed(shuffled(in_units(demo("etabs-office"), "kN", "m"))), "etabs-office")
