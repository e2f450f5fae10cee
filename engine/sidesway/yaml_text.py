"""YAML as plain lists, mappings and text, with the place of each value and within bounds.

Every scalar is kept as text, so `no`, `1e3` and `12.10` mean what their field says they mean.
"""

import json
import re
from dataclasses import dataclass
from typing import Any

import yaml

from sidesway.decoding import as_seen

MAX_DEPTH = 30
MAX_VALUES = 500_000
MAX_REPEATED = 50_000
MAX_TEXT = 50_000
MAX_KEY = 1000

Trail = tuple[str | int, ...]
Position = tuple[int, int]
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CHARACTERS_A_VALUE = 100
_IN_CURLY_QUOTES = re.compile("[“„][^“”]*[”“]|‘[^‘’]*’")
_PLAINER = "Write it out more plainly, and keep long tables in CSV or Excel files."
_GENERAL_ADVICE = "Check the indentation, and put quotes around text that holds `: `, `#` or starts with `*`."
# The parser often stumbles on the line after the slip, so each of these is looked for on the line before too.
_SLIPS = (
    (r"^(<{7}|={7}|>{7})", "A merge left a conflict here. Keep one side, and delete the marks."),
    (r"^ *\t", "Indent with spaces, not tabs."),
    (r'"[^"]*\\', "Inside double quotes a backslash has a meaning. Use single quotes, or forward slashes."),
    (r"^[^:#]*：", "Write a plain colon and a space after the name, in place of `：`."),
    (r"^[ -]*\w+:[^\s:\\/]", "Put a space after the colon."),
    (r"^ *\w+ *=", "Write `name: value`, with a colon in place of `=`."),
    (r"^ *[–—•]", "Start each item of a list with a plain hyphen and a space."),
)


class YamlFault(Exception):
    def __init__(self, position: Position, cause: str, remedy: str) -> None:
        super().__init__(cause)
        self.position, self.cause, self.remedy = position, cause, remedy


def written(text: str) -> str:
    """Return one line of YAML that reads back as this text, inside brackets too."""
    is_as_seen = as_seen(text) == text
    if is_as_seen and re.fullmatch(r"\w([\w ./()+-]*[\w.)])?", text):
        return text
    return "".join(
        each
        if (each.isascii() and each != "\x7f") or (is_as_seen and each.isprintable())
        else f"\\U{ord(each):08x}"
        for each in json.dumps(text, ensure_ascii=False)
    )


def parse(lines: list[str]) -> tuple[Any, dict[Trail, Position]]:
    """Return the content, and the line and column of each part of it. Raises `YamlFault`."""
    builder = _Builder(lines)
    # Bytes of another code page can stand in a comment, where they do no harm.
    text = re.sub("[\x80-\x9f]", "\ufffd", "\n".join(lines))
    try:
        for event in yaml.parse(text, Loader=_Loader):
            builder.take(event)
    except yaml.YAMLError as error:
        raise _syntax_fault(error, lines) from None
    return next(iter(builder.root.content), None), builder.positions


def _syntax_fault(error: yaml.YAMLError, lines: list[str]) -> YamlFault:
    mark = getattr(error, "problem_mark", None)
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    cause = f"this is not valid YAML ({getattr(error, 'problem', None) or getattr(error, 'reason', '')})"
    for number in (number for number in (line, line - 1) if 0 < number <= len(lines)):
        for slip, remedy in _SLIPS:
            if re.search(slip, lines[number - 1][:MAX_KEY]):
                return YamlFault((number, column if number == line else 1), cause, remedy)
    return YamlFault((line, column), cause, _GENERAL_ADVICE)


def _start(event: yaml.Event) -> Position:
    mark: Any = event.start_mark
    return mark.line + 1, mark.column + 1


def _text(event: yaml.ScalarEvent, longest: int) -> str:
    if len(event.value) > longest:
        raise YamlFault(_start(event), f"this text is longer than {longest:,} characters", _PLAINER)
    # Word and Outlook curl the quotes of whatever is pasted through them.
    return event.value[1:-1] if not event.style and _IN_CURLY_QUOTES.fullmatch(event.value) else event.value


@dataclass
class _Part:
    """A value, with how many values it holds and how many levels."""

    content: Any
    size: int = 1
    height: int = 0


@dataclass
class _Open(_Part):
    """A list or mapping that is still being read."""

    trail: Trail = ()
    anchor: str | None = None
    is_in_braces: bool = False
    key: str | None = None


class _Builder:
    """Assembles parser events without recursion, so that the size is bounded before anything walks the whole."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines
        self.root = _Open([])
        self.positions: dict[Trail, Position] = {}
        self.stack = [self.root]
        self.anchors: dict[str | None, _Part] = {}
        self.values = self.repeated = 0

    def take(self, event: yaml.Event) -> None:
        parent = self.stack[-1]
        if isinstance(event, yaml.CollectionEndEvent):
            self.anchors[parent.anchor] = self.stack.pop()
            self._count(parent)
        elif not isinstance(event, yaml.NodeEvent):
            return
        elif isinstance(parent.content, dict) and parent.key is None:
            parent.key = self._key(event, parent)
        elif isinstance(event, yaml.CollectionStartEvent):
            content: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
            trail = self._place(event, _Part(content))
            self.stack.append(_Open(content, 1, 0, trail, event.anchor, bool(event.flow_style)))
        else:
            part = self._scalar(event) if isinstance(event, yaml.ScalarEvent) else self._alias(event)
            self._place(event, part)
            self._count(part)

    def _key(self, event: yaml.NodeEvent, parent: _Open) -> str:
        start = _start(event)
        if not isinstance(event, yaml.ScalarEvent):
            raise YamlFault(start, "a key must be plain text", "Put quotes around it.")
        key = _text(event, MAX_KEY).strip()
        if key == "<<":
            raise YamlFault(start, "merge keys (`<<`) are not read", "Write the keys out in full.")
        if key in parent.content:
            first = self.positions[*parent.trail, key][0]
            raise YamlFault(start, f"the key {key!r} is already on line {first}", "Keep one of the two.")
        end: Any = event.end_mark
        # To YAML, {Cd: 4,5} is a Cd of 4 and a key 5 with no value.
        if parent.is_in_braces and not self.lines[end.line][end.column : end.column + 80].lstrip().startswith(
            ":"
        ):
            remedy = (
                "Inside braces a comma ends a value. Write decimals with a point, put quotes around text that\n"
                "holds a comma, and put a space after each colon."
            )
            raise YamlFault(start, f"{key!r} stands alone, without a name or a value", remedy)
        parent.size += len(key) // _CHARACTERS_A_VALUE
        self.positions[*parent.trail, key] = start
        return key

    def _scalar(self, event: yaml.ScalarEvent) -> _Part:
        is_blank = not event.style and event.value in ("", "~")
        part = _Part(
            None if is_blank else _text(event, MAX_TEXT), 1 + len(event.value) // _CHARACTERS_A_VALUE
        )
        self.anchors[event.anchor] = part
        return part

    def _alias(self, event: yaml.NodeEvent) -> _Part:
        if event.anchor not in self.anchors:
            remedy = "If it is a pattern, put it in quotes."
            raise YamlFault(_start(event), f"*{event.anchor} refers to nothing", remedy)
        self.repeated += self.anchors[event.anchor].size
        if self.repeated > MAX_REPEATED:
            raise YamlFault(_start(event), f"its aliases repeat more than {MAX_REPEATED:,} values", _PLAINER)
        return self.anchors[event.anchor]

    def _place(self, event: yaml.NodeEvent, part: _Part) -> Trail:
        parent = self.stack[-1]
        self.values += part.size
        if self.values > MAX_VALUES:
            raise YamlFault(_start(event), f"the file holds more than {MAX_VALUES:,} values", _PLAINER)
        if len(self.stack) + part.height > MAX_DEPTH:
            raise YamlFault(_start(event), f"the file nests more than {MAX_DEPTH} levels deep", _PLAINER)
        if (key := parent.key) is not None:
            parent.content[key], parent.key = part.content, None
            return (*parent.trail, key)
        if parent is self.root and parent.content:
            raise YamlFault(
                _start(event), "a second YAML document starts here", "Remove the `---` line above."
            )
        trail = () if parent is self.root else (*parent.trail, len(parent.content))
        self.positions[trail] = _start(event)
        parent.content.append(part.content)
        return trail

    def _count(self, part: _Part) -> None:
        parent = self.stack[-1]
        parent.size += part.size
        parent.height = max(parent.height, part.height + 1)
