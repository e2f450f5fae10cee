"""SAP2000 text, s2k and $2k: tables of `Key=Value` records."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise

from sidesway.errors import InputError, Problem
from sidesway.readers.containers.raw import RawTable, Titled, table_of_records

MAX_TABLES = 5000
MAX_FIELDS = 1000

_TITLE = re.compile(
    r'^[ \t]*+(?:TABLE:[ \t]*+"?([^"\n]*).*|END[ \t]+TABLE[ \t]+DATA[ \t]*)$', re.MULTILINE | re.IGNORECASE
)
_FIRST_RECORD = re.compile(
    r'^[ \t]*+TABLE:[ \t]*+"[^"\n]*+"[ \t]*+\n\s*+\w++ *=', re.MULTILINE | re.IGNORECASE
)
# After `Key=` and a space, a word is the value unless it is the next key.
_PAIR = re.compile(r'(?<!\S)([^\s="]++) *+=(?: *+"([^"]*)"|(\S+)| ++([^\s="]++)(?! *=)|)')
_UNITS = re.compile(r'\bCurrUnits *= *"([^"\n]*)"', re.IGNORECASE)


def is_s2k(text: str) -> bool:
    return bool(_FIRST_RECORD.search(text))


def _records(text: str, first_line: int) -> Iterator[tuple[int, dict[str, str]]]:
    record: dict[str, str] = {}
    start = 0
    for number, line in enumerate([*map(str.strip, text.split("\n")), ""], first_line):
        if line.startswith("$"):
            continue
        goes_on = line.endswith((" _", "\t_"))
        pairs = _PAIR.findall(line[:-1] if goes_on else line)
        record |= {key: quoted or bare or spaced for key, quoted, bare, spaced in pairs}
        start = start or number
        if not goes_on:
            if record:
                yield start, record
            record, start = {}, 0


def _table(text: str, start: int, end: int, line: int, name: str, file: str, system: str) -> RawTable:
    records = list(_records(text[start:end], line))
    keys = dict.fromkeys(key for _, record in records for key in record)
    if len(keys) > MAX_FIELDS:
        where = f'{file}, table "{name}"'
        raise InputError(
            Problem(f"has more than {MAX_FIELDS:,} fields", where, "It is damaged. Export it again.")
        )
    spellings = {key.casefold(): key for key in reversed(keys)}
    if len(spellings) < len(keys):
        records = [
            (row, {spellings[key.casefold()]: cell for key, cell in own.items()}) for row, own in records
        ]
    return table_of_records(name, file, records, system)


def tables_of(text: str, file: str) -> list[Titled]:
    titles = list(islice(_TITLE.finditer(text), MAX_TABLES + 1))
    if len(titles) > MAX_TABLES:
        raise InputError(
            Problem(f"has more than {MAX_TABLES:,} tables", file, "It is damaged. Export it again.")
        )
    if not titles or titles[-1][1] is not None:
        remedy = "It seems to be cut short. Export it again, or end it with the line END TABLE DATA."
        raise InputError(Problem("has no END TABLE DATA", file, remedy))
    system = units[1] if (units := _UNITS.search(text)) else ""
    tables, line = [], text.count("\n", 0, titles[0].start()) + 1
    for title, following in pairwise(titles):
        if title[1] is not None:
            name, start, end = title[1].strip(), title.end(), following.start()
            tables.append(Titled(name, partial(_table, text, start, end, line, name, file, system)))
        line += text.count("\n", title.start(), following.start())
    return tables
