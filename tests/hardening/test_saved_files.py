"""Files as people save them give the result of clean ones, or a message that names the ambiguity."""

import unicodedata
from pathlib import Path

import pytest
from pytest import approx

import sidesway
from hardening import shed
from hardening.shed import FILES, RESULTS, edited, results, write
from readers.exporting import by, read, value
from readers.model_files import E2K, PRINTED, S2K
from reviewing import checked, write_key, write_project
from sidesway.documents import read_document

SAVINGS = {
    "utf-8 with a mark": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "code page 1252": lambda text: text.encode("cp1252"),
    "old line ends": lambda text: text.replace("\n", "\r").encode() + b"\x1a",
    "trailing spaces": lambda text: text.replace("\n", " \t\n").encode(),
    "pasted from a page": lambda text: text.replace(" ", "\u00a0").encode(),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
}


@pytest.mark.parametrize("save", SAVINGS.values(), ids=SAVINGS)
@pytest.mark.parametrize("name", ["project.yaml", "office/own.yaml", "waivers.yaml"])
def test_a_typed_file_reads_the_same_however_it_is_saved(name, save):
    text = FILES[name] + "note: Étage à côté\n"
    clean, saved = read_document(text.encode(), name), read_document(save(text), name)
    assert (saved.content, saved.positions) == (clean.content, clean.positions)
    assert saved.content["note"] == "Étage à côté"


def test_files_that_were_each_saved_another_way_agree_on_a_name(tmp_path):
    savings = [
        SAVINGS[name] for name in ("decomposed accents", "utf-8 with a mark", "utf-16", "code page 1252")
    ]
    files = {
        name: save(text.replace("Roof", "Tôit"))
        for (name, text), save in zip(FILES.items(), savings, strict=True)
    }
    assert results(write(tmp_path, files))[-1][1:] == ("Tôit", "waived", 1.2)
    assert "waivers.yaml is read as Windows-1252" in sidesway.check(tmp_path).data["notes"][0]


@pytest.mark.parametrize("name", ["None", "1", "1E3", "سطح"])
def test_a_story_of_any_name_is_the_same_story_in_every_file(tmp_path, name):
    files = {file: text.replace("Roof", name) for file, text in FILES.items()}
    assert (RESULTS[-1][0], name, "waived", 1.2) in results(write(tmp_path, files))


def test_letter_case_stray_spaces_and_pasted_signs_change_nothing(tmp_path):
    def retyped(name, *changes):
        text = FILES[name]
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return {name: text}

    files = retyped(
        "project.yaml",
        ("format", "FORMAT"),
        ("values", "\ufeffValues "),
        ("report_units: US", "Report Units: us"),
        ("{value", "{Value"),
        ("{file: data/sway.csv", '{File: "Data\\Sway.CSV"'),
        ("  wind_cases: Gust", "\u3000\u3000wind_cases: “Gust”"),
        ("Attic floor", "Attic  flo\u200bor"),
    )
    files |= retyped(
        "office/own.yaml",
        ("rules", "Rules"),
        ("title", "Title"),
        ("basis: criterion", "Basis: Criterion"),
        ('"Attic floor"', "“Attic floor”"),
        ("<= 2 *", "≤ 2 ×"),
    )
    files |= retyped("waivers.yaml", ("waivers", "Waivers"), ("by", "BY"), ("1.25", "1,25"))
    assert results(write(tmp_path, files)) == RESULTS


@pytest.mark.parametrize(
    ("files", "where", "words"),
    [
        (edited("project.yaml", "value: 400,", "value: 400,5,"), "project.yaml:8", "'5' stands alone"),
        ({"project.yaml": "format: 1\nvalues: {Cd: 4,5}"}, "project.yaml:2", "decimals with a point"),
        ({"project.yaml": "format: 1\nvalues: {wind_cases: A, B}"}, "project.yaml:2", "'B' stands alone"),
        ({"project.yaml": "format: 1\nvalues: {Cd:5}"}, "project.yaml:2", "space after each colon"),
        (edited("project.yaml", "name:", "Codes: []\nname:"), "project.yaml:2", "also on line 4"),
        (edited("project.yaml", "  wind_cases", "\twind_cases"), "project.yaml:9", "spaces, not tabs"),
        (edited("project.yaml", "name: ", "name:"), "project.yaml:2", "space after the colon"),
        (edited("project.yaml", "name: ", "name："), "project.yaml:2", "plain colon"),
        (edited("project.yaml", "name: ", "name = "), "project.yaml:2", "colon in place of"),
        (edited("project.yaml", "name:", "<<<<<<< HEAD\nname:"), "project.yaml:2", "merge left a conflict"),
        (edited("project.yaml", "Shed", '"C:\\Users'), "project.yaml:2", "backslash"),
        (
            {"project.yaml": shed.PROJECT.encode() + "x: y".encode("utf-16-le")},
            "project.yaml:15",
            "PowerShell",
        ),
        ({"project.yaml": "{\\rtf1 format: 1}"}, "project.yaml", "not plain text"),
        (
            {"project.yaml": shed.PROJECT.replace("Roof", "Крыша").encode("cp1251")},
            "project.yaml:12",
            "UTF-8",
        ),
        (
            {"waivers.yaml": shed.WAIVER.replace("Ana", "山田").encode("shift_jis") + b"x: \x89\xae\x8f\xe3"},
            "waivers.yaml",
            "UTF-8",
        ),
        (edited("waivers.yaml", "1.25", "1,250"), "waivers.yaml:7", "could mean 1250 or 1.250"),
        (edited("office/own.yaml", "0.25", "0,25"), "office/own.yaml:11", "decimal with a point"),
        (
            edited("office/own.yaml", "2 *", "max(0,5, 2) *"),
            "office/own.yaml:11",
            "0,5 could be one number or two",
        ),
        (edited("office/own.yaml", "2 *", "min(1,000, 2) *"), "office/own.yaml:11", "1,000 could be one"),
    ],
)
def test_what_is_ambiguous_is_named_with_its_line(tmp_path, files, where, words):
    with pytest.raises(sidesway.InputError, match=words) as refusal:
        sidesway.check(write(tmp_path, files))
    assert refusal.value.problems[0].where.startswith(where)


def test_commas_that_can_only_part_arguments_need_no_space(tmp_path):
    files = edited("office/own.yaml", "2 *", "clamp(max(0,2),1,3) * interpolate(1,(0,0),(2,2)) *")
    assert results(write(tmp_path, files)) == RESULTS


def test_a_waiver_that_misses_by_letter_case_covers_nothing_and_says_so(tmp_path):
    record = sidesway.check(write(tmp_path, edited("waivers.yaml", "story: Roof", "Story: ROOF")))
    assert record.verdict == "fail"
    assert "Did you mean story: Roof, direction: X, case: Gust?" in record.data["notes"][0]


def test_waiving_never_rewrites_comments_that_it_cannot_read(cli):
    saved = "format: 1  # Отступления\n".encode("cp1251")
    write(".", {"waivers.yaml": saved})
    ran = cli("waive", ".", RESULTS[-1][0], "--by", "Ana", "--reason", "None")
    assert (ran.status, Path("waivers.yaml").read_bytes()) == (2, saved)
    assert "UTF-8" in ran.err


def test_a_record_and_its_signers_are_read_however_they_are_saved(cli):
    write_project(0.001)
    checked(cli)
    signers = f"# Équipe\n“José Núñez” {write_key('key')} a comment\n"
    assert (
        cli("sign", "record.json", "--key", "key", "--name", "JOSÉ  NÚÑEZ", "--decision", "approved").status
        == 0
    )
    for name, save in SAVINGS.items():
        Path("signers").write_bytes(save(signers))
        assert "signing as" not in (ran := cli("verify", "record.json", "--signers", "signers")).out, name
        assert ran.status == 0, name
    record = Path("record.json").read_text(encoding="utf-8")
    for name in ("utf-8 with a mark", "utf-16"):
        Path("record.json").write_bytes(SAVINGS[name](record))
        assert cli("verify", "record.json", "--signers", "signers").status == 0, name


def saved(tmp_path, content, **options):
    (tmp_path / "model.txt").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read(tmp_path / "model.txt", **options)


def sap_sway(tmp_path, content):
    model = saved(tmp_path, content, frame_lines={"A": {"Roof": "3", "Low": "2"}})
    return by(model, "displacement", "story", "mm", direction="X")


def etabs_levels(tmp_path, content):
    model = saved(tmp_path, content)
    return by(model, "elevation", "story", "ft"), value(model, "load_factor")


def reactions(tmp_path, content):
    return by(saved(tmp_path, content), "reaction_z", "support", "kN")


@pytest.mark.parametrize("saving", ["utf-16", "code page 1252", "old line ends", "pasted from a page"])
def test_a_program_s_text_reads_the_same_however_it_is_saved(tmp_path, saving):
    save = SAVINGS[saving]
    assert sap_sway(tmp_path, save(S2K)) == approx({"Low": 4, "Roof": 11})
    assert etabs_levels(tmp_path, save(E2K.replace("Low", "Côté"))) == (
        approx({"Roof": 28.5, "Côté": 16}),
        1.4,
    )
    assert reactions(tmp_path, save(PRINTED)) == approx({"1": -5, "4": 25})


def test_a_program_s_text_may_be_retyped(tmp_path):
    loose = S2K.replace("=", " = ").replace("TABLE:  ", "table:").replace("Joint = 3   Out", "JOINT=3   Out")
    assert sap_sway(tmp_path, loose) == approx({"Low": 4, "Roof": 11})
    remarked = S2K.replace("LinStatic _\n", "LinStatic _\n$ checked\n").replace('MENTS"', 'MENTS"  $ run 2')
    assert sap_sway(tmp_path, remarked) == approx({"Low": 4, "Roof": 11})
    lower = E2K.lower().replace("  ", "\t").replace('"low"', '"1E3"')
    assert etabs_levels(tmp_path, lower) == (approx({"roof": 28.5, "1E3": 16}), 1.4)
    assert reactions(
        tmp_path, PRINTED.replace("0.000", "0,000").replace("5.000", "5,500").replace("3.0", "3,0")
    ) == approx({"1": -5.5, "4": 25.5})


def test_names_in_an_unknown_code_page_stay_apart(tmp_path):
    # The two differ only in a byte that code page 1252 leaves undefined.
    content = E2K.encode().replace(b"Roof", b"\x8d\xc5").replace(b"Low", b"\x8f\xc5")
    model = saved(tmp_path, content)
    assert sorted(by(model, "elevation", "story", "ft").values()) == approx([16, 28.5])
    assert "UTF-8" in model.notes[0]
