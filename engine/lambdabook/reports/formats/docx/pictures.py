"""A chart as a PNG."""

import io
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

from matplotlib import style
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Rectangle

from lambdabook.reports.model.charts import FONT_SIZE, Box, Chart, Dot, Label, Link, Mark, Stroke

_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}
_POINTS_PER_INCH = 72
_MAX_PIXELS = 4000
_STYLE: Any = {"text.parse_math": False}


def _flat(marks: Iterable[Mark]) -> Iterator[Mark]:
    for mark in marks:
        yield from mark.marks if isinstance(mark, Link) else [mark]


def png(chart: Chart) -> bytes:
    """A unit of the chart is one point."""
    stream = io.BytesIO()
    with style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure((chart.width / _POINTS_PER_INCH, chart.height / _POINTS_PER_INCH))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, chart.width), ylim=(chart.height, 0))
        axes.set_axis_off()
        for order, mark in enumerate(_flat(chart.marks)):
            match mark:
                case Stroke(points, colour, width, dashed):
                    xs, ys = zip(*points, strict=True)
                    axes.add_line(Line2D(xs, ys, color=colour, lw=width, ls="--" if dashed else "-", zorder=order))
                case Box(x, y, width, height, fill, edge):
                    axes.add_patch(Rectangle((x, y), width, height, fc=fill, ec=edge or "none", zorder=order))
                case Dot(x, y, colour, radius):
                    axes.add_patch(Circle((x, y), radius, fc=colour, zorder=order))
                case Label(x, y, text, anchor, colour, bold):
                    font: Any = {"size": FONT_SIZE * 0.95, "weight": "bold" if bold else "normal", "color": colour}
                    axes.text(x, y, text, ha=_ALIGNMENTS[anchor], va="center", zorder=order, **font)
        scale = min(2.0, _MAX_PIXELS / max(chart.width, chart.height))
        figure.savefig(stream, format="png", dpi=_POINTS_PER_INCH * scale, metadata={"Software": None})
    return stream.getvalue()
