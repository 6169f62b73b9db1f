"""argparse, with its help and its errors in the language that `--lang` names."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from itertools import pairwise, takewhile
from typing import Any, NoReturn

from lambdabook.core.library_messages import translated
from lambdabook.core.text import Text

_HEADINGS = (
    Text("positional arguments", "аргументы"),
    Text("options", "параметры"),
    Text("show this help message and exit", "показать эту справку и выйти"),
    Text("show program's version number and exit", "показать версию программы и выйти"),
)
_ERRORS = (
    Text("the following arguments are required: {names}", "не указаны обязательные аргументы: {names}"),
    Text("unrecognized arguments: {words}", "неизвестные аргументы: {words}"),
    Text(
        "argument {name}: invalid choice: {word} (choose from {choices})",
        "аргумент {name}: нет варианта {word} (допустимо: {choices})",
    ),
    Text("argument {name}: expected one argument", "аргумент {name}: не указано значение"),
    Text("argument {name}: invalid int value: {word}", "аргумент {name}: {word} — не целое число"),
    Text("argument {name}: invalid float value: {word}", "аргумент {name}: {word} — не число с десятичной точкой"),
    Text("argument {name}: not allowed with argument {other}", "аргумент {name}: не сочетается с {other}"),
    Text("argument {name}: ignored explicit argument {word}", "аргумент {name}: значение {word} лишнее"),
)


class Help(str):
    """Help in both languages. argparse takes it for the English string."""

    ru: str

    def __new__(cls, en: str, ru: str, **fields: object) -> "Help":
        text = Text(en, ru).format(**fields)
        made = super().__new__(cls, text.en)
        made.ru = text.ru
        return made


def language_of(words: Sequence[str]) -> str:
    """The language asked for, found before parsing, which may end in help or in an error."""
    pairs = pairwise([*takewhile(lambda word: word != "--", words), ""])
    asked = [after if word == "--lang" else word[7:] for word, after in pairs if word.split("=")[0] == "--lang"]
    return "ru" if asked[-1:] == ["ru"] else "en"


def make_parser(language: str, **options: Any) -> argparse.ArgumentParser:
    if language == "ru":
        return _RussianParser(formatter_class=_RussianFormatter, **options)
    return argparse.ArgumentParser(**options)


def _russian(text: str | None) -> str | None:
    return text.ru if isinstance(text, Help) else dict(_HEADINGS).get(text or "", text)


class _RussianFormatter(argparse.HelpFormatter):
    def add_usage(
        self, usage: str | None, actions: Iterable[argparse.Action], groups: Any, prefix: str | None = None
    ) -> None:
        # As long as the English prefix: parse_intermixed_args cuts it off by its length.
        super().add_usage(usage, actions, groups, "вызов: " if prefix is None else prefix)

    def start_section(self, heading: str | None) -> None:
        super().start_section(_russian(heading))

    def add_text(self, text: str | None) -> None:
        super().add_text(_russian(text))

    def _get_help_string(self, action: argparse.Action) -> str | None:
        return _russian(action.help)


class _RussianParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.print_usage(sys.stderr)
        self.exit(2, f"{self.prog}: ошибка: {translated(message, _ERRORS).ru}\n")
