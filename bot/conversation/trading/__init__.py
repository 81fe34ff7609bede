"""Handlers for trades that members make themselves."""
