"""A horizontal section through a temperature field."""

from typing import NamedTuple

import numpy as np

from lambdabook.core.errors import BadValueError, InputError, Place
from lambdabook.core.text import Text, fold, suggest
from lambdabook.thermal.board import Board
from lambdabook.thermal.grid import Floats
from lambdabook.thermal.placement import snap
from lambdabook.thermal.quantities import POSITION
from lambdabook.thermal.steady import SteadyField


class Section(NamedTuple):
    """Temperatures at the points x × y, NaN in the air. Sizes are in metres."""

    height: float
    """Of the centres of the cells that are shown."""
    x: Floats
    y: Floats
    temperatures: Floats


def section_height(board: Board, layer: str) -> float:
    """The z of a layer's middle, of the board's `top` or `bottom` face, or of a height such as `5 mm`."""
    heights = {"top": board.size[2], "bottom": 0.0} | {
        each.name: (each.low[2] + each.high[2]) / 2 for each in board.layers
    }
    if (named := {fold(name): z for name, z in heights.items()}.get(fold(layer))) is not None:
        return named
    try:
        height = snap(POSITION.read(layer) / 1000)
    except BadValueError:
        cause = Text("'{layer}' is neither a layer nor a height", "«{layer}» — не слой и не высота").format(layer=layer)
        raise InputError.at(Place(board.file), cause, suggest(layer, heights)) from None
    low, high = min(solid.low[2] for solid in board.solids), max(solid.high[2] for solid in board.solids)
    if not low <= height <= high:
        cause = Text(
            "there is nothing at z = {z:g} mm: the board with its parts spans {low:g} to {high:g} mm",
            "на высоте z = {z:g} мм ничего нет: плата с изделиями занимает от {low:g} до {high:g} мм",
        )
        raise InputError.at(Place(board.file), cause.format(z=height * 1e3, low=low * 1e3, high=high * 1e3))
    return height


def cut_section(field: SteadyField, layer: str) -> Section:
    """The sheet of cells at `layer`; on a plane between two sheets, the one nearer the board's inside."""
    grid, height = field.model.network.grid, section_height(field.model.board, layer)
    sheet = int(np.searchsorted(grid.planes[2], height, "left" if height > 0 else "right")) - 1
    values = _with_faces(_with_faces(field.temperatures[:, :, sheet], grid.widths(0)).T, grid.widths(1)).T
    x, y = (np.sort(np.concatenate([grid.planes[axis], grid.centres(axis)])) for axis in (0, 1))
    return Section(float(grid.centres(2)[sheet]), x, y, values)


def _with_faces(centres: Floats, widths: Floats) -> Floats:
    """Put the values on the cells' faces between those at their centres, so that isotherms reach every edge."""
    padded = np.pad(centres, ((1, 1), (0, 0)), constant_values=np.nan)
    before, after = padded[:-1], padded[1:]
    sizes = np.pad(widths, 1, mode="edge")[:, None]
    between = before + (after - before) * sizes[:-1] / (sizes[:-1] + sizes[1:])
    both = np.empty((2 * len(centres) + 1, centres.shape[1]))
    both[1::2], both[::2] = centres, np.where(np.isnan(between), np.fmax(before, after), between)
    return both
