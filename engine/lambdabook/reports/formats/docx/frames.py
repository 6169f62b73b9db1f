"""The ЕСКД frame, side strips and title blocks. The sizes, in mm, are those of the eskdx and eskdi LaTeX packages."""

import textwrap
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from lambdabook.reports.formats.docx.markup import cell, field, height, paragraph, row, rule, run, table, tag, twips

_THICK, _THIN = 0.4, 0.2
_MM_PER_POINT = 25.4 / 72
HAIRLINE = tag("spacing", before=0, after=0, line=20, lineRule="exact")
"""For a paragraph that has to be there but should take no room."""
FOOTER_DISTANCE = 5 - _MM_PER_POINT
ROLES = {"developer": "Разраб.", "checker": "Пров.", "": "", "standards_checker": "Н. контр.", "approver": "Утв."}


class _Box(NamedTuple):
    """A cell of a title block, from the block's upper left corner."""

    left: int
    right: int
    top: int
    bottom: int
    content: str


def _fitted(text: str, width: float, room: float, size: float = 8, alignment: str = "center") -> str:
    """A paragraph in the largest type, up to `size`, in which the text stays inside a cell that cannot grow."""
    letter = _MM_PER_POINT * (0.68 if text.isupper() else 0.52)
    while size > 4 and len(textwrap.wrap(text, int(width / letter / size))) * size * 1.2 * _MM_PER_POINT > room:
        size -= 0.5
    layout = tag("ind", left=twips(0.5) if alignment == "left" else 0) + tag("jc", val=alignment)
    return paragraph("Stamp", run(text, tag("sz", val=round(size * 2))), layout)


def _box(left: int, right: int, top: int, bottom: int, text: str = "", size: int = 8, align: str = "center") -> _Box:
    return _Box(left, right, top, bottom, _fitted(text, right - left - 0.5, bottom - top - 0.4, size, align))


def _number(left: int, right: int, top: int, bottom: int, instruction: str) -> _Box:
    return _Box(left, right, top, bottom, paragraph("Footer", field(instruction)))


def _block(boxes: list[_Box]) -> str:
    """The footer: a gap under the text, then the boxes as one table that ends on the frame."""
    xs = sorted({edge for box in boxes for edge in (box.left, box.right)})
    ys = sorted({edge for box in boxes for edge in (box.top, box.bottom)})

    def piece(box: _Box, y: int) -> str:
        # Thin rules part the rows that are filled in by hand.
        thin = [side for side, at in (("top", box.top), ("bottom", box.bottom)) if at not in (0, 10, 15, ys[-1])]
        layout = [
            tag("gridSpan", val=xs.index(box.right) - xs.index(box.left)),
            tag("vMerge", val="restart" if y == box.top else "continue") if len(spanned(box)) > 1 else "",
            tag("tcBorders", *(rule(side, _THIN) for side in thin)) if box.right <= 65 else "",
            tag("vAlign", val="center"),
        ]
        return cell(box.right - box.left, box.content if y == box.top else paragraph("Stamp"), "".join(layout))

    def spanned(box: _Box) -> list[int]:
        return [y for y in ys if box.top <= y < box.bottom]

    rows = (
        row((piece(box, top) for box in sorted(boxes) if top in spanned(box)), height(bottom - top))
        for top, bottom in pairwise(ys)
    )
    gap = paragraph("Stamp", layout=tag("spacing", line=twips(10), lineRule="exact"))
    grid = table((right - left for left, right in pairwise(xs)), rows, line=_THICK, indent=-5)
    return gap + grid + paragraph("Stamp", layout=HAIRLINE)


def _changes() -> list[_Box]:
    columns = zip(pairwise((0, 7, 17, 40, 55, 65)), ("Изм.", "Лист", "№ докум.", "Подп.", "Дата"), strict=True)
    return [_box(*xs, top, top + 5, caption if top == 10 else "") for xs, caption in columns for top in (0, 5, 10)]


def first_block(fields: Mapping[str, str], title: str) -> str:
    """Form 2, for the first sheet of text."""
    boxes = _changes()
    for top, (key, role) in zip(range(15, 40, 5), ROLES.items(), strict=True):
        cells = zip(pairwise((0, 17, 40, 55, 65)), (role, fields.get(key, ""), "", ""), strict=True)
        boxes += [_box(*xs, top, top + 5, text, align="left") for xs, text in cells]
    letters = [*fields["letter"].split(maxsplit=2), "", "", ""]
    boxes += [_box(left, left + 5, 20, 25, letter) for left, letter in zip((135, 140, 145), letters, strict=False)]
    boxes += [
        _box(65, 185, 0, 15, fields["designation"], 18),
        _Box(65, 135, 15, 40, _fitted(fields["product"], 68, 18, 13) + _fitted(title, 68, 6, 11)),
        _box(135, 150, 15, 20, "Лит."),
        _box(150, 165, 15, 20, "Лист"),
        _box(165, 185, 15, 20, "Листов"),
        _number(150, 165, 20, 25, "PAGE"),
        _number(165, 185, 20, 25, "NUMPAGES"),
        _box(135, 185, 25, 40, fields["organisation"], 11),
    ]
    return _block(boxes)


def next_block(fields: Mapping[str, str]) -> str:
    """Form 2а, for the sheets that follow."""
    sheet = [_box(175, 185, 0, 7, "Лист"), _number(175, 185, 7, 15, "PAGE")]
    return _block([*_changes(), _box(65, 175, 0, 15, fields["designation"], 18), *sheet])


def _shape(left: float, top: float, width: float, room: float, inside: str = "") -> str:
    """A rectangle behind the text at a fixed place on the sheet: an outline, or else a holder for `inside`."""
    sizes = {"margin-left": left, "margin-top": top, "width": width, "height": room}
    style = "".join(f"{name}:{size / _MM_PER_POINT:.2f}pt;" for name, size in sizes.items())
    style += "z-index:-1;mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    line = 'stroked="f"' if inside else f'strokeweight="{_THICK / _MM_PER_POINT:.2f}pt"'
    content = f'<v:textbox inset="0,0,0,0">{tag("txbxContent", inside)}</v:textbox>' if inside else ""
    return tag("r", tag("pict", f'<v:rect style="position:absolute;{style}" filled="f" {line}>{content}</v:rect>'))


def _strip(top: int, entries: list[tuple[str, int, str]]) -> str:
    """Left of the frame, from the top down: each entry's caption, length and text."""
    upwards = tag("textDirection", val="btLr") + tag("vAlign", val="center")
    rows = (
        row([cell(5, _fitted(caption, size, 5), upwards), cell(7, _fitted(text, size - 1, 6), upwards)], height(size))
        for caption, size, text in entries
    )
    inside = table([5, 7], rows, line=_THICK) + paragraph("Stamp", layout=HAIRLINE)
    return _shape(8, top, 13, sum(size for _, size, _ in entries) + 2, inside)


def frame(fields: Mapping[str, str], first: bool = False) -> str:
    """The header of a sheet. The first sheet of text has a second strip."""
    signed = "Подп. и дата", 35, ""
    lower = [signed, ("Инв. № дубл.", 25, ""), ("Взам. инв. №", 25, ""), signed]
    shapes = _shape(20, 5, 185, 287) + _strip(147, [*lower, ("Инв. № подл.", 25, fields["inventory_number"])])
    if first:
        shapes += _strip(5, [("Перв. примен.", 60, fields["first_use"]), ("Справ. №", 60, "")])
    return paragraph("Stamp", shapes)
