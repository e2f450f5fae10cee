"""Write the published JSON Schemas from the models. Run it after changing a model."""

import ast
import inspect
import json
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from sidesway.documents import Spec
from sidesway.language.models import RuleFileSpec, RuleSpec
from sidesway.project.models import ProjectSpec
from sidesway.record import RecordData
from sidesway.review.waiver_file import WaiverFileSpec

FOLDER = Path(__file__).resolve().parents[1] / "rules" / "schemas"
MODELS: dict[str, Any] = {
    "rules": RuleFileSpec | list[RuleSpec],
    "project": ProjectSpec,
    "record": RecordData,
    "waivers": WaiverFileSpec,
}


def subclasses(model: type) -> list[type]:
    return [model, *(each for own in model.__subclasses__() for each in subclasses(own))]


def field_docstrings(model: type | None) -> Iterator[tuple[str, str]]:
    """pydantic can find these itself, but would do so at every start of the program."""
    for own in (each for each in (model.__mro__ if model else ()) if issubclass(each, Spec)):
        (definition,) = ast.parse(inspect.getsource(own)).body
        for field, after in pairwise(definition.body):
            if isinstance(field, ast.AnnAssign) and isinstance(after, ast.Expr):
                yield field.target.id, inspect.cleandoc(after.value.value)


def schema_text(name: str) -> str:
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"Sidesway {name} file"}
    body = TypeAdapter(MODELS[name]).json_schema()
    described = {model.__name__: model for model in subclasses(Spec)}
    for part in (body, *body["$defs"].values()):
        for field, text in field_docstrings(described.get(part.get("title", ""))):
            part["properties"][field]["description"] = text
    return json.dumps(head | body | head, indent=1) + "\n"


if __name__ == "__main__":
    for name in MODELS:
        (FOLDER / f"{name}.schema.json").write_text(schema_text(name), encoding="utf-8", newline="\n")
