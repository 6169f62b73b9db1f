"""Makers' and field data. The printed figures are cited in the entries that they test."""

import math

import pytest
from pytest import approx

import lambdabook

FIT = 1e-9


def acceleration(energy, cold, hot):
    return math.exp(energy / 8.617333e-5 * (1 / (cold + 273.15) - 1 / (hot + 273.15)))


def life_test(**given):
    return lambdabook.calc("methods/life-test", given).values


@pytest.mark.parametrize(
    ("units", "hours", "tested", "used", "energy", "fits"),
    [(48, 192, 135, 25, 0.8, 22.62), (360, 2000, 125, 25, 0.4, 25.5), (1848, 1000, 150, 55, 0.7, 1.91)],
    ids=["Maxim", "Fox", "Alpha & Omega"],
)
def test_published_life_tests(units, hours, tested, used, energy, fits):
    found = life_test(
        units=units, hours=hours, failures=0, test_temperature=tested, temperature=used, activation_energy=energy
    )
    assert found["failure_rate"] == approx(fits * FIT, rel=0.01)


@pytest.mark.parametrize(
    ("hot", "cold", "printed"),
    [
        *((150, cold, factor) for cold, factor in {55: 258, 70: 87, 85: 32, 100: 13, 115: 5.64, 130: 2.59}.items()),
        *((hot, 55, factor) for hot, factor in {135: 128, 125: 77, 85: 8}.items()),
    ],
)
def test_published_acceleration_factors(hot, cold, printed):
    tested = life_test(units=1, hours=1, failures=0, test_temperature=hot, temperature=cold)
    line = {"name": ["LM358"], "failure_rate": "1 FIT", "rate_temperature": cold, "temperature": hot}
    assert (tested["acceleration"], lambdabook.evaluate(line).failure_rate / FIT) == approx((printed,) * 2, rel=0.02)


@pytest.mark.parametrize("failures", range(6))
@pytest.mark.parametrize("confidence", [0.6, 0.9])
def test_the_bound_is_where_so_few_failures_become_unlikely(failures, confidence):
    mean = life_test(units=10, hours=100, failures=failures, confidence=confidence)["failure_rate"] * 1000
    assert sum(math.exp(-mean) * mean**k / math.factorial(k) for k in range(failures + 1)) == approx(1 - confidence)


def test_a_published_bound_of_the_mtbf_and_a_test_stopped_at_a_failure():
    assert life_test(units=1, hours=19520, failures=7, confidence="90 %")["mtbf"] == approx(1658.32, abs=0.005)
    stopped = life_test(units=5, hours=200, failures=1, confidence=0.9, stopped_at_failure=True)
    assert stopped["failure_rate"] == approx(math.log(10) / 1000)


@pytest.mark.parametrize(
    ("given", "words"),
    [({"confidence": 60}, "confidence is above"), ({"temperature": 40}, "add test_temperature")],
)
def test_a_life_test_that_cannot_be_meant(given, words):
    with pytest.raises(lambdabook.InputError, match=words):
        life_test(units=10, hours=100, failures=0, **given)


def test_a_prediction_updated_with_field_data():
    published = {"predicted_rate": 5, "prior_failures": 5, "hours": 47, "failures": 132}
    found = lambdabook.calc("methods/field-update", published).values
    assert (found["failure_rate"], found["deviation"]) == approx((2.85, 0.24), abs=0.005)
    given = {"predicted_rate": "1000 FIT", "prior_failures": 1, "units": 30, "hours": 1e5, "failures": 0}
    found = lambdabook.calc("methods/field-update", given).values
    assert (found["failure_rate"], found["upper_rate"]) == approx((1 / 4e6, math.log(10) / 4e6))


@pytest.mark.parametrize(
    "text",
    [
        *("500 FIT", "0.5 FPMH", "0.05 %/1000h", "0.05 % per 1000 hours", "0.05 %/kh", "500 ppm/1000 h", "0.5/1e6 h"),
        *("0.5/10⁶ h", "0.5 failures per million hours", "500 failures/10^9 h", "1/2000000 h", "1/2,000,000 h"),
        *("0.5 x10-6 ч-1", "0,5·10-6 1/ч", "0,5 отказа на млн ч", "0.438 %/year"),
    ],
)
def test_rates_as_makers_print_them(text):
    assert lambdabook.evaluate({"name": ["LM358"], "failure_rate": [text]}).failure_rate == approx(500 * FIT)


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("MTBF", "2000000"),
        ("MTBF", '"2,000,000 h"'),
        ("MTTF", "2 million hours"),
        ("MTBF (kh)", "2000"),
        ("MTBF (H)", "2000000"),
        ("Наработка на отказ", "2000 тыс. ч"),
    ],
)
def test_an_mtbf_column(write, header, text):
    result = lambdabook.evaluate(write("list.csv", f"Ref,Description,{header}\nPS1,AC-DC power supply,{text}\n"))
    assert result.failure_rate == approx(500 * FIT) and not result.warnings


@pytest.mark.parametrize(("text", "words"), [("0", "mtbf is below"), ("long", "mtbf at"), ("5 FIT", "cannot be conv")])
def test_a_bad_mtbf_leaves_its_line_unresolved(text, words):
    (line,) = lambdabook.evaluate({"name": ["LM358"], "mtbf": [text]}).to_dict()["lines"]
    assert line["status"] == "unresolved" and words in line["reason"]


def test_an_overridden_mtbf_beats_the_lists_rate_and_keeps_the_parts_life(write):
    parts = write("list.csv", "designator;name;failure_rate\nC1;К50-29-16 В-100 мкФ;900 FIT\n")
    overrides = write("mine.csv", "designator,mtbf,reason\nC1,1e7 h,the maker's letter\n")
    by_rate, by_mtbf = (
        lambdabook.evaluate(parts, {"analyses": "storage"}, overrides=more) for more in ([], [overrides])
    )
    assert by_mtbf.failure_rate == approx(100 * FIT)
    assert by_mtbf.to_dict()["storage"] == by_rate.to_dict()["storage"]
    assert "the maker's letter" in " ".join(by_mtbf.explain("C1").to_text().split())


def test_a_carried_rate_follows_the_innermost_temperature_in_every_analysis():
    line = {"name": ["LM358"], "failure_rate": "10 FIT", "rate_temperature": 55, "junction_temperature": "85"}
    result = lambdabook.evaluate(line)
    assert result.failure_rate == approx(10 * FIT * acceleration(0.7, 55, 85))
    (assumed,) = result.to_dict()["trust"]["assumptions"]
    assert assumed["name"] == "activation_energy"
    assert assumed["effect"]["up"] == approx(10 * FIT * acceleration(0.8, 55, 85) - result.failure_rate)
    responses = {one["name"]: one for one in lambdabook.sensitivity(result).to_dict()["inputs"]}
    assert responses["junction_temperature"]["up"] == approx(10 * FIT * acceleration(0.7, 55, 95) - result.failure_rate)


def test_a_given_rate_says_nothing_of_a_harsh_environment():
    for environment, expected in (("GB", 0), ("AUF", 1)):
        result = lambdabook.evaluate({"name": ["LM358"], "failure_rate": "5 FIT"}, {"environment": environment})
        assert sum("no vibration" in remark["message"] for remark in result.to_dict()["remarks"]) == expected
