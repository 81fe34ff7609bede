"""What the bot says about a hunt's settings."""
