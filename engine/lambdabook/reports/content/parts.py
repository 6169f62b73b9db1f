"""The lines of the lists: those that add most, their classes, all of them, and those left out."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice

from lambdabook.core.text import Text
from lambdabook.prediction.prediction import EVALUATED, STATUSES, Status
from lambdabook.reports.content.totals import Totals
from lambdabook.reports.model import figures, glossary
from lambdabook.reports.model.document import Row, Rows, Section, Table, section
from lambdabook.reports.model.figures import Figure
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.ranking import Ranked, Ranking
from lambdabook.system.breakdown import Selection, by_reason, selected_parts, selected_rate
from lambdabook.system.summary import label

Line = tuple[Block, int]

_NAMED = 4
_MAX_UNFOLDED = 3
_LEFT_OUT = {
    "unresolved": Text("Unresolved lines", "Нерассчитанные строки"),
    "excluded": Text("Excluded lines", "Исключённые строки"),
}
_OTHER_REASONS = Text("further lines, each with a reason of its own", "прочие строки, у каждой своя причина")


def some_labels(lines: Iterable[Line]) -> str:
    """`R1, R2, R3, R4, …`: the first designators of the lines."""
    names = [
        f"{block.name}/{name}" if block.name else name
        for block, line in islice(lines, _NAMED + 1)
        for parts in [block.prediction.parts]
        for name in parts.designators[line][: _NAMED + 1] or [f"#{parts.rows[line]}"]
    ]
    return ", ".join(names[:_NAMED]) + ", …" * (len(names) > _NAMED)


def with_labels(statement: Text, lines: Selection) -> Text:
    named = some_labels((block, int(line)) for block, some in lines for line in some)
    return Text.join(" ", [statement, f"[{named}]"])


def model_label(block: Block, line: int) -> Text | str:
    prediction = block.prediction
    if prediction.rate_is_given(line):
        return Text("given rate", "заданное значение")
    entry = prediction.choice(line).entry
    return Text.join(" ", [entry, Text("(substitute)", "(замена)")]) if prediction.is_substitute(line) else Text(entry)


def _quantity(block: Block, line: int) -> Figure:
    count = int(block.prediction.parts.quantity[line]) * block.copies
    return Figure(str(count), count, kind="count", line=(block, line))


def contributors(assessment: Assessment) -> Section | None:
    """Every evaluated line, the largest first."""

    def row(ranked: Ranked) -> Row:
        _, block, line = ranked
        return [
            figures.share(-ranked.value, assessment.failure_rate),
            figures.rate_cell(block.rates[line]),
            _quantity(block, line),
            label(block, line, 3),
            block.prediction.identity(line).name,
            model_label(block, line),
        ]

    ranking = Ranking(assessment.blocks, lambda block: -block.contributions)
    head = [glossary.SHARE, glossary.RATE_EACH, glossary.QUANTITY, glossary.DESIGNATORS, glossary.NAME, glossary.MODEL]
    return section(glossary.CONTRIBUTORS, [Table(head, Rows(ranking.__iter__, len(ranking), row), ranked=True)])


def classes(totals: Totals) -> Section | None:
    def row(title: Text, lines: Selection) -> Row:
        share, parts = totals.share_and_parts(title, lines)
        return [title, parts, figures.rate_cell(selected_rate(lines), share.derive), share]

    head = [Text("Class", "Класс"), glossary.PART_COUNT, glossary.RATE_COLUMN, glossary.SHARE]
    return section(Text("By class of part", "По классам изделий"), [Table(head, [row(*one) for one in totals.classes])])


def all_lines(assessment: Assessment) -> Section | None:
    """One row for each line of any status, in the order of the lists."""

    def row(where: Line) -> Row:
        block, line = where
        status, part = block.prediction.status[line], block.contributions[line]
        start = label(block, line), block.prediction.identity(line).name
        if status != EVALUATED:
            return [*start, glossary.STATUSES[STATUSES[status]], _quantity(block, line), *[figures.number(None)] * 3]
        rates = figures.rate_cell(block.rates[line]), figures.rate_cell(part)
        share = figures.share(part, assessment.failure_rate)
        return [*start, model_label(block, line), _quantity(block, line), *rates, share]

    head = [glossary.DESIGNATORS, glossary.NAME, glossary.MODEL, glossary.QUANTITY]
    head += [glossary.RATE_EACH, glossary.RATE_OF_ALL, glossary.SHARE]
    rows = Rows(assessment.lines, sum(len(block.rates) for block in assessment.blocks), row)
    return section(Text("All parts", "Все изделия"), [Table(head, rows)], detail=True)


def left_out(totals: Totals, status: Status) -> Section | None:
    """A few lines are listed. More are folded by their reasons, and listed as detail."""
    assessment = totals.assessment

    def row(where: Line) -> Row:
        block, line = where
        prediction = block.prediction
        named = label(block, line, 12), prediction.identity(line).name
        return [Text(str(prediction.parts.place(line))), *named, _quantity(block, line), prediction.reason(line) or ""]

    def folded(group: tuple[Text, Selection]) -> Row:
        reason, lines = group[0] or _OTHER_REASONS, group[1]
        return [figures.count(selected_parts(lines), totals.of_lines(reason, lines)), with_labels(reason, lines)]

    head = [glossary.PLACE, glossary.DESIGNATORS, glossary.NAME, glossary.QUANTITY, glossary.REASON]
    each = Table(head, Rows(lambda: assessment.lines(status), assessment.count(status)[0], row))
    if len(each.rows) <= _MAX_UNFOLDED:
        return section(_LEFT_OUT[status], [each])
    groups = by_reason(assessment, status)
    reasons = Table([glossary.PART_COUNT, glossary.REASON], Rows(groups.__iter__, len(groups), folded), ranked=True)
    return section(_LEFT_OUT[status], [reasons, replace(each, title=Text("Line by line", "По строкам"), detail=True)])
