"""The caps that the other tests rely on do stop a runaway."""

import pytest

import capped as capping
from capped import capped


def spin(arguments):
    while True:
        pass


@pytest.mark.parametrize("runaway", [spin, lambda arguments: bytearray(200_000_000)], ids=["time", "memory"])
def test_a_runaway_fails_its_test(monkeypatch, runaway):
    monkeypatch.setattr(capping, "run", runaway)
    with pytest.raises(pytest.fail.Exception, match="needed more than"):
        capped(seconds=1, megabytes=100)


def test_a_command_within_the_caps_gives_its_status_and_words(tmp_path):
    ran = capped("check", tmp_path / "absent.yaml")
    assert (ran.status, ran.out) == (2, "")
    assert "no such file" in ran.err
