"""What the bot says about adding, changing and removing apartments."""
