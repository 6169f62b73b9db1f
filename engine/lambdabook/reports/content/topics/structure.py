"""The assemblies, the redundant groups, and how the figures of each follow from those in it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.core.units import HOURS_PER_YEAR
from lambdabook.reports.content.topics import cells
from lambdabook.reports.formats.text.result import show_hours, show_probability, show_rate, show_share
from lambdabook.reports.model.sections import Cell, Derivation, Section, Table
from lambdabook.system.assessment import Assessment
from lambdabook.system.redundancy.structure import Node
from lambdabook.system.redundancy.survival import hazard_at, mean_time, time_to

_GROUPS = {
    "assembly": Text("all parts", "все изделия"),
    "series": Text("series", "последовательно"),
    "parallel": Text("parallel, 1 of {n}", "параллельно, 1 из {n}"),
    "k_of_n": Text("{k} of {n}", "{k} из {n}"),
    "standby": Text("cold standby, {k} of {n}", "замещение, {k} из {n}"),
}
_RULES = {
    "series": Text("P = Π P of its members", "P = Π P составных частей"),
    "parallel": Text("P = 1 − Π (1 − P) of its channels", "P = 1 − Π (1 − P) каналов"),
    "k_of_n": Text(
        "P = the probability that at least {k} of {n} independent channels work",
        "P — вероятность того, что работают не менее {k} из {n} независимых каналов",
    ),
    "standby": Text(
        "P = the probability that {k} of {n} channels still work, each switched on in turn if it has survived its wait",
        "P — вероятность того, что работают {k} из {n} каналов; каждый включается по очереди, "
        "если не отказал в ожидании",
    ),
}


def node_label(node: Node) -> Text:
    """What to call a node in a table or a block diagram."""
    kind = _GROUPS[node.kind].format(k=node.needed, n=node.channels)
    if node.name and node.redundant:
        return Text("{name} ({kind})").format(name=node.name, kind=kind)
    return Text(node.name) if node.name else kind


def report_time(assessment: Assessment) -> float:
    return HOURS_PER_YEAR if assessment.mission_time is None else assessment.mission_time


def p_label(assessment: Assessment, symbol: str = "P") -> Text:
    return Text("{p}({hours} h)", "{p}({hours} ч)").format(p=symbol, hours=show_number(report_time(assessment)))


def rate_derivation(node: Node) -> Derivation:
    own = Text("{file}: {rate}")
    inner = Text("{count} × {name}: {rate} each", "{count} × {name}: по {rate}")
    statements = [
        Text(
            "λ = Σ quantity · λ over all its parts, spares included",
            "λ = Σ количество · λ по всем изделиям, включая резерв",
        ),
        *(own.format(file=block.prediction.parts.file, rate=show_rate(block.failure_rate)) for block in node.blocks),
        *(
            inner.format(count=child.quantity, name=node_label(child), rate=show_rate(child.failure_rate))
            for child in node.children
        ),
    ]
    return Derivation(
        Text("{name}: λ = {rate}").format(name=node_label(node), rate=show_rate(node.failure_rate)), statements
    )


def _chance(assessment: Assessment, node: Node) -> Text:
    time = report_time(assessment)
    return Text("P = {p}, 1 − P = {q}").format(
        p=show_probability(assessment.reliability_at(time, node)),
        q=show_number(assessment.unreliability_at(time, node), 4),
    )


def _probability_statements(assessment: Assessment, node: Node) -> Iterator[Text]:
    time = report_time(assessment)
    if node.children:
        yield _RULES[node.kind if node.redundant else "series"].format(k=node.needed, n=node.channels)
    if node.blocks:
        own = math.fsum(block.failure_rate for block in node.blocks)
        words = Text(
            "its own parts: P1 = exp(−{rate} · {time}) = {p}", "собственные изделия: P1 = exp(−{rate} · {time}) = {p}"
        )
        yield words.format(rate=show_number(own), time=show_number(time), p=show_probability(math.exp(-own * time)))
    if assessment.radiation and (extra := float(assessment.radiation(node, np.array([time]))[0])):
        words = Text("its own dose and single events: P2·P3 = {p}", "доза и одиночные эффекты: P2·P3 = {p}")
        yield words.format(p=show_probability(math.exp(-extra)))
    for child in node.children:
        waiting = Text("λ = {on} at work and {off} while it waits", "λ = {on} в работе и {off} в ожидании")
        rates = (
            waiting.format(on=show_rate(child.failure_rate), off=show_rate(node.waiting_rate(child)))
            if node.kind == "standby"
            else _chance(assessment, child)
        )
        yield Text("{count} × {name}: {rates}").format(count=child.quantity, name=node_label(child), rates=rates)


def probability_derivation(assessment: Assessment, node: Node) -> Derivation:
    title = Text("{name}, {time}: {chance}").format(
        name=node_label(node), time=show_hours(report_time(assessment)), chance=_chance(assessment, node)
    )
    return Derivation(title, list(_probability_statements(assessment, node)))


def _mean_derivation(node: Node) -> Derivation:
    value = mean_time(node)
    title = Text("{name}: MTBF = {value}", "{name}: средняя наработка до отказа {value}")
    series = Text("T = 1 / λ, as any failure fails it; λ = {rate}", "T = 1 / λ, так как резерва нет; λ = {rate}")
    general = Text(
        "T = ∫ P1(t) dt from 0 to ∞, by quadrature, with P1(t) of random failures from the structure",
        "T = ∫ P1(t) dt от 0 до ∞, численно; P1(t) — по случайным отказам с учётом структуры",
    )
    statement = series.format(rate=show_rate(node.failure_rate)) if node.in_series else general
    return Derivation(title.format(name=node_label(node), value=show_hours(value) if value else "∞"), [statement])


def _gamma_label(assessment: Assessment) -> Text:
    return Text("{gamma} % time to failure", "{gamma}-процентная наработка до отказа").format(
        gamma=show_number(assessment.gamma * 100, 12)
    )


def gamma_derivation(assessment: Assessment) -> Derivation:
    statement = Text(
        "the time at which P1(t) of the structure falls to γ = {gamma} (the setting system_gamma)",
        "время, за которое P1(t) структуры снижается до γ = {gamma} (настройка system_gamma)",
    )
    title = Text.join(": ", [_gamma_label(assessment), cells.hours(assessment.gamma_life).text])
    return Derivation(title, [statement.format(gamma=show_number(assessment.gamma, 12))])


def mean_derivation(assessment: Assessment) -> Derivation:
    return _mean_derivation(assessment.structure)


def distinct_nodes(assessment: Assessment) -> Iterator[Node]:
    """Copies of an assembly under the same conditions share a name, and are told once."""
    seen: set[str] = set()
    for node, _, _ in assessment.structure.walk():
        if node.kind != "assembly" or node.name not in seen:
            seen.add(node.name)
            yield node


def structure_derivations(assessment: Assessment) -> Iterator[Derivation]:
    for node in distinct_nodes(assessment):
        yield rate_derivation(node)
        yield probability_derivation(assessment, node)
    yield mean_derivation(assessment)
    yield gamma_derivation(assessment)


def _merged(node: Node) -> list[tuple[Node, int]]:
    """Its children, with neighbouring copies of one assembly as one."""
    merged: list[tuple[Node, int]] = []
    for child in node.children:
        last = merged[-1][0] if merged else None
        same = last and last.kind == child.kind == "assembly" and last.name == child.name
        if last and same and last.single_event_survival == child.single_event_survival:
            merged[-1] = (last, merged[-1][1] + child.quantity)
        else:
            merged.append((child, child.quantity))
    return merged


def _tree(node: Node, depth: int = 0, quantity: int = 1, copies: int = 1) -> Iterator[tuple[Node, int, int, int]]:
    yield node, depth, quantity, copies
    for child, number in _merged(node):
        yield from _tree(child, depth + 1, number, copies * number)


def assemblies_section(assessment: Assessment, limit: int | None) -> Section:
    time = report_time(assessment)

    def row(item: tuple[Node, int, int, int]) -> list[Cell]:
        node, depth, quantity, copies = item
        return [
            Text("{indent}{name}").format(indent="· " * depth, name=node_label(node)),
            cells.count(quantity),
            cells.rate(node.failure_rate, partial(rate_derivation, node)),
            show_share(node.failure_rate * copies, assessment.failure_rate),
            cells.plain_hours(mean_time(node), partial(_mean_derivation, node)),
            cells.probability(assessment.reliability_at(time, node), partial(probability_derivation, assessment, node)),
            node.title,
        ]

    head: list[Text | str] = [
        Text("Assembly", "Сборка"),
        cells.COUNT,
        Text("λ each, 1/h", "λ одной, 1/ч"),
        Text("Share", "Доля"),
        Text("MTBF, h", "Наработка, ч"),
        p_label(assessment),
        "",
    ]
    tree = list(_tree(assessment.structure))
    table = cells.limited_table(head, tree, len(tree), row, limit and max(limit, 100))
    return Section("assemblies", Text("Assemblies", "Сборки"), table)


def _channels(assessment: Assessment, group: Node, limit: int | None) -> Iterator[Table | Text]:
    time, channels = report_time(assessment), _merged(group)
    best = min(child.failure_rate for child, _ in channels)
    waits = group.kind == "standby"

    def row(item: tuple[Node, int]) -> list[Cell]:
        child, number = item
        chance = partial(probability_derivation, assessment, child)
        return [
            node_label(child),
            cells.count(number),
            cells.rate(child.failure_rate, partial(rate_derivation, child)),
            cells.number(child.failure_rate / best if best else None, partial(rate_derivation, child), 3),
            *(
                [cells.rate(group.waiting_rate(child), partial(probability_derivation, assessment, group))]
                if waits
                else []
            ),
            cells.probability(assessment.reliability_at(time, child), chance),
        ]

    head = [
        Text("Channel", "Канал"),
        cells.COUNT,
        cells.RATE,
        Text("λ / least λ", "λ / наим. λ"),
        *([Text("Dormant λ, 1/h", "λ в ожидании, 1/ч")] if waits else []),
        p_label(assessment),
    ]
    title = Text.join(": ", [node_label(group), _chance(assessment, group)])
    yield from cells.limited_table(head, channels, len(channels), row, limit, title)
    if any(child.failure_rate > best for child, _ in channels):
        strongest = min((child for child, _ in channels), key=lambda child: child.failure_rate)
        even = replace(group, children=(replace(strongest, quantity=group.channels),))
        words = Text(
            "The channels are unequal. Were all like {name}, the group would have {chance}.",
            "Каналы неравнонадёжны. Если бы все были как {name}, у группы было бы {chance}.",
        )
        yield words.format(name=node_label(strongest), chance=_chance(assessment, even))


def redundancy_section(assessment: Assessment, limit: int | None) -> Section:
    time, whole = report_time(assessment), assessment.structure
    unreliability = cells.number(assessment.unreliability_at(time), partial(probability_derivation, assessment, whole))
    rows: list[list[Cell]] = [
        [p_label(assessment, "1 − P"), unreliability, ""],
        [_gamma_label(assessment), cells.hours(assessment.gamma_life, partial(gamma_derivation, assessment)), ""],
    ]
    content: list[Table | Text] = [Table(cells.FIGURE_HEAD, rows)]
    groups = [node for node, *_ in _tree(whole) if node.redundant]
    for group in groups[:limit]:
        content += _channels(assessment, group, limit)
    content += cells.limited_table((), (), len(groups[limit:]) if limit else 0, list, limit)
    title = Text("Redundancy", "Резервирование") if groups else Text("Time to failure", "Наработка до отказа")
    return Section("redundancy", title, content)


def node_json(assessment: Assessment, node: Node) -> dict[str, Any]:
    data: dict[str, Any] = {
        "kind": node.kind,
        "name": node.name or None,
        "quantity": node.quantity,
        "failure_rate": node.failure_rate,
        "mtbf": mean_time(node),
    }
    if (time := assessment.mission_time) is not None:
        data |= {
            "reliability": assessment.reliability_at(time, node),
            "unreliability": assessment.unreliability_at(time, node),
        }
        if assessment.radiation:
            data["random_reliability"] = math.exp(-hazard_at(node, time))
    if node.redundant:
        data |= {"needed": node.needed, "channels": node.channels, "gamma_life": time_to(node, assessment.gamma)}
    if node.kind == "standby":
        data["dormant_rates"] = [node.waiting_rate(child) for child in node.children]
    return data | {"members": [node_json(assessment, child) for child in node.children]}
