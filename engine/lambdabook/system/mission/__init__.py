"""The conditions of each phase of a mission, and a list taken through them."""
