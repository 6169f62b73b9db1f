"""The one reader of a saved JSON result."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

from lambdabook.core.errors import Fault, InputError, Place, newer_format
from lambdabook.core.files import read_bytes
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT

MAX_BYTES = 2**31
SAVE_AGAIN = Text("save it again with 'evaluate -o FILE.json'", "сохраните его заново: «evaluate -o ФАЙЛ.json»")


class NotAResultError(InputError):
    """The file may be something else, such as a list or a project in JSON."""


class SavedResult:
    """It can stand for its path, so that a file that has been read is not read again."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.data = _read(path)

    def __fspath__(self) -> str:
        return str(self.path)


def _read(path: Path) -> dict[str, Any]:
    def refuse(why: Text | str, line: int = 0) -> NotAResultError:
        cause = Text("is not a JSON result: {why}", "это не результат в JSON: {why}").format(why=why)
        return NotAResultError([Fault(Place(str(path), line), cause, SAVE_AGAIN)])

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # A person would read the first of two values, and the check would read the last.
        if len(found := dict(pairs)) < len(pairs):
            key = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise refuse(Text("the key '{key}' is written twice", "ключ «{key}» записан дважды").format(key=key[:80]))
        return found

    content = read_bytes(path, MAX_BYTES)
    try:
        data = json.loads(content, object_pairs_hook=without_repeats)
    except InputError:
        raise
    except UnicodeError:
        raise refuse(Text("the encoding is not UTF-8", "кодировка не UTF-8")) from None
    except json.JSONDecodeError as error:
        raise refuse(Text(error.msg, f"ошибка в позиции {error.colno}"), error.lineno) from None
    except (ValueError, RecursionError):
        raise refuse(
            Text("a number is too long, or the nesting too deep", "слишком длинное число или вложенность")
        ) from None
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > FORMAT:
        raise InputError([newer_format(version).at(Place(str(path)))])
    if not isinstance(data, dict) or not ("record" in data or {"complete", "failure_rate", "lines"} <= data.keys()):
        raise refuse(Text("expected keys such as 'lines', and 'record' is missing", "нет ключей «lines» и «record»"))
    return data
