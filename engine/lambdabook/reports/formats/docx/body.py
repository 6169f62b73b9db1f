"""Chapters as Word paragraphs, with their headings, tables, figures and equations numbered."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from lambdabook.core.text import Text
from lambdabook.expressions import mathml
from lambdabook.expressions.omml import to_omml
from lambdabook.reports.formats.docx.markup import TAB, cell, field, paragraph, row, run, symbol_runs, table, tag, twips
from lambdabook.reports.formats.docx.package import WIDTH, Package
from lambdabook.reports.formats.docx.tables import data_table
from lambdabook.reports.formats.pictures.png import png
from lambdabook.reports.model.charts import Chart
from lambdabook.reports.model.document import Caveat, Cell, Formula, Item, Table, Verdict, cell_text
from lambdabook.reports.model.figures import Figure
from lambdabook.reports.model.formal import Chapter, Clause, Equation, Symbol
from lambdabook.reports.model.numbers import sentence_with_powers, with_powers
from lambdabook.reports.model.voice import Voice

_MM_PER_CHART_UNIT = 0.24
_NUMBER_WIDTH = 16
_KEEP = tag("keepNext")
_REFERENCES = {
    Table: (
        Text("The data are in table {first}.", "Данные приведены в таблице {first}."),
        Text("The data are in tables {first}–{last}.", "Данные приведены в таблицах {first}–{last}."),
    ),
    Chart: (
        Text("See figure {first}.", "См. рисунок {first}."),
        Text("See figures {first}–{last}.", "См. рисунки {first}–{last}."),
    ),
}


class Body:
    def __init__(self, package: Package, voice: Voice) -> None:
        self._package, self._voice = package, voice
        self._counts: Counter[tuple[str, type]] = Counter()
        self._letter = ""
        self.contents: list[str] = []
        """A paragraph for each chapter so far, with its page."""

    def chapter(self, chapter: Chapter) -> Iterator[str]:
        self._letter, title = chapter.letter, self._voice(chapter.title)
        number = chapter.letter or self._number(Chapter)
        name = (
            self._voice(Text("Appendix {letter}", "Приложение {letter}").format(letter=number))
            if chapter.letter
            else number
        )
        mark, identity = f"chapter{len(self.contents)}", len(self.contents)
        words = run(name) + (tag("r", tag("br")) if chapter.letter else run(" ")) + run(title)
        marked = tag("bookmarkStart", id=identity, name=mark) + words + tag("bookmarkEnd", id=identity)
        yield paragraph("Appendix", marked, tag("pageBreakBefore")) if chapter.letter else paragraph("Heading1", marked)
        link = tag("hyperlink", run(f"{name} {title}"), TAB, field(f"PAGEREF {mark}"), anchor=mark)
        self.contents.append(
            paragraph("Contents", link, tag("tabs", tag("tab", val="right", leader="dot", pos=twips(WIDTH))))
        )
        titled = 0
        for clause in chapter.clauses:
            if clause.title:
                titled += 1
                yield paragraph("Heading2", run(f"{number}.{titled} {self._voice(clause.title)}"))
            yield from self._clause(clause, clause.title or chapter.title)

    def _number(self, kind: type, ahead: int = 0) -> str:
        """The next number of a kind, which is then used up; or one of those ahead. Each appendix counts anew."""
        self._counts[self._letter, kind] += not ahead
        return ".".join(filter(None, [self._letter, str(self._counts[self._letter, kind] + ahead)]))

    def _clause(self, clause: Clause, title: Text) -> Iterator[str]:
        """The text refers to every table and figure, before the first of them."""
        left = Counter(type(item) for item in clause.content)
        for item in clause.content:
            if (kind := type(item)) in _REFERENCES and (count := left.pop(kind, 0)):
                words = _REFERENCES[kind][count > 1].format(first=self._number(kind, 1), last=self._number(kind, count))
                yield paragraph("BodyText", run(self._voice(words)), _KEEP)
            yield self._item(item, title)

    def _item(self, item: Item | Equation, title: Text) -> str:
        match item:
            case Table():
                return self._table(item, title)
            case Chart():
                return self._chart(item)
            case Equation():
                return self._equation(item)
            case Formula():
                return paragraph("Equation", symbol_runs(self._voice(item.text))) + self._where(item.where)
            case Verdict() | Caveat(kind="alert"):
                return paragraph("Alert", run(self._sentence(item.text)), _KEEP)
        text = self._sentence(item.text if isinstance(item, Caveat) else item)
        # A source, or a line with a checksum in it, cannot be justified.
        style = "Note" if re.search(r"^\[\d+\] |\S{50}", text) else "BodyText"
        return paragraph(style, run(text if text.endswith((".", ":")) else f"{text}."))

    def _sentence(self, text: Text) -> str:
        """A line never breaks between a number and its unit."""
        return re.sub(r"(?<=[\d⁰¹²³⁴-⁹]) (?=%|°C|(1/)?[hч]\b|FIT\b)", "\u00a0", sentence_with_powers(self._voice(text)))

    def _cell(self, one: Cell) -> str:
        if isinstance(one, Figure):
            return with_powers(self._voice(one.text))
        words = cell_text(one)
        return (
            words
            if isinstance(words, Symbol)
            else self._sentence(words)
            if isinstance(words, Text)
            else self._voice(words)
        )

    def _table(self, item: Table, title: Text) -> str:
        rows = [[*map(self._cell, cells)] for cells in (item.head, *item.rows)]
        kept = [at for at in range(len(item.head)) if any(cells[at] for cells in rows[1:])]
        if not rows[0][-1]:
            rows[0][-1] = self._voice(Text("Note", "Примечание"))
        caption = Text("Table {number} — {title}", "Таблица {number} — {title}")
        caption = caption.format(number=self._number(Table), title=item.title or title)
        numeric = {kept.index(column) for column in item.numeric_columns if column in kept}
        grid = data_table([[cells[at] for at in kept] for cells in rows], numeric, dense=bool(self._letter))
        return paragraph("Caption", run(self._sentence(caption))) + grid + paragraph("Gap")

    def _chart(self, chart: Chart) -> str:
        picture = self._package.picture(png(chart), self._voice(chart.title), chart.width * _MM_PER_CHART_UNIT)
        caption = Text("Figure {number} — {title}", "Рисунок {number} — {title}")
        caption = caption.format(number=self._number(Chart), title=chart.title)
        note = paragraph("Note", run(self._sentence(chart.note)), _KEEP) if chart.note else ""
        return paragraph("Picture", picture) + note + paragraph("PictureTitle", run(self._voice(caption)))

    def _equation(self, equation: Equation) -> str:
        """In a table without rules, since Word shrinks the fractions of an equation that shares its paragraph."""
        left, right = (
            mathml.to_mathml(side, mathml.symbol, self._voice.language) for side in (equation.left, equation.right)
        )
        formula = to_omml(left + mathml.operator("=") + right + mathml.word("," if equation.where else "."))
        keep, middle = _KEEP if equation.where else "", tag("vAlign", val="center")
        number = paragraph("Equation", run(f"({self._number(Equation)})"), keep + tag("jc", val="right"))
        widths = WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH
        cells = (
            cell(widths[0], paragraph("Equation", f"<m:oMathPara>{formula}</m:oMathPara>", keep), middle),
            cell(widths[1], number, middle),
        )
        lead = paragraph("BodyText", run(f"{self._voice(equation.lead)}:"), _KEEP)
        return lead + table(widths, [row(cells)]) + self._where(equation.where)

    def _where(self, symbols: Sequence[tuple[str, Text]]) -> str:
        lines = []
        for at, (symbol, meaning) in enumerate(symbols):
            words = f" — {self._voice(meaning)}{'.' if at == len(symbols) - 1 else ';'}"
            start = "" if at else run(self._voice(Text("where", "где")))
            lines.append(
                paragraph(
                    "Where",
                    start + TAB + symbol_runs(symbol) + run(words),
                    tag("ind", left=twips(11), hanging=twips(11)),
                )
            )
        return "".join(lines)
