"""What the bot says about messages that a platform would not deliver."""
