"""The commands that look at the rules themselves."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from sidesway.cli.options import Codes, Overlays
from sidesway.cli.output import say
from sidesway.printing import count_text

if TYPE_CHECKING:
    from sidesway.language.library import Library
    from sidesway.language.rules import Rule

app = typer.Typer(help="List, show, draw, lint and test the rules.", no_args_is_help=True)

OwnRules = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[DIR]...", help="Your own rules; by default, the shipped ones."),
]


class GraphFormat(StrEnum):
    TEXT = "text"
    DOT = "dot"


def _library(overlays: list[Path] | None) -> "Library":
    from sidesway.language.loading import load_library
    from sidesway.project.request import overlay_sources

    return load_library(overlay_sources(overlays or []))


def _under_review(folders: list[Path]) -> tuple["Library", list["Rule"]]:
    """Return the user's own rules if any are named; else the shipped ones, read afresh with their examples."""
    from sidesway.language.loading import load_sources, shipped_sources

    library = _library(folders) if folders else load_sources(shipped_sources(), check_all_schemas=True)
    return library, [rule for rule in library.rules if rule.from_overlay or not folders]


def _in_force(library: "Library", codes: list[str] | None) -> list["Rule"]:
    from sidesway.project.assembly import select_codes

    if not codes:
        return list(library.rules)
    rulebook = library.under(select_codes(library.vocabulary, "--code", codes))
    return list(dict.fromkeys(definition.rule for definition in rulebook.definitions.values()))


def _columns(rows: list[tuple[str, ...]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows
    ]


@app.command("list")
def list_rules(
    codes: Codes = None,
    rules: Overlays = None,
    inputs: Annotated[
        bool, typer.Option("--inputs", help="List the quantities that can be given instead.")
    ] = False,
) -> None:
    """List the rules, or with --code those in force."""
    from sidesway.language.describing import clause_lines

    library = _library(rules)
    if inputs:
        quantities = sorted(
            library.vocabulary.quantities.values(), key=lambda each: (not each.is_input, each.name.lower())
        )
        say(
            *_columns(
                [(q.name, "input" if q.is_input else "computed", q.unit.text, q.title) for q in quantities]
            )
        )
        return
    editions = library.vocabulary.select(codes or [])
    rows: list[tuple[str, ...]] = []
    for rule in _in_force(library, codes):
        clauses = {
            edition: clause for edition, clause in rule.clauses.items() if edition in editions
        } or rule.clauses
        kind = f"checks {rule.spec.topics[0]}" if rule.spec.is_check else "quantity"
        cited = "; ".join(clause_lines(library.vocabulary, clauses))
        rows.append((rule.id, kind, rule.verification.status, f"{rule.spec.title} ({cited})"))
    say(*_columns(rows))


@app.command()
def show(
    subject: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id or a quantity's name.")],
    codes: Codes = None,
    rules: Overlays = None,
) -> None:
    """Show a rule's clauses, formula, inputs and verification."""
    from sidesway.explaining import names_for
    from sidesway.language.describing import quantity_lines, rule_lines

    library = _library(rules)
    names_for(library, subject)
    quantity = library.vocabulary.quantities.get(subject)
    blocks = [quantity_lines(library, quantity)] if quantity else []
    blocks += [
        rule_lines(library, rule)
        for rule in _in_force(library, codes)
        if subject in (rule.id, *rule.defined_names)
    ]
    say("\n\n".join("\n".join(block) for block in blocks) or f"{subject} is not in force under these codes.")


@app.command()
def graph(
    subject: Annotated[
        str | None, typer.Argument(metavar="[RULE]", help="Only what this depends on.")
    ] = None,
    codes: Codes = None,
    rules: Overlays = None,
    form: Annotated[GraphFormat, typer.Option("--format", help="dot is for Graphviz.")] = GraphFormat.TEXT,
) -> None:
    """Show what each rule reads, in order of evaluation. By default, under the newest editions."""
    from sidesway.explaining import names_for
    from sidesway.project.assembly import select_codes

    library = _library(rules)
    newest = [standard.editions[-1] for standard in library.vocabulary.standards]
    rulebook = library.under(select_codes(library.vocabulary, "--code", newest, codes or []))
    wanted = rulebook.graph.upstream(names_for(library, subject) if subject else rulebook.definitions)
    reads = {name: list(rulebook.graph.reads[name]) for name in rulebook.order if name in wanted}
    if form == GraphFormat.DOT:
        edges = [f'  "{source}" -> "{name}";' for name, sources in reads.items() for source in sources]
        say("digraph rules {", "  rankdir=LR;", *edges, "}")
    else:
        say(
            *(
                f"{name} <- {', '.join(sources)}"
                for name, sources in reads.items()
                if name in rulebook.definitions
            )
        )


@app.command()
def lint(folders: OwnRules = None, rules: Overlays = None) -> None:
    """Find faults in rules. Exits 2 if they do not load, 1 if they load but are weak."""
    from sidesway.language.lint import lint

    library, chosen = _under_review([*(folders or []), *(rules or [])])
    problems = lint(library, chosen)
    say(*map(str, problems), f"{count_text(len(chosen), 'rule')}, {count_text(len(problems), 'finding')}.")
    raise typer.Exit(1 if problems else 0)


@app.command()
def test(
    folders: OwnRules = None,
    rules: Overlays = None,
    only: Annotated[
        str, typer.Option(metavar="TEXT", help="Only rules whose id or file has this in it.")
    ] = "",
) -> None:
    """Run the rules' examples under each edition. Exits 1 if one fails."""
    from sidesway.evaluation.examples import examples_of, run_example, untried_branches
    from sidesway.project.catalogues import CATALOGUES

    library, chosen = _under_review([*(folders or []), *(rules or [])])
    chosen = [rule for rule in chosen if only in rule.id or only in rule.document.name]
    outcomes = [run_example(library, example, CATALOGUES) for example in examples_of(library, chosen)]
    failed = [outcome for outcome in outcomes if outcome.problems]
    say(*(str(problem) for outcome in failed for problem in outcome.problems))
    say(
        *untried_branches(library, chosen, outcomes),
        f"{len(outcomes) - len(failed)} passed, {len(failed)} failed",
    )
    raise typer.Exit(1 if failed else 0)
