"""The sheets of an Excel workbook."""

import gc
from functools import partial

from sidesway.readers.containers.book import Book
from sidesway.readers.containers.raw import Cells, Sheet, grid_of


def _read(book: Book, name: str) -> Cells:
    # The collector would walk the growing list of rows again and again, and find nothing.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return Cells(grid_of(book.rows(name)))
    finally:
        if collecting:
            gc.enable()


def sheets_in(book: Book) -> list[Sheet]:
    return [
        Sheet(
            book.file, name, partial(_read, book, name), book.titles.get(name, ""), partial(book.begin, name)
        )
        for name in book.names
    ]


def sheets_of(content: bytes, file: str) -> list[Sheet]:
    return sheets_in(Book(content, file))
