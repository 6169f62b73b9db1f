"""Sections, tables and charts as HTML. All text passes through `Markup.text`."""

from collections.abc import Iterable, Sequence
from html import escape

from lambdabook.core.text import Text
from lambdabook.reports.content.topics.requirements import OUTCOMES
from lambdabook.reports.formats.html.derivations import Derivations
from lambdabook.reports.formats.html.svg import svg
from lambdabook.reports.formats.text.page import Words
from lambdabook.reports.model.charts import Chart, Target
from lambdabook.reports.model.sections import Cell, Figure, Table
from lambdabook.reports.model.tables import is_share, numeric_columns
from lambdabook.reports.model.voice import Voice, with_powers


class Markup:
    def __init__(self, voice: Voice, derivations: Derivations) -> None:
        self.voice, self.derivations = voice, derivations

    def text(self, words: Words) -> str:
        return escape(self.voice(words))

    def button(self, inside: str, target: Target) -> str:
        address = self.derivations.address(target)
        return f'<button data-open="{address}">{inside}</button>' if address else inside

    def figure(self, figure: Figure) -> str:
        return self.button(escape(with_powers(self.voice(figure.text))), figure)

    def paragraph(self, words: Words, style: str = "note") -> str:
        return f'<p class="{style}">{self.text(words)}</p>' if words else ""

    def content(self, items: Iterable[Table | Text]) -> str:
        return "".join(self.table(item) if isinstance(item, Table) else self.paragraph(item) for item in items)

    def table(self, table: Table, bars: bool = False) -> str:
        """With `bars`, a share is drawn behind its figure."""
        numbers = numeric_columns(table)
        styles = [' class="number"' if index in numbers else "" for index in range(len(table.head))]
        head = "".join(f"<th{style}>{self.text(title)}</th>" for style, title in zip(styles, table.head, strict=True))
        rows = "".join(self._row(row, styles, bars) for row in table.rows)
        caption = f"<caption>{self.text(table.title)}</caption>" if table.title else ""
        return f'<div class="scroll"><table>{caption}<thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>'

    def _row(self, row: Sequence[Cell], styles: Sequence[str], bars: bool) -> str:
        # A share that is plain text follows from the derived figure before it.
        cells, derived = [], None
        for cell, style in zip(row, styles, strict=False):
            if not isinstance(cell, Figure):
                inside = self.button(self.text(cell), derived) if is_share(cell) else self._words(cell)
            elif bars and is_share(cell):
                width = min(100.0, max(0.0, 100 * (cell.value or 0)))
                inside = f'<span class="bar"><i style="width:{width:.1f}%"></i></span>{self.figure(cell)}'
            else:
                inside = self.figure(cell)
            derived = cell if isinstance(cell, Figure) and cell.derive else derived
            cells.append(f"<td{style}>{inside}</td>")
        return f"<tr>{''.join(cells)}</tr>"

    def _words(self, cell: Words) -> str:
        """A requirement's outcome stands out from the words that follow it."""
        for outcome, title in OUTCOMES.items():
            if isinstance(cell, Text) and cell.en.partition(":")[0] == title.en:
                rest = self.text(cell).partition(":")[2]
                return f'<span class="verdict {outcome}">{self.text(title)}</span>{rest}'
        return self.text(cell)

    def chart(self, chart: Chart, titled: bool = True) -> str:
        picture = svg(chart, self.voice(chart.title), self.derivations.address)
        title = f"<h3>{self.text(chart.title)}</h3>" if titled else ""
        note = self.paragraph(chart.note)
        return f'<figure class="{chart.key}">{title}<div class="scroll">{picture}</div>{note}</figure>'
