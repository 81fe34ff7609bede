"""What the bot says about who is in a hunt."""
