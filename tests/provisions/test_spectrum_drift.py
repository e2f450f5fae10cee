"""Spectrum displacements do not occur together, so their difference is never taken for a drift."""

import csv

import pytest
from pytest import approx

import sidesway
from lateral_checks import check_project, one, peak

JOINTS = "exports/etabs21-rc-20story-csv/joint_drifts.csv"
UNAMPLIFIED = {"Cd": 1, "Ie": 1, "drift_limit_ratio": 0.02}
DRIFT = "asce7.story_drift"


@pytest.fixture
def joint(shared):
    """Joint 1 under the spectrum SEx, at the top two levels, which lie 2.6 m apart."""
    with (shared / JOINTS).open(encoding="utf-8") as file:
        return {r["Story"]: r for r in csv.DictReader(file) if (r["Label"], r["OutputCase"]) == ("1", "SEx")}


def from_displacements(folder, joint, results):
    levels = {"Story19": "50 m", "Story20": "52.6 m"}
    record = check_project(
        folder,
        "ASCE 7-16",
        ["seismic-drift"],
        UNAMPLIFIED | {"seismic_cases": "SEx", "case_results": results},
        stories=[{"story": story, "elevation": height} for story, height in levels.items()],
        sway=[
            {"story": story, "direction": "X", "case": "SEx", "displacement": f"{joint[story]['DispX']} m"}
            for story in levels
        ],
    )
    return one(record, DRIFT, story="Story20")


def test_the_difference_is_taken_only_of_signed_results(tmp_path, joint):
    assert from_displacements(tmp_path, joint, "signed")["ratio"] * 0.02 == approx(0.000899, abs=5e-7)
    assert from_displacements(tmp_path, joint, "magnitude")["status"] == "incomplete"


def test_the_exported_drift_is_used(tmp_path, joint):
    with (tmp_path / "joint_drifts.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, joint["Story20"])
        writer.writeheader()
        writer.writerows(joint.values())
    values = UNAMPLIFIED | {"seismic_cases": "SEx"}
    record = sidesway.check(
        file.name, codes="ASCE 7-16", scope="seismic-drift", units="tonf-m", values=values
    )

    assert peak(record, DRIFT, story="Story20", direction="X")["ratio"] * 0.02 == approx(0.000915)
