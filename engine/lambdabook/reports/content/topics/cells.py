"""Numbers of the equipment-level results as the cells of a section."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import Any, TypeVar

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.core.units import HOURS_PER_YEAR
from lambdabook.handbook.trace import Step
from lambdabook.reports.formats.text.result import remark_text, show_hours, show_probability
from lambdabook.reports.model.sections import Cell, Derivation, Figure, Table
from lambdabook.system.blocks.block import Block
from lambdabook.system.blocks.ranking import Ranked, Ranking
from lambdabook.system.summary import Remark, label

Derive = Callable[[], Derivation] | None
Item = TypeVar("Item")

PART = Text("Part", "Изделие")
NAME = Text("Name", "Наименование")
COUNT = Text("Qty", "Кол.")
FIGURE_HEAD = (Text("Figure", "Показатель"), Text("Value", "Значение"), "")
RATE = Text("λ, 1/h", "λ, 1/ч")
DECIDED_BY = Text("Decided by", "Определяет")
_NONE = Text("–")
_MORE = Text("… and {count} more; --all and JSON list them", "… и ещё {count}; все покажут --all и JSON")
_NAMES_PER_ROW = 3


def plain(value: float | None) -> float | None:
    """A number for JSON."""
    return float(value) if value is not None and math.isfinite(value) else None


def figure(value: float | None, show: Callable[[float], Text | str], derive: Derive = None) -> Figure:
    if value is None or math.isnan(value):
        return Figure(_NONE, None, derive)
    return Figure(Text.of(show(float(value))), float(value), derive)


def number(value: float | None, derive: Derive = None, digits: int = 4) -> Figure:
    return figure(value, lambda known: show_number(known, digits), derive)


def rate(value: float | None, derive: Derive = None) -> Figure:
    return figure(value, "{:.3e}".format, derive)


def plain_hours(value: float | None, derive: Derive = None) -> Figure:
    """For a column that is headed in hours."""
    return figure(value, lambda known: f"{known:.0f}" if 100 <= known < 1e10 else show_number(known, 3), derive)


def hours(value: float | None, derive: Derive = None) -> Figure:
    """With its unit, and in years too."""
    return figure(value, show_hours, derive)


def years(value: float | None, derive: Derive = None) -> Figure:
    """Hours, for a column that is headed in years."""
    return number(None if value is None else value / HOURS_PER_YEAR, derive, 3)


def probability(value: float | None, derive: Derive = None) -> Figure:
    return figure(value, show_probability, derive)


def count(value: int) -> Figure:
    return Figure(Text(str(value)), value)


def part_cells(block: Block, line: int) -> list[Cell]:
    """Under the headings PART and NAME."""
    return [label(block, line, 3), block.prediction.identity(line).name]


def part_title(block: Block, line: int, subject: Text) -> Text:
    return Text.join(": ", [label(block, line, 3), subject])


def limited_table(
    head: Sequence[Text | str],
    items: Iterable[Item],
    total: int,
    row: Callable[[Item], Sequence[Cell]],
    limit: int | None,
    title: Text | str = "",
) -> list[Table | Text]:
    """The first rows of a table, and a statement of how many more there are."""
    rows = [row(item) for item in islice(items, limit)]
    return [
        *([Table(head, rows, title)] if rows else []),
        *([_MORE.format(count=total - len(rows))] if total > len(rows) else []),
    ]


def remark_statements(remarks: Iterable[Remark]) -> list[Text]:
    assumed = Text("Assumed for {count} part(s): {what}", "Допущение (изделий: {count}): {what}")
    warned = Text("Note on {count} part(s): {what}", "Замечание (изделий: {count}): {what}")
    return [
        (assumed if remark.kind == "assumption" else warned).format(count=remark.parts, what=remark_text(remark))
        for remark in remarks
    ]


def least_derivation(title: Text, ranked: Ranked | None, rule: Text, steps: Sequence[Step] = ()) -> Derivation:
    """A figure of the unit that one part decides."""
    if ranked is None:
        return Derivation(title, [rule, Text("No part has a value.", "Значения нет ни у одного изделия.")])
    return Derivation(title, [rule, Text.join(": ", [DECIDED_BY, whom(ranked)])], steps)


def whom(ranked: Ranked | None) -> Text:
    if ranked is None:
        return Text("")
    name = ranked.block.prediction.identity(ranked.line).name
    return Text.join(" ", [label(ranked.block, ranked.line, 3), name and f"({name})"])


def unknown_statements(ranking: Ranking, reason: Callable[[Block, int], Text], limit: int | None) -> list[Text]:
    """The parts without a value, grouped by the reason."""
    by_reason: dict[Text, list[str]] = {}
    for block, line in islice(ranking.unknown(), limit and limit * _NAMES_PER_ROW):
        by_reason.setdefault(reason(block, line), []).append(label(block, line, 3))
    words = Text("Unknown for {parts}: {reason}", "Не определено для {parts}: {reason}")
    more = ranking.unknown_lines - sum(map(len, by_reason.values()))
    return [
        *(words.format(parts="; ".join(names), reason=reason) for reason, names in by_reason.items()),
        *([_MORE.format(count=more)] if more else []),
    ]


def unknown_json(ranking: Ranking) -> dict[str, Any]:
    return {"unknown_parts": ranking.unknown_parts, "unknown": [label(*where) for where in ranking.unknown()]}


def ranked_label(ranked: Ranked | None) -> str | None:
    return label(ranked.block, ranked.line) if ranked else None


def partial_note(ranking: Ranking) -> Text:
    """Beside a figure that rests on only some of the parts."""
    words = Text("leaves out {count} part(s) with no data", "без учёта изделий без данных: {count}")
    return words.format(count=ranking.unknown_parts) if ranking.unknown_parts else Text("")
