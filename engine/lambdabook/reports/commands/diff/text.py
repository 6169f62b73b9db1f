"""A comparison of two handbooks as terminal text."""

from collections.abc import Sequence

from lambdabook.analysis.handbook_diff import Effect, Outcome, PartChange, Side
from lambdabook.core.text import Text
from lambdabook.handbook.comparison.changes import Change
from lambdabook.prediction.prediction import STATUS_NAMES
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.model import glossary
from lambdabook.reports.model.numbers import show_change, show_rate
from lambdabook.reports.model.voice import Words, shorten
from lambdabook.system.summary import label

_MAX_NAMED = 6
_SIGNS = {"added": "+", "removed": "-", "changed": "~"}
_ROLES = {
    "whole": Text("a whole handbook", "справочник целиком"),
    "overlay": Text("a folder over the shipped handbook", "папка поверх поставляемого справочника"),
}
_KINDS = {
    "entry": Text("entry", "запись"),
    "rule": Text("rule", "правило"),
    "input": Text("input", "вход"),
    "constant": Text("constant", "постоянная"),
    "formula": Text("formula", "формула"),
    "table": Text("table", "таблица"),
    "row": Text("row of", "строка таблицы"),
    "example": Text("example", "пример"),
    "notice": Text("notice", "уведомление"),
    "missing": Text("missing", "пробел в источниках"),
    "source": Text("source", "источник"),
    "class": Text("class", "класс"),
    "recognition": Text("recognition", "распознавание"),
    "layout": Text("layout", "разметка перечня"),
}
_NOT_STATED = Text("(not stated)", "(не задано)")


def diff_text(old: Side, new: Side, changes: Sequence[Change], effect: Effect | None, language: str) -> str:
    page = Page(language)
    for title, side, option in ((Text("Old", "Было"), old, "--old-as"), (Text("New", "Стало"), new, "--new-as")):
        words = Text("{title}: {folder}, {role}")
        if side.assumed:
            words = Text(
                "{title}: {folder}, taken as {role} ({option} changes this)",
                "{title}: {folder}, принято: {role} (меняет {option})",
            )
        page.line(words.format(title=title, folder=side.folder, role=_ROLES[side.role], option=option))
    count = Text(
        "Changes: {count} (+ added, - removed, ~ changed)", "Изменений: {count} (+ добавлено, - убрано, ~ изменено)"
    )
    page.line(count.format(count=len(changes)) if changes else Text("No changes.", "Изменений нет."))
    groups: dict[tuple[str, ...], list[Change]] = {}
    for change in changes:
        groups.setdefault(change.entries, []).append(change)
    for entries in sorted(groups, key=lambda entries: (not entries, entries)):
        page.line()
        page.paragraph(_owners(entries), indent=0)
        for change in groups[entries]:
            page.paragraph(_sentence(change, language), hang=4)
    if effect:
        _write_effect(page, effect)
    return page.text()


def _owners(entries: tuple[str, ...]) -> Text:
    if not entries:
        return Text("Sources, classes and recognition", "Источники, классы и распознавание")
    more = Text(" and {count} more", " и ещё {count}").format(count=len(entries) - _MAX_NAMED)
    return Text.join("", [", ".join(entries[:_MAX_NAMED]), more if len(entries) > _MAX_NAMED else ""])


def _sentence(change: Change, language: str) -> Text:
    subject = Text.join(" ", [_KINDS[change.kind], change.name, f"[{', '.join(change.rows)}]" if change.rows else ""])
    values = change.new or change.old or Text("")
    if change.action == "changed":
        old, new = change.old or _NOT_STATED, change.new or _NOT_STATED
        if old.into(language) == new.into(language):  # only the other language's text changed
            old, new = (Text(text.into("en" if language == "ru" else "ru")) for text in (old, new))
        values = Text.join(" → ", [old, new])
    field = change.field if values and change.field not in ("value", "expr", "text") else ""
    sentence = Text.join(": ", [subject, field, values])
    return Text.join(" ", [_SIGNS[change.action], sentence, f"({change.place})" if change.place else ""])


def _write_effect(page: Page, effect: Effect) -> None:
    old, new = effect.old.failure_rate, effect.new.failure_rate
    page.heading(Text("Effect on {file}", "Влияние на {file}").format(file=effect.new.file))
    words = Text("λ: {old} → {new}, {percent}")
    page.line(words.format(old=show_rate(old), new=show_rate(new), percent=show_change(new - old, old)), 2)
    if not effect.complete:
        words = Text(
            "INCOMPLETE: the totals leave out unresolved lines (old: {old}, new: {new}).",
            "РАСЧЁТ НЕПОЛОН: в итоги не вошли нерассчитанные строки (было: {old}, стало: {new}).",
        )
        page.line(words.format(old=effect.old.count("unresolved")[0], new=effect.new.count("unresolved")[0]), 2)
    if not effect.parts:
        page.line(Text("No part's rate or model changes.", "Интенсивности и модели изделий не меняются."), 2)
        return
    head = [
        Text("Of old λ", "От прежней λ"),
        Text("Old, 1/h", "Было, 1/ч"),
        Text("New, 1/h", "Стало, 1/ч"),
        glossary.QUANTITY,
        glossary.DESIGNATORS,
        glossary.NAME,
        glossary.MODEL,
    ]
    page.line()
    page.table([head, *(_part_row(part, old) for part in effect.parts)], right=(0, 1, 2, 3))


def _rate(outcome: Outcome | None) -> Words:
    if outcome is None:
        return Text("not read", "не прочитано")
    return STATUS_NAMES[outcome.status] if outcome.failure_rate is None else f"{outcome.failure_rate:.3e}"


def _part_row(part: PartChange, total: float) -> list[Words]:
    prediction = part.block.prediction
    models = dict.fromkeys((outcome.model if outcome else None) or "–" for outcome in (part.old, part.new))
    return [
        show_change(part.change, total),
        _rate(part.old),
        _rate(part.new),
        str(prediction.parts.quantity[part.line] * part.block.copies),
        label(part.block, part.line, 3),
        shorten(prediction.identity(part.line).name, 32),
        " → ".join(models),
    ]
