"""Make one small mistake at a time in the shipped rules, and count those that a rule's example notices.

A mutant is the library with one of these changes:

  constant     a number 5% larger (0 becomes 1; one compared with a count grows by 1); true for false
  option       one choice left out of an `in [...]`; another of its options as a rule's result
  operator     + and -, * and /, min and max, and and or, any and all, floor and ceil, sin and cos, at_max and
               at_min, above and below (in all their forms) exchanged; ^ to *; sum and mean to max; abs, not,
               a minus sign, sign, sqrt, exp, ln, tan, atan, acos or clamp left out
  comparison   < <= > >= == != in, matches, known, usable, given or applicable negated
  table cell   a cell changed as a constant or an option is
  breakpoint   a number that a table is entered by 5% larger, but at most half way to the next
  default      an input's default changed likewise; it counts with the first rule that reads the input

It is caught if an example that held before no longer does. Only examples are run, not the tests. A mutant that
loading would refuse for its units tests no example, and is left out of the figure. One that crashes the engine, or
that cannot change any result, counts as a survivor. Not tried: < for <=, one name for another, the labels of a
table's rows, count, only, listing, pick, stack and applying themselves, messages, and the ranges of inputs.
"""

import argparse
import multiprocessing
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import PurePosixPath
from typing import Any, Literal, TypeVar
from unittest.mock import patch

from rule_mutants import KINDS, mutants_of

from sidesway.evaluation import lookup
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.examples import Example, examples_of, run_example
from sidesway.evaluation.scope import Scope
from sidesway.language.loading import load_sources, shipped_sources
from sidesway.language.rules import Rule
from sidesway.project.catalogues import CATALOGUES

MOST_EXAMPLES = 60
"""A mutant that this many examples go through unharmed is taken to survive, which can only lower the figure."""
LIBRARY = load_sources(shipped_sources())
Found = TypeVar("Found")


class UnsoundRun(Exception):
    """No figure from this run could be trusted."""


@dataclass(frozen=True)
class Run:
    """An example, run on the unchanged rules. It is held by numbers, so that it can pass between processes."""

    rule: int
    number: int
    editions: tuple[str, ...]
    reached: frozenset[int]
    """The `id` of each node, table cell and input that it evaluated, which a forked process shares."""

    def fails(self) -> bool:
        example = Example(LIBRARY.rules[self.rule], self.number, self.editions)
        return bool(run_example(LIBRARY, example, CATALOGUES).problems)


@dataclass(frozen=True)
class Result:
    folder: str
    kind: str
    text: str
    fate: Literal["caught", "survived", "unreached", "crashed", "refused"]


RUNS_REACHING: dict[int, list[Run]] = defaultdict(list)


@contextmanager
def watching() -> Iterator[tuple[set[int], set[str]]]:
    """Note what the engine evaluates, and the names that it asks for."""
    reached: set[int] = set()
    names: set[str] = set()

    def noting(owner: object, name: str, note: Callable[..., None]) -> Any:
        original = getattr(owner, name)

        def noted(*args: Any, **options: Any) -> Any:
            note(*args)
            return original(*args, **options)

        return patch.object(owner, name, noted)

    def note_node(_: Scope, node: Any, *__: object) -> None:
        reached.update(map(id, (node, *node.args) if node.op == "branch" else (node,)))

    with ExitStack() as patches:
        patches.enter_context(noting(Scope, "evaluate", note_node))
        patches.enter_context(noting(lookup, "_entry_lane", lambda entry, *_: reached.add(id(entry))))
        patches.enter_context(noting(Evaluation, "_fallback", lambda _, each, *__: reached.add(id(each))))
        patches.enter_context(noting(Evaluation, "step", lambda _, name, *__: names.add(name)))
        yield reached, names


def runs_of(number: int) -> list[Run]:
    """Run a rule's examples, each once for every different set of rules that its editions lead it through."""
    runs = []
    earlier: dict[int, list[dict[str, object]]] = defaultdict(list)
    for example in examples_of(LIBRARY, [LIBRARY.rules[number]]):
        in_force = LIBRARY.under(example.editions).definitions
        if any(all(in_force.get(name) is used[name] for name in used) for used in earlier[example.number]):
            continue
        with watching() as (reached, names):
            if problems := run_example(LIBRARY, example, CATALOGUES).problems:
                raise UnsoundRun(f"an example fails before any change: {problems[0]}")
        earlier[example.number].append({name: in_force.get(name) for name in names})
        runs.append(Run(number, example.number, example.editions, frozenset(reached)))
    return runs


def try_rule(number: int) -> list[Result]:
    rule, results = LIBRARY.rules[number], []
    last_catch: dict[Run, int] = {}

    def promise(run: Run) -> tuple[int, bool, int]:
        """The example that last caught a mutant comes first, then the rule's own, then the shortest."""
        return -last_catch.get(run, -1), run.rule != number, len(run.reached)

    for turn, mutant in enumerate(list(mutants_of(LIBRARY, rule))):
        result = partial(Result, folder_of(rule), mutant.kind, f"{rule.where}: {rule.id}: {mutant.text}")
        runs = dict.fromkeys(run for part in mutant.parts for run in RUNS_REACHING[id(part)])
        if mutant.is_refused or not runs:
            results.append(result("refused" if mutant.is_refused else "unreached"))
            continue
        try:
            with mutant.in_force():
                catcher = next(filter(Run.fails, sorted(runs, key=promise)[:MOST_EXAMPLES]), None)
        except Exception:
            results.append(result("crashed"))
            continue
        results.append(result("caught" if catcher else "survived"))
        last_catch |= {catcher: turn} if catcher else {}
    if last_catch and max(last_catch, key=last_catch.__getitem__).fails():
        raise UnsoundRun(f"a change to {rule.id} outlived its mutant, so the catches mean nothing")
    return results


def folder_of(rule: Rule) -> str:
    return PurePosixPath(rule.document.name).parent.name


def for_each(work: Callable[[int], list[Found]], rules: Sequence[int], jobs: int) -> list[Found]:
    if jobs == 1:
        return [found for number in rules for found in work(number)]
    with multiprocessing.get_context("fork").Pool(jobs) as pool:
        return [found for of_rule in pool.imap(work, rules) for found in of_rule]


def tally(label: str, results: Iterable[Result]) -> None:
    if fates := [result.fate for result in results]:
        caught = fates.count("caught")
        print(f"{label:16}{caught:6} of {len(fates):5} caught ({caught / len(fates):.1%})")


def report(results: Sequence[Result]) -> None:
    counted = [result for result in results if result.fate != "refused"]
    for result in counted:
        if result.fate != "caught":
            print(f"{result.text} [{result.kind}, {result.fate}]")
    print()
    for kind in KINDS:
        tally(kind, (result for result in counted if result.kind == kind))
    print()
    for folder in sorted({result.folder for result in counted}):
        tally(folder, (result for result in counted if result.folder == folder))
    tally("all", counted)
    print(f"{len(results) - len(counted)} more would be refused on loading, and are not counted.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument(
        "only", nargs="*", help="only the rules, and examples, whose id or file holds one of these"
    )
    parser.add_argument("--jobs", type=int, default=1, help="processes to use (more than one needs fork)")
    options = parser.parse_args()
    chosen = [
        number
        for number, rule in enumerate(LIBRARY.rules)
        if any(text in rule.id or text in rule.document.name for text in options.only or [""])
    ]
    if not chosen or options.jobs < 1:
        parser.error("--jobs must be at least 1" if chosen else "no rule's id or file holds that text")
    try:
        for run in for_each(runs_of, chosen, options.jobs):
            for part in run.reached:
                RUNS_REACHING[part].append(run)
        report(for_each(try_rule, chosen, options.jobs))
    except UnsoundRun as error:
        parser.exit(1, f"{error}\n")


if __name__ == "__main__":
    main()
