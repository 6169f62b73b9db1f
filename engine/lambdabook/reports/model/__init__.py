"""The document and chart models that every format renders."""
