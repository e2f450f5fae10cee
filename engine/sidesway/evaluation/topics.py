"""Which topics have anything to check. One in scope with no code, rules or results is never a pass."""

from collections.abc import Iterator, Sequence

from sidesway.evaluation.evaluator import Evaluation
from sidesway.language.quantities import Quantity
from sidesway.printing import list_text
from sidesway.record import SCOPE_RULE, Check, Lack


def _signs_of_results(evaluation: Evaluation, topic: str) -> list[Quantity]:
    definitions = evaluation.rulebook.library.definitions
    names = dict.fromkeys(
        each.name for each in definitions if topic in each.rule.spec.results_for and each.quantity
    )
    return [evaluation.rulebook.vocabulary.quantities[name] for name in names]


def _has_results(evaluation: Evaluation, topic: str) -> bool:
    """A topic stays in when a bad cell keeps us from telling, so that the fault is reported."""
    steps = evaluation.run(quantity.name for quantity in _signs_of_results(evaluation, topic))
    lanes = (step.value.lane for step in steps)
    return any((x.is_true | ((x.gaps > 0) & ~evaluation.space.gaps.is_absent(x.gaps))).any() for x in lanes)


def how_to_get_results(evaluation: Evaluation, topic: str) -> str:
    first, *others = dict.fromkeys(q.supply for q in _signs_of_results(evaluation, topic) if q.supply) or [""]
    return " ".join([first, *(f"Or {way[0].lower()}{way[1:]}" for way in others)])


def topics_with_results(evaluation: Evaluation) -> list[str]:
    return [topic for topic in evaluation.rulebook.vocabulary.topics if _has_results(evaluation, topic)]


def unchecked_topics(evaluation: Evaluation, scope: Sequence[str]) -> Iterator[Check]:
    topics = evaluation.rulebook.vocabulary.topics
    for topic in scope:
        if lack := _obstacle(evaluation, topic):
            yield incomplete_check(SCOPE_RULE, topics[topic].title, topic, [lack])
    if not scope:
        ways = {topic: how_to_get_results(evaluation, topic) for topic in topics}
        remedy = "\n".join(f"For {topic}: {way}" for topic, way in ways.items() if way)
        yield incomplete_check(
            SCOPE_RULE, "Scope", "", [Lack(cause="there are no results to check", remedy=remedy)]
        )


def unjudged_topics(scope: Sequence[str], checks: Sequence[Check]) -> list[str]:
    """Word the topics in scope of which the verdict says nothing, lest a pass be taken to cover them."""
    judged = {check["topic"] for check in checks if check["status"] != "not_applicable"}
    topics = [topic for topic in scope if topic not in judged]
    return (
        [f"Nothing was judged under {list_text(topics)}: the verdict does not rest on it."] if topics else []
    )


def _obstacle(evaluation: Evaluation, topic: str) -> Lack | None:
    rulebook = evaluation.rulebook
    vocabulary = rulebook.vocabulary
    rules = [each.rule for each in rulebook.library.definitions if each.is_result_of(topic)]
    # A guard that another topic lends does not make its standard one that this topic needs.
    own = [rule for rule in rules if not rule.spec.quiet or rule.spec.topics[0] == topic]
    cited = {edition for rule in own for edition in rule.clauses}
    unselected = " ".join(
        f'--code "{vocabulary.code_name(standard.editions[-1])}"'
        for standard in vocabulary.standards
        if cited & set(standard.editions) and not rulebook.editions & set(standard.editions)
    )
    if unselected:
        remedy = f"Select the edition that governs, as in {unselected}, or under `codes` in the project file."
        return Lack(cause=f"no code is selected for {topic}", remedy=remedy)
    if not rulebook.results(topic):
        return Lack(
            cause=f"no rule checks {topic} under the selected codes", remedy="Check it by other means."
        )
    if _signs_of_results(evaluation, topic) and not _has_results(evaluation, topic):
        return Lack(
            cause=f"there are no results to check for {topic}", remedy=how_to_get_results(evaluation, topic)
        )
    return None


def incomplete_check(rule: str, title: str, topic: str, missing: list[Lack]) -> Check:
    return Check(
        rule=rule, title=title, topic=topic, clause="", basis="code", status="incomplete", at={}, demand=None,
        limit=None, ratio=None, message="; ".join(lack["cause"] for lack in missing), missing=missing, rows=1,
        branch="", failed_rows=0, trail=None,
    )  # fmt: skip
