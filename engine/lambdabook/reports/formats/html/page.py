"""The page: the frame around the sections."""

import base64
import hashlib
from html import escape
from importlib.resources import files
from typing import NamedTuple

from lambdabook.core.text import Text
from lambdabook.core.version import __version__
from lambdabook.reports.content.report import Report
from lambdabook.reports.formats.html.derivations import Derivations
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.formats.html.parts_table import parts_table
from lambdabook.reports.formats.html.words import WORDS
from lambdabook.reports.model import glossary
from lambdabook.reports.model.document import Key, Section, Table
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


def _body(report: Report, markup: Markup, key: Key, section: Section) -> str:
    if key == "parts":
        return parts_table(markup, section.tables[0], report.assessment)
    body = "".join(
        markup.tiles(item) if key == "result" and isinstance(item, Table) else markup.item(item, section.title)
        for item in section.content
    )
    return f'<div class="pair">{body}</div>' if key == "curves" else body


def _parts(report: Report, markup: Markup) -> list[_Part]:
    parts: list[_Part] = []
    # The table of all parts sorts itself by share, so the ranked one is not needed.
    for key, section in report.sections(without=("contributors",)).items():
        body = _body(report, markup, key, section)
        parts.append(
            _Part(key, section.title, body) if section.title else (last := parts.pop())._replace(body=last.body + body)
        )
    return parts


def html_file(assessment: Assessment, language: str) -> bytes:
    report = Report(assessment, language)
    derivations = Derivations(assessment, report.voice)
    markup = Markup(report.voice, derivations)
    say, parts = markup.text, _parts(report, markup)
    words = {key: report.voice(text) for key, text in WORDS.items()}
    data = derivations.json(words, derivations.address(report.totals.failure_rate))
    script = f'"use strict";\n{_asset("derivation.js")}{_asset("report.js")}'
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-{digest}'"
    flag = "" if assessment.complete else f'<b class="flag">{say(glossary.INCOMPLETE)}</b>'
    menu = "".join(f'<a href="#{part.key}">{say(part.title)}</a>' for part in parts)
    body = "\n".join(f'<section id="{part.key}"><h2>{say(part.title)}</h2>{part.body}</section>' for part in parts)
    return f"""<!DOCTYPE html>
<html lang="{escape(language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{say(glossary.TITLE)}: {escape(report.subject)}</title>
<style>{_asset("report.css")}</style>
</head>
<body>
<nav aria-label="{say(Text("Contents", "Содержание"))}">{flag}{menu}</nav>
<main>
<header><p class="kind">{say(glossary.TITLE)}</p><h1>{escape(report.subject)}</h1>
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
