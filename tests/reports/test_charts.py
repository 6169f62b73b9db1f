"""One list of marks, drawn as SVG and as PNG."""

import io
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import pytest
from PIL import Image

from lambdabook.core.text import Text
from lambdabook.reports.formats.pictures.files import picture_file
from lambdabook.reports.formats.pictures.png import png
from lambdabook.reports.model.charts import Area, Chart, Stroke
from lambdabook.reports.model.plots import Plot, axis, value_axis


def plot():
    drawn = Plot("test", Text("<&> \x07 漢 $x$"), axis("x", 0, 10), value_axis("y", 1, 1000), (400, 300))
    drawn.curve([0, 2, 5, 8, 10], [1, 10, float("nan"), 100, 1000])
    return drawn


def test_a_wide_range_is_logarithmic_and_a_curve_breaks_where_it_has_no_value():
    drawn = plot()
    runs = [mark.points for mark in drawn.chart.marks if isinstance(mark, Stroke) and mark.width == 2]
    placed = [[(x - drawn.left, drawn.bottom - y) for x, y in run] for run in runs]
    assert placed == [
        [pytest.approx(point) for point in run] for run in ([(0, 0), (80, 100)], [(320, 200), (400, 300)])
    ]


def test_an_area_keeps_its_hole():
    rings = [[(edge, edge), (90 - edge, edge), (90 - edge, 90 - edge), (edge, 90 - edge)] for edge in (0, 30)]
    image = Image.open(io.BytesIO(png(Chart("test", Text(""), 90, 90, [Area(rings, "#ff0000")]))))
    assert [image.getpixel((at, at)) for at in (image.width // 6, image.width // 2)] == [(255, 0, 0), (255, 255, 255)]


def test_a_title_stays_text_in_svg():
    texts = ElementTree.fromstring(picture_file(plot().chart, "en", "svg")).itertext()
    assert r"<&> \x07 漢 $x$" in list(texts)


def test_threads_draw_the_same_bytes_whatever_matplotlib_is_set_to():
    alone = picture_file(plot().chart, "en", "png")
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True}), ThreadPoolExecutor(4) as pool:
        before = dict(dict.items(matplotlib.rcParams))
        assert set(pool.map(lambda _: picture_file(plot().chart, "en", "png"), range(8))) == {alone}
        assert dict(dict.items(matplotlib.rcParams)) == before
