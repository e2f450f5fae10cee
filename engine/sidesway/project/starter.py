"""A first project file for an export, with what only the engineer knows left to fill."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from sidesway.language.loading import load_library
from sidesway.language.quantities import Quantity
from sidesway.printing import harmless, list_text
from sidesway.project.exports import CASE_ROLES
from sidesway.project.models import FORMAT
from sidesway.project.survey import TopicSurvey, known_codes, survey_topics
from sidesway.readers.inventory import Inventory
from sidesway.readers.results.parameters import PARAMETERS
from sidesway.readers.roles import BY_NAME
from sidesway.units import is_metric
from sidesway.yaml_text import written

_WIDTH = 110
_MOST_OPTIONS = 9


def _quoted(name: str) -> str:
    """Other programs read this file too, and would take a plain `1E3` or `null` for something else."""
    text = written(name)
    return f'"{name}"' if text == name and (not name[0].isalpha() or name.casefold() == "null") else text


def _flow(names: Iterable[str]) -> str:
    return f"[{', '.join(map(_quoted, names))}]"


def _comment(text: str, indent: str = "") -> list[str]:
    prefix = f"{indent}# "
    return textwrap.wrap(
        harmless(text), _WIDTH, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False
    )


def _noted(setting: str, note: str) -> str:
    return f"{setting:<30}  # {note}"


def _roles(inventory: Inventory) -> Iterator[str]:
    unassigned = [case.name for case in inventory.cases if case.kind == "unassigned" and case.steps]
    if unassigned:
        yield from _comment(
            f"Not checked until you list them under a role: {list_text(unassigned, 40)}.", "  "
        )
    for setting, role in CASE_ROLES.items():
        own = [case for case in inventory.cases if case.kind == role]
        names = [case.name for case in own]
        # Until the user confirms a guess, the report must go on listing it as one.
        if any(case.basis == BY_NAME for case in own):
            yield _noted(f"  # {setting}: {_flow(names)}", "guessed from the names: uncomment to confirm")
        elif own:
            yield from _comment(f"{setting}, as the model defines them: {list_text(names, 12)}", "  ")
        elif unassigned:
            yield _noted(f"  {setting}:", "names or patterns, as in [A, B*]")


def _parameters(inventory: Inventory) -> Iterator[str]:
    quantities = load_library([]).vocabulary.quantities
    stated = [
        f"{fact}{f'[{row[table.keys[0]]}]' if table.keys else ''}={quantities[fact].text(row[fact])}"
        for table in inventory.model.tables
        for fact in table.facts
        if fact in PARAMETERS
        for row in table.data.dropna(subset=fact).to_dict("records")
    ]
    if stated:
        yield from _comment(f"Taken from the export unless you give them here: {', '.join(stated)}.", "  ")


def _hint(quantity: Quantity) -> str:
    if 0 < len(quantity.options) <= _MOST_OPTIONS:
        return f"{quantity.title}: {', '.join(quantity.options)}"
    if quantity.options:
        return f"{quantity.title}: see `sidesway rules show {quantity.name}`"
    if quantity.type == "truth":
        return f"{quantity.title}: yes or no"
    has_unit = quantity.unit.dimension.force or quantity.unit.dimension.length
    return f"{quantity.title}, with a unit such as {quantity.unit.text}" if has_unit else quantity.title


def _for_some(quantity: Quantity) -> str:
    """Show how to give a value for some places only. `init` has already split what differs by direction."""
    keys = sorted(quantity.per - {"direction", "part"})
    return f"; for some only, {quantity.name}[{keys[0]}=NAMES]" if keys else ""


def _blanks(topics: Sequence[TopicSurvey]) -> Iterator[str]:
    asked: set[str] = set()
    for topic in topics:
        if new := [quantity for quantity in topic.values if quantity.name not in asked]:
            yield from ("", f"  # For {topic.id}")
            for quantity in new:
                first, *others = topic.settings(quantity)
                ending = topic.instead.get(quantity.name, "") or _for_some(quantity)
                yield _noted(f"  {first}:", _hint(quantity) + ending)
                yield from (_noted(f"  {other}:", "likewise") for other in others)
            asked |= {quantity.name for quantity in new}
    if choices := {q.name: q for topic in topics for q in topic.choices if q.name not in asked}:
        yield from ("", "  # Optional, but a failure or a notice depends on each")
        yield from (_noted(f"  # {name}:", _hint(q) + _for_some(q)) for name, q in choices.items())


def _may_follow(topics: Sequence[TopicSurvey]) -> Iterator[str]:
    for topic in (topic for topic in topics if topic.may_follow):
        codes = f" Add {list_text(topic.codes, 3)} to `codes`." if topic.codes else ""
        yield ""
        yield from _comment(
            f"Your answers may bring {topic.id} into scope.{codes} {topic.how} "
            "To leave it out, uncomment `scope` above."
        )


def _footer(inventory: Inventory, topics: Sequence[TopicSurvey]) -> Iterator[str]:
    if tables := list(dict.fromkeys(title for topic in topics for title in topic.tables)):
        yield ""
        yield from _comment(f"Still to export, or to give under `values` or `tables`: {'; '.join(tables)}.")
    if "joint_displacement_x" in inventory.facts and not inventory.model.stories:
        yield from (
            "",
            "# For drift, name the joint of each frame line at each story.",
            "# frame_lines:",
            "#   Line A: {Roof: 12, Level 2: 7}",
        )


def project_text(inventory: Inventory, name: str, exports: Sequence[str], units: str | None) -> str:
    """`exports` are the paths to write, from the folder of the project file."""
    surveys = survey_topics(inventory, with_likely_roles=True)
    topics = [topic for topic in surveys if topic.is_possible]
    codes = known_codes(load_library([]).vocabulary, inventory.model.codes)
    stated_units = " ".join(
        [units or "", *(unit for table in inventory.tables if table.used for unit in table.units)]
    )
    advice = (
        ""
        if any(code.startswith("ASCE") for code in codes)
        else "add the edition of ASCE 7 or the IBC, as in ASCE 7-16"
    )
    origin = "named in the export" if codes else ""
    lines = [
        "# Fill in the blank values, then run `sidesway check .` here. It names whatever else is needed.",
        f"format: {FORMAT}",
        f"name: {_quoted(name)}",
        _noted(f"codes: {_flow(codes)}", "; ".join(filter(None, (origin, advice)))),
        _noted(f"# scope: {_flow(topic.id for topic in topics)}", "by default, the topics that have results"),
        "exports:",
        *(f"  - {_quoted(path)}" for path in exports),
    ]
    if units:
        lines.append(f"export_units: {_quoted(units)}")
    elif inventory.needs_units:
        lines.append(_noted("export_units:", "some tables state none: kip-ft, kip-in, kN-m, tonf-m, ..."))
    lines += [
        _noted(f"report_units: {'SI' if is_metric(stated_units) else 'US'}", "US or SI"),
        "",
        "values:",
        *_roles(inventory),
        *_parameters(inventory),
        *_blanks(topics),
        *_may_follow(surveys),
        *_footer(inventory, topics),
    ]
    return "\n".join([*lines, ""])
