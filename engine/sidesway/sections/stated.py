"""Shapes from outside the AISC tables: plate sizes, followed by the properties that their own table states."""

import math
from collections.abc import Mapping

from sidesway.sections.plate_names import plate_section
from sidesway.sections.properties import Section, SectionError, Values, completed

_STATED = ("fillet", "Ag", "Ix", "Iy", "J", "Cw", "Sx", "Sy", "Zx", "Zy")
_FOLLOWING = ("rx", "ry", "Sx_top", "Sx_bottom", "ro", "flexural_constant")
_PRINCIPAL = ("Iw", "Iz", "Sw_long_toe", "Sw_short_toe", "Sz_long_toe", "Sz_short_toe", "Sz_heel")
# Fillets add a few percent to most properties, and can double J. More than this is a slip, or a modifier.
_MOST, _MOST_J = 1.25, 3.0
_LEAST = 0.01
# A tube with less area than this share of its square-cornered self has rounded corners.
_ROUNDED = 0.995


def stated_section(text: str) -> Section:
    """Return the section of a name such as `I 403x178x7.6x10.9 mm; fillet=0.45; Ag=10.7`, properties in inches."""
    name, *terms = (part.strip() for part in text.split(";"))
    plates = plate_section(name)
    if plates is None:
        raise SectionError(f"in {text!r}, properties can follow plate sizes only")
    stated = dict(_term(term, text) for term in terms if term)
    fillet = stated.pop("fillet", 0.0)
    own = {key: float(value) for key, value in plates.values.items() if not isinstance(value, str | bool)}
    for key in stated.keys() & own.keys():
        least, most = (0, _MOST_J) if key in ("J", "Cw") else (_LEAST, _MOST)
        if not own[key] * least <= stated[key] <= own[key] * most:
            raise SectionError(
                f"{key} is stated as {stated[key]:.4g} for {name}, whose plates give {own[key]:.4g} in inches"
            )
    sizes = {key: value for key, value in own.items() if key not in _FOLLOWING}
    sizes |= {key: value for key, value in stated.items() if key in own}
    sizes["section_weight"] *= sizes["Ag"] / own["Ag"]
    if "rts" in sizes:
        sizes["rts"] = math.sqrt(math.sqrt(sizes["Iy"] * sizes["Cw"]) / sizes["Sx"])
    if "Iw" in sizes:
        sizes |= _principal(sizes, own)
    labels: Values = {key: value for key, value in plates.values.items() if key not in own}
    if fillet and labels["shape_type"] in ("I", "channel"):
        sizes["web_slenderness"] = max(sizes["web_slenderness"] - 2 * fillet / sizes["tw"], 1.0)
        labels |= {"built_up": False} | ({"shape_family": "rolled I"} if labels["built_up"] else {})
    if labels["shape_type"] == "rectangular tube" and sizes["Ag"] < _ROUNDED * own["Ag"]:
        sizes |= _rounded_tube(sizes, own)
        labels |= {"built_up": False, "shape_family": "formed tube"}
    return Section(f"sizes and stated properties, {name}", {**completed(sizes), **labels})


def _term(term: str, text: str) -> tuple[str, float]:
    key, _, number = (part.strip() for part in term.partition("="))
    try:
        value = float(number)
    except ValueError:
        value = math.nan
    if key not in _STATED or not 0 < value < math.inf:
        raise SectionError(
            f"in {text!r}, {term!r} is not one of {', '.join(_STATED)} with a positive number in inches"
        )
    return key, value


def _principal(sizes: Mapping[str, float], square: Mapping[str, float]) -> dict[str, float]:
    """Rounded toes take a little from an angle's inertia. Its principal properties lose as much."""
    share = min((sizes["Ix"] + sizes["Iy"]) / (square["Ix"] + square["Iy"]), 1.0)
    found = {key: square[key] * share for key in _PRINCIPAL}
    return found | {f"r{axis}": math.sqrt(found[f"I{axis}"] / sizes["Ag"]) for axis in "wz"}


def _rounded_tube(sizes: Mapping[str, float], square: Mapping[str, float]) -> dict[str, float]:
    """The flat of a wall is the outside size less three thicknesses, as in the AISC tables."""
    return {
        "flange_slenderness": max((sizes["bf"] - 3 * sizes["tw"]) / sizes["tf"], 1.0),
        "web_slenderness": max((sizes["section_depth"] - 3 * sizes["tf"]) / sizes["tw"], 1.0),
        "torsional_modulus": square["torsional_modulus"] * sizes["Ag"] / square["Ag"],
    }
