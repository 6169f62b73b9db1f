"""The temperatures that parts take from a board, and their ageing."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from lambdabook.core.text import Text
from lambdabook.reports.content.topics import cells
from lambdabook.reports.content.topics.phases import phase_title
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.boards import BoardLink, describe_conditions, part_ageing
from lambdabook.system.summary import gather, label

_TITLE = Text("Temperatures from the board", "Температуры по тепловому полю платы")
_AGEING = Text("Ageing by Arrhenius", "Старение по Аррениусу")
_RESULTS = ("equivalent_temperature", "life", "life_used", "life_left")


def _linked(assessment: Assessment) -> Iterator[tuple[Block, BoardLink]]:
    return ((block, block.board) for block in assessment.blocks if block.board)


def _field_derivation(block: Block, link: BoardLink, index: int, line: int) -> Derivation:
    field, phase = link.fields[index], block.phases[index]
    solved = Text("The steady field of {file} at {conditions}.", "Стационарное поле {file} при {conditions}.")
    title = cells.part_title(block, line, phase_title(phase, _TITLE))
    return Derivation(
        title,
        [solved.format(file=link.model.board.file, conditions=describe_conditions(field))],
        phase.prediction.trace(line),
    )


def _ageing_derivation(block: Block, line: int) -> Derivation:
    method = part_ageing(block).method
    results = [name for name in _RESULTS if not np.isnan(method.column(name)[line])]
    return Derivation(cells.part_title(block, line, _AGEING), steps=method.steps(line, results))


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    if block.board and line in part_ageing(block).lines:
        yield _ageing_derivation(block, line)


def _temperatures(block: Block, link: BoardLink, index: int, limit: int | None) -> list[Table | Text]:
    field, phase, placed = link.fields[index], block.phases[index], link.lines(block.prediction.parts)

    def row(line: int) -> list[Cell]:
        derive = partial(_field_derivation, block, link, index, line)
        found = field.parts[placed[line]]
        return [
            *cells.part_cells(block, line),
            cells.number(found.dissipation, derive, 3),
            *(cells.figure(value, "{:.1f}".format, derive) for value in found[:3]),
            cells.rate(phase.rates[line], derive),
        ]

    head = [
        cells.PART,
        cells.NAME,
        Text("P, W", "P, Вт"),
        Text("Ambient, °C", "Среда, °C"),
        Text("Case, °C", "Корпус, °C"),
        Text("Peak, °C", "Максимум, °C"),
        cells.RATE,
    ]
    hottest = sorted(placed, key=lambda line: -field.parts[placed[line]].peak_temperature)
    title = Text.join(": ", [phase_title(phase, Text(block.name)), describe_conditions(field)])
    if not field.operation.powers.any() and not link.model.board.clamps:
        return (
            [
                Text("{title}: every part is at the ambient.", "{title}: все изделия при температуре среды.").format(
                    title=title
                )
            ]
            if placed
            else []
        )
    return cells.limited_table(head, hottest, len(hottest), row, limit, title)


def _ageing(block: Block, link: BoardLink, limit: int | None) -> list[Table | Text]:
    ageing = part_ageing(block)
    column = ageing.method.column

    def row(line: int) -> list[Cell]:
        derive = partial(_ageing_derivation, block, line)
        return [
            *cells.part_cells(block, line),
            cells.figure(column("equivalent_temperature")[line], "{:.1f}".format, derive),
            cells.plain_hours(column("life")[line], derive),
            cells.figure(
                column("life_used")[line],
                lambda used: f"{100 * used:.3g} %" if used < 1 else f"{100 * used:.0f} %",
                derive,
            ),
            cells.plain_hours(column("life_left")[line], derive),
        ]

    head = [
        cells.PART,
        cells.NAME,
        Text("Equivalent, °C", "Эквивалентная, °C"),
        Text("Life, h", "Ресурс, ч"),
        Text("Used", "Израсходовано"),
        Text("Left, h", "Остаток, ч"),
    ]
    lines = sorted(ageing.lines, key=lambda line: -column("mean_acceleration")[line])
    content = cells.limited_table(head, lines, len(lines), row, limit, Text.join(": ", [block.name, _AGEING]))
    words = Text("No ageing for {parts}: {reason}", "Старение не рассчитано для {parts}: {reason}")
    for reason in dict.fromkeys(ageing.lacking.values()):
        names = [label(block, line) for line, why in sorted(ageing.lacking.items()) if why == reason]
        content.append(words.format(parts="; ".join(names), reason=reason))
    aged = np.isin(np.arange(len(block.rates)), lines)
    found = ((block, finding) for finding in ageing.method.findings("equivalent_temperature", aged))
    return [*content, *cells.remark_statements(gather(found))]


def section(assessment: Assessment, limit: int | None) -> Section:
    content: list[Table | Text] = []
    notes: list[Text] = []
    for block, link in _linked(assessment):
        for index in range(len(block.phases)):
            content += _temperatures(block, link, index, limit)
        content += _ageing(block, link, limit)
        placed = link.lines(block.prediction.parts)
        if others := [label(block, int(line), 3) for line in np.flatnonzero(block.evaluated) if line not in placed]:
            words = Text(
                "Not on the board, so at the assembly's ambient: {parts}",
                "Нет на плате, взята температура среды сборки: {parts}",
            )
            notes.append(words.format(parts="; ".join(others[:limit]) + ("; …" if limit and others[limit:] else "")))
        assumed = Text("Assumed for the board: {what}", "Допущение для платы: {what}")
        notes += [*(assumed.format(what=what) for what in link.remarks.assumptions), *link.remarks.warnings]
        if part_ageing(block).lines and link.history:
            notes += link.history.remarks.warnings
    how = Text(
        "Rates use each phase's steady field; ageing follows the temperatures in time.",
        "Интенсивности отказов взяты по стационарному полю каждой фазы, старение — по температурам во времени.",
    )
    return Section("thermal", _TITLE, [*content, how, *dict.fromkeys(notes)])


def unit_json(assessment: Assessment, language: str) -> list[dict[str, Any]]:
    links = {link: block for block, link in _linked(assessment)}
    return [
        {
            "assembly": block.name,
            "board": link.model.board.file,
            "phases": [
                {
                    "name": phase.phase.name or None,
                    "temperature": field.ambient,
                    "pressure": field.operation.pressure,
                    "power": float(field.operation.powers.sum()),
                    "max_temperature": field.max_temperature,
                }
                for phase, field in zip(block.phases, link.fields, strict=True)
            ],
            "assumptions": [text.into(language) for text in link.remarks.assumptions],
            "warnings": [text.into(language) for text in link.remarks.warnings],
        }
        for link, block in links.items()
    ]


def part_json(block: Block, line: int, language: str) -> dict[str, Any] | None:
    if not block.board or line not in (ageing := part_ageing(block)).placed:
        return None
    aged = {name: cells.plain(ageing.method.column(name)[line]) if line in ageing.lines else None for name in _RESULTS}
    return {"phases": [field.parts[ageing.placed[line]]._asdict() for field in block.board.fields], **aged}
