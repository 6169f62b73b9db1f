"""Small lists on which format 1's release gave wrong rates in silence. Rates are in FIT."""

import math
from pathlib import Path

import pytest
from pytest import approx

import lambdabook

CASES = Path(__file__).with_name("rates")
# 2Т630А at 30 °C and a load of 0.3: λб · Кр · Кф · КS, with Θ = 273 + 30 + 25 + 0.3 · 125.
TRANSISTOR = 150 * 5.2 * math.exp(-1162 / 365.5 + (365.5 / 448) ** 13.8) * 1.5 * 0.7


def evaluate(case, **settings):
    return lambdabook.evaluate(CASES / f"{case}.csv", settings)


def lines(result):
    return {line["designators"][0]: line for line in result.to_dict()["lines"]}


def fits(result):
    return {name: line["failure_rate"] and line["failure_rate"] * 1e9 for name, line in lines(result).items()}


def inputs(result, designator):
    return {step["name"]: step["value"] for step in result.explain(designator).to_dict()["lines"][0]["steps"]}


def remarked(result, kind):
    data = result.to_dict()
    found = [index for remark in data["remarks"] if remark["kind"] == kind for index in remark["lines"]]
    return {data["lines"][index]["designators"][0] for index in found}


def test_a_lower_acceptance_stays_in_the_book_and_is_worse():
    usual = fits(evaluate("acceptance", acceptance=5))
    assert usual["VT1"] == approx(TRANSISTOR)
    for level, factor in {1: 5, 3: 3, 7: 1}.items():
        result = evaluate("acceptance", acceptance=level)
        assert fits(result) == approx({name: factor * rate for name, rate in usual.items()})
        assert all(line["model"].startswith("eri/") and not line["substitute"] for line in lines(result).values())
        assert "Кпр for приемка 1, 3 and 7 is not the book's" in " ".join(result.to_text().split())
        assert result.to_dict()["trust"]["grades"]["assumed"]["share"] == approx(1)
    assert not evaluate("acceptance", acceptance=9).to_dict()["notices"]


def test_one_small_file_replaces_the_stand_in(write):
    amendment = """\
format: 1
amends: eri/acceptance
source: {cite: Our copy of the book, grade: user}
tables:
  K_pr_other:
    rows:
      1: {transistors: 8}
      3: 2
"""
    book = write("book/acceptance.yaml", amendment).parent
    usual = fits(evaluate("acceptance"))
    first, third = (
        lambdabook.evaluate(CASES / "acceptance.csv", {"acceptance": n}, handbook_dirs=[book]) for n in (1, 3)
    )
    assert fits(first) == approx({name: rate * (8 if name == "VT1" else 5) for name, rate in usual.items()})
    assert fits(third) == approx({name: rate * 2 for name, rate in usual.items()})
    assert (len(first.to_dict()["notices"]), len(third.to_dict()["notices"])) == (1, 0)


def test_osm_lies_between_os_and_vp():
    assert fits(evaluate("osm")) == approx({"VT1": TRANSISTOR, "VT2": 0.35 * TRANSISTOR, "VT3": TRANSISTOR})


def test_a_civil_type_is_at_acceptance_1():
    result = evaluate("civil")
    found = fits(result)
    assert (found["VT2"], found["VD2"]) == approx((5 * TRANSISTOR, 5 * found["VD1"]))
    assert inputs(result, "DD1")["acceptance"] == "1" and not result.warnings
    assert inputs(evaluate("acceptance"), "C1")["acceptance"] == "5"


def test_a_setting_that_promotes_a_civil_type_gets_a_warning():
    result = evaluate("civil", acceptance=9)
    (warning,) = map(str, result.warnings)
    assert "acceptance is given as 9, but would be 1" in warning and "(VT2, VD2, DD1)" in warning
    assert fits(result)["VT2"] == approx(fits(result)["VT1"])


@pytest.mark.parametrize(
    ("civil", "military"),
    [
        ("КТ504А", "2Т504А"),
        ("КТ215А9", "2Т215А9"),
        ("КМ564ПУ4", "564ПУ4"),
        ("КР597СА1", "597СА1А"),
        ("КС156А", "2С156А"),
    ],
)
@pytest.mark.parametrize("settings", [{}, {"acceptance": 5}])
def test_a_civil_type_is_never_better_than_its_twin(civil, military, settings):
    first, second = lambdabook.evaluate({"name": [civil, military]}, settings).failure_rates
    assert first >= second * (1 if settings else 5) * (1 - 1e-12)


def test_a_step_beyond_the_table_is_overstress():
    found = lines(evaluate("overstress"))
    assert [name for name, line in found.items() if line["status"] == "unresolved"] == ["C2", "C4", "DD2"]
    assert all(found[name]["reason"].startswith("overstressed") for name in ("C2", "C4", "DD2"))


def test_a_variant_takes_the_rate_of_its_family():
    result = evaluate("suffix")
    found = fits(result)
    assert (found["DD1"], found["DD2"]) == approx((210 * 1.11, 210 * 1.11))
    assert (found["VT2"], found["C2"], found["C3"]) == approx((TRANSISTOR, found["C1"], 0.3 * found["C1"]))
    assert "takes the data of 564ПУ4" in " ".join(result.explain("DD2").to_text().split())
    assert "takes the data of" not in " ".join(result.explain("DD1").to_text().split())


def test_a_variant_goes_to_the_group_of_its_family():
    assert lambdabook.evaluate({"name": ["С2-29Т-0,25-10 кОм"]}).lines[0].model.endswith("metal-dielectric-precision")


def test_watts_and_volts_give_the_load_in_both_books():
    result = evaluate("eri-stress-ignored")
    assert [name for name, line in lines(result).items() if "overstressed" in line.get("reason", "")] == ["R1", "C1"]
    assert [inputs(result, name)["load"] for name in ("R2", "R3", "C2", "C3")] == approx([0.1, 0.08, 0.96, 0.96])
    assert "(load = 0.08)" in " ".join(result.explain("R2").to_text().split())  # the book's tables start at 0.1
    assert not result.warnings


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("С2-33Н-0,25-1 кОм", {"dc_voltage": "10 V"}, {"load": 0.4}),
        ("С2-33Н-0,25-1 кОм", {"dc_voltage": "6 V", "ac_voltage": "8 V"}, {"load": 0.4}),
        ("С2-33Н-0,25-1 кОм", {"working_current": "10 mA"}, {"load": 0.4}),
        ("К73-17-400 В-0,1 мкФ", {"ac_voltage": "220 V"}, {"load": 220 * 2**0.5 / 400}),
        ("2Д213А", {"working_current": "4 A", "rated_current": "10 A"}, {"load": 0.4}),
        ("2Д213А", {"dc_voltage": "150 V", "rated_voltage": "200 V"}, {"voltage_ratio": 0.75}),
        ("2Т630А", {"dissipation": 0.2, "rated_power": 0.8, "working_current": 0.6, "rated_current": 1}, {"load": 0.6}),
        ("АЛ307Б", {"working_current": "5 mA", "rated_current": "20 mA"}, {"load": 0.25}),
        ("Дроссель ДМ-0,1-100 мкГн", {"working_current": "50 mA", "rated_current": "0.1 A"}, {"load": 0.5}),
        ("564ЛА7", {"dc_voltage": "12 V"}, {"K_v": 3}),
    ],
)
def test_other_working_stresses(name, given, expected):
    result = lambdabook.evaluate({"designator": ["A1"], "name": [name], **given})
    assert {key: inputs(result, "A1")[key] for key in expected} == approx(expected)
    assert not result.warnings


def test_a_base_rate_typed_as_the_book_prints_it_is_refused(cli, write):
    parts = CASES / "bare-base-rate.csv"
    for run in (
        cli("evaluate", parts, "--overrides", CASES / "bare-base-rate-overrides.csv"),
        cli("evaluate", parts, "--set", "lambda_b=0.003"),
        cli("calc", "mil217f/diodes", "lambda_b=0.003"),
    ):
        assert (run.returncode, run.stdout) == (2, "")
        assert "slip of units" in run.stderr and "write '0.003 1e-6/h'" in run.stderr
    as_shown = write("right.csv", "designator,lambda_b\nD1,0.003 1e-6/h\n")
    assert lambdabook.evaluate(parts, overrides=[as_shown]).failure_rate == approx(
        lambdabook.evaluate(parts).failure_rate
    )


@pytest.mark.parametrize(
    ("entry", "given", "refused"),
    [
        ("mil217f/microcircuits", {"pins": 64, "C2": 0.032}, True),
        ("mil217f/microcircuits", {"pins": 64, "C2": "0.032 1e-6/h"}, False),
        ("mil217f/microcircuits", {"C2": 0}, False),
        ("mil217f/microcircuits", {"pi_Q": 1e-6}, True),
        ("mil217f/capacitors", {"pi_Q": 0.001}, False),  # a row of the book's own table
        ("mil217f/capacitors", {"pi_E": 5000}, True),
        ("mil217f/connectors", {"contact_current": "0.1 mA", "rise_by_current": 20}, False),
    ],
)
def test_what_counts_as_a_slip(cli, entry, given, refused):
    run = cli("calc", entry, *(f"{name}={value}" for name, value in given.items()))
    assert (run.returncode, "slip of units" in run.stderr) == (2 * refused, refused)


def test_makers_figures():
    assert fits(evaluate("fit-at-reference-temperature", temperature=85)) == approx({"U1": 44.5}, rel=2e-3)
    assert fits(evaluate("vendor-mtbf"))["PS1"] == approx(1e9 / 26.6e6)
    assert list(fits(evaluate("rate-units")).values()) == approx([500, 1000, 500, 500, 1e9 / 26.6e6])


def test_a_technology_that_the_book_lacks_is_a_substitute():
    result = evaluate("unflagged-substitute")
    assert all(line["substitute"] for line in lines(result).values())
    assert remarked(result, "substitute") == {"C1", "Q1"}


def test_modules_ask_for_a_makers_rate_or_their_own_list():
    for line in lines(evaluate("any-module-is-a-cpu")).values():
        assert line["status"] == "unresolved" and "mtbf" in line["reason"] and "list" in line["reason"]


def test_a_part_number_is_no_pin_count():
    assert inputs(evaluate("pins-from-part-number"), "DA1")["pins"] < 30


def test_circuits_get_their_kind_or_are_called_guesses():
    result = evaluate("unknown-ic-is-linear")
    assert [inputs(result, name)["device_type"] for name in ("IC1", "D1")] == ["microprocessor"] * 2
    assert [lines(result)[name]["model"] for name in ("D2", "U1")] == ["mil217f/memories"] * 2
    unknown = lambdabook.evaluate({"designator": ["U1"], "name": ["QX7741Z"], "footprint": ["TQFP-44"]})
    assert remarked(unknown, "guess") == {"U1"}


@pytest.mark.parametrize("name", ["1986ВЕ92У", "К1986ВЕ4У1К", "Микроконтроллер К1921ВК01Т", "1887ВЕ4У"])
def test_a_domestic_microcontroller_is_a_large_circuit(name):
    assert inputs(lambdabook.evaluate({"designator": ["DD1"], "name": [name]}), "DD1")["elements"] >= 50_000
