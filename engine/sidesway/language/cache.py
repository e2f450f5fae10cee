"""Write a compiled library as JSON, and read it back.

The JSON can only fill in the data classes listed here, so it cannot run code. The first line is the library. Each
further line holds the formulas of one definition, and is read only if that is evaluated.
"""

import dataclasses
import json
from collections import ChainMap
from collections.abc import Callable, Iterable, MutableMapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from sidesway.caching import cached
from sidesway.documents import Document, Spec
from sidesway.language import library, models, quantities, rules, syntax, tables, vocabulary
from sidesway.language.library import Library
from sidesway.language.rules import Definition
from sidesway.units import Dimension, Unit

_FORMULAS = ("inputs", "applies", "branches", "tree", "inner_kinds")


class _Deferred(Definition):
    def __getattr__(self, name: str) -> object:
        if name not in _FORMULAS:
            raise AttributeError(name)
        own = vars(self)
        own.update(_decoded(own["line"], own["shared"]))
        return own[name]


_CLASSES: dict[str, type] = {
    each.__name__: each
    for module in (library, models, quantities, rules, syntax, tables, vocabulary)
    for each in (*vars(module).values(), Document, Dimension, Unit)
    if isinstance(each, type) and (dataclasses.is_dataclass(each) or issubclass(each, Spec))
} | {"Definition": _Deferred}
_CONTAINERS: dict[str, Callable[[Any], Any]] = {
    "tuple": tuple,
    "frozenset": frozenset,
    "dict": dict,
    "Fraction": Fraction,
    "Hole": tables.Hole,
}


def cached_library(files: Iterable[tuple[str, Path]], build: Callable[[], Library]) -> Library:
    """Return the library of these named files. Rules that come from the cache have no examples."""
    engine = Path(__file__).parents[1]
    code = [(path.name, path) for path in sorted([*engine.glob("*.py"), *engine.glob("language/*.py")])]
    sources = (part for name, path in (*files, *code) for part in (name.encode(), path.read_bytes()))
    return cached("rules", sources, build, _write, _read)


def _write(compiled: Library) -> bytes:
    shared: dict[int, int] = {}
    parts = [_encoded(compiled, shared)]
    for definition in compiled.definitions:
        formulas = {name: getattr(definition, name) for name in _FORMULAS}
        parts.append(_encoded(formulas, ChainMap({}, shared), len(shared)))
    return "\n".join(json.dumps(part, separators=(",", ":")) for part in parts).encode()


def _read(payload: bytes) -> Library:
    first, *lines = payload.split(b"\n")
    shared: list[object] = []
    if not isinstance(found := _decoded(first, [], shared), Library):
        raise TypeError("the cache holds no library")
    for definition, line in zip(found.definitions, lines, strict=True):
        vars(definition).update(line=line, shared=shared)
    return found


def _encoded(whole: object, numbers: MutableMapping[int, int], first_number: int = 0) -> Any:
    """`numbers` has the `id` of each object that is already written, which is then only referred to."""
    count = first_number

    def encode(value: Any) -> Any:
        nonlocal count
        kind = type(value).__name__
        if value is None or isinstance(value, str | float | int):
            return value
        if isinstance(value, list):
            return [encode(each) for each in value]
        if isinstance(value, dict):
            return {kind: [[encode(key), encode(each)] for key, each in value.items()]}
        if isinstance(value, tuple | frozenset):
            return {kind: [encode(each) for each in value]}
        if isinstance(value, Fraction | tables.Hole):
            return {kind: str(getattr(value, "value", value))}
        if id(value) in numbers:
            return {"again": numbers[id(value)]}
        encoded = {name: encode(each) for name, each in _fields(value).items()}
        numbers[id(value)], count = count, count + 1
        return {"": kind, **encoded}

    return encode(whole)


def _fields(value: Any) -> dict[str, Any]:
    if isinstance(value, Document):
        lines_of_rules = {trail: at for trail, at in value.positions.items() if len(trail) <= 2}
        return {"name": value.name, "lines": [], "positions": lines_of_rules}
    if isinstance(value, Definition):
        return {name: getattr(value, name) for name in ("name", "rule", "quantity", "reads")}
    if isinstance(value, models.RuleSpec):
        # The definitions hold what these were compiled to.
        return vars(value) | {"examples": [], "cases": [], "table": None}
    if isinstance(value, Spec):
        return vars(value)
    # A data class finds its defaults on the class.
    fields = dataclasses.fields(value)
    return {field.name: own for field in fields if (own := getattr(value, field.name)) is not field.default}


def _decoded(line: bytes, shared: list[object], built: list[object] | None = None) -> Any:
    """Objects are numbered through those of the first line, `shared`, and on through this line's, `built`."""
    own = [] if built is None else built

    def restore(fields: dict[str, Any]) -> object:
        if "" in fields:
            instance: object = object.__new__(_CLASSES[fields.pop("")])
            own.append(instance)
            object.__setattr__(instance, "__dict__", fields)
            return instance
        kind, content = fields.popitem()
        if kind != "again":
            return _CONTAINERS[kind](content)
        return shared[content] if content < len(shared) else own[content - len(shared)]

    return json.loads(line, object_hook=restore)
