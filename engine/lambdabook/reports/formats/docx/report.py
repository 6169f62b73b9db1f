"""The chapters of «Расчёт надёжности», in their order."""

from collections.abc import Iterator

from lambdabook.analysis.trust import trust
from lambdabook.core.text import Text
from lambdabook.core.version import __version__
from lambdabook.reports.content import sections
from lambdabook.reports.content.figures import (
    FAILURE_RATE,
    MTBF,
    incomplete_statement,
    reliability_title,
    scope_statement,
)
from lambdabook.reports.content.pictures import thermal_pictures
from lambdabook.reports.content.report import STRUCTURE, TITLE, VERDICTS, Document
from lambdabook.reports.formats.docx.models import write_formulas
from lambdabook.reports.formats.docx.parts import write_parts
from lambdabook.reports.formats.docx.writer import Writer
from lambdabook.reports.formats.text.result import board_statement, show_share
from lambdabook.reports.model.sections import Table
from lambdabook.reports.model.voice import with_powers
from lambdabook.system.assessment import Assessment
from lambdabook.system.summary import label, largest

_METHOD = Text(
    "The failure rate of each part is found from its handbook model, for its conditions and load, and is taken as "
    "constant in time. Failures are independent. For parts in series λ = Σ n·λi, the mean time to failure is 1/λ, and "
    "P(t) = exp(−λ·t); redundant groups, if any, are treated in the chapter on structure. "
    "The calculation was made with lambdabook {version}.",
    "Интенсивность отказов каждого изделия определена по модели справочника для его условий и нагрузки и принята "
    "постоянной во времени. Отказы независимы. При последовательном соединении λ = Σ n·λi, средняя наработка до отказа "
    "равна 1/λ, а P(t) = exp(−λ·t); резервированные группы, если они есть, рассмотрены в разделе о структуре. "
    "Расчёт выполнен программой lambdabook {version}.",
).format(version=__version__)


def _alert(writer: Writer, assessment: Assessment) -> None:
    if not assessment.complete:
        words = Text.join(" ", [Text("INCOMPLETE RESULT.", "РАСЧЁТ НЕПОЛОН."), incomplete_statement(assessment)])
        writer.paragraph(words, "Alert")


def _object(writer: Writer, document: Document) -> None:
    assessment = document.assessment
    writer.heading(Text("Object", "Объект расчёта"))
    words = Text(
        "The object is {subject}, as described in {file}. Parts evaluated: {evaluated}; unresolved: {unresolved}; "
        "excluded: {excluded}.",
        "Объект расчёта — {subject}; его состав задан файлом {file}. Рассчитано изделий: {evaluated}; "
        "не рассчитано: {unresolved}; исключено: {excluded}.",
    )
    counts = {status: assessment.count(status)[1] for status in ("evaluated", "unresolved", "excluded")}
    subject = assessment.title or Text("the equipment", "аппаратура")
    writer.paragraph(words.format(subject=subject, file=assessment.file, **counts))
    writer.paragraph(board_statement(assessment))
    writer.heading(Text("Requirements", "Требования к надёжности"))
    if required := document.section("requirements"):
        writer.content(required.content, required.title)
    else:
        writer.paragraph(Text("No requirements were given.", "Требования не заданы."))


def _method(writer: Writer, document: Document) -> None:
    writer.heading(Text("Method and sources", "Метод расчёта и источники"))
    writer.paragraph(_METHOD)
    writer.section(sections.sources(document.basis))
    if document.basis.models:
        writer.heading(Text("Models", "Модели"), 2)
        write_formulas(writer, document.basis)


def _premises(writer: Writer, document: Document) -> None:
    assessment = document.assessment
    title = Text("Input data", "Исходные данные")
    writer.heading(title)
    writer.content(sections.inputs(assessment).content, title)
    writer.section(sections.left_out(assessment, "unresolved"))
    writer.section(sections.left_out(assessment, "excluded"))
    writer.heading(Text("Assumptions", "Допущения"))
    for section in (document.section("trust"), document.section("assumptions"), sections.caveats(document.figures)):
        writer.section(section)


def _structure(writer: Writer, document: Document) -> None:
    writer.heading(Text("Structure", "Структура"))
    for chart in document.diagrams:
        writer.chart(chart)
    if not document.diagrams:
        writer.paragraph(Text("No part was evaluated.", "Ни одно изделие не рассчитано."))
    for key in STRUCTURE:
        writer.section(document.section(key))


def _results(writer: Writer, document: Document) -> None:
    assessment, figures = document.assessment, document.figures
    writer.heading(Text("Results", "Результаты"))
    _alert(writer, assessment)
    rows = [
        (FAILURE_RATE, figures.failure_rate),
        (MTBF, figures.mtbf),
        (reliability_title(assessment), figures.reliability),
    ]
    head = [Text("Figure", "Показатель"), Text("Value", "Значение")]
    writer.table(Table(head, rows, Text("Reliability figures", "Показатели надёжности")))
    writer.paragraph(scope_statement(assessment), "Note")
    if classes := sections.classes(figures):
        writer.content(classes.content, classes.title)
    for chart in filter(None, [document.pareto, *document.curves]):
        writer.chart(chart)
    for section in document.system("requirements", *STRUCTURE):
        writer.section(section)
        for title, picture in thermal_pictures(assessment, writer.voice.language) if section.key == "thermal" else ():
            writer.picture(title, picture)


def _conclusions(document: Document) -> Iterator[Text]:
    assessment, figures = document.assessment, document.figures
    if not (total := assessment.failure_rate):
        return
    values = {"rate": figures.failure_rate, "mtbf": figures.mtbf, "chance": figures.reliability}
    yield Text(
        "The predicted failure rate is {rate}, and the mean time to failure {mtbf}. {over}: {chance}.",
        "Расчётная интенсивность отказов равна {rate}, средняя наработка до отказа — {mtbf}. {over}: {chance}.",
    ).format(
        over=reliability_title(assessment),
        **{key: with_powers(document.voice(one.text)) for key, one in values.items()},
    )
    named = "; ".join(
        f"{label(block, line, 3)} ({show_share(float(block.contributions[line]), total)})"
        for block, line in largest(assessment, 3)
    )
    yield Text("The largest contributors are {named}.", "Наибольший вклад вносят {named}.").format(named=named)
    found = trust(assessment)
    yield Text(
        "Lines with assumed inputs carry {assumption} of the rate, and lines on substitute models {substitute}.",
        "На строки с допущениями приходится {assumption} интенсивности отказов, на модели-заменители — {substitute}.",
    ).format(**{kind: show_share(share.failure_rate, total) for kind, share in found.shares.items()})
    if names := ", ".join(one.name for one in found.assumptions[:3] if one.name):
        yield Text(
            "The assumptions that most deserve real values are: {names}.",
            "В первую очередь следует уточнить величины: {names}.",
        ).format(names=names)


def _verdict(writer: Writer, document: Document) -> None:
    required = document.section("requirements")
    if not (document.outcome and required):
        return
    writer.paragraph(VERDICTS[document.outcome], "Normal" if document.outcome == "met" else "Alert")
    for table in (item for item in required.content if isinstance(item, Table)):
        for row in table.rows:
            name, *values, outcome = map(writer.cell, row)
            titles = (writer.voice(title).lower() for title in table.head[1:])
            facts = "; ".join(f"{title} {value}" for title, value in zip(titles, values, strict=False))
            writer.marked(f"{name} — {outcome} ({facts}).", "Normal")


def docx_file(assessment: Assessment, language: str) -> bytes:
    document = Document(assessment, language)
    writer = Writer(document.voice, f"{document.voice(TITLE)}: {document.subject}")
    writer.paragraph(TITLE, "Title")
    writer.paragraph(document.subject, "Subtitle")
    _alert(writer, assessment)
    _object(writer, document)
    _method(writer, document)
    _premises(writer, document)
    writer.turn_page(landscape=True)
    writer.heading(Text("Parts and their factors", "Изделия и их коэффициенты"))
    write_parts(writer, assessment)
    writer.turn_page(landscape=False)
    _structure(writer, document)
    _results(writer, document)
    writer.heading(Text("Conclusion", "Заключение"))
    _alert(writer, assessment)
    _verdict(writer, document)
    for statement in _conclusions(document):
        writer.paragraph(statement)
    return writer.finish()
