"""Conversion factors are those of NIST SP 811."""

import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sidesway.printing import digits_to_tell_apart, number_text, ratio_text
from sidesway.units import UnitError, in_system, last_digit, parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("10'-6\"", "in", 126),
        ("10' 6 1/2\"", "in", 126.5),
        ("-10 ft 6 in", "in", -126),
        ("10’-6”", "ft", 10.5),
        ("14'", "in", 168),
        ("1-1/2 in", "in", 1.5),
        ("3/8in", "mm", 9.525),
        ("2 k", "lb", 2000),
        ("1 KIPS", "kN", 4.448222),
        ("1 kip-ft", "kN·m", 1.355818),
        ("1 psf", "Pa", 47.88026),
        ("1 ksi", "N/mm2", 6.894757),
        ("1 tonf", "kN", 9.80665),
        ("1 tonf-s²/m", "kg", 9806.65),
        ("1 in^4", "cm⁴", 41.62314),
        ("1 mph", "m/s", 0.44704),
        ("1,200.5 sq ft", "ft^2", 1200.5),
        ("0,02", "", 0.02),
        ("1.250,5 mm", "mm", 1250.5),
        ("1.250.000 N", "kN", 1250),
        ("1.250 m", "mm", 1250),
        ("-12 500,25 kN", "kN", -12500.25),
        ("3’048 mm", "ft", 10),
        ("1 127/128 in", "in", 1.9921875),
        ("1½ in", "in", 1.5),
        ('⅜"', "in", 0.375),
        ("400 ft2", "ft^2", 400),
        ("2%", "", 0.02),
        ("1/400", "", 0.0025),
        ("0.2 g", "", 0.2),
        ("1.2", "s", 1.2),
        ("30", "deg", 30),
        ("0", "ft", 0),
    ],
)
def test_quantities_as_engineers_write_them(text, unit, expected):
    assert parse_quantity(text, parse_unit(unit)) / parse_unit(unit).scale == pytest.approx(
        expected, rel=1e-6
    )


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("14", "needs a unit"),
        ("14 kip", "is a force, where a length belongs"),
        ("14 furlongs", "not a unit"),
        ("1,200 ft", "could mean 1200 or 1.200"),
        ("3'048", "needs a unit"),
        ("10'-60\"", "more inches than make a foot"),
        ("1 500/2 in", "not a whole number and a fraction"),
        ("nan ft", "not a number"),
        ("1e999 ft", "not a finite number"),
        ("1/0 ft", "not a finite number"),
        ("", "not a number"),
    ],
)
def test_a_doubtful_quantity_is_refused(text, complaint):
    with pytest.raises(UnitError, match=complaint):
        parse_quantity(text, parse_unit("ft"))


@given(st.text("0123456789.,/-+e '\"ftinm^²", max_size=16))
def test_any_text_is_a_finite_length_or_is_refused(text):
    with contextlib.suppress(UnitError):
        assert math.isfinite(parse_quantity(text, parse_unit("ft")))


@given(
    st.integers(1000, 10**9),
    st.integers(0, 9999),
    st.sampled_from([",.", ".,", " ,", " .", "'.", "\u202f,"]),
)
def test_a_number_reads_the_same_with_any_country_s_marks(whole, decimals, marks):
    text = f"{whole:,}.{decimals} kip".translate(str.maketrans(",.", marks))
    assert parse_quantity(text, parse_unit("kip")) == float(f"{whole}.{decimals}")
    assert last_digit(text) == pytest.approx(0.1 ** len(str(decimals)))


def test_a_decimal_comma_keeps_the_precision_of_a_claim():
    assert [last_digit(text) for text in ("0,70 s", "0,701 s", "1,200,000 lb", "12 ft")] == [
        0.01,
        0.001,
        0,
        0,
    ]


def test_si_display():
    assert in_system(1, "kip-ft", "SI") == (pytest.approx(1.355818), "kN-m")
    assert in_system(1, "in^2", "SI") == (pytest.approx(645.16), "mm^2")
    assert in_system(1, "in", "US") == (1, "in")


def test_a_failure_never_prints_like_a_pass():
    assert [ratio_text(ratio) for ratio in (1.0, 0.9996, 1.0004, 1.5835)] == [
        "1.000",
        "1.000",
        "1.0004",
        "1.583",
    ]
    assert number_text(2.52004, digits_to_tell_apart(2.52004, 2.52)) == "2.52004"
