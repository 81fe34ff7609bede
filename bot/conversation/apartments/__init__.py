"""Handlers for adding, changing and removing apartments."""
