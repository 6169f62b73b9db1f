"""The DOCX: on ЕСКД sheets in Russian, and on plain pages in English."""

from collections.abc import Mapping

from lambdabook.reports.content.formal.chapters import formal_document
from lambdabook.reports.content.report import Report
from lambdabook.reports.formats.docx import frames
from lambdabook.reports.formats.docx.body import Body
from lambdabook.reports.formats.docx.markup import cell, field, height, paragraph, row, run, table, tag
from lambdabook.reports.formats.docx.package import WIDTH, Package
from lambdabook.reports.formats.docx.tables import data_table
from lambdabook.reports.model import glossary
from lambdabook.system.assessment import Assessment

_SIGNATURE = "_" * 14
_ENGLISH_ROLES = {
    "developer": "Prepared by",
    "checker": "Checked by",
    "standards_checker": "Standards checked by",
    "approver": "Approved by",
    "customer": "Agreed by",
}
_ENGLISH_FACTS = {"letter": "Stage", "inventory_number": "Inventory number", "first_use": "First used in"}


def _lines(style: str, *texts: str, layout: str = "") -> str:
    return "".join(paragraph(style, run(text), layout) for text in texts)


def _band(room: float, *columns: str) -> str:
    """A strip of the title sheet, of at least this height, so that what follows keeps its place."""
    width = WIDTH / len(columns)
    strip = row([cell(width, column) for column in columns], height(room, "atLeast"))
    return table([width] * len(columns), [strip], padding=2) + paragraph("Gap")


def _russian_title(fields: Mapping[str, str], title: str) -> str:
    def stamp(word: str, key: str) -> str:
        name, day = f"{_SIGNATURE} {fields[key]}", f"«___» {_SIGNATURE} 20___ г."
        return _lines("Contents", word, fields[f"{key}_position"], "", name, day)

    roles = {"developer": "Разработал", "checker": "Проверил", "standards_checker": "Нормоконтролёр"}
    signed = [line for key, role in roles.items() for line in (role, f"{_SIGNATURE} {fields[key]}")]
    name = _lines("Title", fields["product"].upper()) + _lines("Subtitle", title, fields["designation"])
    return (
        _band(25, _lines("Subtitle", fields["organisation"]))
        + _band(65, stamp("СОГЛАСОВАНО", "customer"), stamp("УТВЕРЖДАЮ", "approver"))
        + _band(75, name)
        + _band(70, paragraph("Contents"), _lines("Contents", *signed))
    )


def _english_title(fields: Mapping[str, str], title: str) -> str:
    facts = [f"{label}: {fields[key]}" for key, label in _ENGLISH_FACTS.items() if fields[key]]
    name = _lines("Title", title) + _lines("Subtitle", fields["product"], fields["designation"], *facts)
    people = [
        [role, ", ".join(filter(None, [fields[key], fields.get(f"{key}_position")])) or " " * 60, " " * 40, " " * 30]
        for key, role in _ENGLISH_ROLES.items()
    ]
    signatures = data_table([["", "Name", "Signature", "Date"], *people], set())
    return (
        _band(70, _lines("Subtitle", fields["organisation"])) + _band(110, name) + signatures + _lines("Subtitle", "")
    )


def docx_file(assessment: Assessment, language: str) -> bytes:
    report, russian = Report(assessment, language), language == "ru"
    fields, chapters = formal_document(report)
    title = report.voice(glossary.TITLE)
    package = Package(f"{title}: {fields['product'] or report.subject}", *(("ru-RU", 15) if russian else ("en-GB", 0)))
    body = Body(package, report.voice)
    text = "".join(piece for chapter in chapters for piece in body.chapter(chapter))
    blank = paragraph("Footer")
    if russian:
        cover = _russian_title(fields, title)
        cover_page = package.section((frames.frame(fields), blank), footer=5)
        first = frames.frame(fields, first=True), frames.first_block(fields, title)
        pages = package.section((frames.frame(fields), frames.next_block(fields)), first, footer=frames.FOOTER_DISTANCE)
    else:
        cover = _english_title({**fields, "product": fields["product"] or report.subject}, title)
        cover_page = package.section((blank, blank), footer=10)
        name = " · ".join(filter(None, [fields["designation"], title, "page "]))
        pages = package.section(
            (blank, paragraph("Footer", run(name) + field("PAGE") + run(" of ") + field("NUMPAGES"))), footer=10
        )
    contents = _lines("Subtitle", "Содержание" if russian else "Contents", layout=tag("keepNext")) + "".join(
        body.contents
    )
    year = paragraph("Subtitle", run(fields["year"]), cover_page)
    return package.pack(cover + year + contents + text + paragraph("Gap") + pages)
