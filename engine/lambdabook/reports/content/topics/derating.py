"""The parts' loads against their limits."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from lambdabook.core.text import Text
from lambdabook.reports.content.topics import cells
from lambdabook.reports.content.topics.phases import phase_title
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.ranking import Ranked
from lambdabook.system.studies.derating import LOAD, MAX_LOAD, MIN_LOAD, USE, exceeds, part_loads
from lambdabook.system.summary import label

_TITLE = Text("Derating", "Коэффициенты нагрузки")
_VERDICTS = {
    "over": Text("OVER THE LIMIT", "ВЫШЕ ПРЕДЕЛА"),
    "light": Text("below the recommended range", "ниже рекомендуемой"),
    "within": Text("within", "в норме"),
}


def _verdict(block: Block, line: int) -> str:
    loads = part_loads(block)
    use = loads.uses[line]
    if not math.isfinite(use):
        return "unknown" if math.isnan(use) else "no-limit"
    return "over" if exceeds(use) else "light" if loads.too_light[line] else "within"


def _reason(block: Block, line: int) -> Text:
    method = part_loads(block).method(line)
    if method.refused(USE)[line]:
        return method.reason(line, USE)
    return Text("the load is not given; add load", "нагрузка не задана; задайте load")


def _derivation(block: Block, line: int) -> Derivation:
    loads, verdict = part_loads(block), _verdict(block, line)
    title = cells.part_title(block, line, phase_title(loads.phases[int(loads.worst[line])], _TITLE))
    if verdict == "no-limit":
        return Derivation(
            title, [Text("There is no limit for this class of part.", "Для этого класса изделий предела нет.")]
        )
    if verdict == "unknown":
        return Derivation(title, [_reason(block, line)])
    results = [name for name in (MIN_LOAD, USE) if not math.isnan(loads.value(name, line))]
    return Derivation(title, [_VERDICTS[verdict]], loads.method(line).steps(line, results))


def part_derivations(assessment: Assessment, block: Block, line: int) -> Iterator[Derivation]:
    yield _derivation(block, line)


def heaviest_derivation(assessment: Assessment) -> Derivation:
    least = assessment.loads.least
    rule = Text(
        "The greatest ratio of a part's load to its limit.", "Наибольшее отношение нагрузки изделия к её пределу."
    )
    return cells.least_derivation(_TITLE, least, rule, _derivation(least.block, least.line).steps if least else ())


def _row(ranked: Ranked) -> list[Cell]:
    _, block, line = ranked
    loads, derive = part_loads(block), partial(_derivation, block, line)
    return [
        *cells.part_cells(block, line),
        *(cells.number(loads.value(name, line), derive, 3) for name in (LOAD, MAX_LOAD, USE)),
        _VERDICTS[_verdict(block, line)],
    ]


def _over(assessment: Assessment) -> int:
    return assessment.loads.parts(lambda column: exceeds(-column))


def _light(assessment: Assessment, limit: int | None) -> list[Text]:
    lines = (
        label(block, int(line), 3)
        for block in assessment.blocks
        for line in np.flatnonzero(part_loads(block).too_light & block.evaluated)
    )
    names = list(islice(lines, limit))
    words = Text(
        "Below the recommended range, which is not a miss: {parts}",
        "Ниже рекомендуемой нагрузки (не нарушение): {parts}",
    )
    return [words.format(parts="; ".join([*names, *(["…"] if next(lines, None) else [])]))] if names else []


def section(assessment: Assessment, limit: int | None) -> Section:
    parts = assessment.loads
    content: list[Table | Text] = []
    if heaviest := parts.least:
        checked = Text("of {count} checked", "из {count} проверенных").format(count=parts.parts(np.isfinite))
        use = cells.number(-heaviest.value, partial(heaviest_derivation, assessment), 3)
        figures: list[list[Cell]] = [
            [Text("Parts over their limit", "Изделий выше предела"), cells.count(_over(assessment)), checked],
            [Text("Greatest load / limit", "Наибольшая нагрузка / предел"), use, cells.whom(heaviest)],
        ]
        content.append(Table(cells.FIGURE_HEAD, figures))
    head = [
        cells.PART,
        cells.NAME,
        Text("Load", "Нагрузка"),
        Text("Limit", "Предел"),
        Text("Ratio", "Отношение"),
        Text("Verdict", "Вывод"),
    ]
    content += cells.limited_table(head, parts, len(parts), _row, limit, Text("Most loaded", "Наиболее нагруженные"))
    content += [*_light(assessment, limit), *cells.unknown_statements(parts, _reason, limit)]
    nothing = Text("No part has a limit.", "Предела нет ни у одного изделия.")
    return Section("derating", _TITLE, content or [nothing])


def unit_json(assessment: Assessment, language: str) -> dict[str, Any]:
    heaviest = assessment.loads.least
    return {
        "parts_over_limit": _over(assessment),
        "use": -heaviest.value if heaviest else None,
        "limiting_part": cells.ranked_label(heaviest),
        **cells.unknown_json(assessment.loads),
    }


def part_json(block: Block, line: int, language: str) -> dict[str, Any]:
    values = {name: cells.plain(part_loads(block).value(name, line)) for name in (LOAD, MIN_LOAD, MAX_LOAD, USE)}
    return {"verdict": _verdict(block, line), **values}
