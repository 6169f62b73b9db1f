"""Plain text for a terminal: headings, aligned tables and wrapped notes, in one language."""

import re
import textwrap
from collections.abc import Iterable, Sequence

from lambdabook.core.text import Text

WIDTH = 120
Words = Text | str

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """A user's text with nothing left in it that a terminal would obey."""
    return _CONTROL.sub(lambda match: " " if match[0] in "\t\r\n" else match[0].encode("unicode_escape").decode(), text)


def shorten(text: str, width: int) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"


class Page:
    def __init__(self, language: str) -> None:
        self.language = language
        self._lines: list[str] = []

    def say(self, words: Words) -> str:
        return printable(Text.of(words).into(self.language))

    def line(self, words: Words = "", indent: int = 0) -> None:
        self._lines.append((" " * indent + self.say(words)).rstrip())

    def heading(self, words: Words) -> None:
        if self._lines:
            self.line()
        self.line(words)

    def paragraph(self, words: Words, indent: int = 2, hang: int = 2) -> None:
        self._lines += textwrap.wrap(
            self.say(words),
            WIDTH,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hang),
            break_long_words=False,
            break_on_hyphens=False,
        )

    def table(self, rows: Iterable[Sequence[Words]], right: Sequence[int] = (), indent: int = 2) -> None:
        """Aligned columns; those in `right` hold numbers. A long last column wraps under itself."""
        cells = [[self.say(cell) for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        for row in cells:
            padded = [
                cell.rjust(width) if index in right else cell.ljust(width)
                for index, (cell, width) in enumerate(zip(row, widths, strict=True))
            ]
            start = " " * indent + "".join(f"{cell}  " for cell in padded[:-1])
            last = padded[-1].rstrip()
            pieces = [last]
            if len(start + last) > WIDTH:
                pieces = textwrap.wrap(
                    last, max(40, WIDTH - len(start)), break_long_words=False, break_on_hyphens=False
                )
            self._lines += [(start + "".join(pieces[:1])).rstrip(), *(" " * len(start) + piece for piece in pieces[1:])]

    def text(self) -> str:
        return "\n".join(self._lines) + "\n"
