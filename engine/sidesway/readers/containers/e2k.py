"""The syntax of ETABS model text, e2k and $et: sections of records, each a keyword, names and options."""

import re
from dataclasses import dataclass
from functools import cached_property

from sidesway.errors import InputError, Problem

_WORD = re.compile(r'"([^"]*)"?|([^\s"]+)')
_SIGNATURE = re.compile(
    r'^[ \t]*+(\$ *(PROGRAM INFORMATION|CONTROLS|STORIES)\b|PROGRAM[ \t]+"ETABS)',
    re.MULTILINE | re.IGNORECASE,
)
_SAVED = re.compile(r"\s*\$ *File\b", re.IGNORECASE)
_END = re.compile(r"^[ \t]*+(END|\$ *+(LOG|END OF MODEL FILE))[ \t]*+$", re.MULTILINE | re.IGNORECASE)
_KEY = re.compile(r"[A-Za-z][\w/-]*")


@dataclass(frozen=True)
class Record:
    line: int
    section: str
    keyword: str
    rest: str

    @cached_property
    def _words(self) -> list[tuple[str, bool]]:
        """Each word, and whether it can be the name of an option."""
        return [(quoted or bare, bool(_KEY.fullmatch(bare))) for quoted, bare in _WORD.findall(self.rest)]

    @property
    def words(self) -> list[str]:
        return [word for word, _ in self._words]

    @property
    def name(self) -> str:
        return self.words[0] if self._words else ""

    @cached_property
    def pairs(self) -> list[tuple[str, str]]:
        found, words = [], iter(self._words)
        for word, is_key in words:
            if is_key:
                found.append((word.upper(), next(words, ("", False))[0]))
        return found

    @property
    def options(self) -> dict[str, str]:
        return dict(self.pairs)


def is_e2k(text: str) -> bool:
    return bool(_SIGNATURE.search(text[:5000]))


def require_whole(text: str, file: str) -> None:
    """ETABS starts with the line `$ File ...` and ends with END. An excerpt has neither, but closes its quotes."""
    last = text.rpartition("\n")[2]
    if (_SAVED.match(text) or last.count('"') % 2) and not _END.search(text):
        remedy = "It seems to be cut short. Export it again, or end it with the line END if you shortened it yourself."
        raise InputError(Problem("has no END", file, remedy))


def records_of(text: str) -> list[Record]:
    """Return the records up to the log, which holds nothing but dates and the user's folders."""
    records, section = [], ""
    for number, line in enumerate(text.split("\n"), 1):
        keyword, rest = [*line.split(None, 1), "", ""][:2]
        if keyword.startswith("$"):
            # The first comment is the path of the file, and no section.
            heading = line.strip("$ \t")
            section = heading if re.fullmatch(r"[\w /&(),-]{1,80}", heading) else section
            if section.upper() == "LOG":
                break
        elif keyword:
            records.append(Record(number, section, keyword.upper(), rest))
    return records
