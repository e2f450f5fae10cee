"""Buildings typed as small project files, and any quantity of theirs row by row."""

import json

from sidesway.evaluation.steps import quantity_of
from sidesway.project.assembly import assemble
from sidesway.project.request import build_request


def columns(**named):
    """Turn equally long columns into rows. `elevation=("ft", [...])` gives each number a unit."""
    cells = {
        name: ["" if each is None else f"{each} {column[0]}" for each in column[1]]
        if isinstance(column, tuple)
        else column
        for name, column in named.items()
    }
    return [dict(zip(cells, row, strict=True)) for row in zip(*cells.values(), strict=True)]


def write_project(folder, code, values, **tables):
    path = folder / "project.yaml"
    project = {"format": 1, "codes": [f"ASCE {code}"], "values": values, "tables": tables}
    path.write_text(json.dumps(project, indent=1), encoding="utf-8")
    return path


class Model:
    def __init__(self, folder, code, values, **tables):
        self.path = write_project(folder, code, values, **tables)
        self._evaluation = assemble(build_request([self.path], {}, [], [], [], None)).evaluation

    def rows(self, name, **at):
        """Return the known values at these labels, in the quantity's unit, keyed by the remaining labels."""
        (step,) = self._evaluation.run([name])
        space, quantity, found = self._evaluation.space, quantity_of(step), {}
        for row in range(step.value.rows.size):
            place = space.place(step.value.rows, row)
            if all(place.get(key, label) == label for key, label in at.items()) and not step.value.gap_at(
                row
            ):
                labels = tuple(label for key, label in place.items() if key not in at)
                held = space.held(step.value.datum(row), quantity.type)
                found[labels[0] if len(labels) == 1 else labels] = quantity.shown(held)
        return found

    def one(self, name, **at):
        (value,) = self.rows(name, **at).values()
        return value

    def along(self, name, labels, **at):
        found = self.rows(name, **at)
        return [found[label] for label in labels]
