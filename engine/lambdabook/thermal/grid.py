"""The rectangular grid: its planes pass through every face of every layer and block."""

import heapq
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.errors import InputError
from lambdabook.core.text import Text
from lambdabook.thermal.board import Board

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

MAX_CELLS = 2_000_000
_DEFAULT_CELLS_IN_PLAN = 2000
_DEFAULT_CELLS_IN_HEIGHT = 10
_DEFAULT_CELLS_ACROSS_BLOCK = 3


@dataclass(frozen=True)
class Grid:
    planes: tuple[Floats, ...]
    """Along x, y and z."""
    owner: Indices
    """For each cell, the index of the solid that fills it, or -1 for air."""

    def widths(self, axis: int) -> Floats:
        return np.diff(self.planes[axis])

    def centres(self, axis: int) -> Floats:
        return self.planes[axis][:-1] + self.widths(axis) / 2


def build_grid(board: Board) -> Grid:
    faces = [np.unique([(solid.low[axis], solid.high[axis]) for solid in board.solids]) for axis in range(3)]
    if board.cells:
        _refuse_too_many(board, list(board.cells))
        counts = [_share(board, axis, np.diff(faces[axis]), board.cells[axis]) for axis in range(3)]
    else:
        counts = [np.ceil(np.diff(faces[axis]) / _steps(board, axis, faces[axis]) - 1e-6).clip(1) for axis in range(3)]
        _refuse_too_many(board, [int(count.sum()) for count in counts])
    planes = tuple(_divide(faces[axis], counts[axis]) for axis in range(3))
    owner = np.full([len(along) - 1 for along in planes], -1, dtype=np.intp)
    for index, solid in enumerate(board.solids):
        spans = [slice(*np.searchsorted(planes[axis], [solid.low[axis], solid.high[axis]])) for axis in range(3)]
        owner[tuple(spans)] = index
    return Grid(planes, owner)


def _steps(board: Board, axis: int, faces: Floats) -> Floats:
    """The largest cell allowed between each two neighbouring faces."""
    if board.cell_size:
        return np.full(len(faces) - 1, board.cell_size[axis])
    if axis == 2:
        step = (faces[-1] - faces[0]) / _DEFAULT_CELLS_IN_HEIGHT
    else:
        step = math.sqrt(board.size[0] * board.size[1] / _DEFAULT_CELLS_IN_PLAN)
    steps = np.full(len(faces) - 1, step)
    for block in board.blocks:
        inside = slice(*np.searchsorted(faces, [block.low[axis], block.high[axis]]))
        steps[inside] = steps[inside].clip(max=(block.high[axis] - block.low[axis]) / _DEFAULT_CELLS_ACROSS_BLOCK)
    return steps


def _share(board: Board, axis: int, lengths: Floats, cells: int) -> Floats:
    """Give each next cell to the interval whose cells are the largest."""
    if cells < len(lengths):
        cause = Text(
            "{cells} cells along {axis} are too few: the faces of the layers and blocks alone make {needed}",
            "{cells} ячеек по оси {axis} мало: одни только грани слоёв и изделий дают {needed}",
        )
        raise InputError.at(board.grid_place, cause.format(cells=cells, axis="xyz"[axis], needed=len(lengths)))
    counts = [1] * len(lengths)
    largest = sorted((-float(length), interval) for interval, length in enumerate(lengths))
    for _ in range(cells - len(lengths)):
        interval = largest[0][1]
        counts[interval] += 1
        heapq.heapreplace(largest, (-float(lengths[interval]) / counts[interval], interval))
    return np.array(counts, dtype=float)


def _refuse_too_many(board: Board, cells: list[int]) -> None:
    if math.prod(cells) > MAX_CELLS:
        cause = Text(
            "the grid of {shape} cells is beyond the limit of {limit} cells",
            "сетка {shape} больше предела в {limit} ячеек",
        ).format(shape="×".join(map(str, cells)), limit=MAX_CELLS)
        fix = Text(
            "ask for larger cells under 'grid:', line up the edges of the parts, or leave out the smallest",
            "задайте в «grid:» ячейки крупнее, выровняйте края изделий или уберите самые мелкие",
        )
        raise InputError.at(board.grid_place, cause, fix)


def _divide(faces: Floats, counts: Floats) -> Floats:
    pieces = [np.linspace(faces[i], faces[i + 1], int(count), endpoint=False) for i, count in enumerate(counts)]
    return np.concatenate([*pieces, faces[-1:]])
