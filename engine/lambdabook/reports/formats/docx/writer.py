"""A Word document with numbered headings, tables and figures."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.oxml import parse_xml
from docx.shared import Mm, Pt, RGBColor

from lambdabook.core.text import Text
from lambdabook.reports.formats.docx.tables import HEAD_STYLE, NAMESPACE, NUMBER_STYLE, TEXT_STYLE, runs, table_xml
from lambdabook.reports.formats.pictures.png import png
from lambdabook.reports.model.charts import Chart
from lambdabook.reports.model.document import Caveat, Cell, Item, Section, Table, cell_text
from lambdabook.reports.model.figures import Figure
from lambdabook.reports.model.numbers import with_powers
from lambdabook.reports.model.voice import Voice, Words

_A4 = Mm(210), Mm(297)
_FONT = "Times New Roman"
_MM_PER_CHART_UNIT = 0.25
_MARKER = "lambdabook-table"
# Size in points, bold, alignment, space before and after, and whether it stays with the next paragraph.
_STYLES = {
    "Normal": (12, False, ALIGN.LEFT, 0, 6, False),
    "Title": (20, True, ALIGN.CENTER, 0, 4, True),
    "Subtitle": (14, False, ALIGN.CENTER, 0, 14, False),
    "Heading 1": (14, True, ALIGN.LEFT, 16, 6, True),
    "Heading 2": (12, True, ALIGN.LEFT, 12, 4, True),
    "Caption": (11, False, ALIGN.LEFT, 8, 3, True),
    "Footer": (9, False, ALIGN.CENTER, 0, 0, False),
    "Note": (10, False, ALIGN.LEFT, 5, 5, False),
    "Alert": (12, True, ALIGN.LEFT, 6, 8, False),
    "Picture": (12, False, ALIGN.CENTER, 10, 0, True),
    "PictureTitle": (11, False, ALIGN.CENTER, 3, 6, False),
    TEXT_STYLE: (9, False, ALIGN.LEFT, 1, 1, False),
    NUMBER_STYLE: (9, False, ALIGN.RIGHT, 1, 1, False),
    HEAD_STYLE: (9, True, ALIGN.CENTER, 2, 2, True),
}


class Writer:
    def __init__(self, voice: Voice, title: str) -> None:
        self.voice = voice
        self._file: Any = docx.Document()
        self._headings, self._pictures = [0, 0], 0
        self._tables: list[str] = []
        self._set_styles()
        self._set_page(self._file.sections[0], landscape=False)
        number = f'<w:fldSimple {NAMESPACE} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        self._file.sections[0].footer.paragraphs[0]._p.append(parse_xml(number))
        properties = self._file.core_properties
        properties._element.clear()  # the template's author and dates
        properties.title = title[:255]

    def _set_styles(self) -> None:
        styles = self._file.styles
        for name, (size, bold, alignment, before, after, keeps) in _STYLES.items():
            style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            for theme in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
                theme.getparent().remove(theme)
            style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
            layout = style.paragraph_format
            layout.alignment, layout.keep_with_next, layout.line_spacing = alignment, keeps, 1
            layout.space_before, layout.space_after = Pt(before), Pt(after)
        styles["Alert"].font.color.rgb = RGBColor(0xB3, 0x26, 0x1E)
        for language in styles.element.xpath("w:docDefaults//w:lang"):
            language.set(language.keys()[0], self.voice(Text("en-GB", "ru-RU")))

    def _set_page(self, section: Any, landscape: bool) -> None:
        section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = _A4[::-1] if landscape else _A4
        section.left_margin, section.right_margin = Mm(15 if landscape else 25), Mm(15)
        section.top_margin = section.bottom_margin = Mm(20)
        self._room = Mm(section.page_width.mm - section.left_margin.mm - section.right_margin.mm)

    def turn_page(self, landscape: bool) -> None:
        self._set_page(self._file.add_section(), landscape)

    def paragraph(self, words: Words, style: str = "Normal") -> None:
        self.marked(self.voice(words), style)

    def marked(self, text: str, style: str) -> None:
        """Text that has been through the voice, and may have indices."""
        if text:
            properties = f'<w:pPr><w:pStyle w:val="{style.replace(" ", "")}"/></w:pPr>'
            self._file.element.body.sectPr.addprevious(parse_xml(f"<w:p {NAMESPACE}>{properties}{runs(text)}</w:p>"))

    def heading(self, words: Words, level: int = 1) -> None:
        first, second = self._headings
        self._headings = [first + 1, 0] if level == 1 else [first, second + 1]
        self.marked(f"{'.'.join(map(str, self._headings[:level]))} {self.voice(words)}", f"Heading {level}")

    def section(self, section: Section | None) -> None:
        if section:
            if section.title:
                self.heading(section.title, 2)
            self.content(section.content, section.title)

    def content(self, items: Iterable[Item], title: Words = "") -> None:
        """A table with no title of its own takes this one."""
        for item in items:
            if isinstance(item, Table):
                self.table(replace(item.cut(200)[0], title=item.title or title))
            elif isinstance(item, Caveat) and item.kind == "alert":
                self.paragraph(item.text, "Alert")
            elif isinstance(item, Chart):
                self.chart(item)
            else:
                self.paragraph(item if isinstance(item, Text) else item.text, "Note")

    def cell(self, cell: Cell) -> str:
        return with_powers(self.voice(cell.text)) if isinstance(cell, Figure) else self.voice(cell_text(cell))

    def table(self, table: Table) -> None:
        rows = [[*map(self.cell, row)] for row in (table.head, *table.rows)]
        kept = [index for index, column in enumerate(zip(*rows, strict=True)) if any(column)]
        numbers = table.numeric_columns
        head, *body = ([row[index] for index in kept] for row in rows)
        self.grid(table.title, head, body, {at for at, index in enumerate(kept) if index in numbers})

    def grid(self, title: Words, head: Sequence[str], rows: Sequence[Sequence[str]], numbers: set[int]) -> None:
        """A table of text that has been through the voice."""
        self._tables.append(table_xml(head, rows, numbers, self._room.twips))
        number = Text("Table {number}", "Таблица {number}").format(number=len(self._tables))
        self.paragraph(Text.join(" — ", [number, title]), "Caption")
        self._file.element.body.sectPr.addprevious(parse_xml(f"<{_MARKER}/>"))

    def chart(self, chart: Chart) -> None:
        tallest = 200 * chart.width / chart.height
        self.picture(chart.title, png(chart), min(chart.width * _MM_PER_CHART_UNIT, tallest))
        self.paragraph(chart.note, "Note")

    def picture(self, title: Text, content: bytes, millimetres: float = 1000) -> None:
        self._pictures += 1
        paragraph = self._file.add_paragraph(style="Picture")
        shape = paragraph.add_run().add_picture(io.BytesIO(content), width=min(Mm(millimetres), self._room))
        shape._inline.docPr.set("descr", self.voice(title))
        caption = Text("Figure {number} — {title}", "Рисунок {number} — {title}")
        self.paragraph(caption.format(number=self._pictures, title=title), "PictureTitle")

    def finish(self) -> bytes:
        """Packed again with the tables in their places and no dates, so that the same content gives the same bytes."""
        saved, packed = io.BytesIO(), io.BytesIO()
        self._file.save(saved)
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
            for name in source.namelist():
                content = source.read(name)
                if name == "word/document.xml":
                    pieces = content.decode().split(f"<{_MARKER}/>")
                    content = "".join(map("".join, zip(pieces, [*self._tables, ""], strict=True))).encode()
                member = zipfile.ZipInfo(name)
                member.create_system = 0
                target.writestr(member, content, zipfile.ZIP_DEFLATED)
        return packed.getvalue()
