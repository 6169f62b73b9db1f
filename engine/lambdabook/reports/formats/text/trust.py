"""What the total rests on, and its assumptions, as terminal text."""

from collections.abc import Callable

from lambdabook.analysis.trust import Assumption, Trust
from lambdabook.core.text import Text
from lambdabook.handbook.citations import GRADES
from lambdabook.reports.content.trust import BY_EFFECT, SHARES, TRUST, effect_notes, effect_texts, percent
from lambdabook.reports.formats.text.page import Page, Words
from lambdabook.system.summary import Remark

_IN_FULL = 8
_FEW_MORE = 4


def write_shares(page: Page, found: Trust) -> None:
    if not (total := found.failure_rate):
        return
    shares = [(SHARES[kind], share) for kind, share in found.shares.items()]
    grades = [(GRADES[grade], share) for grade, share in found.grades.items() if share.parts]
    page.heading(TRUST)
    page.table(
        [title, Text.join(", ", [Text.join(" ", [name, percent(share.failure_rate, total)]) for name, share in group])]
        for title, group in (
            (Text("Share of λ with", "Доля λ, где есть"), shares),
            (Text("By weakest source", "По слабейшему источнику"), grades),
        )
    )


def _values(assumption: Assumption) -> Text:
    values = Text.join(", ", dict.fromkeys(value for remark in assumption.remarks for value in remark.values))
    if values:
        return Text.join(" = ", [assumption.name, values])
    return Text.join(": ", [assumption.name, Text.join("; ", [remark.message for remark in assumption.remarks])])


def write_assumptions(page: Page, found: Trust, describe: Callable[[Remark], Text], *, in_full: bool) -> None:
    """Every assumed value is named. Only the reasons for those of least effect wait for `--all`."""
    if not (assumptions := found.assumptions):
        return
    total = found.failure_rate
    count = len(assumptions) if in_full or len(assumptions) <= _IN_FULL + _FEW_MORE else _IN_FULL
    head: list[Words] = [
        Text("Down", "Вниз"),
        Text("Up", "Вверх"),
        Text("Of λ", "Доля λ"),
        Text("Parts", "Изделий"),
        "",
    ]
    rows = [head]
    for one in assumptions[:count]:
        figures = [*effect_texts(one.swing, total), percent(one.share.failure_rate, total), str(one.share.parts)]
        for index, remark in enumerate(one.remarks):
            rows.append([*([""] * len(figures) if index else figures), describe(remark)])
    page.heading(BY_EFFECT)
    page.table(rows, right=(0, 1, 2, 3))
    if rest := assumptions[count:]:
        words = Text(
            "{count} of less effect, in order (--all gives their effects and reasons): {values}.",
            "Ещё {count} с меньшим влиянием, по убыванию (влияние и причины покажет --all): {values}.",
        )
        page.paragraph(words.format(count=len(rest), values=Text.join("; ", map(_values, rest))))
    page.paragraph(Text.join(" ", effect_notes(assumptions[:count])))
