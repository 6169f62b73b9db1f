"""How the public types print, show in a notebook and keep their reports through pickling."""

import copy
import dataclasses
from collections.abc import Callable
from typing import Any

from lambdabook.core.numbers import digits_for

_LONGEST = 6


def brief(value: object) -> str:
    """A repr with no more digits than a prediction has, and with a long sequence only counted."""
    if isinstance(value, float):
        return f"{value:.{digits_for(value)}g}"
    if isinstance(value, tuple) and (len(value) > _LONGEST or any(isinstance(one, Record) for one in value)):
        return f"<{len(value)}>"
    if isinstance(value, Record):
        return f"({_item(value)})"
    return repr(value)


def summary(subject: object, /, *words: object, **facts: object) -> str:
    listed = [*map(repr, words), *(f"{name}={brief(value)}" for name, value in facts.items() if value is not None)]
    return f"<{type(subject).__name__} {' '.join(listed)}>"


def preformatted(text: str) -> str:
    from html import escape

    # The class keeps a notebook from taking a user's $…$ for mathematics.
    return f'<pre class="tex2jax_ignore mathjax_ignore">{escape(text)}</pre>'


class Record:
    """A dataclass that shows in a notebook as a list of its fields."""

    def _repr_html_(self) -> str:
        return preformatted("\n".join([type(self).__name__, *_fields(self, "  ")]))


def _fields(record: Any, margin: str) -> list[str]:
    lines = []
    for field in dataclasses.fields(record):
        value = getattr(record, field.name)
        if isinstance(value, Record):
            lines += [f"{margin}{field.name}:", *_fields(value, margin + "  ")]
        elif isinstance(value, tuple) and value and dataclasses.is_dataclass(value[0]):
            lines += [f"{margin}{field.name}:", *(f"{margin}  {_item(one)}" for one in value)]
        else:
            lines.append(f"{margin}{field.name}: {brief(value)}")
    return lines


def _item(value: Any) -> str:
    if not isinstance(value, Record):
        return str(value)
    return ", ".join(f"{name}={brief(one)}" for name, one in vars(value).items())


class _Finished:
    """A report in both languages, in place of the function that makes it."""

    def __init__(self, make: Callable[[str], Any]) -> None:
        self._english, self._russian = make("en"), make("ru")

    def __call__(self, lang: str) -> Any:
        return copy.deepcopy(self._russian if lang == "ru" else self._english)


class Printed:
    """An outcome that a command prints. It is pickled as its finished reports."""

    def __init__(self, text: Callable[[str], str], data: Callable[[str], dict[str, Any]]) -> None:
        self._text, self._data = text, data

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What the command prints with `--format json`."""
        return self._data(lang)

    def to_text(self, lang: str = "en") -> str:
        """What the command prints."""
        return self._text(lang)

    def _repr_html_(self) -> str:
        return preformatted(self.to_text())

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_text": _Finished(self._text), "_data": _Finished(self._data)}
