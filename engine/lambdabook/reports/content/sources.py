"""The publications that a result rests on, and the corrections made to them."""

from lambdabook.core.text import Text
from lambdabook.handbook.citations import GRADES
from lambdabook.reports.content.basis import Basis, Publication
from lambdabook.reports.model import glossary
from lambdabook.reports.model.document import Row, Section, Table, section

GRADE_LEGEND = Text(
    "Grades: primary — read from the book's own pages; confirmed — two independent transcriptions agree; "
    "single — one transcription; inferred — fitted, derived or disputed; assumed — lambdabook's own default; "
    "user — supplied by the analyst.",
    "Оценки источников: первоисточник — взято со страниц самой книги; подтверждено — совпадают две независимые "
    "выписки; один источник — одна выписка; выведено — подобрано, выведено или спорно; допущение — собственное "
    "умолчание lambdabook; данные пользователя — заданы аналитиком.",
)
_ERRATA_HEAD = (
    Text("Erratum", "Исправление"),
    Text("Printed", "Напечатано"),
    Text("Used", "Принято"),
    Text("Evidence", "Основание"),
)


def _used(publication: Publication) -> Text:
    places = [(title, publication.places[grade]) for grade, title in GRADES.items() if grade in publication.places]
    return Text.join(". ", [Text.join(": ", [title, Text.join("; ", at)]) for title, at in places])


def sources(basis: Basis) -> Section | None:
    rows: list[Row] = [
        [f"[{one.number}]", Text.join(". ", [one.title, Text.join(" ", [one.note, one.url])]), _used(one)]
        for one in basis.publications.values()
    ]
    errata = [
        [Text.join(" ", [one.id, ", ".join(symbols)]), one.printed, one.used, one.evidence]
        for one, symbols in basis.errata.items()
    ]
    head: list[Text | str] = ["", Text("Publication", "Издание"), Text("Grade and place", "Оценка и место")]
    corrections = Table(
        _ERRATA_HEAD, errata, Text("Corrections to the sources", "Исправления в источниках"), detail=True
    )
    return section(glossary.SOURCES, [Table(head, rows), GRADE_LEGEND, corrections]) if rows else None
