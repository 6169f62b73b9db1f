"""The phases of the mission and duty cycles."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.handbook.entry import STANDBY_RATE
from lambdabook.reports.content.topics import cells
from lambdabook.reports.formats.text.result import show_rate, show_share
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import CYCLE_RATE, DUTY, Block, PhaseRates
from lambdabook.system.settings import STATE

STATES = {"working": Text("working", "работа"), "standby": Text("standby", "ожидание")}
_TITLE = Text("Mission profile", "Профиль эксплуатации")
_FORMULA = Text(
    "A part's rate in a phase is Ки·λэ + (1 − Ки)·λэ.х, with Ки = 0 in standby; its λ is "
    "the mean over the phases' time.",
    "Интенсивность отказов изделия в фазе равна Ки·λэ + (1 − Ки)·λэ.х, в ожидании Ки = 0; λ — среднее по времени фаз.",
)


def phase_title(phase: PhaseRates, subject: Text) -> Text:
    name = Text("phase '{name}'", "фаза «{name}»").format(name=phase.phase.name) if phase.phase.name else ""
    return Text.join(", ", [subject, name])


def phase_rate(assessment: Assessment, index: int) -> float:
    return math.fsum(block.total(block.phases[index].rates) * block.copies for block in assessment.blocks)


def _term(block: Block, rate: float, note: Text | str = "") -> Text:
    """One list's part of a sum."""
    name = Text.join(", ", [block.name, block.prediction.parts.file, note])
    return Text("{count} × {name}: {rate}").format(count=block.copies, name=name, rate=show_rate(rate))


def _sum_row(title: Text, rates: dict[Block, float]) -> list[Cell]:
    total = math.fsum(rate * block.copies for block, rate in rates.items())
    return [title, cells.rate(total, lambda: Derivation(title, [_term(*item) for item in rates.items()])), ""]


def _phase_derivation(assessment: Assessment, index: int) -> Derivation:
    phases = {block: block.phases[index] for block in assessment.blocks}
    statements = [_term(block, block.total(phase.rates), STATES[phase.state]) for block, phase in phases.items()]
    subject = Text("λ = {rate}").format(rate=show_rate(phase_rate(assessment, index)))
    return Derivation(phase_title(assessment.blocks[0].phases[index], subject), [_FORMULA, *statements])


def unit_derivations(assessment: Assessment) -> Iterator[Derivation]:
    return (_phase_derivation(assessment, index) for index in range(len(assessment.blocks[0].phases)))


def mean_derivation(block: Block, line: int) -> Derivation:
    """A line's rate as the weighted sum of its rates in the phases."""
    term = Text("{name} ({state}): {weight} × {rate}")
    statements = [
        term.format(
            name=phase.phase.name,
            state=STATES[phase.state],
            weight=show_number(phase.weight),
            rate=show_rate(float(phase.rates[line])),
        )
        for phase in block.phases
    ]
    title = Text("λ = Σ share of time × λ in the phase = {rate}", "λ = Σ доля времени × λ в фазе = {rate}")
    return Derivation(title.format(rate=show_rate(float(block.rates[line]))), statements)


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    """Everything between the main phase's model, which is told apart, and the line's rate."""
    for phase in block.phases:
        rests = block.waits or (not phase.continuous and phase.cycle.column(DUTY)[line] < 1)
        modelled = rests and not math.isnan(phase.model_standby_rates[line])
        if phase.prediction is not block.prediction and (phase.state == "working" or not modelled):
            subject = Text("Operating rate", "Интенсивность отказов в работе")
            yield Derivation(phase_title(phase, subject), steps=phase.prediction.trace(line))
        if modelled:
            subject = Text("Standby rate", "Интенсивность отказов в ожидании")
            yield Derivation(phase_title(phase, subject), steps=phase.prediction.trace(line, [STANDBY_RATE]))
        if rests:
            steps = phase.cycle.steps(line, [CYCLE_RATE, STANDBY_RATE])
            yield Derivation(
                phase_title(phase, phase.cycle.entry.title), [] if modelled else _no_model(phase, line), steps
            )
    if len(block.phases) > 1:
        yield mean_derivation(block, line)


def _no_model(phase: PhaseRates, line: int) -> list[Text]:
    position = phase.prediction.position(line)
    if not position or STANDBY_RATE not in position.batch.entry.named:
        return []
    words = Text("The storage model gives no value: {reason}", "Модель хранения не даёт значения: {reason}")
    return [words.format(reason=position.batch.reason(position.row, STANDBY_RATE))]


def _state(assessment: Assessment, index: int) -> Text:
    return Text.join(", ", dict.fromkeys(STATES[block.phases[index].state] for block in assessment.blocks))


def section(assessment: Assessment, limit: int | None) -> Section:
    if not assessment.phases:
        working = Text("λэ, all parts at work, 1/h", "λэ, все изделия в работе, 1/ч")
        standby = Text("λэ.х, all parts in standby, 1/h", "λэ.х, все изделия в ожидании, 1/ч")
        mean = cells.rate(assessment.failure_rate, partial(_phase_derivation, assessment, 0))
        figures: list[list[Cell]] = [
            _sum_row(working, {block: block.total(block.prediction.rates) for block in assessment.blocks}),
            _sum_row(standby, {block: block.standby_rate for block in assessment.blocks}),
            [Text("λ = Σ Ки·λэ + (1 − Ки)·λэ.х, 1/h", "λ = Σ Ки·λэ + (1 − Ки)·λэ.х, 1/ч"), mean, ""],
        ]
        return Section("phases", Text("Duty cycle", "Сеансный режим"), [Table(cells.FIGURE_HEAD, figures)])
    rows: list[list[Cell]] = [
        [
            phase.name,
            _state(assessment, index),
            cells.number(phase.duration, digits=6),
            f"{show_number(100 * phase.weight, 3)} %",
            cells.rate(rate := phase_rate(assessment, index), partial(_phase_derivation, assessment, index)),
            show_share(rate * phase.weight, assessment.failure_rate),
            ", ".join(f"{name}={setting.text}" for name, setting in phase.settings.items() if name != STATE),
        ]
        for index, phase in enumerate(assessment.phases)
    ]
    head = [
        Text("Phase", "Фаза"),
        Text("State", "Состояние"),
        Text("Hours", "Часы"),
        Text("Of time", "Доля времени"),
        cells.RATE,
        Text("Of λ", "Доля λ"),
        Text("Settings", "Настройки"),
    ]
    return Section("phases", _TITLE, [Table(head, rows), _FORMULA])


def unit_json(assessment: Assessment, language: str) -> list[dict[str, Any]]:
    return [
        {
            "name": phase.name,
            "duration": phase.duration,
            "weight": phase.weight,
            "failure_rate": phase_rate(assessment, index),
            "settings": {name: setting.text for name, setting in phase.settings.items()},
        }
        for index, phase in enumerate(assessment.phases)
    ]


def part_json(block: Block, line: int, language: str) -> list[dict[str, Any]]:
    return [
        {
            "name": phase.phase.name or None,
            "state": phase.state,
            "duty": 1.0 if phase.continuous else cells.plain(phase.cycle.column(DUTY)[line]),
            "operating_rate": cells.plain(phase.prediction.rates[line]),
            "standby_rate": None if phase.continuous else cells.plain(phase.cycle.column(STANDBY_RATE)[line]),
            "failure_rate": cells.plain(phase.rates[line]),
        }
        for phase in block.phases
    ]
