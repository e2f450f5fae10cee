"""The seismic and gravity loads of five buildings, against their published reports."""

import json

import pytest

import sidesway


class Building:
    def __init__(self, folder, edition, values, scope=("seismic-loads",), **tables):
        tables = {
            name: {"columns": columns.split(", "), "rows": rows} for name, (columns, rows) in tables.items()
        }
        project = {"format": 1, "codes": [f"ASCE {edition}"], "values": values, "tables": tables}
        (folder / "project.yaml").write_text(json.dumps(project))
        self.record = json.loads(sidesway.check(folder, scope=scope).to_json())
        self.codes, self.values = project["codes"], values

    def reported(self, name, **at):
        """One value, or those of the stories from the bottom up."""
        found = {
            each["at"].get("story"): each["value"]
            for each in self.record["values"]
            if each["name"] == name and at.items() <= each["at"].items()
        }
        return found[None] if None in found else [found[s] for s in self.record["stories"] if s in found]

    def calc(self, *names):
        return [sidesway.calc(name, codes=self.codes, **self.values).value for name in names]

    def findings(self):
        """Each rule that does not pass, with its worst ratio. No building here has a model to compare."""
        checks = sorted(self.record["checks"], key=lambda check: check["ratio"] or 0)
        return {
            c["rule"]: (c["status"], c["ratio"])
            for c in checks
            if c["status"] not in ("pass", "not_applicable") and not c["rule"].endswith("_loads_compared")
        }


def stories(elevations, weights):
    rows = [[f"L{n}", *cells] for n, cells in enumerate(zip(elevations, weights, strict=True), 1)]
    return "story, elevation (ft), story_weight (kip)", rows


def near(expected, rel=0.001):
    if isinstance(expected, list):
        return [near(each, rel) for each in expected]
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=rel)


FARQUHAR = {
    "risk_category": "III",
    "Ss": 0.2,
    "S1": 0.054,
    "site_class": "B",
    "Fa": 1.2,
    "Fv": 1.7,
    "system": "R=3",
}
FARQUHAR_LEVELS = ("story, elevation (ft)", [["L1", 10.5], ["L2", 24.667], ["L3", 37.667], ["L4", 53]])
FARQUHAR_PARTS = (
    "part, story, story_weight (kip)",
    [
        ["B1", "L1", 501.277], ["B1", "L2", 589.048], ["B1", "L3", 163.119], ["B1", "L4", 259.097],
        ["B2", "L1", 327.513], ["B2", "L2", 329.779], ["B3", "L1", 1089.540], ["B4", "L2", 760.650],
    ],
)  # fmt: skip


def test_farquhar_park_in_four_parts(tmp_path):
    pool = Building(
        tmp_path, "7-05", FARQUHAR | {"hn": "53 ft"}, stories=FARQUHAR_LEVELS, parts=FARQUHAR_PARTS
    )
    parts = ["B1", "B2", "B3", "B4"]

    assert pool.calc("SMS", "SM1", "SDS", "SD1") == near([0.24, 0.0918, 0.16, 0.0612])
    assert pool.calc("SDC", "Ta", "Cs_short", "Cs") == near(["A", 0.3929, 0.06667, 0.06491])
    assert [pool.reported("base_shear", part=p) for p in parts] == near([98.18, 42.66, 70.72, 49.37])
    assert pool.reported("seismic_force", part="B1") == near([13.03, 35.96, 15.21, 33.99])
    assert pool.reported("seismic_force", part="B2") == near([12.68, 29.99])
    assert [pool.reported("seismic_base_moment", part=p) for p in parts] == near(
        [3397.82, 872.80, 742.58, 1217.89]
    )
    assert pool.findings() == {}


def test_a_part_has_the_height_of_its_own_levels(tmp_path):
    pool = Building(tmp_path, "7-05", FARQUHAR, stories=FARQUHAR_LEVELS, parts=FARQUHAR_PARTS)

    assert [pool.reported("Cs", part=part) for part in ("B1", "B3")] == near([0.06491, 0.16 / (3 / 1.25)])


def test_a_part_with_a_weight_and_no_stories_has_a_base_shear(tmp_path):
    columns, rows = FARQUHAR_PARTS
    whole = ("part, seismic_weight (kip)", [["B4", 760.65]])
    values = FARQUHAR | {"hn": "53 ft"}
    pool = Building(
        tmp_path, "7-05", values, stories=FARQUHAR_LEVELS, parts=(columns, rows[:-1]), whole=whole
    )

    assert [pool.reported("base_shear", part=part) for part in ("B1", "B4")] == near([98.18, 49.37])


def test_a_level_that_no_part_weighs_is_missed(tmp_path):
    columns, rows = FARQUHAR_PARTS
    pool = Building(tmp_path, "7-05", FARQUHAR, stories=FARQUHAR_LEVELS, parts=(columns, rows[:3]))

    assert pool.findings() == {"asce7.level_has_weight": ("incomplete", None)}


def test_farquhar_park_centres_of_mass_and_snow(tmp_path):
    rows = [
        ["L1", "B1", 501.277, 31.4344, 80.7575], ["L1", "B2", 327.513, 113.7793, 78],
        ["L1", "B3", 1089.540, 125.7532, 78.2569], ["L2", "B1", 589.048, 35.8686, 81.4001],
        ["L2", "B2", 329.779, 124.6779, 75.2708], ["L2", "B4", 760.650, 151.5495, 75.1941],
    ]  # fmt: skip
    columns = "story, component, component_weight (kip), component_x (ft), component_y (ft)"
    snow = {"pg": "30 psf", "Ce": 1, "Ct_snow": 1}
    levels = (FARQUHAR_LEVELS[0], FARQUHAR_LEVELS[1][:2])
    pool = Building(tmp_path, "7-05", FARQUHAR | snow, (), stories=levels, items=(columns, rows))

    assert pool.reported("seismic_weight") == near(1918.330 + 1679.477, 1e-6)
    assert pool.reported("take_off_center_x") == near([99.0625, 105.6999], 1e-5)
    assert pool.reported("take_off_center_y") == near([78.8665, 77.3858], 1e-5)
    assert pool.reported("uniform_snow_load") == near(23.1)


def test_north_shore(tmp_path):
    site = {"risk_category": "II", "Ss": 0.15, "S1": 0.04, "site_class": "D", "TL": "12 s", "hn": "108.33 ft"}
    # The report counts the floor at grade, which is no story.
    site["seismic_weight"] = "16986.91 kip"
    levels = stories(
        [18, 31.83, 45.66, 59.49, 73.32, 87.07, 103.33], [*[2681.15] * 4, 2678.30, 583.68, 142.54]
    )
    office = Building(tmp_path, "7-05", site | {"system": "OMF"}, stories=levels)

    assert office.calc("SMS", "SM1", "SDS", "SD1", "T0", "Ts", "SDC") == near(
        [0.24, 0.096, 0.16, 0.064, 0.08, 0.4, "A"]
    )
    assert office.calc("Ta", "k", "Cs_short", "Cs", "base_shear") == near(
        [1.188, 1.344, 0.0457, 0.0154, 261.6]
    )
    assert office.reported("required_base_shear") == near(169.9)

    rounded = Building(
        tmp_path, "7-05", site | {"system": "OMF", "k": 1.34, "base_shear": "261.6 kip"}, stories=levels
    )
    assert rounded.reported("seismic_force") == pytest.approx(
        [12.76, 27.39, 44.42, 63.32, 83.70, 22.96, 7.05], abs=0.01
    )

    systems = {"system[X]": "OMF", "system[Y]": "OCBF", "T_computed[X]": "2.71 s", "T_computed[Y]": "1.96 s"}
    corrected = Building(tmp_path, "7-05", site | systems, stories=levels)
    assert [corrected.reported("base_shear", direction=axis) for axis in "XY"] == near([169.9, 293.0])


def test_north_shore_weight(tmp_path):
    """The floor at grade is put with the first level, so that it is counted as in the report."""
    floors = [("L1", 75.5, 13088), *[(f"L{n}", 75, 9847) for n in range(1, 5)], ("L5", 75, 9790)]
    items = [item for story, load, wall in floors for item in ((story, load, 29184), (story, 50, wall))]
    items += [("L6", 20, 29184), ("L7", 10, 381 + 1513), ("L7", 50, 1124 + 1348)]
    rows = [[story, f"Item {n}", load, area] for n, (story, load, area) in enumerate(items)]
    levels = ("story, elevation (ft)", [[f"L{n}", 14 * n] for n in range(1, 8)])
    columns = "story, component, component_load (psf), component_area (ft^2)"

    office = Building(tmp_path, "7-05", {}, stories=levels, items=(columns, rows))

    assert office.reported("seismic_weight") == near(16986.91, 1e-6)


RES_TOWER = {
    "risk_category": "III",
    "Ss": 0.415,
    "S1": 0.156,
    "site_class": "D",
    "TL": "6 s",
    "system": "OCBF",
}
RES_TOWER_LEVELS = stories(
    [16, *range(32, 253, 10), 266, 282, 296], [1426, *[1424.02] * 18, *[715.65] * 6, 730.1, 730.1]
)


def test_res_tower_as_published(tmp_path):
    used = RES_TOWER | {"R": 5, "T": "1.033 s", "k": 1.4635}
    tower = Building(tmp_path, "7-10", used, (), stories=RES_TOWER_LEVELS)
    by_hand = Building(tmp_path, "7-10", RES_TOWER | {"hn": "296 ft"}, stories=RES_TOWER_LEVELS)

    assert tower.calc("Fv", "SMS", "SM1", "SDS", "SD1") == near([2.176, 0.60922, 0.33946, 0.40615, 0.2263])
    assert tower.calc("SDC", "SDC_by_SDS", "Cs_short", "Cs") == near(["D", "C", 0.10154, 0.0548])
    assert by_hand.calc("Ta", "Cu", "k") == near([1.427, 1.474, 1.4635])
    assert by_hand.calc("Cs_short")[0] * 34449 == near(5381)
    assert tower.reported("seismic_weight") == near(32812.46, 1e-6)
    assert [tower.reported("base_shear"), tower.reported("seismic_base_moment")] == near([1798, 340969])
    assert tower.reported("seismic_force")[-3:] == pytest.approx([95, 105, 113], abs=0.6)
    assert tower.findings() == {
        "asce7.system_permitted": ("fail", near(8.457)),
        "asce7.stated_R": ("fail", near(1.538)),
    }


def test_res_tower_with_the_models_periods(tmp_path):
    periods = {"T_computed[X]": "2.402 s", "T_computed[Y]": "1.960 s"}
    tower = Building(tmp_path, "7-10", RES_TOWER | periods, stories=RES_TOWER_LEVELS)

    assert [tower.reported("base_shear", direction=axis) for axis in "XY"] == near([1357.8, 1457.1])
    assert [tower.reported("seismic_base_moment", direction=axis) for axis in "XY"] == near([268933, 286127])


SLOAN = {"risk_category": "IV", "Ss": 0.39, "S1": 0.09, "site_class": "B", "system": "OCBF"}
SLOAN_LEVELS = stories([14, 28, 42, 56], [2106.4, 2106.4, 2106.4, 1621.6])


def test_sloan_kettering(tmp_path):
    slips = {"k": 0.954711, "hn": "56 ft", "pg": "30 psf", "Ce": 0.9, "Ct_snow": 1, "pf": "22.68 psf"}
    column = {"Lo": "100 psf", "KLL": 4, "AT": "1840 ft^2", "floors_supported": 5}
    clinic = Building(tmp_path, "7-02", SLOAN | slips | column, (), stories=SLOAN_LEVELS)

    assert clinic.calc("SMS", "SM1", "SDS", "SD1", "SDC", "SDC_by_SD1") == near(
        [0.39, 0.09, 0.26, 0.06, "C", "A"]
    )
    assert clinic.calc("Ta", "Cs_short", "Cs", "Cs_floor") == near([0.41, 0.078, 0.044, 0.0172], 0.003)
    assert [clinic.reported("seismic_weight"), clinic.reported("base_shear")] == near([7940.7, 349.1])
    assert clinic.reported("seismic_force") == near([40.2, 77.9, 114.7, 116.3])
    assert clinic.reported("seismic_story_shear") == near([349.1, 308.9, 231.0, 116.3])
    assert clinic.reported("seismic_overturning_moment")[0] == near(14073.8)
    assert clinic.calc("pf_basic", "reduced_live_load") == near([22.68, 42.5])
    assert clinic.findings() == {
        "asce7.stated_k": ("fail", near(1 / 0.954711)),
        "asce7.stated_pf": ("fail", near(1.058)),
    }


def test_sloan_kettering_on_stiff_soil_is_too_tall_for_its_bracing(tmp_path):
    clinic = Building(tmp_path, "7-02", SLOAN | {"site_class": "D"}, (), stories=SLOAN_LEVELS)

    assert clinic.reported("base_shear") == near(837.9)
    assert clinic.findings() == {"asce7.system_permitted": ("fail", near(1.6))}


@pytest.mark.parametrize(
    ("shear", "values", "verdict"),
    [(349.2, {}, "pass"), (329, {}, "fail"), (329, {"T_computed": "1.4 s"}, "pass"), ("", {}, "incomplete")],
)
def test_sloan_kettering_model_base_shear(tmp_path, shear, values, verdict):
    shears = ("case, direction, analysis_base_shear (kip)", [["EX", "X", -350], ["EY", "Y", shear]])

    clinic = Building(
        tmp_path, "7-02", SLOAN | values | {"seismic_cases": "E*"}, stories=SLOAN_LEVELS, model=shears
    )

    assert clinic.record["verdict"] == verdict


WASHINGTONIAN = {"risk_category": "II", "Ss": 0.157, "S1": 0.051, "site_class": "C"}
WASHINGTONIAN_LEVELS = stories([13.25 * n for n in range(1, 9)] + [120], [*[2900] * 7, 2000, 400])


def test_washingtonian_center(tmp_path):
    used = WASHINGTONIAN | {"system": "R=3", "hn": "120 ft", "T": "1.2327 s", "k": 1.37}
    office = Building(tmp_path, "7-05", used, stories=WASHINGTONIAN_LEVELS)
    forces = [5.49, 14.20, 24.74, 36.69, 49.82, 63.95, 78.99, 65.41, 15.51]

    assert office.calc("SMS", "SM1", "SDS", "SD1") == pytest.approx([0.188, 0.087, 0.126, 0.058], abs=0.0005)
    assert office.calc("Ta", "Cu", "Cs_short", "Cs") == near([0.725, 1.7, 0.04187, 0.01563])
    assert [office.reported("base_shear"), office.reported("seismic_base_moment")] == near([354.8, 27883])
    assert office.reported("seismic_force") == pytest.approx(forces, abs=0.01)
    assert office.findings() == {"asce7.stated_T": ("notice", near(1.7))}


def test_category_A_needs_no_system(tmp_path):
    office = Building(tmp_path, "7-05", WASHINGTONIAN, (), stories=WASHINGTONIAN_LEVELS)

    assert office.reported("seismic_force") == near([*[29] * 7, 20, 4])
    assert office.findings() == {}
