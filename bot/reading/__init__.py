"""Reads what people type: amounts, answers about rooms, names, and a yes or no.

Where exactly one reading is believable it is returned; otherwise `Unclear` is raised, or the
reading is marked as a guess or a `Slip`, for the person to confirm. Nothing here makes prose.
"""

from bot.reading.amounts.counts import read_count
from bot.reading.amounts.currencies import read_currency
from bot.reading.amounts.periods import read_period
from bot.reading.amounts.values import Reading, read_amount, read_trade_amount, read_values
from bot.reading.answers.asked import Asked
from bot.reading.answers.hints import (
    asks_to_undo,
    has_no_use,
    has_number,
    has_second_thoughts,
    is_everyday_word,
    says_as_before,
)
from bot.reading.answers.intents import Intent, Topic, Values
from bot.reading.answers.lexicon import says_nothing_of_a_room
from bot.reading.answers.reader import read_answer, read_one_amount
from bot.reading.doubts import Cause, Slip, Unclear
from bot.reading.names import clean, distinct_name, match_name, name_key, read_name
from bot.reading.replies import (
    is_automatic,
    is_cancel,
    is_no,
    is_none,
    is_yes,
    only_says,
    read_switch,
)

__all__ = [
    "Asked",
    "Cause",
    "Intent",
    "Reading",
    "Slip",
    "Topic",
    "Unclear",
    "Values",
    "asks_to_undo",
    "clean",
    "distinct_name",
    "has_no_use",
    "has_number",
    "has_second_thoughts",
    "is_automatic",
    "is_cancel",
    "is_everyday_word",
    "is_no",
    "is_none",
    "is_yes",
    "match_name",
    "name_key",
    "only_says",
    "read_amount",
    "read_answer",
    "read_count",
    "read_currency",
    "read_name",
    "read_one_amount",
    "read_period",
    "read_switch",
    "read_trade_amount",
    "read_values",
    "says_as_before",
    "says_nothing_of_a_room",
]
