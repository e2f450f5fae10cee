"""Rules as the engine holds them: parsed, checked and ready to evaluate."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sidesway.documents import Document, Trail
from sidesway.language.models import Basis, RuleSpec, ValueType, VerificationSpec, VerificationStatus
from sidesway.language.quantities import Quantity
from sidesway.language.syntax import Node
from sidesway.units import Unit

EVERY_CODE = ""
"""Stands for the edition of a rule that belongs to no standard."""


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule as written, and where."""

    spec: RuleSpec
    document: Document
    trail: Trail
    clauses: dict[str, str]
    from_overlay: bool

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def where(self) -> str:
        return self.document.where(self.trail)

    @property
    def basis(self) -> Basis:
        return self.spec.basis or ("criterion" if EVERY_CODE in self.clauses else "code")

    @property
    def verification(self) -> VerificationSpec:
        stated = self.spec.verification
        return VerificationSpec(status=stated) if isinstance(stated, str) else stated

    def verification_in(self, edition: str) -> VerificationStatus:
        return "unconfirmed" if edition in self.verification.unconfirmed else self.verification.status

    @property
    def written_inputs(self) -> list[tuple[Trail, str, str]]:
        """Each input's place under `inputs`, its symbol, and what it stands for."""
        listed = self.spec.inputs
        if isinstance(listed, dict):
            return [((symbol,), symbol, text) for symbol, text in listed.items()]
        return [
            ((number, symbol), symbol, text)
            for number, entry in enumerate(listed)
            for symbol, text in ({entry.split(" ")[0]: entry} if isinstance(entry, str) else entry).items()
        ]

    @property
    def defined_names(self) -> list[str]:
        defines = self.spec.defines if isinstance(self.spec.defines, list) else [self.spec.defines]
        return [each if isinstance(each, str) else each.name for each in defines]


@dataclass(frozen=True)
class Input:
    """What a symbol of a formula stands for."""

    name: str
    is_key: bool = False
    swaps: tuple[tuple[str, str], ...] = ()
    """`qz(z=h)`: compute `qz` with `h` wherever its rules read `z`."""
    by_rule: bool = False
    """`by_rule(Fa)`: the result of its rule, whatever is given for it."""
    as_number_of: Unit | None = None
    """`wind_speed in mph`: the plain number that an empirical formula wants."""

    @property
    def reads(self) -> list[str]:
        return [] if self.is_key else [self.name, *(new for _, new in self.swaps)]


@dataclass(frozen=True)
class Slot:
    """A formula inside a message, and the unit to print it in."""

    node: Node
    type: ValueType
    unit: Unit


@dataclass(frozen=True, eq=False)
class Branch:
    label: str
    when: Node | None
    body: Node
    clauses: dict[str, str]
    assume: str = ""
    on_failure: Literal["fail", "notice", "incomplete"] = "fail"
    message: tuple[str | Slot, ...] = ()
    unit: Unit | None = None
    """The unit of demand and limit, if the body is a criterion that compares two numbers."""


@dataclass(frozen=True)
class Gap:
    """The value of a `gap` node: an outcome that is no value."""

    applies: bool
    reason: str


@dataclass(frozen=True, eq=False)
class Definition:
    """One thing that a rule yields: a quantity, under its name, or a check, under the rule's id."""

    name: str
    rule: Rule
    quantity: Quantity | None
    inputs: dict[str, Input]
    applies: Node | None
    branches: tuple[Branch, ...]
    tree: Node
    """Applicability and all branches, as one formula."""
    inner_kinds: dict[Node, tuple[ValueType, Unit]]
    """How to print each part that has rows of its own, such as a sum."""

    def is_result_of(self, topic: str) -> bool:
        return topic in self.rule.spec.topics and (not self.quantity or self.rule.spec.report)

    @cached_property
    def reads(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.inputs.values() for name in each.reads))
