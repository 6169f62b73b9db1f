"""The output of `compare`, `limit`, `sensitivity`, `sweep` and `uncertainty`."""
