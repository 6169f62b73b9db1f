"""The chapters of «Расчёт надёжности», in their order."""

from lambdabook.core.text import Text
from lambdabook.reports.content.report import Report
from lambdabook.reports.content.totals import incomplete_statement
from lambdabook.reports.formats.docx.models import write_formulas
from lambdabook.reports.formats.docx.parts import write_parts
from lambdabook.reports.formats.docx.writer import Writer
from lambdabook.reports.model.document import EQUIPMENT, Key
from lambdabook.reports.model.glossary import TITLE
from lambdabook.system.assessment import Assessment


def docx_file(assessment: Assessment, language: str) -> bytes:
    report = Report(assessment, language)
    writer = Writer(report.voice, f"{report.voice(TITLE)}: {report.subject}")

    def chapter(title: Text, *keys: Key) -> None:
        writer.heading(title)
        for key in keys:
            writer.section(report.section(key))

    alert = "" if assessment.complete else incomplete_statement(assessment)
    writer.paragraph(TITLE, "Title")
    writer.paragraph(report.subject, "Subtitle")
    writer.paragraph(alert, "Alert")
    chapter(Text("Object", "Объект расчёта"), "classes")
    chapter(Text("Requirements", "Требования к надёжности"), "requirements")
    chapter(Text("Method and sources", "Метод расчёта и источники"), "method", "sources")
    write_formulas(writer, report.basis)
    chapter(Text("Input data", "Исходные данные"), "inputs", "warnings", "unresolved", "excluded")
    chapter(Text("Assumptions", "Допущения"), "trust", "grades", "assumptions", "caveats")
    writer.turn_page(landscape=True)
    chapter(Text("Parts and their factors", "Изделия и их коэффициенты"))
    write_parts(writer, assessment)
    writer.turn_page(landscape=False)
    chapter(Text("Structure", "Структура"), "diagram")
    chapter(Text("Results", "Результаты"), "pareto", "curves", *EQUIPMENT, "board_pictures")
    chapter(Text("Conclusion", "Заключение"), "result", "requirements")
    return writer.finish()
