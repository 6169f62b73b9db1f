"""The report's sections as a sheet. A figure is a number with all its digits, formatted to read as in the report."""

import math
import re

from lambdabook.core.text import Text
from lambdabook.reports.formats.xlsx.sheet import Sheet
from lambdabook.reports.model.charts import Chart
from lambdabook.reports.model.document import PICTURES, Caveat, Cell, Document, Formula, Item, Table, Verdict
from lambdabook.reports.model.figures import Figure

_COLUMNS = 10
_LONG = 15
"""A table's last cell with more characters than this takes the rest of its row."""
_SHOWN = re.compile(r"([^\d+-]*)([+-]?)\d+(?:\.(\d+))?(e-?\d+)?([^(]*)")


def write_results(sheet: Sheet, report: Document) -> None:
    sheet.widths(34, 30, *[18] * (_COLUMNS - 2))
    fixed = Text("Fixed values: this sheet does not follow changes.", "Этот лист не пересчитывается.")
    sheet.put(0, 0, fixed, "alarm")
    # The sheet of parts has every line with its share.
    sections = report.sections(without=(*PICTURES, "parts", "contributors")).values()
    row = 1
    for section in sorted(sections, key=lambda section: section.detail):
        if section.title:
            sheet.put(row + 1, 0, section.title, "heading")
            row += 2
        for item in section.content:
            row = _write_item(sheet, row, item)


def _write_item(sheet: Sheet, row: int, item: Item) -> int:
    """Returns the next free row."""
    assert not isinstance(item, Chart)
    if isinstance(item, Formula):
        item = Text.join("; ", [item.text, *(Text.join(" — ", pair) for pair in item.where)])
    if not isinstance(item, Table):
        sheet.paragraph(row, item if isinstance(item, Text) else item.text, style=_style(item))
        return row + 1
    if item.title:
        sheet.put(row, 0, item.title, "result")
        row += 1
    sheet.put_row(row, item.head, "head")
    for cells in item.rows:
        row += 1
        for column, cell in enumerate(cells):
            _write_cell(sheet, row, column, cell, last=column == len(cells) - 1 < _COLUMNS - 1)
    return row + 2


def _style(item: Item | Cell) -> str:
    alarming = item.outcome != "met" if isinstance(item, Verdict) else isinstance(item, Caveat) and item.kind == "alert"
    return "wrapped alarm" if alarming else "wrapped"


def _write_cell(sheet: Sheet, row: int, column: int, cell: Cell, *, last: bool) -> None:
    if isinstance(cell, Figure) and cell.value is not None:
        sheet.number(row, column, cell.value, number_format(cell, sheet.say(cell.text)))
        return
    text = cell.text if isinstance(cell, Figure | Verdict) else cell
    if last and len(sheet.say(text)) > _LONG:
        sheet.paragraph(row, text, column, _style(cell))
    else:
        sheet.put(row, column, text, _style(cell))


def number_format(figure: Figure, text: str) -> str:
    """With the digits, the unit and the signs such as ≥ that the figure's text has."""
    if not (shown := _SHOWN.match(text)) or figure.value is None:
        return "General"
    before, sign, decimals, exponent, after = shown.groups("")
    value, places = figure.value, len(decimals)
    if figure.kind == "share":
        value, after = 100 * value, after.replace("%", "")
    if "<" in before or ">" in before:  # too small for the report's digits
        before, places = re.sub("[<>]", "", before), 1 - math.floor(math.log10(abs(value) or 1))
    if figure.kind == "share":
        digits = f"{0:.{min(places, 15)}f}%" if not exponent else "0.00E+00%"
    elif exponent or (abs(value) >= 1e4 and not places and value != round(value)):
        digits = f"{0:.{places or 3}f}E+00"
    else:
        digits = f"{0:.{places}f}"
    before, after = (f'"{words}"' if words.strip() else "" for words in (before, after.rstrip()))
    return ";".join(f"{before}{mark}{digits}{after}" for mark in (("+", "-", "") if sign else ("",)))
