"""A workbook whose factors are live cell formulas."""
