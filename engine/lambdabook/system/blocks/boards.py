"""A board's temperature field as the temperatures of a list's parts, and their ageing along the cycle."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from lambdabook.bom.parts_list import PartsList
from lambdabook.core.errors import BadValueError, Fault, InputError, Place
from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text, fold, suggest
from lambdabook.handbook.calculation import as_text
from lambdabook.handbook.handbook import Handbook
from lambdabook.handbook.trace import Origin
from lambdabook.prediction.ranges import refuse_range
from lambdabook.prediction.settings import Setting, Settings
from lambdabook.prediction.sources import Overlay, Sources, Stated
from lambdabook.prediction.splitting import split_lines
from lambdabook.system.blocks.block import Block, Phase, per_block
from lambdabook.system.blocks.methods import Computed, LineMethod
from lambdabook.system.settings import BOARD_CONDITIONS, TEMPERATURE, state_of
from lambdabook.thermal import board as thermal
from lambdabook.thermal import quantities
from lambdabook.thermal.damage import accumulate_damage
from lambdabook.thermal.model import BoardModel, load_board
from lambdabook.thermal.remarks import Remarks
from lambdabook.thermal.steady import SteadyField, solve_steady
from lambdabook.thermal.transient import History, periodic_history

_MEANINGS = {
    TEMPERATURE: Text(
        "the ambient at {part}: its neighbours' heat is in it, its own is not",
        "температура среды у {part}: с теплом соседей, без собственного",
    ),
    "case_temperature": Text(
        "the mounting face of {part}: its own heat is in it, but for the rise inside the package",
        "установочная грань {part}: с собственным теплом, но без перегрева внутри корпуса",
    ),
    "dissipation": Text("the power of {part} on the board", "мощность {part} на плате"),
}
_INNER = ("junction_temperature", "hot_spot_temperature")


def describe_conditions(field: SteadyField) -> Text:
    operation = field.operation
    height = Text("{km} km", "{km} км").format(km=show_number((operation.altitude or 0) / 1000, 4))
    pressure = Text("{pa} Pa", "{pa} Па").format(pa=show_number(operation.pressure, 4))
    return Text("{ambient} °C, {air}, {power} W", "{ambient} °C, {air}, {power} Вт").format(
        ambient=show_number(field.ambient, 4),
        air=Text.join(", ", [height if operation.altitude is not None else "", pressure]),
        power=show_number(float(operation.powers.sum()), 4),
    )


@dataclass(eq=False)
class BoardLink:
    """The board of an assembly under one set of conditions."""

    model: BoardModel
    fields: list[SteadyField]
    """The steady field in each phase, from which the failure rates are taken."""
    cycle: tuple[thermal.Phase, ...]
    """The project's phases or, without them, the board's own cycle; empty for a steady regime."""

    @cached_property
    def placed(self) -> dict[str, thermal.Solid]:
        return {solid.name: solid for solid in self.model.board.solids if solid.role == "part"}

    @cached_property
    def history(self) -> History | None:
        """One cycle of the regime that the phases settle into, however long the mission."""
        return periodic_history(self.model, self.cycle) if len(self.cycle) > 1 else None

    def split(self, lists: Sequence[PartsList], assembly: str) -> list[PartsList]:
        """The lists with each placed part on a line of its own."""
        pieces = [split_lines(parts, self.placed) for parts in lists]
        cause = Text(
            "unknown designator '{name}': the list of the assembly '{assembly}' has no such part",
            "неизвестное обозначение «{name}»: в перечне сборки «{assembly}» нет такого изделия",
        )
        if missing := [name for name in self.placed if not any(fold(name) in found for _, found in pieces)]:
            known = [name for parts in lists for names in parts.designators for name in names][:20_000]
            raise InputError(
                Fault(
                    self.placed[name].place, cause.format(name=name, assembly=assembly), suggest(name, known, limit=0)
                )
                for name in missing
            )
        return [parts for parts, _ in pieces]

    def lines(self, parts: PartsList) -> dict[int, str]:
        """The placed lines of a list that has been split, each with its name on the board."""
        found = split_lines(parts, self.placed)[1]
        return dict(sorted((line, name) for name in self.placed for line in found.get(fold(name), ())))

    def overlay(self, parts: PartsList, phase: int) -> Overlay:
        """A model takes the ambient and adds heat by its load, or the case and adds it by θ·P: never both."""
        field, conditions = self.fields[phase], describe_conditions(self.fields[phase])
        overlay: dict[str, dict[int, Stated]] = {name: {} for name in _MEANINGS}
        for line, part in self.lines(parts).items():
            found, solid = field.parts[part], self.placed[part]
            values = {
                TEMPERATURE: f"{found.air_temperature!r} degC",
                "case_temperature": f"{found.case_temperature!r} degC",
            }
            if solid.power:  # a block with no power may only be there for its shape
                values["dissipation"] = f"{found.dissipation!r} W"
            for name, text in values.items():
                detail = Text("{meaning} ({conditions})").format(
                    meaning=_MEANINGS[name].format(part=part), conditions=conditions
                )
                overlay[name][line] = Stated(text, Origin("thermal", solid.place, detail))
        return overlay

    def warnings(self, block: Block) -> Iterator[Fault]:
        replaced = Text(
            "{name} of {part} is taken from the board, not from this line",
            "{name} для {part} взято с платы, а не из этой строки",
        )
        inner = Text(
            "{name} of {part} is given, so the board's field does not set it",
            "{name} для {part} задано явно, и поле платы на него не влияет",
        )
        sources = block.prediction.sources
        for line, part in self.lines(sources.parts).items():
            for name in sources.parts.cells.keys() & _MEANINGS.keys():
                texts = [layer.text(line) for layer in sources.own(name)]
                if texts[-1] and any(texts[:-1]):
                    yield Fault(sources.parts.place(line), replaced.format(name=name, part=part))
            for name in _INNER:
                if sources.text(name, line):
                    yield Fault(sources.parts.place(line), inner.format(name=name, part=part))

    @property
    def remarks(self) -> Remarks:
        return Remarks.merge(field.remarks for field in self.fields)


class Boards:
    """Reads each board once, and solves it once for each set of conditions."""

    def __init__(self, handbook: Handbook) -> None:
        self._handbook = handbook
        self._models: dict[Path, BoardModel] = {}
        self._fields: dict[object, SteadyField] = {}

    def load(self, path: Path) -> BoardModel:
        if path not in self._models:
            self._models[path] = load_board(path, handbook=self._handbook)
        return self._models[path]

    @staticmethod
    def with_ambient(model: BoardModel, settings: dict[str, Setting]) -> dict[str, Setting]:
        """Where nothing else gives a temperature, the board's ambient holds for the whole assembly."""
        own = model.board.conditions
        if TEMPERATURE in settings or own.temperature is None:
            return settings
        note = Text("the board's ambient", "температура среды из файла платы")
        return {**settings, TEMPERATURE: Setting(as_text(own.temperature), own.place or Place(model.board.file), note)}

    def link(self, model: BoardModel, phases: Sequence[Phase], settings: Sequence[Settings]) -> BoardLink:
        conditions = [self._conditions(model, *pair) for pair in zip(phases, settings, strict=True)]
        cycle = [
            thermal.Phase(phase.name, phase.duration or 0, one) for phase, one in zip(phases, conditions, strict=True)
        ]
        if phases[0].duration is None:
            cycle = [own._replace(conditions=own.conditions.over(conditions[0])) for own in model.board.cycle]
        return BoardLink(model, [self._solve(model, one) for one in conditions], tuple(cycle))

    @staticmethod
    def _conditions(model: BoardModel, phase: Phase, settings: Settings) -> thermal.Conditions:
        for name in settings.keys() & {TEMPERATURE, *BOARD_CONDITIONS}:
            try:
                refuse_range(settings[name].text)
            except BadValueError as error:
                raise InputError([error.at(settings[name].place, f"{name} ({model.board.file})")]) from None
        written = {name: quantities.Setting(setting.text, setting.place) for name, setting in settings.items()}
        conditions = quantities.read_conditions(written, phase.place or Place(model.board.file))
        off = state_of(settings) == "standby" and "power_scale" not in phase.settings
        return replace(conditions, power_scale=0) if off else conditions

    def _solve(self, model: BoardModel, conditions: thermal.Conditions) -> SteadyField:
        key = (
            model.board.file,
            conditions.temperature,
            conditions.altitude,
            conditions.pressure,
            conditions.power_scale,
        )
        if key not in self._fields:
            self._fields[key] = solve_steady(model, conditions)
        return self._fields[key]


class PartAgeing:
    """Arrhenius damage along each placed part's hottest point. A line's own values win over the board's settings."""

    def __init__(self, block: Block, link: BoardLink) -> None:
        law, main = link.model.laws.damage, block.main
        settings = {name: Setting(text, place) for name, (text, place) in law.settings.items()} | dict(main.settings)
        sources = Sources(main.prediction.parts, settings, main.prediction.sources.overlays)
        given = LineMethod(law.entry, sources, {})
        energies, references = given.column("activation_energy"), given.column("reference_temperature")
        placed = self.placed = link.lines(sources.parts)
        self.lines = {line: part for line, part in placed.items() if np.isfinite(energies[line] + references[line])}
        self.lacking = {line: given.reason(line, "acceleration") for line in placed.keys() - self.lines.keys()}
        mean = np.full(len(block.rates), np.nan)
        for line, part in self.lines.items():
            history = link.history
            along = (
                (history.times, history.peak[part]) if history else ([0], [link.fields[0].parts[part].peak_temperature])
            )
            mean[line] = accumulate_damage(
                link.model.laws, *along, activation_energy=energies[line], reference_temperature=references[line]
            ).acceleration
        detail = Text(
            "the mean of methods/thermal/arrhenius along the temperature of the part's hottest "
            "point, over one settled cycle",
            "среднее по methods/thermal/arrhenius вдоль температуры самой горячей точки изделия за установившийся цикл",
        )
        self.method = LineMethod(law.entry, sources, {"mean_acceleration": Computed(mean, detail)})


@per_block
def part_ageing(block: Block) -> PartAgeing:
    assert block.board
    return PartAgeing(block, block.board)
