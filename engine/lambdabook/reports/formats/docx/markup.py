"""Pieces of WordprocessingML, with their children in the schema's order. Lengths are in millimetres."""

import re
from collections.abc import Iterable
from html import escape

_INDEX = re.compile(r"_((?:[^/ ]|/(?![^/_]+_))*[^/ ,])")
"""A stroke belongs to the index, as in `К_э/усл`, unless another symbol follows it, as in `P_r/P_s`."""


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def tag(element: str, *inside: str, **attributes: object) -> str:
    written = "".join(f' w:{key}="{escape(str(value))}"' for key, value in attributes.items())
    return f"<w:{element}{written}>{''.join(inside)}</w:{element}>"


def run(text: str, look: str = "") -> str:
    if not text:
        return ""
    return f'<w:r>{look and tag("rPr", look)}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>'


def symbol_runs(symbol: str) -> str:
    """What follows `_` is a subscript."""
    lowered = tag("vertAlign", val="subscript")
    return "".join(run(piece, lowered if at % 2 else "") for at, piece in enumerate(_INDEX.split(symbol)))


def field(instruction: str) -> str:
    """A number that the word processor works out, such as `PAGE`. Until it has, there is a dash."""
    begin, separate, end = (tag("r", tag("fldChar", fldCharType=kind)) for kind in ("begin", "separate", "end"))
    return begin + tag("r", tag("instrText", instruction)) + separate + run("–") + end


TAB = tag("r", tag("tab"))


def paragraph(style: str, runs: str = "", layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{runs}</w:p>'


def cell(width: float, paragraphs: str, layout: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{layout}</w:tcPr>{paragraphs}</w:tc>'


def row(cells: Iterable[str], layout: str = "", *, splits: bool = False) -> str:
    return f"<w:tr><w:trPr>{'' if splits else '<w:cantSplit/>'}{layout}</w:trPr>{''.join(cells)}</w:tr>"


def height(millimetres: float, rule: str = "exact") -> str:
    return tag("trHeight", val=twips(millimetres), hRule=rule)


def table(
    widths: Iterable[float], rows: Iterable[str], *, line: float = 0, padding: float = 0, indent: float = 0
) -> str:
    """`line` is the thickness of its rules; without it there are none."""
    columns = [twips(width) for width in widths]
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    layout = [
        tag("tblW", w=sum(columns), type="dxa"),
        tag("tblInd", w=twips(indent), type="dxa"),
        tag("tblBorders", *(rule(side, line) for side in sides)) if line else "",
        tag("tblLayout", type="fixed"),
        tag("tblCellMar", *(tag(side, w=twips(padding), type="dxa") for side in ("left", "right"))),
    ]
    return tag("tbl", tag("tblPr", *layout), tag("tblGrid", *(tag("gridCol", w=one) for one in columns)), *rows)


def rule(side: str, thickness: float) -> str:
    return tag(side, val="single", sz=round(thickness * 8 * 72 / 25.4), space=0, color="000000")
