"""The pages of the manual, and the blocks of code on them.

A comment on the line before a block says what the block is, where that is not plain:

    <!-- saved as NAME -->      the reader saves it as this file
    <!-- added to NAME -->      the reader adds it to the end of this file
    <!-- not run: REASON -->    it cannot run in a test
"""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_BLOCK = re.compile(r"^(?:<!-- (.*) -->\n)? *```(\w*)\n((?:.*\n)*?) *```$", re.MULTILINE)


@dataclass(frozen=True)
class Block:
    marker: str
    language: str
    text: str


def blocks_of(page):
    return [Block(*match.groups("")) for match in _BLOCK.finditer(page.read_text(encoding="utf-8"))]
