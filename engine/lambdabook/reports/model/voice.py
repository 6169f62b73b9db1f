"""Text as it goes into a file that leaves the analyst's machine."""

import re
from pathlib import Path

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.formats.text.page import Words, printable
from lambdabook.system.assessment import Assessment

_NOT_CHARACTERS = re.compile("[\ud800-\udfff\ufffe\uffff]")
_EXPONENT = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)e([+-]?\d+)(?![\w.])")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Voice:
    """Picks the language, spells out what XML forbids, and names input files from the main file's folder."""

    def __init__(self, assessment: Assessment, language: str) -> None:
        self.language = language
        folder = Path(assessment.file).parent
        inside = (path for path in assessment.inputs if folder.parts and path.is_relative_to(folder))
        self._short = {str(path): path.relative_to(folder).as_posix() for path in inside}
        self._folder = str(folder)
        self._paths = re.compile("|".join(map(re.escape, sorted(self._short, key=len, reverse=True))))

    def __call__(self, words: Words) -> str:
        text = words if isinstance(words, str) else words.into(self.language)
        if self._short and self._folder in text:
            text = self._paths.sub(lambda match: self._short[match[0]], text)
        if text.isprintable():
            return text
        return _NOT_CHARACTERS.sub(lambda match: ascii(match[0])[1:-1], printable(text))


def with_powers(text: str) -> str:
    """`7.6e-06` as `7.6·10⁻⁶`. For the engine's own figures, never for a user's text."""

    def written(match: re.Match[str]) -> str:
        if not float(match[1]):
            return "0"
        return f"{match[1]}·10{str(int(match[2])).translate(_RAISED)}" if int(match[2]) else match[1]

    return _EXPONENT.sub(written, text)


def rates_with_powers(text: str) -> str:
    """The same for a sentence, in which only rates are sure to be numbers."""
    return re.sub(r"\S+(?= 1/[hч])", lambda match: with_powers(match[0]), text)


def has_index(symbol: str) -> bool:
    """`K_R` and `λ_b` do; `rated_power`, a name that stands in for a symbol, does not."""
    return not re.match(r"[A-Za-z]{3,}_|[a-z]{2}_[a-z]{3}", symbol)


PER_MILLION = Text("10⁻⁶/h", "10⁻⁶/ч")


def per_million(rate: float) -> str:
    """A rate in the unit of the handbooks' tables, with four digits."""
    value = rate * 1e6
    return f"{value:#.4g}".rstrip(".") if 1e-4 <= value < 9999 else with_powers(show_number(value, 4))
