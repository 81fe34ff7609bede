"""Handlers for messages that a platform would not deliver."""
