"""Isotherms and T(t) as PNG or SVG bytes. The same input gives the same bytes."""

import io
import warnings
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from lambdabook.core.text import Text
from lambdabook.reports.commands.thermal.labels import conditions_label
from lambdabook.reports.formats.text.page import shorten
from lambdabook.thermal.section import Section, cut_section
from lambdabook.thermal.steady import SteadyField
from lambdabook.thermal.transient import History

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

PictureFormat = Literal["png", "svg"]

MAX_CURVES = 10
_MAX_NAMED_BLOCKS = 80
_STYLE: Any = {"text.parse_math": False, "svg.hashsalt": "lambdabook", "font.size": 9}
_MM = Text("mm", "мм")


def draw_isotherms(
    fields: Sequence[SteadyField], layer: str = "top", *, language: str = "en", format: PictureFormat = "png"
) -> bytes:
    """One panel for each field, on one colour scale. `layer` is `top`, `bottom`, a layer's name or a height."""
    sections = [cut_section(field, layer) for field in fields]
    board = fields[0].model.board
    height = float(np.clip(4.4 * board.size[1] / board.size[0], 1.5, 7)) + 1.3

    def draw(figure: "Figure") -> None:
        from matplotlib.ticker import MaxNLocator

        low = min(float(np.nanmin(section.temperatures)) for section in sections)
        high = max(float(np.nanmax(section.temperatures)) for section in sections)
        levels = MaxNLocator(12 * len(fields), steps=[1, 2, 2.5, 5, 10]).tick_values(low - 0.01, high + 0.01)
        panels = figure.subplots(1, len(fields), squeeze=False)[0]
        for axes, field, section in zip(panels, fields, sections, strict=True):
            filled = _draw_section(axes, section, levels)
            _draw_blocks(axes, field, section)
            hottest = Text("up to {t:.1f} °C in this section", "в сечении до {t:.1f} °C").format(
                t=np.nanmax(section.temperatures)
            )
            axes.set_title(f"{conditions_label(field).into(language)}\n{hottest.into(language)}", fontsize=9)
            axes.set(xlabel=f"x, {_MM.into(language)}", ylabel=f"y, {_MM.into(language)}", aspect="equal")
            axes.set(xlim=(0, board.size[0] * 1e3), ylim=(0, board.size[1] * 1e3))
        figure.colorbar(filled, ax=list(panels), label="°C")
        where = Text("isotherms at z = {z:.3g} mm", "изотермы в сечении z = {z:.3g} мм").format(
            z=sections[0].height * 1e3
        )
        figure.suptitle(Text.join(": ", [_caption(board.title.into(language), 60), where]).into(language))

    return render(draw, (5 * len(fields) + 1, height), format)


def draw_history(history: History, *, title: str = "", language: str = "en", format: PictureFormat = "png") -> bytes:
    """The case temperature of the hottest parts, the board's hottest point and the ambient, against time."""
    scale, unit = next(
        (scale, unit)
        for scale, unit in ((1, Text("h", "ч")), (60, Text("min", "мин")), (3600, Text("s", "с")))
        if history.times[-1] * scale >= 3 or scale == 3600
    )

    def draw(figure: "Figure") -> None:
        axes, times = figure.subplots(), history.times * scale
        shown = sorted(history.case, key=lambda name: -round(history.case[name].max(), 2))[:MAX_CURVES]
        curves = axes.plot(times, history.hottest, color="black", linestyle="--", linewidth=1)
        labels = [Text("hottest point", "самая горячая точка").into(language)]
        for name in shown:
            curves += axes.plot(times, history.case[name], linewidth=1.2)
            labels.append(Text("{name}, case", "{name}, корпус").format(name=_caption(name, 20)).into(language))
        edges = [edge * scale for span in history.phases for edge in (span.start, span.end)]
        curves += axes.plot(edges, np.repeat([span.ambient for span in history.phases], 2), color="grey", linestyle=":")
        labels.append(Text("ambient", "среда").into(language))
        for span in history.phases[1::2]:
            axes.axvspan(span.start * scale, span.end * scale, color="0.93", zorder=0)
        names = axes.secondary_xaxis("top")
        middles = [(span.start + span.end) / 2 * scale for span in history.phases]
        names.set_ticks(
            middles, [_caption(span.name, 16) for span in history.phases], rotation=0 if len(middles) < 5 else 60
        )
        axes.set(
            xlim=(0, times[-1]),
            xlabel=Text("time, {unit}", "время, {unit}").format(unit=unit).into(language),
            ylabel="°C",
        )
        axes.ticklabel_format(axis="y", useOffset=False)
        axes.grid(linewidth=0.3)
        some = Text("{shown} hottest parts of {all}", "{shown} самых горячих из {all}").format(
            shown=len(shown), all=len(history.case)
        )
        figure.legend(
            curves,
            labels,
            loc="outside right center",
            title=some.into(language) if len(shown) < len(history.case) else None,
        )
        figure.suptitle(
            Text.join(": ", [_caption(title, 60), Text("temperature in time", "температура во времени")]).into(language)
        )

    return render(draw, (9, 4.5), format)


def _draw_section(axes: "Axes", section: Section, levels: Any) -> Any:
    x, y, values = section.x * 1e3, section.y * 1e3, np.ma.masked_invalid(section.temperatures.T)
    filled = axes.contourf(x, y, values, levels, cmap="YlOrRd", alpha=0.75)
    if crossed := [level for level in levels if values.min() < level < values.max()]:
        lines = axes.contour(x, y, values, crossed, colors="black", linewidths=0.4, linestyles="solid")
        axes.clabel(lines, crossed[::2], fmt="%g", fontsize=7)
    return filled


def _draw_blocks(axes: "Axes", field: SteadyField, section: Section) -> None:
    """Blocks on the section's side of the board are solid lines; those on the far side are dotted."""
    from matplotlib.patches import Rectangle

    board = field.model.board
    near = "top" if section.height >= board.size[2] / 2 else "bottom"
    for block in board.blocks:
        left, front, right, back = (value * 1e3 for value in (*block.low[:2], *block.high[:2]))
        part = block.role == "part"
        colour = "navy" if part else "teal"
        style = "solid" if block.side == near else "dotted"
        axes.add_patch(
            Rectangle((left, front), right - left, back - front, fill=False, color=colour, linestyle=style, zorder=4)
        )
        if len(board.blocks) <= _MAX_NAMED_BLOCKS:
            backing = {"facecolor": "white", "alpha": 0.75, "edgecolor": "none", "pad": 1}
            y, align = (back, "bottom") if part else (front, "top")
            axes.text(
                (left + right) / 2,
                y,
                _caption(block.name, 16),
                color=colour,
                fontsize=7,
                ha="center",
                va=align,
                bbox=backing,
                zorder=5,
                in_layout=False,
            )


def _caption(text: str, width: int) -> str:
    """A user's text on one line, without the characters that XML forbids."""
    return shorten("".join(letter if letter.isprintable() else " " for letter in text), width)


def render(draw: Callable[["Figure"], None], inches: tuple[float, float], format: PictureFormat) -> bytes:
    from matplotlib import style
    from matplotlib.figure import Figure

    stream = io.BytesIO()
    # "default" shuts out the user's matplotlibrc. A letter that the font lacks is drawn as a box, which says enough.
    with style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(inches, layout="constrained")
        draw(figure)
        metadata = {"Software": None} if format == "png" else dict.fromkeys(["Date", "Creator", "Format", "Type"])
        figure.savefig(stream, format=format, dpi=130, metadata=metadata)
    return stream.getvalue()
