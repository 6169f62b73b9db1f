"""Type designations that the book does not list, traced to a listed type of the same family."""

import functools
from collections.abc import Iterable
from typing import Any, Generic, NamedTuple, TypeVar

from lambdabook.core.document import Spot
from lambdabook.core.errors import BadValueError, InputError, Place
from lambdabook.core.library_messages import PATTERNS, translated
from lambdabook.core.text import Text, in_one_alphabet
from lambdabook.handbook.designations import Designations, designation_key

Item = TypeVar("Item")

_LONGEST = 60
_SECONDS = 0.5


class Rewrite(NamedTuple):
    """One step from a designation towards its family."""

    pattern: str
    to: str
    place: Place

    def apply(self, key: str) -> str:
        """Raises BadValueError for a pattern that cannot be used."""
        return _rewritten(self.pattern, self.to, key)


@functools.cache
def _compiled(pattern: str) -> Any:
    import regex

    return regex.compile(in_one_alphabet(pattern))


@functools.lru_cache(maxsize=2**14)
def _rewritten(pattern: str, to: str, key: str) -> str:
    import regex

    try:
        return str(_compiled(pattern).sub(in_one_alphabet(to), key, 1, timeout=_SECONDS))
    except (regex.error, IndexError, TimeoutError) as error:
        cause = Text("the pattern cannot be used: {error}", "шаблон непригоден: {error}")
        raise BadValueError(cause.format(error=translated(error, PATTERNS))) from None


def read_rewrites(spot: Spot) -> tuple[Rewrite, ...]:
    return tuple(Rewrite(step.data["pattern"], step.data["to"], step.place) for step in spot.children())


class Families(Generic[Item]):
    """Listed designations, each with an item. The rewrites add up, and the first that finds a relative wins."""

    def __init__(self, rewrites: Iterable[Rewrite], listed: Iterable[tuple[str, Item]]) -> None:
        self._rewrites = tuple(rewrites)
        self._listed = list(listed)
        self._indexes: dict[int, Designations[tuple[str, Item]]] = {}

    def _form(self, designation: str, steps: int) -> str:
        """The designation after so many rewrites."""
        form = designation_key(designation)[:_LONGEST]
        for rewrite in () if "*" in form else self._rewrites[:steps]:
            try:
                form = rewrite.apply(form)
            except BadValueError as error:
                raise InputError([error.at(rewrite.place)]) from None
        return form

    def _index(self, steps: int) -> Designations[tuple[str, Item]]:
        """Made when first needed, since most types are listed and need no rewriting."""
        if steps not in self._indexes:
            index: Designations[tuple[str, Item]] = Designations()
            for designation, item in self._listed:
                index.add(self._form(designation, steps), (designation, item))
            self._indexes[steps] = index
        return self._indexes[steps]

    def relatives(self, designation: str) -> list[tuple[str, Item]]:
        """The nearest listed types; none for a type that is listed itself."""
        for steps in range(len(self._rewrites) + 1):
            if found := self._index(steps).find(self._form(designation, steps)):
                return [relative for _, relative in found] if steps else []
        return []
