"""Handlers for limiting the options: ruling an apartment out, and keeping a room."""
