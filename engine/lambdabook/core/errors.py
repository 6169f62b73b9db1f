"""Faults in what a user wrote, each with its place, its cause and a likely fix."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT

Fix = Text | Literal[""]
"""What to do about a fault, if there is anything to say. Not `str`, so that mypy asks for both languages."""


class Place(NamedTuple):
    """A file (or an option such as `--set`) and a line or row in it; line 0 means the whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Fault:
    """One error or warning."""

    place: Place | None
    cause: Text | str
    fix: Text | str = ""
    excerpt: str = ""

    def into(self, language: str) -> str:
        where = f"{self.place}: " if self.place else ""
        lines = [where + Text.of(self.cause).into(language)]
        if self.excerpt:
            lines.append(f"    | {self.excerpt}")
        if self.fix:
            lines.append(f"    {Text.of(self.fix).into(language)}")
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.into("en")


class InputError(ValueError):
    """Bad input. `faults` holds everything that was found wrong."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    @classmethod
    def at(cls, place: Place | None, cause: Text | str, fix: Text | str = "") -> "InputError":
        return cls([Fault(place, cause, fix)])

    def into(self, language: str) -> str:
        return "\n".join(fault.into(language) for fault in self.faults)

    def __str__(self) -> str:
        return self.into("en")


class BadValueError(ValueError):
    """A value that cannot be read. The caller knows its place and makes a Fault of it."""

    def __init__(self, cause: Text, fix: Fix = "") -> None:
        self.cause = Text.of(cause)
        self.fix = Text.of(fix)
        super().__init__(self.cause.en)

    def at(self, place: Place | None, subject: Text | str = "") -> Fault:
        return Fault(place, Text.join(": ", [subject, self.cause]), self.fix)


def newer_format(version: object) -> BadValueError:
    cause = Text(
        "the file has format {version}; this lambdabook reads formats up to {known}",
        "формат файла {version}; эта версия lambdabook читает форматы до {known}",
    )
    return BadValueError(cause.format(version=version, known=FORMAT), Text("upgrade lambdabook", "обновите lambdabook"))
