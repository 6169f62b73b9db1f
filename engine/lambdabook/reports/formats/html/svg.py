"""A chart as inline SVG."""

from collections.abc import Callable
from html import escape

from lambdabook.reports.model.charts import FONT_SIZE, Box, Chart, Dot, Label, Link, Mark, Stroke, Target


def _short(number: float) -> str:
    return f"{number:.1f}".removesuffix(".0")


def _mark(mark: Mark, address: Callable[[Target], str]) -> str:
    match mark:
        case Stroke(points, colour, width, dashed):
            path = " ".join(f"{_short(x)},{_short(y)}" for x, y in points)
            dashes = ' stroke-dasharray="4 3"' * dashed
            return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        case Box(x, y, width, height, fill, edge):
            where = f'x="{_short(x)}" y="{_short(y)}" width="{_short(width)}" height="{_short(height)}"'
            return f'<rect {where} rx="2" fill="{fill}" stroke="{edge or "none"}"/>'
        case Dot(x, y, colour, radius):
            return f'<circle cx="{_short(x)}" cy="{_short(y)}" r="{radius}" fill="{colour}"/>'
        case Label(x, y, text, anchor, colour, bold):
            style = f'text-anchor="{anchor}" fill="{colour}"' + ' font-weight="600"' * bold
            return f'<text x="{_short(x)}" y="{_short(y + FONT_SIZE * 0.35)}" {style}>{escape(text)}</text>'
        case Link(target, hint, marks):
            opens = f' role="button" tabindex="0" data-open="{where}"' if (where := address(target)) else ""
            return f"<g{opens}><title>{escape(hint)}</title>{''.join(_mark(one, address) for one in marks)}</g>"


def svg(chart: Chart, title: str, address: Callable[[Target], str]) -> str:
    width, height = _short(chart.width), _short(chart.height)
    size = f'viewBox="0 0 {width} {height}" width="{width}" height="{height}" font-size="{FONT_SIZE}"'
    marks = "".join(_mark(mark, address) for mark in chart.marks)
    return f'<svg {size} role="group" aria-label="{escape(title)}">{marks}</svg>'
