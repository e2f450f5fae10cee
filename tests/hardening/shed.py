"""One small project with a rule and a waiver of its own, to be saved in many ways."""

from pathlib import Path

import sidesway

PROJECT = """\
format: 1
name: Shed
codes: [ASCE 7-16]
scope: [wind-drift]
rules: [office/own.yaml]
report_units: US
values:
  wind_drift_limit: {value: 400, source: the brief}
  wind_cases: Gust
tables:
  stories:
    - {story: Roof, elevation: 20 ft}
    - {story: Attic floor, elevation: 120 in}
  sway: {file: data/sway.csv}
"""
SWAY = "story,direction,case,displacement (in)\nAttic floor,X,Gust,0.15\nRoof,X,Gust,0.51\n"
RULE = """\
format: 1
rules:
  - id: office.sway
    title: Sway
    clause: Office manual
    topic: wind-drift
    basis: criterion
    per: [frame, story, direction, case]
    inputs: [story, u: displacement]
    applies: story == "Attic floor"
    criterion: u <= 2 * 0.25 in
"""
WAIVER = """\
format: 1
waivers:
  - rule: serviceability.wind_story_drift
    at: {story: Roof, direction: X, case: Gust}
    by: Ana
    reason: No cladding
    ratio: 1.25
"""
FILES = {"project.yaml": PROJECT, "data/sway.csv": SWAY, "office/own.yaml": RULE, "waivers.yaml": WAIVER}
# Drifts of 0.15 in and 0.36 in against 120 in / 400, and 0.15 in against 0.5 in.
RESULTS = [
    ("office.sway", "Attic floor", "pass", 0.3),
    ("serviceability.wind_story_drift", "Attic floor", "pass", 0.5),
    ("serviceability.wind_story_drift", "Roof", "waived", 1.2),
]


def write(folder, changed=None):
    """Write the project, with some files given as other text or bytes."""
    for name, content in (FILES | (changed or {})).items():
        path = Path(folder, name)
        path.parent.mkdir(exist_ok=True, parents=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return Path(folder)


def edited(name, old, new):
    assert old in FILES[name]
    return {name: FILES[name].replace(old, new)}


def results(folder):
    return sorted(
        (check["rule"], check["at"]["story"], check["status"], round(check["ratio"], 9))
        for check in sidesway.check(folder).data["checks"]
        if check["rule"] in {rule for rule, *_ in RESULTS} and check["ratio"]
    )
