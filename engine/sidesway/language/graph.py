"""Faults that lie between rules: two definitions of a name, cycles, and replacements of nothing."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, product

import networkx as nx

from sidesway.errors import Problem, did_you_mean
from sidesway.language.dependencies import Dependencies
from sidesway.language.library import Library, Rulebook
from sidesway.language.rules import EVERY_CODE, Rule

MAX_CHAIN = 80


def graph_problems(library: Library) -> list[Problem]:
    return [*_replacements_of_nothing(library), *_double_definitions(library), *_cycles(library)]


def _replacements_of_nothing(library: Library) -> Iterator[Problem]:
    earlier: set[str] = set()
    for rule in library.rules:
        if rule.spec.replaces and rule.id not in earlier:
            remedy = did_you_mean(rule.id, earlier, "Remove `replaces` to add it as a new rule.")
            yield rule.document.problem(rule.trail, f"there is no rule {rule.id} to replace", remedy)
        earlier.add(rule.id)


def _shared_editions(library: Library, first: Rule, second: Rule) -> str:
    """Word the editions under which both rules can be in force."""
    standards = {
        edition and library.vocabulary.standard_of(edition).editions[0]
        for edition in (next(iter(first.clauses)), next(iter(second.clauses)))
    }
    if EVERY_CODE in standards or len(standards) > 1:
        return "under the same codes"
    shared = [edition for edition in first.clauses if edition in second.clauses]
    return f"in {', '.join(shared)}" if shared else ""


def _double_definitions(library: Library) -> Iterator[Problem]:
    by_name: dict[str, list[Rule]] = defaultdict(list)
    for rule in library.rules:
        for name in (rule.id, *rule.defined_names):
            by_name[name].append(rule)
    reported = set()
    for name, rules in by_name.items():
        for first, second in combinations(rules[:50], 2):
            is_replacement = first.id == second.id and second.spec.replaces and second.from_overlay
            if (
                is_replacement
                or second in reported
                or not (shared := _shared_editions(library, first, second))
            ):
                continue
            reported.add(second)
            remedy = (
                f"To replace it, use the id {first.id} and add `replaces:` with your reason."
                if second.from_overlay
                else "Give each rule its own editions."
            )
            cause = f"{name} is defined twice {shared}: here, and by {first.id} at {first.where}"
            yield second.document.problem(second.trail, cause, remedy)


def _as_networkx(dependencies: Dependencies) -> "nx.DiGraph[str]":
    """An edge runs from each quantity to whatever reads it."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(dependencies)
    graph.add_edges_from((read, name) for name in dependencies for read in dependencies.reads[name])
    return graph


def _cycles(library: Library) -> Iterator[Problem]:
    """Most libraries have no cycle even with all editions mixed; only a knot is tried edition by edition."""
    vocabulary = library.vocabulary
    mixed = _as_networkx(library.graph)
    condensed = nx.condensation(mixed)
    longest = nx.dag_longest_path(condensed)
    chain = [name for knot in longest for name in sorted(condensed.nodes[knot]["members"])]
    if len(longest) > MAX_CHAIN:
        last = next(each.rule for each in library.definitions if each.name == chain[-1])
        yield last.document.problem(last.trail, f"rule {last.id} ends a chain of more than {MAX_CHAIN} rules")
    for knot in sorted(map(sorted, nx.strongly_connected_components(mixed))):
        if len(knot) == 1 and not mixed.has_edge(knot[0], knot[0]):
            continue
        involved = {e for each in library.definitions if each.name in knot for e in each.rule.clauses}
        choices = [
            standard.editions for standard in vocabulary.standards if involved & set(standard.editions)
        ]
        for editions in product(*choices):
            if problem := _cycle_within(library.under(editions), knot):
                yield problem
                break


def _cycle_within(rulebook: Rulebook, names: list[str]) -> Problem | None:
    try:
        edges = nx.find_cycle(_as_networkx(rulebook.graph).subgraph(names).reverse(), source=names)
    except nx.NetworkXNoCycle:
        return None
    links = [
        (rulebook.definitions[edge[0]].rule, *edge[:2]) for edge in edges if edge[0] in rulebook.definitions
    ]
    lines = [f"{rule.id} ({rule.where}) defines {name} from {needed}" for rule, name, needed in links]
    cause, remedy = (
        "these rules depend on each other in a cycle",
        "\n".join([*lines, "Remove one of these inputs."]),
    )
    if not links:
        return Problem(f"{names[0]} is looked up by itself", rulebook.vocabulary.quantities[names[0]].where)
    blamed = max((rule for rule, *_ in links), key=lambda rule: rule.from_overlay)
    return blamed.document.problem(blamed.trail, cause, remedy)
