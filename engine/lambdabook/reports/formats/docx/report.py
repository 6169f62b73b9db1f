"""The DOCX: on ЕСКД sheets in Russian, and on plain pages in English."""

from lambdabook.core.text import Text
from lambdabook.reports.content.formal.chapters import formal_document
from lambdabook.reports.content.report import Report
from lambdabook.reports.formats.docx import frames
from lambdabook.reports.formats.docx.body import Body
from lambdabook.reports.formats.docx.markup import field, paragraph, run
from lambdabook.reports.formats.docx.package import Package
from lambdabook.reports.formats.docx.title_sheet import english_title, russian_title
from lambdabook.reports.model import glossary
from lambdabook.system.assessment import Assessment

_CONTENTS = Text("Contents", "Содержание")


def docx_file(assessment: Assessment, language: str) -> bytes:
    report, russian = Report(assessment, language), language == "ru"
    fields, chapters = formal_document(report)
    title = report.voice(glossary.TITLE)
    package = Package(f"{title}: {fields['product'] or report.subject}", *(("ru-RU", 15) if russian else ("en-GB", 0)))
    body = Body(package, report.voice)
    text = "".join(piece for chapter in chapters for piece in body.chapter(chapter))
    blank = paragraph("Footer")
    if russian:
        cover = russian_title(fields, title)
        cover_page = package.section((frames.frame(fields), blank), footer=5)
        first = frames.frame(fields, first=True), frames.first_block(fields, title)
        pages = package.section((frames.frame(fields), frames.next_block(fields)), first, footer=frames.FOOTER_DISTANCE)
    else:
        cover = english_title({**fields, "product": fields["product"] or report.subject}, title)
        cover_page = package.section((blank, blank), footer=10)
        name = " · ".join(filter(None, [fields["designation"], title, "page "]))
        pages = package.section(
            (blank, paragraph("Footer", run(name) + field("PAGE") + run(" of ") + field("NUMPAGES"))), footer=10
        )
    contents = paragraph("Subtitle", run(report.voice(_CONTENTS))) + "".join(body.contents)
    year = paragraph("Subtitle", run(fields["year"]), cover_page)
    return package.pack(cover + year + contents + text + paragraph("Gap") + pages)
