"""Properties of the parsers, on generated input. The seed is fixed in conftest.py."""

import contextlib
import math
import operator

from hypothesis import example, given
from hypothesis import strategies as st

from hardening.shed import FILES
from sidesway.documents import read_document
from sidesway.errors import InputError
from sidesway.language.models import RuleFileSpec
from sidesway.language.notation import written
from sidesway.language.syntax import FormulaError, parse
from sidesway.project.models import ProjectSpec
from sidesway.readers import model_text
from sidesway.readers.containers import e2k, printed, s2k
from sidesway.review.waiver_file import WaiverFileSpec
from sidesway.sections.catalogue import PROPERTIES, section_property
from sidesway.sections.rolled import rows
from sidesway.units import UnitError, parse_quantity, parse_unit, split_quantity
from sidesway.yaml_text import written as as_yaml


def soup(*words, most=12):
    return st.lists(st.sampled_from(words) | st.sampled_from(words) | st.characters(), max_size=most).map(
        "".join
    )


def shape(node):
    inner = [shape(child) for child in (*node.args, node.where, node.empty) if child]
    return node.op, node.value, node.unit and node.unit.dimension, node.over, inner


@given(
    soup(
        *(
            "a",
            "e",
            "ft",
            "2",
            "0",
            "1e9",
            ".5",
            " in",
            " ft",
            " kip-ft",
            " ft^2",
            "pi",
            "true",
            '"x y"',
            "'\"'",
            '"\\n"',
        ),
        *("+", "-", "*", "/", "^", " <= ", "==", " and ", "not ", " if a else ", " in [a]", "≤", "²", "“b”"),
        *("(", ")", ",", " ", "max(a,", "abs(", "sum(a, over=story)", "pick(a, direction=", "(1, 2)"),
        most=8,
    )
)
@example("a == '12\" slab'")
def test_a_formula_is_refused_or_prints_as_what_it_means(text):
    try:
        tree = parse(text)
    except FormulaError:
        return
    assert shape(parse(written(tree))) == shape(tree)


def test_a_backslash_in_a_name_is_only_a_backslash():
    assert parse('case == "E\\1\\"').args[1].value == "E\\1\\"


OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}


def worth(node):
    if node.op == "number":
        return node.value
    return -worth(node.args[0]) if node.op == "neg" else OPERATIONS[node.op](*map(worth, node.args))


@given(
    st.recursive(
        st.sampled_from(["2.", "3.0", ".5", "7e-1"]),
        lambda inner: (
            st.builds("{}{}{}".format, inner, st.sampled_from([*"+-*/^", " - ", "**"]), inner)
            | st.builds("({})".format, inner)
            | st.builds("-{}".format, inner)
        ),
        max_leaves=5,
    )
)
def test_arithmetic_binds_as_python_s_does(text):
    with contextlib.suppress(ZeroDivisionError, OverflowError):
        expected = eval(text.replace("^", "**"))
        assert worth(parse(text)) == worth(parse(written(parse(text)))) == expected


@given(
    soup(
        *"0159.,'\"/-+ e%^", "000", "1e308", "ft", "in", "kip", "mm", "s", "²", "½", "−", "٣", "m^9", "/mm^9"
    )
)
def test_a_quantity_is_refused_or_is_finite(text):
    with contextlib.suppress(UnitError):
        assert math.isfinite(parse_quantity(text, split_quantity(text)[1]))


@given(
    st.integers(0, 300),
    st.integers(0, 11),
    st.integers(1, 15),
    st.sampled_from(["{}'-{} {}/16\"", "{}’ {}-{}/16”", "{} ft {} {}/16 in"]),
)
def test_feet_and_inches(feet, inches, sixteenths, form):
    assert (
        parse_quantity(form.format(feet, inches, sixteenths), parse_unit("ft"))
        == 12 * feet + inches + sixteenths / 16
    )


@given(
    soup(
        "W",
        "HSS",
        "2L",
        "L",
        "Pipe",
        "I ",
        "BOX ",
        "TEE ",
        "ANGLE ",
        "CHANNEL ",
        "ROD ",
        "BAR ",
        *"xX0159./-_ ,;",
        "14",
        "24x12x",
        "0.5x1",
        "1/2",
        " in",
        " mm",
        "STD",
        "LLBB",
        "; Ag=",
        "; Ix=",
        "; fillet=",
        "1e-300",
        "0000000001",
        "½",
        most=9,
    )
)
def test_a_section_s_name_is_refused_or_gives_finite_sizes(name):
    area = section_property(name, "Ag")
    assert area.fault or area.value > 0
    for prop in PROPERTIES:
        value = section_property(name, prop).value
        assert not isinstance(value, float) or math.isfinite(value)


@given(
    st.sampled_from(
        [
            ("I", 4),
            ("I", 6),
            ("BOX", 3),
            ("BOX", 4),
            ("TEE", 4),
            ("CHANNEL", 4),
            ("ANGLE", 3),
            ("ANGLE", 4),
            ("PIPE", 2),
            ("BAR", 2),
            ("ROD", 1),
        ]
    ),
    st.lists(
        st.sampled_from(["0", ".000000001", "1/16", ".5", "1", "2", "4", "12", "24", "999999999"]),
        min_size=6,
        max_size=6,
    ),
    st.sampled_from(
        ["", "; fillet=9", "; Ag=1e-300", "; Sx=5e-324", "; Iy=1e-300; Cw=1e-300", "; J=1; Ix=1"]
    ),
)
@example(("I", 4), ["24", "12", ".5", "1"], "; Sx=5e-324")
def test_plate_sizes_are_refused_or_give_an_area_that_fits_their_outline(form, sizes, stated):
    name = f"{form[0]} {'x'.join(sizes[: form[1]])} in{stated}"
    area = section_property(name, "Ag")
    assert area.fault or 0 < area.value <= 1.25 * max(split_quantity(size)[0] for size in sizes) ** 2
    for prop in PROPERTIES:
        value = section_property(name, prop).value
        assert not isinstance(value, float) or math.isfinite(value)


@given(
    st.sampled_from(sorted(rows())),
    st.sampled_from(["x", " X ", "×", "*"]),
    st.sampled_from([str.lower, str.upper]),
)
def test_any_spelling_of_a_shape_finds_that_shape(name, times, case):
    size, mark, strength = name.partition("XS") if name.startswith("Pipe") else (name, "", "")
    spelt = case(f" {size if mark else size.replace('X', times)}{mark}{strength} ")
    assert section_property(spelt, "shape_name").value == name


NAMES = st.text("aB1 ,.=_$-é屋", max_size=6)
FIELDS = st.dictionaries(st.sampled_from(["Joint", "U1", "Notes", "Case"]), NAMES, min_size=1)


@given(st.lists(FIELDS, min_size=1, max_size=4), st.sampled_from(["   ", " ", "\t", " _\n        "]))
def test_s2k_records_read_back(records, gap):
    def pair(key, cell):
        return f'{key}="{cell}"' if set(cell) & set(" =") else f"{key}={cell}"

    lines = [gap.join(pair(*each) for each in record.items()) for record in records]
    (titled,) = s2k.tables_of("\n   ".join(['TABLE:  "T"', *lines, "\nEND TABLE DATA"]), "model.s2k")
    table = titled.read()
    found = [
        dict(zip(table.headers, cells, strict=True)) for cells in zip(*table.load(()).columns, strict=True)
    ]
    assert found == [dict.fromkeys(table.headers, "") | record for record in records]


@given(
    NAMES,
    st.dictionaries(st.sampled_from(["TYPE", "SF", "LOADCASE"]), NAMES),
    st.sampled_from([" ", "  ", "\t"]),
)
def test_e2k_records_read_back(name, options, gap):
    words = ["COMBO", f'"{name}"', *(word for key, cell in options.items() for word in (key, f'"{cell}"'))]
    (record,) = e2k.records_of(f"$ LOAD COMBINATIONS\n  {gap.join(words)}\n")
    assert (record.section, record.name, record.options) == ("LOAD COMBINATIONS", name, options)


@given(
    soup(
        *(
            "\nSTORY ",
            "\nPOINT ",
            "\nLINE ",
            "\nLINEASSIGN ",
            "\nCOMBO ",
            "\nLOADCASE ",
            "\nSEISMIC ",
            "\nUNITS ",
            "\nRSCASE ",
        ),
        *(
            '"A" ',
            '"B" ',
            '"',
            "HEIGHT ",
            "ELEV ",
            "BRACE ",
            "SF ",
            "TYPE ",
            "0 ",
            "1 ",
            "1e308 ",
            "² ",
            "\n$ ",
        ),
        most=40,
    )
)
def test_e2k_text_gives_tables_whose_rows_are_its_lines(text):
    for table in model_text.tables_of(f"{text}\nEND\n", "model.e2k"):
        assert all(text.split("\n")[row - 1].strip() for row in table.load(()).rows)


CELLS = st.tuples(
    st.integers(1, 999).map(str),
    st.sampled_from(["DEAD", "Wind X", "風"]),
    st.floats(-9999, 9999).map("{:.3E}".format),
)


@given(st.lists(CELLS, min_size=2, max_size=5), st.integers(12, 16), st.integers(0, 60))
def test_a_printed_table_reads_back_and_a_cut_leaves_whole_rows_or_is_refused(body, width, lost):
    lines = [
        "".join(cell.rjust(width) for cell in row)
        for row in [("Joint", "OutputCase", "F3"), ("", "", "KN"), (), *body]
    ]
    text = "\n".join(["Table:  Joint Reactions", "", *lines, ""])
    try:
        grid = printed.sheet_of(text[: len(text) - lost], "results.txt").read().grid
    except InputError:
        assert lost
        return
    found = [tuple(row) for row in grid[5:].tolist() if any(row)]
    assert found == (body[: len(found)] if lost else body)


@given(
    soup(
        "Table:  T",
        ", Part 1 of 2",
        ", Part 2 of 2",
        ", Part 0 of 1",
        "\n",
        "\n",
        "  a  b",
        "  1  2",
        " KN",
        "\t",
        "\f",
        "Page 1",
        most=25,
    )
)
def test_printed_text_is_refused_or_keeps_its_line_numbers(text):
    with contextlib.suppress(InputError):
        assert len(printed.sheet_of(text, "results.txt").read().grid) == text.count("\n") + 1


@given(
    st.text(st.characters(codec="utf-8") | st.sampled_from("a1 ,:#\"'\\“”\u0301\u00a0\u200b\x85"), max_size=8)
)
def test_any_text_written_as_yaml_reads_back(text):
    assert read_document(f"a: {as_yaml(text)}\nb: [{as_yaml(text)}]".encode(), "a.yaml").content == {
        "a": text,
        "b": [text],
    }


MODELS = {"project.yaml": ProjectSpec, "office/own.yaml": RuleFileSpec, "waivers.yaml": WaiverFileSpec}


@given(
    st.sampled_from(sorted(MODELS)),
    st.lists(
        st.tuples(
            st.floats(0, 1), st.integers(0, 9), soup(*"{}[],:-#&*!?|>\"' \n\t", "Rule", "&a ", "*a", most=3)
        ),
        max_size=3,
    ),
)
def test_a_mangled_file_is_read_or_refused_at_one_of_its_lines(name, edits):
    text = FILES[name]
    for share, length, new in edits:
        at = int(share * len(text))
        text = text[:at] + new + text[at + length :]
    try:
        document = read_document(text.encode(errors="replace"), name)
        document.require_format(document.content, 1)
        document.validated(MODELS[name], document.content)
    except InputError as error:
        for problem in error.problems:
            assert 1 <= int(problem.where.split(":")[1]) <= len(text.splitlines()) + 2
