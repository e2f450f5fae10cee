"""Every number that a user may be asked for has a range, and a slip of units falls outside it."""

import math

import pytest

from sidesway.language.loading import load_library
from sidesway.language.quantities import BadValue

# A usual value of each number in the public contract that belongs to the loads.
CONTRACT = {
    "Ss": "1.0", "S1": "0.4", "Fa": "1.2", "Fv": "1.7", "SMS": "1.2", "SM1": "0.7", "SDS": "0.8", "SD1": "0.45",
    "TL": "8 s", "R": "6", "Cd": "5", "Omega0": "2", "Ie": "1.25", "rho": "1.3", "hn": "150 ft", "Ct": "0.02",
    "x": "0.75", "Ta": "0.9 s", "Cu": "1.4", "T_computed": "1.2 s", "T": "1.2 s", "Cs": "0.08", "k": "1.3",
    "seismic_weight": "9000 kip", "base_shear": "450 kip", "drift_limit_ratio": "0.02", "wind_speed": "115 mph",
    "z": "60 ft", "Kz": "1.1", "Kzt": "1", "Kd": "0.85", "Ke": "0.95", "Iw": "1.15", "qz": "30 psf", "h": "150 ft",
    "B": "150 ft", "L": "150 ft", "n1": "0.8 Hz", "damping": "0.015", "G": "0.85", "wind_drift_limit": "400",
    "pg": "30 psf", "Ce": "1", "Ct_snow": "1.1", "Is": "1.1", "pf": "21 psf", "Lo": "80 psf", "KLL": "4",
    "AT": "1200 ft^2", "reduced_live_load": "50 psf",
}  # fmt: skip
# Only a program writes these, in the units of its own table; a ratio across the load has no bound.
FROM_THE_PROGRAM = ("export_", "program_ratio", "program_shear_ratio", "max_over_average_")


@pytest.fixture(scope="module")
def quantities():
    return load_library([]).vocabulary.quantities


def is_doubted(quantity, number):
    return bool(quantity.broken_bound(number)) or not quantity.usual[0] <= number <= quantity.usual[1]


def test_every_numeric_input_has_a_range(quantities):
    asked = [
        each
        for each in quantities.values()
        if each.type == "number"
        and (each.is_input or each.ask or each.name in CONTRACT)
        and not each.name.startswith(FROM_THE_PROGRAM)
    ]
    assert len(asked) > 200
    assert [each.name for each in asked if not (is_doubted(each, -1e30) and is_doubted(each, 1e30))] == []


def test_a_usual_range_and_a_default_lie_within_the_bounds(quantities):
    for each in quantities.values():
        low, high = each.usual
        assert low < high, each.name
        assert math.isinf(low) or (low >= max(each.above, each.at_least) and high <= each.at_most), each.name
        assert not (isinstance(each.default, float) and is_doubted(each, each.default)), each.name


def test_a_slip_of_units_or_sign_is_refused_or_questioned(quantities):
    unnoticed = set()
    for name, text in CONTRACT.items():
        quantity = quantities[name]
        usual = quantity.read(text)
        assert not is_doubted(quantity, usual), name
        slips = [-1, 1000, 0.001] + [100] * (quantity.unit.text in ("", "g"))
        unnoticed |= {(name, slip) for slip in slips if not is_doubted(quantity, usual * slip)}
    # These may truly be zero: a height at the ground, and a site without snow.
    assert unnoticed == {("z", 0.001), ("pg", 0.001), ("pf", 0.001)}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("drift_limit_ratio", "2"),
        ("wind_drift_limit", "2"),
        ("Ie", "125"),
        ("SDS", "80"),
        ("R", "80"),
        ("damping", "2"),
        ("wind_service_factor", "0.007"),
        ("wind_speed", "1.15 mph"),
        ("cumulative_mass_ratio", "85"),
        ("moment_frame_share", "20"),
        ("friction_coefficient", "35"),
        ("elevation", "4000 m"),
    ],
)
def test_a_gross_slip_is_refused(quantities, name, text):
    with pytest.raises(BadValue, match=name):
        quantities[name].read(text)
