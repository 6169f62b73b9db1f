"""Which entries changed a result's figures.

The earlier entries are known only by their hashes, so a change is put down to the models of the lines that show it.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from lambdabook.audit.differences import Comparison
from lambdabook.core.text import Text

_METHODS = "methods/"
_NAMED = 4
_NOT_FIGURES = ("inputs", "row")

_Line = dict[str, Any]


class Changes(NamedTuple):
    """What differs from the record, with the input files unchanged."""

    entries: Collection[str]
    recognition: bool
    engine: bool


class Cause(NamedTuple):
    entries: tuple[str, ...]
    """Empty where no entry has changed that could be the cause."""
    lines: int
    difference: float
    """What it adds to the saved total, in 1/h."""
    message: Text


def causes(saved: dict[str, Any], fresh: dict[str, Any], changes: Changes, comparison: Comparison) -> list[Cause]:
    """The largest first. Their differences add up to that of the totals."""
    groups: dict[tuple[str | None, str | None], list[tuple[_Line, _Line]]] = defaultdict(list)
    for old, new in _pairs(saved["lines"], fresh["lines"]):
        if _differing(old, new, comparison):
            groups[_model(old), _model(new)].append((old, new))
    total = math.fsum(map(_contribution, saved["lines"]))
    found = [_of_lines(models, pairs, total, changes, comparison) for models, pairs in groups.items()]
    if not found and (names := _differing(saved | {"lines": None}, fresh | {"lines": None}, comparison)):
        words = Text("the lines agree, but these differ: {names}", "строки совпадают, но отличаются: {names}")
        entries, who = _suspects([], changes, recognition=False, methods=True)
        found.append(Cause(entries, 0, 0.0, Text.join(": ", [who, words.format(names=", ".join(names))])))
    return sorted(found, key=lambda cause: -abs(cause.difference))


def _pairs(saved: list[_Line], fresh: list[_Line]) -> Iterator[tuple[_Line, _Line]]:
    """By place in the file. A line that only one side has is paired with an empty one."""

    def key(line: _Line) -> tuple[object, ...]:
        return line.get("assembly"), line["row"], *line["designators"]

    waiting = defaultdict(list)
    for line in reversed(fresh):
        waiting[key(line)].append(line)
    for line in saved:
        yield line, same.pop() if (same := waiting[key(line)]) else {}
    yield from (({}, line) for lines in waiting.values() for line in lines)


def _differing(old: dict[str, Any], new: dict[str, Any], comparison: Comparison) -> list[str]:
    return [
        name
        for name in old or new
        if name not in _NOT_FIGURES
        and old.get(name) != new.get(name)
        and any(one.of_figure for one in comparison.differences(old.get(name), new.get(name), name, (name,)))
    ]


def _model(line: _Line) -> str | None:
    """None where there is no line, and empty where it has no rate."""
    return None if not line else str(line["model"] or "") if line["status"] == "evaluated" else ""


def _contribution(line: _Line) -> float:
    return float((line.get("failure_rate") or 0) * line.get("quantity", 0) * line.get("copies", 1))


def _of_lines(
    models: tuple[str | None, str | None],
    pairs: list[tuple[_Line, _Line]],
    total: float,
    changes: Changes,
    comparison: Comparison,
) -> Cause:
    difference = math.fsum(_contribution(new) - _contribution(old) for old, new in pairs)
    fields = dict.fromkeys(name for pair in pairs for name in _differing(*pair, comparison))
    inputs = dict.fromkeys(
        name
        for old, new in pairs
        for name in old.get("inputs", {}).keys() & new.get("inputs", {}).keys()
        if old["inputs"][name] != new["inputs"][name]
    )
    moved = models[0] != models[1]
    entries, who = _suspects(
        [line["model"] for pair in pairs for line in pair if line.get("model")],
        changes,
        recognition=moved or bool(inputs) or "class" in fields,
        methods=not moved and any(_by_method(old, new) for old, new in pairs),
    )
    if moved:
        absent, unrated = Text("not read", "не прочитано"), Text("no rate", "без интенсивности")
        what = Text.join(" → ", [absent if model is None else model or unrated for model in models])
    elif inputs:
        what = Text("now with another {names}", "теперь с другим {names}").format(names=", ".join(sorted(inputs)))
    else:
        what = Text("" if "failure_rate" in fields else ", ".join(fields))
    labels = [_label(new or old) for old, new in pairs]
    share = f" ({100 * difference / total:+.3g} %)" if total and difference else ""
    amount = Text("λ {change:+.3g} 1/h{share}", "λ {change:+.3g} 1/ч{share}").format(change=difference, share=share)
    where = Text("{count} line(s): {labels}", "строк {count}: {labels}").format(
        count=len(pairs), labels=", ".join(labels[:_NAMED]) + ", …" * (len(labels) > _NAMED)
    )
    said = Text.join("; ", [amount if difference else Text("λ is the same", "λ прежняя"), what, where])
    return Cause(entries, len(pairs), difference, Text.join(": ", [who, said]))


def _by_method(old: _Line, new: _Line) -> bool:
    """Whether the model's own rate is what it was, so that the change came after it."""

    def operating(line: _Line) -> list[object]:
        return [phase.get("operating_rate") for phase in line.get("phases", ())] or [line.get("failure_rate")]

    return operating(old) == operating(new)


def _suspects(models: list[str], changes: Changes, *, recognition: bool, methods: bool) -> tuple[tuple[str, ...], Text]:
    entries = [name for name in dict.fromkeys(models) if name in changes.entries]
    entries += [name for name in changes.entries if methods and name.startswith(_METHODS) and name not in entries]
    named: list[Text | str] = [*entries]
    if recognition and changes.recognition:
        named.append(Text("the recognition rules", "правила распознавания"))
    if named:
        return tuple(entries), Text.join(", ", named)
    if changes.engine:
        return (), Text("the engine, or an entry that the result did not use", "программа или не использованная запись")
    return (), Text("no change that is known", "причина не найдена")


def _label(line: _Line) -> str:
    name = line["designators"][0] if line["designators"] else f"#{line['row']}"
    return "/".join(map(str, filter(None, [line.get("assembly"), name])))
