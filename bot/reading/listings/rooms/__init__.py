"""Finds the bedrooms in a listing, by their count or in a list."""
