"""A table of data, with columns as wide as their texts need."""

from collections.abc import Sequence

from lambdabook.reports.formats.docx.markup import cell, paragraph, row, run, symbol_runs, table, tag
from lambdabook.reports.formats.docx.package import WIDTH
from lambdabook.reports.model.formal import Symbol

_SIZES = {"Cell": 10, "SmallCell": 8}
_PADDING = 1
_LONGEST_WORD, _LONGEST_LINE = 20, 70
_UNDIVIDED = 8
"""A table of no more rows stays on one page."""
_SPLITS_FROM = 600
"""The length of a cell's text from which its row may not fit on one page."""


def _length(text: str) -> float:
    """In widths of a digit."""
    return len(text) + sum(map(str.isupper, text)) * 0.4 + text.count("%") * 0.7 - sum(map(text.count, "._ ,")) * 0.5


def _needs(column: Sequence[str], numeric: bool) -> tuple[float, float]:
    """The least width, at which no word breaks, and that at which no text wraps."""
    head, texts = column[0], set(column[1:])
    words = {*head.split(" "), *(texts if numeric else (word for text in texts for word in text.split(" ")))}
    least = max(2, *(min(_LONGEST_WORD, _length(word)) for word in words), 0)
    return least, max(least, min(_LONGEST_LINE, max([len(head) / 2, *map(_length, texts)])))


def _layout(rows: Sequence[Sequence[str]], numeric: set[int], dense: bool) -> tuple[str, list[float]]:
    """The style of the cells and the widths. The room that is left goes to the columns with the longest texts."""
    needs = [_needs(column, at in numeric) for at, column in enumerate(zip(*rows, strict=True))]
    for style in _SIZES:
        least, wanted = ([2 * _PADDING + 0.4 + need[at] * _SIZES[style] * 0.18 for need in needs] for at in (0, 1))
        if sum(wanted) <= WIDTH or (sum(least) <= WIDTH * 0.8 and not dense):
            break
    if sum(wanted) <= WIDTH or sum(least) >= WIDTH:
        base = wanted if sum(wanted) <= WIDTH else least
        return style, [width * WIDTH / sum(base) for width in base]
    share = (WIDTH - sum(least)) / (sum(wanted) - sum(least))
    return style, [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]


def data_table(rows: Sequence[Sequence[str]], numeric: set[int], dense: bool = False) -> str:
    """The first row is the head, which is repeated on each page. A dense table takes small type rather than wrap."""
    style, widths = _layout(rows, numeric, dense)
    written: dict[tuple[int, str, type, str], str] = {}

    def piece(at: int, text: str, layout: str) -> str:
        if (key := (at, text, type(text), layout)) not in written:
            runs = symbol_runs(text) if isinstance(text, Symbol) else run(text)
            written[key] = cell(widths[at], paragraph(style, runs, layout), tag("vAlign", val="center"))
        return written[key]

    centred = tag("keepNext") + tag("jc", val="center")
    aligned = [tag("jc", val="right") if at in numeric else "" for at in range(len(widths))]
    head = row((piece(at, text, centred) for at, text in enumerate(rows[0])), tag("tblHeader"))
    body = []
    for number, texts in enumerate(rows[1:], 2):
        keep = tag("keepNext") if number < len(rows) <= _UNDIVIDED else ""
        cells = (piece(at, text, keep + aligned[at]) for at, text in enumerate(texts))
        body.append(row(cells, splits=max(map(len, texts)) > _SPLITS_FROM))
    return table(widths, [head, *body], line=0.2, padding=_PADDING)
