"""Compare AISC 360-16 strengths of every W and HSS shape with pyaisc360 and libdenavit.

    pip install pyaisc360 libdenavit
    python tools/sweep_steel.py

Exits with 1 if a strength differs by more than rounding, for a cause that is not a known one.
"""

import csv
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from unittest.mock import MagicMock

from sidesway.project.assembly import assemble
from sidesway.project.request import build_request
from sidesway.sections.catalogue import lighter_to_heavier
from sidesway.sections.rolled import rolled_section

FY, E = 50.0, 29000.0
LENGTHS = (60.0, 168.0, 360.0)
ROUNDING = 0.005
STRENGTHS = (
    "compressive_strength",
    "major_flexural_strength",
    "minor_flexural_strength",
    "major_shear_strength",
    "minor_shear_strength",
    "torsional_strength",
)


def tabulate(
    members: Sequence[Mapping[str, object]], names: Sequence[str], code: str, **values: object
) -> dict[str, list[float | None]]:
    """Evaluate quantities for a table of members at once, in kips and inches. None is no value."""
    with tempfile.TemporaryDirectory() as folder:
        with Path(folder, "members.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, ["member", *members[0]])
            writer.writeheader()
            writer.writerows({"member": f"M{number}", **row} for number, row in enumerate(members))
        project = Path(folder, "project.yaml")
        project.write_text("format: 1\ntables:\n  members: members.csv\n", encoding="utf-8")
        evaluation = assemble(build_request([project], values, [code], [], [], None)).evaluation
    table = {}
    for name, step in zip(names, evaluation.run(names), strict=True):
        value = step.value
        found = {
            evaluation.space.place(value.rows, row)["member"]: float(value.datum(row))
            for row in range(value.rows.size)
            if not value.gap_at(row)
        }
        table[name] = [found.get(f"M{number}") for number in range(len(members))]
    return table


def _pyaisc360(name: str, length: float) -> Iterator[tuple[str, float, str]]:
    """Yield each strength, with the reason if it is known to differ. The package classifies nothing itself."""
    from pyaisc360 import (
        A992,
        Axis,
        FlexuralSlenderness,
        SectionAdapter,
        chapter_e,
        chapter_f,
        chapter_g,
        chapter_h,
    )
    from pyaisc360.chapter_b import AxialElement

    v: dict[str, Any] = dict(rolled_section(name).values)
    depth, root = v["section_depth"], (E / FY) ** 0.5

    def classed(ratio: float, compact: float, noncompact: float) -> Any:
        kinds = FlexuralSlenderness
        return (
            kinds.COMPACT if ratio <= compact else kinds.NONCOMPACT if ratio <= noncompact else kinds.SLENDER
        )

    def flexure(properties: dict[str, Any], shape: Any, axis: Any = Axis.MAJOR, **classes: Any) -> float:
        # A tube that was turned to stand for its minor axis cannot buckle sideways.
        unbraced = length if properties["Ix"] >= properties["Iy"] else 0.0
        section = SectionAdapter(properties, name=name)
        member = chapter_f.FlexuralMember(section, A992, shape, Lb=unbraced, axis=axis)
        return float(chapter_f.flexural_strength(member, **classes).available)

    def compression(parts: list[Any]) -> float:
        section = SectionAdapter({**v, "d": depth, "Cw": v.get("Cw", 0.0)}, name=name)
        member = chapter_e.CompressionMember(section, A992, length, length, elements=parts)
        return float(chapter_e.compressive_strength(member).available)

    if v["shape_type"] == "round tube":
        ratio, t = v["wall_slenderness"], depth / v["wall_slenderness"]
        effective = min(chapter_e.round_hss_effective_area(v["Ag"], depth, t, E, FY) / v["Ag"], 1.0)
        yield "compressive_strength", compression([]) * effective, ""
        wall = classed(ratio, 0.07 * E / FY, 0.31 * E / FY)
        moment = flexure(v | {"d": depth}, chapter_f.ShapeType.ROUND_HSS, D_over_t=ratio, wall_class=wall)
        yield from (("major_flexural_strength", moment, ""), ("minor_flexural_strength", moment, ""))
        shear = 0.9 * chapter_g.g5_strength(v["Ag"], chapter_g.g5_critical_stress(depth, t, length, E, FY)[0])
        yield from (("major_shear_strength", shear, ""), ("minor_shear_strength", shear, ""))
        stress = chapter_h.round_hss_torsional_stress(depth, t, length, E, FY)[0]
        yield "torsional_strength", 0.9 * stress * v["torsional_modulus"], ""
        return

    flange, web, tf, tw = v["flange_slenderness"], v["web_slenderness"], v["tf"], v["tw"]
    if v["shape_type"] == "I":
        yield "compressive_strength", compression([
            chapter_e.SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, flange * tf, tf, 4),
            chapter_e.SlenderElement("web", AxialElement.I_WEB, web * tw, tw, 1),
        ]), ""  # fmt: skip
        own, rolled = v | {"d": depth, "h": web * tw}, chapter_f.ShapeType.ROLLED_I
        flanges = {"flange_class": classed(flange, 0.38 * root, root), "lam": flange}
        flanges |= {"lam_pf": 0.38 * root, "lam_rf": root}
        webs = {"web_class": classed(web, 3.76 * root, 5.70 * root), "h_over_tw": web}
        yield "major_flexural_strength", flexure(own, rolled, **flanges, **webs), ""
        yield "minor_flexural_strength", flexure(own, rolled, Axis.MINOR, **flanges), ""
        in_shear = chapter_g.ShearMember(SectionAdapter(own, name=name), A992, h_over_tw=web)
        yield "major_shear_strength", chapter_g.shear_strength(in_shear).available, ""
        yield "minor_shear_strength", 2 * 0.9 * chapter_g.g6_strength(FY, v["bf"], tf, E)[0], ""
        return

    wall_kind = AxialElement.RECTANGULAR_HSS_WALL
    walls = [chapter_e.SlenderElement("wall", wall_kind, ratio * tw, tw, 2) for ratio in (flange, web)]
    yield "compressive_strength", compression(walls), ""
    # The package finds Se about x whatever the axis, so it is given the section turned.
    turned = v | {f"{p}{a}": v[f"{p}{b}"] for p in "ISZr" for a, b in ("xy", "yx")}
    for axis, own, b_t, h_t, d, b in (
        ("major", v, flange, web, depth, v["bf"]),
        ("minor", turned, web, flange, v["bf"], depth),
    ):
        moment = flexure(
            own | {"d": d, "H": d, "Ht": d, "B": b, "t": tw, "h": h_t * tw, "b": b_t * tw},
            chapter_f.ShapeType.RECTANGULAR_HSS,
            flange_class=classed(b_t, 1.12 * root, 1.40 * root),
            web_class=classed(h_t, 2.42 * root, 5.70 * root),
            b_over_t=b_t,
            h_over_tw=h_t,
            b=b_t * tw,
            t=tw,
        )
        yield (
            f"{axis}_flexural_strength",
            moment,
            "Se with a shifted neutral axis" if b_t > 1.40 * root else "",
        )
        yield f"{axis}_shear_strength", 0.9 * chapter_g.g4_strength(FY, 2 * h_t * tw**2, h_t, E)[0], ""
    stress = chapter_h.rectangular_hss_torsional_stress(max(flange, web), E, FY)[0]
    yield "torsional_strength", 0.9 * stress * v["torsional_modulus"], ""


def _libdenavit(name: str, length: float) -> Iterator[tuple[str, float, str]]:
    # Its analysis engine is not needed, and does not load everywhere.
    for module in ("openseespy", "openseespy.opensees"):
        sys.modules.setdefault(module, MagicMock())
    from libdenavit.section.wide_flange import WideFlangeDB, WideFlangeMember_AISC2016

    try:
        member = WideFlangeMember_AISC2016(WideFlangeDB(name), FY, E, 11200, "design")
        compression = member.Pnc(length, length)
    except KeyError:
        return  # Not a W shape of the v15 tables.
    yield "compressive_strength", compression, ""
    yield "major_flexural_strength", member.Mnx(length, 1.0), ""
    yield "minor_flexural_strength", member.Mny(), ""
    yield "major_shear_strength", member.Vn(), ""


def main() -> int:
    families = {"W": "W14X90", "rectangular HSS": "HSS8X8X1/2", "round HSS": "HSS6.000X0.500"}
    cases = [
        (f, name, length)
        for f, one in families.items()
        for name in lighter_to_heavier(one)
        for length in LENGTHS
    ]
    members = [
        {"section": name, "member_length (in)": length, "Lv (in)": length} for _, name, length in cases
    ]
    ours = tabulate(members, STRENGTHS, "AISC 360-16", Fy=f"{FY} ksi")
    found = defaultdict(list)
    for row, (family, name, length) in enumerate(cases):
        for package, strengths in (("pyaisc360", _pyaisc360), ("libdenavit", _libdenavit)):
            for strength, theirs, cause in strengths(name, length):
                found[package, family, strength, cause].append(
                    ((ours[strength][row] or 0) / theirs - 1, name)
                )
    unexplained = 0
    for (package, family, strength, cause), differences in sorted(found.items()):
        (low, lowest), (high, highest) = min(differences), max(differences)
        unexplained += high > ROUNDING or (low < -ROUNDING and not cause)
        print(
            f"{package:10} {family:15} {strength:23} {len(differences):5}",
            f"{low:+7.2%} {lowest:16} {high:+7.2%} {highest:16} {cause}",
        )
    return int(unexplained > 0)


if __name__ == "__main__":
    sys.exit(main())
