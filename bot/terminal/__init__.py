"""The same bot in a terminal, for several people, with no account."""
