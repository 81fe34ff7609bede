"""Reads what someone says about rooms in their own words.

A message is cut into `parts`, and those are grouped into `clauses`. `subjects` sets aside the
amounts that are about something else, `pairs` and `values` give the others to the rooms, and
`meaning` makes one `Intent` of it all. Start at `reader`.
"""
