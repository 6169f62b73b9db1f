"""A chart as a file of its own."""

from typing import Literal

from lambdabook.reports.formats.pictures.svg import svg
from lambdabook.reports.model.charts import Chart
from lambdabook.reports.model.plots import captioned
from lambdabook.reports.model.voice import safe

PictureFormat = Literal["png", "svg"]


def picture_file(chart: Chart, language: str, format: PictureFormat) -> bytes:
    whole = captioned(chart, lambda text: safe(text.into(language)))
    if format == "svg":
        return svg(whole, safe(chart.title.into(language)), standalone=True).encode()
    from lambdabook.reports.formats.pictures.png import png

    return png(whole)
