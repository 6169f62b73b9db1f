"""The evaluated lines, in one table for each model, with the factors that each line got."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from lambdabook.core.text import Text
from lambdabook.handbook.entry import FAILURE_RATE, Entry
from lambdabook.handbook.formulas import Formula
from lambdabook.handbook.masks import NONE, Mask
from lambdabook.prediction.batches import Batch
from lambdabook.prediction.layers import Lines
from lambdabook.reports.content.formal.formulas import Formulas, unit_of
from lambdabook.reports.model import figures, glossary
from lambdabook.reports.model.document import Cell, Row, Table
from lambdabook.reports.model.formal import Symbol
from lambdabook.reports.model.voice import Voice
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.breakdown import Selection, selected_parts, selected_rate
from lambdabook.system.summary import label

_CONDITIONS = ("temperature", "load")
_MAX_FACTORS = 9
_LEGEND = Text(
    "Each model has a table of its own. † marks a substitute model, ‡ a rate given by the analyst, "
    "and a dash a value that the line does not use.",
    "На каждую модель — своя таблица. Знаком † отмечена модель-заменитель, знаком ‡ — интенсивность, заданная "
    "аналитиком; прочерк означает, что величина в строке не используется.",
)
_PHASES = Text(
    "The factors and λ at work are those of the longest working phase; λ each is the mean over the mission.",
    "Коэффициенты и λ в работе даны для самой долгой рабочей фазы; λ одного — среднее за время эксплуатации.",
)


class _Piece(NamedTuple):
    """The lines of one block that a model gave their rates."""

    block: Block
    batch: Batch
    rows: Lines
    used: dict[str, Mask]


class Factors:
    def __init__(self, assessment: Assessment, voice: Voice) -> None:
        self._total, self._voice = assessment.failure_rate, voice
        self._phased = not all(block.continuous for block in assessment.blocks)
        self._pieces: dict[Entry, list[_Piece]] = {}
        for block in assessment.blocks:
            for index, batch in enumerate(block.prediction.batches):
                mine = (block.prediction.batch_of_line[batch.lines] == index) & block.evaluated[batch.lines]
                if len(rows := np.flatnonzero(mine)):
                    used = batch.evaluation.usage([FAILURE_RATE], mine)
                    piece = _Piece(block, batch, rows[np.argsort(batch.lines[rows])], used)
                    self._pieces.setdefault(batch.entry, []).append(piece)
        self.lines: dict[Entry, Selection] = {
            entry: [(one.block, one.batch.lines[one.rows]) for one in pieces] for entry, pieces in self._pieces.items()
        }
        self.legend = Text.join(" ", [_LEGEND, _PHASES if self._phased else ""])

    def table(self, entry: Entry, formulas: Formulas) -> Table:
        pieces, lines = self._pieces[entry], self.lines[entry]
        names = _factors(entry, {name for piece in pieces for name in piece.used})
        at_work = Text("λ at work, {unit}", "λ в работе, {unit}").format(unit=glossary.PER_MILLION)
        symbols = (Text.join(", ", [formulas.symbol(entry.named[name]), unit_of(entry.named[name])]) for name in names)
        head: list[Text | str] = [glossary.DESIGNATORS, glossary.NAME, glossary.QUANTITY]
        head += [Symbol(self._voice(one)) for one in symbols]
        head += [*[at_work] * self._phased, glossary.RATE_EACH, glossary.RATE_OF_ALL, glossary.SHARE]
        rows = [row for piece in pieces for row in self._rows(piece, names)]
        if len(rows) > 1:
            rate, parts = selected_rate(lines), figures.count(selected_parts(lines))
            sums = figures.rate_cell(rate), figures.share(rate, self._total)
            rows.append([Text("Total", "Итого"), "", parts, *[""] * (len(head) - 5), *sums])
        return Table(head, rows, entry.title)

    def _rows(self, piece: _Piece, names: list[str]) -> Iterator[Row]:
        block, batch, prediction = piece.block, piece.batch, piece.block.prediction
        lines = batch.lines[piece.rows]

        def mark(line: int) -> str:
            return " †" if prediction.is_substitute(line) else " ‡" if prediction.rate_is_given(line) else ""

        def factor(name: str) -> list[float]:
            values = np.where(piece.used.get(name, NONE), batch.evaluation.peek(name), np.nan)
            return list(np.broadcast_to(values, batch.lines.shape)[piece.rows].tolist())

        # Long lists repeat their values, so each is formatted once.
        number, rate, share = cache(figures.number), cache(figures.rate_cell), cache(figures.share)
        rates = [prediction.rates] * self._phased + [block.rates, block.contributions]
        columns: list[Sequence[Cell]] = [
            [label(block, line) + mark(line) for line in lines.tolist()],
            [prediction.identity(line).name for line in lines.tolist()],
            [*map(cache(figures.count), (prediction.parts.quantity[lines] * block.copies).tolist())],
            *([*map(number, factor(name))] for name in names),
            *([*map(rate, column[lines].tolist())] for column in rates),
            [share(part, self._total) for part in block.contributions[lines].tolist()],
        ]
        return zip(*columns, strict=True)


def _factors(entry: Entry, used: set[str]) -> list[str]:
    """What the rate's formula names; a formula for a part of the rate gives way to its own factors while they fit."""

    def parts_of(name: str) -> list[str]:
        names = dict.fromkeys(needed for needed, _ in entry.named[name].needs())
        numbers = ("number", "integer")
        return [one for one in names if one in used and one in entry.named and entry.named[one].type in numbers]

    factors = parts_of(FAILURE_RATE)
    for name in list(factors):
        one = entry.named[name]
        if isinstance(one, Formula) and one.unit == entry.named[FAILURE_RATE].unit and one.expression.op in ("+", "*"):
            at = factors.index(name)
            opened = list(dict.fromkeys([*factors[:at], *parts_of(name), *factors[at:]]))
            factors = opened if len(opened) <= _MAX_FACTORS else factors
    return list(dict.fromkeys([*(name for name in _CONDITIONS if name in used), *factors]))
