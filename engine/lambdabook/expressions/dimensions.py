"""The unit of an expression, as far as an empirical formula has one."""

from collections.abc import Callable
from typing import NamedTuple

from lambdabook.core.errors import BadValueError
from lambdabook.core.text import Text
from lambdabook.core.units import NO_UNIT, Unit
from lambdabook.expressions.syntax import COMPARISONS, Node
from lambdabook.expressions.text_printer import to_text


class Measure(NamedTuple):
    unit: Unit | None
    """None when a literal or an empirical step may hide a unit."""
    declared: bool = False
    """Whether any name in the term declares a unit."""


_UNKNOWN = Measure(None)


def measure(node: Node, unit_of: Callable[[str], Unit]) -> Measure:
    """Raises BadValueError where terms in different units are added or compared."""
    if node.op == "name":
        return Measure(unit_of(node.text), unit_of(node.text) is not NO_UNIT)
    parts = [measure(child, unit_of) for child in node.args]
    op = node.text if node.op == "call" else node.op
    if op in COMPARISONS:
        _common(node.args, parts)
    elif op == "if":
        return _common(node.args[1:], parts[1:])
    elif op in ("+", "-", "min", "max", "neg", "abs"):
        return _common(node.args, parts)
    elif op in ("*", "/") and parts[0].unit and parts[1].unit:
        return Measure(parts[0].unit.times(parts[1].unit, 1 if op == "*" else -1), any(p.declared for p in parts))
    elif op == "**" and parts[0].unit and node.args[1].op == "number" and node.args[1].number in (1, 2, 3, 4):
        return Measure(NO_UNIT.times(parts[0].unit, node.args[1].number), parts[0].declared)
    return _UNKNOWN


def _common(terms: tuple[Node, ...], parts: list[Measure]) -> Measure:
    known = [(term, part.unit) for term, part in zip(terms, parts, strict=True) if part.unit and part.declared]
    for term, unit in known[1:]:
        if not unit.same_as(known[0][1]):
            first, second = _describe(*known[0]), _describe(term, unit)
            cause = Text("unit mismatch: {first} and {second}", "единицы не совпадают: {first} и {second}")
            fix = Text("declare both in the same unit", "объявите обе величины в одной единице")
            raise BadValueError(cause.format(first=first, second=second), fix)
    if known:
        return Measure(known[0][1], True)
    return Measure(NO_UNIT) if all(part.unit for part in parts) else _UNKNOWN


def _describe(term: Node, unit: Unit) -> Text:
    words = Text("'{term}' in {unit}", "«{term}» в {unit}") if unit.text else Text("'{term}'", "«{term}»")
    return words.format(term=to_text(term), unit=unit.text)
