"""λ against temperature."""

import math
from itertools import groupby
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from lambdabook.analysis.sweeping import temperature_curve
from lambdabook.analysis.terms import terms
from lambdabook.core.text import Text
from lambdabook.reports.formats.text.result import show_rate
from lambdabook.reports.model.charts import (
    ACCENT,
    MAIN,
    MUTED,
    PAPER,
    Chart,
    Dot,
    Label,
    Link,
    Plot,
    Stroke,
    tick_text,
    ticks,
)
from lambdabook.reports.model.sections import Derivation, Figure
from lambdabook.reports.model.voice import PER_MILLION, Voice, per_million
from lambdabook.system.assessment import Assessment
from lambdabook.system.settings import TEMPERATURE
from lambdabook.system.studies.heating import warmed

_STEEP = 15
"""A curve that rises more times than this gets a logarithmic axis."""
_MAX_RERUN_LINES = 500
_SHIFTS = range(-20, 51, 10)
_LOST = Text("Lines that have no rate here and are left out: {count}.", "Строк без значения в этой точке: {count}.")
_SHIFTED = Text(
    "The same models, with the temperature of every part in every phase moved by the same amount. "
    "Where a model clamps a temperature to its range, it does so here too.",
    "Те же модели при одинаковом сдвиге температуры каждого изделия в каждой фазе. "
    "Если модель ограничивает температуру своим диапазоном, это действует и здесь.",
)


class Point(NamedTuple):
    x: float
    rate: float
    lost: int
    where: str
    how: Text


class Curve(NamedTuple):
    axis: Text
    points: list[Point]
    notes: list[Text]


def _of_setting(assessment: Assessment) -> Curve:
    found = temperature_curve(assessment)
    how = Text(
        "The whole calculation was repeated with temperature={t}. Lines outside the book's ranges: {outside}.",
        "Весь расчёт повторён при temperature={t}. Строк вне диапазонов справочника: {outside}.",
    )
    points = [
        Point(
            one.value, one.failure_rate, one.lost, f"{one.text} °C", how.format(t=one.text, outside=one.outside_ranges)
        )
        for one in found.points
        if one.value is not None
    ]
    return Curve(Text("ambient temperature, °C", "температура среды, °C"), points, found.notes)


def _of_shift(assessment: Assessment) -> Curve:
    """The total is linear in what the models give, so only they are evaluated again."""
    models, points = [term for term in terms(assessment) if not term.is_cycle], []
    for kelvins in _SHIFTS:
        rates = {block: block.contributions.copy() for block in assessment.blocks}
        for term in models:
            moved = term.column(term.result, warmed(term.batch, kelvins)) - term.column(term.result)
            rates[term.block][term.lines] += np.where(term.counted, term.weights * moved, 0)
        every = np.concatenate(list(rates.values()))
        points.append(Point(kelvins, float(np.nansum(every)), int(np.isnan(every).sum()), f"{kelvins:+} K", _SHIFTED))
    return Curve(Text("change of all temperatures, K", "изменение всех температур, К"), points, [_SHIFTED])


def _follows_setting(assessment: Assessment) -> bool:
    """Otherwise a new run for each point would be slow, and would not move parts that have their own temperature."""
    if assessment.is_project or len(assessment.blocks[0].rates) > _MAX_RERUN_LINES:
        return False
    return not any(layer.stated().any() for layer in assessment.blocks[0].prediction.sources.own(TEMPERATURE))


_curves: WeakKeyDictionary[Assessment, Curve] = WeakKeyDictionary()


def curve_of(assessment: Assessment) -> Curve:
    """The formats of one run share it."""
    if assessment not in _curves:
        _curves[assessment] = (_of_setting if _follows_setting(assessment) else _of_shift)(assessment)
    return _curves[assessment]


def _figure(point: Point) -> Figure:
    title = Text("λ at {where} = {rate}", "λ при {where} = {rate}").format(
        where=point.where, rate=show_rate(point.rate)
    )
    statements = [point.how, *([_LOST.format(count=point.lost)] if point.lost else [])]
    return Figure(title, point.rate, lambda: Derivation(title, statements))


def rate_against_temperature(assessment: Assessment, voice: Voice) -> Chart | None:
    if not (own := assessment.failure_rate):
        return None
    curve = curve_of(assessment)
    if len(points := [point for point in curve.points if point.rate > 0]) < 2:
        return None
    whole = [own, *(point.rate for point in points if not point.lost)]
    low, high = min(whole), max(own, *(point.rate for point in points))
    points = [point for point in points if point.rate >= low]
    steep = high > _STEEP * low

    def scaled(rate: float) -> float:
        return math.log10(rate * 1e6) if steep else rate * 1e6

    xs = ticks(curve.points[0].x, curve.points[-1].x, 7)
    ys = list(range(math.floor(scaled(low)), math.ceil(scaled(high)) + 1)) if steep else ticks(0, scaled(high), 4)
    title = Text("Failure rate against temperature", "Интенсивность отказов и температура")
    names = voice(curve.axis), f"λ, {voice(PER_MILLION)}"
    plot = Plot("temperature", title, xs, ys, names, (tick_text, lambda y: tick_text(10.0**y if steep else y)))
    marks, level = plot.chart.marks, plot.at(xs[0], scaled(own))[1]
    marks.append(Stroke([(plot.left, level), (plot.right, level)], ACCENT, dashed=True))
    words = Text("- - this calculation: {rate}", "- - этот расчёт: {rate}").format(rate=per_million(own))
    marks.append(Label(plot.right, 11, voice(words), "end", ACCENT))
    for lost, run in groupby(points, lambda point: bool(point.lost)):
        if not lost:
            marks.append(Stroke([plot.at(point.x, scaled(point.rate)) for point in run], MAIN, 2))
    for point in points:
        (x, y), figure = plot.at(point.x, scaled(point.rate)), _figure(point)
        dots = [Dot(x, y, MUTED, 4), Dot(x, y, PAPER, 2.6)] if point.lost else [Dot(x, y, MAIN, 4)]
        marks.append(Link(figure, voice(figure.text), dots))
    hollow = Text(
        "Where some lines have no rate, the point is hollow or absent.",
        "Там, где часть строк не рассчитывается, точка пустая или отсутствует.",
    )
    plot.chart.note = Text.join(" ", [*curve.notes, hollow if any(point.lost for point in curve.points) else ""])
    return plot.chart
