"""Read rule files into a library, refusing all their faults at once."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cache
from importlib import resources
from pathlib import Path

from sidesway.documents import Document, Trail, read_document
from sidesway.errors import InputError, Problem, did_you_mean
from sidesway.files import fingerprint, read_bytes
from sidesway.language.cache import cached_library
from sidesway.language.compiler import RuleCompiler, read_clauses
from sidesway.language.library import Library, RuleFile
from sidesway.language.models import FORMAT, QuantitySpec, RuleFileSpec, RuleSpec
from sidesway.language.quantities import BadValue, declare
from sidesway.language.rules import Rule
from sidesway.language.vocabulary import Vocabulary
from sidesway.schemas import schema_problems


@dataclass(frozen=True)
class RuleSource:
    """A rule file or a folder of them, and the name under which the record shows it."""

    path: Path
    shown_as: str
    is_overlay: bool = True


def shipped_sources() -> list[RuleSource]:
    rules, provisions = (Path(str(resources.files(f"sidesway.{name}"))) for name in ("rules", "provisions"))
    parts = [*sorted(rules.glob("*.yaml")), rules / "inputs"]
    return [
        *(RuleSource(part, f"rules/{part.name}", is_overlay=False) for part in parts),
        RuleSource(provisions, "provisions", is_overlay=False),
    ]


@cache
def _shipped_library() -> Library:
    files = [(file.shown_as, file.path) for source in shipped_sources() for file in _files_of(source)]
    return cached_library(files, lambda: load_sources(shipped_sources()))


def load_library(overlays: Sequence[RuleSource] = ()) -> Library:
    """Return the shipped rules, ready to evaluate, with any overlays on top."""
    return load_sources(overlays, _shipped_library()) if overlays else _shipped_library()


def load_sources(
    sources: Sequence[RuleSource], base: Library | None = None, *, check_all_schemas: bool = False
) -> Library:
    """Overlays are always held to the published schema. The shipped rules are when asked, as `lint` does."""
    base = base or Library(Vocabulary(), (), (), ())
    loader = _Loader(base, Vocabulary(**{name: copy(part) for name, part in vars(base.vocabulary).items()}))
    for source in sources:
        for file in _files_of(source):
            loader.read(file, check_all_schemas or file.is_overlay)
    return loader.finish()


def _files_of(source: RuleSource) -> list[RuleSource]:
    if not source.path.is_dir():
        return [source]
    found = {
        path.relative_to(source.path).as_posix(): path
        for path in source.path.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith((".", "~"))
    }
    if not found:
        raise InputError(
            Problem("this folder holds no rule files", source.shown_as, "Their names end in .yaml.")
        )
    return [replace(source, path=found[name], shown_as=f"{source.shown_as}/{name}") for name in sorted(found)]


@dataclass(frozen=True)
class _File:
    document: Document
    spec: RuleFileSpec
    rules: list[tuple[Trail, RuleSpec]]
    is_overlay: bool


@dataclass
class _Loader:
    base: Library
    vocabulary: Vocabulary
    problems: list[Problem] = field(default_factory=list)
    files: list[_File] = field(default_factory=list)
    hashes: list[RuleFile] = field(default_factory=list)
    unusable: set[str] = field(default_factory=set)
    """Names whose declaration is at fault: reading one is not a second fault."""

    def read(self, source: RuleSource, check_schema: bool) -> None:
        try:
            content = read_bytes(source.path, source.shown_as)
            document = read_document(content, source.shown_as)
            self._read_document(document, source.is_overlay, check_schema)
            self.hashes.append(
                RuleFile(source.shown_as, fingerprint(content, source.shown_as), source.is_overlay)
            )
        except InputError as error:
            self.problems += error.problems

    def _read_document(self, document: Document, is_overlay: bool, check_schema: bool) -> None:
        content, start = document.content, ("rules",)
        if isinstance(content, list):
            content, start = {"format": str(FORMAT), "rules": content}, ()  # type: ignore[assignment]
        document.require_format(content, FORMAT)
        listed = content.get("rules") if isinstance(content.get("rules"), list) else None
        faults_before = len(self.problems)
        # Rules are validated one by one, so that a fault in one does not hide those in the next.
        rules: list[tuple[Trail, RuleSpec]] = []
        for number, entry in enumerate(listed or []):
            try:
                rules.append(((*start, number), document.validated(RuleSpec, entry, (*start, number))))
            except InputError as error:
                self.problems += error.problems
                defines = entry.get("defines") if isinstance(entry, dict) else None
                for each in defines if isinstance(defines, list) else [defines]:
                    self.unusable.add(str(each.get("name") if isinstance(each, dict) else each))
        spec = document.validated(RuleFileSpec, content | {"rules": []} if listed else content)
        if check_schema and len(self.problems) == faults_before:
            self.problems += schema_problems("rules", document)
        self.files.append(_File(document, spec, rules, is_overlay))

    def finish(self) -> Library:
        from sidesway.language.graph import graph_problems  # Rules that come from the cache need no networkx.

        self._declare_terms()
        for file in self.files:
            for number, spec in enumerate(file.spec.inputs):
                self._declare(spec, spec.title, spec.per, file.document, ("inputs", number))
        rules = [rule for file in self.files for rule in self._rules_of(file)]
        definitions = []
        for rule in filter(self._resolve_defined_names, rules):
            compiler = RuleCompiler(rule, self.vocabulary)
            definitions += compiler.compile()
            self.problems += [
                problem
                for problem in compiler.problems
                if not any(problem.cause.startswith(f"unknown name {name!r}") for name in self.unusable)
            ]
        self._check_references()
        library = Library(
            self.vocabulary,
            (*self.base.rules, *rules),
            (*self.base.definitions, *definitions),
            (*self.base.files, *self.hashes),
        )
        self.problems += graph_problems(library)
        if self.problems:
            raise InputError(*self.problems)
        return library

    def _declare_terms(self) -> None:
        vocabulary = self.vocabulary
        for file in self.files:
            vocabulary.standards += file.spec.standards
            vocabulary.rule_sets += file.spec.rule_sets
            taken = [key.name for key in file.spec.keys if key.name in vocabulary.keys]
            taken += [topic.id for topic in file.spec.topics if topic.id in vocabulary.topics]
            self.problems += [file.document.problem((), f"{name!r} is already declared") for name in taken]
            vocabulary.keys |= {key.name: key for key in file.spec.keys}
            vocabulary.topics |= {topic.id: topic for topic in file.spec.topics}

    def _declare(
        self, spec: QuantitySpec, title: str, per: list[str], document: Document, trail: Trail
    ) -> None:
        try:
            quantity = declare(spec, title, frozenset(per), document.where(trail))
            first = self.vocabulary.quantities.get(spec.name)
            if spec.name in self.vocabulary.keys:
                raise BadValue(f"{spec.name!r} is the name of a key", "Choose another name.")
            if first and quantity.is_input:
                raise BadValue(f"the input {spec.name!r} is already declared at {first.where}")
            if first and (first.type, first.unit.dimension) != (quantity.type, quantity.unit.dimension):
                cause = f"{spec.name!r} is declared as another kind of value at {first.where}"
                raise BadValue(cause, f"To use that declaration, write `defines: {spec.name}`.")
            if quantity.is_input and (strangers := [key for key in per if key not in self.vocabulary.keys]):
                raise BadValue(
                    f"unknown key {strangers[0]!r}", did_you_mean(strangers[0], self.vocabulary.keys)
                )
            self.vocabulary.quantities.setdefault(spec.name, quantity)
        except BadValue as error:
            self.unusable.add(spec.name)
            self.problems.append(document.problem(trail, error.cause, error.remedy))

    def _rules_of(self, file: _File) -> Iterator[Rule]:
        for trail, spec in file.rules:
            for each in spec.defines if isinstance(spec.defines, list) else [spec.defines]:
                if isinstance(each, QuantitySpec):
                    self._declare(each, spec.title, spec.per, file.document, (*trail, "defines"))
            try:
                yield Rule(
                    spec, file.document, trail, read_clauses(spec.clause, self.vocabulary), file.is_overlay
                )
            except BadValue as error:
                self.problems.append(file.document.problem((*trail, "clause"), error.cause, error.remedy))

    def _resolve_defined_names(self, rule: Rule) -> bool:
        quantities = self.vocabulary.quantities
        for name in rule.defined_names:
            if name in quantities:
                quantities[name] = replace(quantities[name], per=quantities[name].per | set(rule.spec.per))
            elif name not in self.unusable:
                remedy = did_you_mean(
                    name, quantities, f"Declare it, as in `defines: {{name: {name}, unit: in}}`."
                )
                cause = f"{name!r} is not declared, in rule {rule.id}"
                self.problems.append(rule.document.problem((*rule.trail, "defines"), cause, remedy))
        return all(name in quantities for name in rule.defined_names)

    def _check_references(self) -> None:
        quantities, editions = self.vocabulary.quantities, self.vocabulary.editions
        texts = [name for name, quantity in quantities.items() if quantity.type == "text"]
        for file in self.files:
            spec = file.spec
            references = [
                *(("inputs", n, each.looked_up_by, texts) for n, each in enumerate(spec.inputs)),
                *(("keys", n, key.within, list(self.vocabulary.keys)) for n, key in enumerate(spec.keys)),
                *(
                    ("rule_sets", n, e, editions)
                    for n, each in enumerate(spec.rule_sets)
                    for e in each.editions
                ),
            ]
            self.problems += [
                file.document.problem(
                    (section, number), f"{name!r} cannot stand here", did_you_mean(name, allowed)
                )
                for section, number, name, allowed in references
                if name and name not in allowed and name not in self.unusable
            ]
