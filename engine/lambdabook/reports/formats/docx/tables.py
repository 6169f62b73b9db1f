"""Tables written straight as XML, since python-docx takes minutes to fill thousands of rows cell by cell."""

import re
from collections.abc import Sequence
from html import escape

NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
TEXT_STYLE, NUMBER_STYLE, HEAD_STYLE = "Cell", "CellNumber", "CellHead"

LOWER, END = "\x01", "\x02"
"""They open and close an index. A user's text never holds them, as its control characters are spelt out."""
_INDEX = re.compile(f"{LOWER}([^{END}]*){END}")
_SUBSCRIPT = '<w:rPr><w:vertAlign w:val="subscript"/></w:rPr>'
_LETTER, _PADDING = 95, 140
"""In twentieths of a point, like all widths here."""


def _run(text: str, properties: str = "") -> str:
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>' if text else ""


def runs(text: str) -> str:
    return "".join(_run(piece, _SUBSCRIPT * (at % 2)) for at, piece in enumerate(_INDEX.split(text)))


def _widths(rows: Sequence[Sequence[str]], numbers: set[int], room: int) -> list[int]:
    """Each column gets its longest word if it can, and what is left goes to those with the longest texts."""
    least, wanted = [], []
    for index, (head, *cells) in enumerate(zip(*rows, strict=True)):
        texts = set(cells)
        words = [*head.split(), *(texts if index in numbers else (word for text in texts for word in text.split()))]
        least.append(_PADDING + _LETTER * min(24, max(2, *map(len, words), 0)) + _LETTER)
        wanted.append(max(least[-1], _PADDING + _LETTER * min(70, max([len(head) * 2 // 3, *map(len, texts)]))))
    if (spare := room - sum(least)) <= 0 or sum(wanted) <= room:
        base = least if spare <= 0 else wanted
        return [width * room // sum(base) for width in base]
    lacking = sum(wanted) - sum(least)
    return [low + spare * (high - low) // lacking for low, high in zip(least, wanted, strict=True)]


def table_xml(head: Sequence[str], rows: Sequence[Sequence[str]], numbers: set[int], room: int) -> str:
    widths = _widths([head, *rows], numbers, room)

    def row(cells: Sequence[str], styles: Sequence[str], properties: str = "") -> str:
        inside = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>'
            f'<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr>{runs(text)}</w:p></w:tc>'
            for text, style, width in zip(cells, styles, widths, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{inside}</w:tr>"

    styles = [NUMBER_STYLE if index in numbers else TEXT_STYLE for index in range(len(head))]
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    margins = '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar>'
    body = row(head, [HEAD_STYLE] * len(head), "<w:tblHeader/>") + "".join(row(cells, styles) for cells in rows)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/>{margins}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>'
    )
