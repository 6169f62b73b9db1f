"""A picture as a list of plain marks, so that the HTML and the DOCX draw the same one. The y axis points down."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.model.sections import Figure
from lambdabook.reports.model.voice import with_powers
from lambdabook.system.assessment import Block

Point = tuple[float, float]
Target = Figure | tuple[Block, int] | None
"""What a click on a mark explains: a figure or a line of a list."""

INK, MUTED, GRID, MAIN, PALE, ACCENT, PAPER = "#1c2733", "#5b6875", "#dde3e9", "#1f5f99", "#eaf2f9", "#b4531a", "#fff"
FONT_SIZE = 12
LETTER_WIDTH = 7.2
"""Of an average letter in the widest of the usual fonts."""


class Stroke(NamedTuple):
    points: Sequence[Point]
    colour: str = MUTED
    width: float = 1
    dashed: bool = False


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str = MAIN
    edge: str = ""


class Dot(NamedTuple):
    x: float
    y: float
    colour: str = MAIN
    radius: float = 3.5


class Label(NamedTuple):
    """`y` is the middle of the letters."""

    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    colour: str = MUTED
    bold: bool = False


class Link(NamedTuple):
    target: Target
    hint: str
    marks: Sequence[Stroke | Box | Dot | Label]


Mark = Stroke | Box | Dot | Label | Link


@dataclass
class Chart:
    key: str
    title: Text
    width: float
    height: float
    marks: list[Mark] = field(default_factory=list)
    note: Text = field(default_factory=lambda: Text(""))


def ticks(low: float, high: float, count: int = 5) -> list[float]:
    """Round values that enclose the range."""
    span = high - low or abs(high) or 1.0
    power = 10.0 ** math.floor(math.log10(span / count))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor * count >= span * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    return [index * step for index in range(first, max(first + 1, math.ceil(high / step - 1e-9)) + 1)]


def tick_text(value: float) -> str:
    return with_powers(show_number(value))


class Plot:
    """A chart with two axes."""

    WIDTH, HEIGHT = 520, 300

    def __init__(
        self,
        key: str,
        title: Text,
        xs: Sequence[float],
        ys: Sequence[float],
        names: tuple[str, str],
        show: tuple[Callable[[float], str], Callable[[float], str]],
    ) -> None:
        self.chart = Chart(key, title, self.WIDTH, self.HEIGHT)
        self._xs, self._ys = xs, ys
        self.left = 16 + LETTER_WIDTH * max(len(show[1](y)) for y in ys)
        self.right, self.top, self.bottom = self.WIDTH - 30, 32, self.HEIGHT - 46
        marks = self.chart.marks
        for y in ys:
            height = self.at(xs[0], y)[1]
            marks.append(Stroke([(self.left, height), (self.right, height)], MUTED if y == ys[0] else GRID))
            marks.append(Label(self.left - 7, height, show[1](y), "end"))
        for x in xs:
            across = self.at(x, ys[0])[0]
            marks.append(Stroke([(across, self.bottom), (across, self.bottom + 4)]))
            marks.append(Label(across, self.bottom + 15, show[0](x)))
        marks.append(Label((self.left + self.right) / 2, self.HEIGHT - 11, names[0]))
        marks.append(Label(4, 11, names[1], "start"))

    def at(self, x: float, y: float) -> Point:
        across = (x - self._xs[0]) / (self._xs[-1] - self._xs[0])
        up = (y - self._ys[0]) / (self._ys[-1] - self._ys[0])
        return self.left + across * (self.right - self.left), self.bottom - up * (self.bottom - self.top)
