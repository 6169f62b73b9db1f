import numpy as np
import pytest
from pytest import approx

import lambdabook

FIT = 1e-9


def near(fits, rel=1e-9):
    return approx(fits * FIT, rel=rel, abs=1e-24)


def effects(result):
    return {one["name"]: one["effect"] for one in result.to_dict()["trust"]["assumptions"]}


def test_assumptions_are_ordered_by_effect_and_not_by_share(evaluate):
    # R1 is 900 FIT and assumes only its temperature; R2 is 100 FIT and assumes only its quality.
    rows = "designator;name;quantity;temperature;load;quality\nR1;Р9-1 10 кОм;9;;0.5;usual\nR2;Р9-1 10 кОм;1;50;0.5;\n"
    first, second = evaluate(rows).to_dict()["trust"]["assumptions"]
    assert (first["name"], first["share"], second["name"]) == ("temperature", approx(0.9), "quality")
    assert (first["effect"]["down"], first["effect"]["up"]) == (near(-180), near(180))
    first, second = evaluate(rows.replace(";9;", ";8;")).to_dict()["trust"]["assumptions"]
    assert (first["name"], first["share"]) == ("quality", approx(1 / 9))
    assert (first["effect"]["down"], first["effect"]["up"]) == (near(-50), near(300))


def test_a_number_moves_by_a_factor_and_a_band_that_holds_it_gives_nothing(evaluate):
    found = effects(evaluate("designator;name\nR1;Р9-1\n"))
    assert (found["load"]["down"], found["load"]["up"]) == (near(-100 / 3), near(50))
    assert (found["resistance"]["down"], found["resistance"]["up"]) == (0, 0)


def test_a_line_counts_under_the_weakest_cell_that_it_used(evaluate):
    rows = "designator;name;failure_rate\nR1;Р9-1 10 кОм;\nR2;Р9-1 10 Ом;\nR3;Р9-1 1 МОм;\nR4;Р9-1 1 МОм;400 FIT\n"
    found = evaluate(rows).to_dict()["trust"]
    expected = {"primary": 0.1, "confirmed": 0, "single": 0.3, "user": 0.4, "inferred": 0.2, "assumed": 0}
    assert {grade: share["share"] for grade, share in found["grades"].items()} == approx(expected)
    assert found["assumed"]["share"] == approx(0.6)


def test_shares_of_ranges_exceeded_and_of_substitutes(evaluate, amended):
    rows = "designator;name;temperature\nR1;Р9-1 10 кОм;0\nR2;Р9-1 10 кОм;75\n"
    found = evaluate(rows).to_dict()["trust"]
    assert (found["outside_ranges"]["share"], found["substitutes"]["share"]) == (approx(0.25), 0)
    folder = amended("[Р9-1]}", "[Р9-1], substitute: true, priority: 900}")
    assert evaluate(rows, folder=folder, handbook="film").to_dict()["trust"]["substitutes"]["share"] == approx(1)


def test_effects_follow_duty_copies_and_the_standby_rate(evaluate, project):
    found = effects(evaluate(project, "unit.yaml"))
    assert found["quality"]["up"] == near(2 * 300 * (0.25 + 0.75 * 0.01))
    assert found["standby_rate"]["up"] == near(2 * 0.75 * 0.5)


def test_a_long_list_is_sampled_and_says_so(book):
    temperatures = np.random.default_rng(0).uniform(25, 125, 3000)
    columns = {"name": "Р9-1 10 кОм", "load": np.linspace(0.1, 1, 3000), "quality": "usual"}
    sampled = lambdabook.evaluate(columns, handbook_dirs=[book])
    assert effects(sampled)["temperature"]["sampled"] and "≈" in sampled.to_text(all_lines=True)
    assert effects(sampled)["temperature"]["up"] == near(3000 * 0.55 * 40, rel=1e-3)
    repeated = lambdabook.evaluate({"name": "Р9-1 10 кОм", "temperature": temperatures.round()}, handbook_dirs=[book])
    assert not effects(repeated)["quality"]["sampled"]
    assert effects(repeated)["quality"]["up"] == near(3 * 2 * temperatures.round().sum())


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_terminal_counts_the_assumptions_and_all_names_them(root, language):
    result = lambdabook.evaluate(root / "examples/board.csv")
    short, full = (" ".join(result.to_text(language, all_lines=flag).split()) for flag in (False, True))
    assumed = [remark for remark in result.to_dict(language)["remarks"] if remark["kind"] == "assumption"]
    assert len(assumed) > 15
    assert all(remark["name"] in full and remark["message"] in full for remark in assumed)
    assert "environment = GB" in short and "temperature = 30 °C" in short
    count = len({remark["name"] for remark in assumed})
    assert {"en": f"{count} assumption(s)", "ru": f"допущения ({count})"}[language] in short


def total_range(result):
    return result.to_dict()["trust"]["range"]


def test_the_range_takes_every_assumption_at_once(evaluate):
    # λ = 100 FIT · t/25 · K_q · load, with t = 50 ± 10, K_q from 0.5 to 4, and load = 0.5 ×/÷ 1.5.
    found = total_range(evaluate("designator;name\nR1;Р9-1 10 кОм\n"))
    assert (found["low"], found["high"]) == (near(100 * 1.6 * 0.5 / 3), near(100 * 2.4 * 4 * 0.75))
    assert [fact["names"] for fact in found["facts"]] == [["quality"], ["load"], ["temperature"]]
    assert (found["facts"][0]["low"], found["facts"][0]["high"]) == (near(100 * 1.6 / 3), near(100 * 2.4 * 0.75))


def test_an_entry_says_what_is_plausible(evaluate, amended):
    folder = amended("default: {value: usual,", "default: {value: usual, plausible: [good],")
    found = total_range(evaluate("designator;name;temperature;load\nR1;Р9-1 10 кОм;50;0.5\n", folder=folder))
    assert (found["low"], found["high"], found["facts"][0]["tried"]) == (near(50), near(100), "good, usual")


def test_nothing_assumed_leaves_no_range(evaluate):
    found = total_range(evaluate("designator;name;temperature;load;quality\nR1;Р9-1 10 кОм;50;0.5;poor\n"))
    assert (found["low"], found["high"], found["facts"]) == (near(400), near(400), [])


def test_the_range_holds_the_totals_of_ordinary_conditions_and_narrows_as_facts_come(root):
    def evaluated(**settings):
        return lambdabook.evaluate(root / "examples/board.csv", settings)

    unknown = total_range(evaluated())
    assert ["environment", "equipment_group"] in [fact["names"] for fact in unknown["facts"]]
    for environment, temperature, load in [("GB", 25, 0.1), ("GF", 50, 0.5), ("GM", 65, 0.7)]:
        assert (
            unknown["low"]
            < evaluated(environment=environment, temperature=temperature, load=load).failure_rate
            < unknown["high"]
        )
    grouped = evaluated(equipment_group="3.2")
    assert effects(grouped)["environment"]["up"] == 0
    widths = [
        one["high"] / one["low"]
        for one in map(total_range, (evaluated(), grouped, evaluated(equipment_group="3.2", temperature=60)))
    ]
    assert widths == sorted(widths, reverse=True)
