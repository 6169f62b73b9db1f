"""Domestic designations. The expected values follow the sources that the rules cite, and are model-labelled."""

import pytest

from lambdabook.bom.recognition.rule_book import RuleBook

TYPES = [
    ("Конденсатор", "К53-18", "-16 В-10 мкФ"),
    ("Резистор", "С2-33Н", "-0,25-1 кОм"),
    ("Резистор", "Р1-12", "-0,125-1 кОм"),
    ("Микросхема", "564ПУ4Т", ""),
    ("Микросхема", "Н564ЛА9", ""),
    ("Транзистор", "2Т630А", ""),
    ("Диод", "2Д522Б", ""),
    ("Оптопара", "3ОТ123А", ""),
    ("Реле", "РЭС49", ""),
    ("Вилка", "СНЦ23", "-19/22В"),
    ("Розетка", "2РМТ", "14Б4Г1В1"),
]
PLACES = [
    "{mark}{type}{rest}",
    "{mark} {type}{rest}",
    "{word} {mark}{type}{rest}",
    "{word} {mark}-{type}{rest}",
    "{word} «{mark}» {type}{rest}",
    "{mark} {word} {type}{rest}",
    "{word} {type}{rest} {mark}",
    "{word} {type}{rest} ({mark})",
]


@pytest.mark.parametrize(("mark", "acceptance"), [("ОС", "9"), ("ОСМ", "7")])
@pytest.mark.parametrize(("word", "type_", "rest"), TYPES)
def test_a_mark_adds_the_acceptance_and_changes_nothing_else(read, mark, acceptance, word, type_, rest):
    plain = read(name=f"{word} {type_}{rest}")
    assert (plain["type"], plain["origin"], plain.get("acceptance")) == (type_, "domestic", None)
    for place in PLACES:
        name = place.format(mark=mark, word=word, type=type_, rest=rest)
        assert read(name=name) == plain | {"acceptance": acceptance}, name


@pytest.mark.parametrize("name", ["564ПУ4Т", "К564ПУ4", "2Т630", "КТ630А", "2Т630А-2", "К53-18В", "КР1533ЛА3"])
def test_the_type_is_kept_as_written(read, name):
    facts = read(name=name)
    assert (facts["type"], facts.get("acceptance")) == (name, None)


def test_a_space_does_not_part_a_listed_type_from_its_civil_prefix(read):
    assert read(name="Микросхема К 564ПУ4")["type"] == "К564ПУ4"


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("microprocessor", "К1986ВЕ4У1К 1986ВЕ92У К1921ВК01Т К1921ВК028 1892ВМ14Я К1986ВЕ92QI K1986BE92QI УМ5701ВЕ51"),
        ("hybrid", "К224УН2 435УВ1 К2УС241"),
        ("digital", "К1ЛБ551 К1ТМ552 5514БЦ2 5564ЛА3 КР580ВК28"),
        ("programmable-logic", "1556ХП4 1556ХЛ8 573ХЛ1"),
        ("linear", "157ХП4 1055ХП1 528БР2"),
        ("varactor", "Д901А Д902"),
        ("microwave", "Д405 Д603 Д951А"),
        ("bipolar", "КТД735В ГТ109Г"),
    ],
)
def test_the_kind_by_the_designation(read, kind, names):
    for name in names.split():
        facts = read(name=name)
        assert (facts["kind"], facts["origin"]) == (kind, "domestic"), name


def test_every_domestic_type_is_distrusted_in_latin_letters(shipped):
    """A pattern whose Cyrillic letters all lie in fragments would take Latin look-alikes at full weight."""
    rules = [rule for rule in RuleBook(shipped.folders).rules.values() if "type" in rule.set]
    assert [rule.name for rule in rules if not rule.names_cyrillic_type] == ["latin-names-of-controllers"]
