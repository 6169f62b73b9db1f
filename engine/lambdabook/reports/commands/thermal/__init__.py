"""The output of `thermal`."""
