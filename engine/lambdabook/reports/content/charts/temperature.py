"""λ against temperature."""

import math

from lambdabook.analysis.rate_curve import Point, curve_of
from lambdabook.core.text import Text
from lambdabook.reports.model import glossary
from lambdabook.reports.model.charts import ACCENT, MAIN, MUTED, PAPER, Chart, Dot, Label, Link
from lambdabook.reports.model.figures import Derivation, Figure
from lambdabook.reports.model.numbers import per_million, show_rate, with_powers
from lambdabook.reports.model.plots import Plot, axis, value_axis
from lambdabook.reports.model.voice import Voice
from lambdabook.system.assessment import Assessment

_LOST = Text("Lines that have no rate here and are left out: {count}.", "Строк без значения в этой точке: {count}.")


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
    title = Text("Failure rate against temperature", "Интенсивность отказов и температура")
    across = axis(voice(curve.axis), curve.points[0].x, curve.points[-1].x, 7)
    plot = Plot("temperature", title, across, value_axis(voice(glossary.RATE_COLUMN), low * 1e6, high * 1e6))
    plot.curve([across.low, across.high], [own * 1e6] * 2, ACCENT, 1, dashed=True)
    words = Text("- - this calculation: {rate}", "- - этот расчёт: {rate}").format(rate=with_powers(per_million(own)))
    plot.add(Label(plot.right, 11, voice(words), "end", ACCENT))
    plot.curve([point.x for point in points], [math.nan if point.lost else point.rate * 1e6 for point in points])
    for point in points:
        (x, y), figure = plot.at(point.x, point.rate * 1e6), _figure(point)
        dots = [Dot(x, y, MUTED, 4), Dot(x, y, PAPER, 2.6)] if point.lost else [Dot(x, y, MAIN, 4)]
        plot.add(Link(figure, voice(figure.text), dots))
    hollow = Text(
        "Where some lines have no rate, the point is hollow or absent.",
        "Там, где часть строк не рассчитывается, точка пустая или отсутствует.",
    )
    plot.chart.note = Text.join(" ", [*curve.notes, hollow if any(point.lost for point in curve.points) else ""])
    return plot.chart
