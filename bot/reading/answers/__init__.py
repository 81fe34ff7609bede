"""Reads what someone says about rooms in their own words. Start at `reader`.

1. `ranges`, `room_numbers` and `number_words` rewrite the text into plainer forms.
2. It is cut into `parts` (amounts, rooms and words), and those are grouped into `clauses`.
3. `subjects` sets aside the amounts that are about something else, such as a cap or an income.
4. `corrections`, or else `attempts`, gives the others to the rooms, through `pairs` and `values`.
5. `meaning` makes one `Intent` of it all.

A cue is a phrase of a language's file that shows what a clause is about; `lexicon` loads them.
"""
