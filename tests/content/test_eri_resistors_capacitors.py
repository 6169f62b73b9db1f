"""The resistor and capacitor chapters of «Надежность ЭРИ» against their printed values."""

import math
import re

import pytest

import lambdabook
from content.cells import cell
from content.checkvalues import rows, tables
from lambdabook.core.errors import InputError
from lambdabook.handbook.handbook import Handbook

RESISTORS, CAPACITORS = "eri/resistors/", "eri/capacitors/"
GRIDS = tables("eri-regime-grids")


def values(entry, **given):
    return lambdabook.calc(entry, given).values


def printed_cells(grid):
    return [
        (float(row["temperature"]), float(load), float(value))
        for row in GRIDS[grid]["rows"]
        for load, value in row.items()
        if value and load != "temperature"
    ]


@pytest.fixture(scope="module")
def handbook():
    return Handbook.load()


def test_no_grid_or_cell_is_missing():
    assert len(GRIDS) == 26
    assert sum(len(printed_cells(grid)) for grid in GRIDS) == 3172


@pytest.mark.parametrize("grid", GRIDS)
def test_printed_regime_coefficients(grid):
    chapter, tolerance = (RESISTORS, 0.0101) if grid.startswith("resistors/") else (CAPACITORS, 0.0011)
    names = GRIDS[grid]["entries"].split(",")
    for index, (temperature, load, printed) in enumerate(printed_cells(grid)):
        # Entries that share a grid take its cells in turn.
        name = names[index % len(names)]
        found = cell(chapter + name, "K_p", temperature=temperature, load=load)
        assert found == pytest.approx(printed, abs=tolerance, rel=0.015), (name, temperature, load)


def test_example_1_metallised_resistor():
    given = {"edition": "C", "resistance": "100 kohm", "load": 0.6, "temperature": 50}
    found = values(RESISTORS + "metallised", **given, equipment_group="1.1", acceptance="ВП")
    assert found["failure_rate"] == pytest.approx(5.89190981868895e-8, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("capacitance", "resistance", "saved"),
    [
        ("100 pF", 100, 1.4167708809142848e-7),
        ("15 uF", 100, 1.6526009200845053e-7),
        ("100 pF", 11210.10101010101, 1.284478947558548e-7),
    ],
)
def test_example_2_ten_part_system(capacitance, resistance, saved):
    conditions = {"edition": "B", "temperature": 30, "load": 0.5, "equipment_group": "1.1", "acceptance": 5}
    resistors = [
        values(RESISTORS + "metal-dielectric", type="Р1-1", resistance=ohms, rated_power=0.5, **conditions)
        for ohms in (200, resistance)
    ]
    capacitor = values(CAPACITORS + "ceramic", type="КМ-4б", capacitance=capacitance, **conditions)
    # The example's transistor and LED belong to other chapters; their six printed digits set the tolerance.
    semiconductors = 0.0135600e-6 + 0.00947267e-6
    total = 2 * (semiconductors + sum(part["failure_rate"] for part in [*resistors, capacitor]))
    assert total == pytest.approx(saved, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("capacitance", "by_formula", "used", "printed"),
    [
        ("6.8 nF", 1.15, 1.2, 0.0043e-6),
        ("22 nF", 1.33, 1.6, 0.0058e-6),
        ("33 nF", 1.39, 1.6, 0.0058e-6),
        ("100 nF", 1.59, 1.6, 0.0058e-6),
        ("150 nF", 1.67, 2.1, 0.0076e-6),
    ],
)
def test_example_5_ceramic_capacitors(capacitance, by_formula, used, printed):
    found = values(CAPACITORS + "ceramic", capacitance=capacitance, temperature=30, load=0.5)
    assert (found["K_p"], found["K_C"]) == pytest.approx((0.18, by_formula), abs=0.005)
    # The author read КС from the next printed row up and rounded the other factors.
    as_printed = values(CAPACITORS + "ceramic", base_rate=0.02e-6, K_p=0.18, K_C=used)
    assert as_printed["failure_rate"] == pytest.approx(printed, abs=0.00005e-6)


@pytest.mark.parametrize(("resistance", "printed"), [(100, 0.0158e-6), (10e3, 0.0110e-6), (220e3, 0.0315e-6)])
def test_example_9_chip_resistors(resistance, printed):
    found = values(RESISTORS + "metal-dielectric", resistance=resistance, rated_power=0.125, temperature=25, load=0.3)
    # The author rounded Кр to 0.45.
    assert found["K_p"] == pytest.approx(0.45, abs=0.005)
    assert found["failure_rate"] * 0.45 / found["K_p"] == pytest.approx(printed, abs=0.000051e-6)


def band_edge(band):
    """A value inside a band of the Кп.с table: its upper edge, or just above the start of an open band."""
    edge = float(re.findall(r"[\d.]+", band)[-1])
    return edge + 0.01 if band.startswith(">") else edge


def test_every_cell_of_the_series_resistance_table():
    table = [list(row.values()) for row in rows("eri-capacitors", "K_ps")]
    assert len(table) == 23
    for row in table:
        given = dict(zip(("rated_voltage", "temperature", "load"), map(band_edge, row[:3]), strict=True))
        for ohms_per_volt, printed in zip((0.05, 0.1, 1, 2, 3), row[3:], strict=True):
            found = cell(CAPACITORS + "oxide-semiconductor", "K_ps", circuit_resistance=ohms_per_volt, **given)
            assert found == float(printed), (row, ohms_per_volt)


@pytest.mark.parametrize(
    ("entry", "given", "rate"),
    [
        (CAPACITORS + "ceramic", {}, 0.019e-6),
        (CAPACITORS + "ceramic", {"type": "К10-17"}, 0.03e-6),
        (CAPACITORS + "ceramic", {"type": "К10-84"}, 0.019e-6),
        (CAPACITORS + "ceramic", {"type": "К10-47в", "edition": "B"}, 0.047e-6),
        (CAPACITORS + "ceramic", {"type": "К10-84", "edition": "C"}, 0.0207e-6),
        (CAPACITORS + "ceramic", {"type": "К10-57", "edition": "C"}, 0.0207e-6),
        (CAPACITORS + "ceramic", {"type": "К10-17", "edition": "C"}, 0.0207e-6),
        (RESISTORS + "metal-dielectric", {"type": "С2-33Н", "edition": "C"}, 0.048e-6),
        # Set C has nothing for the organic subgroups.
        (CAPACITORS + "polyester", {"type": "К73-16", "edition": "C"}, 0.013e-6),
        (CAPACITORS + "combined-pulse", {"type": "К75-25", "edition": "C"}, 0.4e-6),
        # Table 6 lists СП3-44А at 0.012 and СП3-44Б at 0.007; the family takes the higher.
        (RESISTORS + "variable-cermet", {"type": "СП3-44"}, 0.012e-6),
        (RESISTORS + "variable-cermet", {"edition": "B"}, 0.009e-6),
        (RESISTORS + "wirewound-power", {"type": "С5-35В", "edition": "B"}, 0.11e-6),
    ],
)
def test_base_rate_by_type_and_edition(entry, given, rate):
    assert values(entry, **given)["base_rate"] == pytest.approx(rate, rel=1e-9, abs=0)


@pytest.mark.parametrize(("capacitance", "printed"), [("1000 uF", 1), (0.001, 1), ("22 mF", 2), ("22001 uF", 2.5)])
def test_edges_of_the_aluminium_capacitance_steps(capacitance, printed):
    assert values(CAPACITORS + "aluminium", capacitance=capacitance)["K_C"] == printed


def test_the_gap_between_temperature_ranges_takes_the_upper_constants():
    expected = 0.24 * ((0.5 / 0.55) ** 3 + 1) * math.exp(4.09 * (360 / 398) ** 5.9)
    assert values(CAPACITORS + "aluminium", temperature=87, load=0.5)["K_p"] == pytest.approx(expected)


def test_stationary_storage_needs_its_coefficient():
    given = {"storage_form": "stationary", "equipment_group": "3.1", "temperature": 25}
    assert "standby_rate" not in values(CAPACITORS + "ceramic", **given)
    found = values(CAPACITORS + "ceramic", K_usl=2, **given)
    assert found["standby_rate"] == pytest.approx(2 * 0.013e-8, rel=1e-9, abs=0)


def test_a_rate_per_pulse_asks_for_the_pulse_rate():
    with pytest.raises(InputError, match="pulse_rate"):
        values(CAPACITORS + "combined-pulse", type="К75-48")
    found = values(CAPACITORS + "combined-pulse", type="К75-48", pulse_rate="1 Hz")
    assert found["base_rate"] == pytest.approx(1e-8 * 3600)
    assert found["min_life"] == pytest.approx(1e5 / 3600)


@pytest.mark.parametrize(
    ("entry", "given", "hours"),
    [
        (RESISTORS + "metal-dielectric", {"type": "Р1-12"}, 25_000),
        (RESISTORS + "metal-dielectric", {"type": "Р1-12", "temperature": 40}, 25_000),
        (RESISTORS + "metal-dielectric", {"type": "Р1-12", "temperature": 55, "load": 0.5}, 100_000),
        (RESISTORS + "metal-dielectric", {"type": "Р1-12", "temperature": 56, "load": 0.5}, 25_000),
        (RESISTORS + "metal-dielectric", {"type": "МЛТ"}, None),
        (RESISTORS + "variable-cermet", {"type": "СП3-19а", "temperature": 40, "load": 0.5}, 20_000),
        (
            RESISTORS + "variable-cermet",
            {"type": "СП3-19а", "temperature": 40, "load": 0.5, "voltage_ratio": 0.7},
            50_000,
        ),
        (CAPACITORS + "ceramic", {"type": "К10-17б", "temperature": 70}, 30_000),
        (CAPACITORS + "ceramic", {"type": "К10-17б", "temperature": 85, "load": 0.6}, 150_000),
        (CAPACITORS + "aluminium", {"type": "К50-29", "temperature": 60, "load": 0.5}, 5000),
        (CAPACITORS + "aluminium", {"type": "К50-29", "temperature": 60, "load": 0.5, "rated_voltage": 25}, 100_000),
        (CAPACITORS + "aluminium", {"type": "К50-29", "temperature": 60, "load": 0.1, "rated_voltage": 25}, 5000),
        (CAPACITORS + "aluminium", {"type": "К50-29", "temperature": 100}, None),
    ],
)
def test_minimum_life_by_regime(entry, given, hours):
    assert values(entry, **given).get("min_life") == (hours and pytest.approx(hours))


def best_entries(handbook, **facts):
    claims = handbook.rules.claims(facts.get, "eri")
    return {(claim.rule.entry, claim.substitute) for claim in claims if claim.rank == claims[0].rank}


def test_no_listed_type_is_claimed_by_two_groups(handbook):
    rules = [rule for rule in handbook.rules.rules if rule.entry.startswith((RESISTORS, CAPACITORS)) and not rule.when]
    assert sum(len(rule.types) for rule in rules) > 500
    for rule in rules:
        for designation in rule.types:
            facts = {"class": rule.part_class, "type": designation.replace("*", "999")}
            chosen = best_entries(handbook, **facts)
            assert len(chosen) == 1, (designation, chosen)


@pytest.mark.parametrize(
    ("facts", "entry"),
    [
        ({"type": "ОМЛТ"}, RESISTORS + "metal-dielectric"),
        ({"type": "Р1-16"}, RESISTORS + "metal-dielectric"),
        ({"type": "Р1-16", "edition": "B"}, RESISTORS + "metal-dielectric-precision"),
        ({"type": "С2-29С"}, RESISTORS + "metal-dielectric-precision"),
        ({"type": "СП3-19в"}, RESISTORS + "variable-cermet"),
        ({"type": "СП3-38"}, RESISTORS + "variable-composition-film"),
        ({"type": "С5-25Ф"}, RESISTORS + "foil"),
        ({"type": "КД-2"}, CAPACITORS + "ceramic"),
        ({"type": "К50-21"}, CAPACITORS + "aluminium-pulse"),
        ({"type": "К50-35"}, CAPACITORS + "aluminium"),
        ({"type": "К73-17"}, CAPACITORS + "polyester"),
        ({"type": "К73-13", "rated_voltage": "10 kV"}, CAPACITORS + "polyester-high-voltage"),
        ({"type": "К73-16", "rated_voltage": "1600 V"}, CAPACITORS + "polyester"),
    ],
)
def test_type_chooses_the_group(handbook, facts, entry):
    part_class = "resistor" if entry.startswith(RESISTORS) else "capacitor"
    assert best_entries(handbook, **facts, **{"class": part_class}) == {(entry, False)}


@pytest.mark.parametrize("part_class", ["resistor", "thermistor", "capacitor"])
@pytest.mark.parametrize("origin", ["domestic", "foreign"])
def test_every_kind_evaluates_from_a_bare_line(handbook, part_class, origin):
    for kind in (None, *handbook.classes[part_class].kinds):
        [(entry, substitute)] = best_entries(handbook, kind=kind, origin=origin, **{"class": part_class})
        assert substitute == (origin == "foreign" or kind == "supercapacitor"), kind
        assert values(entry)["failure_rate"] > 0
