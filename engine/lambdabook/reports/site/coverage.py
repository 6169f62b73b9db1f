"""What the rules give each class and kind of part, and what the entries say that their sources lack."""

from typing import Literal, NamedTuple

from lambdabook.core.text import Text
from lambdabook.handbook.handbook import Handbook
from lambdabook.handbook.rules import Rule, matches_option

ORIGINS = ("domestic", "foreign")


class Reach(NamedTuple):
    """The model of a part of which only the class, the kind and the origin are known."""

    status: Literal["own", "substitute", "none"]
    entry: str = ""
    conditional: tuple[str, ...] = ()
    """Where there is no model: the entries that would take the part if more were known of it."""


class KindCoverage(NamedTuple):
    kind: str | None
    reaches: list[Reach]
    """By origin."""


class ClassCoverage(NamedTuple):
    name: str
    title: Text
    kinds: list[KindCoverage]
    types: int
    """How many types and patterns have a model of their own, whatever their kind."""
    by_name_only: list[str]
    """Entries that no rule chooses."""

    def lacking(self, status: str) -> list[list[str | None]]:
        """For each origin, the kinds whose outcome is `status`."""
        return [[kind for kind, reaches in self.kinds if reaches[n].status == status] for n in range(len(ORIGINS))]


def class_coverage(handbook: Handbook) -> list[ClassCoverage]:
    chosen = {rule.entry for rule in handbook.rules.rules}
    unchosen = [(name, handbook.class_of(name)) for name in handbook.names if name not in chosen]
    coverage = []
    for name, (title, kinds, _) in handbook.classes.items():
        rules = [rule for rule in handbook.rules.rules if rule.part_class == name]
        reaches = [
            KindCoverage(kind, [_reach(handbook, rules, {"class": name, "kind": kind, "origin": o}) for o in ORIGINS])
            for kind in (*kinds, None)
        ]
        types = {text for rule in rules if rule.substitute is not True for text in rule.types}
        by_name = [entry for entry, part_class in unchosen if part_class == name]
        coverage.append(ClassCoverage(name, title, reaches, len(types), by_name))
    return coverage


def _reach(handbook: Handbook, rules: list[Rule], facts: dict[str, str | None]) -> Reach:
    if claims := handbook.rules.claims(facts.get):
        return Reach("substitute" if claims[0].substitute else "own", claims[0].rule.entry)
    conditional = [
        rule.entry
        for rule in rules
        if not rule.types
        and all(any(matches_option(o, facts[key]) for o in rule.when[key]) for key in facts if key in rule.when)
    ]
    return Reach("none", conditional=tuple(dict.fromkeys(conditional)))


def missing_texts(handbook: Handbook) -> dict[str, dict[str, list[Text]]]:
    """By book and by the file's entry, shared files included."""
    books: dict[str, dict[str, list[Text]]] = {}
    for name in sorted(handbook.files.documents):
        if texts := [Text.of(text) for one in handbook.files.own(name) for text in one.data.get("missing", ())]:
            books.setdefault(handbook.book_of(name), {})[name] = texts
    return books
