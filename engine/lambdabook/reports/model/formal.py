"""What only the document for signing has: numbered chapters, equations and symbols."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lambdabook.core.text import Text
from lambdabook.expressions.syntax import Node
from lambdabook.reports.model.document import Item


class Symbol(str):
    """A cell or a heading in which what follows `_` is a subscript."""


class Equation(NamedTuple):
    """The names in its trees are the symbols themselves."""

    lead: Text
    """The words before it."""
    left: Node
    right: Node
    where: Sequence[tuple[str, Text]] = ()


class Clause(NamedTuple):
    """Without a title it goes on from the one before."""

    title: Text
    content: Sequence[Item | Equation]


class Chapter(NamedTuple):
    title: Text
    clauses: Sequence[Clause]
    letter: str = ""
    """Of an appendix."""


class Formal(NamedTuple):
    fields: Mapping[str, str]
    """Of the title sheet."""
    chapters: Sequence[Chapter]
