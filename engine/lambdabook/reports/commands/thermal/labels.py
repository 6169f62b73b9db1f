"""Wording that the thermal report and its pictures share."""

from lambdabook.core.text import Text
from lambdabook.thermal.steady import SteadyField


def conditions_label(field: SteadyField) -> Text:
    altitude, pressure = field.operation.altitude, field.operation.pressure
    height = "" if altitude is None else Text("altitude {km:g} km", "высота {km:g} км").format(km=altitude / 1000)
    air = Text("{pascals:.6g} Pa", "{pascals:.6g} Па").format(pascals=round(pressure) if pressure > 100 else pressure)
    ambient = Text("ambient {t:.4g} °C", "среда {t:.4g} °C").format(t=field.ambient)
    return Text.join(", ", [height, air if pressure else Text("vacuum", "вакуум"), ambient])
