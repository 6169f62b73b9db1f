"""An assessment as terminal text."""

import math
from itertools import islice
from pathlib import Path

from lambdabook.analysis.trust import trust
from lambdabook.bom.parts_list import PartsList
from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.core.units import HOURS_PER_YEAR
from lambdabook.prediction.prediction import Status
from lambdabook.reports.content.topics.registry import system_sections
from lambdabook.reports.content.trust import range_statements
from lambdabook.reports.formats.text.page import Page, Words, shorten
from lambdabook.reports.formats.text.trace import write_notices
from lambdabook.reports.formats.text.trust import write_assumptions, write_shares
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.settings import REQUIRED
from lambdabook.system.summary import Remark, label, largest, notices

_TOP = 10
_MAX_LISTED = 200
REMARK_HEADINGS = {
    "assumption": Text("Assumptions", "Допущения"),
    "range": Text("Outside the book's ranges", "Выход за диапазоны справочника"),
    "warning": Text("Warnings of the models", "Предупреждения моделей"),
    "substitute": Text("Substitute models", "Модели-заменители"),
    "guess": Text("Guesses", "Догадки"),
}


def show_rate(rate: float) -> Text:
    return Text("{rate} 1/h ({fit} FIT)", "{rate} 1/ч ({fit} FIT)").format(
        rate=show_number(rate, 4), fit=show_number(rate * 1e9, 4)
    )


def show_hours(hours: float) -> Text:
    if hours < HOURS_PER_YEAR:
        return Text("{hours} h", "{hours} ч").format(hours=show_number(hours, 4))
    words = Text("{hours} h ({years} years)", "{hours} ч ({years} г.)")
    return words.format(hours=show_number(hours, 4), years=show_number(hours / HOURS_PER_YEAR, 3))


def show_probability(probability: float) -> str:
    """With enough digits to tell it from 1."""
    nines = -math.log10(1 - probability) if 0.9 < probability < 1 else 0
    return f"{probability:.{min(16, max(6, int(nines) + 3))}g}"


def show_share(part: float, whole: float) -> str:
    return f"{100 * part / whole:.1f} %" if whole else "–"


def board_statement(assessment: Assessment) -> Text:
    counted = {True: Text("counted", "учтены"), False: Text("not counted", "не учтены")}
    board, joints = assessment.counts_class("board"), assessment.counts_class("joint")
    if not board and not joints:
        return Text(
            "The printed board and its solder joints are not counted.", "Печатная плата и паяные соединения не учтены."
        )
    words = Text(
        "Printed boards: {board}. Separate joints: {joints}.",
        "Печатные платы: {board}. Отдельные соединения: {joints}.",
    )
    return words.format(board=counted[board], joints=counted[joints])


def reading_statement(parts: PartsList) -> Text:
    reading = parts.reading
    facts: list[Words] = [reading.format, reading.encoding]
    if reading.separator:
        facts.append(Text("separator {sign}", "разделитель {sign}").format(sign=repr(reading.separator)))
    if reading.sheet:
        facts.append(Text("sheet '{name}'", "лист «{name}»").format(name=reading.sheet))
    if reading.header_row:
        facts.append(Text("header in row {row}", "заголовок в строке {row}").format(row=reading.header_row))
    used = ", ".join(f"{header} → {role}" for header, role in reading.columns.items() if role)
    unused = ", ".join(header for header, role in reading.columns.items() if not role)
    skipped = [str(place.line) for place, _ in reading.skipped]
    return Text.join(
        ". ",
        [
            Text.join(": ", [parts.file, Text.join(", ", facts)]),
            Text("Columns: {used}", "Столбцы: {used}").format(used=used) if used else "",
            Text("Not used: {unused}", "Не использованы: {unused}").format(unused=unused) if unused else "",
            Text("Rows that are not parts: {rows}", "Строки без изделий: {rows}").format(
                rows=shorten(", ".join(skipped), 100)
            )
            if skipped
            else "",
        ],
    )


def write_incomplete(page: Page, assessment: Assessment) -> None:
    if not assessment.complete:
        warning = Text(
            "INCOMPLETE: {0} line(s) with {1} part(s) are unresolved and missing from these figures.",
            "РАСЧЁТ НЕПОЛОН: не рассчитано и не вошло в итог строк: {0}, изделий: {1}.",
        )
        page.line(warning.into(page.language).format(*assessment.count("unresolved")))


def write_totals(page: Page, assessment: Assessment) -> None:
    page.line(Text.join(": ", [assessment.file, assessment.title]))
    write_incomplete(page, assessment)
    page.line()
    rows: list[list[Words]] = [[Text("Failure rate λ", "Интенсивность отказов λ"), show_rate(assessment.failure_rate)]]
    rows.append([Text("MTBF", "Средняя наработка до отказа"), show_hours(assessment.mtbf) if assessment.mtbf else "–"])
    if assessment.mission_time is not None and assessment.reliability is not None:
        time = Text("P({hours} h)", "P({hours} ч)").format(hours=show_number(assessment.mission_time))
        rows.append([time, show_probability(assessment.reliability)])
    else:
        hint = Text("{value} (set mission_time for another time)", "{value} (другое время задаёт mission_time)")
        year = show_probability(assessment.reliability_at(HOURS_PER_YEAR))
        rows.append([Text("P(1 year)", "P(1 год)"), hint.format(value=year)])
    counts = {status: assessment.count(status) for status in ("evaluated", "unresolved", "excluded")}
    tally = Text(
        "{evaluated} evaluated, {unresolved} unresolved, {excluded} excluded",
        "рассчитано {evaluated}, не рассчитано {unresolved}, исключено {excluded}",
    )
    for index, title in ((1, Text("Parts", "Изделий")), (0, Text("Lines", "Строк"))):
        rows.append([title, tally.format(**{status: count[index] for status, count in counts.items()})])
    shown = {name: setting for name, setting in assessment.settings.items() if not name.startswith(REQUIRED)}
    if settings := ", ".join(f"{name}={setting.text}" for name, setting in shown.items()):
        rows.append([Text("Settings", "Настройки"), settings])
    page.table(rows)
    page.paragraph(board_statement(assessment))
    if statements := range_statements(assessment):
        page.paragraph(Text.join(" ", statements))


def model_label(block: Block, line: int) -> Text:
    prediction = block.prediction
    if prediction.rate_is_given(line):
        return Text("given rate", "заданное значение")
    mark = Text("(substitute)", "(замена)") if prediction.is_substitute(line) else ""
    return Text.join(" ", [prediction.choice(line).entry, mark])


def write_contributors(page: Page, assessment: Assessment, count: int | None) -> None:
    if not (lines := largest(assessment, count)):
        return
    page.heading(Text("Largest contributors", "Наибольший вклад") if count else Text("All parts", "Все изделия"))
    head: list[Words] = [
        Text("Share", "Доля"),
        Text("λ each, 1/h", "λ одного, 1/ч"),
        Text("Qty", "Кол."),
        Text("Designators", "Обозначения"),
        Text("Name", "Наименование"),
        Text("Model", "Модель"),
    ]
    rows: list[list[Words]] = [
        [
            show_share(float(block.contributions[line]), assessment.failure_rate),
            f"{block.rates[line]:.3e}",
            str(block.prediction.parts.quantity[line] * block.copies),
            shorten(label(block, line, 3), 26),
            shorten(block.prediction.identity(line).name, 30),
            model_label(block, line),
        ]
        for block, line in lines
    ]
    page.table([head, *rows], right=(0, 1, 2))


def remark_text(remark: Remark) -> Text:
    values = Text.join(", ", remark.values)
    subject = Text("{name} = {values}").format(name=remark.name, values=values) if values else ""
    return Text.join(": ", [subject, remark.message])


def _remark_with_parts(remark: Remark) -> Text:
    if remark.kind == "assumption" and remark.parts > 5:
        return remark_text(remark)
    named = list(islice(remark.labels(), 5))
    return Text.join(" ", [remark_text(remark), f"[{', '.join(named)}{', …' * (remark.parts > len(named))}]"])


def write_remarks(page: Page, assessment: Assessment, in_full: bool = False) -> None:
    found = trust(assessment)
    write_shares(page, found)
    write_assumptions(page, found, _remark_with_parts, in_full=in_full)
    for kind, heading in REMARK_HEADINGS.items():
        rows: list[list[Words]] = [
            [show_share(remark.failure_rate, assessment.failure_rate), str(remark.parts), _remark_with_parts(remark)]
            for remark in found.remarks
            if remark.kind == kind != "assumption"
        ]
        if rows:
            page.heading(heading)
            page.table([[Text("Of λ", "Доля λ"), Text("Parts", "Изделий"), ""], *rows], right=(0, 1))


def write_left_out(page: Page, assessment: Assessment, status: Status, heading: Text, limit: int | None) -> None:
    rows: list[list[Words]] = [
        [
            f"{Path(block.prediction.parts.place(line).file).name}:{block.prediction.parts.rows[line]}",
            shorten(label(block, line, 3), 24),
            shorten(block.prediction.identity(line).name, 28),
            block.prediction.reason(line) or "",
        ]
        for block, line in islice(assessment.lines(status), limit)
    ]
    if rows:
        page.heading(heading)
        page.table(rows)
    if (more := assessment.count(status)[0] - len(rows)) > 0:
        page.line(
            Text("… and {count} more; --all lists them", "… и ещё {count}; все покажет --all").format(count=more), 2
        )


def result_text(assessment: Assessment, language: str, all_lines: bool = False) -> str:
    page, limit = Page(language), None if all_lines else _MAX_LISTED
    write_totals(page, assessment)
    if sections := system_sections(assessment, None if all_lines else _TOP):
        from lambdabook.reports.formats.text.sections import write_sections

        write_sections(page, sections)
    write_contributors(page, assessment, None if all_lines else _TOP)
    write_left_out(page, assessment, "unresolved", Text("Unresolved", "Не рассчитано"), limit)
    write_remarks(page, assessment, all_lines)
    write_left_out(page, assessment, "excluded", Text("Excluded", "Исключено"), limit)
    write_notices(page, notices(assessment))
    page.heading(Text("Read as", "Как прочитан перечень"))
    for statement in dict.fromkeys(reading_statement(block.prediction.parts) for block in assessment.blocks):
        page.paragraph(statement)
    return page.text()
