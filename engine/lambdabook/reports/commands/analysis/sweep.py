"""A sweep as text, JSON, CSV and a plot."""

import csv
import io
from typing import TYPE_CHECKING, Any

import numpy as np

from lambdabook.analysis.sweeping import Point, Sweep
from lambdabook.core.numbers import show_unit
from lambdabook.core.text import Text
from lambdabook.core.units import parse_unit
from lambdabook.core.version import FORMAT
from lambdabook.reports.commands.analysis.words import FIGURES
from lambdabook.reports.formats.csv import inert
from lambdabook.reports.formats.text.page import Page, Words, printable, shorten

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from lambdabook.reports.commands.thermal.pictures import PictureFormat

_COUNTS = {
    "unresolved": Text("Unresolved", "Не рассчитано"),
    "outside_ranges": Text("Outside ranges", "Вне диапазонов"),
    "substitutes": Text("Substitutes", "Замен"),
}
_LOG_FROM = 30
"""The ratio of the largest rate to the least from which the plot's scale is logarithmic."""
_COLOUR, _WARNING = "#1f5fa8", "#c0392b"


def sweep_text(sweep: Sweep, language: str) -> str:
    page, points = Page(language), sweep.points
    page.line(sweep.file)
    page.line()
    figures = {name: form for name, form in FIGURES.items() if any(getattr(one, name) is not None for one in points)}
    counts = {name: title for name, title in _COUNTS.items() if any(getattr(one, name) for one in points)}
    rows: list[list[Words]] = [[sweep.name, *(title for title, _ in figures.values()), *counts.values()]]
    for point in points:
        shown = ["–" if (value := getattr(point, name)) is None else show(value) for name, (_, show) in figures.items()]
        rows.append([point.text, *shown, *(str(getattr(point, name)) for name in counts)])
    page.table(rows, right=range(len(rows[0])))
    if notes := [*[Text("The counts are of lines.", "Количества даны в строках.")] * bool(counts), *sweep.notes]:
        page.line()
    for note in notes:
        page.paragraph(note)
    return page.text()


def _point_json(point: Point) -> dict[str, Any]:
    fields = {name: getattr(point, name) for name in (*FIGURES, *_COUNTS)}
    return {"value": point.text if point.value is None else point.value, "complete": point.complete, **fields}


def sweep_json(sweep: Sweep, language: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "complete": all(point.complete for point in sweep.points),
        "name": sweep.name,
        "unit": sweep.unit,
        "points": list(map(_point_json, sweep.points)),
        "lines": sweep.lines,
        "lines_with_own_value": sweep.own_lines,
        "lines_unmoved": sweep.flat_lines,
        "notes": [note.into(language) for note in sweep.notes],
    }


def sweep_csv(sweep: Sweep) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow([inert(sweep.name), "complete", *FIGURES, *_COUNTS])
    for point in sweep.points:
        value, complete, *rest = _point_json(point).values()
        writer.writerow([inert(value) if isinstance(value, str) else value, str(complete).lower(), *rest])
    return stream.getvalue().encode("utf-8-sig", "replace")


def sweep_plot(sweep: Sweep, language: str, format: "PictureFormat") -> bytes:
    import textwrap

    from lambdabook.reports.commands.thermal.pictures import render

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        _draw_points(axes, sweep, language)
        unit = show_unit(parse_unit(sweep.unit), language)
        axes.set(xlabel=", ".join(filter(None, [sweep.name, unit])), ylabel="λ, FIT")
        axes.set_title(printable(sweep.file if len(sweep.file) <= 70 else "…" + sweep.file[-69:]))
        axes.grid(alpha=0.3)
        axes.set_axisbelow(True)
        if notes := [line for note in sweep.notes for line in textwrap.wrap(printable(note.into(language)), 110)]:
            figure.supxlabel("\n".join(notes), x=0.02, ha="left", fontsize=8, color="0.3")

    return render(draw, (7.5, 4.6), format)


def _draw_points(axes: "Axes", sweep: Sweep, language: str) -> None:
    numeric = all(point.value is not None for point in sweep.points)
    points = sorted(sweep.points, key=lambda point: point.value or 0) if numeric else sweep.points
    xs = np.array([point.value for point in points] if numeric else range(len(points)), np.float64)
    rates, lost = np.array([point.failure_rate * 1e9 for point in points]), np.array([bool(one.lost) for one in points])
    complete = np.array([point.complete for point in points])
    if numeric:
        axes.plot(xs, np.where(lost, np.nan, rates), color=_COLOUR)
    else:
        labels = [shorten(printable(point.text), 20) for point in points]
        axes.set_xticks(xs, labels, rotation=90 * (len(labels) * max(map(len, labels)) > 80))
        axes.vlines(xs, 0, rates, color=_COLOUR, alpha=0.4)
    axes.plot(xs[complete], rates[complete], "o", color=_COLOUR, markersize=4)
    if not complete.all():
        name = Text("incomplete: the true rate is higher", "расчёт неполон: на деле выше").into(language)
        axes.plot(xs[~complete], rates[~complete], "^", color=_WARNING, markerfacecolor="white", label=name)
        axes.legend()
    if rates.min() > 0 and rates.max() > _LOG_FROM * rates.min():
        from matplotlib.ticker import LogLocator

        axes.set_yscale("log")
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if rates.max() < 1e4 * rates.min() else (1,)))
        # The default labels of a logarithmic axis are mathtext, which is switched off.
        axes.yaxis.set_major_formatter("{x:.10g}")
        axes.yaxis.set_minor_formatter("")
    else:
        axes.set_ylim(bottom=0)
