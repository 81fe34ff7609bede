"""Handlers for greetings and help."""
