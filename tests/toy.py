"""A made-up standard, so that the engine is tested apart from any real provision."""

import textwrap

from sidesway.evaluation.audit import Audit
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.lacks import reason
from sidesway.evaluation.statements import TableReader, headed_table, read_given
from sidesway.evaluation.steps import quantity_of
from sidesway.evaluation.supply import Supply, Tier
from sidesway.language.loading import RuleSource, load_sources

BASE = """\
format: 1
standards: [{name: TOY, editions: [1-01, 1-02, 1-03]}]
keys:
  - {name: frame, title: frame}
  - {name: story, title: story, ordered: yes}
  - {name: direction, title: direction, labels: [X, Y]}
  - {name: case, title: case}
  - {name: step, title: step, within: case}
topics: [{id: main, title: Main}, {id: other, title: Other}]
inputs:
  - {name: a, title: a number, per: [frame, story, direction, case]}
  - {name: b, title: another number, per: [frame, story, direction, case]}
  - {name: c, title: a third number, per: [frame, story, direction, case]}
  - {name: force, title: a force, unit: kip, per: [frame, story, direction, case], result: yes}
  - {name: height, title: a height, unit: ft, per: [story], above: 0, usual: [6 ft, 100 ft]}
  - {name: roof, title: a height, unit: ft}
  - {name: soil, title: a choice, options: [rock, clay], per: [story]}
  - {name: axis, title: an axis, options: [X, Y], per: [frame]}
  - {name: factor, title: a factor, per: [story], default: {value: 2, reason: it is the safe one}}
"""
ALL_KEYS = "[frame, story, direction, case]"


def load(folder, rules, overlay=None):
    (folder / "base.yaml").write_text(BASE, encoding="utf-8")
    (folder / "toy.yaml").write_text(textwrap.dedent(rules), encoding="utf-8")
    sources = [RuleSource(folder / name, name, is_overlay=False) for name in ("base.yaml", "toy.yaml")]
    if overlay:
        (folder / "own.yaml").write_text(textwrap.dedent(overlay), encoding="utf-8")
        sources.append(RuleSource(folder / "own.yaml", "own.yaml"))
    return load_sources(sources)


def rule(formula, defines="{name: y}", per=ALL_KEYS, extra=""):
    """A rule that may read every toy input."""
    inputs = "[a, b, c, force, height, roof, soil, axis, factor, story, direction, case]"
    return (
        f"- {{id: toy.y, title: Y, clause: Toy, defines: {defines}, per: {per}, inputs: {inputs}, {extra}\n"
        f"   formula: '{formula}'}}\n"
    )


def evaluation(library, given=None, tables=(), stories=(), edition="1-02"):
    """Each table is lines of comma-separated cells under a header."""
    supply = Supply(library.vocabulary, stories)
    for number, text in enumerate(tables):
        head, *rows = (line.split(",") for line in text.split())
        table = headed_table("table", f"table{number}.csv", 1, head, list(enumerate(rows, 2)))
        supply.add_table(TableReader(library.vocabulary, table).read(), Tier.PROJECT)
    for target, value in (given or {}).items():
        supply.give(read_given(library.vocabulary, target, str(value), "the test", Tier.COMMAND))
    return Evaluation(library.under([edition]), supply)


def results(run, name="y"):
    """Return each row's value by its labels; a gap reads `missing: ...` or `n/a: ...`."""
    (step,) = run.run([name])
    quantity, found = quantity_of(step), {}
    for row in range(step.value.rows.size):
        place = " ".join(run.space.place(step.value.rows, row).values())
        if gap := step.value.gap_at(row):
            found[place] = f"{'missing' if gap > 0 else 'n/a'}: {reason(gap, run.space.gaps, run.rulebook)}"
        else:
            found[place] = quantity.shown(run.space.held(step.value.datum(row), quantity.type))
    return found


def audit(library, scope=("main",), **supplied):
    return Audit(evaluation(library, **supplied), scope, "US")
