"""Faults in what a user gave us, worded so that the user can mend them."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches

_LONGEST_LINE = 2000
_MOST_SHOWN = 100


@dataclass(frozen=True)
class Problem:
    """One fault: where it is, what was found, and what to do."""

    cause: str
    where: str = ""
    remedy: str = ""
    excerpt: str = ""

    def __str__(self) -> str:
        head = f"{self.where}: {self.cause}" if self.where else self.cause
        details = [*self.excerpt.splitlines(), *self.remedy.splitlines()]
        return "\n".join(map(_shortened, [head, *(f"  {line}" for line in details)]))


def _shortened(line: str) -> str:
    """A message quotes the input, which can be of any length."""
    half = _LONGEST_LINE // 2
    return f"{line[:half]} ... {line[-half:]}" if len(line) > _LONGEST_LINE else line


class InputError(Exception):
    """The input cannot be used. `problems` lists every fault found, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        more = len(self.problems) - _MOST_SHOWN
        lines = [*map(str, self.problems[:_MOST_SHOWN]), *([f"And {more:,} more."] if more > 0 else [])]
        super().__init__("\n".join(lines))


class IncompleteError(InputError):
    """The input is sound, but does not suffice for the value asked for."""


def nearest(name: str, choices: Iterable[str], count: int = 3) -> list[str]:
    """Return the choices that `name` could be a misspelling of, best first."""
    by_folded: dict[str, list[str]] = {}
    for choice in sorted(choices):
        by_folded.setdefault(choice.casefold(), []).append(choice)
    if name.casefold() in by_folded:
        return by_folded[name.casefold()]
    close = get_close_matches(name.casefold(), by_folded, n=count, cutoff=0.6)
    scores = [SequenceMatcher(a=name.casefold(), b=folded).ratio() for folded in close]
    close = [folded for folded, score in zip(close, scores, strict=True) if score > max(scores) - 0.1]
    return [choice for folded in close for choice in by_folded[folded]][:count]


def did_you_mean(name: str, choices: Iterable[str], otherwise: str = "") -> str:
    """Return a remedy that names the nearest choices, or else lists them all if they are few."""
    choices = list(choices)
    if close := nearest(name, choices):
        return f"Did you mean {' or '.join(repr(choice) for choice in close)}?"
    if otherwise or not 0 < len(choices) <= 20:
        return otherwise
    return f"Choose from: {', '.join(choices)}."
