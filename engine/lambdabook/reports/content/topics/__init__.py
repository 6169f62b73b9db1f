"""One module for each subject of a report beyond the sum of rates."""
