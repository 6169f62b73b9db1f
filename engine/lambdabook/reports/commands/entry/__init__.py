"""The output of `show`."""
