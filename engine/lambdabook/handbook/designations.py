"""Lookup by a word or a type designation, exact or by a pattern with `*`."""

import functools
from fnmatch import fnmatchcase
from typing import Generic, TypeVar

from lambdabook.core.text import fold

Item = TypeVar("Item")

EXACT = 10_000


@functools.lru_cache(maxsize=2**14)
def designation_key(text: str) -> str:
    return "".join(fold(text).split())


class Designations(Generic[Item]):
    def __init__(self) -> None:
        self._exact: dict[str, list[Item]] = {}
        self._patterns: list[tuple[str, str, Item]] = []

    def add(self, text: str, item: Item) -> None:
        key = designation_key(text)
        if "*" in key:
            self._patterns.append((key[: key.index("*")], key, item))
        else:
            self._exact.setdefault(key, []).append(item)

    def find(self, text: str) -> list[tuple[int, Item]]:
        """Every match with its closeness, the closest first."""
        key = designation_key(text)
        found = [(EXACT, item) for item in self._exact.get(key, ())]
        for start, pattern, item in self._patterns:
            if key.startswith(start) and (pattern[len(start) :] == "*" or fnmatchcase(key, pattern)):
                found.append((len(pattern.replace("*", "")), item))
        return sorted(found, key=lambda match: -match[0])
