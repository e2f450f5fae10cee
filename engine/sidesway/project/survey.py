"""What an export allows: the topics that have results, and what each other topic still needs."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from sidesway.evaluation.audit import Audit
from sidesway.evaluation.evaluator import Evaluation
from sidesway.evaluation.supply import Given, Supply, Tier
from sidesway.evaluation.topics import how_to_get_results, topics_with_results
from sidesway.facts import FactTable
from sidesway.language.library import Library
from sidesway.language.loading import load_library
from sidesway.language.quantities import BadValue, Quantity
from sidesway.language.vocabulary import Vocabulary
from sidesway.printing import list_text, place_text
from sidesway.project.catalogues import CATALOGUES
from sidesway.readers.inventory import Inventory, table_for
from sidesway.record import Check

_INSTEAD = re.compile(r"Or give (.+) directly")
# A short name such as `h` is also a word or a symbol, so it counts only where a message asks for it.
_ASKED_FOR = re.compile(r"\b(\w+_\w+|(?<=[Gg]ive )\w+)\b(?! =)")
_BY_HAND = "Give its inputs in a project file, and name it under `scope`."
_BUILDING_WIDE = frozenset({"direction", "part"})


@dataclass(frozen=True)
class TopicSurvey:
    """A topic that has results, or is `within_reach` of a few typed values, may lack `values` and `tables`.

    `choices` are values that are not required, and would change a failure or a notice. `directions` holds
    the values to give for each direction. Other topics say `how` to get results; one that `may_follow`
    comes into scope with some answers, and then needs these `codes` too.
    """

    id: str
    has_results: bool
    within_reach: bool = False
    values: tuple[Quantity, ...] = ()
    choices: tuple[Quantity, ...] = ()
    directions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    tables: tuple[str, ...] = ()
    instead: Mapping[str, str] = field(default_factory=dict)
    faults: tuple[str, ...] = ()
    how: str = ""
    may_follow: bool = False
    codes: tuple[str, ...] = ()

    @property
    def is_possible(self) -> bool:
        return self.has_results or self.within_reach

    def settings(self, quantity: Quantity) -> list[str]:
        return [f"{quantity.name}[{own}]" for own in self.directions.get(quantity.name, ())] or [
            quantity.name
        ]


def known_codes(vocabulary: Vocabulary, named: Iterable[str]) -> list[str]:
    """Return those of an export's codes that Sidesway has rules for, one of each standard."""
    editions: list[str] = []
    for code in named:
        with suppress(BadValue):
            editions = vocabulary.select([code], editions)
    return [vocabulary.code_name(edition) for edition in editions]


def _evaluation(library: Library, inventory: Inventory, tables: Sequence[FactTable]) -> Evaluation:
    """Where the export names no edition of a standard, the latest shows what would be needed."""
    vocabulary = library.vocabulary
    latest = [standard.editions[-1] for standard in vocabulary.standards]
    supply = Supply(vocabulary, inventory.model.stories)
    supply.catalogues |= CATALOGUES
    for table in tables:
        supply.add_table(table, Tier.EXPORT)
    editions = vocabulary.select(latest, known_codes(vocabulary, inventory.model.codes))
    return Evaluation(library.under(editions), supply)


def _with_likely_roles(inventory: Inventory) -> list[FactTable]:
    """Stand in for the roles that the user has yet to give, to learn which values will then be needed."""
    kinds = {case.kind for case in inventory.cases}
    likely = {
        case.name: role
        for case in inventory.cases
        if case.kind == "unassigned"
        and (role := "strength" if case.analysis == "combination" else "seismic") not in kinds
    }
    roles = {case.name: likely.get(case.name, case.kind) for case in inventory.cases}
    return [
        replace(
            table,
            data=table.data.assign(case_kind=table.data["case"].map(roles)),
        )
        if "case_kind" in table.facts
        else table
        for table in inventory.model.tables
    ]


def _open_checks(evaluation: Evaluation, topics: Sequence[str]) -> list[Check]:
    checks = Audit(evaluation, topics, "US").checks if topics else []
    return [check for check in checks if check["status"] not in ("pass", "not_applicable")]


def _lacking(checks: Iterable[Check]) -> list[str]:
    return list(
        dict.fromkeys(lack["name"] for check in checks for lack in check["missing"] if "name" in lack)
    )


def _stand_in(quantity: Quantity) -> Given | None:
    """Any plausible answer shows what would be asked next. No result that rests on one is shown."""
    low, high = quantity.usual
    value = (
        quantity.options[0]
        if quantity.options
        else math.sqrt(low * high)
        if 0 < low < high < math.inf
        else None
    )
    if value is None or quantity.is_result or not quantity.per <= _BUILDING_WIDE | {"story"}:
        return None
    return Given(quantity.name, value, "a stand-in", Tier.SUPPOSED)


def _look_ahead(
    evaluation: Evaluation, checks: Sequence[Check], held: frozenset[str]
) -> tuple[list[str], list[Check]]:
    """Return the topics with results once the lacking values are given, and the checks that are then open.

    One answer can raise another question, as the plan does that of the damping.
    """
    quantities = evaluation.rulebook.vocabulary.quantities
    answered = set(held)
    topics = topics_with_results(evaluation)
    found: list[Check] = []
    while stand_ins := [
        given
        for name in _lacking(checks)
        if name in quantities and name not in answered and (given := _stand_in(quantities[name]))
    ]:
        answered |= {given.name for given in stand_ins}
        waiting = [check["topic"] for check in checks if answered.intersection(_lacking([check])) - held]
        evaluation = Evaluation(evaluation.rulebook, evaluation.supply.with_more(stand_ins))
        before, topics = topics, topics_with_results(evaluation)
        checks = _open_checks(evaluation, [t for t in topics if t in waiting or t not in before])
        found += checks
    return topics, found


def _directions(evaluation: Evaluation, inventory: Inventory, quantity: Quantity) -> tuple[str, ...]:
    """Return the directions to ask for apart: those the export leaves out, or all if what follows differs."""
    if "direction" not in quantity.per:
        return ()
    every = tuple(evaluation.rulebook.vocabulary.keys["direction"].labels)
    stated = [
        (fact, table.data.dropna(subset=fact))
        for table in inventory.model.tables
        if table.keys == ("direction",)
        for fact in table.facts
    ]
    if own := {label for fact, data in stated if fact == quantity.name for label in data["direction"]}:
        return tuple(label for label in every if label not in own)
    graph = evaluation.rulebook.graph
    differs = any(
        data[fact].nunique() > 1 and quantity.name in graph.reads.get(fact, ()) for fact, data in stated
    )
    return every if differs else ()


def _needs(
    topic: TopicSurvey,
    evaluation: Evaluation,
    inventory: Inventory,
    now: Sequence[Check],
    later: Sequence[Check],
    opening: Sequence[Quantity] = (),
) -> TopicSurvey:
    """`now` are the topic's open checks on the export alone, and `later` those under stand-ins."""
    quantities = evaluation.rulebook.vocabulary.quantities
    checks = [*now, *later]

    def asked_for(messages: Iterable[str]) -> list[Quantity]:
        names = dict.fromkeys(name for message in messages for name in _ASKED_FOR.findall(message))
        return [quantities[name] for name in names if name in quantities and name not in inventory.facts]

    lacks = [(check, lack) for check in checks for lack in check["missing"]]
    lacking = [quantities[name] for name in _lacking(checks) if name in quantities]
    # What varies from story to story or member to member is easier exported than typed.
    exported = [q for q in lacking if table_for(q.name) and not q.per <= _BUILDING_WIDE]
    in_part = {q.name for q in exported if q.name in inventory.facts}
    present = {table.name for table in inventory.tables}
    tables = {q.name: table_for(q.name) for q in exported if table_for(q.name) not in present}
    named = asked_for(lack["cause"] for _, lack in lacks if "name" not in lack)
    # A message may offer a table by story or a single answer. The single answer is the one to ask for.
    named = [q for q in named if "story" not in q.per] or named
    values = {
        q.name: q
        for q in (*opening, *lacking, *(q for q in named if q.is_input and not q.is_result))
        if q.name not in tables and q.name not in in_part
    }
    advised = asked_for(check["message"] for check in checks if not check["missing"])
    faults: dict[str, str] = {}
    for check in now if topic.has_results else []:
        for lack in check["missing"]:
            if "name" not in lack or lack["name"] in in_part:
                faults.setdefault(
                    lack["cause"], ": ".join(filter(None, (place_text(check["at"]), lack["cause"])))
                )
    instead = {
        lack["name"]: f"; or give {' or '.join(others)} directly"
        for _, lack in lacks
        if (match := _INSTEAD.search(lack["remedy"]))
        and (others := [name for name in match[1].split(" or ") if name not in inventory.facts])
    }
    return replace(
        topic,
        values=tuple(values.values()),
        choices=tuple(q for q in advised if q.name not in values and not q.is_result),
        directions={
            name: own for name, q in values.items() if (own := _directions(evaluation, inventory, q))
        },
        tables=tuple(dict.fromkeys(title for name, title in tables.items() if name not in in_part)),
        instead=instead,
        faults=tuple(faults.values()),
    )


def _codes_to_add(evaluation: Evaluation, inventory: Inventory, topic: str) -> tuple[str, ...]:
    vocabulary = evaluation.rulebook.vocabulary
    cited = {edition for each in evaluation.rulebook.results(topic) for edition in each.rule.clauses}
    named = set(vocabulary.select(known_codes(vocabulary, inventory.model.codes)))
    return tuple(
        vocabulary.code_name(standard.editions[-1])
        for standard in vocabulary.standards
        if cited.intersection(standard.editions) and named.isdisjoint(standard.editions)
    )


def survey_topics(inventory: Inventory, *, with_likely_roles: bool = False) -> list[TopicSurvey]:
    library = load_library([])
    tables = _with_likely_roles(inventory) if with_likely_roles else inventory.model.tables
    evaluation = _evaluation(library, inventory, tables)
    ways = {topic: how_to_get_results(evaluation, topic) or _BY_HAND for topic in library.vocabulary.topics}
    possible = topics_with_results(evaluation)
    # The export holds some of what these would ask for, so they must say what is really lacking.
    begun = [
        topic
        for topic, way in ways.items()
        if topic not in possible and inventory.facts.intersection(re.findall(r"\w+", way))
    ]
    checks = _open_checks(evaluation, [*possible, *begun])
    reachable, ahead = _look_ahead(evaluation, checks, inventory.facts)
    quantities = library.vocabulary.quantities
    wanted_anyway = {
        code for topic in (*possible, *begun) for code in _codes_to_add(evaluation, inventory, topic)
    }
    surveys = []
    for topic, way in ways.items():
        now, later = ([check for check in own if check["topic"] == topic] for own in (checks, ahead))
        # Where no result is there yet, only what is lacking tells anything.
        now = now if topic in possible else [check for check in now if _lacking([check])]
        survey = TopicSurvey(topic, topic in possible, topic in reachable and topic not in possible)
        needs = _needs(survey, evaluation, inventory, now, later)
        if topic in possible or (topic in begun and topic in reachable):
            surveys.append(needs)
        elif topic in begun:
            surveys.append(replace(survey, how=needs_text(needs) or way))
        elif topic not in reachable:
            surveys.append(replace(survey, how=way))
        elif codes := tuple(c for c in _codes_to_add(evaluation, inventory, topic) if c not in wanted_anyway):
            surveys.append(TopicSurvey(topic, False, how=way, may_follow=True, codes=codes))
        else:
            # It opens with values that other topics lack.
            words = re.findall(r"\w+", way)
            opening = [quantities[name] for name in _lacking([*checks, *ahead]) if name in words]
            surveys.append(_needs(survey, evaluation, inventory, [], later, opening))
    return surveys


def needs_text(topic: TopicSurvey) -> str:
    settings = [setting for quantity in topic.values for setting in topic.settings(quantity)]
    needs = [f"give {list_text(settings, 10)}"] if settings else []
    return "; ".join([*needs, *([f"export {', '.join(topic.tables)}"] if topic.tables else [])])
