"""Storage life of the parts and of the unit."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.content.topics import cells
from lambdabook.reports.content.topics.phases import phase_rate
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.methods import Computed, UnitMethod
from lambdabook.system.blocks.ranking import Ranked
from lambdabook.system.studies.storage import SHELF_LIFE, STORAGE_LIFE, part_storage
from lambdabook.system.summary import gather

_TITLE = Text("Storage life", "Срок сохраняемости")


def _reason(block: Block, line: int) -> Text:
    method = part_storage(block)
    if math.isnan(method.column(SHELF_LIFE)[line]) and not method.refused(SHELF_LIFE)[line]:
        return Text("no rated shelf life; add shelf_life", "нет срока сохраняемости по ТУ; задайте shelf_life")
    return method.reason(line, STORAGE_LIFE)


def _derivation(block: Block, line: int) -> Derivation:
    method, title = part_storage(block), cells.part_title(block, line, _TITLE)
    if math.isnan(method.column(STORAGE_LIFE)[line]):
        return Derivation(title, [_reason(block, line)])
    steps = method.steps(line, [STORAGE_LIFE])
    if (origin := method.origin(SHELF_LIFE, line)) and origin.kind == "derived":
        steps = [*block.prediction.trace(line, [SHELF_LIFE]), *steps]
    return Derivation(title, steps=steps)


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    yield _derivation(block, line)


def least_derivation(assessment: Assessment) -> Derivation:
    least = assessment.storage.least
    rule = Text(
        "The unit's storage life is the least of its parts'.", "Срок сохраняемости аппаратуры — наименьший по изделиям."
    )
    title = Text.join(": ", [_TITLE, cells.hours(least.value if least else None).text])
    return cells.least_derivation(title, least, rule, _derivation(least.block, least.line).steps if least else ())


def _by_rates(assessment: Assessment) -> Iterator[list[Cell]]:
    """For each phase in which everything is switched off, how long it escapes a random failure."""
    for index, phase in enumerate(assessment.blocks[0].phases):
        if all(block.phases[index].state == "standby" for block in assessment.blocks):
            computed = {
                "failure_rate": Computed(
                    phase_rate(assessment, index), Text("the sum over all parts", "сумма по всем изделиям")
                ),
                "gamma": Computed(assessment.gamma, Text("system_gamma")),
            }
            method = UnitMethod(assessment.handbook.entry("methods/gamma-life"), {}, computed)
            title = Text("{gamma} % life by the standby rate", "{gamma}-процентный срок по λэ.х").format(
                gamma=show_number(assessment.gamma * 100, 12)
            )
            life = cells.hours(method.number("life"), partial(Derivation, title, (), method.steps("life")))
            yield [
                title,
                life,
                Text("phase '{name}'", "фаза «{name}»").format(name=phase.phase.name) if phase.phase.name else "",
            ]


def _row(ranked: Ranked) -> list[Cell]:
    _, block, line = ranked
    column, derive = part_storage(block).column, partial(_derivation, block, line)
    return [
        *cells.part_cells(block, line),
        cells.years(column(SHELF_LIFE)[line], derive),
        *(cells.number(column(name)[line], derive) for name in ("activation_energy", "storage_temperature")),
        cells.years(ranked.value, derive),
    ]


def section(assessment: Assessment, limit: int | None) -> Section:
    parts = assessment.storage
    figures = list(_by_rates(assessment))
    if least := parts.least:
        life = cells.hours(least.value, partial(least_derivation, assessment))
        figures.insert(0, [_TITLE, life, Text.join("; ", [cells.whom(least), cells.partial_note(parts)])])
    head = [
        cells.PART,
        cells.NAME,
        Text("Rated, years", "По ТУ, лет"),
        Text("Ea, eV", "Ea, эВ"),
        Text("t, °C"),
        Text("Life, years", "Срок, лет"),
    ]
    found = (
        (block, finding)
        for block in assessment.blocks
        for finding in part_storage(block).findings(STORAGE_LIFE, block.evaluated)
    )
    content = [
        *([Table(cells.FIGURE_HEAD, figures)] if figures else []),
        *cells.limited_table(head, parts, len(parts), _row, limit, Text("Shortest lives", "Наименьшие сроки")),
        *cells.unknown_statements(parts, _reason, limit),
        *cells.remark_statements(gather(found)),
    ]
    return Section("storage", _TITLE, content)


def unit_json(assessment: Assessment, language: str) -> dict[str, Any]:
    least = assessment.storage.least
    return {
        "storage_life": least.value if least else None,
        "limiting_part": cells.ranked_label(least),
        **cells.unknown_json(assessment.storage),
    }


def part_json(block: Block, line: int, language: str) -> dict[str, Any]:
    column = part_storage(block).column
    if math.isnan(column(STORAGE_LIFE)[line]):
        return {STORAGE_LIFE: None, "reason": _reason(block, line).into(language)}
    names = (STORAGE_LIFE, SHELF_LIFE, "activation_energy", "storage_temperature")
    return {name: cells.plain(column(name)[line]) for name in names}
