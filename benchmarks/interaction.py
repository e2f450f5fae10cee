"""The H1 interaction of every row, and each member's worst: by Sidesway and by its references.

Each function takes the table of `inputs.column_forces`, prepares what it may keep between runs, and returns the
work to be timed. That work gives the worst ratio of each member, so that the four can be compared.

`python -m benchmarks.interaction BOOK` is the usual script: pandas reads a workbook, and pyaisc360 checks it.
"""

import sys
from collections.abc import Callable
from functools import cache
from unittest.mock import MagicMock

import numpy as np
import pandas as pd

from benchmarks.inputs import FY_KSI, LENGTH_FT, SETTINGS, section_of

Work = Callable[[], list[float]]


@cache
def strengths(section: str) -> tuple[float, float, float, float]:
    """Design strengths in compression, tension and flexure about each axis, in kip and ft, from libdenavit."""
    # libdenavit imports a solver that this does not use.
    sys.modules.setdefault("openseespy", MagicMock())
    sys.modules.setdefault("openseespy.opensees", MagicMock())
    from libdenavit.section.wide_flange import WideFlangeDB, WideFlangeMember_AISC2016

    member, length = (
        WideFlangeMember_AISC2016(WideFlangeDB(section), FY_KSI, 29000, 11200, "design"),
        LENGTH_FT * 12,
    )
    return member.Pnc(length, length), member.Pnt(), member.Mnx(length, 1.0) / 12, member.Mny() / 12


def _in_a_loop(
    forces: pd.DataFrame, ratio: Callable[[float, float, float, float, float, float], float]
) -> Work:
    by_column = {name: strengths(section_of(name)) for name in forces["Column"].unique()}
    rows = list(
        zip(*(forces[name].tolist() for name in ("Unique Name", "Column", "P", "M3", "M2")), strict=True)
    )

    def work() -> list[float]:
        worst: dict[int, float] = {}
        for member, column, axial, major, minor in rows:
            compression, tension, major_strength, minor_strength = by_column[column]
            strength = compression if axial < 0 else tension
            own = ratio(abs(axial), strength, abs(major), major_strength, abs(minor), minor_strength)
            if own > worst.get(member, -1):
                worst[member] = own
        return list(worst.values())

    return work


def by_pyaisc360(forces: pd.DataFrame) -> Work:
    from pyaisc360.chapter_h import combined_axial_flexure

    return _in_a_loop(forces, lambda *values: combined_axial_flexure(*values).ratio)


def by_libdenavit(forces: pd.DataFrame) -> Work:
    """libdenavit gives strengths only, so its user writes the equation."""

    def ratio(
        axial: float,
        strength: float,
        major: float,
        major_strength: float,
        minor: float,
        minor_strength: float,
    ) -> float:
        share, bending = axial / strength, major / major_strength + minor / minor_strength
        return share + 8 / 9 * bending if share >= 0.2 else share / 2 + bending

    return _in_a_loop(forces, ratio)


def by_numpy(forces: pd.DataFrame) -> Work:
    table = np.array([strengths(section_of(name)) for name in forces["Column"].cat.categories]).T
    column, member = forces["Column"].cat.codes.to_numpy(np.intp), forces["Unique Name"].to_numpy() - 1
    axial, major, minor = (forces[name].to_numpy() for name in ("P", "M3", "M2"))

    def work() -> list[float]:
        share = np.abs(axial) / np.where(axial < 0, table[0][column], table[1][column])
        bending = np.abs(major) / table[2][column] + np.abs(minor) / table[3][column]
        ratio = np.where(share >= 0.2, share + 8 / 9 * bending, share / 2 + bending)
        worst = np.zeros(member.max() + 1)
        np.maximum.at(worst, member, ratio)
        governing = np.flatnonzero(ratio == worst[member])
        return list(ratio[governing[np.unique(member[governing], return_index=True)[1]]])

    return work


def by_sidesway(forces: pd.DataFrame) -> Work:
    """The shipped check, from loaded facts to its listed rows. Like the others, it is handed the strengths."""
    from sidesway.evaluation.evaluator import Evaluation
    from sidesway.evaluation.findings import Findings
    from sidesway.evaluation.statements import read_given
    from sidesway.evaluation.supply import Supply, Tier
    from sidesway.facts import FactTable
    from sidesway.language.loading import load_library
    from sidesway.project.catalogues import CATALOGUES

    rulebook = load_library().under(["360-16"])
    names = {"Story": "story", "Column": "member", "Output Case": "case", "Station": "station"}
    data = forces[list(names)].rename(columns=names).astype("category")
    data = data.assign(Pr=forces["P"], Mrx=forces["M3"] * 12, Mry=forces["M2"] * 12)
    members = pd.DataFrame({"member": forces["Column"].cat.categories})
    members["section"] = members["member"].map(section_of)
    held = np.array([strengths(section) for section in members["section"]]) * (1, 1, 12, 12)
    members[
        [f"{action}_strength" for action in ("compressive", "tensile", "major_flexural", "minor_flexural")]
    ] = held
    supply = Supply(rulebook.vocabulary, forces["Story"].cat.categories)
    supply.catalogues |= CATALOGUES
    supply.add_table(FactTable("forces", "", "", tuple(names.values()), data), Tier.EXPORT)
    supply.add_table(FactTable("sections", "", "", ("member",), members), Tier.PROJECT)
    for name, value in SETTINGS.items():
        supply.give(read_given(rulebook.vocabulary, name, value, "", Tier.PROJECT))

    def work() -> list[float]:
        findings = Findings(Evaluation(rulebook, supply).run(["aisc360.interaction"])[0])
        return list(findings.ratios(findings.listing.rows))

    return work


if __name__ == "__main__":
    print(max(by_pyaisc360(pd.read_excel(sys.argv[1], header=1, skiprows=[2], engine="openpyxl"))()))
