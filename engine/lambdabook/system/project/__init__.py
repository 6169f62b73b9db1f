"""A project file: reading it, checking it and assembling its structure."""
