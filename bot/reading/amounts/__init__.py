"""Reads typed amounts of money: values for rooms, budgets and trades."""
