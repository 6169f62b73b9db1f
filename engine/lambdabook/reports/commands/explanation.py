"""How a line's figures, an assembly's or the total came about."""

from collections.abc import Iterable, Iterator
from typing import Any

from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT
from lambdabook.handbook.trace import ORIGINS
from lambdabook.prediction.prediction import EVALUATED, EXCLUDED, Prediction
from lambdabook.prediction.settings import MODEL
from lambdabook.reports.content.topics.phases import phase_title
from lambdabook.reports.content.topics.registry import line_derivations, system_json, system_sections, unit_derivations
from lambdabook.reports.formats.json.result import lines_json, mission_json
from lambdabook.reports.formats.json.trace import step_json
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.formats.text.result import (
    show_rate,
    show_share,
    write_contributors,
    write_left_out,
    write_totals,
)
from lambdabook.reports.formats.text.sections import write_derivations, write_sections
from lambdabook.reports.formats.text.trace import write_notices, write_steps
from lambdabook.reports.model.sections import Derivation
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.summary import label


def _facts(prediction: Prediction, names: Iterable[str], line: int) -> Iterator[Text]:
    """What is known of the line, with the facts from one source said together."""
    by_source: dict[Text, list[str]] = {}
    for name in dict.fromkeys(names):
        if layer := next((layer for layer in prediction.sources.layers(name) if layer.text(line)), None):
            origin = layer.origin(line)
            place = "" if origin.kind in ("name", "guess") else str(origin.place or "")
            source = Text.join(": ", [Text.join(" ", [ORIGINS[origin.kind], place]), origin.detail])
            by_source.setdefault(source, []).append(f"{name} = {layer.text(line)}")
    for source, facts in by_source.items():
        yield Text("{facts} ({source})").format(facts=", ".join(facts), source=source)


def choice_statements(prediction: Prediction, line: int) -> Iterator[Text]:
    """Why the line has its model: what the part was taken for, and the rule that claimed it."""
    choice = prediction.choice(line)
    if choice.named:
        yield from _facts(prediction, [MODEL], line)
        return
    names = ["class", "kind", "origin", "type", *(choice.claim.rule.when if choice.claim else ())]
    yield from _facts(prediction, names, line)
    if failed := prediction.failed_first(line):
        words = Text("{entry} was tried first: {reason}", "сначала выбрана {entry}: {reason}")
        yield words.format(entry=failed.batch.entry.name, reason=failed.batch.reason(failed.row))
    if choice.claim:
        rule = choice.claim.rule
        words = Text("rule at {place}, priority {priority}: {match}", "правило {place}, приоритет {priority}: {match}")
        yield Text.join(
            ". ", [words.format(place=rule.spot.place, priority=rule.priority, match=rule.describe()), rule.why]
        )
    if prediction.is_substitute(line):
        yield Text("This model is a substitute for the part's own.", "Эта модель — замена собственной модели изделия.")


def write_line(page: Page, assessment: Assessment, block: Block, line: int) -> None:
    prediction = block.prediction
    page.heading(f"{label(block, line, 12)}: {prediction.identity(line).name}  ({prediction.parts.place(line)})")
    if prediction.status[line] == EVALUATED:
        words = Text(
            "λ = {rate} each; {count} part(s), {share} of the total",
            "λ = {rate} на одно; изделий: {count}, {share} итога",
        )
        count = prediction.parts.quantity[line] * block.copies
        share = show_share(float(block.contributions[line]), assessment.failure_rate)
        page.paragraph(words.format(rate=show_rate(float(block.rates[line])), count=count, share=share))
    else:
        status = (
            Text("Excluded", "Исключено")
            if prediction.status[line] == EXCLUDED
            else Text("Unresolved", "Не рассчитано")
        )
        page.paragraph(Text.join(": ", [status, prediction.reason(line) or ""]))
    position = prediction.position(line)
    entry = position.batch.entry if position else None
    page.heading(
        Text.join(": ", [Text("Model", "Модель"), Text.join(" — ", [entry.name, entry.title]) if entry else "–"])
    )
    for statement in choice_statements(prediction, line):
        page.paragraph(statement)
    if not block.continuous:
        page.paragraph(
            phase_title(block.main, Text("First the operating rate", "Сначала интенсивность отказов в работе"))
        )
    write_steps(page, prediction.trace(line))
    write_notices(page, entry.notices if entry else ())
    write_derivations(page, line_derivations(assessment, block, line))


def _write_total(page: Page, assessment: Assessment) -> None:
    write_totals(page, assessment)
    page.heading(Text("Formulas", "Формулы"))
    page.line(Text("λ = Σ quantity · λ each, over the parts below", "λ = Σ количество · λ одного, по изделиям ниже"), 2)
    if assessment.structure.in_series:
        radiation = " · P2 · P3" if assessment.radiation else ""
        page.line(
            Text(f"MTBF = 1 / λ;  P(t) = exp(-λ · t){radiation}", f"T = 1 / λ;  P(t) = exp(-λ · t){radiation}"), 2
        )
    write_sections(page, system_sections(assessment))
    write_derivations(page, unit_derivations(assessment))
    write_contributors(page, assessment, None)
    write_left_out(page, assessment, "unresolved", Text("Unresolved", "Не рассчитано"), None)
    write_left_out(page, assessment, "excluded", Text("Excluded", "Исключено"), None)


def explanation_text(assessment: Assessment, lines: list[tuple[Block, int]] | None, language: str) -> str:
    page = Page(language)
    if lines is None:
        _write_total(page, assessment)
    for block, line in lines or ():
        write_line(page, assessment, block, line)
    return page.text()


def _derivations_json(derivations: list[Derivation], language: str) -> list[dict[str, Any]]:
    return [
        {
            "title": derivation.title.into(language),
            "statements": [statement.into(language) for statement in derivation.statements],
            "steps": [step_json(step, language) for step in derivation.steps],
        }
        for derivation in derivations
    ]


def explanation_json(assessment: Assessment, lines: list[tuple[Block, int]] | None, language: str) -> dict[str, Any]:
    """For the total, every line with what it adds; for chosen lines, their traces too."""
    chosen = list(assessment.lines()) if lines is None else lines
    explained = list(lines_json(assessment, chosen, language))
    for (block, line), data in zip(chosen, explained, strict=True):
        data["contribution"] = float(block.contributions[line])
        if lines is not None:
            data["choice"] = [statement.into(language) for statement in choice_statements(block.prediction, line)]
            data["steps"] = [step_json(step, language) for step in block.prediction.trace(line)]
            data["derivations"] = _derivations_json(line_derivations(assessment, block, line), language)
    whole: dict[str, Any] = {}
    if lines is None:
        whole = {"mtbf": assessment.mtbf, **mission_json(assessment), **system_json(assessment, language)}
        whole["derivations"] = _derivations_json(unit_derivations(assessment), language)
    return {
        "format": FORMAT,
        "complete": assessment.complete,
        "failure_rate": assessment.failure_rate,
        **whole,
        "lines": explained,
    }
