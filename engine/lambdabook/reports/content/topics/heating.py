"""Δλ(10): how the rates grow with temperature."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.content.topics import cells
from lambdabook.reports.model.sections import Cell, Derivation, Figure, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.ranking import Ranked
from lambdabook.system.studies.heating import GROWTH, WARMER_RATE, part_heating, step_of

_TITLE = Text("Sensitivity to temperature", "Чувствительность к температуре")


def _percent(value: float | None, derive: cells.Derive) -> Figure:
    return cells.figure(value, "{:+.1f} %".format, derive)


def _derivation(block: Block, line: int) -> Derivation:
    heating, title = part_heating(block), cells.part_title(block, line, _TITLE)
    if math.isnan(heating.method.column(GROWTH)[line]):
        return Derivation(title, [heating.reason(line)])
    return Derivation(title, steps=heating.method.steps(line, ["step", GROWTH]))


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    yield _derivation(block, line)


def _row(ranked: Ranked) -> list[Cell]:
    _, block, line = ranked
    heating, derive = part_heating(block), partial(_derivation, block, line)
    return [
        *cells.part_cells(block, line),
        _percent(heating.method.column(GROWTH)[line], derive),
        cells.rate(0.0 - ranked.value, derive),
    ]


def section(assessment: Assessment, limit: int | None) -> Section:
    unit, parts = assessment.heating.unit, assessment.heating.parts
    name = f"Δλ({show_number(step_of(assessment.handbook))})"
    growth = _percent(unit.number(GROWTH), lambda: Derivation(_TITLE, steps=unit.steps("step", GROWTH)))
    head: list[Text | str] = [cells.PART, cells.NAME, name, Text("Adds to λ, 1/h", "Прирост λ, 1/ч")]
    content: list[Table | Text] = [
        Table(
            cells.FIGURE_HEAD,
            [[Text("{name} of the unit", "{name} аппаратуры").format(name=name), growth, cells.partial_note(parts)]],
        ),
        *cells.limited_table(head, parts, len(parts), _row, limit, Text("Largest growth", "Наибольший прирост")),
        *cells.unknown_statements(parts, lambda block, line: part_heating(block).reason(line), limit),
    ]
    if any(
        batch.evaluation.work("failure_rate").given.any()
        for block in assessment.blocks
        for batch in block.prediction.batches
    ):
        content.append(
            Text(
                "A given rate does not change with temperature.",
                "Заданная интенсивность отказов от температуры не зависит.",
            )
        )
    return Section("heating", _TITLE, content)


def unit_json(assessment: Assessment, language: str) -> dict[str, Any]:
    heating = assessment.heating
    return {
        "step": step_of(assessment.handbook),
        GROWTH: heating.unit.number(GROWTH),
        **cells.unknown_json(heating.parts),
    }


def part_json(block: Block, line: int, language: str) -> dict[str, Any]:
    return {name: cells.plain(part_heating(block).method.column(name)[line]) for name in (GROWTH, WARMER_RATE)}
