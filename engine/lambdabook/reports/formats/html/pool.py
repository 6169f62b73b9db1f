"""The page's data, in which everything that repeats is stored once."""

import json
from typing import Any


class Pool:
    """A list of JSON values that refer to one another by index. Index 0 is the empty text."""

    def __init__(self) -> None:
        self._indices: dict[str, int] = {}
        self._texts: dict[str, int] = {}
        self.add("")

    def add(self, value: Any) -> int:
        if isinstance(value, str) and value in self._texts:
            return self._texts[value]
        index = self._indices.setdefault(compact(value), len(self._indices))
        if isinstance(value, str):
            self._texts[value] = index
        return index

    def json(self) -> str:
        return f"[{','.join(self._indices)}]"


compact = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), allow_nan=False).encode


def for_script(data: str) -> str:
    """JSON that cannot close its script element, or open a comment in it."""
    return data.replace("</", "<\\/").replace("<!", "\\u003c!").replace("<s", "\\u003cs").replace("<S", "\\u003cS")
