"""The tree of a table: a branch for each key, with rows or curves as leaves."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.errors import Place
from lambdabook.core.text import Text
from lambdabook.expressions.compiler import Column
from lambdabook.expressions.syntax import Node
from lambdabook.expressions.words import word_of
from lambdabook.handbook.bands import Band, Partition, slack
from lambdabook.handbook.citations import Erratum, Source
from lambdabook.handbook.designations import Designations

NOWHERE = 0
"""The number of the node that stands for "no row matches"."""


class Cell(NamedTuple):
    text: str
    value: float
    """NaN for an expression, and where the book gives no value."""
    expression: Node | None = None


@dataclass(eq=False)
class TableNode:
    keys: tuple[str, ...]
    """The row keys that lead here, as written."""
    place: Place
    source: Source | None = None
    errata: tuple[Erratum, ...] = ()
    label: Text = field(default_factory=lambda: Text(""))
    number: int = NOWHERE
    replaces: Place | None = None
    """Where the row stands that an amendment put this one in place of."""
    stand_in: Text = field(default_factory=lambda: Text(""))
    """What to say of a value that is not the book's."""


@dataclass(eq=False)
class Row(TableNode):
    cells: tuple[Cell, ...] = ()


@dataclass(eq=False)
class Curve(TableNode):
    """Rows at points of the last key, to interpolate between."""

    points: list[tuple[float, Row]] = field(default_factory=list)

    def interpolate(self, key: Column, column: int, method: str) -> Column:
        """Beyond the ends, the end value. Next to a point with no value, NaN."""
        xs = np.array([x for x, _ in self.points])
        ys = np.array([row.cells[column].value for _, row in self.points])
        nearest = np.abs(np.subtract.outer(key, xs)).argmin(axis=-1)
        on_point = np.abs(key - xs[nearest]) <= np.array([slack(x) for x in xs])[nearest]
        with np.errstate(all="ignore"):
            if method == "log-log":
                key, xs = np.log(np.maximum(key, xs[0])), np.log(xs)
            between = np.interp(key, xs, ys) if method == "linear" else np.exp(np.interp(key, xs, np.log(ys)))
        result: Column = np.where(on_point, ys[nearest], between)[()]
        return result


@dataclass(eq=False)
class Branch(TableNode):
    otherwise: TableNode | None = None

    def locate(self, key: Column) -> tuple[Any, Any]:
        """For each key, the number of the child that it leads to, and whether that is only the nearest one."""
        raise NotImplementedError


@dataclass(eq=False)
class WordBranch(Branch):
    children: dict[str, TableNode] = field(default_factory=dict)
    index: Designations[TableNode] = field(default_factory=Designations)
    relative_of: Callable[[str], str | None] | None = None
    """Gives the word whose row serves for a word that has none."""
    _numbers: dict[float, int] = field(default_factory=dict, repr=False)

    def child(self, word: str | None) -> TableNode | None:
        found = [] if word is None else self.index.find(word)
        if not found and word and self.relative_of and (relative := self.relative_of(word)):
            found = self.index.find(relative)
        return found[0][1] if found else self.otherwise

    def _number(self, code: float) -> int:
        code = code if code >= 0 else -1.0
        if code not in self._numbers:
            child = self.child(word_of(code) if code >= 0 else None)
            self._numbers[code] = child.number if child else NOWHERE
        return self._numbers[code]

    def locate(self, key: Column) -> tuple[Any, Any]:
        if key.ndim == 0:
            return np.intp(self._number(float(key))), np.False_
        shifted = (np.fmax(key, -1) + 1).astype(np.intp)
        numbers = np.bincount(shifted)
        for code in np.flatnonzero(numbers):
            numbers[code] = self._number(float(code) - 1)
        return numbers[shifted], np.False_


@dataclass(eq=False)
class BandBranch(Branch):
    children: list[tuple[Band, TableNode]] = field(default_factory=list)
    partition: Partition = field(default_factory=lambda: Partition([]))
    targets: NDArray[np.intp] = field(default_factory=lambda: np.zeros(1, np.intp))
    """For each piece of the partition, the number of its child."""
    borrowed: NDArray[np.bool_] = field(default_factory=lambda: np.zeros(1, np.bool_))
    """For each piece, whether it has no row of its own and takes a neighbour's."""

    def locate(self, key: Column) -> tuple[Any, Any]:
        piece = self.partition.cuts.searchsorted(key, side="right")
        return self.targets[piece], self.borrowed[piece] if self.borrowed.any() else np.False_


def highest_value(node: TableNode | None) -> float:
    """The greatest number in the first column, in this row or those under it; 0 if there is none."""
    if isinstance(node, Row):
        return float(np.nan_to_num(node.cells[0].value))
    if isinstance(node, WordBranch):
        return max(map(highest_value, [*node.children.values(), node.otherwise]))
    rows = node.children if isinstance(node, BandBranch) else node.points if isinstance(node, Curve) else []
    return max((highest_value(row) for _, row in rows), default=0.0)
