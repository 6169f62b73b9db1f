"""Sensitivities as text and as JSON."""

from typing import Any

from lambdabook.analysis.alternatives import KELVINS
from lambdabook.analysis.sensitivity import SHARE_STEP, Response, Responses, Sensitivity
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT
from lambdabook.reports.commands.analysis.words import write_title
from lambdabook.reports.content.parts import model_label
from lambdabook.reports.content.trust import EFFECT_HEAD, effect_texts, swing_json
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.model import glossary
from lambdabook.reports.model.numbers import show_change, show_rate, show_share
from lambdabook.reports.model.voice import Words, shorten
from lambdabook.system.summary import label

_METHOD = Text(
    "Slope is the exact derivative times the step. Down and Up come from evaluating again a step away, so they include "
    "band edges and clamps; for a choice they are the best and the worst of its options. An input moves on all its "
    "lines at once, and what is derived from it follows, so effects overlap and must not be added.",
    "Наклон — точная производная, умноженная на шаг. «Вниз» и «Вверх» получены пересчётом на шаг в сторону и учитывают "
    "границы интервалов и ограничения; для выбора это лучший и худший из вариантов. Величина меняется сразу во всех "
    "своих строках, а производные от неё следуют за ней, поэтому влияния пересекаются и складывать их нельзя.",
)


def _step(response: Response) -> Text:
    return Text(f"{KELVINS:g} K", f"{KELVINS:g} К") if response.in_kelvins else Text(f"{100 * SHARE_STEP:g} %")


def _note(response: Response) -> Text:
    edges = Text("an edge is crossed on {count} line(s)", "пересечена граница, строк: {count}")
    refused = Text("a step is refused on {count} line(s)", "шаг недопустим, строк: {count}")
    counted = ((edges, len(response.edges)), (refused, len(response.refused)))
    return Text.join("; ", [words.format(count=count) for words, count in counted if count])


def _write_responses(page: Page, responses: Responses) -> None:
    total = responses.failure_rate
    rows: list[list[Words]] = []
    idle: list[str] = []
    for response in responses.numbers:
        if response.size or response.linear or response.refused:
            changes = [show_change(change, total) for change in (response.linear, response.down, response.up)]
            rows.append([response.name, _step(response), *changes, _note(response)])
        else:
            idle.append(response.name)
    for name, swing in responses.choices:
        if swing.size:
            rows.append([name, Text("choice", "выбор"), "", *effect_texts(swing, total), ""])
        else:
            idle.append(name)
    head = [glossary.INPUT, Text("Step", "Шаг"), Text("Slope", "Наклон"), *EFFECT_HEAD]
    if rows:
        page.table([[*head, ""], *rows], right=(1, 2, 3, 4))
    if idle:
        page.paragraph(Text("No effect: {names}", "Не влияют: {names}").format(names=", ".join(idle)))


def sensitivity_text(found: Sensitivity, language: str) -> str:
    page, total = Page(language), found.unit.failure_rate
    write_title(page, found.assessment)
    page.heading(Text("The whole: λ = {rate}", "В целом: λ = {rate}").format(rate=show_rate(total)))
    _write_responses(page, found.unit)
    for block, line, responses in found.parts:
        words = Text(
            "{part} {name}, {model}: {share} of λ; changes of its own rate",
            "{part} {name}, {model}: {share} от λ; изменения его интенсивности",
        )
        page.heading(
            words.format(
                part=shorten(label(block, line, 3), 26),
                name=shorten(block.prediction.identity(line).name, 30),
                model=model_label(block, line),
                share=show_share(responses.failure_rate, total),
            )
        )
        _write_responses(page, responses)
    page.line()
    page.paragraph(_METHOD, 0, 0)
    return page.text()


def _responses_json(responses: Responses) -> dict[str, Any]:
    return {
        "failure_rate": responses.failure_rate,
        "inputs": [
            {
                "name": response.name,
                "unit": response.unit.text,
                "derivative": response.derivative,
                "step": _step(response).en,
                "linear": response.linear,
                "down": response.down,
                "up": response.up,
                "lines": len(response.lines),
                "lines_at_edges": len(response.edges),
                "lines_refused": len(response.refused),
            }
            for response in responses.numbers
        ],
        "choices": [{"name": name, **swing_json(swing)} for name, swing in responses.choices],
    }


def sensitivity_json(found: Sensitivity, language: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "complete": found.assessment.complete,
        **_responses_json(found.unit),
        "parts": [
            {
                "assembly": block.name,
                "designators": list(block.prediction.parts.designators[line]),
                "name": block.prediction.identity(line).name,
                "model": block.prediction.choice(line).entry,
                **_responses_json(responses),
            }
            for block, line, responses in found.parts
        ],
    }
