"""Every given value is used or reported, and two that disagree are named together."""
