"""The words of listings: one module for each language, all of them understood in any hunt.

To add a language, add a module with a `WORDS` table. Its phrases are parted by commas, and case
and accents do not matter. `stem*` matches any ending, `*ending` any start, and `two=2` gives a
word its number. `bot.reading.listings.tags` says what each key means.
"""
