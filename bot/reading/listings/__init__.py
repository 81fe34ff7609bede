"""Reads an apartment from a typed line or a pasted listing."""
