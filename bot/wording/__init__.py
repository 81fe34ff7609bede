"""What the bot says. Nothing here decides anything, or changes a hunt."""
