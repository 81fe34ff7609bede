"""Handlers for who is in a hunt."""
