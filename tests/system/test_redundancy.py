"""Structures against closed forms, enumeration, exact arithmetic and simulation."""

import itertools
import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest

import lambdabook


def close(value, rel=1e-9):
    return pytest.approx(float(value), rel=rel, abs=0)


RATES = {"a": 1e-4, "b": 2.5e-4, "c": 0.7e-4, "d": 4e-4, "e": 1.5e-4, "v": 0.1e-4}
NESTED = {
    "series": [
        {"k_of_n": 2, "of": ["a", ["b", "c"], {"parallel": ["d", "e"]}, "a"], "voter": "v"},
        {"parallel": [{"assembly": "d", "quantity": 2}, "b"]},
    ]
}
LEAVES = "abcdeavddb"


def nested_works(up):
    a, b, c, d, e, a2, v, d2, d3, b2 = up
    return a + (b and c) + (d or e) + a2 >= 2 and v and (d2 or d3 or b2)


def test_molnar_eqs_10_and_11_with_unequal_channels(structure):
    rates = {name: -math.log(p) / 1000 for name, p in zip("abc", (0.9, 0.8, 0.7), strict=True)}
    assert structure({"parallel": list("abc")}, rates, mission_time=1000).reliability == close(0.994)
    assert structure({"k_of_n": 2, "of": list("abc")}, rates, mission_time=1000).reliability == close(0.902)
    values = lambdabook.calc("methods/three-channels", {"R1": 0.9, "R2": 0.8, "R3": 0.7}).values
    assert (values["parallel"], values["majority"]) == (close(0.994), close(0.902))


def test_molnar_eq_12_and_its_mean_time(structure):
    result = structure({"k_of_n": 2, "of": list("aaa")}, {"a": 1e-4}, mission_time=3000)
    channel = math.exp(-0.3)
    assert result.reliability == close(3 * channel**2 - 2 * channel**3)
    assert result.mtbf == close(5 / 6e-4)
    assert result.failure_rate == close(3e-4)


def test_molnar_eq_9():
    values = lambdabook.calc("methods/temperature-rule", {"reference_rate": 1e-6, "temperature": 30}).values
    assert values["failure_rate"] == close(1.24608e-6, 1e-5)
    with pytest.raises(lambdabook.InputError, match=r"0\.033"):
        lambdabook.calc("methods/temperature-rule", {"reference_rate": 1e-6, "temperature": 30, "b": 0.05})


def test_a_nested_structure_agrees_with_enumeration(structure):
    result = structure(NESTED, RATES)
    for hours in (10, 3000, 40_000):
        chances = [math.exp(-RATES[name] * hours) for name in LEAVES]
        expected = math.fsum(
            math.prod(p if up else 1 - p for p, up in zip(chances, state, strict=True))
            for state in itertools.product((0, 1), repeat=len(LEAVES))
            if nested_works(state)
        )
        assert result.reliability_at(hours) == close(expected, 1e-11)


def agrees_with_sample(result, lives):
    assert abs(result.mtbf - lives.mean()) < 4 * lives.std() / math.sqrt(len(lives))
    data = result.to_dict()
    for hours, expected in ((data["mission_time"], result.reliability), (data["gamma_life"], data["gamma"])):
        assert abs((lives > hours).mean() - expected) < 4 * math.sqrt(expected * (1 - expected) / len(lives))


def test_a_nested_structure_agrees_with_simulation(structure):
    random = np.random.default_rng(1)
    a, b, c, d, e, a2, v, d2, d3, b2 = (random.exponential(1 / RATES[name], 400_000) for name in LEAVES)
    group = np.sort([a, np.minimum(b, c), np.maximum(d, e), a2], axis=0)[2]
    lives = np.min([group, v, np.max([d2, d3, b2], axis=0)], axis=0)
    agrees_with_sample(structure(NESTED, RATES, mission_time=3000), lives)


def simulate_standby(random, rates, dormant, killed=None):
    now = np.zeros(400_000)
    for index, rate in enumerate(rates):
        end = np.inf if killed is None else killed[index]
        ready = (random.exponential(1 / dormant, len(now)) > now) & (end > now)
        now = np.where(ready, np.minimum(now + random.exponential(1 / rate, len(now)), end), now)
    return now


@pytest.mark.parametrize("names", ["aaa", "bad"])
def test_cold_standby_agrees_with_simulation(structure, names):
    lives = simulate_standby(np.random.default_rng(2), [RATES[name] for name in names], 3e-5)
    agrees_with_sample(structure({"standby": list(names), "dormant_rate": 3e-5}, RATES, mission_time=9000), lives)


def test_dose_strikes_a_waiting_spare_too(project):
    part = {"name": "x", "failure_rate": "1e-4/h", "dose_mean": 30, "dose_sigma": 5}
    path = project(
        settings={"mission_time": 10_000, "dose": 27},
        assemblies={"a": {"parts": [part]}},
        system={"standby": ["a", "a"], "dormant_rate": 3e-5},
    )
    random = np.random.default_rng(3)
    lives = simulate_standby(random, [1e-4] * 2, 3e-5, random.normal(30, 5, (2, 400_000)) / 27 * 10_000)
    assert lambdabook.evaluate(path).reliability == pytest.approx((lives > 10_000).mean(), abs=0.003)


def test_mean_times_of_cold_standby(structure):
    assert structure({"standby": list("abd"), "dormant_rate": 0}, RATES).mtbf == close(1e4 + 4000 + 2500, 1e-8)
    two_work = {"standby": [{"assembly": "a", "quantity": 4}], "working": 2, "dormant_rate": 1e-5}
    assert structure(two_work, RATES).mtbf == close(1 / 2.2e-4 + 1 / 2.1e-4 + 1 / 2e-4)
    dies_waiting = {"standby": list("aa"), "dormant_rate": 1}
    assert structure(dies_waiting, RATES).mtbf == close(1 / 1.0001 + 1e4)


def test_the_dormant_rate_is_that_of_the_parts_in_standby(structure):
    result = structure({"standby": list("aa")}, RATES)
    assert result.mtbf == close(1 / 1.01e-4 + 1e4)
    assert "0.01·λэ" in result.to_text(all_lines=True)


def unreliability(result):
    return result.to_dict()["unreliability"]


def test_failure_probabilities_near_1e_12_keep_their_digits(structure):
    with mpmath.workdps(60):
        q = -mpmath.expm1(mpmath.mpf("-1e-6"))
        a, b, t = mpmath.mpf("1e-4"), mpmath.mpf("2.5e-4"), mpmath.mpf("0.01")
        cases = [
            ({"parallel": list("aa")}, q**2),
            ({"k_of_n": 2, "of": list("aaa")}, 3 * q**2 - 2 * q**3),
            ({"standby": list("aa"), "dormant_rate": 0}, 1 - mpmath.exp(-a * t) * (1 + a * t)),
            ({"standby": list("aa"), "dormant_rate": 1e-4}, q**2),
            (
                {"standby": list("ab"), "dormant_rate": 0},
                1 - (b * mpmath.exp(-a * t) - a * mpmath.exp(-b * t)) / (b - a),
            ),
        ]
    for system, expected in cases:
        assert unreliability(structure(system, RATES, mission_time=0.01)) == close(expected, 1e-7)


@pytest.mark.parametrize("needed", [1, 50, 90, 100])
def test_a_hundred_equal_channels(structure, needed):
    result = structure({"k_of_n": needed, "of": [{"assembly": "a", "quantity": 100}]}, RATES, mission_time=2000)
    p = Fraction(math.exp(-0.2))
    assert unreliability(result) == close(
        sum(math.comb(100, up) * p**up * (1 - p) ** (100 - up) for up in range(needed))
    )
    assert result.mtbf == close(sum(1e4 / working for working in range(needed, 101)))


def test_a_hundred_unequal_channels(structure):
    rates = {f"c{index}": 1e-4 * (1 + index / 50) for index in range(100)}
    parallel = structure({"parallel": list(rates)}, rates, mission_time=8000)
    assert unreliability(parallel) == close(math.prod(-math.expm1(-rate * 8000) for rate in rates.values()))
    standby = structure({"standby": list(rates), "dormant_rate": 0}, rates)
    assert standby.mtbf == close(sum(1 / rate for rate in rates.values()), 1e-8)


def test_a_structure_that_may_never_fail_has_no_mean_time(structure):
    result = structure({"parallel": ["a", "z"]}, {"a": 1e-4, "z": 0.0}, mission_time=1e6)
    assert (result.mtbf, result.reliability, result.to_dict()["gamma_life"]) == (None, 1, None)


def test_the_report_compares_the_channels(structure):
    text = structure({"k_of_n": 2, "of": list("aab")}, RATES, mission_time=1000).to_text(all_lines=True)
    equal = 3 * math.exp(-0.2) - 2 * math.exp(-0.3)
    assert f"Were all like a, the group would have P = {equal:.4g}" in text
    assert any(line.split()[:4] == ["b", "1", "250.0", "2.5"] for line in text.splitlines())
