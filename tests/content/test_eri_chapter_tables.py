"""The smaller tables of the resistor and capacitor chapters, row by row in the order that the book prints them."""

import math

import pytest

from content.cells import cell, environment_factors, linked
from content.checkvalues import spread
from lambdabook import calc
from lambdabook.handbook.handbook import Handbook

FACTORS = {
    "λ": "base_rate", "Кр": "K_p", "КR": "K_R", "Км": "K_m", "Кстаб": "K_stab", "Кэ": "K_e", "Кпр": "K_pr",
    "КS1": "K_S1", "Ксл": "K_sl", "Ккорп": "K_korp", "Ктехн": "K_tekhn", "КС": "K_C", "Кп.с": "K_ps", "Кt": "K_t",
}  # fmt: skip

both_chapters = pytest.mark.parametrize("chapter", ["resistors", "capacitors"])


def rows(chapter, table):
    """The rows of a table, each with one of the entries that it serves."""
    return [(f"eri/{chapter}/{name}", row) for name, row in spread(f"eri-{chapter}", table, "entries")]


@both_chapters
def test_group_and_storage_rates(chapter):
    for entry, row in rows(chapter, "group rates"):
        assert cell(entry, "group_storage_rate") == pytest.approx(float(row["storage_rate"]) * 1e-8), entry
        if not row["A"]:
            continue
        # Кх of paper capacitors is a recorded misprint.
        assert cell(entry, "K_x") == pytest.approx(0.04 if entry.endswith("paper") else float(row["K_x"])), entry
        for edition in "ABC":
            expected = float(row[edition] or row["A"]) * 1e-6
            assert cell(entry, "base_rate", edition=edition) == pytest.approx(expected), (entry, edition)


def test_acceptance_of_resistors():
    for entry, row in rows("resistors", "group rates"):
        # The chapter has no level 1, so the 5 of eri-board-program stands in. Level 9 without a value gets no credit.
        expected = [5, 1, float(row["K_pr"] or 1)]
        assert [cell(entry, "K_pr", acceptance=level) for level in (1, 5, 9)] == expected, entry


@both_chapters
def test_environment_factors(chapter):
    for entry, printed in rows(chapter, "K_e"):
        assert environment_factors(entry, printed) == [float(value) for value in printed.values()], entry


@both_chapters
def test_storage_temperature_factors(chapter):
    for entry, row in rows(chapter, "K_tx"):
        assert cell(entry, "K_tx", temperature=35) == 1
        for temperature, printed in row.items():
            if printed:
                # Where the printed cell is an erratum, the formula's value follows it.
                expected = float(printed.split("→")[-1])
                found = cell(entry, "K_tx", temperature=int(temperature))
                assert found == pytest.approx(expected, rel=0.015), (entry, temperature)


def test_both_ends_of_every_resistance_band():
    for entry, row in rows("resistors", "K_R"):
        given = {"type": row["type"]} if row["type"] else {}
        for end in row["ohms"].split(","):
            if edge := end.strip("[]()"):
                inside = float(edge) * (1.001 if "(" in end else 0.999 if ")" in end else 1)
                # Exactly 1 MΩ is printed in two bands of this row.
                expected = 0.6 if (inside, row["K_R"]) == (1e6, "2.0") else float(row["K_R"])
                assert cell(entry, "K_R", resistance=inside, **given) == expected, (entry, row["ohms"])


@both_chapters
def test_each_group_multiplies_the_factors_that_table_1_names(chapter):
    # No factor is 1 here, so one too many or too few would show.
    given = {
        "temperature": 55, "load": 0.8, "equipment_group": "3.1", "resistance": "5 Mohm", "rated_power": 2,
        "tolerance": 0.5, "voltage_ratio": 0.95, "elements": 5, "package_type": "unpackaged", "capacitance": "2000 uF",
        "type": "К75-48", "pulse_rate": 1, "K_pr": 0.3,
    }  # fmt: skip
    for entry, row in rows(chapter, "models"):
        found = calc(entry, {name: value for name, value in given.items() if name in linked(entry).named}).values
        expected = math.prod(found[FACTORS[symbol]] for symbol in row["product"].split("·"))
        assert found["failure_rate"] == pytest.approx(expected), entry


@both_chapters
def test_type_rates_of_sets_a_and_b(chapter):
    rules = Handbook.load().rules
    listed = [
        (edition, designation, float(row["rate"]))
        for edition in "AB"
        for designation, row in spread(f"eri-{chapter}", f"type rates {edition}", "types")
    ]
    assert len(listed) > 140
    for edition, designation, rate in listed:
        facts = {"class": chapter.removesuffix("s"), "type": designation, "edition": edition}
        entry = rules.claims(facts.get, "eri")[0].rule.entry
        found = cell(entry, f"type_rate_{edition}", type=designation)
        assert found == pytest.approx(rate * 1e-6), (edition, designation)


@pytest.mark.parametrize(
    ("entry", "designation", "thousand_hours", "years"),
    [
        ("resistors/metal-dielectric", "Р1-11", (25, 50), 20),
        ("resistors/metal-dielectric", "С2-23", (50, 100), 25),
        ("resistors/metal-dielectric-precision", "С2-36", (70, 140), 25),
        ("resistors/metallised", "С6-5", (15, 30), 25),
        ("resistors/composition-film", "С3-12", (15, 30), 12),
        ("resistors/wirewound-power", "С5-37В", (15, 40), 20),
        ("resistors/wirewound-precision", "С5-14В", (80, 135), 25),
        ("resistors/variable-cermet", "СП3-28", (50, 80), 15),
        ("resistors/variable-wirewound-trimmer", "СП5-1В1", (30, 70), 20),
        ("capacitors/ceramic", "К10-26", (50, 100), 26),
        ("capacitors/ceramic", "К10-57", (25, 50), 20),
        ("capacitors/ceramic-high-voltage", "К15-14в", (7.5, 15), 25),
        ("capacitors/paper", "МБГЧ-1", (5, 10), 20),
        ("capacitors/aluminium", "К50-37", (10, 20), 15),
        ("capacitors/tantalum-wet", "К51-2", (10, 20), 20),
    ],
)
def test_rated_lives_on_pages_258_to_262_and_286_to_291(entry, designation, thousand_hours, years):
    found = [cell(f"eri/{entry}", name, type=designation) for name in ("min_life", "gamma_life", "shelf_life")]
    assert found == pytest.approx([*(1000 * life for life in thousand_hours), 8760 * years])
