"""The sentences that Babel extracts from the wording, as `make messages` does."""

from functools import cache
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_dir

WORDING = Path(__file__).parents[1] / "bot" / "wording"
METHODS = [("**.py", "bot.wording.extraction:extract")]
KEYWORDS = {"say": None, "plural": (1, 2), "in_context": ((1, "c"), 2), "Phrase": None}


@cache
def extracted():
    catalogue = Catalog()
    for _, _, sentence, _, context in extract_from_dir(WORDING, METHODS, keywords=KEYWORDS):
        catalogue.add(sentence, context=context)
    return [message for message in catalogue if message.id]


def forms(text):
    """A message's id or translation as a list, whether or not it has plurals."""
    return [text] if isinstance(text, str) else list(text)
