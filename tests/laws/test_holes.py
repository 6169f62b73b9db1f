"""What a part is chooses its model; its conditions do not."""

import pytest
from pytest import approx

import lambdabook

OWN = """\
format: 1
title: Own model
class: resistor
source: {cite: Test report, grade: user}
include: [common/conditions]
applies_to: {types: [Р9-1, Р9-2]}
inputs:
  type: {type: text}
tables:
  base_rate: {by: type, unit: FIT, rows: {Р9-1: 100, otherwise: null}}
  K_t: {by: temperature, rows: {t <= 85: 1, t > 85: null}}
  K_e: {by: environment, rows: {GB: 1, otherwise: null}}
formulas:
  failure_rate: {expr: base_rate * K_t * K_e, unit: FIT}
"""
OTHER = """\
format: 1
title: Substitute
class: resistor
source: {cite: Test report, grade: user}
include: [common/conditions]
applies_to: {types: [Р9-1, Р9-2], substitute: true}
tables:
  failure_rate: {by: environment, unit: FIT, rows: {GM: 300, otherwise: 10}}
"""


@pytest.mark.parametrize(
    ("name", "conditions", "model", "fits", "overstressed"),
    [
        ("Р9-1", {"temperature": 85}, "own", 100, False),
        ("Р9-1", {"temperature": 86}, "own", None, True),
        ("Р9-1", {"temperature": "hot"}, "own", None, False),
        ("Р9-1", {"environment": "GF"}, "own", None, False),  # the substitute would be kinder than GB
        ("Р9-1", {"environment": "GM"}, "other", 300, False),
        ("Р9-1", {"environment": "GM", "temperature": 86}, "own", None, False),
        ("Р9-2", {}, "other", 10, False),  # the book lacks the part itself
        ("Р9-2", {"temperature": 86}, "other", 10, False),
    ],
)
def test_which_holes_a_substitute_may_fill(write, name, conditions, model, fits, overstressed):
    write("book/own.yaml", OWN)
    book = write("book/other.yaml", OTHER).parent
    columns = {"name": [name], **{key: str(value) for key, value in conditions.items()}}
    (line,) = lambdabook.evaluate(columns, handbook_dirs=[book]).to_dict()["lines"]
    assert (line["model"], line["failure_rate"]) == (model, fits and approx(fits * 1e-9))
    assert line.get("reason", "").startswith("overstressed") == overstressed


def test_a_missing_rating_is_asked_for_and_is_no_overstress():
    (line,) = lambdabook.evaluate({"name": ["К10-17б-Н90-0,1 мкФ"], "dc_voltage": "12 V"}).to_dict()["lines"]
    assert line["status"] == "unresolved" and line["reason"].startswith("add rated_voltage")


def test_a_rule_covers_a_special_technology_only_if_it_asks_for_it(write):
    asking = OTHER.replace("resistor", "transistor").replace(
        "{types: [Р9-1, Р9-2], substitute: true}", "{when: {special_technology: GaN}, priority: 1}"
    )
    result = lambdabook.evaluate(
        {"name": ["GaN FET 100V", "MOSFET N-CH 100V"]}, handbook_dirs=[write("book/gan.yaml", asking).parent]
    )
    assert [(line["model"], line["substitute"]) for line in result.to_dict()["lines"]] == [
        ("gan", False),
        ("mil217f/field-effect-transistors", False),
    ]


def test_show_says_where_the_book_breaks_the_law(cli):
    assert "temperature: Cold shortens the life" in " ".join(cli("show", "mil217f/motors").stdout.split())
