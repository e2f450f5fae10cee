"""What Windows does differently, by simulation."""

import errno
import io
import os
import runpy
import sys
from pathlib import Path, PureWindowsPath

import pytest

import sidesway
from hardening.shed import FILES, RESULTS, edited, results, write
from readers.model_files import S2K
from reviewing import checked, write_key, write_project
from sidesway import files
from sidesway.cli import output
from sidesway.language.loading import shipped_sources

ROOT = Path(__file__).resolve().parents[2]
HELD = PermissionError(errno.EACCES, "The file is being used by another process")


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this account may not make links")


def to_crlf(path):
    path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))


@pytest.mark.parametrize(
    "path", ["data\\sway.csv", '"data\\sway.csv"', '".\\data\\sway.csv"', '"data\\\\sway.csv"']
)
def test_a_path_with_backslashes_is_recorded_with_slashes(tmp_path, path):
    record = sidesway.check(write(tmp_path, edited("project.yaml", "data/sway.csv", path)))
    assert [each["file"] for each in record.data["inputs"] if each["kind"] == "table"] == ["data/sway.csv"]


def test_a_path_copied_from_explorer_is_read_as_it_stands(tmp_path):
    write(tmp_path, {"new/tower.csv": FILES["data/sway.csv"]})
    copied = f'"{PureWindowsPath(tmp_path / "new" / "tower.csv")}"'
    record = sidesway.check(write(tmp_path, edited("project.yaml", "data/sway.csv", copied)))
    assert record.verdict == "pass"
    assert tmp_path.name not in record.to_json()


def test_the_letter_case_of_a_file_s_name_does_not_count(tmp_path):
    write(tmp_path)
    for name in ("project.yaml", "waivers.yaml", "data"):
        (tmp_path / name).rename(tmp_path / name.upper())
    assert results(tmp_path) == RESULTS


@pytest.mark.parametrize("name", ["project.yaml", "office/more.yaml"])
def test_a_file_to_which_notepad_added_txt_is_not_passed_over(cli, name):
    write(
        ".",
        {"model.s2k": S2K, "office/more.yaml": "[]"} | edited("project.yaml", "office/own.yaml", "office"),
    )
    Path(name).rename(f"{name}.txt")
    ran = cli("check", ".")
    assert (ran.status, "ends in .txt" in ran.err) == (2, True)


def test_a_link_gives_the_record_of_a_copy(tmp_path):
    write(tmp_path / "job", {"more/extra.yaml": "format: 1\n", "model.s2k": S2K})
    arguments = {"paths": tmp_path / "job" / "model.s2k", "rules": tmp_path / "job" / "more"}
    copied = sidesway.check(**arguments).to_json()
    for number, path in enumerate(arguments.values()):
        link(path, path.rename(tmp_path / f"stored{number}"))
    assert sidesway.check(**arguments).to_json() == copied


def test_a_report_is_written_through_a_link(tmp_path):
    link(tmp_path / "latest.json", tmp_path / "run7.json")
    files.write_atomically(tmp_path / "latest.json", b"new")
    assert (tmp_path / "run7.json").read_bytes() == b"new"


def test_a_report_cannot_replace_an_input_under_another_name(cli):
    write(".")
    os.link("project.yaml", "PROJECT~1.YAM")
    assert "is an input of this check" in cli("check", "project.yaml", "--html", "PROJECT~1.YAM").err


def test_a_checkout_with_crlf_gives_the_same_record(tmp_path):
    record = sidesway.check(write(tmp_path)).to_json()
    for name in FILES:
        to_crlf(tmp_path / name)
    assert sidesway.check(tmp_path).to_json() == record


def test_a_checkout_with_crlf_gives_the_same_rule_hashes(tmp_path):
    recorded = {each["file"]: each["sha256"] for each in sidesway.check(write(tmp_path)).data["inputs"]}
    shipped = [path for source in shipped_sources() for path in (source.path, *source.path.rglob("*.yaml"))]
    crlf = {
        path.relative_to(ROOT).as_posix(): files.fingerprint(
            path.read_text("utf-8").replace("\n", "\r\n").encode(), path.name
        )
        for path in shipped
        if path.is_file()
    }
    assert len(crlf) > 50
    assert crlf.items() <= recorded.items()


def test_a_signed_record_stays_valid_when_git_converts_its_folder(cli):
    write_project(0.001)
    checked(cli)
    Path("signers").write_text(f"Ana {write_key('key')}\n", encoding="utf-8")
    assert cli("sign", "record.json", "--key", "key", "--name", "Ana", "--decision", "approved").status == 0
    for path in Path().iterdir():
        to_crlf(path)
    assert cli("verify", "record.json", ".", "--signers", "signers").status == 0


def test_wildcards_and_a_home_folder_are_expanded_where_no_shell_did_it(cli, monkeypatch, tmp_path):
    write(".", {"[old]/a.s2k": S2K, "[old]/~$a.s2k": "Ana", "[old]/b.s2k": S2K})
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    inputs = sidesway.check("~/[old]/*.s2k").data["inputs"]
    assert [each["file"] for each in inputs if each["kind"] == "export"] == ["a.s2k", "b.s2k"]
    assert "*.xlsx: there is no such file" in cli("inspect", "*.xlsx").err


def test_a_folder_as_powershell_completes_it(cli):
    write("my job")
    assert cli("check", 'my job"').status == 0


def test_excel_s_lock_file_is_named_for_what_it_is(cli):
    Path("~$tower.xlsx").write_bytes(b"\x03Ana" + b" " * 161)
    assert "Name the workbook itself, tower.xlsx" in cli("check", "~$tower.xlsx").err


def test_an_input_that_excel_holds_gets_a_plain_message(cli, monkeypatch):
    write(".")
    read = Path.read_bytes

    def read_unless_held(path):
        if path.name == "sway.csv":
            raise HELD
        return read(path)

    monkeypatch.setattr(Path, "read_bytes", read_unless_held)
    ran = cli("check", ".")
    assert (ran.status, ran.err.split(":")[0], "open in Excel" in ran.err) == (2, "data/sway.csv", True)


def hold(monkeypatch, name, times):
    """Make a file refuse to be replaced, so many times."""
    replace, refusals = Path.replace, iter([HELD] * times)

    def replace_unless_held(draft, path):
        if Path(path).name == name and (refusal := next(refusals, None)):
            raise refusal
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", replace_unless_held)
    monkeypatch.setattr(files.time, "sleep", lambda seconds: None)


def test_a_report_that_is_open_in_excel_is_kept_and_the_others_are_written(cli, monkeypatch):
    write(".", {"results.xlsx": "old"})
    hold(monkeypatch, "results.xlsx", 100)
    ran = cli("check", ".", "--xlsx", "results.xlsx", "--junit", "results.xml")
    assert (ran.status, Path("results.xlsx").read_bytes()) == (2, b"old")
    assert "results.xlsx: cannot be written" in ran.err
    assert "open in Excel" in ran.err
    assert "Wrote results.xml" in ran.out
    assert not list(Path().glob(".*"))


def test_a_file_that_a_scanner_holds_for_a_moment_is_written(tmp_path, monkeypatch):
    hold(monkeypatch, "record.json", 2)
    files.write_atomically(tmp_path / "record.json", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


@pytest.mark.parametrize("name", ["aux.html", "CON.pdf", "nul .json", "run 12:30.html", "what?.html"])
def test_a_name_that_windows_would_swallow_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(files, "_IS_WINDOWS", True)
    with pytest.raises(sidesway.InputError, match="does not allow"):
        files.write_atomically(tmp_path / name, b"")
    files.write_atomically(tmp_path / "auxiliary.html", b"")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_a_pipe_or_device_is_written_to_and_never_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        files.write_atomically(pipe, b"record")
        assert (reader.read(), pipe.is_fifo()) == (b"record", True)


class Console(io.TextIOWrapper):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("kind", "encoding"), [(io.TextIOWrapper, "cp1252"), (io.TextIOWrapper, "ascii"), (Console, "cp437")]
)
def test_any_console_can_show_any_name(cli, monkeypatch, kind, encoding):
    write(".", {name: text.replace("Roof", "屋上") for name, text in FILES.items()})
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", stream := kind(io.BytesIO(), encoding, newline="\r\n"))
        assert cli("explain", ".", RESULTS[-1][0]).status == 0
    shown = stream.buffer.getvalue().decode(encoding)
    assert "\\u5c4b\\u4e0a" in shown
    assert "?" not in shown
    assert "\\u25" not in shown


def test_a_redirected_record_keeps_its_bytes(cli, monkeypatch):
    write(".", {name: text.replace("Roof", "屋上") for name, text in FILES.items()})
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", stream := io.TextIOWrapper(io.BytesIO(), "cp1252", newline="\r\n"))
        assert cli("check", ".", "--json", "-", "--junit", "results.xml").status == 0
    assert stream.buffer.getvalue() == sidesway.check(".").to_json().encode()


def test_a_reader_that_has_gone_is_no_internal_error(monkeypatch):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    with monkeypatch.context() as patch, pytest.raises(BrokenPipeError):
        patch.setattr(sys, "stdout", Closed())
        output.say("more")


def test_the_launcher_says_so_where_it_may_not_write(tmp_path, monkeypatch, capsys):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SIDESWAY_VENV", str(tmp_path / "file" / "venv"))
    with pytest.raises(SystemExit, match="70"):
        runpy.run_path(str(ROOT / "run.py"))["main"](["--version"])
    assert "Set SIDESWAY_VENV" in capsys.readouterr().err
