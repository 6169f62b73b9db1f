"""A chart as SVG or PNG. The same chart gives the same bytes."""
