"""The Pareto chart and P(t)."""

from itertools import accumulate

import numpy as np

from lambdabook.core.text import Text
from lambdabook.core.units import HOURS_PER_YEAR
from lambdabook.reports.content.nodes import p_label, report_time
from lambdabook.reports.content.totals import Totals
from lambdabook.reports.model import glossary
from lambdabook.reports.model.charts import ACCENT, GRID, INK, Box, Chart, Dot, Label, Link, Stroke
from lambdabook.reports.model.figures import Figure
from lambdabook.reports.model.numbers import show_share
from lambdabook.reports.model.plots import Plot, axis, tick_text, ticks
from lambdabook.reports.model.voice import Voice, shorten
from lambdabook.system.assessment import Assessment
from lambdabook.system.summary import label, largest

_BARS, _PITCH = 12, 23


def pareto(assessment: Assessment, voice: Voice) -> Chart | None:
    """The largest lines as bars, and their running sum on the same scale."""
    if not (total := assessment.failure_rate):
        return None
    lines = largest(assessment, _BARS)
    shares = [float(block.contributions[line]) / total for block, line in lines]
    sums = list(accumulate(shares))
    scale = ticks(0, min(1.0, sums[-1]))
    left, right, top, bottom = 390, 940, 26, 26 + _PITCH * len(lines)

    def across(share: float) -> float:
        return left + (right - left) * share / scale[-1]

    note = Text(
        "Bars are shares of λ; the line is their running sum. These {count} line(s) of {lines} give {share}.",
        "Столбцы — доли λ, линия — их нарастающая сумма. Эти строки ({count} из {lines}) дают {share}.",
    ).format(count=len(lines), lines=assessment.count("evaluated")[0], share=show_share(sums[-1], 1))
    chart = Chart("pareto", glossary.CONTRIBUTORS, 970, bottom + 6, note=note)
    for share in scale:
        chart.marks.append(Stroke([(across(share), top - 4), (across(share), bottom)], GRID))
        chart.marks.append(Label(across(share), 11, f"{tick_text(100 * share)} %"))
    middles = [top + _PITCH * (index + 0.5) for index in range(len(lines))]
    for (block, line), share, y in zip(lines, shares, middles, strict=True):
        called, name = voice(label(block, line, 2)), voice(block.prediction.identity(line).name)
        marks: list[Box | Label] = [
            Box(left, y - 8, across(share) - left, 16),
            Label(0, y, shorten(called, 19), "start", INK, bold=True),
            Label(158, y, shorten(name, 23), "start"),
            Label(left - 8, y, show_share(share, 1), "end", INK),
        ]
        chart.marks.append(Link(Figure("", line=(block, line)), f"{called}: {name}, {show_share(share, 1)}", marks))
    points = [(across(value), y) for value, y in zip(sums, middles, strict=True)]
    chart.marks += [Stroke(points, ACCENT, 1.5), *(Dot(*point, ACCENT, 3) for point in points)]
    return chart


def survival(totals: Totals, voice: Voice) -> Chart | None:
    """Up to twice the mission, or with no mission up to the mean time to failure."""
    assessment, time = totals.assessment, report_time(totals.assessment)
    if not assessment.failure_rate and not assessment.radiation:
        return None
    horizon = 2 * time if assessment.mission_time else max(assessment.mtbf or 0, time) or HOURS_PER_YEAR
    unit, name = (HOURS_PER_YEAR, Text("t, years", "t, годы")) if horizon > 3e4 else (1, Text("t, h", "t, ч"))
    across = axis(voice(name), 0, horizon / unit)
    times = np.linspace(0, across.high, 61)
    chances = assessment.reliabilities(times * unit)
    title = Text("Reliability against time", "Вероятность безотказной работы во времени")
    plot = Plot("survival", title, across, axis("P(t)", min(float(chances.min()), 1 - 1e-9), 1, 4))
    plot.curve(times, chances)
    x, y = plot.at(time / unit, assessment.reliability_at(time))
    words = f"{voice(p_label(assessment))} = {voice(totals.reliability.text)}"
    plot.add(Stroke([(x, plot.bottom), (x, y)], ACCENT, dashed=True))
    plot.add(Link(totals.reliability, words, [Dot(x, y, ACCENT, 4.5), Label(plot.right, 11, words, "end", ACCENT)]))
    return plot.chart
