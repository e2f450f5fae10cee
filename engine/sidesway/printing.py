"""Numbers, places and lists as they are printed, the same in every report."""

import math
import re
from collections.abc import Mapping, Sequence

Plain = float | str | bool | None


def number_text(number: float, digits: int = 4) -> str:
    if number == 0:
        return "0"
    if not math.isfinite(number):  # A huge value can overflow as it is converted for print.
        return str(number)
    magnitude = math.floor(math.log10(abs(number)))
    if not -6 <= magnitude < 12:
        return f"{number:.{digits}g}"
    text = f"{number:.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def value_text(value: Plain, unit: str = "", digits: int = 4) -> str:
    if value is None:
        return "?"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else f"{number_text(value, digits)} {unit}".strip()


def ratio_text(ratio: float | None) -> str:
    """Three decimals, or as many as it takes for a ratio above 1 to look it."""
    if ratio is None:
        return ""
    decimals = next((n for n in range(3, 13) if ratio <= 1 or round(ratio, n) > 1), 3)
    return f"{ratio:.{decimals}f}"


def digits_to_tell_apart(first: Plain, second: Plain) -> int:
    """So that a failure never reads `2.52 against 2.52`."""
    if not isinstance(first, float) or not isinstance(second, float):
        return 4
    return next((n for n in range(4, 13) if number_text(first, n) != number_text(second, n)), 4)


def place_text(at: Mapping[str, str]) -> str:
    """`Story1, Y, Ey, step 2`: a label that is a bare number is shown with its key."""
    return ", ".join(
        f"{key} {label}" if label.replace(".", "").lstrip("-").isdigit() else label
        for key, label in at.items()
    )


def row_text(file: str, sheet: str, row: int) -> str:
    """Name a row of a table; 0 stands for none. A table that stands in YAML has lines."""
    word = "line" if file.lower().endswith((".yaml", ".yml")) else "row"
    return file + (f", sheet {sheet}" if sheet else "") + (f", {word} {row}" if row else "")


def list_text(items: Sequence[str], most: int = 6, separator: str = ", ") -> str:
    shown = separator.join(items[:most])
    return f"{shown} and {len(items) - most} more" if len(items) > most else shown


def count_text(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def harmless(text: str) -> str:
    """Replace control characters, with which a name in an export could rewrite the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]", "?", text)
