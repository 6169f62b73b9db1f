"""The template that `overrides` writes."""
