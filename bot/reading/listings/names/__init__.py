"""Finds what to call an apartment."""
