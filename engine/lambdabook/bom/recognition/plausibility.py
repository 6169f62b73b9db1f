"""Bounds on the values that may be read for a kind of part."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lambdabook.bom.parts_list import Attribute
from lambdabook.bom.recognition.rules import REMEMBERED, Hit, Rule
from lambdabook.bom.recognition.values import Values
from lambdabook.core.text import Text

_REFUSED = Text(
    "{name}: '{text}' would be {value}, which is not plausible for this kind of part ({least} … {greatest}); {outcome}",
    "{name}: «{text}» означало бы {value}, что неправдоподобно для такого изделия ({least} … {greatest}); {outcome}",
)
_REPLACED = Text("{value} is used", "принято {value}")
_DROPPED = Text("it is not used", "значение не использовано")


class Breach(NamedTuple):
    """A value outside the bounds of a rule."""

    rule: Rule
    name: str
    hit: Hit

    def without(self, hits: Iterable[Hit]) -> list[Hit]:
        """A misread value takes its whole match with it, unless that match also names the class."""
        kept = [hit for hit in hits if hit is not self.hit]
        if self.hit.named.value:
            facts = {name: fact for name, fact in self.hit.facts.items() if name != self.name}
            kept.append(self.hit._replace(facts=facts))
        return kept

    def warning(self, attributes: Mapping[str, Attribute]) -> Text | None:
        """Only for what was clearly written as a value: not a guess, nor a piece of a part number."""
        fact = self.hit.facts[self.name]
        if fact.guessed or self.hit.named.value:
            return None
        least, greatest = self.rule.plausible[self.name]
        used = attributes.get(self.name)
        return _REFUSED.format(
            name=self.name,
            text=fact.text[:80],
            value=fact.value,
            least=least or "0",
            greatest=greatest or "∞",
            outcome=_REPLACED.format(value=used.value) if used else _DROPPED,
        )


class Plausibility:
    """For each attribute the heaviest rule that fits the part decides, so that a narrow kind can have wider bounds."""

    def __init__(self, rules: Iterable[Rule], values: Values) -> None:
        self._rules = sorted(rules, key=lambda rule: -rule.weight)
        self._values = values
        self._by_class: dict[str, dict[str, list[Rule]]] = {}
        self._within: dict[tuple[Rule, str, str], bool] = {}

    def breach(self, class_: str, attributes: Mapping[str, Attribute], hits: Sequence[Hit]) -> Breach | None:
        """The first value that was read from a text and is out of bounds."""
        for name, rules in self._of_class(class_).items():
            fact = attributes.get(name)
            if fact is None or not fact.field:
                continue
            rule = next((rule for rule in rules if self._fits(rule, attributes)), None)
            if rule and not self._is_within(rule, name, fact.value):
                hit = next(hit for hit in hits if hit.facts.get(name) is fact)
                # A user's rule knows its parts better than the shipped bounds do.
                if rule.by_user or not (hit.rule and hit.rule.by_user):
                    return Breach(rule, name, hit)
        return None

    def _of_class(self, class_: str) -> dict[str, list[Rule]]:
        if class_ not in self._by_class:
            by_name = self._by_class[class_] = {}
            for rule in self._rules:
                for name in rule.plausible if not rule.for_ or class_ in rule.for_ else ():
                    by_name.setdefault(name, []).append(rule)
        return self._by_class[class_]

    def _fits(self, rule: Rule, attributes: Mapping[str, Attribute]) -> bool:
        """A guessed kind is no ground to refuse a value."""
        return self._values.hold(rule.when, attributes) and not any(
            attributes[name].guessed for name in rule.when if name in attributes
        )

    def _is_within(self, rule: Rule, name: str, value: str) -> bool:
        key = (rule, name, value)
        if key not in self._within:
            if len(self._within) > REMEMBERED:
                self._within.clear()
            self._within[key] = self._values.within(name, value, *rule.plausible[name])
        return self._within[key]
