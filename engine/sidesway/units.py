"""Units as engineers write them.

Every number inside Sidesway is a plain float in kips, inches and seconds. Units are parsed once, when a
rule or a file is read, and never ride along with arrays.
"""

import json
import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, Literal, Self

from sidesway.caching import cached

UnitSystem = Literal["US", "SI"]

# Pint's stock registry reads `k` as Boltzmann's constant and `g` as a gram, so we define our own.
# Names are lower case because exports write KN, Kip and KIP. `g` counts as a plain number, as it does
# in the formulas of the standards. `ton` is the metric ton of mass, as in ETABS.
_DEFINITIONS = """
kip = [force] = k = kips
inch = [length] = in = inches
second = [time] = s = sec = seconds
radian = [] = rad = radians = cyc = g
foot = 12 * inch = ft = feet
millimetre = inch / 25.4 = mm
centimetre = 10 * millimetre = cm
metre = 1000 * millimetre = m = meter = meters = metres
pound = kip / 1000 = lb = lbs = lbf
newton = kip / 4448.2216152605 = n
kn = 1000 * newton
mn = 1000 * kn
kgf = 9.80665 * newton
tonf = 1000 * kgf = tf
kg = newton * second ** 2 / metre
tonne = 1000 * kg = ton = t
psi = pound / inch ** 2
ksi = kip / inch ** 2
psf = pound / foot ** 2
ksf = kip / foot ** 2
plf = pound / foot
klf = kip / foot
pcf = pound / foot ** 3
kcf = kip / foot ** 3
sf = foot ** 2 = sqft
pa = newton / metre ** 2
kpa = 1000 * pa
mpa = 1000 * kpa
gpa = 1000 * mpa
mph = 5280 * foot / (3600 * second)
kph = 1000 * metre / (3600 * second)
hz = 1 / second
degree = 0.017453292519943295 * radian = deg = degrees
percent = 0.01 * radian
"""
_SPELLINGS = {"%": "percent", "°": "deg", "km/h": "kph", "sq ft": "sf", "'": "ft", '"': "in"}
_UNIT_NAMES = frozenset(
    name for line in _DEFINITIONS.strip().splitlines() for name in line.split(" = ") if name.isalpha()
)
_METRIC_NAMES = frozenset(["mm", "cm", "m", "n", "kn", "mn", "kgf", "tonf", "tf"])
_SI_COUNTERPARTS = {
    "in": "mm", "ft": "m", "kip": "kN", "lb": "N", "psi": "MPa", "ksi": "MPa", "psf": "kPa", "ksf": "kPa",
    "plf": "kN/m", "klf": "kN/m", "pcf": "kN/m^3", "mph": "m/s",
}  # fmt: skip

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FACTOR = re.compile(r"([a-z]+)(?:\^?(\d))?")
_DECIMAL = r"(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_NUMBER = rf"(?:\d+[ -]\d+/\d+|{_DECIMAL}\s*/\s*{_DECIMAL}|{_DECIMAL})"
_QUANTITY = re.compile(rf"([+-]?)\s*({_NUMBER})\s*(.*)", re.DOTALL)
# `400 ft2` is an area.
_FEET_AND_INCHES = re.compile(
    rf"([+-]?)(\d+)\s*(?:'|ft(?![2-4]$))\s*-?\s*({_NUMBER})\s*(?:\"|''|in)?", re.IGNORECASE
)
# Thousands that are marked by spaces or apostrophes, or by points where that cannot be a decimal.
_GROUPED = re.compile(
    r"""([+-]?[1-9]\d{0,2}(?:(?:[ ']\d{3})+|(?:\.\d{3})+(?=,\d)|(?:\.\d{3}){2,}))([.,]\d+)?(?![\d/".,])"""
)
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "’": "'", "′": "'", "”": '"', "″": '"', "\u00a0": " ", "\u2009": " ", "\u202f": " "}
    | {
        sign: f" {part}"
        for sign, part in zip("¼½¾⅛⅜⅝⅞", ("1/4", "1/2", "3/4", "1/8", "3/8", "5/8", "7/8"), strict=True)
    }
)
_SHORT_DECIMAL = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_LONGEST_TEXT = 100


class UnitError(ValueError):
    """Text that is not a unit or a quantity, or one of the wrong kind."""


@dataclass(frozen=True)
class Dimension:
    """Powers of force, length and time."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    time: Fraction | int = 0

    def __mul__(self, other: Self) -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __truediv__(self, other: Self) -> "Dimension":
        return Dimension(self.force - other.force, self.length - other.length, self.time - other.time)

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(self.force * power, self.length * power, self.time * power)

    @property
    def base_unit(self) -> str:
        """The unit in which Sidesway holds such a value, such as `kip-in`."""
        powers = {"kip": self.force, "in": self.length, "s": self.time}

        def side(sign: int) -> str:
            own = {name: power * sign for name, power in powers.items() if power * sign > 0}
            return "-".join(name if power == 1 else f"{name}^{power}" for name, power in own.items())

        return f"{side(1) or '1'}/{side(-1)}" if side(-1) else side(1)

    def __str__(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a value in {self.base_unit}"


PLAIN = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    TIME**-1: "a frequency",
    LENGTH**2: "an area",
    LENGTH / TIME: "a speed",
    FORCE * LENGTH: "a moment",
    FORCE / LENGTH: "a force per length",
    FORCE / LENGTH**2: "a stress or pressure",
    FORCE * TIME**2 / LENGTH: "a mass",
}


@dataclass(frozen=True)
class Unit:
    """A unit as written. A number in this unit, times `scale`, is in kips, inches and seconds."""

    text: str
    scale: float
    dimension: Dimension


def _resolve_definitions() -> dict[str, list[float]]:
    """Return the size of each named unit, and its powers of force, length and time."""
    import pint

    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
    for line in _DEFINITIONS.strip().splitlines():
        registry.define(line)
    resolved = {}
    for name in sorted(_UNIT_NAMES):
        quantity: Any = registry.Quantity(1.0, registry.get_name(name)).to_root_units()
        powers = (quantity.dimensionality[f"[{base}]"] for base in ("force", "length", "time"))
        resolved[name] = [float(quantity.magnitude), *powers]
    return resolved


@cache
def _named_units() -> dict[str, tuple[float, Dimension]]:
    """Importing pint takes as long as checking a small building, so what it works out is kept."""
    resolved = cached(
        "units",
        [_DEFINITIONS.encode()],
        _resolve_definitions,
        lambda each: json.dumps(each).encode(),
        json.loads,
    )
    return {name: (scale, Dimension(*map(int, powers))) for name, (scale, *powers) in resolved.items()}


def is_unit_name(word: str) -> bool:
    return word.lower() in _UNIT_NAMES


@cache
def parse_unit(text: str) -> Unit:
    """Read `kip-ft`, `kN/m²`, `tonf-s2/m` and the like. Empty text is the unit of a plain number."""
    text = text.strip()
    spelled = _SPELLINGS.get(text.lower(), text.lower()).translate(_SUPERSCRIPTS).replace("**", "^")
    scale, dimension = 1.0, PLAIN
    if not spelled:
        return Unit("", scale, dimension)
    for position, side in enumerate(spelled.split("/")):
        if position == 0 and side.strip() == "1":
            continue
        for factor in re.split(r"[-*·.\s]+", side.strip(" ().")):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _UNIT_NAMES or len(text) > _LONGEST_TEXT:
                raise UnitError(f"{text[:_LONGEST_TEXT]!r} is not a unit that Sidesway knows")
            power = int(match[2] or 1) * (-1 if position else 1)
            own_scale, own_dimension = _named_units()[match[1]]
            scale, dimension = scale * own_scale**power, dimension * own_dimension**power
    return Unit(text, scale, dimension)


def _decimal(text: str) -> float:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise UnitError(f"{text!r} could mean {text.replace(',', '')} or {text.replace(',', '.')}")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text):
        return float(text.replace(",", ""))
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise UnitError(f"{text!r} is not a number") from None


def _number(text: str) -> float:
    if mixed := re.fullmatch(r"(\d+)[ -](\d+/\d+)", text):
        if (fraction := _number(mixed[2])) >= 1:
            raise UnitError(f"{text!r} is not a whole number and a fraction")
        return float(mixed[1]) + fraction
    top, _, bottom = text.partition("/")
    divisor = _decimal(bottom.strip()) if bottom else 1.0
    number = _decimal(top.strip()) / divisor if divisor else math.inf
    if not math.isfinite(number):
        raise UnitError(f"{text!r} is not a finite number")
    return number


def _ungrouped(text: str) -> str:
    """Return the text in plain characters, without the marks between thousands other than commas."""
    plain = text.translate(_TYPOGRAPHY).strip()
    if not (match := _GROUPED.match(plain)):
        return plain
    return re.sub("[ '.]", "", match[1]) + (match[2] or "").replace(",", ".") + plain[match.end() :]


def split_quantity(text: str) -> tuple[float, Unit]:
    """Read `14 ft`, `10'-6"`, `3/8 in` or `1/400` as a number and the unit that it is in."""
    if _SHORT_DECIMAL.fullmatch(text):  # Nearly every cell of a long table.
        return float(text), parse_unit("")
    plain = _ungrouped(text)
    if len(plain) <= _LONGEST_TEXT:
        if match := _FEET_AND_INCHES.fullmatch(plain):
            if _number(match[3]) > parse_unit("ft").scale and int(match[2]):
                raise UnitError(f"{text!r} has more inches than make a foot")
            inches = float(match[2]) * parse_unit("ft").scale + _number(match[3])
            return -inches if match[1] == "-" else inches, parse_unit("in")
        if match := _QUANTITY.fullmatch(plain):
            return _number(match[2]) * (-1 if match[1] == "-" else 1), parse_unit(match[3])
    raise UnitError(f"{text[:_LONGEST_TEXT]!r} is not a number")


def last_digit(text: str) -> float:
    """Return the place value of the last decimal written, as 0.01 for `1.20 in`; 0 if there is none."""
    plain = _ungrouped(text)
    if not re.match(r"[+-]?[1-9]\d{0,2}(,\d{3})+(?!\d)", plain):
        plain = plain.replace(",", ".")
    match = re.match(r"[+-]?[\d,]*\.(\d+)(?:[eE]([+-]?\d{1,2}))?(?![\d/])", plain)
    return float(10.0 ** (int(match[2] or 0) - len(match[1]))) if match else 0.0


def parse_quantity(text: str, expected: Unit, bare: Unit | None = None) -> float:
    """Return the quantity in kips, inches and seconds, having checked that it is of the expected kind.

    A number without a unit takes `bare` (its column's unit). Failing that it needs none only where US and
    SI agree: zero, seconds, hertz, degrees and plain numbers.
    """
    number, unit = split_quantity(text)
    if not unit.text:
        if bare is not None and bare.text:
            unit = bare
        elif number == 0 or not (expected.dimension.force or expected.dimension.length):
            unit = expected
        else:
            raise UnitError(f"{text!r} needs a unit, as in '{text.strip()} {expected.text}'")
    if unit.dimension != expected.dimension:
        raise UnitError(f"{text!r} is {unit.dimension}, where {expected.dimension} belongs")
    if not math.isfinite(number * unit.scale):
        raise UnitError(f"{text!r} is too large")
    return number * unit.scale


def is_metric(units: str) -> bool:
    """Whether any of the units in this text is a metric force or length."""
    return not _METRIC_NAMES.isdisjoint(re.findall(r"[a-z]+", units.lower()))


def in_system(value: float, unit: str, system: UnitSystem) -> tuple[float, str]:
    """Return a value that is held in US units as a reader of `system` expects to see it."""
    counterpart = re.sub(r"[a-z]+", lambda name: _SI_COUNTERPARTS.get(name[0], name[0]), unit)
    if system == "US" or counterpart == unit:
        return value, unit
    return value * parse_unit(unit).scale / parse_unit(counterpart).scale, counterpart
