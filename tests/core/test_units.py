import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lambdabook.core.errors import BadValueError
from lambdabook.core.numbers import show_quantity
from lambdabook.core.units import convert, parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("4k7", "ohm", 4700),
        ("4R7", "ohm", 4.7),
        ("2m", "ohm", 0.002),
        ("2M", "ohm", 2e6),
        ("10 кОм", "ohm", 1e4),
        ("1 МОм", "ohm", 1e6),
        ("1 мОм", "ohm", 1e-3),
        ("6V3", "V", 6.3),
        ("0,1uF", "pF", 1e5),
        ("0.1 µF", "nF", 100),
        ("0.1 μF", "nF", 100),
        ("4.7мк", "uF", 4.7),
        ("±5%", "%", 5),
        ("50 %", "", 0.5),
        ("12 FIT", "1/h", 1.2e-8),
        ("1e-6/h", "FIT", 1000),
        ("0.5 1e-6/h", "FIT", 500),
        ("2·10⁻⁶ 1/ч", "FIT", 2000),
        ("3e-7 ч⁻¹", "FIT", 300),
        ("1/4 W", "W", 0.25),
        ("1/2 h", "min", 30),
        ("1/2 h", "1/h", 0.5),
        ("15 y", "h", 131400),
        ("10 000 ч", "h", 10000),
        ("−40 °C", "degF", -40),
        ("300 K", "degC", 26.85),
        ("18 degF", "K", 10),
        ("20km", "m", 20000),
        ("25.4 mm", "in", 1),
        ("64 Kbit", "bit", 65536),
        ("1 W/(cm*K)", "W/(m*K)", 100),
    ],
)
def test_quantities(text, unit, expected):
    assert parse_quantity(text, parse_unit(unit)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("hot", "degC", "not a number"),
        ("nan", "", "not a number"),
        ("1e999", "", "not a number"),
        ("1.2.3", "", "not a number"),
        ("5 V", "ohm", "cannot be converted"),
        ("5 parsec", "m", "unknown unit"),
        ("10,000 h", "h", "ambiguous"),
        ("8,760", "h", "ambiguous"),
    ],
)
def test_refusals(text, unit, words):
    with pytest.raises(BadValueError, match=words):
        parse_quantity(text, parse_unit(unit))


PAIRS = [("degC", "degF"), ("FIT", "1e-6/h"), ("y", "min"), ("psi", "MPa"), ("pF", "uF"), ("gal/min", "L/s")]


@settings(derandomize=True, deadline=None)
@given(st.floats(1e-3, 1e9), st.sampled_from(PAIRS))
def test_units_round_trip(value, pair):
    first, second = map(parse_unit, pair)
    assert convert(convert(value, first, second), second, first) == pytest.approx(value, rel=1e-9)


@settings(derandomize=True, deadline=None)
@given(
    st.floats(1e-13, 1e10), st.sampled_from(["ohm", "F", "W", "Hz", "degC", "1e-6/h"]), st.sampled_from(["en", "ru"])
)
def test_a_shown_quantity_reads_back(value, name, language):
    unit = parse_unit(name)
    assert parse_quantity(show_quantity(value, unit, language), unit) == pytest.approx(value, rel=1e-5)
