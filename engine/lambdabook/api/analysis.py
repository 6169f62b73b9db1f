"""What to change: sensitivities, sweeps, comparisons, the highest temperature and Monte Carlo intervals."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from lambdabook.api.destinations import check_format, write_report
from lambdabook.api.results import Result
from lambdabook.core.errors import BadValueError, Fault, InputError, Place
from lambdabook.core.text import Text
from lambdabook.handbook.calculation import Value, as_text
from lambdabook.handbook.handbook import PathLike
from lambdabook.reports.formats.json.writer import json_text

FORMATS = (".txt", ".json")
SWEEP_FORMATS = (*FORMATS, ".csv", ".png", ".svg")
MAX_SAMPLES = 1_000_000


class Analysis:
    """The outcome of an analysis. Rates are in 1/h, times in hours and temperatures in °C."""

    def __init__(
        self,
        text: Callable[[str], str],
        data: Callable[[str], dict[str, Any]],
        inputs: Iterable[Path],
        *,
        complete: bool,
        passed: bool = True,
        warnings: Iterable[Fault] = (),
        files: Mapping[str, Callable[[str], bytes]] | None = None,
    ) -> None:
        self._text, self._data, self._inputs, self._files = text, data, tuple(inputs), files or {}
        self.complete = complete
        """False if an unresolved line is missing from any of the figures."""
        self.passed = passed
        """False if the requirements hold at no temperature."""
        self.warnings = tuple(warnings)
        """Those that the analysed result does not already have."""

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return self._data(lang)

    def to_text(self, lang: str = "en") -> str:
        """What the command prints."""
        return self._text(lang)

    def save(self, path: PathLike, lang: str = "en") -> None:
        """Write `.txt` or `.json`; a sweep also has `.csv`, `.png` and `.svg`."""
        suffix = check_format(Path(path), [*FORMATS, *self._files])
        if suffix in self._files:
            content = self._files[suffix](lang)
        else:
            text = self.to_text(lang) if suffix == ".txt" else json_text(self.to_dict(lang))
            content = text.encode("utf-8", "replace")
        write_report(Path(path), content, self._inputs)


def _require(holds: bool, option: str, allowed: Text) -> None:
    if not holds:
        raise InputError.at(Place(option), Text("must be {allowed}", "должно быть {allowed}").format(allowed=allowed))


def sensitivity(result: Result, *, top: int = 3) -> Analysis:
    """How the total and the `top` largest lines answer to each input."""
    from lambdabook.analysis.sensitivity import sensitivity as work_out
    from lambdabook.reports.commands.analysis.sensitivity import sensitivity_json, sensitivity_text

    _require(top >= 0, "--top", Text("0 or more", "не меньше 0"))
    found = work_out(result._assessment, top)
    text, data = partial(sensitivity_text, found), partial(sensitivity_json, found)
    return Analysis(text, data, result.input_files, complete=result.complete)


def sweep(result: Result, name: str, values: str | Iterable[Value] | None = None, *, points: int = 11) -> Analysis:
    """The figures at each value of a setting: `"25..85"`, `"GB,GF"`, a sequence, or by default all its choices."""
    from lambdabook.analysis import sweeping
    from lambdabook.analysis.sweep_values import sweep_values
    from lambdabook.reports.commands.analysis.sweep import sweep_csv, sweep_json, sweep_plot, sweep_text

    wanted = values if values is None or isinstance(values, str) else list(map(as_text, values))
    try:
        listed, unit = sweep_values(result._assessment, name, wanted, points)
    except BadValueError as error:
        raise InputError([error.at(sweeping.SWEEP)]) from None
    found = sweeping.sweep(result._assessment, name, listed, unit)
    return Analysis(
        partial(sweep_text, found),
        partial(sweep_json, found),
        result.input_files,
        complete=all(point.complete for point in found.points),
        warnings=[warning for warning in found.warnings if warning not in result.warnings],
        files={
            ".csv": lambda lang: sweep_csv(found),
            ".png": lambda lang: sweep_plot(found, lang, "png"),
            ".svg": lambda lang: sweep_plot(found, lang, "svg"),
        },
    )


def compare(a: Result | PathLike, b: Result | PathLike, *, all_lines: bool = False) -> Analysis:
    """B less A, attributed to parts. Each is a Result or the path of a saved JSON result."""
    from lambdabook.analysis.comparison import compare as work_out
    from lambdabook.api.snapshots import of_assessment, of_file
    from lambdabook.reports.commands.analysis.comparison import comparison_json, comparison_text

    found = work_out(
        *(of_assessment(one._assessment) if isinstance(one, Result) else of_file(Path(one)) for one in (a, b))
    )
    return Analysis(
        partial(comparison_text, found, all_lines=all_lines),
        partial(comparison_json, found),
        [path for one in (a, b) for path in (one.input_files if isinstance(one, Result) else [Path(one)])],
        complete=not (found.a.unresolved or found.b.unresolved),
    )


def uncertainty(result: Result, *, samples: int = 1000, seed: int = 0, level: float = 0.9) -> Analysis:
    """Intervals of λ, the MTBF and P(t) over the inputs that were given as ranges, such as `40..70`."""
    from lambdabook.analysis import uncertainty as monte_carlo
    from lambdabook.reports.commands.analysis.uncertainty import uncertainty_json, uncertainty_text

    _require(2 <= samples <= MAX_SAMPLES, "--samples", Text(f"from 2 to {MAX_SAMPLES}", f"от 2 до {MAX_SAMPLES}"))
    _require(seed >= 0, "--seed", Text("0 or more", "не меньше 0"))
    _require(0 < level < 1, "--level", Text("between 0 and 1", "между 0 и 1"))
    if not monte_carlo.has_ranges(result._assessment):
        raise InputError.at(
            Place(result._assessment.file),
            Text("no input of its models is given as a range", "ни одна величина его моделей не задана диапазоном"),
            Text("give one, as in --set temperature=40..70", "задайте его, например --set temperature=40..70"),
        )
    found = monte_carlo.uncertainty(result._assessment, samples, seed, level)
    text, data = partial(uncertainty_text, found), partial(uncertainty_json, found)
    return Analysis(text, data, result.input_files, complete=result.complete and not found.incomplete)


def temperature_limit(result: Result, *, low: float = -60, high: float = 200, step: float = 5) -> Analysis:
    """The highest ambient temperature, in °C, at which the result's requirements are shown to hold."""
    from lambdabook.analysis.temperature_limit import temperature_limits
    from lambdabook.reports.commands.analysis.limit import limit_json, limit_text

    _require(-273 <= low < high, "--from", Text("-273 or more, and below --to", "не меньше -273 и меньше --to"))
    _require(high <= 1000, "--to", Text("1000 or less", "не больше 1000"))
    _require(0.1 <= step <= 1000, "--step", Text("from 0.1 to 1000", "от 0,1 до 1000"))
    if result.passed is None:
        raise InputError.at(
            Place(result._assessment.file),
            Text("there is no requirement", "не задано ни одного требования"),
            Text("give one, as in --set required_mtbf=100000", "задайте его, например --set required_mtbf=100000"),
        )
    found = temperature_limits(result._assessment, low, high, step)
    holds = bool(found.together.spans)
    return Analysis(
        partial(limit_text, found),
        partial(limit_json, found),
        result.input_files,
        complete=holds or found.together.beyond == "missed",
        passed=holds,
        warnings=[warning for warning in found.warnings if warning not in result.warnings],
    )
