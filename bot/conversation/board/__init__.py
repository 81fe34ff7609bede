"""Handlers for the board, which shows where a hunt stands."""
