"""Places in a source, such as `table 9, p. 272`, in Russian."""

import functools
import re

_LABEL = r"(?=\d|[A-Z]|\w+_)"

# Where one phrase begins another, the longer stands first.
_PHRASES = (
    (r"(?:the )?text below eq\.", "текст после формулы"),
    (r"(?:the )?text before eq\.", "текст перед формулой"),
    (r"(?:the )?text before it", "текст перед ней"),
    (r"(?:the )?text below", "текст под"),
    (r"(?:the )?text before", "текст перед"),
    (r"(?:the )?(?:formula|equation) below eq\.", "формула после формулы"),
    (r"(?:the )?(?:formula|equation) below", "формула под"),
    (r"(?:the )?formula for", "формула для"),
    (r"(?:the )?rates below", "интенсивности под"),
    (r"(?:the )?type tables", "таблицы типов"),
    (r"(?:the )?glossary", "словарь терминов"),
    (r"heading of", "заголовок"),
    (r"note to", "примечание к"),
    (r"default parameters", "параметры по умолчанию"),
    (r"derived from the model", "выведено из модели"),
    (r"after a reading of Notice", "по прочтению Notice"),
    (r"after", "по"),
    (r"abstract", "аннотация"),
    (rf"tables?(?= {_LABEL})", "табл."),
    (r"pp?\.|pages?", "с."),
    (r"figs?\.|figures?", "рис."),
    (r"eqs\.|equations|formulas", "формулы"),
    (r"eq\.|equation|formula", "формула"),
    (r"sections?", "разд."),
    (r"chapters?", "гл."),
    (r"clauses?", "п."),
    (r"appendix|annex", "прил."),
    (r"example", "пример"),
    (r"note", "примечание"),
    (r"row", "строка"),
    (r"column", "столбец"),
    (r"and", "и"),
)
_RANGE = r"(?<=\d) to (?=\d)"
# A word that is no part of a file's name or of an identifier.
_WORD = r"(?<![\w./-])(?:{})(?![\w/-]|\.\w)"


@functools.cache
def _phrases() -> re.Pattern[str]:
    return re.compile(_WORD.format("|".join(f"({english})" for english, _ in _PHRASES)))


def has_english_words(place: str) -> bool:
    return bool(re.search(_WORD.format("[a-z]{2,}"), place))


@functools.lru_cache(maxsize=4096)
def in_russian(place: str) -> str:
    """A place with any other English word in it is its author's own text, and stays as it is."""
    russian = _phrases().sub(lambda match: _PHRASES[(match.lastindex or 1) - 1][1], re.sub(_RANGE, " – ", place))
    return place if has_english_words(russian) else russian
