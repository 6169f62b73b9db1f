"""How a match of a pattern can begin, so that a text is tried only against patterns that may fit it."""

import re
import warnings
from collections.abc import Iterator
from importlib import import_module
from typing import Any, NamedTuple

from lambdabook.core.errors import BadValueError
from lambdabook.core.library_messages import PATTERNS, translated
from lambdabook.core.text import Text

LENGTH = 4
_MAX_OPENINGS = 300
_MAX_SET = 20
_MAX_DEPTH = 2
_MAX_PATTERN = 4000
_MAX_REPEATS = 10_000
_DIGITS_AS_ZERO = str.maketrans("123456789", "0" * 9)
_NUMBER = re.compile("0[0.,]*")

Node = tuple[Any, Any]


class Analysis(NamedTuple):
    openings: list[str]
    """An empty one stands for any."""
    initials: str
    """The possible first characters, with digits as they are; empty for any."""
    groups: list[str]


def shape(text: str) -> str:
    """The text with every digit as 0."""
    return text.translate(_DIGITS_AS_ZERO)


def opening(shaped: str) -> str:
    """The first characters of a shaped text, where a whole number counts as one."""
    return _NUMBER.sub("0", shaped)[:LENGTH]


def analyse(pattern: str) -> Analysis:
    """Raises BadValueError for a pattern that is wrong or too large."""
    try:
        if len(pattern) > _MAX_PATTERN:
            cause = Text("longer than the limit of {limit} characters", "длиннее предела в {limit} знаков")
            raise ValueError(cause.format(limit=_MAX_PATTERN))
        with warnings.catch_warnings(action="error"):
            # The standard library has no public way to a pattern's tree.
            tree = import_module("re._parser").parse(pattern)
        if _repeats(tree) > _MAX_REPEATS:
            cause = Text(
                "counted repeats multiply beyond the limit of {limit}",
                "произведение чисел повторов больше предела {limit}",
            )
            raise ValueError(cause.format(limit=_MAX_REPEATS))
        openings, initials = _Beginnings(LENGTH, shaped=True).of(tree), _Beginnings(1, shaped=False).of(tree)
    except (re.error, Warning, RecursionError, OverflowError, ValueError) as error:
        cause = Text("bad pattern '{pattern}': {error}", "ошибка в шаблоне «{pattern}»: {error}")
        raise BadValueError(cause.format(pattern=pattern[:80], error=translated(error, PATTERNS))) from None
    return Analysis(openings, "".join(initials), list(tree.state.groupdict))


def _subtrees(argument: Any) -> Iterator[Any]:
    if isinstance(argument, tuple | list):
        for item in argument:
            yield from _subtrees(item)
    elif hasattr(argument, "getwidth"):
        yield argument


def _repeats(tree: Any) -> int:
    """How many copies of its innermost part the pattern needs at least."""
    most = 1
    for operation, argument in tree.data:
        count = max(argument[0], 1) if operation.name.endswith("REPEAT") else 1
        most = max([most, *(count * _repeats(inner) for inner in _subtrees(argument))])
    return most


class _Beginnings:
    """The first `length` characters of all that a tree can match; a shorter one may go on in any way."""

    def __init__(self, length: int, shaped: bool) -> None:
        self._length = length
        self._shaped = shaped

    def of(self, tree: Any) -> list[str]:
        growing, finished = self._extend({""}, tree)
        found = growing | finished
        return sorted(one for one in found if not any(one[:end] in found for end in range(len(one))))

    def _extend(self, growing: set[str], tree: Any) -> tuple[set[str], set[str]]:
        """Beginnings that the next node can add to, and those that are as long as they can be told."""
        finished: set[str] = set()
        for node in tree.data:
            if not growing:
                break
            longer, stopped = self._step(growing, node)
            if len(longer) + len(stopped) > _MAX_OPENINGS:
                longer, stopped = set(), growing
            growing = {one for one in longer if len(one) < self._length}
            finished |= stopped | (longer - growing)
        return growing, finished

    def _step(self, growing: set[str], node: Node) -> tuple[set[str], set[str]]:
        operation, argument = node[0].name, node[1]
        if operation in ("AT", "ASSERT", "ASSERT_NOT"):
            return growing, set()
        if operation == "SUBPATTERN":
            return self._extend(growing, argument[-1])
        if operation == "BRANCH":
            ways = [self._extend(growing, branch) for branch in argument[1]]
            return set().union(*(way[0] for way in ways)), set().union(*(way[1] for way in ways))
        if operation.endswith("REPEAT"):
            return self._repeat(growing, *argument)
        members = [node] if operation == "LITERAL" else argument if operation == "IN" else []
        letters = _letters(members)
        if self._shaped:
            letters = shape(letters)
        if not letters or len(set(letters)) > _MAX_SET:
            return set(), growing
        return {
            one if one[-1:] == "0" and add in "0.," else one + add for one in growing for add in set(letters)
        }, set()

    def _repeat(self, growing: set[str], least: int, most: int, body: Any) -> tuple[set[str], set[str]]:
        longer, stopped = set(growing) if least == 0 else set(), set()
        # Nested repeats would take exponential time to unroll.
        if _depth(body) > _MAX_DEPTH:
            return set(), growing
        for count in range(1, min(most, self._length) + 1):
            growing, ended = self._extend(growing, body)
            stopped |= ended
            if count >= min(least, self._length):
                longer |= growing
        return longer, stopped


def _depth(tree: Any) -> int:
    """How deeply repeats are nested."""
    depths = (
        operation.name.endswith("REPEAT") + _depth(inner)
        for operation, argument in tree.data
        for inner in _subtrees(argument)
    )
    return int(max(depths, default=0))


def _letters(members: list[Node]) -> str:
    """The characters of a set; empty if they cannot be listed."""
    letters = ""
    for operation, argument in members:
        if operation.name == "LITERAL":
            letters += chr(argument)
        elif operation.name == "RANGE" and argument[1] - argument[0] <= _MAX_SET:
            letters += "".join(map(chr, range(argument[0], argument[1] + 1)))
        elif operation.name == "CATEGORY" and argument.name == "CATEGORY_DIGIT":
            letters += "0123456789"
        else:
            return ""
    return letters
