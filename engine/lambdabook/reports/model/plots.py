"""Charts with two axes, laid out as marks."""

import math
import textwrap
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from lambdabook.core.text import Text
from lambdabook.reports.model.charts import GRID, INK, LETTER_WIDTH, MAIN, MUTED, Chart, Label, Mark, Point, Stroke
from lambdabook.reports.model.numbers import rounded, with_powers
from lambdabook.reports.model.voice import shorten

SERIES = (MAIN, "#2a9d8f", "#e09f1f", "#c2452d", "#7b4fa3", "#6b8e23", "#d36ba6", "#8c564b", "#17becf", "#7f7f7f")
_LOGARITHMIC_FROM = 30
"""The ratio of the largest value to the smallest."""


class Axis(NamedTuple):
    title: str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """How far along the axis the value lies."""
        low, high, value = (math.log(x) if self.logarithmic else x for x in (self.low, self.high, value))
        return (value - low) / (high - low)


def ticks(low: float, high: float, count: int = 5) -> list[float]:
    """Round values that enclose the range."""
    span = high - low or abs(high) or 1.0
    power = 10.0 ** math.floor(math.log10(span / count))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor * count >= span * (1 - 1e-9))
    first = math.floor(low / step + 1e-9)
    return [index * step for index in range(first, max(first + 1, math.ceil(high / step - 1e-9)) + 1)]


def tick_text(value: float) -> str:
    return with_powers(rounded(value, 12))


def axis(title: str, low: float, high: float, count: int = 5, *, tight: bool = False) -> Axis:
    """It ends at round values or, if it is `tight`, at the range's own ends."""
    values = ticks(low, high, count)
    if not tight or low == high:
        low, high = values[0], values[-1]
    slack = (high - low) * 1e-9
    return Axis(title, low, high, [(one, tick_text(one)) for one in values if low - slack <= one <= high + slack])


def value_axis(title: str, least: float, most: float) -> Axis:
    """From zero, or logarithmic if the values are far apart."""
    if not most > least * _LOGARITHMIC_FROM > 0:
        return axis(title, min(least, 0), max(most, 0))
    first, last = max(math.floor(math.log10(least)), -307), min(math.ceil(math.log10(most)), 308)
    values = [10.0**power for power in range(first, last + 1, math.ceil((last - first) / 7))]
    return Axis(title, 10.0**first, 10.0**last, [(one, tick_text(one)) for one in values], logarithmic=True)


class Plot:
    def __init__(
        self, key: str, title: Text, x: Axis, y: Axis, size: Point = (430, 220), corner: Point = (0, 0)
    ) -> None:
        """`size` is that of the area between the axes, and `corner` is where the plot begins on its chart."""
        self.x, self.y = x, y
        self.left = corner[0] + 16 + LETTER_WIDTH * max(len(text) for _, text in y.ticks)
        self.top = corner[1] + 32
        self.right, self.bottom = self.left + size[0], self.top + size[1]
        self.chart = Chart(key, title, self.right + 30, self.bottom + 46)
        self.add(Label(corner[0] + 4, corner[1] + 11, y.title, "start"))
        for value, text in y.ticks:
            level = self.at(x.low, value)[1]
            self.add(Stroke([(self.left, level), (self.right, level)], GRID), Label(self.left - 7, level, text, "end"))
        self.add(Stroke([(self.left, self.bottom), (self.right, self.bottom)]))
        for value, text in x.ticks:
            across = self.at(value, y.low)[0]
            self.add(Stroke([(across, self.bottom), (across, self.bottom + 4)]), Label(across, self.bottom + 15, text))
        self.add(Label((self.left + self.right) / 2, self.bottom + 35, x.title))

    def add(self, *marks: Mark) -> None:
        self.chart.marks += marks

    def at(self, x: float, y: float) -> Point:
        return (
            self.left + self.x.share(x) * (self.right - self.left),
            self.bottom - self.y.share(y) * (self.bottom - self.top),
        )

    def curve(
        self, xs: Iterable[float], ys: Iterable[float], colour: str = MAIN, width: float = 2, dashed: bool = False
    ) -> None:
        """The line breaks where there is no value."""
        for known, run in groupby(zip(xs, ys, strict=True), lambda point: math.isfinite(point[1])):
            if known:
                self.add(Stroke([self.at(*point) for point in run], colour, width, dashed))

    def legend(self, entries: Sequence[tuple[str, str, bool]]) -> None:
        """Each curve's name, colour and whether it is dashed, in rows under the plot."""
        x = self.chart.width
        for name, colour, dashed in entries:
            if x + (room := 40 + LETTER_WIDTH * len(name)) > self.chart.width:
                x, self.chart.height = self.left, self.chart.height + 18
            y = self.chart.height - 9
            self.add(Stroke([(x, y), (x + 20, y)], colour, 2, dashed), Label(x + 25, y, name, "start"))
            x += room


def captioned(chart: Chart, say: Callable[[Text], str]) -> Chart:
    """For a picture that stands alone: with its title and its note drawn under it."""
    marks, letters, y = [*chart.marks], int(chart.width / LETTER_WIDTH) - 2, chart.height + 14
    for text, bold in ((shorten(say(chart.title), 200), True), (say(chart.note), False)):
        for line in textwrap.wrap(text, letters * 9 // 10 if bold else letters):
            marks.append(Label(6, y, line, "start", INK if bold else MUTED, bold))
            y += 17
    return Chart(chart.key, chart.title, chart.width, y, marks)
