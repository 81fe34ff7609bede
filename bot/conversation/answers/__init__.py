"""Handlers for members' private answers: values for rooms, and budgets."""
