"""Working volts, amperes and watts in the models of MIL-HDBK-217F, and the parts that those models must not rate.

Expected rates are worked out here from the book's equations, for a commercial part at GB.
"""

from math import exp, sqrt

import pytest

import lambdabook


def run(name, settings=None, **columns):
    return lambdabook.evaluate({"name": [name]} | columns, settings)


def heat(constant, temperature):
    return exp(-constant * (1 / (temperature + 273) - 1 / 298))


def activated(energy, temperature):
    return heat(energy / 8.617e-5, temperature)


def chip_resistor(watts, rated):
    return 0.0037 * activated(0.08, 30) * watts**0.39 * 0.71 * exp(1.1 * watts / rated) * 10


RESISTOR = "RES 100 Ohm 0.25W 1206"
CAPACITOR = "CAP CER 1uF 50V X7R 0805"
DIODE = {"name": "1N4148", "rated_voltage": 100}
RELAY = {"name": "Relay", "rated_current": 5}


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"name": RESISTOR, "dc_voltage": 4}, chip_resistor(0.16, 0.25)),
        ({"name": RESISTOR, "dc_voltage": 3, "ac_voltage": 4}, chip_resistor(0.25, 0.25)),
        ({"name": RESISTOR, "working_current": "20 mA"}, chip_resistor(0.04, 0.25)),
        ({"name": "Resistor", "rated_power": 1, "dc_voltage": 5, "working_current": 0.1}, chip_resistor(0.5, 1)),
        ({"name": "Resistor 100 Ohm", "dc_voltage": 10}, chip_resistor(1, 2)),
        (
            {"name": CAPACITOR, "dc_voltage": 20, "ac_voltage": 10},
            0.002 * activated(0.35, 30) * (((20 + 10 * sqrt(2)) / 50 / 0.6) ** 3 + 1) * 10,
        ),
        (DIODE | {"dc_voltage": 60}, 0.001 * heat(3091, 50) * 0.6**2.43 * 8),
        (DIODE | {"ac_voltage": 60}, 0.001 * heat(3091, 50) * (0.6 * sqrt(2)) ** 2.43 * 8),
        (
            {"name": "Zener diode", "rated_voltage": 10, "working_current": 0.02, "theta_jc": 100},
            0.002 * heat(1925, 35 + 100 * 0.2) * 8,
        ),
        (
            {"name": "NPN transistor", "rated_voltage": 45, "rated_power": 1, "dc_voltage": 36},
            0.00074 * heat(2114, 50) * 0.7 * 0.045 * exp(3.1 * 0.8) * 8,
        ),
        (
            {"name": "Thyristor", "rated_voltage": 600, "dc_voltage": 300, "working_current": 5},
            0.0022 * heat(3082, 50) * 10**0.4 * 0.5**1.9 * 8,
        ),
        (
            {"name": "LED", "dc_voltage": 2, "working_current": 0.1, "theta_jc": 100},
            0.00023 * heat(2790, 35 + 100 * 0.2) * 8,
        ),
        (
            {"name": "LM358", "pins": 8, "dc_voltage": 10, "working_current": 0.1},
            (0.04 * 0.1 * activated(0.65, 35 + 28 * 1) + 3.6e-4 * 8**1.08 * 0.5) * 10,
        ),
        (
            {"name": "Laser diode", "working_current": 0.1, "output_power": "4 mW", "rated_power": "5 mW"},
            5.65 * heat(4635, 50) * 3.3 * 0.1**0.68 * sqrt(0.6) / (2 * (1 - 0.8)),
        ),
        (RELAY | {"working_current": 4}, 0.0059 * activated(0.19, 30) * exp(1) * 5 * 2.9),
        (RELAY | {"load_type": "lamp"}, 0.0059 * activated(0.19, 30) * exp(4) * 5 * 2.9),
        ({"name": "Toggle switch", "rated_current": 2, "working_current": 0.8}, 0.1 * exp(0.25) * 2),
        ({"name": "Connector", "working_current": 5}, 0.5 * 0.046 * activated(0.14, 30 + 0.989 * 5**1.85) * 2),
        ({"name": "Incandescent lamp", "ac_voltage": 12}, 0.074 * 12**1.29 * 0.72),
    ],
)
def test_working_values_give_the_stress(columns, expected):
    assert run(**columns).failure_rate == pytest.approx(expected * 1e-6)


@pytest.mark.parametrize(
    ("columns", "name", "allowed", "beyond"),
    [
        ({"name": RESISTOR}, "dc_voltage", 5, 5.1),
        ({"name": RESISTOR}, "working_current", 0.05, 0.051),
        ({"name": "RES 1 MOhm 0.25W 1206", "rated_voltage": 200}, "dc_voltage", 200, 201),
        ({"name": RESISTOR}, "temperature", 150, 151),
        ({"name": RESISTOR, "rated_temperature": 175}, "temperature", 175, 176),
        ({"name": "Resistor wirewound", "rated_power": 300}, "dissipation", 150, 151),
        ({"name": CAPACITOR}, "ac_voltage", 35, 36),
        (DIODE, "dc_voltage", 100, 101),
        (DIODE | {"load": 0.5}, "dc_voltage", 100, 101),
        (DIODE | {"rated_current": 0.2}, "working_current", 0.2, 0.21),
        (DIODE | {"max_junction_temperature": 150}, "junction_temperature", 150, 151),
        ({"name": "Zener diode", "rated_voltage": 10, "rated_power": 0.5}, "working_current", 0.05, 0.051),
        ({"name": "2N7002", "rated_voltage": 60}, "dc_voltage", 60, 61),
        ({"name": "2N7002", "rated_power": 0.3}, "dissipation", 0.3, 0.31),
        ({"name": "LED"}, "load", 1, 1.01),
        ({"name": "Fuse", "rated_current": 2}, "working_current", 2, 2.1),
        ({"name": "Inductor 10uH", "rated_current": 2}, "working_current", 2, 2.1),
        ({"name": "Inductor 10uH", "rated_temperature": 105}, "temperature", 105, 106),
        (RELAY, "working_current", 5, 5.1),
        (RELAY | {"load_type": "inductive"}, "working_current", 3.5, 3.6),
        ({"name": "Toggle switch", "rated_voltage": 250}, "ac_voltage", 250, 251),
        ({"name": "Connector", "contact_gauge": 22}, "contact_current", 10, 10.1),
        ({"name": "Connector", "rated_current": 3}, "contact_current", 3, 3.1),
        ({"name": "Incandescent lamp", "rated_voltage": 12}, "dc_voltage", 12, 12.5),
    ],
)
def test_a_part_over_its_rating_or_beyond_the_table_is_unresolved(columns, name, allowed, beyond):
    result = lambdabook.evaluate(columns | {"name": [columns["name"]] * 2, name: [allowed, beyond]})
    assert [line.status for line in result.lines] == ["evaluated", "unresolved"]


@pytest.mark.parametrize(
    "columns",
    [
        {"name": "Zener diode", "rated_voltage": 5.1, "dc_voltage": 5.2},
        {"name": "Relay", "rated_voltage": 12, "ac_voltage": 230},
        {"name": "RES 0 Ohm 0603", "dc_voltage": 5},
    ],
)
def test_a_voltage_that_is_no_stress_is_no_overload(columns):
    assert run(**columns).complete


def test_a_load_that_the_volts_contradict_is_used_and_named():
    result = run(RESISTOR, load=0.2, dc_voltage=4)
    assert result.failure_rate == pytest.approx(chip_resistor(0.05, 0.25) * 1e-6)
    assert any("0.2" in str(warning) and "0.64" in str(warning) for warning in result.warnings)


def test_the_volts_of_a_line_win_over_a_load_set_for_the_list():
    assert run(RESISTOR, {"load": 0.2}, dc_voltage=4).failure_rate == pytest.approx(chip_resistor(0.16, 0.25) * 1e-6)


def test_a_value_that_was_only_checked_against_a_rating_is_reported():
    assert any("load" in str(warning) for warning in run("Fuse", load=0.9).warnings)


METHODS = pytest.mark.parametrize("settings", [{}, {"method": "parts-count"}])


@METHODS
@pytest.mark.parametrize(
    "columns",
    [
        *({"name": "Unit", "class": "module", "kind": kind} for kind in ("supply", "cooler", "fan", "subassembly")),
        {"name": "Unit", "class": "module"},
        {"name": "Buzzer"},
        {"name": "Whip antenna"},
        {"name": "LCD display"},
    ],
)
def test_a_part_with_no_kin_in_the_book_asks_for_a_rate(columns, settings):
    (line,) = run(settings=settings, **columns).lines
    assert (line.status, line.model) == ("unresolved", None)
    assert "failure_rate" in line.reason


@METHODS
@pytest.mark.parametrize(("part_class", "kind"), [("module", "processor"), ("resistor", "foil")])
def test_a_near_kin_is_marked_as_a_substitute(part_class, kind, settings):
    (line,) = run("Unit", settings, **{"class": part_class, "kind": kind}).to_dict()["lines"]
    assert (line["status"], line["substitute"]) == ("evaluated", True)
