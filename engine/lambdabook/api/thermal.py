"""A board's temperature field."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from lambdabook.core.errors import BadValueError, InputError, Place
from lambdabook.core.text import Text

if TYPE_CHECKING:
    from lambdabook.thermal.quantities import Quantity
    from lambdabook.thermal.steady import PartTemperatures
    from lambdabook.thermal.study import Study
    from lambdabook.thermal.transient import History


@dataclass(frozen=True)
class BoardResult:
    """A board's steady state, in °C and watts. Temperatures in time are worked out when first asked for."""

    _study: "Study"
    _comparison: "Study | None" = None

    @property
    def max_temperature(self) -> float:
        return self._study.field.max_temperature

    @property
    def heat_in(self) -> float:
        return self._study.field.heat_in

    @property
    def heat_out(self) -> float:
        return self._study.field.heat_out

    @property
    def parts(self) -> dict[str, "PartTemperatures"]:
        """By designator: `air_temperature`, `case_temperature`, `peak_temperature` and `dissipation`."""
        return self._study.field.parts

    @property
    def history(self) -> "History | None":
        """The board's cycle or warm-up: `times`, and `case` and `peak` temperatures by designator."""
        return self._study.history

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        from lambdabook.reports.commands.thermal.json import board_data

        return board_data(self._study, self._comparison, language)

    def to_text(self, language: str = "en") -> str:
        from lambdabook.reports.commands.thermal.text import board_text

        return board_text(self._study, self._comparison, language)

    def draw_isotherms(
        self, layer: str = "top", *, language: str = "en", format: Literal["png", "svg"] = "png"
    ) -> bytes:
        """`layer` is `top`, `bottom`, a layer's name or a height such as `5 mm`."""
        from lambdabook.reports.commands.thermal.pictures import draw_isotherms

        fields = [study.field for study in (self._study, self._comparison) if study]
        return draw_isotherms(fields, layer, language=language, format=format)

    def draw_history(self, *, language: str = "en", format: Literal["png", "svg"] = "png") -> bytes:
        from lambdabook.reports.commands.thermal.pictures import draw_history

        board = self._study.field.model.board
        if self.history is None:
            cause = Text("there are no temperatures in time to draw", "нет температур во времени, рисовать нечего")
            fix = Text(
                "add a 'cycle' to the board, or ask for a warm-up", "добавьте в файл платы «cycle» или задайте прогрев"
            )
            raise InputError.at(Place(board.file), cause, fix)
        return draw_history(self.history, title=board.title.into(language), language=language, format=format)


def solve_board(
    path: str | os.PathLike[str],
    settings: Mapping[str, str | float] | None = None,
    *,
    handbook_dirs: Iterable[str | os.PathLike[str]] = (),
    compare_altitude: str | float | None = None,
    warm_up: str | float | None = None,
    cycle: bool = True,
) -> BoardResult:
    """Solve a board file. `settings` are those of `--set`, such as `{"altitude": "20 km", "temperature": 55}`.

    `compare_altitude` adds the steady state at a second altitude. `warm_up` is a time after switching on, whose
    temperatures take the place of the board's cycle; `cycle=False` leaves the cycle out.
    Raises InputError for bad input and for a solve that does not converge.
    """
    from lambdabook.handbook.handbook import Handbook
    from lambdabook.thermal.board import Conditions, Phase
    from lambdabook.thermal.model import load_board
    from lambdabook.thermal.quantities import CONDITIONS, DURATION
    from lambdabook.thermal.steady import solve_steady
    from lambdabook.thermal.study import Study

    model = load_board(os.fspath(path), settings, Handbook.load(handbook_dirs))
    phases = model.board.cycle if cycle else ()
    if warm_up is not None:
        phases = (Phase("", _read(DURATION, warm_up, Place("--warm-up"))),)
    comparison = None
    if compare_altitude is not None:
        place = Place("--compare-altitude")
        conditions = Conditions(altitude=_read(CONDITIONS["altitude"], compare_altitude, place), place=place)
        comparison = Study(solve_steady(model, conditions))
    return BoardResult(Study(solve_steady(model), phases, periodic=warm_up is None), comparison)


def _read(quantity: "Quantity", value: str | float, place: Place) -> float:
    try:
        return quantity.read(str(value))
    except BadValueError as error:
        raise InputError([error.at(place)]) from None
