"""Amounts, rooms and names, as people type them.

Where exactly one reading is believable it is returned; otherwise `Unclear` is raised, or the
reading carries a `Slip` for the person to confirm. `bot.wording.doubts` puts both into words.
"""

from bot.reading.amounts.counts import read_count
from bot.reading.amounts.currencies import read_currency
from bot.reading.amounts.periods import read_period
from bot.reading.amounts.values import Reading, read_amount, read_trade_amount, read_values
from bot.reading.answers.asked import Asked
from bot.reading.answers.intents import Intent, Topic, Values
from bot.reading.answers.reader import has_second_thoughts, read_answer, read_budget
from bot.reading.doubts import Cause, Slip, Unclear
from bot.reading.listings.apartments import Listing, read_apartment
from bot.reading.listings.links import read_link
from bot.reading.listings.rents import Rent, is_far_from, read_rent
from bot.reading.listings.rooms import read_rooms, rooms_as_typed
from bot.reading.names import clean, distinct_name, match_name, name_key, read_name
from bot.reading.replies import is_automatic, is_cancel, is_no, is_none, is_yes, read_switch

__all__ = [
    "Asked",
    "Cause",
    "Intent",
    "Listing",
    "Reading",
    "Rent",
    "Slip",
    "Topic",
    "Unclear",
    "Values",
    "clean",
    "distinct_name",
    "has_second_thoughts",
    "is_automatic",
    "is_cancel",
    "is_far_from",
    "is_no",
    "is_none",
    "is_yes",
    "match_name",
    "name_key",
    "read_amount",
    "read_answer",
    "read_apartment",
    "read_budget",
    "read_count",
    "read_currency",
    "read_link",
    "read_name",
    "read_period",
    "read_rent",
    "read_rooms",
    "read_switch",
    "read_trade_amount",
    "read_values",
    "rooms_as_typed",
]
