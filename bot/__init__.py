"""The conversation, written once, and the fronts that carry it."""
