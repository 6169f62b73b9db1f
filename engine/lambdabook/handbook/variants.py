"""Type designations that the book does not list, traced to a listed type of the same family."""

from collections.abc import Iterable
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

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
        import regex

        try:
            return str(regex.sub(in_one_alphabet(self.pattern), in_one_alphabet(self.to), key, 1, timeout=_SECONDS))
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

    def _forms(self, designation: str) -> list[str]:
        """The designation as written, and after each rewrite."""
        forms = [designation_key(designation)[:_LONGEST]]
        for rewrite in self._rewrites:
            try:
                forms.append(forms[-1] if "*" in forms[-1] else rewrite.apply(forms[-1]))
            except BadValueError as error:
                raise InputError([error.at(rewrite.place)]) from None
        return forms

    @cached_property
    def _indexes(self) -> list[Designations[tuple[str, Item]]]:
        indexes: list[Designations[tuple[str, Item]]] = [Designations() for _ in range(len(self._rewrites) + 1)]
        for designation, item in self._listed:
            for index, form in zip(indexes, self._forms(designation), strict=True):
                index.add(form, (designation, item))
        return indexes

    def relatives(self, designation: str) -> list[tuple[str, Item]]:
        """The nearest listed types; none for a type that is listed itself."""
        for step, (index, form) in enumerate(zip(self._indexes, self._forms(designation), strict=True)):
            if found := index.find(form):
                return [relative for _, relative in found] if step else []
        return []
