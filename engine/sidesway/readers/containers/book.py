"""An Excel workbook: refuse one that is damaged or oversized, and parse its sheets side by side.

Nothing heavy is imported here, so that a command can have long sheets parsed while it is still starting.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from itertools import islice
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from sidesway.errors import InputError, Problem

LARGEST_UNPACKED = 2_000_000_000
MOST_CELLS = 60_000_000
MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MOST_AT_ONCE = 3
_HIGHEST_PACKING = 200
_SMALL_SHEET = 200_000
_SCANNED_SHEET = 4_000_000
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_FIRST_CELL = re.compile(rb'<(?:\w+:)?c r="A1"([^>]*)>\s*<(?:\w+:)?(?:v|is>\s*<(?:\w+:)?t[^>]*)>([^<]*)<')
_REFERENCE = re.compile(rb'(?:c r="|dimension ref="\w+:)([A-Z]{1,3})(\d{1,7})"(?![^>]*/>\s*<(?:c|/row))')


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # A panic in calamine is no Exception.
        if "password" in str(error).lower():
            raise _protected(file) from None
        remedy = "It may be cut short or damaged. Export it again, or open it in Excel and save a copy."
        raise InputError(Problem("cannot be read as a workbook", file, remedy)) from None


def _protected(file: str) -> InputError:
    return InputError(Problem("is protected by a password", file, "Save a copy without the password."))


def _too_large(file: str, cause: str) -> InputError:
    return InputError(Problem(cause, file, "Copy the tables that you need to a new workbook."))


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
    return {
        sheet.get("name", ""): archive.getinfo(targets[link])
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id")
    }


def _shared_string(archive: zipfile.ZipFile, index: int) -> str:
    with archive.open("xl/sharedStrings.xml") as stream:
        items = (item for _, item in ElementTree.iterparse(stream) if item.tag.endswith("}si"))
        return "".join(text for item in islice(items, index, index + 1) for text in item.itertext())


def _spanned_cells(xml: bytes) -> int:
    references = _REFERENCE.findall(xml)
    widest = max((letters for letters, _ in references), key=lambda text: (len(text), text), default=b"")
    columns = sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(widest)))
    return columns * max((int(row) for _, row in references), default=0)


def _survey(content: bytes, file: str) -> dict[str, str]:
    """Refuse a workbook that would exhaust memory, and return the first cell of each long sheet."""
    titles = {}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > min(LARGEST_UNPACKED, max(_HIGHEST_PACKING * len(content), LARGEST_UNPACKED // 20)):
            raise _too_large(file, f"unpacks to {unpacked / 1e9:.1f} GB, which is no ordinary export")
        try:
            for name, part in _sheet_parts(archive).items():
                with archive.open(part) as stream:
                    xml = stream.read(_SCANNED_SHEET if part.file_size <= _SCANNED_SHEET else 8000)
                if re.search(rb'(?:c r="|:)[A-Z]{2,3}\d{1,7}"', xml) and _spanned_cells(xml) > MOST_CELLS:
                    raise _too_large(file, f'sheet "{name}" spans more than {MOST_CELLS:,} cells')
                if part.file_size > _SMALL_SHEET and (first := _FIRST_CELL.search(xml[:8000])):
                    is_shared = b't="s"' in first[1]
                    titles[name] = _shared_string(archive, int(first[2])) if is_shared else first[2].decode()
        except (KeyError, ValueError, ElementTree.ParseError, zlib.error):
            pass  # Not laid out as an xlsx usually is. Calamine has the last word, and every sheet is read.
    return titles


class Book:
    def __init__(self, content: bytes, file: str) -> None:
        if not content.startswith(b"PK") and _ENCRYPTED in content:
            raise _protected(file)
        self.content, self.file = content, file
        with _refusing_damage(file):
            self.titles = _survey(content, file) if content.startswith(b"PK") else {}
            """The first cell of each long sheet."""
            self._book = self._opened()
            self.names = [s.name for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self._workers = ThreadPoolExecutor(_MOST_AT_ONCE)
        self._begun: dict[str, Future[CalamineSheet]] = {}

    def _opened(self) -> CalamineWorkbook:
        return CalamineWorkbook.from_filelike(io.BytesIO(self.content))

    def begin(self, name: str) -> None:
        """Start on a sheet that will be asked for. Calamine lets other threads run meanwhile."""
        if name not in self._begun:
            self._begun[name] = self._workers.submit(lambda: self._opened().get_sheet_by_name(name))

    def rows(self, name: str) -> list[list[Any]]:
        with _refusing_damage(self.file):
            sheet = (
                self._begun.pop(name).result() if name in self._begun else self._book.get_sheet_by_name(name)
            )
            if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > MOST_CELLS:
                raise _too_large(self.file, f'sheet "{name}" spans more than {MOST_CELLS:,} cells')
            return sheet.to_python(skip_empty_area=False)
