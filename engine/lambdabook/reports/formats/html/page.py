"""The page: its order of sections, and the frame around them."""

import base64
import hashlib
from collections.abc import Iterator
from html import escape
from importlib.resources import files
from typing import NamedTuple

from lambdabook.core.text import Text
from lambdabook.core.version import __version__
from lambdabook.reports.content import sections
from lambdabook.reports.content.pictures import thermal_pictures
from lambdabook.reports.content.report import STRUCTURE, TITLE, Document
from lambdabook.reports.formats.html.derivations import Derivations
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.formats.html.parts_table import parts_table
from lambdabook.reports.formats.html.summary import summary, trust_panel
from lambdabook.reports.formats.html.words import WORDS
from lambdabook.reports.model.sections import Section
from lambdabook.system.assessment import Assessment

_HINT = Text(
    "Click any figure, or reach it with Tab and press Enter, to see where it comes from.",
    "Щёлкните по любому числу (или выберите его клавишей Tab и нажмите Enter), чтобы увидеть, откуда оно взято.",
)
_NO_SCRIPT = Text(
    "Derivations, search and sorting need JavaScript.", "Для вывода чисел, поиска и сортировки нужен JavaScript."
)


class _Part(NamedTuple):
    key: str
    title: Text
    body: str


def _asset(name: str) -> str:
    return files(__package__).joinpath(name).read_text("utf-8")


def _pictures(document: Document, markup: Markup) -> str:
    return "".join(
        f'<figure><img alt="{markup.text(title)}" src="data:image/png;base64,{base64.b64encode(picture).decode()}">'
        f"{markup.paragraph(title)}</figure>"
        for title, picture in thermal_pictures(document.assessment, document.voice.language)
    )


def _parts(document: Document, markup: Markup) -> Iterator[_Part]:
    assessment, figures = document.assessment, document.figures

    def plain(*listed: Section | None) -> Iterator[_Part]:
        for section in filter(None, listed):
            pictures = _pictures(document, markup) if section.key == "thermal" else ""
            yield _Part(section.key, section.title, markup.content(section.content) + pictures)

    yield _Part("summary", Text("Result", "Результат"), summary(document, markup))
    if assessment.count("evaluated")[0] and (trust := document.section("trust")):
        yield _Part("trust", Text("How far to trust it", "Насколько можно доверять"), trust_panel(trust, markup))
    if document.pareto:
        classes = sections.classes(figures)
        body = markup.chart(document.pareto, titled=False) + markup.content(classes.content if classes else ())
        yield _Part("contributors", document.pareto.title, body)
    if curves := "".join(map(markup.chart, document.curves)):
        yield _Part("curves", Text("Time and temperature", "Время и температура"), f'<div class="pair">{curves}</div>')
    if diagrams := document.diagrams:
        drawn = "".join(markup.chart(chart, titled=chart is not diagrams[0]) for chart in diagrams)
        yield _Part("diagram", diagrams[0].title, drawn)
    yield from plain(*map(document.section, STRUCTURE))
    yield _Part("parts", Text("Parts", "Изделия"), parts_table(markup, assessment))
    yield from plain(
        *document.system("requirements", *STRUCTURE),
        document.section("assumptions"),
        sections.caveats(figures),
        sections.left_out(assessment, "unresolved"),
        sections.left_out(assessment, "excluded"),
        sections.inputs(assessment),
        sections.sources(document.basis),
    )


def html_file(assessment: Assessment, language: str) -> bytes:
    document = Document(assessment, language)
    derivations = Derivations(assessment, document.voice)
    markup = Markup(document.voice, derivations)
    say, parts = markup.text, list(_parts(document, markup))
    words = {key: document.voice(text) for key, text in WORDS.items()}
    data = derivations.json(words, derivations.address(document.figures.failure_rate))
    script = f'"use strict";\n{_asset("derivation.js")}{_asset("report.js")}'
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-{digest}'"
    flag = "" if assessment.complete else f'<b class="flag">{say(Text("INCOMPLETE", "РАСЧЁТ НЕПОЛОН"))}</b>'
    menu = "".join(f'<a href="#{part.key}">{say(part.title)}</a>' for part in parts)
    body = "\n".join(f'<section id="{part.key}"><h2>{say(part.title)}</h2>{part.body}</section>' for part in parts)
    return f"""<!DOCTYPE html>
<html lang="{escape(language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{say(TITLE)}: {escape(document.subject)}</title>
<style>{_asset("report.css")}</style>
</head>
<body>
<nav aria-label="{say(Text("Contents", "Содержание"))}">{flag}{menu}</nav>
<main>
<header><p class="kind">{say(TITLE)}</p><h1>{escape(document.subject)}</h1>
<p class="note hint">{say(_HINT)}</p><noscript>{markup.paragraph(_NO_SCRIPT)}</noscript></header>
{body}
<footer>lambdabook {__version__} · {say(assessment.file)}</footer>
</main>
<aside id="drawer" role="dialog" aria-labelledby="drawer-title" tabindex="-1" hidden>
<div class="bar-top"><button id="back" class="action">← {say(Text("Back", "Назад"))}</button>
<span id="subject" aria-hidden="true"></span>
<button id="close" class="action">{say(Text("Close", "Закрыть"))} (Esc)</button></div>
<div id="derivation"></div>
</aside>
<script type="application/json" id="data">{data}</script>
<script>{script}</script>
</body>
</html>
""".encode()
