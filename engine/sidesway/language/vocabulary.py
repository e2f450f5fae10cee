"""The keys, topics, editions and quantities that rules may speak of."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from sidesway.errors import did_you_mean
from sidesway.language.models import KeySpec, RuleSetSpec, StandardSpec, TopicSpec
from sidesway.language.quantities import BadValue, Quantity


@dataclass(eq=False)
class Vocabulary:
    keys: dict[str, KeySpec] = field(default_factory=dict)
    topics: dict[str, TopicSpec] = field(default_factory=dict)
    standards: list[StandardSpec] = field(default_factory=list)
    rule_sets: list[RuleSetSpec] = field(default_factory=list)
    quantities: dict[str, Quantity] = field(default_factory=dict)

    @property
    def ordered_key(self) -> str | None:
        return next((key.name for key in self.keys.values() if key.ordered), None)

    @property
    def editions(self) -> list[str]:
        return [edition for standard in self.standards for edition in standard.editions]

    def with_inner_keys(self, keys: Iterable[str]) -> frozenset[str]:
        """Add the keys that subdivide these, as a step does a case."""
        named = frozenset(keys)
        return named | {key.name for key in self.keys.values() if key.within in named}

    def allowed_keys(self, per: Iterable[str]) -> frozenset[str]:
        return self.with_inner_keys(per) | {key.name for key in self.keys.values() if key.everywhere}

    def in_key_order(self, keys: Iterable[str]) -> tuple[str, ...]:
        named = set(keys)
        return tuple(key for key in self.keys if key in named)

    def standard_of(self, edition: str) -> StandardSpec:
        return next(standard for standard in self.standards if edition in standard.editions)

    def code_name(self, edition: str) -> str:
        return f"{self.standard_of(edition).name} {edition}"

    def editions_in(self, span: str) -> list[str]:
        """Read `7-05`, `7-05 to 7-22`, or several of these with commas between."""
        editions = []
        for part in span.split(","):
            first, _, last = (text.strip() for text in part.partition(" to "))
            for edition in (first, last or first):
                if edition not in self.editions:
                    raise BadValue(f"unknown edition {edition!r}", did_you_mean(edition, self.editions))
            series = self.standard_of(first).editions
            if (last or first) not in series[series.index(first) :]:
                raise BadValue(
                    f"{part.strip()!r} is not a range of editions", "Name the older edition first."
                )
            editions += series[series.index(first) : series.index(last or first) + 1]
        return editions

    def select(self, *choices: Iterable[str]) -> list[str]:
        """Return one edition for each standard named. A later list of codes overrides an earlier one.

        Within one list, an edition overrides that of a rule set.
        """
        chosen: dict[str, str] = {}
        for codes in choices:
            found = [self._find(code) for code in codes]
            for is_set in (True, False):
                own: dict[str, str] = {}
                for edition in (e for from_set, editions in found if from_set == is_set for e in editions):
                    if (other := own.setdefault(self.standard_of(edition).editions[0], edition)) != edition:
                        both = f"{self.code_name(other)} and {self.code_name(edition)}"
                        raise BadValue(f"{both} are both selected", "Choose one edition of each standard.")
                chosen |= own
        return [edition for edition in self.editions if edition in chosen.values()]

    def _find(self, code: str) -> tuple[bool, list[str]]:
        def squeezed(text: str) -> str:
            return re.sub(r"ansi|sei|[\W_]", "", text.casefold())

        for rule_set in self.rule_sets:
            if squeezed(code) == squeezed(rule_set.name):
                return True, rule_set.editions
        for edition in self.editions:
            if squeezed(code) in (squeezed(edition), squeezed(self.code_name(edition))):
                return False, [edition]
        names = [*map(self.code_name, self.editions), *(rule_set.name for rule_set in self.rule_sets)]
        raise BadValue(f"unknown code {code!r}", f"Choose from: {', '.join(names)}.")
