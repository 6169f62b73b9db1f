"""An entry's curves as a chart."""

from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from lambdabook.analysis.entry_curves import Curves
from lambdabook.core.numbers import show_unit
from lambdabook.core.text import Text
from lambdabook.handbook.definition import Definition
from lambdabook.reports.formats.pictures.svg import svg
from lambdabook.reports.model.plots import SERIES, Plot, axis, value_axis
from lambdabook.reports.model.voice import safe


class Drawing(NamedTuple):
    curves: Curves
    plot: Plot
    picture: Markup
    doubtful: bool
    """Whether any part of a curve is dashed."""


def drawing_of(curves: Curves, language: str) -> Drawing:
    def title(definition: Definition) -> str:
        return safe(", ".join(filter(None, [definition.name, show_unit(definition.unit, language).lstrip("·")])))

    values = np.concatenate([series.values for series in curves.series])
    x = axis(title(curves.subject), curves.points[0], curves.points[-1], 7, tight=True)
    y = value_axis(title(curves.result), np.nanmin(values), np.nanmax(values))
    plot, dashed = Plot("curve", Text(""), x, y, (390, 210)), False
    for (_, whole, doubtful), colour in zip(curves.series, SERIES, strict=False):
        if (doubtful & np.isfinite(whole)).any():
            plot.curve(curves.points, whole, colour, 1.5, dashed := True)
        plot.curve(curves.points, np.where(doubtful, np.nan, whole), colour)
    named = zip(curves.series, SERIES, strict=False)
    plot.legend([(safe(series.label.into(language)), colour, False) for series, colour in named if series.label])
    return Drawing(curves, plot, Markup(svg(plot.chart, f"{y.title} / {x.title}")), dashed)
