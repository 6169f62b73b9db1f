"""A board's isotherms and its temperatures in time."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from contourpy import contour_generator
from numpy.typing import NDArray

from lambdabook.core.text import Text
from lambdabook.reports.model import glossary
from lambdabook.reports.model.charts import (
    INK,
    LETTER_WIDTH,
    MUTED,
    PAPER,
    Area,
    Box,
    Chart,
    Label,
    Mark,
    Point,
    Stroke,
)
from lambdabook.reports.model.plots import SERIES, Plot, axis, tick_text, ticks
from lambdabook.reports.model.voice import safe, shorten
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.boards import describe_conditions
from lambdabook.thermal.section import Section, cut_section
from lambdabook.thermal.steady import SteadyField
from lambdabook.thermal.transient import History

_MAX_BOARDS, _MAX_NAMED_BLOCKS, _PANEL, _SMALL = 8, 80, 380, 10
_HEAT = np.array([(255, 255, 217), (254, 227, 152), (254, 170, 109), (234, 84, 85), (160, 64, 92)])
"""Colours from the coolest to the hottest."""
_EXTREMES = Text(
    "The coolest and the hottest of the powered phases.", "Самая холодная и самая горячая из фаз под нагрузкой."
)
_FAR_SIDE = Text("Dashed outlines are on the far side.", "Пунктиром обведено то, что на другой стороне.")
_MORE = Text("Boards not shown: {count}.", "Не показано плат: {count}.")


def board_charts(assessment: Assessment, language: str) -> Iterator[Chart]:
    boards = {block.board: block.name for block in assessment.blocks if block.board}
    for number, (link, name) in enumerate(list(boards.items())[:_MAX_BOARDS], 1):
        powered = [field for field in link.fields if field.operation.powers.any()] or link.fields
        ordered = sorted(powered, key=lambda field: field.max_temperature)
        fields = [ordered[0], ordered[-1]] if ordered[0] is not ordered[-1] else ordered[:1]
        chart = isotherms(fields, "top", name, language)
        more = _MORE.format(count=len(boards) - number) if number == _MAX_BOARDS < len(boards) else ""
        chart.note = Text.join(" ", [_EXTREMES if len(fields) > 1 else "", chart.note, more])
        yield chart
        if link.history:
            yield temperatures_in_time(link.history, name, language)


def isotherms(fields: Sequence[SteadyField], layer: str, name: Text | str, language: str) -> Chart:
    """One panel for each field, on one colour scale. `layer` is `top`, `bottom`, a layer's name or a height."""
    sections = [cut_section(field, layer) for field in fields]
    every = np.concatenate([section.temperatures.ravel() for section in sections])
    levels = ticks(float(np.nanmin(every)) - 0.01, float(np.nanmax(every)) + 0.01, 12 * len(fields))
    where = Text("isotherms at z = {z:.3g} mm", "изотермы в сечении z = {z:.3g} мм").format(z=sections[0].height * 1e3)
    board = fields[0].model.board
    note = _FAR_SIDE if len({block.side for block in board.blocks}) > 1 else Text("")
    chart = Chart("isotherms", Text.join(": ", [name, where]), 0, 0, note=note)
    width, depth = (size * 1e3 for size in board.size[:2])
    scale, mm = _PANEL / max(width, depth), Text("mm", "мм").into(language)
    x = axis(f"x, {mm}", 0, width, max(1, round(6 * width * scale / _PANEL)), tight=True)
    y = axis(f"y, {mm}", 0, depth, max(1, round(6 * depth * scale / _PANEL)), tight=True)
    for field, section in zip(fields, sections, strict=True):
        plot = Plot(chart.key, chart.title, x, y, (width * scale, depth * scale), (chart.width, 36))
        hottest = Text("up to {t:.1f} °C in this section", "в сечении до {t:.1f} °C").format(
            t=np.nanmax(section.temperatures)
        )
        for row, words in enumerate((describe_conditions(field), hottest)):
            plot.add(Label(plot.left, 10 + 16 * row, words.into(language), "start", INK))
        chart.marks += [*plot.chart.marks, *_contours(plot, section, levels), *_outlines(plot, field, section)]
        chart.width, chart.height = max(plot.chart.width, plot.left + 300), max(plot.chart.height, 320)
    chart.marks += _colour_scale(chart.width, levels, chart.height - 114)
    chart.width += 76
    return chart


def _colours(levels: Sequence[float]) -> list[str]:
    at = np.linspace(0, len(_HEAT) - 1, len(levels) - 1)
    channels = np.array([np.interp(at, range(len(_HEAT)), channel) for channel in _HEAT.T]).round().astype(int)
    return [f"#{red:02x}{green:02x}{blue:02x}" for red, green, blue in channels.T]


def _contours(plot: Plot, section: Section, levels: Sequence[float]) -> Iterator[Mark]:
    def placed(points: NDArray[np.float64]) -> list[Point]:
        return [plot.at(x * 1e3, y * 1e3) for x, y in points.tolist()]

    found = contour_generator(
        section.x, section.y, np.ma.masked_invalid(section.temperatures.T), fill_type="OuterOffset"
    )
    for (low, high), colour in zip(pairwise(levels), _colours(levels), strict=True):
        for points, offsets in zip(*found.filled(low, high), strict=True):
            yield Area([placed(points[start:end]) for start, end in pairwise(offsets)], colour)
    labels: list[Label] = []
    for index, level in enumerate(levels):
        lines = [placed(np.asarray(line)) for line in found.lines(level)]
        yield from (Stroke(line, INK, 0.4) for line in lines)
        spots = (point for line in lines if index % 2 and len(line) > 12 for point in line[len(line) // 3 :])
        if free := next((at for at in spots if all(math.dist(at, one[:2]) > 40 for one in labels)), None):
            labels.append(Label(*free, tick_text(level), colour=INK, size=_SMALL))
    yield from labels


def _outlines(plot: Plot, field: SteadyField, section: Section) -> Iterator[Mark]:
    board = field.model.board
    near = "top" if section.height >= board.size[2] / 2 else "bottom"
    for block in board.blocks:
        (left, front), (right, back) = (plot.at(x * 1e3, y * 1e3) for x, y in (block.low[:2], block.high[:2]))
        colour, y = ("#000080", back - 7) if block.role == "part" else ("#007070", front + 8)
        corners = [(left, front), (right, front), (right, back), (left, back), (left, front)]
        yield Stroke(corners, colour, dashed=block.side != near)
        if len(board.blocks) <= _MAX_NAMED_BLOCKS:
            name, middle = shorten(safe(block.name), 16), (left + right) / 2
            yield Box(middle - len(name) * 3.3, y - 6, len(name) * 6.6, 12, PAPER)
            yield Label(middle, y, name, colour=colour, size=_SMALL)


def _colour_scale(x: float, levels: Sequence[float], height: float) -> Iterator[Mark]:
    top, step = 68, height / (len(levels) - 1)
    yield Label(x + 7, top - 14, "°C")
    for index, colour in enumerate(reversed(_colours(levels))):
        yield Box(x, top + index * step, 14, step + 0.5, colour)
    for index in range(0, len(levels), int(16 // step) + 1):
        yield Label(x + 19, top + height - index * step, tick_text(levels[index]), "start")


def temperatures_in_time(history: History, name: Text | str, language: str) -> Chart:
    """The case temperature of the hottest parts, the board's hottest point and the ambient."""
    units = ((1, glossary.HOUR), (60, Text("min", "мин")), (3600, Text("s", "с")))
    scale, unit = next((pair for pair in units if history.times[-1] * pair[0] >= 3), units[-1])
    shown = sorted(history.case, key=lambda part: -round(history.case[part].max(), 2))[: len(SERIES)]
    times, ambients = history.times * scale, [span.ambient for span in history.phases]
    every = np.concatenate([history.hottest, ambients, *(history.case[part] for part in shown)])
    x = axis(Text("time, {unit}", "время, {unit}").format(unit=unit).into(language), 0, times[-1], 8, tight=True)
    title = Text.join(": ", [name, Text("temperatures in time", "температуры во времени")])
    plot = Plot("history", title, x, axis("°C", every.min(), every.max(), 6), (720, 280))
    for index, span in enumerate(history.phases):
        start, end = (plot.at(edge * scale, plot.y.low)[0] for edge in (span.start, span.end))
        if index % 2:
            plot.chart.marks.insert(0, Box(start, plot.top, end - start, plot.bottom - plot.top, "#f0f2f4"))
        plot.add(
            Label((start + end) / 2, plot.top - 9, shorten(safe(span.name), max(2, int((end - start) / LETTER_WIDTH))))
        )
    plot.curve(
        [edge * scale for span in history.phases for edge in (span.start, span.end)],
        np.repeat(ambients, 2),
        MUTED,
        1,
        True,
    )
    plot.curve(times, history.hottest, INK, 1.5, True)
    legend = [
        (glossary.HOTTEST_POINT.into(language), INK, True),
        (Text("Ambient", "Среда").into(language), MUTED, True),
    ]
    for part, colour in zip(shown, SERIES, strict=False):
        plot.curve(times, history.case[part], colour, 1.5)
        legend.append((shorten(safe(part), 20), colour, False))
    plot.legend(legend)
    note = Text(
        "Solid lines are the cases of the {shown} hottest part(s) of {all}.",
        "Сплошные линии — корпуса самых горячих изделий: {shown} из {all}.",
    )
    plot.chart.note = note.format(shown=len(shown), all=len(history.case)) if shown else Text("")
    return plot.chart
