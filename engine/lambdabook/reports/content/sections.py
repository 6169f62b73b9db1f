"""Sections that only the full reports have: classes, caveats, lines left out, inputs and sources."""

from itertools import islice

from lambdabook.analysis.trust import trust
from lambdabook.core.text import Text
from lambdabook.handbook.citations import GRADES
from lambdabook.prediction.prediction import Status
from lambdabook.reports.content.figures import Figures, LineFigure
from lambdabook.reports.content.sources import Basis, Publication
from lambdabook.reports.formats.text.result import REMARK_HEADINGS, reading_statement, remark_text, show_share
from lambdabook.reports.model.sections import Cell, Section, Table
from lambdabook.reports.model.voice import PER_MILLION, per_million
from lambdabook.system.assessment import Assessment
from lambdabook.system.summary import Remark, label, notices

DESIGNATORS = Text("Designators", "Поз. обозначение")
NAME = Text("Name", "Наименование")
QUANTITY = Text("Qty", "Кол.")
SHARE = Text("Share of λ", "Доля λ")
SOURCES = Text("Sources", "Источники")
_PARTS = Text("Parts", "Изделий")
_NAMED = 8
_LEFT_OUT = {
    "unresolved": Text("Unresolved lines", "Нерассчитанные строки"),
    "excluded": Text("Excluded lines", "Исключённые строки"),
}
GRADE_LEGEND = Text(
    "Grades: primary — read from the book's own pages; confirmed — two independent transcriptions agree; "
    "single — one transcription; inferred — fitted, derived or disputed; assumed — lambdabook's own default; "
    "user — supplied by the analyst.",
    "Оценки источников: первоисточник — взято со страниц самой книги; подтверждено — совпадают две независимые "
    "выписки; один источник — одна выписка; выведено — подобрано, выведено или спорно; допущение — собственное "
    "умолчание lambdabook; данные пользователя — заданы аналитиком.",
)


def _section(key: str, title: Text, content: list[Table | Text]) -> Section | None:
    kept = [item for item in content if not isinstance(item, Table) or item.rows]
    return Section(key, title, kept) if kept else None


def classes(figures: Figures) -> Section | None:
    total = figures.assessment.failure_rate
    rows: list[list[Cell]] = [
        [
            one.title,
            *(
                figures.of_lines(text, one.title, one.lines)
                for text in (str(one.parts), per_million(one.rate), show_share(one.rate, total))
            ),
        ]
        for one in figures.classes
    ]
    head = [Text("Class", "Класс"), _PARTS, Text("λ, {unit}").format(unit=PER_MILLION), SHARE]
    return _section("classes", Text("By class of part", "По классам изделий"), [Table(head, rows)])


def _whom(remark: Remark) -> str:
    named = list(islice(remark.labels(), _NAMED))
    return ", ".join(named) + ", …" * (remark.parts > len(named))


def caveats(figures: Figures) -> Section | None:
    """Everything that the result owns up to, apart from its assumptions."""
    assessment = figures.assessment

    def row(remark: Remark) -> list[Cell]:
        texts = show_share(remark.failure_rate, assessment.failure_rate), str(remark.parts)
        subject = remark_text(remark)
        return [subject, _whom(remark), *(figures.of_lines(text, subject, remark.lines) for text in texts)]

    found = trust(assessment).remarks
    content: list[Table | Text] = [
        Table([heading, DESIGNATORS, SHARE, _PARTS], [row(one) for one in found if one.kind == kind])
        for kind, heading in REMARK_HEADINGS.items()
        if kind != "assumption"
    ]
    return _section("caveats", Text("Caveats", "Оговорки"), [*content, *notices(assessment)])


def left_out(assessment: Assessment, status: Status) -> Section | None:
    rows: list[list[Cell]] = [
        [
            label(block, line, 12),
            block.prediction.identity(line).name,
            LineFigure(Text(str(block.prediction.parts.quantity[line] * block.copies)), line=(block, line)),
            block.prediction.reason(line) or "",
            str(block.prediction.parts.place(line)),
        ]
        for block, line in assessment.lines(status)
    ]
    head = [DESIGNATORS, NAME, QUANTITY, Text("Reason", "Причина"), Text("Place", "Место")]
    return _section(status, _LEFT_OUT[status], [Table(head, rows)])


def inputs(assessment: Assessment) -> Section:
    lists = {block.prediction.parts.file: block.prediction.parts for block in assessment.blocks}.values()
    settings: list[list[Cell]] = [[name, one.text, str(one.place or "")] for name, one in assessment.settings.items()]
    skipped: list[list[Cell]] = [[str(at), why] for parts in lists for at, why in parts.reading.skipped]
    warnings: list[list[Cell]] = [
        [str(fault.place or ""), Text.join("; ", [fault.cause, fault.fix])] for fault in assessment.warnings
    ]
    place = Text("Place", "Место")
    content: list[Table | Text] = [
        Table([Text("Setting", "Настройка"), Text("Value", "Значение"), Text("Given in", "Где задана")], settings),
        *(
            Text.join(". ", [reading_statement(parts), f"SHA-256: {parts.digest}" if parts.digest else ""])
            for parts in lists
        ),
        Table([place, Text("Why the row is not a part", "Почему строка не считается изделием")], skipped),
        Table([place, Text("Warning", "Предупреждение")], warnings),
    ]
    kept = [item for item in content if not isinstance(item, Table) or item.rows]
    return Section("inputs", Text("Input data and how they were read", "Исходные данные и как они прочитаны"), kept)


def _used(publication: Publication) -> Text:
    return Text.join(
        ". ",
        [
            Text.join(": ", [title, "; ".join(filter(None, publication.places[grade]))])
            for grade, title in GRADES.items()
            if grade in publication.places
        ],
    )


def sources(basis: Basis) -> Section | None:
    rows: list[list[Cell]] = [
        [f"[{one.number}]", Text.join(". ", [one.title, Text.join(" ", [one.note, one.url])]), _used(one)]
        for one in basis.publications.values()
    ]
    errata: list[list[Cell]] = [
        [Text.join(" ", [one.id, ", ".join(symbols)]), one.printed, one.used, one.evidence]
        for one, symbols in basis.errata.items()
    ]
    corrections = Text("Corrections to the sources", "Исправления в источниках")
    errata_head = [
        Text("Erratum", "Исправление"),
        Text("Printed", "Напечатано"),
        Text("Used", "Принято"),
        Text("Evidence", "Основание"),
    ]
    head: list[Text | str] = ["", Text("Publication", "Издание"), Text("Grade and place", "Оценка и место")]
    return _section(
        "sources", SOURCES, [Table(head, rows), GRADE_LEGEND, Table(errata_head, errata, corrections)] if rows else []
    )
