"""Where a saved result and its recomputation differ."""

import json
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from lambdabook.core.text import Text

_ABSENT = object()
_DECISIVE = {"status", "model", "class", "verdict"}
"""Words that count as figures."""
_IDENTIFYING = {"designators", "assembly"}
_DESCRIPTIVE = {"row", "lists", "warnings", "notices"}
"""Where a line stands in its file, and what is said of the file."""


class Difference(NamedTuple):
    message: Text
    of_figure: bool
    """In a number, a model or a verdict, as opposed to a text or a place."""


@dataclass(frozen=True)
class Comparison:
    tolerance: float
    as_saved: Callable[[str], str]
    """Text with the paths of this run put back to those of the saved one."""
    same_engine: bool
    """Another release may reword messages and add fields, so then only numbers, models and verdicts count."""

    def differences(self, saved: Any, fresh: Any, path: str = "", keys: tuple[str, ...] = ()) -> Iterator[Difference]:
        if isinstance(saved, dict) and isinstance(fresh, dict):
            for name in saved | fresh if self.same_engine else saved:
                old, new = saved.get(name, _ABSENT), fresh.get(name, _ABSENT)
                yield from self.differences(old, new, f"{path}.{name}" if path else name, (*keys, name))
        elif isinstance(saved, list) and isinstance(fresh, list):
            if len(saved) == len(fresh):
                for index, (old, new) in enumerate(zip(saved, fresh, strict=True)):
                    if old != new:
                        yield from self.differences(old, new, f"{path}[{index}{_label(new)}]", keys)
            elif self._counts(keys, [*saved, *fresh]):
                words = Text(
                    "{path}: {saved} item(s) saved, {fresh} recomputed",
                    "{path}: сохранено элементов {saved}, получено {fresh}",
                )
                message = words.format(path=path, saved=len(saved), fresh=len(fresh))
                yield Difference(message, _is_figure(keys, [*saved, *fresh]))
        elif not self._agree(saved, fresh) and self._counts(keys, [saved, fresh]):
            words = Text("{path}: saved {saved}, recomputed {fresh}", "{path}: сохранено {saved}, получено {fresh}")
            message = words.format(path=path, saved=_show(saved), fresh=_show(fresh))
            # A later entry may reach the same rate from other inputs.
            retired = not self.same_engine and fresh is _ABSENT and "inputs" in keys
            yield Difference(message, _is_figure(keys, [saved, fresh]) and not retired)

    def _counts(self, keys: tuple[str, ...], values: list[Any]) -> bool:
        return self.same_engine or not _only_words(values) or keys[-1] in _DECISIVE | _IDENTIFYING

    def _agree(self, saved: Any, fresh: Any) -> bool:
        if isinstance(saved, str) and isinstance(fresh, str):
            return saved in (fresh, self.as_saved(fresh))
        if type(saved) in (int, float) and type(fresh) in (int, float):
            return abs(saved) < 1e308 and math.isclose(saved, fresh, rel_tol=self.tolerance)
        return saved is fresh


def _only_words(values: list[Any]) -> bool:
    return all(isinstance(value, str) or value is None or value is _ABSENT for value in values)


def _is_figure(keys: tuple[str, ...], values: list[Any]) -> bool:
    return _DESCRIPTIVE.isdisjoint(keys) and (keys[-1] in _DECISIVE or not _only_words(values))


def _label(item: Any) -> str:
    names = item.get("designators") or [item.get("name")] if isinstance(item, dict) else []
    return f": {names[0]}" if names and isinstance(names[0], str) and names[0] else ""


def _show(value: Any) -> Text | str:
    return Text("nothing", "ничего") if value is _ABSENT else json.dumps(value, ensure_ascii=False)[:120]
