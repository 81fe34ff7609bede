"""Handlers for the result, and why it is fair."""
