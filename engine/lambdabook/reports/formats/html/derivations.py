"""The data behind the page's figures, from which its script draws a derivation when one is asked for."""

import base64
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any

import numpy as np

from lambdabook.core.progress import progress
from lambdabook.core.text import Text
from lambdabook.handbook.entry import FAILURE_RATE, STANDBY_RATE
from lambdabook.prediction.prediction import EVALUATED, STATUSES, Prediction
from lambdabook.reports.content.choice import choice_statements
from lambdabook.reports.content.topics.common import phase_title
from lambdabook.reports.content.topics.phases import mean_derivation
from lambdabook.reports.formats.html.pool import Pool, compact, for_script
from lambdabook.reports.formats.html.traces import Traces
from lambdabook.reports.formats.json.trace import without_empty
from lambdabook.reports.model import glossary
from lambdabook.reports.model.figures import Derivation, Figure
from lambdabook.reports.model.numbers import sentence_with_powers, with_powers
from lambdabook.reports.model.voice import Voice
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.blocks.block import CYCLE_RATE
from lambdabook.system.breakdown import Selection


class Derivations:
    def __init__(self, assessment: Assessment, voice: Voice) -> None:
        self._assessment, self._voice = assessment, voice
        self._pool = Pool()
        self._traces = Traces(self._pool, voice)
        self._figures: dict[Callable[[], Derivation], int] = {}
        sizes = [len(block.rates) for block in assessment.blocks]
        self.first_line = dict(zip(assessment.blocks, accumulate(sizes, initial=0), strict=False))
        self._size = sum(sizes)

    def address(self, figure: Figure | None) -> str:
        """What the script opens: `L` and a line's number, or `F` and a figure's. Empty if there is nothing."""
        if figure and figure.line:
            return f"L{self.first_line[figure.line[0]] + figure.line[1]}"
        return f"F{self._figure(figure)}" if figure and figure.derive else ""

    def json(self, words: dict[str, str], total: str) -> str:
        listed = progress(self._assessment.lines(), Text("report", "отчёт"), self._size)
        lines = [self._line(block, line) for block, line in listed]
        rest = {"words": words, "total": total, "lines": lines}
        return for_script(f'{{"pool":{self._pool.json()},{compact(rest)[1:]}')

    def _figure(self, figure: Figure) -> int:
        assert figure.derive
        if figure.derive not in self._figures:
            derivation, say = figure.derive(), self._voice
            data: dict[str, Any] = {
                "title": sentence_with_powers(say(derivation.title)),
                "statements": [self._sentence(statement) for statement in derivation.statements],
                "trace": self._traces.of_steps(derivation.steps) if derivation.steps else None,
                "terms": [
                    [say(title), with_powers(say(one.text)), self.address(one)] for title, one in derivation.terms
                ],
                "lines": self._selection(derivation.lines),
            }
            self._figures[figure.derive] = self._pool.add(without_empty(data))
        return self._figures[figure.derive]

    def _sentence(self, text: Text) -> int:
        return self._pool.add(sentence_with_powers(self._voice(text)))

    def _selection(self, selection: Selection) -> int | None:
        """The first line's number, and a bit for it and each line after it."""
        numbers = np.concatenate(
            [np.zeros(0, np.intp), *(lines + self.first_line[block] for block, lines in selection)]
        )
        if not len(numbers):
            return None
        bits = np.bincount(numbers - numbers.min()) > 0
        return self._pool.add([int(numbers.min()), base64.b64encode(np.packbits(bits).tobytes()).decode()])

    def _line(self, block: Block, line: int) -> list[Any]:
        """`[rate, contribution, place, model, reason, statements, chapters]`; a chapter is `[title, texts, trace]`."""
        prediction, add, say = block.prediction, self._pool.add, self._voice
        parts, position = prediction.parts, prediction.position(line)
        entry = position.batch.entry if position else None
        evaluated = prediction.status[line] == EVALUATED
        statements = [self._traces.about_line(one, parts, line) for one in choice_statements(prediction, line)]
        return [
            float(block.rates[line]) if evaluated else STATUSES[prediction.status[line]],
            float(block.contributions[line]),
            say(str(parts.place(line))),
            add([say(Text.join(" — ", [entry.title, entry.name])), *map(say, entry.notices)]) if entry else 0,
            add(say(prediction.reason(line) or "")),
            add(statements),
            list(self._chapters(block, line, evaluated)),
        ]

    def _chapters(self, block: Block, line: int, evaluated: bool) -> Iterator[list[Any]]:
        def chapter(title: Text, texts: list[Text], trace: list[int]) -> list[Any]:
            return [self._sentence(title), [*map(self._sentence, texts)], trace]

        if not evaluated or (block.continuous and not block.waits):
            yield [0, [], self._model(block.prediction, line, FAILURE_RATE)]
            return
        if len(block.phases) > 1:
            mean = mean_derivation(block, line)
            yield chapter(mean.title, list(mean.statements), [])
        for phase in block.phases:
            rests, modelled = block.rests(phase, line)
            if rests:
                trace = self._traces.of_row(phase.cycle, line, (STANDBY_RATE, CYCLE_RATE), block.prediction.parts)
                yield chapter(phase_title(phase, phase.cycle.entry.title), [], trace)
            if phase.state == "working" or not modelled:
                yield chapter(
                    phase_title(phase, glossary.OPERATING_RATE), [], self._model(phase.prediction, line, FAILURE_RATE)
                )
            if modelled:
                yield chapter(
                    phase_title(phase, glossary.STANDBY_RATE), [], self._model(phase.prediction, line, STANDBY_RATE)
                )

    def _model(self, prediction: Prediction, line: int, result: str) -> list[int]:
        position = prediction.position(line)
        return self._traces.of_row(*position, (result,), prediction.parts) if position else []
