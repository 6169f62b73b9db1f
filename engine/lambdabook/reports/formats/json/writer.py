"""JSON as text: the same data always gives the same bytes."""

import json
from typing import Any

_compact = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
_INDENTED_LEVELS = 2


def json_text(data: Any) -> str:
    """The outer levels are indented and each item below them takes one line, which suits `diff` and is quick."""
    return _indented(data, 0) + "\n"


def _indented(data: Any, level: int) -> str:
    if not data or level >= _INDENTED_LEVELS or not isinstance(data, dict | list | tuple):
        return _compact(data)
    if isinstance(data, dict):
        brackets, items = "{}", [f"{_compact(str(key))}: {_indented(value, level + 1)}" for key, value in data.items()]
    else:
        brackets, items = "[]", [_indented(value, level + 1) for value in data]
    margin = "\n" + "  " * level
    return f"{brackets[0]}{margin}  {f',{margin}  '.join(items)}{margin}{brackets[1]}"
