"""Bands of a number, such as `1 kohm <= R < 100 kohm`, and which band a value falls in."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lambdabook.core.errors import BadValueError
from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text

_SIGN = re.compile(r"\s*(<=|>=|≤|≥|<|>)\s*")


def slack(edge: float) -> float:
    """How far from an edge a value still counts as on it; 0.1 + 0.2 must not leave the band that ends at 0.3."""
    return abs(edge) * 1e-12


class Band(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    has_low: bool = False
    has_high: bool = False

    def holds(self, value: float) -> bool:
        for edge, included in ((self.low, self.has_low), (self.high, self.has_high)):
            if math.isfinite(edge) and abs(value - edge) <= slack(edge):
                return included
        return self.low < value < self.high

    def describe(self) -> Text:
        if self.low == self.high:
            words = Text("at {low}", "в точке {low}")
        elif math.isinf(self.low):
            words = Text("below {high}", "ниже {high}")
        elif math.isinf(self.high):
            words = Text("above {low}", "выше {low}")
        else:
            words = Text("between {low} and {high}", "между {low} и {high}")
        return words.format(low=show_number(self.low), high=show_number(self.high))


def is_band(text: str) -> bool:
    return bool(_SIGN.search(text))


def edges_of(text: str) -> list[str]:
    """The texts of a band's edges."""
    return [part for part in _SIGN.split(text.strip())[::2] if part and not part.isidentifier()]


def parse_band(text: str, read: Callable[[str], float]) -> Band:
    """A band, or a single number as a band of no width."""
    parts = _SIGN.split(text.strip())
    if len(parts) == 1:
        return Band(read(text), read(text), True, True)
    terms, signs = parts[::2], parts[1::2]
    subjects = [index for index, term in enumerate(terms) if not term or term.isidentifier()]
    rising = {sign[0] in "<≤" for sign in signs}
    if len(subjects) != 1 or len(terms) > 3 or len(rising) > 1 or (len(terms) == 3 and subjects != [1]):
        cause = Text("cannot read the band '{text}'", "не удаётся прочитать интервал «{text}»")
        fix = Text(
            "write it as 'x < 10', 'x >= 10' or '1 <= x < 10'", "запишите его как «x < 10», «x >= 10» или «1 <= x < 10»"
        )
        raise BadValueError(cause.format(text=text), fix)
    if rising == {False}:
        terms, signs, subjects = terms[::-1], signs[::-1], [len(terms) - 1 - subjects[0]]
    band = Band()
    if subjects[0] > 0:
        band = band._replace(low=read(terms[0]), has_low=signs[0] not in "<>")
    if subjects[0] < len(terms) - 1:
        band = band._replace(high=read(terms[-1]), has_high=signs[-1] not in "<>")
    if band.low > band.high or (band.low == band.high and not (band.has_low and band.has_high)):
        cause = Text("the band '{text}' is empty", "интервал «{text}» пуст")
        fix = Text("check the order of its edges", "проверьте порядок его границ")
        raise BadValueError(cause.format(text=text), fix)
    return band


class Partition:
    """The number line cut at every edge: open stretches and the edges themselves, in turn."""

    def __init__(self, bands: Sequence[Band]) -> None:
        edges = sorted({edge for band in bands for edge in (band.low, band.high) if math.isfinite(edge)})
        self.pieces: list[Band] = []
        for low, high in zip([-math.inf, *edges], [*edges, math.inf], strict=True):
            self.pieces += [Band(low, high), Band(high, high, True, True)]
        self.pieces.pop()
        self.members = [[index for index, band in enumerate(bands) if _covers(band, piece)] for piece in self.pieces]
        """For each piece, the bands that cover it."""
        self.cuts = np.array(
            [cut for edge in edges for cut in (edge - slack(edge), math.nextafter(edge + slack(edge), math.inf))]
        )


def _covers(band: Band, piece: Band) -> bool:
    return band.holds(piece.low) if piece.has_low else band.low <= piece.low and piece.high <= band.high
