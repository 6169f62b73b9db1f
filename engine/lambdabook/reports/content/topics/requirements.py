"""The verdict on each requirement."""

from functools import partial
from typing import Any

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.content.topics import cells, structure
from lambdabook.reports.formats.text.result import show_hours, show_probability, show_rate
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.requirements import Verdict
from lambdabook.system.settings import REQUIREMENT_UNITS

_NAMES = {
    "failure_rate": Text("Failure rate", "Интенсивность отказов"),
    "mtbf": Text("MTBF", "Средняя наработка"),
    "gamma_life": Text("γ-percent time", "Гамма-процентная наработка"),
    "min_life": Text("Minimum life", "Минимальная наработка"),
    "storage_life": Text("Storage life", "Срок сохраняемости"),
    "dose_margin": Text("Dose margin", "Запас по дозе"),
    "derating": Text("Load / limit", "Нагрузка / предел"),
}
OUTCOMES = {
    "met": Text("met", "выполнено"),
    "missed": Text("MISSED", "НЕ ВЫПОЛНЕНО"),
    "unproven": Text("NOT PROVEN", "НЕ ПОДТВЕРЖДЕНО"),
}


def _show(name: str, value: float) -> Text | str:
    if value == float("inf"):
        return "∞"
    if name == "reliability":
        return show_probability(value)
    unit = REQUIREMENT_UNITS[name]
    return show_hours(value) if unit == "h" else show_rate(value) if unit else show_number(value, 3)


def _name(assessment: Assessment, verdict: Verdict) -> Text:
    return _NAMES.get(verdict.requirement.name) or structure.p_label(assessment)


def _value_derivation(assessment: Assessment, name: str) -> Derivation:
    if name in ("min_life", "storage_life", "dose_margin", "derating"):
        from lambdabook.reports.content.topics import derating as system_derating
        from lambdabook.reports.content.topics import dose as system_dose
        from lambdabook.reports.content.topics import durability as system_durability
        from lambdabook.reports.content.topics import storage as system_storage

        if name == "min_life":
            return system_durability.limit_derivation(assessment, assessment.durability.criterion)
        return {
            "storage_life": system_storage.least_derivation,
            "dose_margin": system_dose.margin_derivation,
            "derating": system_derating.heaviest_derivation,
        }[name](assessment)
    if name == "failure_rate":
        return structure.rate_derivation(assessment.structure)
    if name == "reliability":
        return structure.probability_derivation(assessment, assessment.structure)
    return (structure.mean_derivation if name == "mtbf" else structure.gamma_derivation)(assessment)


def margin_derivation(assessment: Assessment, verdict: Verdict) -> Derivation:
    requirement, value = verdict.requirement, verdict.value
    if requirement.name == "reliability":
        top, bottom = 1 - requirement.limit, assessment.unreliability_at(assessment.mission_time or 0)
        rule = Text("margin = allowed (1 − P) / actual (1 − P)", "запас = допустимое (1 − P) / расчётное (1 − P)")
    elif requirement.at_most:
        top, bottom = requirement.limit, float("nan") if value is None else value
        rule = Text("margin = allowed / actual", "запас = допустимое / расчётное")
    else:
        top, bottom = float("nan") if value is None else value, requirement.limit
        rule = Text("margin = actual / required", "запас = расчётное / требуемое")
    sums = Text("{rule} = {top} / {bottom} = {margin}").format(
        rule=rule, top=show_number(top), bottom=show_number(bottom), margin=cells.number(verdict.margin).text
    )
    place = Text("required at {place}", "требование: {place}").format(place=requirement.place)
    title = Text.join(": ", [_name(assessment, verdict), OUTCOMES[verdict.outcome]])
    return Derivation(title, [text for text in (place, sums, verdict.gap) if text])


def section(assessment: Assessment, limit: int | None) -> Section:
    def row(verdict: Verdict) -> list[Cell]:
        requirement = verdict.requirement
        show, sign = partial(_show, requirement.name), "≤" if requirement.at_most else "≥"
        culprit = cells.whom(verdict.part) if verdict.outcome == "missed" else ""
        return [
            _name(assessment, verdict),
            cells.figure(requirement.limit, lambda value: Text.join(" ", [sign, show(value)])),
            cells.figure(verdict.value, show, partial(_value_derivation, assessment, requirement.name)),
            cells.figure(
                verdict.margin,
                lambda value: f"×{show_number(value, 3)}",
                partial(margin_derivation, assessment, verdict),
            ),
            Text.join(": ", [OUTCOMES[verdict.outcome], Text.join("; ", [culprit, verdict.gap])]),
        ]

    head = [
        Text("Requirement", "Показатель"),
        Text("Required", "Требуется"),
        Text("Result", "Расчёт"),
        Text("Margin", "Запас"),
        Text("Verdict", "Вывод"),
    ]
    rows = [row(verdict) for verdict in assessment.verdicts]
    return Section("requirements", overall_verdict(assessment), [Table(head, rows)])


def overall_verdict(assessment: Assessment) -> Text:
    met = Text("Requirements: all are met", "Требования: все выполнены")
    return met if assessment.passed else Text("Requirements: NOT ALL ARE MET", "Требования: ВЫПОЛНЕНЫ НЕ ВСЕ")


def unit_json(assessment: Assessment, language: str) -> list[dict[str, Any]]:
    return [
        {
            "name": verdict.requirement.name,
            "required": verdict.requirement.limit,
            "value": cells.plain(verdict.value),
            "margin": cells.plain(verdict.margin),
            "verdict": verdict.outcome,
            "reason": verdict.gap.into(language) or None,
            "limiting_part": cells.ranked_label(verdict.part),
        }
        for verdict in assessment.verdicts
    ]
