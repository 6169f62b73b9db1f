"""What another process needs in order to repeat a run.

An evaluation holds compiled formulas and words as codes of its own process, so it is not pickled. Its inputs are,
with its chief figures, and the run is repeated when more than those is asked for.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from lambdabook.core.errors import InputError, Place
from lambdabook.core.kept_files import KeptFiles, keeping
from lambdabook.core.text import Text
from lambdabook.handbook.folders import SHIPPED, Folder
from lambdabook.handbook.handbook import Handbook

_TOLERANCE = 1e-7
"""An iterative solver gives a thermal field a little differently on another machine."""


@dataclass
class Inputs:
    """The files and the user's handbook folders, as they were read."""

    files: KeptFiles
    folders: Sequence[Folder]

    def __getstate__(self) -> dict[str, object]:
        own = {path: content for path, content in list(self.files.items()) if not path.is_relative_to(SHIPPED)}
        return {"files": own, "folders": self.folders}

    def handbook(self) -> Handbook:
        if not self.folders:
            return Handbook.load()
        with keeping(self.files):
            return Handbook([Folder.open(SHIPPED), *self.folders])


def require_same(file: str, pickled: ArrayLike, repeated: ArrayLike) -> None:
    """A report must not mix the figures of two handbooks."""
    before, now = np.array(pickled, np.float64), np.array(repeated, np.float64)
    if before.shape != now.shape or not np.allclose(before, now, _TOLERANCE, 0, equal_nan=True):
        cause = Text(
            "the pickled figures do not come out again: lambdabook, or an array that it was given, has changed since",
            "сохранённые в pickle числа не воспроизводятся: с тех пор изменился lambdabook или переданный ему массив",
        )
        raise InputError.at(Place(file), cause, Text("evaluate it again", "выполните расчёт заново"))
