"""The parts' loads against their limits."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from lambdabook.core.text import Text
from lambdabook.reports.content.topics import common
from lambdabook.reports.model import figures, glossary
from lambdabook.reports.model.document import Caveat, Row, Section, Verdict, cell_text, facts, section
from lambdabook.reports.model.figures import Derivation
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.studies.derating import LOAD, MAX_LOAD, MIN_LOAD, USE, exceeds, part_loads, parts_over

_TITLE = Text("Derating", "Коэффициенты нагрузки")
_VERDICTS: dict[str, Verdict | Text] = {
    "over": Verdict("missed", Text("OVER THE LIMIT", "ВЫШЕ ПРЕДЕЛА")),
    "light": Text("below the recommended range", "ниже рекомендуемой"),
    "within": Text("within", "в норме"),
}


def _reason(block: Block, line: int) -> Text:
    method = part_loads(block).method(line)
    if method.refused(USE)[line]:
        return method.reason(line, USE)
    return Text("the load is not given; add load", "нагрузка не задана; задайте load")


def _derivation(block: Block, line: int) -> Derivation:
    loads = part_loads(block)
    verdict = loads.verdict(line)
    title = common.part_title(block, line, common.phase_title(loads.phases[int(loads.worst[line])], _TITLE))
    if verdict == "no-limit":
        return Derivation(
            title, [Text("There is no limit for this class of part.", "Для этого класса изделий предела нет.")]
        )
    if verdict == "unknown":
        return Derivation(title, [_reason(block, line)])
    results = [name for name in (MIN_LOAD, USE) if not math.isnan(loads.value(name, line))]
    return Derivation(title, [Text.of(cell_text(_VERDICTS[verdict]))], loads.method(line).steps(line, results))


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    yield _derivation(block, line)


def heaviest_derivation(assessment: Assessment) -> Derivation:
    least = assessment.loads.least
    rule = Text(
        "The greatest ratio of a part's load to its limit.", "Наибольшее отношение нагрузки изделия к её пределу."
    )
    return common.least_derivation(_TITLE, least, rule, _derivation(least.block, least.line).steps if least else ())


def _cells(block: Block, line: int) -> Row:
    loads, derive = part_loads(block), partial(_derivation, block, line)
    return [
        *(figures.number(loads.value(name, line), derive, 3) for name in (LOAD, MAX_LOAD, USE)),
        _VERDICTS[part_loads(block).verdict(line)],
    ]


def build(assessment: Assessment) -> Section | None:
    parts = assessment.loads
    rows: list[Row] = []
    if heaviest := parts.least:
        checked = Text("of {count} checked", "из {count} проверенных").format(count=parts.parts(np.isfinite))
        use = figures.number(-heaviest.value, partial(heaviest_derivation, assessment), 3)
        rows = [
            [
                Text("Parts over their load limit", "Изделий выше предела нагрузки"),
                figures.count(parts_over(parts)),
                checked,
            ],
            [Text("Greatest load / limit", "Наибольшая нагрузка / предел"), use, common.whom(heaviest)],
        ]
    head = [Text("Load", "Нагрузка"), Text("Limit", "Предел"), Text("Ratio", "Отношение"), glossary.VERDICT]
    over = Text("The load is over its limit for {count} part(s)", "Нагрузка выше предела (изделий: {count})")
    light = Text(
        "The load is below the recommended range, which is not a miss, for {count} part(s)",
        "Нагрузка ниже рекомендуемой, что не является нарушением (изделий: {count})",
    )
    content = [
        facts(rows),
        common.warn_of(assessment, over, lambda block: exceeds(part_loads(block).uses)),
        common.part_table(Text("Most loaded", "Наиболее нагруженные"), head, parts, _cells),
        common.warn_of(assessment, light, lambda block: part_loads(block).too_light),
        *common.unknown_parts(parts, _reason),
    ]
    nothing = Caveat(Text("No part has a limit.", "Предела нет ни у одного изделия."))
    return section(_TITLE, content) or section(_TITLE, [nothing])


def unit_json(assessment: Assessment, language: str) -> dict[str, Any]:
    heaviest = assessment.loads.least
    return {
        "parts_over_limit": parts_over(assessment.loads),
        "use": -heaviest.value if heaviest else None,
        "limiting_part": common.ranked_label(heaviest),
        **common.unknown_json(assessment.loads),
    }


def part_json(block: Block, line: int, language: str) -> dict[str, Any]:
    values = {name: common.plain(part_loads(block).value(name, line)) for name in (LOAD, MIN_LOAD, MAX_LOAD, USE)}
    return {"verdict": part_loads(block).verdict(line), **values}
