"""What a report says, built once for every format."""
