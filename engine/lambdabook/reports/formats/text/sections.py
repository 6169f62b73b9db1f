"""Sections and derivations as terminal text."""

from collections.abc import Iterable

from lambdabook.reports.content.topics.cells import FIGURE_HEAD
from lambdabook.reports.formats.text.page import Page, Words, shorten
from lambdabook.reports.formats.text.trace import write_steps
from lambdabook.reports.model.sections import Cell, Derivation, Figure, Section, Table

_WIDEST_NAME = 28


def _words(page: Page, cell: Cell, last: bool) -> Words:
    if isinstance(cell, Figure):
        return cell.text
    return cell if last or not isinstance(cell, str) else shorten(page.say(cell), _WIDEST_NAME)


def _write_table(page: Page, table: Table) -> None:
    if table.title:
        page.paragraph(table.title)
    width = len(table.head)
    rows = [[_words(page, cell, index == width - 1) for index, cell in enumerate(row)] for row in table.rows]
    if table.head is FIGURE_HEAD:
        page.table(rows)
        return
    numbers = [
        index
        for index in range(width)
        if all(isinstance(row[index], Figure) or str(row[index]).endswith(" %") for row in table.rows)
    ]
    page.table([table.head, *rows], right=numbers, indent=4 if table.title else 2)


def write_sections(page: Page, sections: Iterable[Section]) -> None:
    for section in sections:
        page.heading(section.title)
        for item in section.content:
            if isinstance(item, Table):
                _write_table(page, item)
            else:
                page.paragraph(item)


def write_derivations(page: Page, derivations: Iterable[Derivation]) -> None:
    for derivation in derivations:
        page.heading(f"== {page.say(derivation.title)}")
        for statement in derivation.statements:
            page.paragraph(statement)
        write_steps(page, derivation.steps)
