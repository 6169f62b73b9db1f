"""The parts, in one table for each model, with the factors that each part got."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from lambdabook.core.numbers import show_number, show_unit
from lambdabook.core.text import Text
from lambdabook.handbook.definition import Definition
from lambdabook.handbook.entry import FAILURE_RATE, Entry
from lambdabook.handbook.formulas import Formula
from lambdabook.handbook.masks import NONE, Mask
from lambdabook.prediction.batches import Batch
from lambdabook.prediction.layers import Lines
from lambdabook.reports.formats.docx.models import entry_title, symbol_text
from lambdabook.reports.formats.docx.writer import Writer
from lambdabook.reports.model.glossary import DESIGNATORS, NAME, PER_MILLION, QUANTITY
from lambdabook.reports.model.numbers import per_million, with_powers
from lambdabook.reports.model.voice import Voice
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.summary import label

_CONDITIONS = ("temperature", "load")
_MAX_FACTORS = 11
_LEGEND = Text(
    "One table for each model. † marks a substitute model, ‡ a rate given by the analyst, "
    "and a dash a value that the line does not use.",
    "На каждую модель — своя таблица. † — модель-заменитель; ‡ — интенсивность задана аналитиком; "
    "прочерк — величина в строке не используется.",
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


def _pieces(assessment: Assessment) -> Iterator[_Piece]:
    for block in assessment.blocks:
        for index, batch in enumerate(block.prediction.batches):
            mine = (block.prediction.batch_of_line[batch.lines] == index) & block.evaluated[batch.lines]
            if len(rows := np.flatnonzero(mine)):
                used = batch.evaluation.usage([FAILURE_RATE], mine)
                yield _Piece(block, batch, rows[np.argsort(batch.lines[rows])], used)


def _factors(entry: Entry, used: set[str]) -> list[str]:
    """What the rate's formula names; a formula for a part of the rate gives way to its own factors while they fit."""

    def parts_of(name: str) -> list[str]:
        names = dict.fromkeys(needed for needed, _ in entry.named[name].needs())
        return [one for one in names if one in used and one in entry.named and not entry.named[one].is_text]

    factors = parts_of(FAILURE_RATE)
    for name in list(factors):
        one = entry.named[name]
        if isinstance(one, Formula) and one.unit == entry.named[FAILURE_RATE].unit and one.expression.op in ("+", "*"):
            at = factors.index(name)
            opened = list(dict.fromkeys([*factors[:at], *parts_of(name), *factors[at:]]))
            factors = opened if len(opened) <= _MAX_FACTORS else factors
    return list(dict.fromkeys([*(name for name in _CONDITIONS if name in used), *factors]))


def _column(piece: _Piece, name: str, voice: Voice) -> list[str]:
    batch, definition = piece.batch, piece.batch.entry.named[name]
    values = np.where(piece.used.get(name, NONE), batch.evaluation.peek(name), np.nan)
    distinct, codes = np.unique(np.broadcast_to(values, batch.lines.shape)[piece.rows], return_inverse=True)
    texts = [
        voice(definition.show(one)) if definition.type == "boolean" and one >= 0 else with_powers(show_number(one, 4))
        for one in distinct.tolist()
    ]
    return [texts[code] for code in codes.tolist()]


def _heading(definition: Definition, voice: Voice) -> str:
    unit = voice(show_unit(definition.unit, voice.language).lstrip("·"))
    return ", ".join(filter(None, [symbol_text(definition, voice), unit]))


def _mark(block: Block, line: int) -> str:
    return " †" if block.prediction.is_substitute(line) else " ‡" if block.prediction.rate_is_given(line) else ""


def _rows(piece: _Piece, factors: list[str], phased: bool, voice: Voice) -> Iterator[tuple[str, ...]]:
    block, lines = piece.block, piece.batch.lines[piece.rows].tolist()
    rates = [block.prediction.rates] * phased + [block.rates, block.contributions]
    columns = [
        [voice(label(block, line)) + _mark(block, line) for line in lines],
        [voice(block.prediction.identity(line).name) for line in lines],
        [str(count * block.copies) for count in block.prediction.parts.quantity[lines].tolist()],
        *(_column(piece, name, voice) for name in factors),
        *([per_million(rate) for rate in column[lines].tolist()] for column in rates),
    ]
    return zip(*columns, strict=True)


def _write_model(writer: Writer, entry: Entry, pieces: list[_Piece], phased: bool) -> None:
    voice, factors = writer.voice, _factors(entry, {name for piece in pieces for name in piece.used})
    rates = [Text("λ at work", "λ в работе")] * phased + [Text("λ each", "λ одного"), Text("λ of all", "λ всех")]
    head = [
        *map(voice, (DESIGNATORS, NAME, QUANTITY)),
        *(_heading(entry.named[name], voice) for name in factors),
        *(voice(Text.join(", ", [title, PER_MILLION])) for title in rates),
    ]
    rows = [row for piece in pieces for row in _rows(piece, factors, phased, voice)]
    if len(rows) > 1:
        total = math.fsum(float(one.block.contributions[one.batch.lines[one.rows]].sum()) for one in pieces)
        count = str(sum(int(row[2]) for row in rows))
        rows.append((voice(Text("Total", "Итого")), "", count, *[""] * (len(head) - 4), per_million(total)))
    writer.grid(entry_title(entry), head, rows, set(range(2, len(head))))


def write_parts(writer: Writer, assessment: Assessment) -> None:
    phased = not all(block.continuous for block in assessment.blocks)
    writer.paragraph(Text.join(" ", [_LEGEND, _PHASES if phased else ""]))
    by_entry: dict[Entry, list[_Piece]] = {}
    for piece in _pieces(assessment):
        by_entry.setdefault(piece.batch.entry, []).append(piece)
    for entry in sorted(by_entry, key=lambda one: one.name):
        _write_model(writer, entry, by_entry[entry], phased)
