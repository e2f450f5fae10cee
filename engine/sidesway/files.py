"""Reading and writing files without losing anything."""

import hashlib
import os
import re
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path

from sidesway.errors import InputError, Problem

MEGABYTE = 10**6
_LARGEST = {".yaml": 20 * MEGABYTE, ".yml": 20 * MEGABYTE, ".json": 500 * MEGABYTE}
_LARGEST_EXPORT = 4000 * MEGABYTE
_BINARY_SUFFIXES = {".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".mdb", ".accdb"}
_IS_WINDOWS = os.name == "nt"
# Windows takes `aux.html` for a device, and `a:b.html` for a hidden part of the file `a`.
_NO_NAME_ON_WINDOWS = re.compile(r'(CON|PRN|AUX|NUL|COM\d|LPT\d) *\..*|.*[<>:"|?*].*', re.IGNORECASE)
_PAUSES = (0.05, 0.2)


def exists(path: Path) -> bool:
    return os.path.exists(path)  # noqa: PTH110 - Path.exists raises on a name that is too long.


def read_bytes(path: Path, shown_as: str, largest: int | None = None) -> bytes:
    """By default, the file may be as large as any real one of its kind."""
    largest = largest or _LARGEST.get(path.suffix.lower(), _LARGEST_EXPORT)
    try:
        if path.is_dir() or path.is_char_device():
            cause, remedy = f"is a {'folder' if path.is_dir() else 'device'}, not a file", "Name a file."
        elif path.stat().st_size > largest:
            cause, remedy = (
                f"is larger than {largest // MEGABYTE:,} MB",
                "Check that it is the right file, or split it.",
            )
        else:
            return path.read_bytes()
    except FileNotFoundError:
        cause, remedy = "there is no such file", "Check the name and folder."
    except OSError as error:
        cause = f"cannot be read ({error.strerror})"
        remedy = (
            "If it is open in Excel, ETABS or another program, close it and run again."
            if isinstance(error, PermissionError)
            else "Check the name and folder. If it is kept online or on a server, copy it to this computer."
        )
    raise InputError(Problem(cause, shown_as, remedy))


def fingerprint(content: bytes, name: str) -> str:
    """Return the SHA-256 of a file. Line ends in text do not count, since git changes them on Windows."""
    if Path(name).suffix.lower() not in _BINARY_SUFFIXES:
        content = content.replace(b"\r\n", b"\n")
    return hashlib.sha256(content).hexdigest()


def write_atomically(path: Path, content: bytes) -> None:
    """Write the whole file, or leave what was there."""
    if _IS_WINDOWS and _NO_NAME_ON_WINDOWS.fullmatch(path.name):
        raise InputError(Problem("Windows does not allow a file of this name", str(path), "Choose another."))
    try:
        if path.is_dir():
            raise InputError(Problem("is a folder", str(path), "Name a file in it."))
        if path.is_char_device() or path.is_fifo():  # Such as NUL, which must not be replaced by a file.
            path.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(path)) if path.is_symlink() else path, content)
    except OSError as error:
        remedy = (
            "If it is open in Excel or another program, close it and run again. Else it or its folder is read-only."
            if isinstance(error, PermissionError)
            else "Check that its folder exists and has room."
        )
        raise InputError(Problem(f"cannot be written ({error.strerror})", str(path), remedy)) from None


def _replace(path: Path, content: bytes) -> None:
    # A short name, since a path on Windows is often limited to 260 characters.
    draft = path.parent / f".{secrets.token_hex(4)}.tmp"
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if not _IS_WINDOWS:
            with suppress(OSError):
                shutil.copymode(path, draft)
        for pause in _PAUSES:
            with suppress(PermissionError):  # A virus scanner or OneDrive holds a new file for a moment.
                draft.replace(path)
                return
            time.sleep(pause)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
