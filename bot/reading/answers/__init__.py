"""Reads what someone says about rooms in their own words.

`reader.read_answer` cuts a message into `parts` and those into `clauses`, sets aside the amounts
that are about something else, and gives the others to the rooms (`pairs`, `differences`).
"""
