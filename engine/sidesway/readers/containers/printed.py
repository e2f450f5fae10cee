"""Tables printed as text in columns of fixed width."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from sidesway.errors import InputError, Problem
from sidesway.readers.containers.raw import Cells, Sheet, grid_of

MAX_TABLES = 2000

_PART = re.compile(r", Part (\d{1,4}) of (\d{1,4})$", re.IGNORECASE)
_BANNER = re.compile(
    r"(SAP2000|ETABS) v?\d.*|Computers (and|&) Structures.*|Page \d+.*|[-=_ ]+", re.IGNORECASE
)
_WIDEST_LINE = 2000
_LINES_AT_ONCE = 5000
_PRINT_AGAIN = "Print it again in full."


@dataclass
class _Block:
    """One table, or one part of a wide one. `lines` are indices, the header's first."""

    title: str
    title_line: int
    parts: int = 1
    lines: list[int] = field(default_factory=list)
    has_units: bool = False


def _title(line: str) -> tuple[str, int, int] | None:
    """Return the title, the part, and the number of parts, if the trimmed line is a title."""
    if line[:6].lower() != "table:" or not line[6:7].isspace():
        return None
    part = _PART.search(line)
    return (line[: part.start()], int(part[1]), int(part[2])) if part else (line, 1, 1)


def is_printed(text: str) -> bool:
    """Tell aligned columns from delimited text, by the first line that could be a header."""
    for line in text[:20_000].splitlines():
        if _title(line.strip()) or _BANNER.fullmatch(line.strip()):
            continue
        if len(re.split(r"[\t;,|]", line)) > 2:
            return False
        if len(re.split(r" {2,}", line.strip())) > 2:
            return True
    return False


def _blocks(lines: Sequence[str], file: str) -> dict[tuple[str, int], _Block]:
    """Gather the lines of each table, without the titles and headers that each page repeats."""
    blocks: dict[tuple[str, int], _Block] = {}
    block = _Block("", 0)
    for index, line in enumerate(lines):
        trimmed = line.lstrip()
        if title := _title(trimmed):
            block = blocks.setdefault(title[:2], _Block(title[0], index, title[2]))
        elif not line or _BANNER.fullmatch(trimmed) or (not block.lines and "  " not in trimmed):
            continue
        elif line not in (lines[own] for own in block.lines[: 1 + block.has_units]):
            block.has_units |= block.lines == [index - 1] and not re.search(r"(?<!\S)[-+.\d]", line)
            block.lines.append(index)
            if not block.title:
                blocks["", 1] = block
    if len(blocks) > MAX_TABLES:
        raise InputError(Problem(f"has more than {MAX_TABLES:,} tables", file, "Export it to Excel."))
    return blocks


def _require_whole(lines: Sequence[str], blocks: Mapping[tuple[str, int], _Block], file: str) -> None:
    """Refuse text that was cut short, as far as the format shows it."""
    last = max((block.lines for block in blocks.values()), key=lambda own: own[-1:], default=[])
    if len(last) > 1 and last[-1] == len(lines) - 1 and len(lines[-1]) < len(lines[last[-2]]):
        raise InputError(Problem("ends in the middle of a row", f"{file}, row {len(lines)}", _PRINT_AGAIN))
    for (title, part), block in blocks.items():
        for other in (each for each in (1, part, part + 1) if each <= block.parts > 1):
            if (title, other) not in blocks or not blocks[title, other].lines:
                cause = f"part {other} of the table's {block.parts} is missing"
                raise InputError(Problem(cause, f"{file}, row {block.title_line + 1}", _PRINT_AGAIN))


def _inked(lines: Sequence[str], width: int) -> NDArray[np.bool_]:
    """Tell for each column of characters whether any line has one there."""
    inked = np.zeros(width, dtype=bool)
    for start in range(0, len(lines), _LINES_AT_ONCE):
        some = np.array(lines[start : start + _LINES_AT_ONCE])
        codes = some.view(np.uint32).reshape(len(some), -1)
        inked[: codes.shape[1]] |= (codes > ord(" ")).any(axis=0)
    return inked


def _columns(lines: Sequence[str]) -> list[tuple[int, int]]:
    """Cut the lines where all are blank between two headers. Words with no such cut are one header."""
    width = max(map(len, lines))
    in_body = _inked(lines[1:], width)
    in_any = in_body | _inked(lines[:1], width)
    words = [match.span() for match in re.finditer(r"\S+", lines[0])]
    cuts = [0]
    for (_, end), (start, _) in pairwise(words):
        gaps = np.flatnonzero(~in_any[end:start])
        is_first_word = start - end == 1 and len(lines) > 2 and not in_body[cuts[-1] : end].any()
        if gaps.size and not is_first_word:
            cuts.append(end + int(gaps[0]))
    return list(pairwise([*cuts, width]))


def _cells(text: str, file: str) -> Cells:
    lines = [line.replace("\f", "").expandtabs().rstrip() for line in text.split("\n")]
    if max(map(len, lines)) > _WIDEST_LINE:
        raise InputError(
            Problem(f"has a line of more than {_WIDEST_LINE} characters", file, "Export it to Excel.")
        )
    rows: list[list[str]] = [[] for _ in lines]
    blocks = _blocks(lines, file)
    _require_whole(lines, blocks, file)
    for (title, part), block in sorted(blocks.items()):
        first = blocks.get((title, 1), block)
        if not block.lines or not first.lines:
            continue
        columns = _columns([lines[index] for index in block.lines])
        # Every row is as wide as the widest. In a true print, that is far fewer cells than characters.
        if len(rows) * (len(rows[first.lines[0]]) + len(columns)) > 10 * len(text) + 1_000_000:
            where = f"{file}, row {block.lines[0] + 1}"
            raise InputError(Problem("has far more columns than its rows fill", where, "Export it to Excel."))
        cells = [[lines[index][left:right].strip() for left, right in columns] for index in block.lines]
        own, body = 1 + block.has_units, first.lines[1 + first.has_units :]
        if len(cells) - own != len(body):
            cause = f"part {part} of the table has {len(cells) - own} rows, and part 1 has {len(body)}"
            raise InputError(Problem(cause, f"{file}, row {block.title_line + 1}", _PRINT_AGAIN))
        # Each part repeats the columns that name the row. Its units go under the header of the first.
        header = first.lines[0]
        new = [at for at, name in enumerate(cells[0]) if block is first or name not in rows[header]]
        units = cells[1] if block.has_units else [""] * len(cells[0])
        targets = [(header, cells[0]), *zip(body, cells[own:], strict=True)]
        if header + 1 not in body and header + 1 < len(rows):
            targets.append((header + 1, units))
        for index, row in targets:
            rows[index] += [row[at] for at in new]
        if title:
            rows[header - 1] = [title]
    return Cells(grid_of(rows))


def sheet_of(text: str, file: str) -> Sheet:
    return Sheet(file, "", lambda: _cells(text, file))
