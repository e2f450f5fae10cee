import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import toy
from sidesway.errors import InputError
from sidesway.language.notation import written
from sidesway.language.syntax import FormulaError, parse


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').system('true')",
        "open('x')",
        "a.real",
        "a[0]",
        "(lambda: 1)()",
        "[x for x in a]",
        "f'{a}'",
        "(a := 1)",
        "a; b",
        "abs(*a)",
        "max(a, **b)",
        "a if b",
        "a # and the rest",
        "a is b",
        "a in []",
        "a % b",
        "_0",
        "None",
        "1j",
        "1e999",
        "",
        "(" * 300 + "1" + ")" * 300,
        "-" * 100 + "1",
        "1 + " * 1000 + "1",
        "a\0",
    ],
)
def test_anything_but_arithmetic_is_refused(formula):
    with pytest.raises(FormulaError):
        parse(formula)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a-(b-c)", "a - (b - c)"),
        ("(a-b)-c", "a - b - c"),
        ("a/(b*c)", "a / (b * c)"),
        ("-a**2", "-a^2"),
        ("(-a)^2", "(-a)^2"),
        ("a^b^c", "a^(b^c)"),
        ("a / 15 ft", "a / 15 ft"),
        ("(15 ft)^2", "(15 ft)^2"),
        ("400 ft^2", "400 ft^2"),
        ("a <= 0.5 in", "a <= 0.5 in"),
        ("2 in [a, b]", "2 in [a, b]"),
        ("1 if a else 2", "1 if a else 2"),
        ("a < b <= c", "a < b and b <= c"),
        ("not (a or b)", "not (a or b)"),
        ('a not in ("x^2", "1 ft")', 'a not in ["x^2", "1 ft"]'),
        ("sum(a,over=[story,case],where=b>0,empty=0)", "sum(a, over=[story, case], where=b > 0, empty=0)"),
    ],
)
def test_a_formula_prints_with_the_brackets_it_needs(formula, printed):
    assert written(parse(formula)) == printed


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "2", "0.5 ft", "3 in", "1e-3"]),
    lambda inner: (
        st.builds(
            "({}) {} ({})".format, inner, st.sampled_from(["+", "-", "*", "/", "^", "<=", "and"]), inner
        )
        | st.builds("{}({})".format, st.sampled_from(["-", "abs", "not "]), inner)
        | st.builds("({}) if ({}) else ({})".format, inner, inner, inner)
    ),
    max_leaves=8,
)


def shape(node):
    return node.op, node.value, [shape(arg) for arg in node.args]


@given(FORMULAS)
def test_the_printed_formula_is_the_one_that_was_parsed(formula):
    tree = parse(formula)
    assert shape(parse(written(tree))) == shape(tree)


@given(st.text("ab12.,()[]+-*/^<=>\"' \\_einft#\n\0é", max_size=30))
def test_any_text_either_is_refused_or_reads_back(text):
    with contextlib.suppress(FormulaError):
        assert written(parse(text))


@pytest.mark.parametrize(
    ("formula", "defines", "complaint"),
    [
        ("height + force", "{name: y, unit: ft}", "`height` is a length, but `force` is a force"),
        ("height + 15", "{name: y, unit: ft}", "`15` is a plain number"),
        ("force * height", "{name: y, unit: kip}", "is a moment, where a force belongs"),
        ("sqrt(height)", "{name: y, unit: ft}", "where a length belongs"),
        ("height^a", "{name: y, unit: ft}", "a power that is not fixed"),
        ("exp(height)", "{name: y}", "where a plain number belongs"),
        ("height if a > 1 else force", "{name: y, unit: ft}", "unit clash"),
        ("1 if a else 2", "{name: y}", "where a yes/no value belongs"),
        ("soil + 1", "{name: y}", "`soil` is text"),
        ('soil == "rok"', "{name: y, type: truth}", "Did you mean 'rock'?"),
        ('pick(a, direction="Z")', "{name: y}", "'Z' is not a possible value"),
        ('"sand"', "{name: y, options: [rock]}", "'sand' is not one of the result's options"),
        ("sum(a, over=storey)", "{name: y}", "Did you mean 'story'?"),
        ("sum(a)", "{name: y}", "over=story"),
        ("sqr(a)", "{name: y}", "Did you mean 'sqrt'?"),
        ("Height", "{name: y, unit: ft}", "Did you mean 'height'?"),
    ],
)
def test_a_formula_that_makes_no_sense_is_refused_at_load(tmp_path, formula, defines, complaint):
    with pytest.raises(InputError, match=r"toy\.yaml:2:") as refusal:
        toy.load(tmp_path, toy.rule(formula, defines))
    assert complaint in str(refusal.value)


def test_a_finer_input_needs_an_aggregate(tmp_path):
    with pytest.raises(InputError, match="varies by story, and the rule does not"):
        toy.load(tmp_path, toy.rule("height", "{name: y, unit: ft}", per="[]"))
    assert toy.load(tmp_path, toy.rule("max(height, over=story)", "{name: y, unit: ft}", per="[]")).rules
