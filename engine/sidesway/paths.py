"""Find the files that a user names, the same on Windows as elsewhere."""

import glob
import os
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from sidesway.errors import InputError, Problem
from sidesway.files import exists

LOCK_PREFIX = "~$"
"""Starts the name of the file that Excel keeps beside a workbook while it is open."""


def typed_path(path: Path) -> Path:
    """Do for a path what cmd.exe and PowerShell leave undone."""
    if exists(path):
        return path
    # In "my job\", as PowerShell completes a folder, the backslash makes the closing quote a part of the name.
    return Path(os.path.expanduser(str(path).removesuffix('"')))  # noqa: PTH111 - Path's raises on `~$a.xlsx`.


def typed_paths(paths: Iterable[Path]) -> list[Path]:
    """The same, with wildcards expanded. A pattern that fits nothing stays, to be reported as it was typed."""
    found: list[Path] = []
    for path in map(typed_path, paths):
        pattern = str(path).replace("[", "[[]")
        fitting = [] if exists(path) else sorted(map(Path, glob.glob(pattern)), key=Path.as_posix)  # noqa: PTH207
        found += [each for each in fitting if not each.name.startswith(LOCK_PREFIX)] or [path]
    return found


def entry_of(folder: Path, name: str) -> Path:
    """Return the entry of a folder that Windows would open for this name, spelt as the folder lists it."""

    def folded(text: str) -> str:
        return unicodedata.normalize("NFC", text).casefold()

    try:
        alike = [path for path in folder.iterdir() if folded(path.name) == folded(name)]
    except OSError:
        alike = []
    return alike[0] if len(alike) == 1 else folder / name


def found_under(folder: Path, written: str) -> Path:
    """Follow a path with forward slashes from a folder, whatever its letter case."""
    if exists(folder / written):
        return folder / written
    for part in Path(written).parts:
        folder = entry_of(folder, part)
    return folder


def absolute(path: Path) -> Path:
    """Links are not followed: a copy, which is what Windows makes of one, must give the same name."""
    whole = Path(os.path.abspath(path))  # noqa: PTH100
    whole = whole if is_same_file(whole, path) else Path(os.path.realpath(path))
    return entry_of(whole.parent, whole.name) if exists(whole) else whole


def is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def refuse_notepad_name(path: Path) -> None:
    """Notepad adds `.txt` to a name, and Explorer hides it. Such a file would be passed over in silence."""
    meant = path.with_name(path.stem) if path.suffix.lower() == ".txt" else path
    if meant != path and meant.suffix.lower() in (".yaml", ".yml") and exists(path) and not exists(meant):
        remedy = f"Rename it to {meant.name}. In Explorer, first tick View > Show > File name extensions."
        raise InputError(Problem("its name ends in .txt, so it is not read", str(path), remedy))
