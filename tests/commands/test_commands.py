import json
import runpy
import shutil
from pathlib import Path

import pytest

import sidesway
from sidesway.documents import read_document
from sidesway.schemas import schema_problems

ROOT = Path(__file__).resolve().parents[2]
OFFICE = ROOT / "rules" / "example-office"
DRIFT = (
    "--code",
    "ASCE 7-16",
    "--scope",
    "seismic-drift",
    "--set",
    "risk_category=II",
    "--set",
    "drift_limit_ratio=0.02",
)


@pytest.fixture
def demo(cli):
    return shutil.copytree(ROOT / "tests" / "small-project", Path("farquhar-park"))


def test_demo_shows_the_failure_and_writes_its_report(cli):
    ran = cli("demo")
    assert ran.status == 0
    assert ran.out.startswith("FAIL  Farquhar Park")
    for text in ("1.583", "E/W truss frame, Level 1", "demand 0.4988 in, limit 0.315 in", "not a code limit"):
        assert text in ran.out
    assert "0.4988 in" in Path("farquhar-park/report.html").read_text(encoding="utf-8")


def test_demo_keeps_what_the_user_changed(cli, demo):
    changed = (demo / "project.yaml").read_text().replace("limit: 400", "limit: 250")
    (demo / "project.yaml").write_text(changed)
    assert "Your changes to project.yaml" in cli("demo").out
    assert (demo / "project.yaml").read_text() == changed


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["--scope", "seismic-drift"], 0),
        ([], 1),
        (["--set", "Cd"], 2),
        (["--set", "Cd=0"], 2),
        (["--set", "Cd=1", "--set", "Cd=2"], 2),
        (["--set", "seismic_cases=Nothing"], 2),
        (["--no-such-option"], 2),
        (["--json", "farquhar-park/project.yaml"], 2),
        (["--html", "farquhar-park/displacements.csv"], 2),
        (["--json", "farquhar-park/waivers.yaml"], 2),
        (["--html", "nowhere/report.html"], 2),
        (["--rules", "nowhere"], 2),
        (["--scope", "seismic-drift", "--scope", "walls"], 3),
    ],
)
def test_exit_status(cli, demo, arguments, status):
    ran = cli("check", demo, *arguments)
    assert ran.status == status
    assert bool(ran.err) == (status == 2)


def test_an_internal_error_is_no_verdict(cli, demo, monkeypatch):
    monkeypatch.delenv("SIDESWAY_DEBUG", raising=False)
    monkeypatch.setattr("sidesway.checking.check_request", lambda request: 1 / 0)
    ran = cli("check", demo)
    assert (ran.status, ran.out) == (70, "")
    assert "Traceback" not in ran.err


def test_names_from_the_input_stay_text(cli, demo):
    name = "<script>x</script> [red]\x1b[2J{{ 1 }}"
    (demo / "displacements.csv").write_text((demo / "displacements.csv").read_text().replace("Wind", name))
    ran = cli("check", demo, "--set", "wind_cases=<script*", "--html", "report.html")
    assert "<script>x</script> [red]?[2J{{ 1 }}" in ran.out
    assert "&lt;script&gt;x" in Path("report.html").read_text(encoding="utf-8")
    assert "<script>x" not in Path("report.html").read_text(encoding="utf-8")


def test_explain_goes_from_the_check_down_to_the_cells(cli, demo):
    ran = cli(
        "explain", demo, "asce7.story_drift", "--at", "frame=Line 2 braced frame", "--at", "story=Level 3"
    )
    assert ran.out.startswith("PASS, ratio 0.159")
    for text in (
        "3 * abs(0.155 in) / 1.25",
        "1.321 in - 1.166 in",
        "displacements.csv, row 23",
        "Table 11.5-1",
    ):
        assert text in ran.out


def test_explain_takes_the_worst_row_by_default_and_refuses_a_place_that_is_not_there(cli, demo):
    assert cli("explain", demo, "serviceability.wind_story_drift").out.startswith("FAIL, ratio 1.583")
    assert cli("explain", demo, "Ie").out.startswith("Ie = 1.25")
    ran = cli("explain", demo, "asce7.story_drift", "--at", "story=Level 9")
    assert (ran.status, "There is: Level 1" in ran.err) == (2, True)


def test_calc(cli):
    ran = cli("calc", "Ie", "--code", "ASCE 7-16", "--set", "risk_category=3")
    assert (ran.status, ran.out.splitlines()[0]) == (0, "Ie = 1.25")
    ran = cli("calc", "Ie", "--code", "ASCE 7-16")
    assert (ran.status, "--set" in ran.err, "risk_category" in ran.err) == (3, True, True)
    assert '--code "ASCE 7-22"' in cli("calc", "Ie", "--set", "risk_category=II").err


def test_calc_in_python():
    values = {"drift_limit_ratio[X]": 0.015, "drift_limit_ratio[Y]": 0.02, "drift_height": "10'-6\""}
    drift = sidesway.calc("allowable_drift", codes=["ASCE 7-10"], at={"direction": "X"}, **values)
    assert (drift.value, drift.unit, drift.to("mm")) == (1.89, "in", pytest.approx(48.006))
    assert "0.015 * 126 in" in drift.explain()
    with pytest.raises(sidesway.InputError, match="is a length"):
        drift.to("kip")
    with pytest.raises(sidesway.InputError, match="more than one value"):
        sidesway.calc("allowable_drift", codes=["ASCE 7-10"], **values)


def test_the_example_overlay_adds_and_replaces(cli, demo):
    ran = cli("check", demo, "--rules", OFFICE, "--json", "-")
    record = json.loads(ran.out)
    assert [
        (each["rule"], each["action"]) for each in sorted(record["overlays"], key=lambda each: each["rule"])
    ] == [
        ("asce7.low_rise_drift", "replaced"),
        ("office.cladding_drift", "added"),
    ]
    assert max(c["ratio"] for c in record["checks"] if c["rule"] == "office.cladding_drift") == pytest.approx(
        0.4988 / 0.375
    )
    assert "asce7.low_rise_drift is replaced" in ran.err
    assert (cli("rules", "lint", OFFICE).status, cli("rules", "test", OFFICE).out) == (
        0,
        "4 passed, 0 failed\n",
    )


def test_rules_commands(cli):
    assert "asce7.story_drift" in cli("rules", "list", "--code", "ASCE 7-02").out
    assert "wind_drift_limit" in cli("rules", "list", "--inputs").out
    shown = cli("rules", "show", "asce7.design_story_drift").out
    assert "ASCE 7-02 §9.5.5.7.1; ASCE 7-05 to 7-22 §12.8.6" in shown
    assert "Cd * abs(delta_e) / Ie" in shown
    assert cli("rules", "graph", "Ie").out == "Ie <- risk_category\n"
    assert '"risk_category" -> "Ie";' in cli("rules", "graph", "Ie", "--format", "dot").out
    assert "Did you mean 'asce7.story_drift'?" in cli("rules", "show", "asce7.storey_drift").err


def test_rules_lint_and_test_fail_on_a_bad_rule(cli):
    Path("own.yaml").write_text(
        "- {id: o.y, title: Y, clause: T, defines: {name: own}, formula: 1, examples: [{expect: 2}]}"
    )
    assert cli("rules", "test", "own.yaml").status == 1
    Path("own.yaml").write_text("- {id: o.y, title: Y, clause: T, defines: {name: own}, formula: 1}")
    assert cli("rules", "lint", "own.yaml").status == 1
    Path("own.yaml").write_text("- {id: o.y, title: Y, clause: T, defines: {name: own}, formula: 1 ft}")
    assert cli("rules", "lint", "own.yaml").status == 2


@pytest.mark.parametrize("name", ["rules", "project", "record"])
def test_the_published_schemas_are_those_of_the_models(name):
    generated = runpy.run_path(str(ROOT / "tools" / "write_schemas.py"))["schema_text"](name)
    published = (ROOT / "rules" / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8")
    assert json.loads(published) == json.loads(generated), "Run tools/write_schemas.py."


def worst(ran):
    return max((c for c in json.loads(ran.out)["checks"] if c["ratio"]), key=lambda check: check["ratio"])


def test_a_real_csv_export_fails_at_its_worst_step(cli, shared):
    export = shared / "exports" / "etabs-18story-csv" / "story_drifts.csv"
    ran = cli(
        "check",
        export,
        *DRIFT,
        "--units",
        "tonf-m",
        "--set",
        "seismic_cases=Ex,Ey",
        "--set",
        "Cd=5",
        "--json",
        "-",
    )
    assert ran.status == 1
    assert worst(ran)["at"] == {"story": "Story1", "direction": "Y", "case": "Ey", "step": "2"}
    assert worst(ran)["ratio"] == pytest.approx(0.008557 * 5 / 0.02)


def test_a_real_workbook_passes_and_asks_for_what_it_lacks(cli, shared):
    command = (
        "check",
        shared / "exports" / "etabs21-nltha-6story" / "global-results.xlsx",
        *DRIFT,
        "--set",
        "seismic_cases=TH*",
    )
    ran = cli(*command, "--set", "Cd=1", "--json", "-")
    assert (ran.status, worst(ran)["at"]["story"]) == (0, "L03")
    assert worst(ran)["ratio"] == pytest.approx(0.019831 / 0.02)
    ran = cli(*command)
    assert (ran.status, " Cd" in ran.out) == (3, True)


def test_explain_can_stop_short_of_the_inputs(cli, demo):
    whole, short = (
        cli("explain", demo, "serviceability.wind_story_drift", *more).out for more in ([], ["--depth", 1])
    )
    assert "z = 126 in" in whole and "z = 126 in" not in short
    assert short.splitlines()[0] == whole.splitlines()[0]


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("fixtures/*/project.yaml")), ids=lambda path: path.parent.name
)
def test_each_example_project_fits_the_published_schema(path):
    assert schema_problems("project", read_document(path.read_bytes(), path.name)) == []


def test_a_pass_on_doubtful_input_says_so_under_the_verdict(cli, demo):
    ran = cli("check", demo, "--scope", "wind-drift", "--set", "wind_drift_limit=40")
    assert (ran.status, ran.out.splitlines()[1].endswith("; 1 doubtful input")) == (0, True)


def test_a_direction_left_unchecked_stands_beside_the_verdict(cli):
    Path("drifts.csv").write_text("Story,Output Case,Direction,Drift\nRoof,EQX,X,0.001\n")
    ran = cli("check", "drifts.csv", *DRIFT, "--set=Cd=4", "--set=seismic_cases=EQX", "--html", "report.html")
    gap = "Seismic drift is NOT CHECKED in one direction: Y"
    assert gap in ran.out.split("\n\n")[0] and gap in Path("report.html").read_text(encoding="utf-8")
