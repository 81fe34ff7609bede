"""Handlers for a hunt's settings."""
