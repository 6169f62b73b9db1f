"""The trust sections, with each share leading on to the lines in it."""

from dataclasses import replace
from functools import partial

import numpy as np

from lambdabook.analysis.grades import STRONGEST_FIRST, weakest_grades
from lambdabook.analysis.terms import terms
from lambdabook.analysis.trust import trust
from lambdabook.core.text import Text
from lambdabook.handbook.citations import GRADES
from lambdabook.reports.content.figures import Breakdown, Figures, Selection
from lambdabook.reports.content.trust import SHARES, trust_sections
from lambdabook.reports.model.sections import Cell, Derivation, Figure, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.summary import Remark


def _united(remarks: list[Remark]) -> Selection:
    pieces = [piece for remark in remarks for piece in remark.lines]
    return [
        (block, lines[block.evaluated[lines]])
        for block in dict.fromkeys(block for block, _ in pieces)
        for lines in [np.unique(np.concatenate([lines for owner, lines in pieces if owner is block]))]
    ]


def _lines_by_title(assessment: Assessment) -> dict[Cell, Selection]:
    found, ranks = trust(assessment), weakest_grades(assessment.blocks, terms(assessment))
    lines: dict[Cell, Selection] = {Text(one.name or "–"): _united(one.remarks) for one in found.assumptions}
    for kind, title in SHARES.items():
        lines[title] = _united([remark for remark in found.remarks if remark.kind == kind])
    for rank, grade in enumerate(STRONGEST_FIRST):
        lines[GRADES[grade]] = [
            (block, np.flatnonzero((ranks[block] == rank) & block.evaluated)) for block in assessment.blocks
        ]
    return lines


def _derivation(figure: Figure, title: Text, lines: Selection) -> Derivation:
    own = figure.derive() if figure.derive else Derivation(title)
    return Breakdown(own.title, own.statements, own.steps, lines=lines)


def trust_with_lines(figures: Figures) -> list[Section]:
    lines = _lines_by_title(figures.assessment)

    def linked(cell: Cell, title: Cell) -> Cell:
        if isinstance(cell, Figure) and isinstance(title, Text) and title in lines:
            return replace(cell, derive=partial(_derivation, cell, title, lines[title]))
        return cell

    def table(item: Table) -> Table:
        return replace(item, rows=[[linked(cell, row[0]) for cell in row] for row in item.rows])

    return [
        replace(section, content=[table(item) if isinstance(item, Table) else item for item in section.content])
        for section in trust_sections(figures.assessment)
    ]
