"""All loaded rules, and those of them that hold under a choice of editions."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from sidesway.language.dependencies import Dependencies
from sidesway.language.rules import EVERY_CODE, Definition, Rule
from sidesway.language.vocabulary import Vocabulary


@dataclass(frozen=True)
class RuleFile:
    name: str
    sha256: str
    is_overlay: bool


@dataclass(frozen=True, eq=False)
class Library:
    vocabulary: Vocabulary
    rules: tuple[Rule, ...]
    definitions: tuple[Definition, ...]
    files: tuple[RuleFile, ...]

    @cached_property
    def graph(self) -> Dependencies:
        """The dependencies of all editions together."""
        return Dependencies(self.vocabulary, self.definitions)

    @cached_property
    def editions_defining(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for definition in self.definitions:
            found.setdefault(definition.name, []).extend(definition.rule.clauses)
        return found

    def under(self, editions: Iterable[str], keeping: Rule | None = None) -> "Rulebook":
        """`keeping` stays in force even if an overlay replaces it."""
        chosen = frozenset(editions)
        if chosen not in self._rulebooks:
            self._rulebooks[chosen] = self._select(chosen, None)
        rulebook = self._rulebooks[chosen]
        is_kept = not keeping or keeping in rulebook.by_rule
        return rulebook if is_kept else self._select(chosen, keeping)

    @cached_property
    def _rulebooks(self) -> dict[frozenset[str], "Rulebook"]:
        return {}

    def _select(self, chosen: frozenset[str], keeping: Rule | None) -> "Rulebook":
        # A later rule of the same id can only be a replacement: loading refuses any other.
        rules = {rule.id: rule for rule in self.rules if rule.clauses.keys() & (chosen | {EVERY_CODE})}
        rules |= {keeping.id: keeping} if keeping else {}
        definitions = {each.name: each for each in self.definitions if rules.get(each.rule.id) is each.rule}
        return Rulebook(self, chosen, definitions)


@dataclass(frozen=True, eq=False)
class Rulebook:
    """The rules in force: at most one edition of each standard, and one definition of each name."""

    library: Library
    editions: frozenset[str]
    definitions: dict[str, Definition]

    @property
    def vocabulary(self) -> Vocabulary:
        return self.library.vocabulary

    @cached_property
    def graph(self) -> Dependencies:
        return Dependencies(self.vocabulary, self.definitions.values())

    @cached_property
    def by_rule(self) -> dict[Rule, list[Definition]]:
        """What each rule in force defines."""
        found: dict[Rule, list[Definition]] = {}
        for definition in self.definitions.values():
            found.setdefault(definition.rule, []).append(definition)
        return found

    @cached_property
    def order(self) -> dict[str, int]:
        """Each name's place in the evaluation: after all it reads, and otherwise as the files have it."""
        return {name: number for number, name in enumerate(self.graph.in_order())}

    def results(self, topic: str) -> list[Definition]:
        """Return a topic's checks and reported quantities, in order of evaluation."""
        return self._results.get(topic, [])

    def results_of(self, topics: Iterable[str]) -> list[Definition]:
        """Return the results of these topics, each once."""
        return list(dict.fromkeys(each for topic in topics for each in self.results(topic)))

    @cached_property
    def _results(self) -> dict[str, list[Definition]]:
        found: dict[str, list[Definition]] = {}
        for each in sorted(self.definitions.values(), key=lambda each: self.order[each.name]):
            for topic in filter(each.is_result_of, each.rule.spec.topics):
                found.setdefault(topic, []).append(each)
        return found

    def edition_of(self, rule: Rule) -> str:
        return next((edition for edition in rule.clauses if edition in self.editions), EVERY_CODE)

    def cite(self, rule: Rule, branch_clauses: dict[str, str] | None = None) -> str:
        """Return the clause as the selected edition numbers it, such as `ASCE 7-16 §1.2`."""
        edition, own = self.edition_of(rule), branch_clauses or {}
        return cite(
            self.vocabulary, edition, own.get(edition) or own.get(EVERY_CODE) or rule.clauses[edition]
        )


def cite(vocabulary: Vocabulary, edition: str, clause: str) -> str:
    if edition == EVERY_CODE:
        return clause
    return f"{vocabulary.code_name(edition)} {'§' if clause[:1].isdigit() else ''}{clause}"
