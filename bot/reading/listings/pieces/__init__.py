"""Cuts a listing into tagged pieces, and pairs its labels with its numbers."""
