"""A sheet to draw on, in points. Labels go in as XML text, so none can become markup."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from xml.etree import ElementTree

from sidesway.printing import number_text
from sidesway.reports.wording import printable

Point = tuple[float, float]

HALF_WIDTH, FULL_WIDTH = 246, 504
INK, SOFT, GRID, PAPER = "#1c2430", "#525c6a", "#dde2e8", "#f4f6f8"
BLUE, ORANGE, RED = "#1d5a96", "#b86200", "#b01818"
DASHED, NO_LINE = "4 2.5", "0 99"
LETTER_WIDTH = 4.3
"""About what a letter of a label takes."""
_SHAPES: dict[str, Sequence[Point]] = {
    "square": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "diamond": ((0, -1.45), (1.45, 0), (0, 1.45), (-1.45, 0)),
    "triangle": ((0, -1.3), (1.2, 0.9), (-1.2, 0.9)),
}


@dataclass(frozen=True)
class Pen:
    """No two pens differ in colour alone."""

    colour: str
    marker: str = ""
    dashes: str = ""


FIRST, SECOND = Pen(BLUE, "circle"), Pen(ORANGE, "square")
LIMIT, EXCEEDS = Pen(INK, dashes=DASHED), Pen(RED, "diamond", NO_LINE)


def shortened(text: str, most: int) -> str:
    """Names often differ only at their end, so the middle gives way."""
    return text if len(text) <= most else f"{text[: most - most // 3 - 1]}…{text[-(most // 3) :]}"


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    start: float
    end: float
    step: float

    @classmethod
    def around(cls, values: Iterable[float], start: float, end: float) -> "Scale":
        """Reach from zero to a round number beyond the values."""
        numbers = [0.0, *values]
        span = max(max(numbers) - min(numbers) or 1.0, 1e-300)
        power = 10 ** math.floor(math.log10(span / 5))
        step = next(power * factor for factor in (1, 2, 2.5, 5, 10, 20) if power * factor * 5 >= span)
        low, high = math.floor(min(numbers) / step), max(math.ceil(max(numbers) / step + 0.03), 1)
        return cls(low * step, high * step, start, end, step)

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    @property
    def ticks(self) -> list[float]:
        return [n * self.step for n in range(round(self.low / self.step), round(self.high / self.step) + 1)]


class Canvas:
    def __init__(self, width: float, height: float, description: str) -> None:
        self.width, self.height = width, height
        self.root = ElementTree.Element(
            "svg",
            {
                "xmlns": "http://www.w3.org/2000/svg",
                "viewBox": f"0 0 {width:.0f} {height:.0f}",
                "role": "img",
                "aria-label": printable(description),
                "font-family": "Libertinus Serif",
                "font-size": "8.5",
            },
        )

    def add(self, tag: str, **attributes: str | float) -> ElementTree.Element:
        written = {
            name.replace("_", "-"): value if isinstance(value, str) else f"{value:.1f}"
            for name, value in attributes.items()
            if value != ""
        }
        return ElementTree.SubElement(self.root, tag, written)

    def text(
        self, x: float, y: float, text: str, anchor: str = "start", fill: str = INK, **more: str | float
    ) -> ElementTree.Element:
        """`y` is the middle of the line."""
        element = self.add("text", x=x, y=y + 2.8, text_anchor=anchor, fill=fill, **more)
        element.text = printable(text)
        return element

    def subscript(self, label: ElementTree.Element, text: str) -> None:
        ElementTree.SubElement(label, "tspan", {"dy": "2", "font-size": "6.5"}).text = printable(text)

    def line(self, points: Iterable[Point], colour: str, width: float = 1.2, dashes: str = "") -> None:
        self.add(
            "polyline",
            points=_listed(points),
            fill="none",
            stroke=colour,
            stroke_width=width,
            stroke_dasharray=dashes,
        )

    def marker(self, x: float, y: float, pen: Pen, size: float = 2.3) -> None:
        if pen.marker == "circle":
            self.add("circle", cx=x, cy=y, r=size, fill=pen.colour)
        elif pen.marker:
            corners = ((x + dx * size, y + dy * size) for dx, dy in _SHAPES[pen.marker])
            self.add("polygon", points=_listed(corners), fill=pen.colour)

    def legend(self, x: float, y: float, entries: Iterable[tuple[str, Pen]]) -> None:
        for label, pen in entries:
            self.line([(x, y), (x + 14, y)], pen.colour, dashes=pen.dashes)
            self.marker(x + 7, y, pen)
            self.text(x + 17, y, label)
            x += 26 + LETTER_WIDTH * len(label)

    def number_axis(self, scale: Scale, top: float, bottom: float, title: str) -> None:
        for tick in scale.ticks:
            self.line([(scale(tick), top), (scale(tick), bottom)], GRID if tick else SOFT, 0.5)
            self.text(
                scale(tick),
                bottom + 7,
                f"{tick:,.0f}" if scale.step >= 10 else number_text(tick),
                "middle",
                SOFT,
            )
        self.line([(scale.start, bottom), (scale.end, bottom)], SOFT, 0.5)
        self.text((scale.start + scale.end) / 2, bottom + 19, title, "middle")

    def svg(self) -> str:
        return ElementTree.tostring(self.root, encoding="unicode")


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
