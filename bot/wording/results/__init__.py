"""What the bot says about the result, and why it is fair."""
