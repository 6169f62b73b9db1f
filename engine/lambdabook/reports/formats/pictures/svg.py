"""A chart as SVG."""

from collections.abc import Callable, Sequence
from html import escape

from lambdabook.reports.model.charts import FONT_SIZE, PAPER, Area, Box, Chart, Dot, Label, Link, Mark, Point, Stroke
from lambdabook.reports.model.figures import Figure

Address = Callable[[Figure | None], str]
"""What a page's script opens for a figure; empty if nothing."""


def _short(number: float) -> str:
    return f"{number:.1f}".removesuffix(".0")


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{_short(x)},{_short(y)}" for x, y in points)


def _mark(mark: Mark, address: Address) -> str:
    match mark:
        case Stroke(points, colour, width, dashed):
            dashes = ' stroke-dasharray="4 3"' * dashed
            return f'<polyline points="{_path(points)}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        case Box(x, y, width, height, fill, edge):
            where = f'x="{_short(x)}" y="{_short(y)}" width="{_short(width)}" height="{_short(height)}"'
            return f'<rect {where} fill="{fill}" stroke="{edge or "none"}"/>'
        case Dot(x, y, colour, radius):
            return f'<circle cx="{_short(x)}" cy="{_short(y)}" r="{radius}" fill="{colour}"/>'
        case Label(x, y, text, anchor, colour, bold, size):
            style = f'text-anchor="{anchor}" fill="{colour}"' + ' font-weight="600"' * bold
            style += f' font-size="{size}"' * (size != FONT_SIZE)
            return f'<text x="{_short(x)}" y="{_short(y + size * 0.35)}" {style}>{escape(text)}</text>'
        case Area(rings, fill):
            outline = "".join(f"M{_path(ring)}Z" for ring in rings)
            return f'<path d="{outline}" fill="{fill}" fill-rule="evenodd"/>'
        case Link(target, hint, marks):
            opens = f' role="button" tabindex="0" data-open="{where}"' if (where := address(target)) else ""
            return f"<g{opens}><title>{escape(hint)}</title>{''.join(_mark(one, address) for one in marks)}</g>"


def svg(chart: Chart, title: str, address: Address = lambda _: "", *, standalone: bool = False) -> str:
    width, height = _short(chart.width), _short(chart.height)
    size = f'viewBox="0 0 {width} {height}" width="{width}" height="{height}" font-size="{FONT_SIZE}"'
    marks = "".join(_mark(mark, address) for mark in chart.marks)
    if standalone:
        size += ' xmlns="http://www.w3.org/2000/svg" font-family="DejaVu Sans, Verdana, sans-serif"'
        marks = _mark(Box(0, 0, chart.width, chart.height, PAPER), address) + marks
    return f'<svg {size} role="group" aria-label="{escape(title)}">{marks}</svg>'
