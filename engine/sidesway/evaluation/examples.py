"""Run the worked examples that stand beside each rule."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sidesway.errors import InputError, Problem
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.findings import STATUSES, Findings
from sidesway.evaluation.lacks import reason
from sidesway.evaluation.statements import TableReader, inline_table, read_given
from sidesway.evaluation.steps import Computed, Step, quantity_of
from sidesway.evaluation.supply import Catalogue, Supply, Tier
from sidesway.language.library import Library, Rulebook
from sidesway.language.models import ExampleSpec
from sidesway.language.quantities import BadValue, Quantity
from sidesway.language.rules import EVERY_CODE, Branch, Rule
from sidesway.printing import place_text
from sidesway.units import UnitError, last_digit, parse_unit, split_quantity


@dataclass(frozen=True)
class Example:
    rule: Rule
    number: int
    editions: tuple[str, ...]

    @property
    def spec(self) -> ExampleSpec:
        return self.rule.spec.examples[self.number]

    def __str__(self) -> str:
        return f"{self.rule.id} example {self.number + 1} {' '.join(self.editions)}".strip()


@dataclass(frozen=True)
class Outcome:
    problems: list[Problem]
    branches: set[Branch]
    """The branches, of any rule, that the example went through."""


def examples_of(library: Library, rules: Iterable[Rule]) -> Iterator[Example]:
    """Yield each example once for each edition that it holds for."""
    for rule in rules:
        for number, spec in enumerate(rule.spec.examples):
            named = [spec.code] if isinstance(spec.code, str) else spec.code
            try:
                editions = [edition for span in named for edition in library.vocabulary.editions_in(span)]
            except BadValue as error:
                place = (*rule.trail, "examples", number, "code")
                raise InputError(rule.document.problem(place, error.cause, error.remedy)) from None
            own = [edition for edition in editions if edition in rule.clauses] or list(rule.clauses)
            series = [s.editions for s in library.vocabulary.standards if own[0] in s.editions]
            others = tuple(edition for edition in editions if not any(edition in each for each in series))
            for edition in own:
                yield Example(rule, number, others if edition == EVERY_CODE else (edition, *others))


def run_example(library: Library, example: Example, catalogues: Mapping[str, Catalogue]) -> Outcome:
    rule = example.rule
    # An example of a rule that an overlay replaces is still held to that rule.
    rulebook = library.under(example.editions, keeping=rule)
    try:
        evaluation = Evaluation(rulebook, _supply(rulebook, example, catalogues))
        expected = _expectations(example)
        if strangers := [name for name in expected if name not in rulebook.order]:
            raise BadValue(f"unknown name {strangers[0]!r} under `expect`")
        steps = evaluation.run(expected)
        faults = [
            f
            for step, texts in zip(steps, expected.values(), strict=True)
            for f in _compare(evaluation, step, texts, example)
        ]
        evaluation.trace(steps)
    except (InputError, BadValue, UnitError) as error:
        faults, evaluation = [str(error)], None
    branches = {
        step.definition.branches[number]
        for step in (evaluation.steps if evaluation else [])
        if isinstance(step, Computed) and step.needed is not None
        for number, taken in step.scope.branches.items()
        if (taken & step.needed).any()
    }
    place = (*rule.trail, "examples", example.number)
    return Outcome([rule.document.problem(place, f"{example}: {fault}") for fault in faults], branches)


def untried_branches(library: Library, rules: Sequence[Rule], outcomes: Iterable[Outcome]) -> list[str]:
    tried = {branch for outcome in outcomes for branch in outcome.branches}
    chosen = set(rules)
    return [
        f"{each.rule.where}: no example reaches {each.name}, case {number + 1} {branch.label}".strip()
        for each in library.definitions
        for number, branch in enumerate(each.branches)
        if each.rule in chosen and branch not in tried
    ]


def _supply(rulebook: Rulebook, example: Example, catalogues: Mapping[str, Catalogue]) -> Supply:
    vocabulary = rulebook.vocabulary
    meanings = {
        symbol: each.name
        for definition in rulebook.by_rule.get(example.rule, ())
        for symbol, each in definition.inputs.items()
        if each.name not in example.rule.defined_names
    }

    def named(text: str) -> str:
        """An example may use the rule's own symbols."""
        return re.sub(r"^\w+", lambda word: meanings.get(word[0], word[0]), text)

    tables = [
        TableReader(vocabulary, inline_table("example", "the example", [
            (number, {named(header): cell for header, cell in row.items()}) for number, row in enumerate(rows, 1)
        ])).read()
        for rows in example.spec.tables
    ]  # fmt: skip
    key = vocabulary.ordered_key
    supply = Supply(vocabulary, [label for table in tables if key in table.keys for label in table.data[key]])
    supply.catalogues |= catalogues
    for table in tables:
        supply.add_table(table, Tier.PROJECT)
    for target, text in example.spec.given.items():
        supply.give(read_given(vocabulary, named(target), text, "given", Tier.PROJECT))
    return supply


def _expectations(example: Example) -> dict[str, str | list[str]]:
    rule, expect = example.rule, example.spec.expect
    if isinstance(expect, dict):
        return {rule.id if name == "status" else name: texts for name, texts in expect.items()}
    texts = expect if isinstance(expect, list) else [expect]
    is_status = rule.spec.is_check and all(text in STATUSES for text in texts)
    if not is_status and len(rule.defined_names) != 1:
        raise BadValue("`expect` must be a status, or name each quantity")
    return {rule.id if is_status else rule.defined_names[0]: expect}


def _compare(
    evaluation: Evaluation, step: Step, expected: str | list[str], example: Example
) -> Iterator[str]:
    spec, space, rows = example.spec, evaluation.space, step.value.rows
    is_check = isinstance(step, Computed) and not step.definition.quantity
    findings = Findings(step) if isinstance(step, Computed) and is_check else None
    order = (
        np.lexsort([rows.codes[key] for key in space.vocabulary.in_key_order(rows.keys)[::-1]])
        if rows.keys
        else [0]
    )
    if findings and example.rule.spec.worst_of and len(findings.listing.rows):
        order = [row for row in order if row in findings.listing.rows]
    chosen = [int(row) for row in order if spec.at.items() <= space.place(rows, row).items()]
    texts = expected if isinstance(expected, list) else [expected] * len(chosen)
    if not chosen or len(texts) != len(chosen):
        places = "; ".join(place_text(space.place(rows, row)) for row in chosen)
        yield f"{len(texts)} results are expected, and there are {len(chosen)} ({places})"
        return
    for row, text in zip(chosen, texts, strict=True):
        gap = step.value.gap_at(row)
        if findings:
            found, agrees = str(findings.status_of(row)), findings.status_of(row) == text
            if spec.ratio is not None:
                ratio = findings.ratio_of(row)
                found = f"{found} at a ratio of {ratio}, against {spec.ratio}"
                agrees &= ratio is not None and _is_close(ratio, spec.ratio, _RATIO, spec.tolerance)
        elif gap or text in ("incomplete", "not_applicable"):
            found = "incomplete" if gap > 0 else "not_applicable" if gap else "a value"
            agrees = found == text
        else:
            quantity = quantity_of(step)
            held = space.held(step.value.lane.data[row], quantity.type)
            found = quantity.text(held)
            agrees = (
                _is_close(held, text, quantity, spec.tolerance)
                if isinstance(held, float)
                else held == quantity.read(text)
            )
        if not agrees:
            why = f" ({reason(gap, space.gaps, evaluation.rulebook)})" if gap else ""
            name = step.definition.name if isinstance(step, Computed) else quantity_of(step).name
            yield f"{name} {place_text(space.place(rows, row))} should be {text}, and is {found}{why}"


_RATIO = Quantity("ratio", "number", parse_unit(""))


def _is_close(found: float, text: str, quantity: Quantity, tolerance: str | None) -> bool:
    """A whole number or a fraction is exact, unless a tolerance is stated."""
    expected = float(Quantity(quantity.name, "number", quantity.unit).read(text))
    scale = (split_quantity(text)[1] if split_quantity(text)[1].text else quantity.unit).scale
    if tolerance is None:
        allowed = 0.5 * last_digit(text) * scale
    elif tolerance.strip().endswith("%"):
        allowed = abs(expected) * float(_RATIO.read(tolerance))
    else:
        allowed = float(Quantity("tolerance", "number", quantity.unit).read(tolerance))
    return abs(found - expected) <= allowed + 1e-9 * max(abs(expected), scale * 1e-3)
