"""Damaged and oversized input gets a clear refusal, within caps on time and memory."""

import contextlib
from pathlib import Path

import pytest

from capped import capped
from hardening.shed import PROJECT, edited, write
from readers.model_files import E2K, PRINTED, S2K
from sidesway.errors import InputError
from sidesway.readers import model_text
from sidesway.readers.containers import access, printed, s2k

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(25))
TOWER = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [[[[[*a{n}]]]]]\n" for n in range(400))


def formula(text):
    return edited("office/own.yaml", "u <= 2 * 0.25 in", text)


def project(more):
    return {"project.yaml": PROJECT + more}


def in_printed(more):
    return {"model.txt": PRINTED + more}


def in_s2k(more):
    return {"model.txt": S2K.replace("END", more + "END")}


CASES = {
    "aliases that multiply": (lambda: project(LAUGHS), "aliases repeat more than"),
    "one alias many times": (
        lambda: project("claims: [&a {name: R, value: 1}" + ", *a" * 10**5 + "]"),
        "aliases",
    ),
    "a long text many times": (lambda: project("a: [&a " + "x" * 40_000 + ", *a" * 10**5 + "]"), "aliases"),
    "aliases in a waiver": (lambda: {"waivers.yaml": LAUGHS}, "aliases repeat more than"),
    "depth through aliases": (lambda: {"office/own.yaml": TOWER + "format: *a400"}, "levels deep"),
    "deep blocks": (lambda: project("a:\n  " + "- " * 10**5), "levels deep"),
    "deep brackets": (lambda: project("a: " + "[" * 10**5), "project.yaml:15"),
    "a long name": (lambda: project("? a" + " " * 10**5 + "b\n: 1"), "longer than 1,000 characters"),
    "a long header": (lambda: project("  t: [{a" + " (" * 400 + ": 1}]"), "at most 200 characters"),
    "a column for each row": (
        lambda: project("  t:\n" + "".join(f"  - c{n}: 1\n" for n in range(600))),
        "500 columns",
    ),
    "a huge number": (lambda: edited("project.yaml", "400", "1e999"), "not a finite number"),
    "a long number": (lambda: edited("project.yaml", "400", "9" * 10**4), "is not a number"),
    "a tower of powers": (lambda: formula("u <= 9**9**9 * 1 in"), "too large a number"),
    "a huge product": (lambda: formula("u <= 1e300 in * exp(700)"), "too large a number"),
    "deep brackets in a formula": (lambda: formula("(" * 900 + "u" + ")" * 900), "cannot be read"),
    "chains in chains": (lambda: formula("0<(" * 30 + "u" + ")<2" * 30), "4000 operations"),
    "s2k of titles": (lambda: in_s2k('TABLE:  "A"\n' * 6000), "more than 5,000 tables"),
    "s2k of fields": (lambda: in_s2k("".join(f" K{n}=1\n" for n in range(20_000))), "more than 1,000 fields"),
    "printed titles": (lambda: in_printed("".join(f"Table:  T{n}\n" for n in range(3000))), "2,000 tables"),
    "printed and sparse": (
        lambda: in_printed("Table:  T\n" + " a  " * 490 + "\n  1" * 30_000 + "\n"),
        "more columns",
    ),
    "printed blanks": (lambda: in_printed((" " * 1900 + "b\n") * 500), "part 2 of the table has 502 rows"),
    "circular combinations": (
        lambda: {
            "model.txt": E2K.replace("$ STEEL", 'COMBO "U" COMBO "V" SF 1\nCOMBO "V" COMBO "U" SF 1\n$ STEEL')
        },
        "circular: U holds V holds U",
    ),
}


@pytest.mark.parametrize(("files", "words"), CASES.values(), ids=CASES)
def test_oversized_input_is_refused(tmp_path, files, words):
    folder = write(tmp_path, files())
    ran = capped("check", folder / "model.txt" if (folder / "model.txt").exists() else folder)
    assert ran.status == 2
    assert words in ran.err
    assert len(ran.err) < 3000


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[" * 10**6, "nests too deeply"),
        ('{"format": ' + "1" * 10**5 + "}", "damaged"),
        ('{"format": 1, "ch', "damaged"),
    ],
    ids=["deep", "huge number", "cut short"],
)
def test_a_damaged_record_is_refused(tmp_path, text, words):
    (record := tmp_path / "record.json").write_text(text, encoding="utf-8")
    ran = capped("diff", record, record)
    assert (ran.status, words in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "command"), [("a.yaml", ["check"]), ("a.json", ["report"]), ("a.s2k", ["inspect"])]
)
def test_a_file_of_gigabytes_is_refused_unread(tmp_path, name, command):
    if not Path("/proc").is_dir():
        pytest.skip("needs a file system with sparse files")
    with (tmp_path / name).open("wb") as file:
        file.truncate(5 * 10**9)
    ran = capped(*command, tmp_path / name)
    (tmp_path / name).unlink()
    assert (ran.status, "is larger than" in ran.err) == (2, True)


def test_an_endless_device_is_refused_unread():
    assert "is a device" in capped("report", "/dev/zero").err


def cuts_that_are_read(text, read):
    """Return, for each length at which the text is not refused, what was read."""
    found = {}
    for length in range(1, len(text) + 1):
        with contextlib.suppress(InputError):
            found[length] = read(text[:length], "model.txt")
    return found


def test_an_s2k_file_is_refused_wherever_it_is_cut():
    assert min(cuts_that_are_read(S2K, s2k.tables_of)) == len(S2K.rstrip())


def test_an_e2k_file_is_refused_wherever_it_is_cut():
    read = cuts_that_are_read(E2K, model_text.tables_of)
    assert min(length for length, tables in read.items() if tables) == len(E2K.rstrip())


def test_an_excerpt_of_an_e2k_file_needs_no_end():
    excerpt = E2K[E2K.index("$ PROGRAM") : E2K.index("$ MATERIAL")]
    assert "stories" in [table.kind for table in model_text.tables_of(excerpt, "model.txt")]


def test_printed_text_in_parts_is_refused_wherever_it_is_cut():
    read = cuts_that_are_read(PRINTED, lambda text, file: printed.sheet_of(text, file).read().grid)
    with_rows = [length for length, grid in read.items() if "Dead load" in grid]
    assert min(with_rows) == len(PRINTED.rstrip())


def test_an_access_table_is_whole_or_refused_wherever_the_file_is_cut(shared):
    content = (shared / "exports" / "etabs9-rc-4story" / "results.mdb").read_bytes()

    def row_counts(length):
        counts = {}
        with contextlib.suppress(InputError):
            for table in access.tables_of(content[:length], "results.mdb"):
                counts[table.title] = None
                with contextlib.suppress(InputError):
                    counts[table.title] = len(table.read().load(()).rows)
        return counts

    whole = row_counts(len(content))
    assert None not in whole.values()
    assert row_counts(len(content) - 1) == {}
    for pages in (30, 50):
        left = row_counts(pages * 4096)
        assert left.keys() == whole.keys() or not left
        assert all(count in (None, whole[title]) for title, count in left.items())


def test_a_number_that_overflows_in_other_units_is_still_reported(cli):
    write(".", edited("data/sway.csv", "0.51", "1e307"))
    ran = cli("check", ".", "--report-units", "SI", "--html", "report.html")
    assert (ran.status, "demand inf mm" in ran.out) == (1, True), ran.err
