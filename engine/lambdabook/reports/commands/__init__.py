"""What the commands other than `evaluate` print."""
