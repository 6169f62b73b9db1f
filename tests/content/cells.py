"""Single values of the entries, fast enough for thousands of printed cells."""

import functools

from lambdabook.handbook.calculation import read_values
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.handbook import Handbook

# The flight phase of those columns of the Кэ tables that need one.
PHASES = {"4.9": "free-flight", "4.6": "low-level"}


@functools.cache
def linked(entry):
    return Handbook.load().entry(entry)


def cell(entry, name, /, **given):
    """What `calc` gives for one name, or None; nothing else of the entry is evaluated."""
    model = linked(entry)
    return model.named[name].exported(float(Evaluation(model, read_values(model, given)).value(name)))


def environment_factors(entry, groups):
    return [cell(entry, "K_e", equipment_group=group, flight_phase=PHASES.get(group, "launch")) for group in groups]
