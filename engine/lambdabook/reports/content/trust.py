"""How far to trust the total, as sections for every format and as JSON."""

from typing import Any

from lambdabook.analysis.alternatives import FACTOR, KELVINS, MAX_CASES, Change, Swing
from lambdabook.analysis.trust import Assumption, Share, trust
from lambdabook.analysis.uncertainty import has_ranges, quick_uncertainty
from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.handbook.citations import GRADES
from lambdabook.reports.model.sections import Cell, Derivation, Figure, Section, Table
from lambdabook.system.assessment import Assessment

TRUST = Text("What the rate rests on", "На чём основан результат")
BY_EFFECT = Text("Assumptions, by their effect on λ", "Допущения по их влиянию на λ")
SHARES = {
    "assumption": Text("assumed inputs", "допущения об исходных данных"),
    "substitute": Text("substitute models", "модели-заменители"),
    "range": Text("ranges exceeded", "выход за диапазоны"),
    "guess": Text("guessed kinds of part", "угаданный вид изделия"),
}
_SHARE_KEYS = {"assumption": "assumed", "substitute": "substitutes", "range": "outside_ranges", "guess": "guessed"}
CHANGES: dict[Change, Text] = {
    "kelvins": Text(f"±{KELVINS:g} K", f"±{KELVINS:g} К"),
    "factor": Text(f"×/÷ {FACTOR:g}"),
    "choices": Text("choices", "варианты"),
    "ends": Text("its range", "диапазон"),
    "plausible": Text("plausible values", "правдоподобные значения"),
}
_SHARE_METHOD = Text(
    "A line counts with its whole rate in every share that is true of it, so these shares overlap.",
    "Строка входит всей своей интенсивностью в каждую долю, которая к ней относится, поэтому доли пересекаются.",
)
_GRADE_METHOD = Text(
    "A line counts under the weakest grade among the constants, table cells and formulas that it really used.",
    "Строка отнесена к самой слабой оценке источника среди использованных ею констант, ячеек таблиц и формул.",
)
EFFECT_METHOD = Text(
    "The effect is how far λ falls and rises when the lines that assume an input take another value of it: "
    "±{kelvins:g} K for a temperature, ×/÷ {factor:g} for another number, the best and the worst of the choices, "
    "the ends of a range.",
    "Влияние — насколько падает и растёт λ, если строкам с этим допущением задать другое значение: "
    "±{kelvins:g} К для температуры, ×/÷ {factor:g} для прочих чисел, лучший и худший из вариантов, "
    "границы диапазона.",
).format(kelvins=KELVINS, factor=FACTOR)
_SAMPLED = Text(
    "≈ marks an estimate from {count} lines of a model, taken in proportion to their rates.",
    "≈ — оценка по {count} строкам модели, взятым пропорционально их интенсивностям.",
).format(count=MAX_CASES)
_UNMEASURED = Text(
    "? means that the input has no other value to try, or does not enter λ.",
    "? — для величины нет другого значения или она не входит в λ.",
)


def percent(part: float, whole: float) -> str:
    if not whole:
        return "–"
    return "<0.1 %" if 0 < part / whole < 0.0005 else f"{100 * part / whole:.1f} %"


def signed_percent(change: float, whole: float) -> str:
    if not whole:
        return "–"
    share = 100 * change / whole
    if abs(share) < 1e-9:
        return "0 %"
    if abs(share) < 0.005:
        return "<0.01 %" if share > 0 else ">-0.01 %"
    digits = 0 if abs(share) >= 99.95 else 1 if abs(share) >= 0.095 else 2
    return f"{share:+.{digits}f} %"


def effect_texts(swing: Swing | None, total: float) -> tuple[str, str]:
    if swing is None:
        return "?", "?"
    mark = "≈" * swing.sampled
    return mark + signed_percent(swing.low, total), mark + signed_percent(swing.high, total)


def effect_notes(assumptions: list[Assumption]) -> list[Text]:
    sampled = any(one.swing and one.swing.sampled for one in assumptions)
    return [EFFECT_METHOD, *[_SAMPLED] * sampled, *[_UNMEASURED] * any(not one.swing for one in assumptions)]


def assumption_text(assumption: Assumption) -> Text:
    """Every value that was taken, with its reason."""
    return Text.join(
        "; ", [Text.join(": ", [Text.join(", ", remark.values), remark.message]) for remark in assumption.remarks]
    )


def _change_text(swing: Swing | None) -> Text:
    return Text.join(", ", [text for change, text in CHANGES.items() if swing and change in swing.changes])


def _figure(text: str, part: float, total: float, title: Text, method: Text) -> Figure:
    ratio = Text("{part} 1/h over the total of {total} 1/h", "{part} 1/ч при общей интенсивности {total} 1/ч")
    statements = [ratio.format(part=show_number(part), total=show_number(total)), method]
    return Figure(Text(text), part / total if total else None, lambda: Derivation(title, statements))


def _share_row(title: Text, share: Share, total: float, method: Text) -> list[Cell]:
    part = share.failure_rate
    return [
        title,
        _figure(percent(part, total), part, total, title, method),
        Figure(Text(str(share.parts)), share.parts),
    ]


def _assumption_row(assumption: Assumption, total: float) -> list[Cell]:
    title, swing = Text(assumption.name or "–"), assumption.swing
    texts = effect_texts(swing, total)
    effect: list[Cell] = [*texts]
    if swing:
        moves = zip(texts, (swing.low, swing.high), strict=True)
        effect = [_figure(text, move, total, title, EFFECT_METHOD) for text, move in moves]
    _, *share = _share_row(title, assumption.share, total, _SHARE_METHOD)
    return [title, *effect, _change_text(swing), *share, assumption_text(assumption)]


def range_statements(assessment: Assessment) -> list[Text]:
    """The interval of the rate, if any input is given as a range."""
    if not has_ranges(assessment):
        return []
    from lambdabook.reports.commands.analysis.uncertainty import interval_statements

    return interval_statements(assessment)


def trust_sections(assessment: Assessment) -> list[Section]:
    """The sections `trust` and, if anything was assumed, `assumptions`."""
    found = trust(assessment)
    total, counts = found.failure_rate, [Text("Share of λ", "Доля λ"), Text("Parts", "Изделий")]
    shares = [_share_row(SHARES[kind], share, total, _SHARE_METHOD) for kind, share in found.shares.items()]
    grades = [_share_row(GRADES[grade], share, total, _GRADE_METHOD) for grade, share in found.grades.items()]
    content: list[Table | Text] = [
        Table([Text("Rests on", "Основание"), *counts], shares),
        _SHARE_METHOD,
        Table([Text("Weakest source", "Самый слабый источник"), *counts], grades),
        _GRADE_METHOD,
        *range_statements(assessment),
    ]
    sections = [Section("trust", TRUST, content)]
    if found.assumptions:
        head = [
            Text("Input", "Величина"),
            Text("λ falls by", "λ падает на"),
            Text("λ rises by", "λ растёт на"),
            Text("Change", "Изменение"),
            *counts,
            Text("Value taken, and why", "Принятое значение и причина"),
        ]
        table = Table(head, [_assumption_row(one, total) for one in found.assumptions])
        sections.append(Section("assumptions", BY_EFFECT, [table, *effect_notes(found.assumptions)]))
    return sections


def swing_json(swing: Swing) -> dict[str, Any]:
    return {"down": swing.low, "up": swing.high, "changes": sorted(swing.changes), "sampled": swing.sampled}


def trust_json(assessment: Assessment, language: str) -> dict[str, Any]:
    found = trust(assessment)

    def share_json(share: Share) -> dict[str, Any]:
        part = min(1.0, share.failure_rate / found.failure_rate) if found.failure_rate else 0.0
        return {"share": part, "failure_rate": share.failure_rate, "parts": share.parts}

    return {
        **{_SHARE_KEYS[kind]: share_json(share) for kind, share in found.shares.items()},
        "grades": {grade: share_json(share) for grade, share in found.grades.items()},
        "assumptions": [
            {
                "name": one.name or None,
                **share_json(one.share),
                "effect": swing_json(one.swing) if one.swing else None,
                "message": assumption_text(one).into(language),
            }
            for one in found.assumptions
        ],
        **({"interval": _interval_json(assessment, language)} if has_ranges(assessment) else {}),
    }


def _interval_json(assessment: Assessment, language: str) -> dict[str, Any] | None:
    from lambdabook.reports.commands.analysis.uncertainty import uncertainty_json

    found = quick_uncertainty(assessment)
    return uncertainty_json(found, language) if found else None
