import subprocess
import zipfile

import docx
import pytest


@pytest.fixture(scope="module")
def mixed(widgets, tmp_path_factory):
    path = tmp_path_factory.mktemp("docx") / "mixed.docx"
    widgets.mixed.save(path, "ru")
    return path


def rows_of(path):
    return [[cell.text for cell in row.cells] for table in docx.Document(path).tables for row in table.rows]


def paragraphs(path, style=None):
    return [one.text for one in docx.Document(path).paragraphs if style in (None, one.style.name)]


def test_the_chapters_are_in_order(mixed):
    assert paragraphs(mixed, "Title") == ["Расчёт надёжности"]
    assert [title.split(" ", 1)[1] for title in paragraphs(mixed, "Heading 1")] == [
        "Объект расчёта",
        "Требования к надёжности",
        "Метод расчёта и источники",
        "Исходные данные",
        "Допущения",
        "Изделия и их коэффициенты",
        "Структура",
        "Результаты",
        "Заключение",
    ]


def test_a_part_has_its_factors_and_the_model_its_sources(mixed):
    rows = rows_of(mixed)
    # 0.05 · e · 0.7 = 0.09514; the total is 0.1 + 0.09514 + 0.1/e + 0.005 = 0.2369.
    assert ["R3", "Middling", "1", "75", "0.05", "2.718", "0.7", "0.09514", "0.09514"] in rows
    assert ["Интенсивность отказов λ", "≥ 2.369·10⁻⁷ 1/ч (236.9 FIT)", ""] in rows
    assert any(row[0] == "KR" and row[-1].endswith("table 9, p. 272, первоисточник") for row in rows)
    assert ["K_R", "7.0", "0.7", "the second edition"] in rows


def test_an_incomplete_result_says_so_first_and_last(mixed):
    alerts = paragraphs(mixed, "Alert")
    assert len(alerts) == 2
    assert all(text.startswith("РАСЧЁТ НЕПОЛОН") for text in alerts)
    assert paragraphs(mixed)[2] == alerts[0]
    assert {"R11", "R12"} <= {row[1] for row in rows_of(mixed)}


def test_text_stays_text(mixed, widgets):
    assert set(widgets.hostile) <= {row[1] for row in rows_of(mixed)}
    assert any(r"Изделия \x07" in caption for caption in paragraphs(mixed, "Caption"))


def test_a_missed_requirement_is_in_the_conclusion(widgets, tmp_path):
    widgets.project.save(path := tmp_path / "project.docx")
    texts = paragraphs(path)
    conclusion = texts[texts.index("9 Conclusion") + 1 :]
    assert "The requirements are NOT MET." in conclusion
    assert any("MISSED" in row for row in rows_of(path))


def test_the_same_input_gives_the_same_bytes(mixed, widgets, tmp_path):
    (tmp_path / "mixed.csv").write_bytes((widgets.folder / "mixed.csv").read_bytes())
    widgets.evaluate("mixed.csv", tmp_path).save(tmp_path / "again.docx", "ru")
    assert (tmp_path / "again.docx").read_bytes() == mixed.read_bytes()
    with zipfile.ZipFile(mixed) as package:
        assert {member.date_time[0] for member in package.infolist()} == {1980}


def test_libreoffice_reads_it(mixed, program, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program("soffice", "libreoffice"), profile, "--headless", "--convert-to", "txt:Text (encoded):UTF8"]
    subprocess.run([*command, "--outdir", tmp_path, mixed], check=True, capture_output=True, timeout=240)
    text = (tmp_path / "mixed.txt").read_text(encoding="utf-8")
    assert "0.09514" in text
    assert "9 Заключение" in text
