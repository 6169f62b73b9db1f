"""Saved results: their record, their schema, and checking them against a new run."""
