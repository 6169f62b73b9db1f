"""The report as a Word document, «Расчёт надёжности»."""
