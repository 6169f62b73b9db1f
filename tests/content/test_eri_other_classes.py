"""«Надежность ЭРИ» apart from resistors and capacitors, against the printed tables and worked examples."""

import json
import math

import pytest

from content.cells import cell, environment_factors, linked
from content.checkvalues import rows, spread
from lambdabook import calc
from lambdabook.core.errors import InputError
from lambdabook.expressions.compiler import compile_expression

PRINTED = "eri-other-classes"
ENVIRONMENT_ROWS = dict(spread(PRINTED, "K_e", "entries"))
SHR = {"temperature": 60, "load": 0.8, "pins": 47, "matings": 10, "equipment_group": "5.4", "acceptance": "9"}


def values(entry, **given):
    return calc(f"eri/{entry}", given).values


def per_million_hours(rate, rel=1e-9):
    return pytest.approx(rate * 1e-6, rel=rel, abs=0)


def test_the_whole_printed_grid_of_the_complexity_factor():
    grid = rows(PRINTED, "K_st")
    assert len(grid) == 34
    for row in grid:
        entry, counted_in, size, *printed = row.values()
        inside = int(size[1:]) + size.startswith(">")
        for temperature, value in zip(list(row)[3:], printed, strict=True):
            found = cell(f"eri/integrated-circuits/{entry}", "K_st", temperature=temperature, **{counted_in: inside})
            assert found == pytest.approx(float(value)), (entry, size, temperature)


def test_between_columns_the_complexity_factor_follows_the_quoted_exponential():
    # 1.632e-3 * exp(0.02079 * (273 + 62.5)), with the constants of max41479/reliability.
    assert values("integrated-circuits/digital", elements=11, temperature=62.5)["K_st"] == pytest.approx(
        1.7457, rel=0.003
    )


def test_type_rates_of_integrated_circuits():
    types = rows(PRINTED, "circuit types")
    assert len(types) == 32
    for row in types:
        found = values(f"integrated-circuits/{row['entry']}", type=row["type"])["base_rate"]
        assert found == per_million_hours(float(row["rate"])), row


def test_group_figures_of_integrated_circuits():
    scales = {"group_rate": 1e-6, "group_storage_rate": 1e-8, "K_x": 1, "K_pr": 1}
    for entry, row in spread(PRINTED, "circuit groups", "entries"):
        found = [cell(f"eri/integrated-circuits/{entry}", name, acceptance=9) for name in scales]
        assert found == pytest.approx([float(row[name]) * scale for name, scale in scales.items()]), entry


def test_type_rates_and_temperatures_of_bipolar_transistors():
    assert len(rows(PRINTED, "bipolar types")) > 60
    names = ("base_rate", "max_junction_temperature", "derating_temperature")
    for designation, row in spread(PRINTED, "bipolar types", "types"):
        rate, junction, derating = row.values()
        found = [cell("eri/transistors/bipolar", name, type=designation) for name in names]
        assert found == [per_million_hours(float(rate)), int(junction), int(derating)], designation


@pytest.mark.parametrize(("designation", "rate"), [("2Т208К", 0.04), ("2Т202Д-1", 0.019), ("2Т3130Е9", 0.038)])
def test_a_printed_run_of_letters_covers_the_types_within_it(designation, rate):
    assert values("transistors/bipolar", type=designation)["base_rate"] == per_million_hours(rate)


@pytest.mark.parametrize("entry", ENVIRONMENT_ROWS)
def test_environment_factors(entry):
    printed = ENVIRONMENT_ROWS[entry]
    assert environment_factors(f"eri/{entry}", printed) == [float(value) for value in printed.values()]


@pytest.mark.parametrize(
    ("entry", "given", "factor"),
    [
        ("diodes/general", {}, 1.014),
        ("diodes/zener", {}, 1.000),
        ("thyristors", {}, 1.043),
        ("diodes/microwave", {"microwave_diode_group": "mixer-detector"}, 1.017),
        ("diodes/microwave", {"microwave_diode_group": "other"}, 1.056),
    ],
)
def test_regime_factor_at_the_rated_point(entry, given, factor):
    assert values(entry, temperature=25, load=1, **given)["K_p"] == pytest.approx(factor, abs=5e-4)


def test_the_ten_part_system_saved_by_another_program():
    conditions = {"temperature": 30, "load": 0.5, "equipment_group": "1.1", "acceptance": "5"}
    transistor = values("transistors/bipolar", type="2Т117А", circuit_function="oscillator", edition="B", **conditions)
    led = values("leds", type="3Л365А", emitter_material="GaAlAs", **conditions)
    resistor, capacitor = 0.0220487e-6, 0.03e-6 * 0.177836 * 0.4 * 100**0.12
    total = 2 * (transistor["failure_rate"] + led["failure_rate"] + 2 * resistor + capacitor)
    assert total == pytest.approx(1.4167708809142848e-7, rel=2e-6, abs=0)


@pytest.mark.parametrize(
    ("entry", "given", "name", "by_edition"),
    [
        ("integrated-circuits/analogue", {"type": "590КН4"}, "base_rate", [0.097e-6, 0.076e-6, 0.097e-6]),
        ("transistors/bipolar", {"type": "2Т117А"}, "base_rate", [0.084e-6, 0.084e-6, 0.044e-6]),
        ("diodes/general", {"type": "Д220"}, "base_rate", [0.085e-6, 0.085e-6, 0.091e-6]),
        ("diodes/zener", {"type": "2С156А"}, "base_rate", [0.003e-6, 0.003e-6, 0.0041e-6]),
        ("diodes/microwave", {"type": "2А201А"}, "base_rate", [0.31e-6, 0.31e-6, 0.162e-6]),
        ("transistors/bipolar", {"type": "КТ361Г"}, "base_rate", [0.044e-6, 0.051e-6, 0.044e-6]),
        ("transistors/bipolar", {"voltage_ratio": 0.3}, "K_s", [0.7, 0.5, 0.7]),
    ],
)
def test_the_edition_chooses_among_sets(entry, given, name, by_edition):
    assert [values(entry, edition=edition, **given)[name] for edition in "ABC"] == pytest.approx(
        by_edition, abs=0, rel=1e-9
    )


def test_a_load_above_the_derating_line_is_refused():
    assert values("diodes/general", temperature=100, load=0.5)["theta"] == 448
    with pytest.raises(InputError, match="derating line"):
        values("diodes/general", temperature=101, load=0.5)


def test_a_choke_below_50_degrees_takes_the_factor_at_50():
    assert values("chokes", temperature=25, load=1)["K_p"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("temperature", "printed"),
    [(25, 1), (30, 1.44), (35, 2.06), (40, 2.91), (45, 4.08), (50, 5.66), (55, 7.79), (60, 10.63)],
)
def test_connector_regime_factor_of_zhadnov_table_3(temperature, printed):
    found = values("connectors/shr", **SHR | {"temperature": temperature, "load": 1})
    assert found["K_p"] == pytest.approx(printed, abs=0.005)


def test_shr_in_operation_and_in_storage():
    found = values("connectors/shr", **SHR)
    assert found["failure_rate"] == per_million_hours(0.0203148, rel=1e-3)
    assert found["standby_rate"] == per_million_hours(0.00392448)
    assert found["min_life"] == 1000


def test_storage_on_a_stationary_object_takes_the_given_factor():
    stationary = {"temperature": 25, "equipment_group": "3.1", "storage_form": "stationary"}
    assert "standby_rate" not in values("integrated-circuits/digital", **stationary)
    assert values("integrated-circuits/digital", **stationary, K_usl=1.2)["standby_rate"] == per_million_hours(
        0.00035 * 1.2
    )


def test_shr_load_factor_follows_from_its_stress_marks_and_worst_case():
    entry = linked("eri/connectors/shr")
    stresses = [name for name, definition in entry.named.items() if definition.stress]
    assert sorted(stresses) == ["K_e", "K_ks", "K_p"]
    in_use = values("connectors/shr", **SHR)
    worst_case = {
        name: float(compile_expression(definition.worst_case)(in_use.__getitem__))
        for name, definition in entry.inputs.items()
        if definition.worst_case
    }
    worst = values("connectors/shr", **SHR | worst_case)
    assert math.prod(in_use[name] / worst[name] for name in stresses) == pytest.approx(0.06706, rel=1e-3)


def test_shr_life_against_temperature():
    points = rows(PRINTED, "ШР life")
    assert len(points) == 14
    for point in points:
        found = values("connectors/shr", **SHR, connector_temperature=point["temperature"])
        assert found["min_life_at_temperature"] == pytest.approx(int(point["hours"]))


@pytest.mark.parametrize(
    ("change", "factor", "known"), [({"pins": 20}, "K_kk", 9.5), ({"equipment_group": "3.1"}, "K_e", 4.0)]
)
def test_a_connector_factor_away_from_its_known_points_must_be_given(change, factor, known):
    with pytest.raises(InputError, match=factor):
        values("connectors/shr", **SHR | change)
    found = values("connectors/shr", **SHR | change | {factor: 2 * known})
    assert found["failure_rate"] == per_million_hours(2 * 0.0203148, rel=1e-3)


def test_joints_and_holes_of_the_saved_board():
    conditions = {"civil_conditions": "portable", "acceptance": "5"}
    hand, wave = (
        values("boards/joints", connection_type=way, **conditions)["failure_rate"]
        for way in ("hand-solder", "wave-solder")
    )
    holes = values("boards/plated-holes", machine_soldered_holes=12, planes=1, **conditions)["failure_rate"]
    assert 110 * hand + 326 * wave + holes == per_million_hours(0.331396)


def test_domestic_parts_reach_their_models(cli, write):
    models = {
        "DD1;Микросхема 564ЛА9": "eri/integrated-circuits/digital",
        "DD2;Микросхема КР1533ЛА3": "eri/integrated-circuits/digital",
        "DD3;Микросхема 573РФ2": "eri/integrated-circuits/reprogrammable-rom",
        "DA1;Микросхема К140УД17А": "eri/integrated-circuits/analogue",
        "VT1;Транзистор КТ361Г": "eri/transistors/bipolar",
        "VT2;Транзистор КП303А": "eri/transistors/field-effect",
        "VT3;Транзистор 2ТС622А": "eri/transistors/assembly",
        "VT4;Транзисторная матрица 1НТ251": "eri/transistors/assembly",
        "VD1;Диод КД522Б": "eri/diodes/general",
        "VD2;Стабилитрон 2С147А": "eri/diodes/zener",
        "VS1;Тиристор КУ202Н": "eri/thyristors",
        "HL1;Светодиод АЛ307Б": "eri/leds",
        "L1;Дроссель ДМ-0,1-100 мкГн": "eri/chokes",
        "X1;Вилка ШР20П4ЭШ8": "mil217f/connectors",
    }
    parts = write("parts.csv", "designator;name\n" + "\n".join(models) + "\n")
    lines = json.loads(cli("evaluate", parts, "--format", "json").stdout)["lines"]
    assert [line["model"] for line in lines] == list(models.values())
