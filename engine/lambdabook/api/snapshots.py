"""A live or a saved result, in the form that is compared."""

import functools
import json
import math
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from lambdabook.analysis.comparison import Item, Plain, Snapshot
from lambdabook.audit.record import recorded_json
from lambdabook.core.errors import InputError, Place, newer_format
from lambdabook.core.files import read_bytes
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT
from lambdabook.handbook.entry import FAILURE_RATE
from lambdabook.handbook.masks import at_row
from lambdabook.system.assessment import Assessment

_MAX_BYTES = 2**30
_AGAIN = Text("save it again with 'evaluate -o FILE.json'", "сохраните его заново: «evaluate -o ФАЙЛ.json»")


def saved_result(path: Path) -> dict[str, Any] | None:
    """The data of a JSON result; None for any other file, such as a list or a project in JSON."""
    if path.suffix.lower() != ".json":
        return None
    try:
        data = json.loads(read_bytes(path, _MAX_BYTES))
    except InputError:
        raise
    except (ValueError, RecursionError):
        return None
    return data if isinstance(data, dict) and {"complete", "failure_rate", "lines"} <= data.keys() else None


def of_file(path: Path) -> Snapshot:
    place = Place(str(path))
    if (data := saved_result(path)) is None:
        raise InputError.at(place, Text("is not a saved JSON result", "это не сохранённый результат в JSON"), _AGAIN)
    if isinstance(data.get("format"), int) and data["format"] > FORMAT:
        raise InputError([newer_format(data["format"]).at(place)])
    try:
        snapshot = _snapshot(str(path), data, None)
        total = math.fsum((item.failure_rate or 0) * item.quantity for item in snapshot.items)
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError) as error:
        cause = Text(
            "a field of the result is missing or damaged: {what}", "поле результата утеряно или испорчено: {what}"
        )
        raise InputError.at(place, cause.format(what=error), _AGAIN) from None
    if not (math.isfinite(total) and math.isclose(total, snapshot.failure_rate, rel_tol=1e-9)):
        cause = Text("its lines do not add up to its failure_rate", "сумма его строк не равна его failure_rate")
        raise InputError.at(place, cause, _AGAIN)
    return snapshot


def of_assessment(assessment: Assessment) -> Snapshot:
    return _snapshot(assessment.file, recorded_json(assessment, "en"), _factors(assessment))


def _number(value: Any) -> float | None:
    if value is not None and not math.isfinite(value):
        raise ValueError(value)
    return None if value is None else float(value)


def _snapshot(file: str, data: Mapping[str, Any], factors: Callable[[int], Mapping[str, Plain]] | None) -> Snapshot:
    record = data.get("record", {})
    items = [
        Item(
            str(line.get("assembly") or ""),
            tuple(map(str, line["designators"])),
            str(line["name"]),
            int(line["quantity"]) * int(line.get("copies", 1)),
            str(line["status"]),
            line["model"] and str(line["model"]),
            _number(line["failure_rate"]),
            {name: _number(value) if type(value) is float else value for name, value in line.get("inputs", {}).items()},
            {
                ": ".join(filter(None, [phase["name"], name])): _number(phase[name])
                for phase in line.get("phases", ())
                for name in ("duty", "operating_rate", "standby_rate")
            },
            int(line["row"]),
        )
        for line in data["lines"]
    ]
    return Snapshot(
        file,
        {name: str(text) for name, text in data["settings"].items()},
        list(map(str, record.get("handbook_dirs", ()))),
        {name: _number(data.get(name)) for name in ("failure_rate", "mtbf", "reliability")},
        items,
        {name: entry["sha256"] for name, entry in record.get("entries", {}).items()},
        factors,
    )


def _factors(assessment: Assessment) -> Callable[[int], Mapping[str, Plain]]:
    lines = list(assessment.lines())
    usage = functools.cache(lambda batch: batch.evaluation.usage([FAILURE_RATE]))

    def of_line(index: int) -> dict[str, Plain]:
        block, line = lines[index]
        if not (position := block.prediction.position(line)):
            return {}
        batch, row = position
        return {
            name: definition.exported(float(at_row(batch.evaluation.value(name), row)))
            for name, rows in usage(batch).items()
            if (definition := batch.entry.definitions[name]).kind in ("constant", "table")
            and not definition.is_text
            and at_row(rows, row)
            and not at_row(batch.evaluation.work(name).given, row)
        }

    return of_line
