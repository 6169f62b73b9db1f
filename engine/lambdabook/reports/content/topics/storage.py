"""Storage life of the parts and of the unit."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.content.topics import common
from lambdabook.reports.model import figures, glossary
from lambdabook.reports.model.document import Row, Section, facts, section
from lambdabook.reports.model.figures import Derivation
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.breakdown import standby_lives
from lambdabook.system.studies.storage import SHELF_LIFE, STORAGE_LIFE, part_storage

_TITLE = glossary.STORAGE_LIFE


def _reason(block: Block, line: int) -> Text:
    method = part_storage(block)
    if math.isnan(method.column(SHELF_LIFE)[line]) and not method.refused(SHELF_LIFE)[line]:
        return Text("no rated shelf life; add shelf_life", "нет срока сохраняемости по ТУ; задайте shelf_life")
    return method.reason(line, STORAGE_LIFE)


def _derivation(block: Block, line: int) -> Derivation:
    method, title = part_storage(block), common.part_title(block, line, _TITLE)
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
    title = Text.join(": ", [_TITLE, figures.hours(least.value if least else None).text])
    return common.least_derivation(title, least, rule, _derivation(least.block, least.line).steps if least else ())


def _figures(assessment: Assessment) -> Iterator[Row]:
    if least := assessment.storage.least:
        life = figures.hours(least.value, partial(least_derivation, assessment))
        yield [_TITLE, life, Text.join("; ", [common.whom(least), common.partial_note(assessment.storage)])]
    words = Text("{gamma} % life by the standby rate", "{gamma}-процентный срок по λэ.х")
    for phase, method in standby_lives(assessment).items():
        title = words.format(gamma=show_number(assessment.gamma * 100, 12))
        life = figures.hours(method.number("life"), partial(Derivation, title, (), method.steps("life")))
        yield [title, life, glossary.in_phase(phase)]


def _cells(block: Block, line: int) -> Row:
    column, derive = part_storage(block).column, partial(_derivation, block, line)
    return [
        figures.years_cell(column(SHELF_LIFE)[line], derive),
        *(figures.number(column(name)[line], derive) for name in ("activation_energy", "storage_temperature")),
        figures.years_cell(column(STORAGE_LIFE)[line], derive),
    ]


def build(assessment: Assessment) -> Section | None:
    head = [
        Text("Rated, years", "По ТУ, лет"),
        Text("Ea, eV", "Ea, эВ"),
        Text("t, °C"),
        Text("Life, years", "Срок, лет"),
    ]
    content = [
        facts(_figures(assessment)),
        common.part_table(Text("Shortest storage lives", "Наименьшие сроки"), head, assessment.storage, _cells),
        *common.unknown_parts(assessment.storage, _reason),
        *common.finding_caveats(
            assessment.blocks, lambda block: part_storage(block).findings(STORAGE_LIFE, block.evaluated)
        ),
    ]
    return section(_TITLE, content)


def unit_json(assessment: Assessment, language: str) -> dict[str, Any]:
    least = assessment.storage.least
    return {
        "storage_life": least.value if least else None,
        "limiting_part": common.ranked_label(least),
        **common.unknown_json(assessment.storage),
    }


def part_json(block: Block, line: int, language: str) -> dict[str, Any]:
    column = part_storage(block).column
    if math.isnan(column(STORAGE_LIFE)[line]):
        return {STORAGE_LIFE: None, "reason": _reason(block, line).into(language)}
    names = (STORAGE_LIFE, SHELF_LIFE, "activation_energy", "storage_temperature")
    return {name: common.plain(column(name)[line]) for name in names}
