"""Report content that is the same in every format: sections of paragraphs and tables."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lambdabook.core.text import Text
from lambdabook.handbook.trace import Step


@dataclass(frozen=True)
class Derivation:
    """How a figure came about: statements in words, then the steps of the entry that computed it."""

    title: Text
    statements: Sequence[Text] = ()
    steps: Sequence[Step] = ()


@dataclass(frozen=True)
class Figure:
    """A number in a table. Its derivation is built only if a report asks for it."""

    text: Text
    value: float | None = None
    derive: Callable[[], Derivation] | None = None


Cell = Figure | Text | str


@dataclass(frozen=True)
class Table:
    head: Sequence[Text | str]
    rows: Sequence[Sequence[Cell]]
    title: Text | str = ""


@dataclass(frozen=True)
class Section:
    key: str
    """A stable name, such as `requirements` or `durability`."""
    title: Text
    content: Sequence[Table | Text]
