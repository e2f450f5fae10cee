"""The init command."""

import os
from pathlib import Path
from typing import Annotated

import typer

from sidesway.cli.inspect import Exports, inventory_of
from sidesway.cli.options import Units
from sidesway.cli.output import say
from sidesway.errors import InputError, Problem
from sidesway.files import write_atomically
from sidesway.paths import absolute, typed_paths


def _path_from(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On another drive.
        return file.resolve().as_posix()


def init(
    exports: Exports,
    units: Units = None,
    output: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")] = Path("project.yaml"),
) -> None:
    """Write a project file for an export, with the values that only you know left to fill."""
    from sidesway.project.starter import project_text

    if os.path.lexists(output):
        remedy = "Edit it, or name another file with --output."
        raise InputError(Problem("exists already, and is left as it is", str(output), remedy))
    inventory = inventory_of(exports, units, {})
    if inventory.problems:
        raise InputError(*inventory.problems)
    paths = [_path_from(output.parent, path) for path in inventory.paths]
    first = absolute(typed_paths(exports)[0])
    text = project_text(inventory, first.name if first.is_dir() else first.stem, paths, units)
    write_atomically(output, text.encode(errors="replace"))
    say(f"Wrote {output}. Fill in its blank values, then run: sidesway check {output}")
