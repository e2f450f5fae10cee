"""What a user of a large model relies on: progress, a safe Ctrl-C, and a record of bounded size."""

import json
import os
import sys
import threading
from pathlib import Path

import pytest

from sidesway import progress
from sidesway.cli import waiting

OPTIONS = ["--code", "AISC 360-16", "--units", "kip-ft", "--set", "strength_cases=Comb*"]
OPTIONS += [f"--set={each}" for each in ("section=W14X90", "Fy=50 ksi", "Lcx=14 ft", "Lcy=14 ft", "Lb=14 ft")]


def forces(members, combinations):
    """A generated table in which column n takes 100 + n + c kips in combination c."""
    rows = [
        f"Story1,C{member},Comb{case},Combination,{station},{-100 - member - case},1,1,0,5,20"
        for member in range(1, members + 1)
        for case in range(1, combinations + 1)
        for station in (0, 7, 14)
    ]
    path = Path(f"forces-{combinations}.csv")
    path.write_text("\n".join(["Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3", *rows, ""]))
    return path


def test_the_record_grows_with_members_and_explain_reaches_a_row_that_it_leaves_out(cli):
    few, many = (cli("check", forces(40, count), *OPTIONS, "--json", "-").out for count in (2, 100))
    assert len(json.loads(few)["checks"]) == len(json.loads(many)["checks"])
    assert len(many) < 1.05 * len(few)
    assert '"Comb37"' not in many

    at = ["--at", "member=C9", "--at", "case=Comb37", "--at", "station=7"]
    text = cli("explain", forces(40, 100), "aisc360.compression", *OPTIONS, *at).out
    assert "146 kip" in text
    assert f"row {2 + (8 * 100 + 36) * 3 + 1}" in text


class Terminal:
    def __init__(self, is_a_terminal):
        self.text, self.isatty, self.has_stage = "", lambda: is_a_terminal, threading.Event()

    def write(self, text):
        self.text += text
        if "Reading" in text:
            self.has_stage.set()

    def flush(self):
        pass


def test_a_terminal_sees_the_stage_and_is_left_clean(monkeypatch):
    monkeypatch.setattr(waiting, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys, "stderr", terminal := Terminal(True))
    with waiting.showing_progress():
        progress.now("Reading tower\x1b[2J.xlsx")
        assert terminal.has_stage.wait(60)
    *_, last_stage, _, wiped, _ = terminal.text.split("\r")
    assert "\n" not in terminal.text and "\x1b" not in terminal.text
    assert wiped == " " * len(last_stage)


def test_a_pipe_hears_nothing_of_the_stages(cli, monkeypatch):
    monkeypatch.setattr(waiting, "QUIET_SECONDS", 0)
    stages = []
    with progress.reported_to(stages.append):
        ran = cli("check", forces(2, 2), *OPTIONS)
    assert stages[0] == "Reading forces-2.csv"
    assert any(stage.startswith("Checking: 1 of") for stage in stages)
    assert (ran.err, "\r" in ran.out) == ("", False)


@pytest.mark.parametrize("earlier", [None, "an earlier record"])
def test_ctrl_c_while_writing_leaves_no_partial_file(cli, monkeypatch, earlier):
    export, record = forces(2, 2), Path("record.json")
    cli("check", export, *OPTIONS)
    if earlier:
        record.write_text(earlier)

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    assert cli("check", export, *OPTIONS, "--json", record).status == 130
    left = {path.name: path.read_text() for path in Path().iterdir() if path != export}
    assert left == ({"record.json": earlier} if earlier else {})
