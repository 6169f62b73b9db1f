"""The top of the page: verdicts, totals and what they rest on."""

from html import escape

from lambdabook.core.text import Text
from lambdabook.reports.content.figures import (
    FAILURE_RATE,
    MTBF,
    STATUS_TITLES,
    incomplete_statement,
    reliability_title,
    scope_statement,
)
from lambdabook.reports.content.report import VERDICTS, Document
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.formats.text.result import board_statement
from lambdabook.reports.model.sections import Figure, Section, Table
from lambdabook.reports.model.voice import with_powers
from lambdabook.system.settings import REQUIRED


def _tile(markup: Markup, title: Text, figure: Figure, bound: str = "", below: str = "") -> str:
    """What a figure's text has in brackets goes below it."""
    main, _, rest = with_powers(markup.voice(figure.text)).partition(" (")
    value = markup.button(f"{bound}{escape(main)}", figure)
    details = f'<dd class="value">{value}</dd><dd>{below or escape(rest[:-1])}</dd>'
    return f"<div><dt>{markup.text(title)}</dt>{details}</div>"


def summary(document: Document, markup: Markup) -> str:
    assessment, figures = document.assessment, document.figures
    at_least, at_most, warning = "", "", ""
    if not assessment.complete:
        at_least, at_most = "≥ ", "≤ "
        warning = (
            f'<p class="incomplete" role="alert"><b>{markup.text(Text("Incomplete result.", "Расчёт неполон."))}</b> '
            f'{markup.text(incomplete_statement(assessment))} <a href="#unresolved">'
            f"{markup.text(Text('See which, and what to add.', 'Какие строки и что добавить.'))}</a></p>"
        )
    left_out = ", ".join(
        f"{markup.text(STATUS_TITLES[status]).lower()} {markup.figure(figures.count(status))}"
        for status in ("unresolved", "excluded")
    )
    tiles = [
        _tile(markup, FAILURE_RATE, figures.failure_rate, at_least),
        _tile(markup, MTBF, figures.mtbf, at_most if assessment.mtbf else ""),
        _tile(markup, reliability_title(assessment), figures.reliability, at_most),
        _tile(markup, Text("Parts evaluated", "Рассчитано изделий"), figures.count("evaluated"), below=left_out),
    ]
    required, outcome = document.section("requirements"), document.outcome
    banner = markup.paragraph(VERDICTS[outcome], f"banner {outcome}") if outcome else ""
    verdicts = f'<div id="requirements">{markup.content(required.content)}</div>' if required else ""
    settings = ", ".join(
        f"{name}={one.text}" for name, one in assessment.settings.items() if not name.startswith(REQUIRED)
    )
    conditions = Text("Conditions: {settings}.", "Условия: {settings}.").format(settings=settings) if settings else ""
    return (
        f'{warning}{banner}<dl class="tiles{" short" * (not assessment.complete)}">{"".join(tiles)}</dl>{verdicts}'
        + markup.paragraph(Text.join(" ", [scope_statement(assessment), conditions, board_statement(assessment)]))
    )


def trust_panel(section: Section, markup: Markup) -> str:
    """Its tables side by side, each over the paragraph that follows it. Other paragraphs go below both."""
    columns, below = [], []
    for before, item in zip([None, *section.content], section.content, strict=False):
        if isinstance(item, Table):
            columns.append(markup.table(item, bars=True))
        elif isinstance(before, Table):
            columns[-1] += markup.paragraph(item)
        else:
            below.append(markup.paragraph(item, "plain"))
    return f'<div class="pair">{"".join(f"<div>{column}</div>" for column in columns)}</div>{"".join(below)}'
