"""Where a saved result and its recomputation differ."""

import json
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from lambdabook.core.text import Text

_ABSENT = object()
_IDENTIFYING = ("status", "model", "class", "designators")


@dataclass(frozen=True)
class Comparison:
    tolerance: float
    as_saved: Callable[[str], str]
    """Text with the paths of this run put back to those of the saved one."""
    same_engine: bool
    """Another version may reword messages and add fields, so then only numbers and models count."""

    def differences(self, saved: Any, fresh: Any, path: str = "", key: str = "") -> Iterator[Text]:
        if isinstance(saved, dict) and isinstance(fresh, dict):
            for name in saved | fresh if self.same_engine else saved:
                inner = f"{path}.{name}" if path else name
                yield from self.differences(saved.get(name, _ABSENT), fresh.get(name, _ABSENT), inner, name)
        elif isinstance(saved, list) and isinstance(fresh, list):
            if len(saved) != len(fresh):
                words = Text(
                    "{path}: {saved} item(s) saved, {fresh} recomputed",
                    "{path}: сохранено элементов {saved}, получено {fresh}",
                )
                yield words.format(path=path, saved=len(saved), fresh=len(fresh))
                return
            for index, (old, new) in enumerate(zip(saved, fresh, strict=True)):
                if old != new:
                    yield from self.differences(old, new, f"{path}[{index}{_label(new)}]", key)
        elif not self._agree(saved, fresh, key):
            words = Text("{path}: saved {saved}, recomputed {fresh}", "{path}: сохранено {saved}, получено {fresh}")
            yield words.format(path=path, saved=_show(saved), fresh=_show(fresh))

    def _agree(self, saved: Any, fresh: Any, key: str) -> bool:
        if isinstance(saved, str) and isinstance(fresh, str):
            return saved in (fresh, self.as_saved(fresh)) or not (self.same_engine or key in _IDENTIFYING)
        if type(saved) in (int, float) and type(fresh) in (int, float):
            return abs(saved) < 1e308 and math.isclose(saved, fresh, rel_tol=self.tolerance)
        return saved is fresh


def _label(item: Any) -> str:
    names = item.get("designators") or [item.get("name")] if isinstance(item, dict) else []
    return f": {names[0]}" if names and isinstance(names[0], str) and names[0] else ""


def _show(value: Any) -> Text | str:
    return Text("nothing", "ничего") if value is _ABSENT else json.dumps(value, ensure_ascii=False)[:120]
