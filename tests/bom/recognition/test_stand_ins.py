"""Parts that must not pass for something else. The expected readings are model-labelled."""

import pytest

from lambdabook.bom.parts_list import Description


@pytest.mark.parametrize(
    ("prefix", "name", "kind"),
    [
        ("A", "Источник питания МДМ8-1Е05ТУП", "supply"),
        ("DA", "Преобразователь напряжения 27/5 В", "supply"),
        ("U", "Isolated DC/DC converter 24V to 5V", "supply"),
        ("A", "Блок фильтрации АБВГ.436122.001", "filter-block"),
        ("A", "Термоэлектрический охлаждающий модуль TB-38-1,0-0,8", "cooler"),
        ("M", "Вентилятор", "fan"),
        ("", "Субблок АБВГ.468332.005", "subassembly"),
        ("A", "Контроллер АБВГ.468332.001", "subassembly"),
        ("", "Плата процессора", "subassembly"),
        ("U", "ESP32-DevKitC", "subassembly"),
        ("HG", "LCD 16x2", "subassembly"),
        ("U", "ESP32-WROOM-32E", "processor"),
    ],
)
def test_the_kind_of_a_module(read, prefix, name, kind):
    facts = read(name=name, prefix=prefix)
    assert (facts["class"], facts["kind"]) == ("module", kind)


@pytest.mark.parametrize(
    ("texts", "class_"),
    [
        ({"name": "XY99", "description": "DC-DC converter", "footprint": "SOT-23-5", "prefix": "U"}, "ic"),
        ({"name": "Микросхема DC-DC преобразователь"}, "ic"),
        ({"name": "Аналого-цифровой преобразователь"}, "ic"),
        ({"name": "Fan speed controller"}, "ic"),
        ({"name": "Вилка вентилятора"}, "connector"),
        ({"name": "3-pin fan header"}, "connector"),
        ({"name": "Дроссель DC-DC 10 мкГн"}, "inductor"),
        ({"name": "Трансформатор блока питания"}, "transformer"),
        ({"name": "Блок конденсаторов Б18"}, "capacitor"),
        ({"name": "Плата печатная многослойная"}, "board"),
    ],
)
def test_a_part_that_serves_a_module_is_none(read, texts, class_):
    assert read(**texts)["class"] == class_


@pytest.mark.parametrize(
    ("name", "kind", "technology"),
    [
        ("GaN FET EPC2001C 100V", "mosfet", "GaN"),
        ("SiC Schottky diode", "schottky", "SiC"),
        ("Конденсатор полимерный алюминиевый 330 мкФ", "aluminium", "polymer"),
        ("ГТ109Г", "bipolar", "germanium"),
        ("МП25Б", "bipolar", "germanium"),
        ("FRAM 64 Kbit", "eeprom", "FRAM"),
        ("ADXL345", "linear", "MEMS"),
        ("КТ315Б", "bipolar", None),
        ("3П325А-2", "mosfet", None),
        ("Flash 64 Mbit", "eeprom", None),
    ],
)
def test_a_technology_that_the_books_lack_is_named(read, name, kind, technology):
    facts = read(name=name)
    assert (facts["kind"], facts.get("special_technology")) == (kind, technology)


@pytest.mark.parametrize(
    ("texts", "kind", "guessed"),
    [
        ({"name": "MEGA328", "footprint": "TQFP32-08", "prefix": "IC"}, "microprocessor", False),
        ({"name": "Z84C0020FEC", "footprint": "TQFP44", "prefix": "D"}, "microprocessor", False),
        ({"name": "29F040", "footprint": "PLCC32", "prefix": "D"}, "eeprom", False),
        ({"name": "MR25H40MDF", "description": "Non-Volatile Memory", "prefix": "U"}, "eeprom", False),
        ({"name": "TC551001", "prefix": "U"}, "sram", False),
        ({"name": "MAX9999", "prefix": "U"}, "linear", True),
        ({"name": "MAX9999", "description": "Dual comparator", "prefix": "U"}, "linear", False),
        ({"name": "XYZ123", "footprint": "SOIC-8", "prefix": "U"}, None, True),
        ({"name": "Микросхема 1234ЩЩ1"}, None, True),
        ({"name": "Б18"}, None, False),  # an entry lists the type
        ({"name": "Диод", "prefix": "VD"}, None, True),
    ],
)
def test_a_kind_is_known_or_called_a_guess(recogniser, texts, kind, guessed):
    identity = recogniser.identify(Description(**texts))
    found = identity.attributes.get("kind")
    assert (found and found.value, identity.guessed) == (kind, guessed)


@pytest.mark.parametrize("name", ["SIP2802D", "SIP32431", "SO1234A", "SO42P", "SOP1234", "PGA204", "BGA616", "DFN1006"])
def test_a_part_number_gives_no_pins_and_no_warning(recogniser, name):
    identity = recogniser.identify(Description(name=f"Микросхема {name}", prefix="DA"))
    assert "pins" not in identity.attributes
    assert identity.warnings == ()


def test_an_implausible_value_gives_way_to_a_weaker_one_with_a_warning(recogniser):
    identity = recogniser.identify(Description(name="10k 125W", footprint="0805", prefix="R"))
    assert identity.attributes["rated_power"].value == "0.125 W"
    (warning,) = identity.warnings
    assert warning.en == (
        "rated_power: '125W' would be 125 W, which is not plausible for this kind of part (0.005 W … 5 W); "
        "0.125 W is used"
    )
    assert "неправдоподобно" in warning.ru


def test_nothing_is_concluded_from_a_refused_value(read):
    assert read(name="470 uF", prefix="C")["kind"] == "aluminium"
    assert "kind" not in read(name="47000 mF", prefix="C")


def test_a_guessed_kind_refuses_no_value(read):
    assert read(name="100uF 2kV", prefix="C")["rated_voltage"] == "2000 V"
