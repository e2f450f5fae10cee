"""Rules and quantities as text, drawn from the same trees that are evaluated."""

from collections.abc import Iterator
from itertools import groupby

from sidesway.language.library import Library, cite
from sidesway.language.models import Cell, TableSpec
from sidesway.language.notation import written
from sidesway.language.quantities import Quantity
from sidesway.language.rules import EVERY_CODE, Branch, Definition, Rule
from sidesway.language.vocabulary import Vocabulary


def clause_lines(vocabulary: Vocabulary, clauses: dict[str, str]) -> list[str]:
    """One line for each run of editions that share a clause."""
    if EVERY_CODE in clauses:
        return [clauses[EVERY_CODE]]
    lines = []
    for clause, run in groupby(vocabulary.editions, key=clauses.get):
        first, *later = run
        if clause is not None:
            span = vocabulary.code_name(first) + (f" to {later[-1]}" if later else "")
            lines.append(cite(vocabulary, first, clause).replace(vocabulary.code_name(first), span, 1))
    return lines


def quantity_lines(library: Library, quantity: Quantity) -> Iterator[str]:
    vocabulary = library.vocabulary
    kind = {"text": "text", "truth": "yes or no"}.get(quantity.type) or quantity.unit.text or "a plain number"
    yield f"{quantity.name}: {quantity.title} ({kind})"
    facts = {
        "Varies by": ", ".join(vocabulary.in_key_order(quantity.per)),
        "Choices": ", ".join(quantity.options),
        "Default": ""
        if quantity.default is None
        else f"{quantity.text(quantity.default)}. {quantity.default_reason}",
        "To supply": quantity.supply,
        "Read by": ", ".join(sorted(library.graph.readers[quantity.name])),
    }
    yield from (f"  {label}: {text}" for label, text in facts.items() if text)


def rule_lines(library: Library, rule: Rule) -> Iterator[str]:
    vocabulary, spec, checked = library.vocabulary, rule.spec, rule.verification
    definitions = [each for each in library.definitions if each.rule is rule]
    yield f"{rule.id}: {spec.title}"
    doubts = f"; unconfirmed for {', '.join(checked.unconfirmed)}" if checked.unconfirmed else ""
    facts = {
        "Clause": "; ".join(clause_lines(vocabulary, rule.clauses)),
        "Check": f"{spec.topics[0]}; {'code requirement' if rule.basis == 'code' else 'project criterion'}"
        if spec.is_check
        else "",
        "Defines": ", ".join(rule.defined_names),
        "Varies by": ", ".join(spec.per),
        "Verification": checked.status + (f" ({checked.source})" if checked.source else "") + doubts,
        "Source": rule.where,
        "Replaces the shipped rule": spec.replaces,
        "Note": spec.note.strip(),
        "Applies where": written(definitions[0].applies) if definitions[0].applies else "",
    }
    yield from (f"  {label}: {text}" for label, text in facts.items() if text)
    # A table that defines several quantities is shown once.
    for definition in [each for n, each in enumerate(definitions) if n == 0 or not each.quantity]:
        for branch in definition.branches:
            yield from (f"  {line}" for line in _branch_lines(definition, branch))
    for _, symbol, text in rule.written_inputs:
        meaning = next((each.inputs[symbol] for each in definitions if symbol in each.inputs), None)
        if meaning and not meaning.is_key:
            alias = "" if text == symbol else f"{text}, "
            yield f"    {symbol}: {alias}{vocabulary.quantities[meaning.name].title}"


def _branch_lines(definition: Definition, branch: Branch) -> Iterator[str]:
    body, indent = branch.body, "  " * (len(definition.branches) > 1)
    if indent:
        yield (f"Where {written(branch.when)}" if branch.when else "Otherwise") + (
            f" ({branch.label}):" if branch.label else ":"
        )
    if body.op == "gap":
        yield f"{indent}{'incomplete' if body.value.applies else 'not applicable'}: {body.value.reason}"
    elif body.op in ("table", "listed"):
        yield from (indent + line for line in _table_lines(body.value.spec, definition.rule.defined_names))
    elif definition.quantity:
        yield f"{indent}{definition.quantity.symbol} = {written(body)}"
    else:
        yield f"{indent}Passes if {written(body)}" + (
            "" if branch.on_failure == "fail" else f"; else {branch.on_failure}"
        )
    if branch.assume:
        yield f"{indent}Assumes: {branch.assume.strip()}"


def _table_lines(spec: TableSpec, results: list[str]) -> Iterator[str]:
    def text(cell: Cell) -> str:
        return "~" if cell is None else cell if isinstance(cell, str) else "/".join(cell)

    index = spec.by or spec.each
    head = [*index[:-1], *map(text, spec.across)] if spec.across else [*index, *results]
    rows = [head, *([text(cell) for cell in row] for row in spec.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    if spec.across:
        yield f"{results[0]}, with {index[-1]} across:"
    yield from (
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows
    )
