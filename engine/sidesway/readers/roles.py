"""What each case is for: by the user's word, else by the model's definitions, else guessed from its name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fnmatch import fnmatchcase

from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.facts import FactTable
from sidesway.readers.cases import LATERAL, Case
from sidesway.readers.catalog import meaning
from sidesway.readers.cells import cell_text
from sidesway.readers.definitions import GRAVITY_LOADS
from sidesway.readers.steps import ARBITRARY_SCALE
from sidesway.readers.wording import listed

BY_USER, BY_DEFINITION, BY_NAME = "given", "defined in the model", "guessed from its name"
_DESIGN_FORCES = frozenset(["Pr", "Mrx", "Mry", "Vrx", "Vry", "Tr"])


class UnmatchedCaseError(InputError):
    """The user named a case that is in none of the tables read so far."""


def _named(text: str, cases: Mapping[str, Case]) -> list[str]:
    if text in cases:
        return [text]
    folded = cell_text(text).casefold()
    with_step = (n for n, case in cases.items() if any(f"{n} {s}".casefold() == folded for s in case.steps))
    return [name for name in cases if name.casefold() == folded] or list(with_step)


def _globbed(pattern: str, names: Iterable[str]) -> list[str]:
    # Brackets are more often part of a name than a set of characters, so that reading comes first.
    folded = re.sub(r"\*+", "*", pattern.strip().casefold())
    own = list(names)
    literal = [name for name in own if fnmatchcase(name.casefold(), folded.replace("[", "[[]"))]
    return literal or [name for name in own if fnmatchcase(name.casefold(), folded)]


def _rejoined(patterns: Sequence[str], cases: Mapping[str, Case]) -> list[str]:
    """Undo the splitting of a list at the commas inside a name, as in `1,2D+1,6L`."""
    with_commas = {re.sub(r"\s*,\s*", ",", name).casefold(): name for name in cases if "," in name}
    pieces = [p for own in patterns for p in ([own] if _named(own, cases) else own.split(",")) if p.strip()]
    rejoined, start = [], 0
    while start < len(pieces):
        ends = range(min(len(pieces), start + 20), start + 1, -1)
        joined = ((end, ",".join(piece.strip() for piece in pieces[start:end]).casefold()) for end in ends)
        end, name = next(
            ((e, with_commas[t]) for e, t in joined if t in with_commas), (start + 1, pieces[start])
        )
        rejoined.append(name.strip())
        start = end
    return rejoined


def _by_user(cases: Mapping[str, Case], roles: Mapping[str, Sequence[str]]) -> dict[str, str]:
    """A case named outright takes that role, even if a pattern for another role matches it too."""
    usable = {name: case for name, case in cases.items() if case.analysis not in ARBITRARY_SCALE}
    claims: dict[str, dict[bool, set[str]]] = defaultdict(lambda: defaultdict(set))
    problems = []
    for role, patterns in roles.items():
        for pattern in _rejoined(patterns, cases):
            exact = _named(pattern, usable)
            names = exact or _globbed(pattern, usable)
            for name in names:
                claims[name][bool(exact)].add(role)
            if not names and _named(pattern, cases):
                cause = f"{pattern!r} holds mode shapes, which have no scale and cannot be checked"
                problems.append(Problem(cause, f"{role}_cases", "Name the cases that apply loads."))
            elif not names:
                remedy = did_you_mean(pattern, usable, f"The cases are: {listed(usable, 40) or 'none'}.")
                problems.append(Problem(f"{pattern!r} matches no case", f"{role}_cases", remedy))
    if problems:
        raise UnmatchedCaseError(*problems)
    chosen = {name: sorted(own[True] or own[False]) for name, own in claims.items()}
    if clashes := [name for name, own in chosen.items() if len(own) > 1]:
        both = " and ".join(f"{role}_cases" for role in chosen[clashes[0]])
        remedy = "A case has one role. Name it outright under that one, or narrow the patterns."
        raise InputError(Problem(f"both name {listed(clashes)}", both, remedy))
    return {name: own[0] for name, own in chosen.items()}


def _role_of_load(load_type: str) -> str:
    return "gravity" if load_type in GRAVITY_LOADS else load_type if load_type in LATERAL else "other"


def _inferred(case: Case) -> tuple[str, str]:
    definition = case.definition
    if case.analysis in ARBITRARY_SCALE:
        return "modal", BY_DEFINITION
    if case.analysis == "spectrum":
        return "seismic", BY_NAME if case.analysis_is_guessed else BY_DEFINITION
    if definition and definition.purpose:
        return definition.purpose, BY_DEFINITION
    # A nonlinear static case may be a pushover or a starting state, and a combination may be scaled.
    if case.analysis in ("combination", "nonlinear_static") or case.load_type == "mixed":
        return "unassigned", ""
    if case.load_type:
        return _role_of_load(case.load_type), BY_DEFINITION
    if (
        case.analysis in ("", "static")
        and case.results == "signed"
        and (guess := meaning("names", case.name))
    ):
        return _role_of_load(guess), BY_NAME
    return "unassigned", ""


def _stated_in(plain: Sequence[FactTable]) -> dict[str, str]:
    return {
        name: kind
        for table in plain
        if "case" in table.keys and "case_kind" in table.data
        for name, kind in zip(table.data["case"], table.data["case_kind"], strict=True)
        if isinstance(kind, str) and kind and name
    }


def _of_design_forces(cases: Mapping[str, Case], plain: Sequence[FactTable]) -> set[str]:
    """Return the cases that only label design forces given outright, which are checked without a role."""
    names: dict[bool, set[str]] = {True: set(), False: set()}
    for table in plain:
        if "case" in table.keys:
            names[_DESIGN_FORCES.issuperset(table.facts)].update(table.data["case"])
    return {
        name
        for name in names[True] - names[False]
        if name in cases and isinstance(cases[name].source, FactTable)
    }


def assign_roles(
    cases: Mapping[str, Case], roles: Mapping[str, Sequence[str]], plain: Sequence[FactTable]
) -> list[str]:
    """Set each case's role and load type, and return what was assumed. A list from the user is whole."""
    given = _stated_in(plain) | _by_user(cases, roles)
    closed = set(given.values())
    guessed, passed_over = defaultdict(list), defaultdict(list)
    for name, case in cases.items():
        case.load_type = case.definition.load_type if case.definition else ""
        case.kind, case.basis = (given[name], BY_USER) if name in given else _inferred(case)
        if case.basis != BY_USER and case.kind in closed - {"other", "modal", "service"}:
            if case.basis == BY_DEFINITION:
                passed_over[case.kind].append(name)
            case.kind, case.basis = "other" if case.basis == BY_DEFINITION else "unassigned", ""
            continue
        guess = meaning("names", name)
        if not case.load_type and case.analysis != "combination" and case.kind in LATERAL:
            case.load_type = case.kind
        elif not case.load_type and case.kind == "gravity" and guess in GRAVITY_LOADS:
            case.load_type = guess
        else:
            continue
        if case.basis == BY_NAME or case.kind == "gravity":
            guessed[case.load_type].append(name)
    assumptions = [
        f"Taken as {load_type.replace('_', ' ')} load from the name alone: {listed(names)}. "
        f"Set {_role_of_load(load_type)}_cases to say otherwise."
        for load_type, names in guessed.items()
    ]
    assumptions += [
        f"These are {role} cases in the model, but not in {role}_cases, so not checked: {listed(names)}."
        for role, names in passed_over.items()
    ]
    factored = _of_design_forces(cases, plain)
    if unassigned := [
        n for n, case in cases.items() if case.kind == "unassigned" and case.steps and n not in factored
    ]:
        assumptions.append(
            f"These cases have no role, so their results are not checked: {listed(unassigned, 40)}. "
            "Name them in seismic_cases, wind_cases, gravity_cases or strength_cases."
        )
    return assumptions
