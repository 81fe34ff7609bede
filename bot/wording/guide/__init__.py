"""What the bot says about greetings and help."""
