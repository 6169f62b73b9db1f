"""What `verify` found, as text and as JSON."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from lambdabook.audit.causes import Cause
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT
from lambdabook.reports.formats.text.page import Page

Kind = Literal["file", "entry", "number"]

_KINDS = {
    "file": Text("input file", "входной файл"),
    "entry": Text("handbook", "справочник"),
    "number": Text("value", "значение"),
}
_VALUES_AFTER_CAUSES = 10
_FEW = 3


class Mismatch(NamedTuple):
    kind: Kind
    message: Text
    entry: str = ""


@dataclass(frozen=True)
class Outcome:
    mismatches: Sequence[Mismatch]
    notes: Sequence[Text]
    numbers_agree: bool | None
    """None if the run could not be repeated."""
    causes: Sequence[Cause] = ()


def outcome_json(outcome: Outcome, lang: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "passed": not outcome.mismatches,
        "numbers_agree": outcome.numbers_agree,
        "differences": [{"kind": one.kind, "message": one.message.into(lang)} for one in outcome.mismatches],
        "causes": [
            cause._asdict() | {"entries": list(cause.entries), "message": cause.message.into(lang)}
            for cause in outcome.causes
        ],
        "notes": [note.into(lang) for note in outcome.notes],
    }


def outcome_text(outcome: Outcome, lang: str) -> str:
    page = Page(lang)
    page.line(_verdict(outcome))
    mismatches = list(outcome.mismatches)
    if outcome.causes:
        page.heading(Text("What changed the figures", "Что изменило числа"))
        for cause in outcome.causes:
            page.paragraph(cause.message)
    if outcome.causes or (outcome.numbers_agree and len(mismatches) > _FEW):
        mismatches = _folded(outcome)
    if mismatches:
        page.heading(Text("What differs", "Расхождения"))
        page.table([_KINDS[one.kind], one.message] for one in mismatches)
        page.line()
    for note in outcome.notes:
        page.paragraph(note)
    return page.text()


def _verdict(outcome: Outcome) -> Text:
    if not outcome.mismatches:
        return Text(
            "Verified: files, entries and numbers all agree.", "Проверено: файлы, записи справочника и числа совпадают."
        )
    if not outcome.numbers_agree:
        return Text("NOT verified.", "НЕ подтверждено.")
    what = {
        "file": Text("an input file differs", "входной файл отличается"),
        "entry": Text("the handbook differs", "справочник отличается"),
        "number": Text("a text differs", "текст отличается"),
    }
    words = Text("NOT verified: {what}, but every number agrees.", "НЕ подтверждено: {what}, но все числа совпадают.")
    return words.format(what=what[outcome.mismatches[0].kind])


def _folded(outcome: Outcome) -> list[Mismatch]:
    """A release changes many entries and a changed rate many values; the causes say which of them matter."""
    blamed = {name for cause in outcome.causes for name in cause.entries}
    idle = [one.entry for one in outcome.mismatches if one.entry and one.entry not in blamed]
    rows = [one for one in outcome.mismatches if one.kind != "number" and one.entry not in idle]
    if idle:
        words = Text("changed, with no sign in the lines: {names}", "изменены, но на строках это не сказалось: {names}")
        rows.append(Mismatch("entry", words.format(names=", ".join(idle))))
    values = [one for one in outcome.mismatches if one.kind == "number"]
    if len(values) > _VALUES_AFTER_CAUSES:
        values[_VALUES_AFTER_CAUSES:] = [Mismatch("number", Text("more with --format json", "далее: --format json"))]
    return [*rows, *values]
