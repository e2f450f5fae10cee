"""Tell a file's format from its content, since names are often wrong."""

from pathlib import PurePosixPath

from sidesway.decoding import decode
from sidesway.errors import InputError, Problem
from sidesway.paths import LOCK_PREFIX
from sidesway.readers.containers import access, delimited, e2k, printed, s2k, workbook
from sidesway.readers.containers.raw import ModelText, Sheet, Titled

WORKBOOK_SUFFIXES = frozenset({".xlsx", ".xlsm", ".xls", ".xlsb", ".ods"})
SUFFIXES = WORKBOOK_SUFFIXES | {".csv", ".tsv", ".txt", ".s2k", ".$2k", ".e2k", ".$et", ".mdb", ".accdb"}
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MODEL_FILES = {".edb": "ETABS", ".ebk": "ETABS", ".sdb": "SAP2000", ".sbk": "SAP2000"}


def _plain(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\x1a", "").replace("\xa0", " ")


def open_container(content: bytes, file: str) -> list[Sheet] | list[Titled] | list[ModelText]:
    """Return the sheets of a file, or its tables where the format marks them out."""
    suffix = PurePosixPath(file).suffix.lower()
    if program := _MODEL_FILES.get(suffix):
        remedy = f"Open it in {program} and export its tables to Excel (File > Export)."
        raise InputError(Problem(f"is a model in the private format of {program}", file, remedy))
    if (name := PurePosixPath(file).name).startswith(LOCK_PREFIX):
        remedy = f"Name the workbook itself, {name.removeprefix(LOCK_PREFIX)}, and save it first."
        raise InputError(Problem("is the lock file that Excel keeps while a workbook is open", file, remedy))
    if not content.strip():
        raise InputError(Problem("is empty", file, "Export it again."))
    if content.startswith(_WORKBOOK_MARKS):
        return workbook.sheets_of(content, file)
    if access.is_access(content):
        return access.tables_of(content, file)
    text = decode(content)
    if "\x00" in text[:4000] or content.startswith(b"%PDF"):
        remedy = (
            "Give a workbook, CSV, s2k, e2k or Access file. If it is one, it is damaged: export it again."
        )
        raise InputError(Problem("is in no format that Sidesway reads", file, remedy))
    head = _plain(text[:200_000])
    if e2k.is_e2k(head):
        return [ModelText(_plain(text))]
    if s2k.is_s2k(head):
        return s2k.tables_of(_plain(text), file)
    if printed.is_printed(head):
        return [printed.sheet_of(_plain(text), file)]
    return [delimited.sheet_of(text, file)]
