"""One parts list evaluated in each phase, and what the methods read from it."""
