"""Finds the amounts in a listing, and says which is the rent, the bills and the deposit."""
