"""The files that a user names."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from sidesway.errors import InputError
from sidesway.files import read_bytes
from sidesway.readers.containers.book import MARKS, Book


@dataclass(frozen=True)
class SourceFile:
    """A file or a folder. `shown_as` is relative, and is the only name that reaches errors and the record."""

    path: Path
    shown_as: str
    book: Book | None = field(default=None, compare=False)
    """The workbook, if it is already open."""


def with_forces_begun(source: SourceFile) -> SourceFile:
    """Have a workbook's long sheets of forces parsed in the background, while the rules and libraries load.

    This changes only when the work is done. A fault in the file is met again, and reported, when it is read.
    """
    if source.path.suffix.lower() in (".xlsx", ".xlsm"):
        with suppress(InputError):
            if (content := read_bytes(source.path, source.shown_as)).startswith(MARKS):
                book = Book(content, source.shown_as)
                for name in (name for name, title in book.titles.items() if "forces" in title.casefold()):
                    book.begin(name)
                return replace(source, book=book)
    return source
